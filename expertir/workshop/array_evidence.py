"""Answers a test on peaks for every spectrum of a dataset at once, as interpreter.engine.evidence does for one."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from expertir.concise import syntax
from expertir.concise.bands import NOISE_ABSORPTION, BandRange
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import WIDTHS
from expertir.interpreter.engine.assignment import PRECEDENCE
from expertir.interpreter.engine.evidence import DISTANCE_FADE_CM, HIDDEN_SHARE
from expertir.interpreter.engine.probes import atr_gain, grid_span, usual_intensity
from expertir.spectra.peaks import Width
from expertir.spectra.sample import State
from expertir.workshop.dataset import Array, Dataset

NO_PEAK = -1

_IN_VIEW = -1.0
_NONE = np.zeros(0, dtype=np.intp)

Discounts = Callable[[Array, Array, Array], tuple[Array, Array]]
"""From peaks, their degrees and their bands' precedence: the degrees that remain, and the part that no rival took."""


@dataclass(frozen=True, eq=False)
class Findings:
    """What one test found in each spectrum. A peak is a row number of `Dataset.peaks`."""

    test: syntax.Test
    degree: Array
    possible: Array
    first: Array | None = None
    """For each spectrum, the peak that later queries mean, or NO_PEAK."""
    peaks: Array | None = None
    """Every peak found, in all spectra."""


def window_degrees(found: BandRange, positions: Array, graded: bool = True) -> Array:
    """Return `BandRange.degree` of each position; without `graded`, 1 in the core and 0 outside."""
    degrees = ((positions >= found.core_low) & (positions <= found.core_high)).astype(float)
    if graded:
        below = (positions > found.low) & (positions < found.core_low)
        above = (positions < found.high) & (positions > found.core_high)
        degrees[below] = (positions[below] - found.low) / (found.core_low - found.low)
        degrees[above] = (found.high - positions[above]) / (found.high - found.core_high)
    return degrees


def ratio_degrees(left: Array, right: Array) -> Array:
    """Return `evidence.ratio_degree` of each pair."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where((left <= 0) | (right <= 0), left > 0, np.clip(0.5 + np.log2(left / right), 0, 1))


class ArrayEvidence:
    """With `rows`, a mask of spectra, the peaks of the others are left out, and their answers mean nothing."""

    def __init__(self, dataset: Dataset, rules: RuleBase, rows: Array | None = None) -> None:
        self.dataset, self.rules = dataset, rules
        owners, self.positions, self._intensities, self._grades, self._widths, doubtful, self.heights = dataset.columns
        self.owners, self._doubtful = owners.astype(np.intp), doubtful > 0
        self.states = {state: part for state in State if (part := dataset.states == state.value).any()}
        self._kept = np.arange(len(owners)) if rows is None else np.flatnonzero(rows[self.owners])
        self._kept_positions = self.positions[self._kept]
        self._regions, self._region_of = np.unique(dataset.hidden[:, 1:3], axis=0, return_inverse=True)
        self._matches = lru_cache(maxsize=256)(self._matching)
        self._strength = lru_cache(maxsize=128)(self._bounds)
        self._gain = lru_cache(maxsize=256)(self._atr_gains)

    def __len__(self) -> int:
        return len(self.dataset)

    def ranges(self, window: syntax.Window) -> dict[BandRange, Array]:
        """Return each form that the window takes, with a mask of the spectra in which it does."""
        found: dict[BandRange, Array] = {}
        for state, rows in self.states.items():
            if one := self.rules.range_of(window, state):
                found[one] = found[one] | rows if one in found else rows
        return found

    def highest(self, peaks: Array, values: Array) -> Array:
        """Return for each spectrum the highest of its peaks' values, or 0."""
        found = np.zeros(len(self))
        np.maximum.at(found, self.owners[peaks], values)
        return found

    def count(self, test: syntax.PeakTest, graded: bool, discounts: Discounts | None = None) -> Findings:
        peaks, possible, doubtful, precedence, unseen = self._matches(test, graded)
        possible, kept = discounts(peaks, possible, precedence) if discounts else (possible, possible)
        sure = np.where(doubtful, 0.0, kept)
        if test.apart:
            degree, most, chosen = self._best_pairs(peaks, sure, possible, test.apart, graded)
            most = np.maximum(most, unseen)
        else:
            ranks = self._ranked(peaks, sure, test.fewest if test.most is None else test.most + 1)
            possibles = self._ranked(peaks, possible, len(ranks))
            degree, most = np.ones(len(self)), np.ones(len(self))
            if test.fewest:
                degree, most = ranks[test.fewest - 1][0], np.maximum(possibles[test.fewest - 1][0], unseen)
            if test.most is not None:
                degree = np.minimum(degree, 1 - np.maximum(possibles[-1][0], unseen))
                most = np.minimum(most, 1 - ranks[-1][0])
            chosen = [peak for _, peak in ranks]
        if (graded and test.most is None) or test.apart:
            found = np.concatenate([_NONE, *chosen])
            found = found[found != NO_PEAK]
        else:
            found = peaks[sure > 0]
        first = chosen[0] if graded and chosen else self._lowest(found)
        return Findings(test, degree, most, first, found)

    def compare(self, test: syntax.StrengthTest, graded: bool) -> Findings:
        least, most, first = self._strength(test.left, graded)
        floor = ceiling = np.full(len(self), test.factor)
        if test.right:
            other_least, other_most, other = self._strength(test.right, graded)
            floor, ceiling = test.factor * other_least, test.factor * other_most
            first = np.where(first == NO_PEAK, other, first)
        pairs = ((least, ceiling), (most, floor)) if test.stronger else ((floor, most), (ceiling, least))
        degree, possible = (ratio_degrees(*pair) if graded else (pair[0] > pair[1]).astype(float) for pair in pairs)
        if graded and test.right:
            greater, noise = (least, most) if test.stronger else (other_least, other_most), np.array(NOISE_ABSORPTION)
            degree = np.minimum(degree, ratio_degrees(greater[0], noise))
            possible = np.minimum(possible, ratio_degrees(greater[1], noise))
        return Findings(test, degree, possible, first)

    def _near(self, found: BandRange, rows: Array, graded: bool) -> tuple[Array, Array]:
        """Return the peaks of these spectra that count at all in the window, and how far."""
        start = np.searchsorted(self._kept_positions, found.low, "left")
        peaks = self._kept[start : np.searchsorted(self._kept_positions, found.high, "right")]
        peaks = peaks[rows[self.owners[peaks]]]
        degrees = window_degrees(found, self.positions[peaks], graded)
        return peaks[degrees > 0], degrees[degrees > 0]

    def _veil(self, low: float, high: float) -> Array:
        """Return the level up to which each spectrum hides bands in this window."""
        shares = (np.minimum(high, self._regions[:, 1]) - np.maximum(low, self._regions[:, 0])) / (high - low)
        hiding = self.dataset.hidden[(shares > HIDDEN_SHARE)[self._region_of.ravel()]]
        levels = np.full(len(self), _IN_VIEW)
        np.maximum.at(levels, hiding[:, 0].astype(np.intp), hiding[:, 3])
        return levels

    def _matching(self, test: syntax.PeakTest, graded: bool) -> tuple[Array, Array, Array, Array, Array]:
        """Return the peaks that fit, their degrees, doubts and precedence, and the spectra that may hide one.

        The peaks are in order of spectrum, then of falling height.
        """
        parts, unseen = [(_NONE, np.zeros(0), np.zeros(0))], np.zeros(len(self), dtype=bool)
        for found, rows in self.ranges(test.window).items():
            peaks, degrees = self._near(found, rows, graded)
            weakest, strongest = test.intensity or (found.intensity if graded else 0, 10)
            heights = self.heights[peaks] if graded else self._grades[peaks]
            with np.errstate(divide="ignore", invalid="ignore"):
                rising, falling = (2 * heights / weakest - 1, 2 - heights / strongest) if graded else (0, 0)
            fit = np.where(heights < weakest, rising, np.where(heights > strongest, falling, 1))
            degrees = np.minimum(degrees, fit)
            if test.widths:
                low, high = map(WIDTHS.index, test.widths)
                degrees[(self._widths[peaks] < low) | (self._widths[peaks] > high)] = 0
            kept = degrees > 0
            parts.append((peaks[kept], degrees[kept], np.full(np.count_nonzero(kept), PRECEDENCE[found.strength])))
            unlisted = graded & (usual_intensity(test, found) < self.dataset.listed_from)
            unseen |= rows & ((self._veil(*found.core) >= weakest) | unlisted)
        peaks, degrees, precedence = map(np.concatenate, zip(*parts, strict=True))
        order = np.argsort(self.dataset.peak_ranks[peaks])
        peaks, doubtful = peaks[order], self._doubtful[peaks[order]]
        if test.widths and Width.AVERAGE not in test.allowed_widths:
            doubtful |= np.isnan(self._widths[peaks])
        return peaks, degrees[order], doubtful, precedence[order], unseen

    def _ranked(self, peaks: Array, values: Array, count: int) -> list[tuple[Array, Array]]:
        """Return each spectrum's highest value and its peak, then the next, `count` times. Of equals the first wins."""
        ranks = []
        for _ in range(count):
            peaks, values = peaks[values > 0], values[values > 0]
            owners, best = self.owners[peaks], self.highest(peaks, values)
            tops = np.flatnonzero(values == best[owners])
            tops = tops[np.diff(owners[tops], prepend=-1) != 0]
            chosen = np.full(len(self), NO_PEAK)
            chosen[owners[tops]] = peaks[tops]
            ranks.append((best, chosen))
            values[tops] = 0
        return ranks

    def _lowest(self, peaks: Array) -> Array:
        first = np.full(len(self), len(self.owners))
        np.minimum.at(first, self.owners[peaks], peaks)
        return np.where(first < len(self.owners), first, NO_PEAK)

    def _best_pairs(
        self, peaks: Array, sure: Array, possible: Array, apart: tuple[float, float], graded: bool
    ) -> tuple[Array, Array, list[Array]]:
        order = np.lexsort((-sure, self.owners[peaks]))
        peaks, sure, possible = peaks[order], sure[order], possible[order]
        owners = self.owners[peaks]
        ones, others = [_NONE], [_NONE]
        while len(same := np.flatnonzero(owners[len(ones) :] == owners[: -len(ones)])):
            others.append(same + len(ones))
            ones.append(same)
        one, other = np.concatenate(ones), np.concatenate(others)
        distances = np.abs(self.positions[peaks[one]] - self.positions[peaks[other]])
        spacing = window_degrees(BandRange.around(apart, DISTANCE_FADE_CM), distances, graded)
        most = self.highest(peaks[one], np.minimum(spacing, np.minimum(possible[one], possible[other])))
        degrees = np.minimum(spacing, sure[other])
        best = np.lexsort((other, one, -degrees, owners[one]))
        best = best[(np.diff(owners[one[best]], prepend=-1) != 0) & (degrees[best] > 0)]
        chosen = np.full((2, len(self)), NO_PEAK)
        chosen[:, owners[one[best]]] = peaks[one[best]], peaks[other[best]]
        return self.highest(peaks[one], degrees), most, list(chosen)

    def _atr_gains(self, wavenumber: float) -> Array:
        return sum((rows * atr_gain(wavenumber, state) for state, rows in self.states.items()), np.zeros(len(self)))

    def _bounds(self, strength: syntax.Strength, graded: bool) -> tuple[Array, Array, Array]:
        """Return the least and the most that the strength of a window can be, and its strongest peak."""
        least, most, first = np.zeros(len(self)), np.zeros(len(self)), np.full(len(self), NO_PEAK)
        unlisted = self.dataset.listed_from if graded else 0.0
        for found, rows in self.ranges(strength.window).items():
            veil = self._veil(*found.core)
            if strength.mean:
                start, stop = grid_span(*found.core)
                level = self.dataset.absorption[start:stop].sum(axis=0, dtype=np.int32) / (1000 * (stop - start))
                level *= self._gain(sum(found.core) / 2) if graded else 1
                known = self.dataset.has_absorption & (veil < np.inf)
                low, high = np.where(known, level, 0.0), np.where(known, level + unlisted / 4, 10.0)
            else:
                peaks, shares = self._near(found, rows, graded)
                heights = (self.heights if graded else self._intensities)[peaks]
                sure = np.where(self._doubtful[peaks], 0, np.nan_to_num(heights, nan=0)) * shares
                by_spectrum = np.argsort(self.owners[peaks], kind="stable")
                ((low, strongest),) = self._ranked(peaks[by_spectrum], sure[by_spectrum], 1)
                high = self.highest(peaks, np.nan_to_num(heights, nan=10) * shares)
                high = np.maximum(np.maximum(high, np.minimum(veil, 10)), unlisted / 2)
                first[rows] = strongest[rows]
            least[rows], most[rows] = low[rows], high[rows]
        return least, most, first
