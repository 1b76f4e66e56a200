"""Why, and why not: what each query did to a value, and what would change the verdict.

A query's effect is found by running the tree again with the other answer, so it holds for any shape of tree.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from expertir.concise.syntax import HIGHEST, Action, StateTest, tests_of, walk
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
    """What the `other` answer would add to the value, before it is held between 0.01 and 0.99."""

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
    conclusion = interpretation.groups[name]
    reasons = sorted((r for r, _ in _alternatives(interpretation, conclusion, {})), key=lambda r: -abs(r.pull))
    answered = [reason for reason in reasons if reason.asked.answer != Answer.CANNOT_TELL]
    if _raw(conclusion) >= HIGHEST:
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


def _raw(conclusion: Conclusion) -> float:
    steps = (e.after for e in reversed(conclusion.trace) if isinstance(e, Acted) and e.action.target == conclusion.name)
    return next(steps, 0.0)


def _alternatives(
    interpretation: Interpretation, current: Conclusion, changed: Mapping[str, Answer]
) -> list[tuple[Reason, Conclusion]]:
    """Every other answer to every query asked, but for those about the sample state."""
    found = []
    for asked in current.asked:
        if asked.query.id in changed or all(isinstance(test, StateTest) for test in tests_of(asked.query.condition)):
            continue
        for other in (answer for answer in (Answer.YES, Answer.NO) if answer != asked.answer):
            outcome = what_if(interpretation, current.name, {**changed, asked.query.id: other})
            found.append((Reason(asked, other, _raw(outcome) - _raw(current)), outcome))
    return found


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
    """Changes the most telling answer, then the next, until the verdict turns."""
    direction = -1 if start.verdict == Verdict.PRESENT else 1
    current = start
    changes: list[Reason] = []
    for _ in range(_MOST_CHANGES):
        options = _alternatives(interpretation, current, {r.asked.query.id: r.other for r in changes})
        if not options:
            break
        reason, current = max(options, key=lambda option: direction * worth(option[0]))
        changes.append(reason)
        if current.verdict != start.verdict and direction * (current.expectation - start.expectation) > 0:
            return tuple(changes), current
    return (), None
