"""expertir: an infrared spectrum interpreter that shows its reasoning.

The names in `__all__` are the public API (docs/api.md). Every module below this one is private.
"""

import importlib
from typing import TYPE_CHECKING

from expertir.errors import ExpertirError, InputError, UsageError

if TYPE_CHECKING:
    from expertir.api import (
        Assessment,
        Consultation,
        Interpretation,
        Peak,
        PeakTable,
        Spectrum,
        add_to_library,
        consult,
        evaluate_rules,
        identify,
        interpret,
        interpret_files,
        load_consultation,
        mixture,
        parse_peaks,
        pick_peaks,
        predict,
        process,
        read,
        report,
        save_consultation,
        search,
        starter_spectrum,
        verify,
        why,
        write,
    )

__version__ = "0.1.0"
__all__ = [
    "Assessment",
    "Consultation",
    "ExpertirError",
    "InputError",
    "Interpretation",
    "Peak",
    "PeakTable",
    "Spectrum",
    "UsageError",
    "add_to_library",
    "consult",
    "evaluate_rules",
    "identify",
    "interpret",
    "interpret_files",
    "load_consultation",
    "mixture",
    "parse_peaks",
    "pick_peaks",
    "predict",
    "process",
    "read",
    "report",
    "save_consultation",
    "search",
    "starter_spectrum",
    "verify",
    "why",
    "write",
]


def __getattr__(name: str) -> object:
    """The API is imported on first use, so that the command line starts without numpy."""
    if name in __all__:
        return getattr(importlib.import_module("expertir.api"), name)
    raise AttributeError(f"module 'expertir' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
