"""An indexed matcher and a conflict strategy for experta. Its Rete matcher would test each fact against every rule."""

from bisect import bisect_left, insort
from operator import attrgetter
from typing import Any

from expertir.interpreter.compiler import Goal, Production
from expertir.interpreter.experta_api import Activation, Matcher, Strategy
from expertir.interpreter.facts import WorkingFact

_SALIENCE = attrgetter("key")


class IndexedMatcher(Matcher):
    """Looks up the rules that have a pattern for a fact, and tests only those against the working memory."""

    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._active: dict[Goal, tuple[Production, Activation]] = {}

    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Activation], list[Activation]]:
        watchers, held, active = self.engine.program.watchers, self.engine.memory.held, self._active
        added, removed = [], []
        for fact in (*(adding or ()), *(deleting or ())):
            for goal in watchers.get((type(fact), fact.get("name")), ()):
                production = None if goal.key in held else self._matching(goal, held)
                before = active.get(goal)
                if before and before[0] is not production:
                    removed.append(active.pop(goal)[1])
                if production and goal not in active:
                    activation = Activation(production.rule, [held[key] for key, _ in production.needs])
                    active[goal] = production, activation
                    added.append(activation)
        return added, removed

    def reset(self) -> None:
        self._active = {}

    def _matching(self, goal: Goal, held: dict[Any, WorkingFact]) -> Production | None:
        """Return the one of the goal's rules whose conditions hold, if any."""
        has_peaks = None
        for production in goal.productions:
            for key, flag in production.needs:
                if key not in held or (flag and not held[key][flag]):
                    break
            else:
                if not held.keys().isdisjoint(production.lacks):
                    continue
                if production.peaks is not None and has_peaks is None:
                    has_peaks = bool(self.engine.memory.peak_facts(goal.windows))
                if production.peaks in (None, has_peaks):
                    return production
        return None


class SalienceStrategy(Strategy):
    """Orders the agenda by salience alone. No two goals have the same, so experta's tie-breaks are not needed."""

    def _update_agenda(self, agenda: Any, added: list[Activation], removed: list[Activation]) -> None:
        waiting = agenda.activations
        for activation in removed:
            place = bisect_left(waiting, activation.rule.salience, key=_SALIENCE)
            if place < len(waiting) and waiting[place].rule is activation.rule:
                del waiting[place]
        for activation in added:
            activation.key = activation.rule.salience
            insort(waiting, activation, key=_SALIENCE)
