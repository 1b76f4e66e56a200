"""The sample's peaks on MIXIR's scale, and the search for a peak in each of many windows."""

import math
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from expertir.irbase.description import STRONGEST
from expertir.mixir.table import SwampingRule
from expertir.spectra.matrix import hidden_regions
from expertir.spectra.peaks import Hidden, Peak, PeakTable, Width

NO_PEAK = -1
WIDTH_RANKS = {width: rank for rank, width in enumerate(Width)}


class SamplePeaks:
    """Maxima outside the hidden regions, of 5% or more, as whole intensities to 20. NaN is an unknown value."""

    def __init__(self, table: PeakTable, interfering: Iterable[Hidden] = (), assigned: Collection[Peak] = ()) -> None:
        self.hidden = (*(region for region in hidden_regions(table) if region.level == math.inf), *interfering)
        seen = self.visible(np.array([peak.position for peak in table.peaks]))
        peaks = [peak for peak, visible in zip(table.peaks, seen, strict=True) if visible]
        heights = np.array([peak.intensity for peak in peaks], dtype=float)
        heights *= STRONGEST / (np.nanmax(heights, initial=0) or 1.0)
        kept = ~(heights < 1) & np.array([not peak.shoulder and peak not in assigned for peak in peaks], dtype=bool)
        self.peaks = tuple(peak for peak, keep in zip(peaks, kept, strict=True) if keep)
        self.intensity = np.floor(heights[kept] + 0.5)
        self.position = np.array([peak.position for peak in self.peaks], dtype=float)
        self.width = np.array([peak.width and WIDTH_RANKS[peak.width] for peak in self.peaks], dtype=float)
        self._below = np.searchsorted(np.rint(self.position), np.arange(self.position.max(initial=0) + 2))

    def __len__(self) -> int:
        return len(self.peaks)

    def visible(self, positions: np.ndarray) -> np.ndarray:
        seen = np.ones(len(positions), dtype=bool)
        for region in self.hidden:
            seen &= (positions <= region.low) | (positions >= region.high)
        return seen

    def why_hidden(self, position: float) -> str:
        return next((region.reason for region in self.hidden if region.low < position < region.high), "")

    def intensity_of(self, found: np.ndarray) -> np.ndarray:
        """Return the intensity of each peak found, and NaN for NO_PEAK."""
        return np.append(self.intensity, np.nan)[found]

    def find(self, windows: np.ndarray, widen_cm: float, limits: np.ndarray | None = None) -> np.ndarray:
        """Return the fitting peak nearest each window's middle, or NO_PEAK. What is unknown always fits."""
        start = self._count_below(np.ceil(windows[:, 0] - widen_cm))
        stop = self._count_below(np.floor(windows[:, 1] + widen_cm) + 1)
        found, distance = np.full(len(windows), NO_PEAK), np.full(len(windows), np.inf)
        rows = np.flatnonzero(start < stop)
        peak = start[rows]
        while len(rows):
            low, high, narrowest, broadest = windows.take(rows, 0).T
            away = np.abs(self.position[peak] - (low + high) / 2)
            unfit = (self.width[peak] < narrowest) | (self.width[peak] > broadest) | (away >= distance[rows])
            if limits is not None:
                unfit |= (self.intensity[peak] < limits[rows, 0]) | (self.intensity[peak] > limits[rows, 1])
            found[rows[~unfit]], distance[rows[~unfit]] = peak[~unfit], away[~unfit]
            more = peak + 1 < stop[rows]
            rows, peak = rows[more], peak[more] + 1
        return found

    def _count_below(self, whole_cm: np.ndarray) -> np.ndarray:
        """Return how many peaks round to less than each number; all of them for NaN."""
        return self._below[np.fmin(whole_cm, len(self._below) - 1).clip(0).astype(np.intp)]

    def swamping(self, positions: np.ndarray, intensities: np.ndarray, rules: Sequence[SwampingRule]) -> np.ndarray:
        """Return ATTN2 for missing bands: from 0.2 where the nearest peak surely hides one, to 1."""
        if not len(self) or not rules:
            return np.ones(len(positions))
        nearest = np.searchsorted((self.position[1:] + self.position[:-1]) / 2, positions)
        distance, ratio = np.abs(self.position[nearest] - positions), self.intensity[nearest] / intensities
        width = np.nan_to_num(self.width[nearest], nan=WIDTH_RANKS[Width.AVERAGE])
        fits = [(width == WIDTH_RANKS[r.width]) & (distance <= r.within_cm) & (ratio >= r.ratio) for r in rules]
        return np.select(fits, [rule.attenuation for rule in rules], 1.0)
