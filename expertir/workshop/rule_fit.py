"""Fits the windows, thresholds and weights of one rule. It adds no query, and changes no weight's sign.

The log loss is minimised, with the value 0.5 put where F1 is best. A test is changed only for a clear gain, and
numbers are pulled towards what the author wrote. A tree's values are read as log-odds on a straight scale.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from expertir.concise.syntax import Action, Block, Functionality, PeakTest, Query, Test, Weight, tests_of
from expertir.interpreter.ledger import logit
from expertir.workshop.array_rules import ArrayPass, RuleRun
from expertir.workshop.dataset import Array
from expertir.workshop.edits import Edits, current, edited
from expertir.workshop.examples import ExamplePass
from expertir.workshop.proposals import fisher_windows, moves
from expertir.workshop.scores import RuleScore

LEAST_AMOUNT = 0.01
_LOG_ODDS_A_UNIT = 10.0

_WEIGHT_STEP = 0.5
_MOST_WEIGHT = 6.0
_SPREAD = 1.2  # in log-odds: the standard deviation of the pull towards the written numbers
_CLEAR_GAIN = 2.0  # in log likelihood
_FIRMNESS = 800.0  # of the penalty for failing an example, or for outweighing the diagnostic band
_LEANINGS = np.arange(-0.3, 0.75, 0.1)  # in log-odds, towards yes
_F1_FOR_LEANING = 0.004
_EXAMPLE_MARGIN = 0.3
_ROUNDS = 2
_NUDGE = 1e-4


class RuleFit:
    def __init__(
        self, written: Functionality, within: ArrayPass, truth: Array, rows: Array, examples: ExamplePass
    ) -> None:
        """`within` has run what the rule reads. `rows` numbers the spectra to fit on. `examples` are kept passing."""
        self._written, self._pass, self._truth, self._rows = written, within, truth[rows], rows
        self._examples = examples.within
        self._expected, self._signs, self._bars = examples.expected_of(written)
        self._numbers: list[Action | Weight] = [*written.weights]
        self._numbers += [a for a in written.actions if a.target == written.name and _is_amount(a)]
        self._scale, self._half = (1.0, 0.0) if written.graded else (_LOG_ODDS_A_UNIT, 0.5)
        self._odds_at_half = -0.5
        self.edits: Edits = {}

    @property
    def functionality(self) -> Functionality:
        return edited(self._written, self.edits)

    def run(self, reach_cm: float) -> None:
        """Fit the numbers, then the tests and the numbers by turns. No edge of a window moves over `reach_cm`."""
        self._pass.known, self._examples.known = {}, {}
        self.fit_numbers()
        for round_number in range(_ROUNDS):
            before = dict(self.edits)
            for query in self._written.queries:
                self._fit_query(query, reach_cm, fisher=round_number == 0)
                self._pass.known, self._examples.known = {}, {}
            if self.edits == before:
                break
            self.fit_numbers()
        self.fit_numbers(rounded=True)
        self._pass.known = self._examples.known = None

    def odds(self, run: RuleRun) -> Array:
        """Return the log-odds that a run of this rule gives each spectrum that is fitted on."""
        return self._scale * (run.raw[self._written.name][self._rows] - self._half) + self._odds_at_half

    def loss(self, functionality: Functionality) -> float:
        """Return the log loss of a form of this rule, and the penalty for the examples that it fails."""
        odds, short = self.odds(self._pass.run(functionality)), np.zeros(0)
        if len(self._expected):
            given = self._examples.run(functionality).raw[functionality.name][self._expected]
            short = np.maximum(self._signs * (self._bars - given) + _EXAMPLE_MARGIN, 0)
        return float(np.logaddexp(0, np.where(self._truth, -odds, odds)).sum() + _FIRMNESS * short @ short / 2)

    def _fit_query(self, written: Query, reach_cm: float, fisher: bool) -> None:
        for test in tests_of(written.condition):

            def loss(proposal: Test, place: Test = test) -> float:
                return self.loss(edited(self._written, self.edits | {place.place: proposal}))

            if fisher and isinstance(test, PeakTest) and not self._written.graded:
                favoured = self._truth == (_raises(written.then) == (test.fewest > 0))
                windows = fisher_windows(test, self._pass.evidence.dataset, self._rows, favoured, reach_cm)
                self._take_best(test, windows, loss)
            for move in moves(test, reach_cm):
                self._take_best(test, move(current(test, self.edits)), loss)

    def _take_best(self, written: Test, proposals: Iterable[Test], loss: Callable[[Test], float]) -> None:
        now = current(written, self.edits)
        losses = {proposal: loss(proposal) for proposal in proposals}
        if losses and min(losses.values()) < loss(now) - _CLEAR_GAIN:
            self.edits[written.place] = min(losses, key=losses.__getitem__)

    def fit_numbers(self, rounded: bool = False) -> None:
        """With the answers held, the log-odds are linear in the numbers: a logistic regression with bounds."""
        from scipy.optimize import minimize
        from scipy.special import expit

        if not self._numbers:
            return
        run, truth, scale = self._pass.run(self.functionality), self._truth, self._scale
        numbers = np.array([current(one, self.edits).number for one in self._numbers])
        slopes = scale * np.array([self._slope(one, run) for one in self._numbers])
        rest = self.odds(run) - self._odds_at_half - numbers @ slopes
        wanted, (limits, floors) = np.array(list(map(self._wanted, self._numbers))), self._constraints()

        def loss(numbers: Array) -> tuple[float, Array]:
            odds, pull = rest + numbers @ slopes + self._odds_at_half, (numbers - wanted) * scale / _SPREAD
            short = np.maximum(floors - limits @ numbers, 0)
            total = np.logaddexp(0, np.where(truth, -odds, odds)).sum() + (pull @ pull + _FIRMNESS * short @ short) / 2
            return total, slopes @ (expit(odds) - truth) + pull * scale / _SPREAD - _FIRMNESS * short @ limits

        assigning = {one.place for query in self._written.queries if query.assigns for one in query.then}
        bounds = [_bounds(one, one.place in assigning) for one in self._numbers]

        def solved(start: Array) -> Array:
            return minimize(loss, start, jac=True, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-7}).x

        for _ in range(2):  # F1 is best where the probability is half of F1, which is known only after a fit
            numbers = solved(numbers)
            f1 = max(RuleScore.of(rest + numbers @ slopes, truth, 0).f1, 0.25)
            odds = rest + numbers @ slopes + self._odds_at_half - logit(f1 / 2)
            self._odds_at_half = logit(f1 / 2) - _leaning(odds, truth)
        free = [n for n, one in enumerate(self._numbers) if one.verb == "WEIGH"] if rounded else []
        while free:  # round the weight that is nearest to a step, and let the others make up for it
            steps = np.rint(numbers / _WEIGHT_STEP) * _WEIGHT_STEP
            free.remove(nearest := min(free, key=lambda n: abs(steps[n] - numbers[n])))
            bounds[nearest] = steps[nearest], steps[nearest]
            numbers = solved(numbers)
        for one, number in zip(self._numbers, numbers.tolist(), strict=True):
            self.edits[one.place] = replace(one, number=round(number, 1 if self._written.graded else 2))

    def _wanted(self, number: Action | Weight) -> float:
        """A prior is pulled towards how common the group is, and any other number towards what was written."""
        return logit((self._truth.sum() + 1) / (len(self._truth) + 2)) if number.verb == "PRIOR" else number.number

    def _slope(self, number: Action | Weight, run: RuleRun) -> Array:
        if isinstance(number, Weight):
            return run.shares.get(number.place, 0 * run.value)[self._rows]
        nudged = replace(number, number=current(number, self.edits).number + _NUDGE)
        moved = self._pass.run(edited(self._written, self.edits | {number.place: nudged}))
        slope = (moved.raw[number.target] - run.raw[number.target])[self._rows] / _NUDGE
        return np.where(np.abs(slope) < 20, slope, 0)  # a jump is a threshold crossed, not a slope

    def _constraints(self) -> tuple[Array, Array]:
        """Return rows and floors such that each row times the weights should reach its floor."""
        rows, floors = [np.zeros(len(self._numbers))], [0.0]
        if self._written.graded:
            queries = self._written.queries
            diagnostic = next((query for query in queries if query.assigns), None)
            for query in queries if diagnostic else ():
                assert diagnostic
                rows += [
                    self._swing(diagnostic) - self._swing(query),
                    self._row(diagnostic.then) - self._row(query.then),
                ]
                floors += [0.0, 0.0]
            shares = self._examples.run(self.functionality).shares
            for row, sign, bar in zip(self._expected, self._signs, self._bars, strict=True):
                rows.append(sign * np.array([shares[one.place][row] for one in self._numbers]))
                floors.append(sign * bar + _EXAMPLE_MARGIN)
        return np.array(rows), np.array(floors)

    def _row(self, block: Block) -> Array:
        """Return the row that sums the weights which stand directly in a block."""
        return np.array([any(one is statement for statement in block) for one in self._numbers], dtype=float)

    def _swing(self, query: Query) -> Array:
        """Return the row that gives the distance between the query's own THEN and ELSE weights."""
        row = self._row(query.then) - self._row(query.otherwise)
        return row if row @ [one.number for one in self._numbers] >= 0 else -row


def _leaning(odds: Array, truth: Array) -> float:
    """Return the most that the log-odds can be raised at next to no cost in F1.

    A group that its rule misses has no reasons to show, which is worse than a false alarm that the curve corrects.
    """
    said = (1 + np.tanh(2 * (odds + _LEANINGS[:, None]))) / 2  # a soft cut, so that no single spectrum decides
    f1 = 2 * said @ truth / (said.sum(axis=1) + truth.sum())
    return float(_LEANINGS[f1 >= f1.max() - _F1_FOR_LEANING].max())


def _bounds(number: Action | Weight, assigns: bool) -> tuple[float | None, float | None]:
    """A weight keeps its sign, and a band that the rule assigns always counts for something."""
    if isinstance(number, Action):
        return 0 if number.verb == "SET" else LEAST_AMOUNT, 1
    if number.verb == "PRIOR":
        return None, None
    if number.number > 0:
        return _WEIGHT_STEP if assigns else 0, _MOST_WEIGHT
    return -_MOST_WEIGHT if number.number else 0, 0


def _raises(block: Block) -> bool:
    return not any(isinstance(statement, Action) and statement.verb == "SUBTRACT" for statement in block)


def _is_amount(action: Action) -> bool:
    """'SET A TO B' and MULTIPLY say something that the author means exactly."""
    return action.verb != "MULTIPLY" and not (action.source and action.number >= 1)
