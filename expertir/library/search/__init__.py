"""Curve, peak and name searches, and their hit lists."""


def __getattr__(name: str) -> object:
    """Return `Searcher`, which a released manual showed under this name. Importing it here would make a cycle."""
    if name != "Searcher":
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
    from expertir.library.search.searcher import Searcher

    return Searcher
