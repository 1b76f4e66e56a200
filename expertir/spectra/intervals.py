"""Features of wavenumber intervals, and the exhaustive search for the intervals that best tell two classes apart.

After Penchev, Andreev and Varmuza, Analytica Chimica Acta 388 (1999) 145. Positions count to the whole cm⁻¹, and an
interval includes both its ends.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from expertir.errors import InputError
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import PeakTable
from expertir.spectra.spectrum import Floats

MOST_OVERLAP = 0.1
UNGRADED_HEIGHT = 50.0
"""What a peak of unknown intensity counts as, from 0 to 100."""

_NO_SPREAD = 1e-6  # keeps the ratio finite where a feature separates the classes perfectly


class FeatureKind(StrEnum):
    INT = "INT"
    """The height of the strongest peak in the interval, from 0 to 1."""
    L12 = "L12"
    """1 where the two strongest peaks are equal, falling to 0 at a ratio of 100, and 0 without two peaks."""


@dataclass(frozen=True, eq=False)
class PeakArrays:
    """The peaks of `count` spectra: for each, the number of its spectrum, its cm⁻¹ and its height from 0 to 100.

    With every height at 100, INT is simply whether the interval holds a peak.
    """

    count: int
    owners: NDArray[np.int64]
    positions: Floats
    heights: Floats

    @classmethod
    def of(cls, tables: Sequence[PeakTable], weakest: float = 1.0) -> "PeakArrays":
        """Return the peaks of the tables. As in the paper, those below `weakest` (0 to 100) are left out."""
        rows = [
            (owner, peak.position, UNGRADED_HEIGHT if peak.intensity is None else 10 * peak.intensity)
            for owner, table in enumerate(tables)
            for peak in table.peaks
        ]
        columns = np.array(rows).reshape(-1, 3)
        owners, positions, heights = columns[columns[:, 2] >= weakest].T
        return cls(len(tables), owners.astype(np.int64), positions, heights)


@dataclass(frozen=True)
class Interval:
    low: int
    high: int
    fisher: float

    def overlaps(self, other: "Interval") -> bool:
        return bool(_overlapping(self, other.low, other.high))


@dataclass(frozen=True)
class IntervalSearch:
    best: tuple[Interval, ...]
    """By falling Fisher ratio. None overlaps a better one by more than a tenth of the narrower's width."""
    tried: int


def feature_values(peaks: PeakArrays, kind: FeatureKind, window: Window) -> Floats:
    """Return the feature's value in a window for each spectrum."""
    inside = np.flatnonzero(np.abs(np.rint(peaks.positions) - sum(window) / 2) <= (window[1] - window[0]) / 2)
    return feature_from(kind, *_two_highest(peaks.owners[inside], peaks.heights[inside], peaks.count))


def signed_fisher(values: NDArray[np.floating], present: NDArray[np.bool_]) -> Floats:
    """Return the Fisher ratio along the last axis, negative where the feature is larger in the absent class."""
    sizes = np.array([np.count_nonzero(~present), np.count_nonzero(present)])
    if sizes.min() < 2:
        raise InputError(f"{sizes[1]} spectra with the substructure and {sizes[0]} without: each class needs two")
    shares = np.column_stack([~present, present]) / sizes
    means = values @ shares
    variances = np.maximum((values * values) @ shares - means**2, 0) * sizes / (sizes - 1)
    gap = means[..., 1] - means[..., 0]
    return gap * np.abs(gap) / (variances.sum(axis=-1) + _NO_SPREAD)


def search_intervals(
    peaks: PeakArrays,
    present: NDArray[np.bool_],
    span: Window,
    widths: tuple[int, int] = (20, 250),
    kind: FeatureKind = FeatureKind.INT,
    keep: int = 5,
) -> IntervalSearch:
    """Return the `keep` intervals with the highest signed Fisher ratio.

    Every interval inside `span` is tried whose width in cm⁻¹ is within `widths`. `present` says which spectra have the
    substructure.
    """
    low, high = round(span[0]), round(span[1])
    if not 0 <= widths[0] <= min(widths[1], high - low):
        raise InputError(f"no interval of {widths[0]} to {widths[1]} cm⁻¹ fits between {low} and {high} cm⁻¹")
    found = [(width, signed_fisher(values, present)) for width, values in _by_width(peaks, kind, low, high, widths)]
    lows = np.concatenate([low + np.arange(len(ratios)) for _, ratios in found])
    highs = lows + np.concatenate([np.full(len(ratios), width) for width, ratios in found])
    ratios = np.concatenate([ratios for _, ratios in found])
    best: list[Interval] = []
    free = np.ones(len(ratios), dtype=bool)
    while len(best) < keep and free.any():
        top = np.argmax(np.where(free, ratios, -np.inf))
        best.append(Interval(int(lows[top]), int(highs[top]), float(ratios[top])))
        free &= ~_overlapping(best[-1], lows, highs)
        free[top] = False
    return IntervalSearch(tuple(best), len(ratios))


def _overlapping(one: Interval, lows: NDArray[np.int64] | int, highs: NDArray[np.int64] | int) -> NDArray[np.bool_]:
    shared = np.minimum(highs, one.high) - np.maximum(lows, one.low)
    return shared > MOST_OVERLAP * np.minimum(highs - lows, one.high - one.low)


def _by_width(
    peaks: PeakArrays, kind: FeatureKind, low: int, high: int, widths: tuple[int, int]
) -> Iterator[tuple[int, Floats]]:
    """Yield each width with its features, shaped (lower end, spectrum). Each is built from the width before."""
    steps = np.rint(peaks.positions).astype(np.int64) - low
    inside = (steps >= 0) & (steps <= high - low)
    cells = steps[inside] * peaks.count + peaks.owners[inside]
    highest = _two_highest(cells, peaks.heights[inside], (high - low + 1) * peaks.count)
    cell_first, cell_second = (heights.reshape(high - low + 1, peaks.count) for heights in highest)
    first, second = cell_first, cell_second
    for width in range(min(widths[1], high - low) + 1):
        if width:
            if kind == FeatureKind.L12:
                second = np.maximum(second[:-1], cell_second[width:])
                np.maximum(second, np.minimum(first[:-1], cell_first[width:]), out=second)
            first = np.maximum(first[:-1], cell_first[width:])
        if width >= widths[0]:
            yield width, feature_from(kind, first, second)


def _two_highest(cells: NDArray[np.int64], heights: Floats, size: int) -> tuple[Floats, Floats]:
    """Return the greatest and the second greatest height in each of `size` cells, or 0 where there is none."""
    order = np.lexsort((-heights, cells))
    cells, heights = cells[order], heights[order]
    ranks = np.arange(len(cells)) - np.searchsorted(cells, cells)
    first, second = np.zeros(size), np.zeros(size)
    first[cells[ranks == 0]] = heights[ranks == 0]
    second[cells[ranks == 1]] = heights[ranks == 1]
    return first, second


def feature_from(kind: FeatureKind, first: Floats, second: Floats) -> Floats:
    """Return the feature from the heights of an interval's two strongest peaks; 0 stands for no such peak."""
    if kind == FeatureKind.INT:
        return first / 100
    return 1 + np.log10(np.maximum(second / np.maximum(first, 1e-9), 0.01)) / 2
