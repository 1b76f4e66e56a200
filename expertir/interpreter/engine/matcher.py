"""An indexed matcher and a conflict strategy for experta. Its Rete matcher would test each fact against every rule."""

from bisect import bisect_left, insort
from operator import attrgetter
from typing import Any

from expertir.interpreter.engine.compiler import Goal, Production
from expertir.interpreter.engine.experta_api import Activation, Matcher, Strategy
from expertir.interpreter.engine.facts import FindingFact, WorkingFact

_SALIENCE = attrgetter("key")


class IndexedMatcher(Matcher):
    """Looks up the rules that have a pattern for a fact, and tests only those against the working memory."""

    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._active: dict[Goal, tuple[Production, Activation]] = {}

    def changes(self, adding: Any = (), deleting: Any = ()) -> tuple[list[Activation], list[Activation]]:
        watchers, held, active = self.engine.program.watchers, self.engine.memory.held, self._active
        added, removed = [], []
        for fact in (*adding, *deleting) if deleting else adding:
            for goal in watchers.get((type(fact), fact.get("name")), ()):
                production = None if goal.key in held else self._matching(goal, held)
                if goal in active:
                    if active[goal][0] is production:
                        continue
                    removed.append(active.pop(goal)[1])
                if production:
                    activation = Activation(production.rule, [held[key] for key, _ in production.needs])
                    active[goal] = production, activation
                    added.append(activation)
        return added, removed

    def reset(self) -> None:
        self._active = {}

    def _matching(self, goal: Goal, held: dict[Any, WorkingFact]) -> Production | None:
        """Return the one of the goal's rules whose conditions hold, if any."""
        key, flag = goal.gate
        if (key not in held or (flag and not held[key][flag])) and goal.key[0] is FindingFact:
            return None  # all its rules need the gate
        has_peaks = None
        for production in goal.productions:
            for key, flag in production.needs:
                if key not in held or (flag and not held[key][flag]):
                    break
            else:
                if production.peaks is not None and has_peaks is None:
                    has_peaks = bool(self.engine.memory.peaks_in(goal.windows))
                if production.peaks in (None, has_peaks) and held.keys().isdisjoint(production.lacks):
                    return production
        return None


class SalienceStrategy(Strategy):
    """Orders the agenda by salience alone. No two goals have the same, so experta's tie-breaks are not needed."""

    def update_agenda(self, agenda: Any, added: list[Activation], removed: list[Activation]) -> None:
        waiting = agenda.activations
        for activation in removed:
            place = bisect_left(waiting, activation.rule.salience, key=_SALIENCE)
            if place < len(waiting) and waiting[place].rule is activation.rule:
                del waiting[place]
        for activation in added:
            activation.key = activation.rule.salience
            insort(waiting, activation, key=_SALIENCE)

    _update_agenda = update_agenda  # experta's own wraps this in a log
