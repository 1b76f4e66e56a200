"""An indexed matcher and a conflict strategy for experta. Its Rete matcher would test each fact against every rule."""

from bisect import bisect_left, insort
from operator import attrgetter
from typing import Any

from expertir.interpreter.engine.compiler import Goal, Program
from expertir.interpreter.engine.experta_api import Activation, Matcher, Strategy
from expertir.interpreter.engine.facts import Key
from expertir.interpreter.engine.memory import Memory

_SALIENCE = attrgetter("key")
_NO_CHANGE: tuple[list[Activation], list[Activation]] = [], []


class IndexedMatcher(Matcher):
    """Looks up the rules that have a pattern for a fact, and tests only those against the working memory."""

    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._program: Program = engine.program
        self._memory: Memory = engine.memory
        self._active: dict[Key, Activation] = {}

    def changes(self, adding: Any = (), deleting: Any = ()) -> tuple[list[Activation], list[Activation]]:
        program, active = self._program, self._active
        touched: list[Goal] = []
        for fact in adding:
            key = fact.key
            active.pop(key, None)  # a derived fact comes only from its own rule, which has left the agenda
            for flag, goals in program.opened.get(key, ()):
                if flag is None or fact[flag]:
                    touched += goals
            if key in program.watchers:
                touched += program.watchers[key]
        for fact in deleting:
            key = fact.key
            touched += (*program.gated.get(key, ()), *program.watchers.get(key, ()))
            touched += [program.goals[key]] if key in program.goals else []
        if not touched:
            return _NO_CHANGE
        added, removed = [], []
        held = self._memory.held
        for goal in touched:
            now, before = None if goal.key in held else self._matching(goal), active.get(goal.key)
            if now is not before:
                if before:
                    removed.append(active.pop(goal.key))
                if now:
                    active[goal.key] = now
                    added.append(now)
        return added, removed

    def reset(self) -> None:
        self._active = {}

    def _matching(self, goal: Goal) -> Activation | None:
        """Return the activation of the one of the goal's rules whose conditions hold, if any."""
        held = self._memory.held
        has_peaks = self._memory.has_peak_in(goal.windows) if goal.windows else None
        for production in goal.productions:
            if production.peaks is has_peaks or production.peaks is None:
                for key, flag in production.needs:
                    if key not in held or (flag and not held[key][flag]):
                        break
                else:
                    for key in production.lacks:
                        if key in held:
                            break
                    else:
                        return production.activation
        return None


class SalienceStrategy(Strategy):
    """Orders the agenda by salience alone. No two goals have the same, so experta's tie-breaks are not needed."""

    def update_agenda(self, agenda: Any, added: list[Activation], removed: list[Activation]) -> None:
        waiting = agenda.activations
        for activation in removed:
            place = bisect_left(waiting, activation.key, key=_SALIENCE)
            if place < len(waiting) and waiting[place] is activation:
                del waiting[place]
        for activation in added:
            insort(waiting, activation, key=_SALIENCE)

    _update_agenda = update_agenda  # experta's own wraps this in a log
