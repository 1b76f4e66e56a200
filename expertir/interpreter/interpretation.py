"""Interprets a peak table: the entry point of the rule engine, and its result."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality, ValueTest
from expertir.interpreter.ceilings import ceilings
from expertir.interpreter.compiler import compiled
from expertir.interpreter.engine import Engine
from expertir.interpreter.evidence import Evidence
from expertir.interpreter.memory import Memory
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.records import RuleRecord, Verdict, record_of
from expertir.interpreter.trace import Acted, Adjusted, Adjustment, Answer, Asked, Event
from expertir.spectra.matrix import sample_notes
from expertir.spectra.peaks import PeakTable

_SETTLED = RuleRecord()  # what the user decided does not depend on how well the rule does


@dataclass(frozen=True, slots=True)
class Conclusion:
    """What the rules make of one functionality."""

    functionality: Functionality
    expectation: float
    ceiling: float
    """What the expectation value might have been if every query could have been answered."""
    verdict: Verdict
    record: RuleRecord
    rests_on_override: bool
    trace: tuple[Event, ...]
    """For a subfunctionality with no tree of its own, it starts with its parent's."""

    @property
    def name(self) -> str:
        return self.functionality.name

    @property
    def tree(self) -> str:
        """The functionality whose tree sets this value."""
        return self.name if self.functionality.body else self.functionality.parent or self.name

    @property
    def asked(self) -> list[Asked]:
        return [event for event in self.trace if isinstance(event, Asked)]


@dataclass(frozen=True, eq=False)
class Interpretation:
    table: PeakTable
    rules: RuleBase
    overrides: Overrides
    groups: Mapping[str, Conclusion]
    """By name, in the order in which they ran."""

    @property
    def ranked(self) -> list[Conclusion]:
        return sorted(self.groups.values(), key=lambda group: (-group.expectation, group.name))

    @property
    def notes(self) -> tuple[str, ...]:
        return (*self.table.notes, *sample_notes(self.table))


def run_rules(
    table: PeakTable,
    rules: RuleBase,
    overrides: Overrides | None = None,
    *,
    only: Iterable[str] | None = None,
    engine: type[Engine] = Engine,
) -> Interpretation:
    """Runs every functionality, or `only` those named and what they depend on."""
    overrides = overrides or Overrides()
    names = rules.functionalities if only is None else rules.needed_for(only)
    memory = Memory(rules, Evidence(table, rules), overrides, names)
    engine(compiled(rules), memory).run_all()
    return Interpretation(table, rules, overrides, _conclusions(rules, memory, overrides, {}))


def what_if(interpretation: Interpretation, name: str, answers: Mapping[str, Answer]) -> Conclusion:
    """One functionality worked out again with some of its own queries overruled."""
    rules, names = interpretation.rules, dict.fromkeys([interpretation.groups[name].tree, name])
    overrides = Overrides({**interpretation.overrides.answers, **answers}, interpretation.overrides.values)
    memory = Memory(rules, Evidence(interpretation.table, rules), overrides, names)
    memory.values |= {o: group.expectation for o, group in interpretation.groups.items() if group.tree not in names}
    Engine(compiled(rules), memory).run_all()
    return _conclusions(rules, memory, overrides, interpretation.groups)[name]


def _conclusions(
    rules: RuleBase, memory: Memory, overrides: Overrides, earlier: Mapping[str, Conclusion]
) -> dict[str, Conclusion]:
    highest = ceilings(rules, memory, overrides)
    touched = _resting_on_overrides(rules, memory) if overrides else set()
    decided = {*overrides.values, *(above for name in overrides.values for above in rules.ancestors(name))}
    groups = dict(earlier)
    for name, trace in memory.traces.items():
        functionality, value = rules.functionalities[name], memory.values[name]
        record = record_of(name, rules, memory.evidence.table.sample.state)
        settled = name in overrides.values or (name in decided and value >= _SETTLED.present_from)
        verdict = (_SETTLED if settled else record).verdict(value, highest[name])
        if functionality.parent and groups[functionality.parent].verdict == Verdict.ABSENT:
            verdict = Verdict.ABSENT
        inherited = () if functionality.body or not functionality.parent else groups[functionality.parent].trace
        groups[name] = Conclusion(
            functionality, value, highest[name], verdict, record, name in touched, (*inherited, *trace)
        )
    return groups


def _resting_on_overrides(rules: RuleBase, memory: Memory) -> set[str]:
    """Those overruled, and those that read a value which was."""
    touched: set[str] = set()
    for name, trace in memory.traces.items():
        functionality = rules.functionalities[name]
        inherits = not functionality.body and functionality.parent in touched
        if inherits or any(_overridden(event, touched) for event in trace):
            touched.add(name)
    return touched


def _overridden(event: Event, touched: set[str]) -> bool:
    if isinstance(event, Asked):
        tests = (finding.test for finding in event.findings)
        return event.overruled or any(isinstance(test, ValueTest) and test.name in touched for test in tests)
    if isinstance(event, Acted):
        return event.action.source in touched
    return isinstance(event, Adjusted) and event.reason in (Adjustment.USER, Adjustment.USER_SUBGROUP)
