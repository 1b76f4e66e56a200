"""The working memory of one run: the values so far and the trace. experta's rules call these methods."""

import math
from collections.abc import Iterable

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import HIGHEST, LOWEST, Action, Functionality, Query
from expertir.interpreter.evidence import Evidence, unmet_need
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Acted, Adjusted, Adjustment, Answer, Asked, Event, Finding, RuledOut


def finished(value: float) -> float:
    """In hundredths, from 0.01 to 0.99."""
    return min(max(math.floor(value * 100 + 0.500001) / 100, LOWEST), HIGHEST)


class Memory:
    def __init__(self, rules: RuleBase, evidence: Evidence, overrides: Overrides, names: Iterable[str]) -> None:
        self.evidence = evidence
        self.values: dict[str, float] = {}
        self.traces: dict[str, list[Event]] = {}
        self.waiting = iter(names)
        """The functionalities still to run."""
        self._overrides = overrides
        self._floors: dict[str, float] = {}
        for name, value in overrides.values.items():
            self._floors |= {above: max(value, self._floors.get(above, 0)) for above in rules.ancestors(name)}
        self._trace: list[Event] = []
        self._ruled_out = False

    def begin(self, functionality: Functionality) -> bool:
        """Does the formula allow it?"""
        self._trace = self.traces[functionality.name] = []
        need = unmet_need(functionality, self.evidence.table.sample.formula)
        self._ruled_out = need is not None
        if need:
            self._trace.append(RuledOut(need))
        return need is None

    def ask(self, query: Query) -> Answer:
        findings: list[Finding] = []
        found = self.evidence.ask(query.condition, self.values, findings)
        answer = self._overrides.answers.get(query.id, found)
        self._trace.append(Asked(query, answer, found, tuple(findings)))
        return answer

    def act(self, action: Action) -> None:
        before = self.values.get(action.target, 0.0)
        after = action.apply(before, self.values.get(action.source, 0.0) if action.source else 1.0)
        self.values[action.target] = after
        self._trace.append(Acted(action, before, after))

    def finish(self, functionality: Functionality) -> None:
        name = functionality.name
        raw = self.values.get(name, 0.0)
        value = self.values[name] = finished(raw)
        if raw < 0 or raw >= HIGHEST + 0.005:
            self._trace.append(Adjusted(name, raw, value, Adjustment.RANGE))
        if self._ruled_out:
            self._adjust(name, LOWEST, Adjustment.FORMULA)
        if functionality.parent and self.values[name] > self.values[functionality.parent]:
            self._adjust(name, self.values[functionality.parent], Adjustment.PARENT)
        if name in self._overrides.values:
            self._trace.append(Adjusted(name, self.values[name], self._overrides.values[name], Adjustment.USER))
            self.values[name] = self._overrides.values[name]
        if self._floors.get(name, 0) > self.values[name]:
            self._adjust(name, self._floors[name], Adjustment.USER_SUBGROUP)

    def _adjust(self, name: str, value: float, reason: Adjustment) -> None:
        if value != self.values[name]:
            self._trace.append(Adjusted(name, self.values[name], value, reason))
            self.values[name] = value
