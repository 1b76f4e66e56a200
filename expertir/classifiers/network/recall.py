"""Nearest neighbours among the training spectra, found in the network's last hidden layer.

The output layer is nearly always right on the training spectra, and so too sure of itself. The neighbours temper it.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.network.inputs import Singles

_NEIGHBOURS = 20
_REACH = 0.04  # a neighbour counts e times less for each such step down in cosine
_SUREST = 0.97


@dataclass(frozen=True, eq=False)
class Recall:
    centre: Singles
    projection: Singles
    """From the hidden layers of all members, side by side, to a few principal components."""
    points: NDArray[np.int8]
    """The direction of each training spectrum in those components."""
    labels: NDArray[np.uint8]
    """A bit for each training spectrum and pattern."""

    def log_odds(self, hidden: Singles, patterns: int) -> Singles:
        """Return the log-odds of each pattern among the nearest training spectra, for each row of `hidden`."""
        cosines = unit_rows((hidden - self.centre) @ self.projection) @ self._directions.T
        nearest = np.argpartition(-cosines, _NEIGHBOURS, axis=1)[:, :_NEIGHBOURS]
        counts = np.exp((np.take_along_axis(cosines, nearest, axis=1) - 1) / _REACH)
        having = np.einsum("sn,snp->sp", counts, np.unpackbits(self.labels[nearest], axis=2, count=patterns))
        shares = np.clip(having / counts.sum(axis=1, keepdims=True), 1 - _SUREST, _SUREST)
        return np.log(shares / (1 - shares))

    def nearest(self, hidden: np.ndarray, count: int) -> list[int]:
        """Return the rows of the training spectra nearest to one spectrum's hidden layers, the nearest first."""
        cosines = unit_rows((hidden[None] - self.centre) @ self.projection)[0] @ self._directions.T
        return np.argsort(-cosines)[:count].tolist()

    def having(self, rows: list[int], pattern: int) -> NDArray[np.bool_]:
        """Return which of these training spectra have the pattern of this number."""
        return np.unpackbits(self.labels[rows], axis=1)[:, pattern].astype(bool)

    @cached_property
    def _directions(self) -> Singles:
        return unit_rows(self.points.astype(np.float32))


def unit_rows(rows: Singles) -> Singles:
    return rows / (np.sqrt(np.vecdot(rows, rows))[:, None] + np.float32(1e-9))
