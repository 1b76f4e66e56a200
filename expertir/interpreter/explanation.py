"""Why, and why not: what each query did to a value, and what would change the verdict.

A query's effect is what its other branch would have given in place of the one taken. Each branch is walked once for
each query around it, so the time grows in proportion to the rule.
"""

from collections.abc import Callable
from dataclasses import dataclass

from expertir.concise.syntax import HIGHEST, Action, Block, Query, StateTest, tests_of, walk
from expertir.interpreter.engine.compiler import compiled
from expertir.interpreter.engine.facts import FindingFact, OverrideFact
from expertir.interpreter.engine.queries import QuerySite, ask
from expertir.interpreter.engine.tally import Sum
from expertir.interpreter.interpretation import Conclusion, Interpretation, what_if
from expertir.interpreter.records import Verdict
from expertir.interpreter.trace import Acted, Adjusted, Adjustment, Answer, Asked, RuledOut

_MOST_CHANGES = 5
_NO_EFFECT = 0.005


@dataclass(frozen=True)
class Reason:
    asked: Asked
    other: Answer
    effect: float
    """What the `other` answer would add: log-odds in a rule with weights, and to the value in a tree."""

    @property
    def pull(self) -> float:
        """The effect, discounted for a pattern that fails in several places: that is no near miss."""
        return self.effect / max(len(self.asked.unmet), 1) ** 2


@dataclass(frozen=True)
class Explanation:
    conclusion: Conclusion
    supporting: tuple[Reason, ...]
    against: tuple[Reason, ...]
    """Expected bands that are missing, and signs of something else. Each list has the weightiest first."""
    undecided: tuple[Reason, ...]
    limits: tuple[Adjusted | RuledOut, ...]
    """The formula, the parent or the user, where one of them had the last word."""
    changes: tuple[Reason, ...]
    """A few answers that, changed together, would give `changed`."""
    changed: Conclusion | None


def explain(interpretation: Interpretation, name: str) -> Explanation:
    """Return the reasons for and against one functionality, and the few answers that would turn its verdict."""
    conclusion = interpretation.conclusions[name]
    reasons = sorted(_Alternatives(interpretation, conclusion).reasons(), key=lambda reason: -abs(reason.pull))
    answered = [reason for reason in reasons if reason.asked.answer != Answer.CANNOT_TELL]
    if conclusion.expectation >= HIGHEST:
        answered = [reason for reason in answered if not _spare_sign(reason)]
    changes, changed = _turning_point(interpretation, conclusion, lambda reason: reason.pull)
    if changed is None:
        changes, changed = _turning_point(interpretation, conclusion, lambda reason: reason.effect)
    return Explanation(
        conclusion,
        supporting=tuple(reason for reason in answered if reason.effect < -_NO_EFFECT),
        against=tuple(reason for reason in answered if reason.effect > _NO_EFFECT or _closed_gate(reason, name)),
        undecided=tuple(r for r in reasons if r.asked.answer == Answer.CANNOT_TELL and r.other == Answer.YES),
        limits=tuple(
            event
            for event in conclusion.trace
            if isinstance(event, RuledOut)
            or (isinstance(event, Adjusted) and event.name == name and event.reason != Adjustment.RANGE)
        ),
        changes=changes,
        changed=changed,
    )


class _Alternatives:
    """Works out the effect of every other answer to the queries of one conclusion."""

    def __init__(self, interpretation: Interpretation, conclusion: Conclusion) -> None:
        self._memory, self._name = interpretation.memory, conclusion.name
        self._tree = interpretation.rules.functionalities[conclusion.tree]
        self._goals = compiled(interpretation.rules, interpretation.table.sample.state).goals
        self._asked = {asked.query.id: asked for asked in conclusion.asked}
        self._found: list[tuple[Reason, int]] = []
        self._sum = Sum(self._tree, self._memory, self._answer_of)

    def reasons(self) -> list[Reason]:
        """Return a reason for each other answer, but for queries about the sample state."""
        self._walk(self._tree.body if self._asked else (), 1.0)
        # In a tree, a later MULTIPLY scales an effect, and a later SET undoes it.
        scales = [1.0]
        for event in reversed(self._sum.trace):
            own = event.action if isinstance(event, Acted) and event.action.target == self._name else None
            scales.append(scales[-1] * (_slope(own, self._name) if own else 1.0))
        return [Reason(one.asked, one.other, one.effect * scales[-1 - place]) for one, place in self._found]

    def _walk(self, block: Block, share: float) -> None:
        for statement in block:
            if not isinstance(statement, Query):
                self._sum.add((statement,), share)
            elif asked := self._asked.get(statement.id):
                others = {
                    other: self._after(branch, share)
                    for other, branch in ((Answer.YES, statement.then), (Answer.NO, statement.otherwise))
                    if other != asked.answer and not _about_state(statement)
                }
                for branch, part in zip(statement.branches, asked.shares, strict=True):
                    self._walk(branch if part else (), share * part)
                now, place = self._level(self._sum), len(self._sum.trace)
                self._found += [(Reason(asked, other, level - now), place) for other, level in others.items()]

    def _after(self, branch: Block, share: float) -> float:
        trial = Sum(self._tree, self._memory, self._answer_of)
        trial.log_odds, trial.values = self._sum.log_odds, dict(self._sum.values)
        trial.add(branch, share)
        return self._level(trial)

    def _level(self, total: Sum) -> float:
        return total.log_odds if self._tree.graded else total.values[self._name]

    def _answer_of(self, query: Query, values: dict[str, float]) -> Asked | None:
        """Return the answer that was given, or else the one that would be if the query were reached."""
        goal, memory = self._goals.get((FindingFact, query.id)), self._memory
        if query.id in self._asked or goal is None or not isinstance(goal.subject, QuerySite):
            return self._asked.get(query.id)
        return ask(goal.subject, memory, memory.peaks_in(goal.windows), values, memory.value((OverrideFact, query.id)))


def _slope(action: Action, name: str) -> float:
    """Return by how much the action multiplies a change in its target's value."""
    if action.verb == "MULTIPLY":
        return action.number
    source = 1.0 if action.source == name else 0.0
    return action.apply(1.0, source) - action.apply(0.0, 0.0)


def _about_state(query: Query) -> bool:
    return all(isinstance(test, StateTest) for test in tests_of(query.condition))


def _spare_sign(reason: Reason) -> bool:
    """A pattern that would only have added to the value. At the top of the scale, its lack is nothing against it."""
    return reason.asked.answer == Answer.NO and not reason.asked.query.otherwise and reason.effect >= -_NO_EFFECT


def _closed_gate(reason: Reason, name: str) -> bool:
    """A 'no' that kept the tree from asking the queries that could have raised the value."""
    inside = [statement for statement in walk(reason.asked.query.then) if isinstance(statement, Action)]
    raises = any(action.target == name and action.verb in ("SET", "ADD") for action in inside)
    return raises and reason.asked.answer == Answer.NO and abs(reason.effect) <= _NO_EFFECT


def _turning_point(
    interpretation: Interpretation, start: Conclusion, worth: Callable[[Reason], float]
) -> tuple[tuple[Reason, ...], Conclusion | None]:
    """Change the most telling answer, then the next, until the verdict turns."""
    direction = -1 if start.verdict == Verdict.PRESENT else 1
    current = start
    changes: list[Reason] = []
    for _ in range(_MOST_CHANGES):
        changed = {reason.asked.query.id for reason in changes}
        options = [r for r in _Alternatives(interpretation, current).reasons() if r.asked.query.id not in changed]
        if not options:
            break
        changes.append(max(options, key=lambda reason: direction * worth(reason)))
        current = what_if(interpretation, start.name, {reason.asked.query.id: reason.other for reason in changes})
        if current.verdict != start.verdict and direction * (current.expectation - start.expectation) > 0:
            return tuple(changes), current
    return (), None
