"""Answers a rule's queries from one peak table: yes, no, or cannot tell."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.formula import Formula
from expertir.concise import syntax
from expertir.concise.bands import in_state
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import COMPARISONS, Logic
from expertir.interpreter.trace import Answer, Finding
from expertir.spectra.band_shapes import profile_of
from expertir.spectra.grid import GRID, STEP_CM, filled
from expertir.spectra.matrix import NOT_MEASURED, hidden_regions
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Hidden, Peak, PeakTable, Width

YES, NO, CANNOT_TELL = Answer.YES, Answer.NO, Answer.CANNOT_TELL

HIDDEN_SHARE = 0.25
"""A window counts as hidden when one hidden region covers more than this share of it."""

_OPPOSITE = {YES: NO, NO: YES, CANNOT_TELL: CANNOT_TELL}
_FIRST_CM = float(GRID[0])


def doubt_about(peak: Peak, hidden: tuple[Hidden, ...]) -> str:
    """Why this peak may belong to the solvent, oil, crystal or air; empty if it is the sample's."""
    intensity = 10 if peak.intensity is None else peak.intensity
    for region in hidden:
        if region.low <= peak.position <= region.high and intensity <= region.level and region.reason != NOT_MEASURED:
            return region.reason
    return ""


def running_sums(table: PeakTable) -> NDArray[np.int32] | None:
    """Cumulative absorption in thousandths, so that a window's mean is exact and costs two look-ups."""
    profile = profile_of(table)
    if profile is None:
        return None
    return np.concatenate([[0], np.cumsum(np.rint(filled(profile) * 1000))]).astype(np.int32)


def grid_span(low: float, high: float) -> tuple[int, int]:
    """The slice of GRID that a window covers; at least one point."""
    first = math.ceil((low - _FIRST_CM) / STEP_CM)
    return first, max(first, math.floor((high - _FIRST_CM) / STEP_CM)) + 1


def formula_answer(atoms: syntax.Atoms, formula: Formula | None) -> Answer:
    count = formula.count(atoms.element) if formula else None
    if count is not None:
        return YES if COMPARISONS[atoms.comparison](count, atoms.count) else NO
    possible = (1, max(atoms.count, 1), atoms.count + 1) if formula else (0, atoms.count, atoms.count + 1)
    answers = {COMPARISONS[atoms.comparison](number, atoms.count) for number in possible}
    return CANNOT_TELL if len(answers) > 1 else YES if answers.pop() else NO


def unmet_need(functionality: syntax.Functionality, formula: Formula | None) -> tuple[syntax.Atoms, ...] | None:
    needs = functionality.requires if formula else ()
    return next((need for need in needs if all(formula_answer(atoms, formula) == NO for atoms in need)), None)


def combined(word: str, answers: list[Answer]) -> Answer:
    """Three-valued AND, OR and NOT."""
    if word == "NOT":
        return _OPPOSITE[answers[0]]
    settling = NO if word == "AND" else YES
    return settling if settling in answers else CANNOT_TELL if CANNOT_TELL in answers else _OPPOSITE[settling]


class Evidence:
    def __init__(self, table: PeakTable, rules: RuleBase) -> None:
        self.table = table
        self.hidden = hidden_regions(table)
        self._rules = rules
        self._state = table.sample.state
        self._positions = [peak.position for peak in table.peaks]
        self._rows = [(peak, peak.grade, doubt_about(peak, self.hidden)) for peak in table.peaks]

    def ask(self, condition: syntax.Condition, values: Mapping[str, float], findings: list[Finding]) -> Answer:
        """Answers a condition, given the expectation values so far, and appends what each test found."""
        if isinstance(condition, Logic):
            return combined(condition.word, [self.ask(part, values, findings) for part in condition.parts])
        finding = self.find(condition, values)
        findings.append(finding)
        return finding.answer

    def find(self, test: syntax.Test, values: Mapping[str, float]) -> Finding:
        if isinstance(test, syntax.PeakTest):
            return self._count(test)
        if isinstance(test, syntax.ValueTest):
            value = round(values.get(test.name, 0.0), 6)
            return Finding(test, YES if COMPARISONS[test.comparison](value, test.value) else NO, values=(value,))
        if isinstance(test, syntax.StrengthTest):
            return self._compare(test)
        if isinstance(test, syntax.StateTest):
            return Finding(test, YES if any(in_state(word, self._state) for word in test.states) else NO)
        answer = formula_answer(test.atoms, self.table.sample.formula)
        if answer == CANNOT_TELL:
            return Finding(test, YES) if test.lenient else Finding(test, answer, reason="no formula settles it")
        return Finding(test, answer)

    def _veil(self, low: float, high: float) -> Hidden | None:
        """The most opaque of the regions that hide this window."""
        veil = None
        for region in self.hidden:
            if region.low < high and region.high > low:
                share = (min(high, region.high) - max(low, region.low)) / (high - low)
                if share > HIDDEN_SHARE and (veil is None or region.level > veil.level):
                    veil = region
        return veil

    def _between(self, low: float, high: float) -> list[tuple[Peak, float | None, str]]:
        return self._rows[bisect_left(self._positions, low) : bisect_right(self._positions, high)]

    def _count(self, test: syntax.PeakTest) -> Finding:
        """An unknown intensity is no objection. Nor is an unknown width, unless the query rules out AVERAGE."""
        window = self._rules.limits(test.window, self._state)
        weakest, strongest = test.intensity or (0, 10)
        widths = test.widths and test.allowed_widths
        matching: list[Peak] = []
        doubtful, reason = 0.0, ""
        for peak, grade, doubt in self._between(*window):
            if (grade is not None and not weakest <= grade <= strongest) or (
                widths and peak.width not in (None, *widths)
            ):
                continue
            if widths and peak.width is None and Width.AVERAGE not in widths:
                doubt = doubt or "the width is not known"
            if doubt:
                doubtful, reason = doubtful + 1, doubt
            else:
                matching.append(peak)
        count, most = len(matching), math.inf if test.most is None else test.most
        if (count < test.fewest or test.most is not None) and (veil := self._veil(*window)) and veil.level >= weakest:
            doubtful, reason = math.inf, veil.reason
        if test.fewest <= count and count + doubtful <= most:
            return Finding(test, YES, (window,), tuple(matching))
        if count + doubtful < test.fewest or count > most:
            return Finding(test, NO, (window,), tuple(matching))
        return Finding(test, CANNOT_TELL, (window,), tuple(matching), reason=reason)

    def _compare(self, test: syntax.StrengthTest) -> Finding:
        window, least, most, peaks, reason = self._strength(test.left)
        windows: tuple[Window, ...] = (window,)
        values: tuple[float, ...] = (least,)
        floor = ceiling = test.factor
        if test.right:
            other, other_least, other_most, other_peaks, other_reason = self._strength(test.right)
            floor, ceiling = test.factor * other_least, test.factor * other_most
            windows, values, peaks, reason = (
                (window, other),
                (least, other_least),
                peaks + other_peaks,
                reason or other_reason,
            )
        yes, no = (least > ceiling, most <= floor) if test.stronger else (most < floor, least >= ceiling)
        if yes or no:
            return Finding(test, YES if yes else NO, windows, peaks, values)
        return Finding(test, CANNOT_TELL, windows, peaks, values, reason)

    def _strength(self, strength: syntax.Strength) -> tuple[Window, float, float, tuple[Peak, ...], str]:
        """The window, the least and the most that its strength can be, its strongest peak, and why those differ."""
        window = self._rules.limits(strength.window, self._state)
        veil = self._veil(*window)
        if strength.mean:
            if veil and veil.level == math.inf:
                return window, 0.0, 10.0, (), veil.reason
            if self._sums is None:
                return window, 0.0, 10.0, (), "the intensities are not known"
            first, last = grid_span(*window)
            mean = (self._sums[last] - self._sums[first]) / (1000 * (last - first))
            return window, mean, mean, (), ""
        most, reason = (min(veil.level, 10.0), veil.reason) if veil else (0.0, "")
        least, strongest = 0.0, None
        for peak, _, doubt in self._between(*window):
            if peak.intensity is None:
                most, reason = 10.0, doubt or "the intensity is not known"
            elif doubt:
                most, reason = max(most, peak.intensity), doubt
            elif peak.intensity > least:
                least, strongest = peak.intensity, peak
        return window, least, max(least, most), (strongest,) if strongest else (), reason

    @cached_property
    def _sums(self) -> list[int] | None:
        sums = running_sums(self.table)
        return None if sums is None else sums.tolist()
