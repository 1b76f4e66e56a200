"""Answers the tests that read one peak table: how far each holds, and how far it might if all could be seen."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from itertools import combinations
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.formula import Formula
from expertir.concise import syntax
from expertir.concise.bands import NOISE_ABSORPTION, BandRange
from expertir.concise.syntax import COMPARISONS
from expertir.interpreter.engine.probes import PeakProbe, Side, StrengthProbe, atr_gain
from expertir.interpreter.trace import Answer, Finding, new_finding
from expertir.spectra.band_shapes import profile_of
from expertir.spectra.grid import filled
from expertir.spectra.matrix import NOT_MEASURED, hidden_regions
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

_Match = tuple[float, float, float, float, Peak, str, str]
"""How surely a peak fits, its height, its negated position, how far it may fit, the peak, the doubt about it, and the
rival that took it. The first three rank the matches: the surest, then the strongest, then the lowest in wavenumber."""
_RANK, _POSSIBLE = itemgetter(0, 1, 2), itemgetter(3)
_Strength = tuple[float, float, Peak | None, str]
"""The least and the most that a window's strength can be, its strongest peak, and why the two differ."""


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


def seen_peak(peak: Peak, state: State, hidden: tuple[Hidden, ...]) -> SeenPeak:
    height = None if peak.intensity is None else min(peak.intensity * atr_gain(peak.position, state), 10.0)
    return SeenPeak(peak.position, peak, peak.grade, height, doubt_about(peak, hidden))


def listed_from(table: PeakTable) -> float:
    """Return the intensity under which a band may have been left out of the table: 0 if it was picked from a curve."""
    if table.profile is not None or any(peak.fwhm for peak in table.peaks):
        return 0.0
    return SURE_TO_BE_LISTED[len(table.peaks) > SHORT_LIST_PEAKS]


def ratio_degree(left: float, right: float) -> float:
    """Return how far `left` is the greater: 0.5 if they are equal, 1 from √2 times `right`, 0 up to `right` / √2."""
    if left <= 0 or right <= 0:
        return float(left > 0)
    degree = 0.5 + math.log2(left / right)
    return 0.0 if degree < 0 else 1.0 if degree > 1 else degree


def running_sums(table: PeakTable) -> NDArray[np.int32] | None:
    """Return cumulative absorption in thousandths, so that a window's mean is exact and costs two look-ups."""
    profile = profile_of(table)
    if profile is None:
        return None
    return np.concatenate([[0], np.cumsum(np.rint(filled(profile) * 1000))]).astype(np.int32)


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
    """One peak table, ready to be asked."""

    def __init__(self, table: PeakTable) -> None:
        self.table = table
        self.state = table.sample.state
        self.hidden = hidden_regions(table)
        self.listed_from = listed_from(table)
        self.peaks = [seen_peak(peak, self.state, self.hidden) for peak in table.peaks]
        self._positions = [peak.position for peak in table.peaks]
        self._veils = _veils_of(self.hidden)

    def between(self, low: float, high: float) -> list[SeenPeak]:
        return self.peaks[bisect_left(self._positions, low) : bisect_right(self._positions, high)]

    def count(self, probe: PeakProbe, peaks: Sequence[SeenPeak], discount: Discount | None = None) -> Finding:
        """Answer a test on the number of peaks, among `peaks`.

        An unknown intensity is no objection. Nor is an unknown width, unless the test rules out AVERAGE.
        """
        found, widths = probe.found, probe.widths
        if found is None:
            return probe.nothing
        matches: list[_Match] = []
        for seen in peaks:
            position, peak, _, height, doubt = seen
            degree = _graded(position, height, found, probe) if probe.graded else _sharp(seen, found, probe)
            if not degree or (widths and peak.width not in widths):
                continue
            if widths and peak.width is None and Width.AVERAGE not in widths:
                doubt = doubt or "the width is not known"
            degree, kept, rival = discount(seen, degree) if discount else (degree, degree, "")
            matches.append((0.0 if doubt else kept, height or 0, -position, degree, peak, doubt, rival))
        veil = self._veils[probe.windows[0]]
        unseen = veil.reason if veil and veil.level >= probe.weakest else ""
        if not unseen and probe.usual < self.listed_from:
            unseen = UNLISTED
        if not matches and not unseen:
            return probe.nothing
        if len(matches) > 1:
            matches.sort(key=_RANK, reverse=True)
        if probe.seeks_one and matches:
            sure, _, _, possible, peak, _, _ = matches[0]
            if sure == 1 or (sure == possible and len(matches) == 1 and not unseen):  # nothing is left in doubt
                used = (peak,) if sure else ()
                return new_finding((probe.test, sure, sure, probe.windows, used, probe.values, "", ""))
        return _counted(probe, matches, unseen)

    def compare(self, probe: StrengthProbe, peaks: Sequence[SeenPeak]) -> Finding:
        """Answer a comparison of strengths, among `peaks`. In a graded one, mere noise is never the stronger."""
        test, graded = probe.test, probe.graded
        least, most, peak, reason = self._strength(probe.left, peaks, graded)
        values: tuple[float, ...] = (least,)
        found: tuple[Peak, ...] = (peak,) if peak else ()
        floor = ceiling = test.factor
        greater = least, most
        if probe.right:
            other_least, other_most, other_peak, other_reason = self._strength(probe.right, peaks, graded)
            floor, ceiling, reason = floor * other_least, ceiling * other_most, reason or other_reason
            values, found = (least, other_least), (*found, other_peak) if other_peak else found
            greater = greater if test.stronger else (other_least, other_most)
        sure, hoped = ((least, ceiling), (most, floor)) if test.stronger else ((floor, most), (ceiling, least))
        degree = ratio_degree(*sure) if graded else float(sure[0] > sure[1])
        possible = degree if hoped == sure else ratio_degree(*hoped) if graded else float(hoped[0] > hoped[1])
        if graded and probe.right and greater[0] < 2 * NOISE_ABSORPTION:
            degree = min(degree, ratio_degree(greater[0], NOISE_ABSORPTION))
            possible = min(possible, ratio_degree(greater[1], NOISE_ABSORPTION))
        reason = reason if possible > degree else ""
        return new_finding((test, degree, possible, probe.windows, found, values, reason, ""))

    def _strength(self, side: Side, peaks: Sequence[SeenPeak], graded: bool) -> _Strength:
        found = side.found
        if found is None:
            return 0.0, 0.0, None, ""
        veil, unlisted = self._veils[side.window], self.listed_from if graded else 0.0
        if side.mean:
            sums, (first, last) = self._sums, side.span
            if veil and veil.level == math.inf:
                return 0.0, 10.0, None, veil.reason
            if sums is None:
                return 0.0, 10.0, None, "the intensities are not known"
            mean = (sums[last] - sums[first]) / (1000 * (last - first)) * side.gain
            return mean, mean + unlisted / 4, None, UNLISTED if unlisted else ""
        most, reason = (min(veil.level, 10.0), veil.reason) if veil else (0.0, "")
        if unlisted / 2 > most:
            most, reason = unlisted / 2, UNLISTED
        least, strongest = 0.0, None
        for position, peak, _, height, doubt in peaks:
            share = found.degree(position) if graded else float(found.core_low <= position <= found.core_high)
            intensity = height if graded else peak.intensity
            if not share:
                continue
            if intensity is None:
                most, reason = max(most, 10 * share), doubt or "the intensity is not known"
            elif doubt:
                most, reason = max(most, intensity * share), doubt
            elif intensity * share > least:
                least, strongest = intensity * share, peak
        return least, max(least, most), strongest, reason

    @cached_property
    def _sums(self) -> list[int] | None:
        sums = running_sums(self.table)
        return None if sums is None else sums.tolist()


class _Veils(dict[Window, Hidden | None]):
    """By window: the most opaque of the regions that hide it."""

    def __init__(self, hidden: tuple[Hidden, ...]) -> None:
        self._hidden = hidden

    def __missing__(self, window: Window) -> Hidden | None:
        (low, high), veil = window, None
        for region in self._hidden:
            if region.low < high and region.high > low:
                share = (min(high, region.high) - max(low, region.low)) / (high - low)
                if share > HIDDEN_SHARE and (veil is None or region.level > veil.level):
                    veil = region
        self[window] = veil
        return veil


_veils_of = lru_cache(maxsize=32)(_Veils)  # the spectra of a batch mostly share their range and solvent


def _sharp(seen: SeenPeak, found: BandRange, probe: PeakProbe) -> float:
    inside = found.core_low <= seen.position <= found.core_high
    return float(inside and (seen.grade is None or probe.weakest <= seen.grade <= probe.strongest))


def _graded(position: float, height: float | None, found: BandRange, probe: PeakProbe) -> float:
    """An intensity counts in full within its limits, and fades out at half the lower one and twice the upper."""
    fit = 1.0
    if height is not None:
        if height < probe.weakest:
            fit = 2 * height / probe.weakest - 1
        elif height > probe.strongest:
            fit = 2 - height / probe.strongest if probe.strongest else 0.0
    if fit <= 0:
        return 0.0
    degree = 1.0 if found.core_low <= position <= found.core_high else found.degree(position)
    return degree if degree < fit else fit


def _counted(probe: PeakProbe, matches: list[_Match], unseen: str) -> Finding:
    """Return the finding for these matches, which are in order of rank."""
    test, graded = probe.test, probe.graded
    if test.apart:
        degree, possible, used = _best_pair(matches, test.apart, graded)
        possible = 1.0 if unseen else possible
    else:
        degree, possible = _at_least(test.fewest, matches, unseen)
        used = matches[: test.fewest] if graded and test.most is None else matches
        if test.most is not None:
            excess, possible_excess = _at_least(test.most + 1, matches, unseen)
            degree, possible = min(degree, 1 - possible_excess), min(possible, 1 - excess)
    peaks = [peak for sure, _, _, _, peak, _, _ in used if sure]
    if not graded:
        peaks.sort(key=lambda peak: peak.position)
    if possible == degree:
        return Finding(test, degree, possible, probe.windows, tuple(peaks), probe.values)
    for *_, most, peak, _, rival in matches:
        if rival and most > degree and unseen in ("", UNLISTED):
            reason = f"{rival} accounts for {peak.position:.0f}"
            taker = "" if unseen else rival
            return Finding(test, degree, possible, probe.windows, tuple(peaks), probe.values, reason, taker)
    reason = unseen or next((doubt for *_, doubt, _ in matches if doubt), "")
    return Finding(test, degree, possible, probe.windows, tuple(peaks), probe.values, reason)


def _at_least(number: int, matches: list[_Match], unseen: str) -> tuple[float, float]:
    if number == 0:
        return 1.0, 1.0
    if len(matches) < number:
        return 0.0, 1.0 if unseen else 0.0
    return matches[number - 1][0], 1.0 if unseen else sorted(map(_POSSIBLE, matches))[-number]


def _best_pair(matches: list[_Match], apart: Window, graded: bool) -> tuple[float, float, list[_Match]]:
    distances = BandRange.around(apart, DISTANCE_FADE_CM if graded else 0.0)
    degree, possible, used = 0.0, 0.0, []
    for one, other in combinations(matches, 2):
        spacing, sure = distances.degree(abs(one[2] - other[2])), other[0]
        possible = max(possible, min(spacing, _POSSIBLE(one), _POSSIBLE(other)))
        if min(spacing, sure) > degree:
            degree, used = min(spacing, sure), [one, other]
    return degree, possible, used
