"""Walks through MIXIR's queries one at a time, so that the user may overrule each (the user override option)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.mixir.scores import Score, Scores
from expertir.mixir.scoring import run_mixir
from expertir.mixir.trace import BandAsked, Trace

_VISIBLE_MOVE = 0.005


@dataclass(frozen=True, eq=False)
class Step:
    """A place in the walk through the compounds `names`. Every change gives a new step, worked out again in full."""

    scores: Scores
    names: Sequence[str]
    passed: frozenset[str] = frozenset()
    earlier: "Step | None" = None

    @property
    def pause(self) -> tuple[Trace, BandAsked] | None:
        """The first query that has not been passed, and the trace that holds it."""
        traces = (self.scores.trace(self.scores.named(name).number) for name in self.names)
        return next(((trace, asked) for trace in traces for asked in trace.asked if asked.id not in self.passed), None)

    def agree(self, *queries: str) -> "Step":
        return replace(self, passed=self.passed | set(queries), earlier=self)

    def overrule(self, query: str, answer: Answer) -> "Step":
        overrides = self.scores.overrides
        return self._with(replace(overrides, answers={**overrides.answers, query: answer}), query)

    def set_score(self, name: str, score: float) -> "Step":
        overrides = self.scores.overrides
        return self._with(replace(overrides, values={**overrides.values, name: score}))

    def _with(self, overrides: Overrides, *passing: str) -> "Step":
        scores = run_mixir(self.scores.table, self.scores.catalog, self.scores.strategy, overrides)
        return replace(self.agree(*passing), scores=scores)


def moves(before: Scores, after: Scores) -> list[tuple[Score, Score]]:
    """Return the compounds whose scores differ, as they were and as they are; the largest move first."""
    change = abs(after.final - before.final)
    return [(before.of(n), after.of(n)) for n in (-change).argsort(kind="stable") if change[n] >= _VISIBLE_MOVE]
