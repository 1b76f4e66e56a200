"""Results in a notebook. Importing this package registers a view for each kind with `display.view_of`."""

from expertir.reports.notebook import evaluation, groups, identification, measurements, mixture, search, verification

__all__ = ["evaluation", "groups", "identification", "measurements", "mixture", "search", "verification"]
