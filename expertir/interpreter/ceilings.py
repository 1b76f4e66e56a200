"""How high each value could have been, had the queries that cannot tell gone its way.

This is what keeps 'cannot tell' from counting as evidence of absence.
"""

from expertir.concise import syntax
from expertir.concise.rulebase import RuleBase
from expertir.interpreter.evidence import combined
from expertir.interpreter.memory import Memory, finished
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer, Asked, RuledOut


def ceilings(rules: RuleBase, memory: Memory, overrides: Overrides) -> dict[str, float]:
    search = _Search(memory, overrides)
    handed_down: dict[str, float] = {}
    for name, trace in memory.traces.items():
        if name in overrides.values or (trace and isinstance(trace[0], RuledOut)):
            continue
        functionality = rules.functionalities[name]
        doubted = any(type(event) is Asked and event.answer is Answer.CANNOT_TELL for event in trace)
        if doubted or not search.raised.keys().isdisjoint(rules.needs[name]):
            handed_down |= search.highest(functionality.body, {name: 0.0})
        if name in handed_down:
            parent = functionality.parent
            cap = search.raised.get(parent, memory.values[parent]) if parent else 1.0
            if (ceiling := min(finished(handed_down[name]), cap)) > memory.values[name]:
                search.raised[name] = ceiling
    return memory.values | search.raised


class _Search:
    def __init__(self, memory: Memory, overrides: Overrides) -> None:
        self.raised: dict[str, float] = {}
        self._memory = memory
        self._answers = overrides.answers

    def highest(self, block: syntax.Block, own: dict[str, float]) -> dict[str, float]:
        """`own` holds the running values of the tree; where a query cannot tell, the best branch counts."""
        for statement in block:
            if isinstance(statement, syntax.Action):
                source = self._value(statement.source, own, statement.verb != "SUBTRACT") if statement.source else 1.0
                own[statement.target] = statement.apply(own.get(statement.target, 0.0), source)
                continue
            answer = self._answers.get(statement.id) or self._ask(statement.condition, own)
            if answer is not Answer.CANNOT_TELL:
                own = self.highest(statement.then if answer is Answer.YES else statement.otherwise, own)
                continue
            ends = [self.highest(branch, dict(own)) for branch in (statement.then, statement.otherwise)]
            own = {name: max(end.get(name, 0.0) for end in ends) for name in ends[0].keys() | ends[1].keys()}
        return own

    def _value(self, name: str, own: dict[str, float], raised: bool) -> float:
        if name in own:
            return own[name]
        return self.raised[name] if raised and name in self.raised else self._memory.values.get(name, 0.0)

    def _ask(self, condition: syntax.Condition, own: dict[str, float]) -> Answer:
        if isinstance(condition, syntax.Logic):
            return combined(condition.word, [self._ask(part, own) for part in condition.parts])
        if isinstance(condition, syntax.ValueTest):
            compare = syntax.COMPARISONS[condition.comparison]
            low, high = (compare(self._value(condition.name, own, up), condition.value) for up in (False, True))
            return Answer.CANNOT_TELL if low != high else Answer.YES if low else Answer.NO
        return self._memory.evidence.find(condition, {}).answer
