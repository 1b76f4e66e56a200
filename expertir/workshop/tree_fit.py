"""Fits the windows, thresholds and amounts of one tree. It adds no query, and turns no ADD into a SUBTRACT.

An expectation value is read as log odds on a straight scale, with 0.5 where F1 is best, and the log loss is
minimised. A test is changed only for a clear gain, and amounts are pulled towards what the author wrote.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

import numpy as np

from expertir.concise.syntax import Action, Functionality, PeakTest, Query, Test, tests_of
from expertir.workshop.answers import CANNOT_TELL, NO, YES, Answers
from expertir.workshop.dataset import Array
from expertir.workshop.edits import Edits, current, edited, edited_condition
from expertir.workshop.proposals import fisher_windows, moves
from expertir.workshop.scores import RuleScore
from expertir.workshop.values import finished, run_tree

LEAST_AMOUNT = 0.01
LOG_ODDS_A_UNIT = 10.0

_AMOUNT_SPREAD = 0.12  # the standard deviation of the pull towards the written amounts
_CLEAR_GAIN = 1.5  # in log likelihood
_ROUNDS = 3
_NUDGE = 1e-4


class TreeFit:
    def __init__(
        self, written: Functionality, answers: Answers, others: Mapping[str, Array], truth: Array, rows: Array
    ) -> None:
        """`others` holds the values that the tree reads; `rows` numbers the spectra to fit on."""
        self._written, self._answers, self._others, self._truth, self._rows = written, answers, others, truth, rows
        self._amounts = [a for a in written.actions if a.target == written.name and _is_weight(a)]
        self._odds_at_half = -0.5
        self.edits: Edits = {}

    @property
    def functionality(self) -> Functionality:
        return edited(self._written, self.edits)

    def run(self, reach_cm: float) -> None:
        self._fit_amounts()
        for round_number in range(_ROUNDS):
            before = dict(self.edits)
            for query in self._written.queries:
                self._fit_query(query, reach_cm, fisher=round_number == 0)
            if self.edits == before:
                break
            self._fit_amounts()

    def _raw(self, functionality: Functionality, rows: Array, forced: Mapping[str, int] | None = None) -> Array:
        return run_tree(functionality, self._answers, self._others, rows, forced).values[functionality.name]

    def _losses(self, values: Array, truth: Array) -> Array:
        odds = LOG_ODDS_A_UNIT * (values - 0.5) + self._odds_at_half
        return np.logaddexp(0, np.where(truth, -odds, odds))

    def _fit_query(self, written: Query, reach_cm: float, fisher: bool) -> None:
        tests = [(test, found) for test in tests_of(written.condition) if (found := moves(test, reach_cm))]
        if not tests:
            return
        so_far = self.functionality
        tree = run_tree(so_far, self._answers, self._others, self._rows)
        if written.id not in tree.asked:
            return
        rows = tree.asked[written.id][0]
        truth = self._truth[rows]
        if np.count_nonzero(truth) < 3:
            return
        outcomes = [self._raw(so_far, rows, {written.id: code})[rows] for code in (NO, CANNOT_TELL, YES)]
        losses, each = np.array([self._losses(values, truth) for values in outcomes]), np.arange(len(rows))

        def loss(test: Test) -> float:
            condition = edited_condition(written.condition, self.edits | {test.place: test})
            return float(losses[self._answers.to(condition, tree.values)[rows], each].sum())

        for test, test_moves in tests:
            if fisher and isinstance(test, PeakTest):
                speaks_for = ((outcomes[YES] - outcomes[NO]).sum() >= 0) == (test.fewest > 0)
                windows = fisher_windows(test, self._answers.dataset, rows, truth == speaks_for, reach_cm)
                self._take_best(test, windows, loss)
            for move in test_moves:
                self._take_best(test, move(current(test, self.edits)), loss)

    def _take_best(self, written: Test, proposals: Iterable[Test], loss: Callable[[Test], float]) -> None:
        now = current(written, self.edits)
        best = min(proposals, key=loss, default=now)
        if loss(best) < loss(now) - _CLEAR_GAIN:
            self.edits[written.place] = best

    def _fit_amounts(self) -> None:
        """With the answers held, the value is linear in the amounts: a logistic regression with bounds."""
        from scipy.optimize import minimize
        from scipy.special import expit

        if not self._amounts:
            return
        rows, truth = self._rows, self._truth[self._rows]
        now = [current(action, self.edits) for action in self._amounts]
        start, prior = (np.array([action.number for action in actions]) for actions in (now, self._amounts))
        value = self._raw(self.functionality, rows)[rows]
        slopes = np.array(
            [self._slope(action, number, value) for action, number in zip(self._amounts, start, strict=True)]
        )
        rest = value - start @ slopes

        def loss(amounts: Array) -> tuple[float, Array]:
            values, pull = rest + amounts @ slopes, (amounts - prior) / _AMOUNT_SPREAD
            surprise = expit(LOG_ODDS_A_UNIT * (values - 0.5) + self._odds_at_half) - truth
            total = self._losses(values, truth).sum() + pull @ pull / 2
            return total, LOG_ODDS_A_UNIT * (slopes @ surprise) + pull / _AMOUNT_SPREAD

        bounds = [(0 if action.verb == "SET" else LEAST_AMOUNT, 1) for action in self._amounts]
        amounts = start
        for _ in range(2):  # F1 is best where the probability is half of F1, which is known only after a fit
            amounts = minimize(loss, amounts, jac=True, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-6}).x
            others = {name: self._others[name][rows] for name in filter(None, [self._written.parent])}
            f1 = RuleScore.of(finished(rest + amounts @ slopes, self._written, others), truth).f1
            self._odds_at_half = float(np.log(max(f1, 0.25) / (2 - max(f1, 0.25))))
        for action, amount in zip(self._amounts, amounts, strict=True):
            self.edits[action.place] = replace(action, number=round(float(amount), 2))

    def _slope(self, action: Action, number: float, value: Array) -> Array:
        nudged = edited(self._written, self.edits | {action.place: replace(action, number=number + _NUDGE)})
        slope = (self._raw(nudged, self._rows)[self._rows] - value) / _NUDGE
        return np.where(np.abs(slope) < 20, slope, 0)  # a jump is a threshold crossed, not a slope


def _is_weight(action: Action) -> bool:
    """'SET A TO B' and MULTIPLY say something that the author means exactly."""
    return action.verb != "MULTIPLY" and not (action.source and action.number >= 1)
