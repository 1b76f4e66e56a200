"""The best rows of a search, as every search method returns them."""

from typing import NamedTuple

import numpy as np

BEST_HQI = 999


class Ranking(NamedTuple):
    """The best references, best first."""

    rows: np.ndarray
    hqi: np.ndarray
    """From 0 to 999, not yet rounded."""


def highest(values: np.ndarray, count: int) -> np.ndarray:
    """Return the indices of the `count` highest values, highest first. Of equal values the earliest wins."""
    places = np.arange(len(values))
    if count < len(values):
        places = np.flatnonzero(values >= np.partition(values, -count)[-count])
    return places[np.argsort(-values[places], kind="stable")[:count]]
