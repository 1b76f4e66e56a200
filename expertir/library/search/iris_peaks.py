"""The three peak searches of IRIS (guide, section 1.1.1): forward, reverse and scalar product.

A peak matches once: of all pairs within both tolerances, the nearest in wavenumber are taken first. That pairing is
costly, so every reference first gets a ceiling from all its pairs, and only those whose ceiling could reach the hit
list are paired. The hit list is the same as if all had been.
"""

from typing import NamedTuple

import numpy as np

from expertir.library.search.ranking import BEST_HQI, Ranking, highest
from expertir.library.search.settings import Method, Tolerances

_UNKNOWN_HEIGHT = 0.5  # what a peak of unstated height counts as in the scalar product
_BORDER = 1e-3  # a peak on the border of the rectangle is inside, however float32 rounded it
_FIRST_PAIRED = 48
_MOST_PAIRED = 4096


class PeakLists(NamedTuple):
    """The peaks of several tables, end to end. Positions are in cm⁻¹; heights run to 1, and are NaN if unknown."""

    position: np.ndarray
    height: np.ndarray
    owner: np.ndarray
    """The number of each peak's table, from 0 and rising."""
    tables: int


class IrisPeaks:
    def __init__(self, references: PeakLists, tolerances: Tolerances) -> None:
        self._peaks, self._tolerances = references, tolerances
        self._reach = tolerances.wavenumber + _BORDER
        self._weight = np.nan_to_num(references.height, nan=_UNKNOWN_HEIGHT)
        self._sizes = np.bincount(references.owner, minlength=references.tables)
        self._starts = np.cumsum(self._sizes) - self._sizes
        self._lengths = np.sqrt(np.bincount(references.owner, self._weight**2, references.tables))
        whole_cm = np.minimum(references.position, 2**16 - 1).astype(np.uint16)  # a type that numpy sorts by radix
        order = np.argsort(whole_cm, kind="stable")
        self._first_at_cm = np.concatenate([[0], np.cumsum(np.bincount(whole_cm, minlength=2**16))])
        self._by_cm = references.owner[order], references.height[order], self._weight[order]

    def best(self, method: Method, position: np.ndarray, height: np.ndarray, count: int) -> Ranking:
        """Return the `count` best references for peaks of these heights (0 to 1) at rising positions in cm⁻¹."""
        ceiling = self._ceilings(method, position, height)
        rows, scores, batch = np.empty(0, dtype=int), np.empty(0), max(_FIRST_PAIRED, count)
        while len(rows) < len(ceiling):
            more = highest(ceiling, min(batch, len(ceiling) - len(rows)))
            rows = np.append(rows, more)
            scores = np.append(scores, self._scores(method, position, height, more))
            ceiling[more], batch = -np.inf, min(3 * batch, _MOST_PAIRED)
            if len(rows) >= count and np.partition(scores, -count)[-count] >= ceiling.max():
                break
        order = np.lexsort((rows, -scores))[:count]
        return Ranking(rows[order], scores[order])

    def _ceilings(self, method: Method, position: np.ndarray, height: np.ndarray) -> np.ndarray:
        """Return an upper bound on each reference's score, by letting a peak match many times, to the whole cm⁻¹."""
        owners, heights, weights = self._by_cm
        lows = self._first_at_cm[np.maximum(position - self._reach, 0).astype(int)]
        highs = self._first_at_cm[(position + self._reach).astype(int) + 1]
        total = np.zeros(self._peaks.tables, dtype=np.float32)
        for low, high, own in zip(lows.tolist(), highs.tolist(), height.tolist(), strict=True):
            share = self._near_in_height(heights[low:high], own).astype(np.float32)
            if method == Method.PEAK_PRODUCT:
                share *= weights[low:high]
                share *= _UNKNOWN_HEIGHT if np.isnan(own) else own
            np.add.at(total, owners[low:high], share)
        if method == Method.PEAK_PRODUCT:
            return _product(total * 1.0001, height, self._lengths)
        matched = np.minimum(np.minimum(total, self._sizes), len(position))
        return _digits(method, matched, len(position), self._sizes, np.minimum(matched, 1))

    def _scores(self, method: Method, position: np.ndarray, height: np.ndarray, rows: np.ndarray) -> np.ndarray:
        table, theirs = _runs(self._starts[rows], self._sizes[rows])
        first = np.searchsorted(position, self._peaks.position[theirs] - self._reach)
        last = np.searchsorted(position, self._peaks.position[theirs] + self._reach, side="right")
        pair, ours = _runs(first, last - first)
        near = self._near_in_height(self._peaks.height[theirs[pair]], height[ours])
        table, theirs, ours = table[pair][near], theirs[pair][near], ours[near]
        distance = np.abs(self._peaks.position[theirs] - position[ours])
        taken = _nearest_first(distance, theirs, table * len(position) + ours)
        table, theirs, ours, distance = table[taken], theirs[taken], ours[taken], distance[taken]
        if method == Method.PEAK_PRODUCT:
            products = self._weight[theirs] * np.nan_to_num(height, nan=_UNKNOWN_HEIGHT)[ours]
            return _product(np.bincount(table, products, len(rows)), height, self._lengths[rows])
        matched = np.bincount(table, minlength=len(rows))
        spread = np.bincount(table, distance, len(rows)) / self._tolerances.wavenumber
        closeness = np.maximum(matched - spread, 0) / np.maximum(matched, 1)
        return _digits(method, matched, len(position), self._sizes[rows], closeness)

    def _near_in_height(self, theirs: np.ndarray, ours: np.ndarray | float) -> np.ndarray:
        return ~(np.abs(theirs - ours) > self._tolerances.height + _BORDER / 100)  # true where either is unknown


def _digits(method: Method, matched: np.ndarray, ours: int, theirs: np.ndarray, closeness: np.ndarray) -> np.ndarray:
    """Return IRIS's three-digit HQI, plus a fraction under a half that breaks ties.

    A is the matched share of the unknown's peaks, B that of the reference's, and C the closeness of the pairs, each
    from 0 to 9. The forward search reads ABC, and the reverse search BAC.
    """
    a, b = 9.0 * matched.astype(float) / ours, 9.0 * matched.astype(float) / np.maximum(theirs, 1)
    first, second = (a, b) if method == Method.FORWARD else (b, a)
    return 100 * np.floor(first + 0.5) + 10 * np.floor(second + 0.5) + np.floor(9 * closeness + 0.5) + (a + b) / 40


def _product(sums: np.ndarray, height: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    length = np.linalg.norm(np.nan_to_num(height, nan=_UNKNOWN_HEIGHT))
    return BEST_HQI * sums / np.maximum(length * lengths, 1e-12)


def _runs(starts: np.ndarray, lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Expand ranges given by start and length. Return for each number in them its range's index, and the number."""
    run = np.repeat(np.arange(len(starts)), lengths)
    return run, np.arange(len(run)) + (starts - np.cumsum(lengths) + lengths)[run]


def _nearest_first(distance: np.ndarray, left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Return the indices of the pairs chosen, nearest first, when each peak on either side may be used once."""
    waiting, taken = np.argsort(distance, kind="stable"), [np.empty(0, dtype=int)]
    while len(waiting):
        nearest = (np.unique(side[waiting], return_index=True)[1] for side in (left, right))
        chosen = waiting[np.intersect1d(next(nearest), next(nearest), assume_unique=True)]
        taken.append(chosen)
        waiting = waiting[~np.isin(left[waiting], left[chosen]) & ~np.isin(right[waiting], right[chosen])]
    return np.concatenate(taken)
