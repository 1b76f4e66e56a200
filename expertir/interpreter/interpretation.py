"""Interprets a peak table: the entry point of the rule engine, and its result."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality
from expertir.display import Displayable
from expertir.interpreter.band_table import AssignedBand, band_table
from expertir.interpreter.engine.assignment import Claim
from expertir.interpreter.engine.facts import ExclusionFact
from expertir.interpreter.engine.inference import Engine, Facts, Firing, WatchingEngine
from expertir.interpreter.engine.memory import Memory
from expertir.interpreter.engine.tally import Tally, tally
from expertir.interpreter.ledger import LedgerLine
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.records import RuleRecord, Verdict, record_of
from expertir.interpreter.rule_ledger import rule_ledger
from expertir.interpreter.trace import Adjusted, Adjustment, Answer, Asked, Event
from expertir.spectra.matrix import sample_notes
from expertir.spectra.peaks import PeakTable
from expertir.spectra.sample import State

_SETTLED = RuleRecord()  # what the user decided does not depend on how well the rule does
_BY_USER = (Adjustment.USER, Adjustment.USER_SUBGROUP)


class Conclusion(NamedTuple):
    """What the rules make of one functionality."""

    functionality: Functionality
    expectation: float
    log_odds: float
    """The sum of its ledger, before the expectation value is held between 0.01 and 0.99."""
    ceiling: float
    """What the expectation value might have been if every query could have been answered."""
    verdict: Verdict
    record: RuleRecord
    rests_on_override: bool
    trace: tuple[Event, ...]
    """For a subfunctionality with no tree of its own, it starts with its parent's."""
    claims: tuple[Claim, ...]

    def __repr__(self) -> str:
        return f"<{self.name} {self.verdict} {self.expectation:.2f}>"

    @property
    def name(self) -> str:
        return self.functionality.name

    @property
    def probability(self) -> float:
        """The expectation value, under the name that an assessment's groups use."""
        return self.expectation

    @property
    def tree(self) -> str:
        """The functionality whose tree sets this value."""
        return self.name if self.functionality.body else self.functionality.parent or self.name

    @property
    def asked(self) -> list[Asked]:
        return [event for event in self.trace if isinstance(event, Asked)]

    @property
    def ledger(self) -> tuple[LedgerLine, ...]:
        return _ledger(_Same(self))


class _Same:
    """One very conclusion as the key of a cache: comparing two would take longer than writing a ledger."""

    def __init__(self, conclusion: Conclusion) -> None:
        self.conclusion = conclusion

    def __hash__(self) -> int:
        return id(self.conclusion)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.conclusion is self.conclusion


@lru_cache(maxsize=128)
def _ledger(key: _Same) -> tuple[LedgerLine, ...]:
    return rule_ledger(key.conclusion.functionality, key.conclusion.trace, key.conclusion.claims)


@dataclass(frozen=True, eq=False)
class Interpretation(Displayable):
    table: PeakTable
    rules: RuleBase
    overrides: Overrides
    conclusions: Mapping[str, Conclusion]
    """Groups and materials by name, in the order in which they ran."""
    memory: Memory = field(repr=False)
    before_review: Facts = field(repr=False)
    firings: tuple[Firing, ...] = field(default=(), repr=False)
    remarks: tuple[str, ...] = ()
    """What a consultation has to say about the user's changes."""

    @cached_property
    def groups(self) -> Mapping[str, Conclusion]:
        return {name: one for name, one in self.conclusions.items() if not one.functionality.material}

    @cached_property
    def materials(self) -> Mapping[str, Conclusion]:
        return {name: one for name, one in self.conclusions.items() if one.functionality.material}

    @property
    def ranked(self) -> list[Conclusion]:
        return sorted(self.groups.values(), key=lambda group: (-group.expectation, group.name))

    @property
    def notes(self) -> tuple[str, ...]:
        return (*self.remarks, *self.table.notes, *sample_notes(self.table))

    @cached_property
    def bands(self) -> tuple[AssignedBand, ...]:
        """The band table by the rules alone: one entry for each peak, by falling wavenumber."""
        return self.bands_given({name: one.expectation for name, one in self.conclusions.items()})

    def bands_given(self, beliefs: Mapping[str, float], smiles: str | None = None) -> tuple[AssignedBand, ...]:
        """Return the band table under these probabilities by name; with a structure, no label is impossible for it."""
        claims = [claim for one in self.conclusions.values() for claim in one.claims]
        return band_table(self.memory.evidence, self.rules, claims, beliefs, smiles)


def run_rules(
    table: PeakTable,
    rules: RuleBase,
    overrides: Overrides | None = None,
    *,
    since: Interpretation | None = None,
    watch: bool = False,
    engine: type[Engine] | None = None,
) -> Interpretation:
    """Return what the rules make of a peak table.

    `since` is a run of the same rules without overrides, whose facts are kept where nothing has changed.
    With `watch`, the result holds every firing.
    """
    overrides = overrides or Overrides()
    run = (engine or (WatchingEngine if watch else Engine))(rules, table)
    since = since if since and since.rules is rules and not since.overrides else None
    run.interpret(overrides, since.before_review if since else None)
    conclusions = _conclusions(run.memory, overrides, since.conclusions if since and since.table is table else {})
    return Interpretation(table, rules, overrides, conclusions, run.memory, run.before_review, tuple(run.firings))


def what_if(interpretation: Interpretation, name: str, answers: Mapping[str, Answer]) -> Conclusion:
    """Return one functionality's conclusion with these further queries overruled."""
    overrides = Overrides({**interpretation.overrides.answers, **answers}, interpretation.overrides.values)
    return run_rules(interpretation.table, interpretation.rules, overrides, since=interpretation).conclusions[name]


def _conclusions(memory: Memory, overrides: Overrides, earlier: Mapping[str, Conclusion]) -> dict[str, Conclusion]:
    """Return each functionality's conclusion. One that nothing has changed is the very one in `earlier`."""
    rules, state = memory.rules, memory.evidence.state
    lifted = {above for name in overrides.values for above in rules.ancestors(name)}
    special = {*overrides.values, *lifted, *(name for kind, name in memory.held if kind is ExclusionFact)}
    unasked, records = _unasked(rules), _records(rules, state)
    found: dict[str, Conclusion] = {}
    for name, functionality in rules.functionalities.items():
        belief = memory.belief(name)
        if belief is None:
            belief = tally(functionality, memory) if name in special else unasked[name]
        parent = found.get(functionality.parent or "")
        value, trace, record = belief.expectation, belief.trace, records[name]
        ceiling = max(min(belief.ceiling, parent.ceiling), value) if parent else belief.ceiling
        if (kept := earlier.get(name)) and functionality.body and name not in special:
            same_parent = parent is None or parent.verdict == earlier[parent.name].verdict
            if same_parent and (kept.ceiling, kept.trace) == (ceiling, trace):
                found[name] = kept
                continue
        settled = name in overrides.values or (name in lifted and value >= _SETTLED.present_from)
        verdict = (_SETTLED if settled else record).verdict(value, ceiling)
        if parent and parent.verdict == Verdict.ABSENT:
            verdict = Verdict.ABSENT
        if parent and not functionality.body:
            trace = (*parent.trace, *trace)
        touched = bool(overrides) and any(map(_by_user, trace))
        found[name] = Conclusion(
            functionality, value, belief.log_odds, ceiling, verdict, record, touched, trace, belief.claims
        )
    return found


@lru_cache(maxsize=8)
def _unasked(rules: RuleBase) -> dict[str, Tally]:
    """Return the belief that each subgroup has when its parent is too unlikely for it to be asked about."""
    return {
        name: tally(one, Memory(rules, {})) for name, one in rules.functionalities.items() if one.graded and one.parent
    }


@lru_cache(maxsize=16)
def _records(rules: RuleBase, state: State) -> dict[str, RuleRecord]:
    return {name: record_of(name, rules, state) for name in rules.functionalities}


def _by_user(event: Event) -> bool:
    return event.overruled if isinstance(event, Asked) else isinstance(event, Adjusted) and event.reason in _BY_USER
