"""Answers the tests that read one peak table: how far each holds, and how far it might if all could be seen."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.formula import Formula
from expertir.concise import syntax
from expertir.concise.bands import BandRange
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import COMPARISONS
from expertir.interpreter.trace import Answer, Finding
from expertir.spectra.band_shapes import profile_of
from expertir.spectra.grid import GRID, STEP_CM, filled
from expertir.spectra.matrix import NOT_MEASURED, hidden_regions, matrices
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Hidden, Peak, PeakTable, Width
from expertir.spectra.sample import State

HIDDEN_SHARE = 0.25
"""A window counts as hidden when one hidden region covers more than this share of it."""
SHORT_LIST_PEAKS = 14
"""A typed list of no more bands than this holds only the notable ones."""
SURE_TO_BE_LISTED = (4.0, 1.0)
"""The intensity from which a band would be in a short list, and in a longer one."""
DISTANCE_FADE_CM = 8.0
UNLISTED = "a list leaves out such bands"

_FIRST_CM = float(GRID[0])


class SeenPeak(NamedTuple):
    """A peak as the rules see it."""

    position: float
    peak: Peak
    grade: float | None
    """Its rounded intensity, which trees compare."""
    height: float | None
    """Its intensity corrected for ATR, which rules with weights compare."""
    doubt: str


Discount = Callable[[SeenPeak, float], tuple[float, float, str]]
"""From a peak and the degree of its match: that degree once other queries and groups have had their say, the part of
it that no rival has taken, and that rival."""


def doubt_about(peak: Peak, hidden: tuple[Hidden, ...]) -> str:
    """Return why this peak may belong to the solvent, oil, crystal or air; empty if it is the sample's."""
    intensity = 10 if peak.intensity is None else peak.intensity
    for region in hidden:
        if region.low <= peak.position <= region.high and intensity <= region.level and region.reason != NOT_MEASURED:
            return region.reason
    return ""


def atr_gain(wavenumber: float, state: State) -> float:
    """Return the factor that brings an ATR intensity at this wavenumber to what transmission would show."""
    return max(wavenumber / matrices()["atr"]["weakens_above"], 1.0) if state == State.ATR else 1.0


def seen_peak(peak: Peak, state: State, hidden: tuple[Hidden, ...]) -> SeenPeak:
    height = None if peak.intensity is None else min(peak.intensity * atr_gain(peak.position, state), 10.0)
    return SeenPeak(peak.position, peak, peak.grade, height, doubt_about(peak, hidden))


def listed_from(table: PeakTable) -> float:
    """Return the intensity under which a band may have been left out of the table: 0 if it was picked from a curve."""
    if table.profile is not None or any(peak.fwhm for peak in table.peaks):
        return 0.0
    return SURE_TO_BE_LISTED[len(table.peaks) > SHORT_LIST_PEAKS]


def usual_intensity(test: syntax.PeakTest, found: BandRange) -> float:
    """Return the intensity that the band sought would at least have, to judge whether a list would hold it."""
    if found.strength == "strong":
        return 10.0
    return test.intensity[0] if test.intensity else found.intensity


def ratio_degree(left: float, right: float) -> float:
    """Return how far `left` is the greater: 0.5 if they are equal, 1 from √2 times `right`, 0 up to `right` / √2."""
    if left <= 0 or right <= 0:
        return float(left > 0)
    return min(max(0.5 + math.log2(left / right), 0.0), 1.0)


def running_sums(table: PeakTable) -> NDArray[np.int32] | None:
    """Return cumulative absorption in thousandths, so that a window's mean is exact and costs two look-ups."""
    profile = profile_of(table)
    if profile is None:
        return None
    return np.concatenate([[0], np.cumsum(np.rint(filled(profile) * 1000))]).astype(np.int32)


def grid_span(low: float, high: float) -> tuple[int, int]:
    """Return the slice of GRID that a window covers; at least one point."""
    first = math.ceil((low - _FIRST_CM) / STEP_CM)
    return first, max(first, math.floor((high - _FIRST_CM) / STEP_CM)) + 1


def formula_answer(atoms: syntax.Atoms, formula: Formula | None) -> Answer:
    """Return whether the formula has these atoms, or this degree of unsaturation."""
    unsaturation = atoms.element == syntax.UNSATURATION
    count = formula and (formula.unsaturation if unsaturation else formula.count(atoms.element))
    if count is not None:
        return Answer.YES if COMPARISONS[atoms.comparison](count, atoms.count) else Answer.NO
    least = 1 if formula and not unsaturation else 0
    possible = (least, max(atoms.count, least), atoms.count + 1)
    answers = {COMPARISONS[atoms.comparison](number, atoms.count) for number in possible}
    return Answer.CANNOT_TELL if len(answers) > 1 else Answer.YES if answers.pop() else Answer.NO


def unmet_need(functionality: syntax.Functionality, formula: Formula | None) -> tuple[syntax.Atoms, ...] | None:
    """Return the first of its REQUIRES that the formula fails, or None."""
    needs = functionality.requires if formula else ()
    return next((need for need in needs if all(formula_answer(atoms, formula) == Answer.NO for atoms in need)), None)


class Evidence:
    """One peak table, ready to be asked. With `graded`, windows and intensities fade; without, they are sharp."""

    def __init__(self, table: PeakTable, rules: RuleBase) -> None:
        self.table = table
        self.state = table.sample.state
        self.hidden = hidden_regions(table)
        self.listed_from = listed_from(table)
        self.peaks = [seen_peak(peak, self.state, self.hidden) for peak in table.peaks]
        self._positions = [peak.position for peak in table.peaks]
        self._rules = rules

    def between(self, low: float, high: float) -> list[SeenPeak]:
        return self.peaks[bisect_left(self._positions, low) : bisect_right(self._positions, high)]

    def veil(self, low: float, high: float) -> Hidden | None:
        """Return the most opaque of the regions that hide this window."""
        veil = None
        for region in self.hidden:
            if region.low < high and region.high > low:
                share = (min(high, region.high) - max(low, region.low)) / (high - low)
                if share > HIDDEN_SHARE and (veil is None or region.level > veil.level):
                    veil = region
        return veil

    def count(
        self, test: syntax.PeakTest, peaks: Sequence[SeenPeak], graded: bool, discount: Discount | None = None
    ) -> Finding:
        """Answer a test on the number of peaks, among `peaks`.

        An unknown intensity is no objection. Nor is an unknown width, unless the test rules out AVERAGE.
        """
        found = self._rules.range_of(test.window, self.state)
        if found is None:
            return self._absent_band(test)
        weakest, strongest = test.intensity or (found.intensity if graded else 0, 10)
        widths = test.widths and test.allowed_widths
        matches: list[_Match] = []
        for seen in peaks:
            degree = _graded(seen, found, weakest, strongest) if graded else _sharp(seen, found, weakest, strongest)
            if not degree or (widths and seen.peak.width not in (None, *widths)):
                continue
            doubt = seen.doubt
            if widths and seen.peak.width is None and Width.AVERAGE not in widths:
                doubt = doubt or "the width is not known"
            degree, kept, rival = discount(seen, degree) if discount else (degree, degree, "")
            matches.append(_Match(0.0 if doubt else kept, seen.height or 0, -seen.position, degree, seen, doubt, rival))
        unseen, core = "", (found.core_low, found.core_high)
        if self.hidden and (veil := self.veil(*core)) and veil.level >= weakest:
            unseen = veil.reason
        elif graded and self.listed_from and usual_intensity(test, found) < self.listed_from:
            unseen = UNLISTED
        if not matches and test.most is None and test.fewest:
            return Finding(test, 0.0, 1.0 if unseen else 0.0, (core,), (), (weakest,), unseen)
        return _counted(test, matches, unseen, core, weakest, graded)

    def compare(self, test: syntax.StrengthTest, peaks: Sequence[SeenPeak], graded: bool) -> Finding:
        """Answer a comparison of strengths, among `peaks`."""
        window, least, most, peak, reason = self._strength(test.left, peaks, graded)
        windows: tuple[Window, ...] = (window,)
        values: tuple[float, ...] = (least,)
        found: tuple[Peak, ...] = (peak,) if peak else ()
        floor = ceiling = test.factor
        if test.right:
            other = self._strength(test.right, peaks, graded)
            floor, ceiling, reason = floor * other.least, ceiling * other.most, reason or other.reason
            windows, values = (window, other.window), (least, other.least)
            found = (*found, other.peak) if other.peak else found
        sure, hoped = ((least, ceiling), (most, floor)) if test.stronger else ((floor, most), (ceiling, least))
        degree = ratio_degree(*sure) if graded else float(sure[0] > sure[1])
        possible = degree if hoped == sure else ratio_degree(*hoped) if graded else float(hoped[0] > hoped[1])
        return Finding(test, degree, possible, windows, found, values, reason if possible > degree else "")

    def _absent_band(self, test: syntax.PeakTest) -> Finding:
        holds = float(test.fewest == 0)
        return Finding(test, holds, holds, (self._rules.limits(test.window, self.state),))

    def _strength(self, strength: syntax.Strength, peaks: Sequence[SeenPeak], graded: bool) -> "_Strength":
        found = self._rules.range_of(strength.window, self.state)
        if found is None:
            return _Strength(self._rules.limits(strength.window, self.state), 0.0, 0.0, None, "")
        window = found.core
        veil = self.veil(*window) if self.hidden else None
        unlisted = self.listed_from if graded else 0.0
        if strength.mean:
            if veil and veil.level == math.inf:
                return _Strength(window, 0.0, 10.0, None, veil.reason)
            if self._sums is None:
                return _Strength(window, 0.0, 10.0, None, "the intensities are not known")
            first, last = grid_span(*window)
            mean = (self._sums[last] - self._sums[first]) / (1000 * (last - first))
            mean *= atr_gain((window[0] + window[1]) / 2, self.state) if graded else 1
            return _Strength(window, mean, mean + unlisted / 4, None, UNLISTED if unlisted else "")
        most, reason = (min(veil.level, 10.0), veil.reason) if veil else (0.0, "")
        if unlisted / 2 > most:
            most, reason = unlisted / 2, UNLISTED
        least, strongest = 0.0, None
        for seen in peaks:
            share = found.degree(seen.position) if graded else float(window[0] <= seen.position <= window[1])
            intensity = seen.height if graded else seen.peak.intensity
            if not share:
                continue
            if intensity is None:
                most, reason = max(most, 10 * share), seen.doubt or "the intensity is not known"
            elif seen.doubt:
                most, reason = max(most, intensity * share), seen.doubt
            elif intensity * share > least:
                least, strongest = intensity * share, seen.peak
        return _Strength(window, least, max(least, most), strongest, reason)

    @cached_property
    def _sums(self) -> list[int] | None:
        sums = running_sums(self.table)
        return None if sums is None else sums.tolist()


class _Strength(NamedTuple):
    """The least and the most that a window's strength can be, its strongest peak, and why the two differ."""

    window: Window
    least: float
    most: float
    peak: Peak | None
    reason: str


class _Match(NamedTuple):
    """The first three fields rank the matches: the surest, then the strongest, then the lowest in wavenumber."""

    sure: float
    height: float
    rank: float
    possible: float
    seen: SeenPeak
    doubt: str
    rival: str


def _sharp(seen: SeenPeak, found: BandRange, weakest: float, strongest: float) -> float:
    inside = found.core_low <= seen.position <= found.core_high
    return float(inside and (seen.grade is None or weakest <= seen.grade <= strongest))


def _graded(seen: SeenPeak, found: BandRange, weakest: float, strongest: float) -> float:
    """An intensity counts in full within its limits, and fades out at half the lower one and twice the upper."""
    degree, height = found.degree(seen.position), seen.height
    if degree and height is not None:
        if height < weakest:
            return max(min(degree, 2 * height / weakest - 1), 0.0)
        if height > strongest:
            return max(min(degree, 2 - height / strongest), 0.0) if strongest else 0.0
    return degree


def _counted(
    test: syntax.PeakTest, matches: list[_Match], unseen: str, core: Window, weakest: float, graded: bool
) -> Finding:
    if len(matches) > 1:
        matches.sort(key=lambda match: match[:3], reverse=True)
    if test.apart:
        degree, possible, used = _best_pair(matches, test.apart, graded)
        possible = 1.0 if unseen else possible
    else:
        degree, possible = _at_least(test.fewest, matches, unseen)
        used = matches[: test.fewest] if graded and test.most is None else matches
        if test.most is not None:
            excess, possible_excess = _at_least(test.most + 1, matches, unseen)
            degree, possible = min(degree, 1 - possible_excess), min(possible, 1 - excess)
    peaks = [match.seen.peak for match in used if match.sure]
    if not graded:
        peaks.sort(key=lambda peak: peak.position)
    if possible == degree:
        return Finding(test, degree, possible, (core,), tuple(peaks), (weakest,))
    lost = next((match for match in matches if match.rival and match.possible > degree), None)
    if lost and not unseen:
        reason = f"{lost.rival} accounts for {lost.seen.position:.0f}"
        return Finding(test, degree, possible, (core,), tuple(peaks), (weakest,), reason, lost.rival)
    reason = unseen or next((match.doubt for match in matches if match.doubt), "")
    return Finding(test, degree, possible, (core,), tuple(peaks), (weakest,), reason)


def _at_least(number: int, matches: list[_Match], unseen: str) -> tuple[float, float]:
    if number == 0:
        return 1.0, 1.0
    if len(matches) < number:
        return 0.0, 1.0 if unseen else 0.0
    return matches[number - 1].sure, 1.0 if unseen else sorted(match.possible for match in matches)[-number]


def _best_pair(matches: list[_Match], apart: Window, graded: bool) -> tuple[float, float, list[_Match]]:
    distances = BandRange.around(apart, DISTANCE_FADE_CM if graded else 0.0)
    degree, possible, used = 0.0, 0.0, []
    for one, other in combinations(matches, 2):
        spacing = distances.degree(abs(one.seen.position - other.seen.position))
        possible = max(possible, min(spacing, one.possible, other.possible))
        if min(spacing, other.sure) > degree:
            degree, used = min(spacing, other.sure), [one, other]
    return degree, possible, used
