"""Answers one query for every spectrum of a dataset at once, exactly as interpreter.evidence does for one."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from expertir.concise import syntax
from expertir.concise.bands import in_state
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import COMPARISONS, WIDTHS
from expertir.interpreter.evidence import HIDDEN_SHARE, formula_answer, grid_span
from expertir.interpreter.trace import Answer
from expertir.spectra.peaks import Width
from expertir.spectra.sample import State
from expertir.workshop.dataset import Array, Dataset

NO, CANNOT_TELL, YES = 0, 1, 2
"""In this order, AND is the minimum and OR the maximum."""

CODES = {Answer.NO: NO, Answer.CANNOT_TELL: CANNOT_TELL, Answer.YES: YES}

_IN_VIEW = -1.0


class Answers:
    """No formula is given to the rules: they are measured on the spectrum alone."""

    def __init__(self, dataset: Dataset, rules: RuleBase) -> None:
        self.dataset = dataset
        self.rules = rules
        owners, self._positions, self._intensities, self._grades, self._widths, doubtful = dataset.peaks.T.copy()
        self._owners, self._doubtful = owners.astype(np.intp), doubtful > 0
        self._regions, self._region_of = np.unique(dataset.hidden[:, 1:3], axis=0, return_inverse=True)
        self._states = {State(state): dataset.states == state for state in np.unique(dataset.states)}
        self._of_test = lru_cache(maxsize=4096)(self._answer)
        self._strength = lru_cache(maxsize=128)(self._bounds)

    def to(self, condition: syntax.Condition, values: Mapping[str, Array]) -> Array:
        """One code for each spectrum."""
        if isinstance(condition, syntax.Logic):
            parts = [self.to(part, values) for part in condition.parts]
            if condition.word == "NOT":
                return YES - parts[0]
            return np.min(parts, axis=0) if condition.word == "AND" else np.max(parts, axis=0)
        if isinstance(condition, syntax.ValueTest):
            value = np.round(values.get(condition.name, np.zeros(len(self.dataset))), 6)
            return COMPARISONS[condition.comparison](value, condition.value) * np.int8(YES)
        return self._of_test(condition)

    def _answer(self, test: syntax.Test) -> Array:
        if isinstance(test, syntax.FormulaTest):
            code = CODES[formula_answer(test.atoms, None)]
            return np.full(len(self.dataset), YES if test.lenient and code == CANNOT_TELL else code, dtype=np.int8)
        answers = np.zeros(len(self.dataset), dtype=np.int8)
        by_windows: dict[tuple[tuple[float, float], ...], Array] = {}
        for state, rows in self._states.items():
            if isinstance(test, syntax.StateTest):
                answers[rows] = YES if any(in_state(word, state) for word in test.states) else NO
            else:
                windows = tuple(self.rules.limits(window, state) for window in syntax.windows_of(test))
                by_windows[windows] = by_windows.get(windows, False) | rows
        for windows, rows in by_windows.items():
            assert isinstance(test, syntax.PeakTest | syntax.StrengthTest)
            yes, no = (
                self._count(test, *windows[0]) if isinstance(test, syntax.PeakTest) else self._compare(test, windows)
            )
            np.copyto(answers, np.int8(CANNOT_TELL) + yes - no, where=rows)
        return answers

    def _between(self, low: float, high: float) -> slice:
        return slice(np.searchsorted(self._positions, low, "left"), np.searchsorted(self._positions, high, "right"))

    def _veil(self, low: float, high: float) -> Array | float:
        """The level up to which each spectrum hides bands in this window."""
        shares = (np.minimum(high, self._regions[:, 1]) - np.maximum(low, self._regions[:, 0])) / (high - low)
        if not (covering := shares > HIDDEN_SHARE).any():
            return _IN_VIEW
        hiding = self.dataset.hidden[covering[self._region_of.ravel()]]
        levels = np.full(len(self.dataset), _IN_VIEW)
        np.maximum.at(levels, hiding[:, 0].astype(np.intp), hiding[:, 3])
        return levels

    def _count(self, test: syntax.PeakTest, low: float, high: float) -> tuple[Array, Array]:
        part = self._between(low, high)
        owners, grades, widths, doubtful = (
            self._owners[part],
            self._grades[part],
            self._widths[part],
            self._doubtful[part],
        )
        weakest, strongest = test.intensity or (0, 10)
        fitting = ~((grades < weakest) | (grades > strongest))
        if test.widths:
            fitting &= ~((widths < WIDTHS.index(test.widths[0])) | (widths > WIDTHS.index(test.widths[1])))
            if Width.AVERAGE not in test.allowed_widths:
                doubtful = doubtful | np.isnan(widths)
        count, possible = (
            np.bincount(owners[kept], minlength=len(self.dataset)) for kept in (fitting & ~doubtful, fitting)
        )
        possible = np.where(self._veil(low, high) >= weakest, np.inf, possible)
        most = np.inf if test.most is None else test.most
        return (test.fewest <= count) & (possible <= most), (possible < test.fewest) | (count > most)

    def _compare(self, test: syntax.StrengthTest, windows: tuple[tuple[float, float], ...]) -> tuple[Array, Array]:
        least, most = self._strength(test.left.mean, *windows[0])
        floor, ceiling = (
            test.factor * side for side in (self._strength(test.right.mean, *windows[1]) if test.right else (1, 1))
        )
        return (least > ceiling, most <= floor) if test.stronger else (most < floor, least >= ceiling)

    def _bounds(self, mean: bool, low: float, high: float) -> tuple[Array, Array]:
        """The least and the most that the strength of a window can be."""
        veil = self._veil(low, high)
        if mean:
            first, last = grid_span(low, high)
            level = self.dataset.absorption[first:last].sum(axis=0, dtype=np.int32) / (1000 * (last - first))
            known = self.dataset.has_absorption & (veil < np.inf)
            return np.where(known, level, 0.0), np.where(known, level, 10.0)
        part = self._between(low, high)
        owners, intensities = self._owners[part], self._intensities[part]
        least, most = np.zeros(len(self.dataset)), np.zeros(len(self.dataset))
        np.maximum.at(least, owners, np.where(self._doubtful[part], 0, np.nan_to_num(intensities, nan=0)))
        np.maximum.at(most, owners, np.nan_to_num(intensities, nan=10))
        return least, np.maximum(most, np.minimum(veil, 10))
