"""The experta engine: it derives findings, beliefs and assignments, and retracts what a changed fact had supported."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from expertir.concise import syntax
from expertir.concise.rulebase import RuleBase
from expertir.interpreter.engine.assignment import CLAIMS_FROM, PRECEDENCE, claims_by_peak, lost_share
from expertir.interpreter.engine.compiler import Goal, Production, compiled
from expertir.interpreter.engine.evidence import Evidence, SeenPeak, unmet_need
from expertir.interpreter.engine.experta_api import DepthStrategy, InitialFact, KnowledgeEngine, ReteMatcher, Rule
from expertir.interpreter.engine.facts import (
    SAMPLE,
    SETTLEMENT,
    AssignmentFact,
    BeliefFact,
    ExclusionFact,
    FindingFact,
    FloorFact,
    Key,
    KeyedFactList,
    OverrideFact,
    PeakFact,
    SampleFact,
    SettlementFact,
    WorkingFact,
)
from expertir.interpreter.engine.matcher import IndexedMatcher, SalienceStrategy
from expertir.interpreter.engine.memory import Memory
from expertir.interpreter.engine.queries import QuerySite, ask
from expertir.interpreter.engine.tally import Sum, Tally, is_open, tally
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Asked
from expertir.spectra.peaks import PeakTable

Facts = dict[Key, WorkingFact]

_NO_VALUES: dict[str, float] = {}


@dataclass(frozen=True)
class Firing:
    """One rule's firing: the facts that it cited, and those that it declared."""

    number: int
    rule: str
    goal: Goal
    in_review: bool
    cited: tuple[WorkingFact, ...]
    declared: tuple[WorkingFact, ...]


class Engine(KnowledgeEngine):
    """One run of the rules on one peak table."""

    __matcher__: Any = IndexedMatcher
    __strategy__: Any = SalienceStrategy

    def __init__(self, rules: RuleBase, table: PeakTable) -> None:
        self.program = compiled(rules, table.sample.state)
        self.memory = Memory(rules, {})
        self.before_review: Facts = {}
        """The facts as they were when peaks were assigned. A run with overrides starts from these."""
        self.firings: list[Firing] = []
        self._evidence = Evidence(table)
        self._withdrawn: dict[Key, Any] = {}
        self._revising = False
        super().__init__()

    def get_rules(self) -> list[Rule]:
        return [production.rule for goal in self.program.goals.values() for production in goal.productions]

    def interpret(self, overrides: Overrides, earlier: Facts | None = None) -> None:
        """Run to the end. `earlier` is `before_review` of a run with no overrides, on this table or another.

        Then only what rests on an override, or on a peak that has come or gone, is derived again.
        """
        self.facts = KeyedFactList()
        initial = InitialFact()
        initial.key = None
        self.facts.declare(initial)
        self.running = True  # so that the agenda is brought up to date once, when all facts are there
        if earlier and _same_view(earlier[SAMPLE].value, self._evidence):
            self._resume(earlier)
        else:
            self._start()
        for fact in _override_facts(overrides, self.memory.rules):
            self._declare(fact)
        self.run()
        self.matcher = None  # it points back here, and the cycle would keep every finished run in memory

    def derive(self, production: Production) -> tuple[WorkingFact, ...]:
        """Fire one rule: work out its goal's fact from the working memory, declare it, and return it."""
        goal, memory = production.goal, self.memory
        subject = goal.subject
        fact: WorkingFact
        if isinstance(subject, QuerySite):
            own = self._running_values(subject) if goal.reads_tree else _NO_VALUES
            peaks = () if production.peaks is False or not goal.windows else memory.peaks_in(goal.windows)
            answer = memory.value(production.override) if production.override else None
            fact = FindingFact.under(goal.key, ask(subject, memory, peaks, own, answer))
        elif subject:
            belief = tally(subject, memory)
            fact = BeliefFact.of(subject.name, belief, open=is_open(belief))
        else:
            beliefs = {name: fact.value for (kind, name), fact in memory.held.items() if kind is BeliefFact}
            declared = self._assignments(beliefs)
            for fact in declared:
                self._declare(fact)
            self._reopen_lost_claims(beliefs)
            return declared
        self._declare(fact)
        return (fact,)

    def _start(self) -> None:
        evidence = self._evidence
        self._declare(SampleFact.of(SAMPLE[1], evidence))
        self._declare_peaks(evidence.peaks)
        formula = evidence.table.sample.formula
        for functionality in self.memory.rules.functionalities.values() if formula else ():
            if need := unmet_need(functionality, formula):
                self._declare(ExclusionFact.of(functionality.name, need))

    def _declare_peaks(self, peaks: Iterable[SeenPeak]) -> None:
        for seen in peaks:
            self._declare(PeakFact.of(f"peak {self.facts.last_index}", seen, position=seen.position))

    def _resume(self, earlier: Facts) -> None:
        """Take over the facts of an earlier run, and withdraw the findings that a changed peak could alter."""
        before: Evidence = earlier[SAMPLE].value
        now = {id(seen.peak): seen for seen in self._evidence.peaks}
        known = {id(seen.peak) for seen in before.peaks}
        lost = known - now.keys()
        gone = [key for key in earlier if key[0] is PeakFact and id(earlier[key].value.peak) in lost] if lost else []
        new = [seen for identity, seen in now.items() if identity not in known]
        moved = [*(earlier[key]["position"] for key in gone), *(seen.position for seen in new)]
        stale = {goal.key for goal in self.program.goals.values() if _bears_on(moved, goal)} if moved else set()
        self._withdrawn = {key: earlier[key].value for key in stale if key in earlier}
        held = self.memory.held
        held |= earlier
        for key in (SAMPLE, *gone, *stale):
            held.pop(key, None)
        self.facts.take_over(held.values())
        self._declare(SampleFact.of(SAMPLE[1], self._evidence))
        self._declare_peaks(new)
        # Rete must have met a fact before it is told of its retraction.
        self.strategy.update_agenda(self.agenda, *self.get_activations())
        self._revising = True

    def _declare(self, fact: WorkingFact) -> None:
        key = fact.key
        self.memory.held[key] = fact
        self.facts.declare(fact)
        if self._revising and self._withdrawn.pop(key, None) != fact.value:
            self._changed(key)

    def _withdraw(self, key: Key) -> None:
        """Retract a derived fact, which activates its rule again. What rests on it stays until it proves changed."""
        if (fact := self.memory.held.pop(key, None)) is not None:
            self._withdrawn[key] = fact.value
            self.retract(fact)

    def _changed(self, key: Key) -> None:
        """Withdraw what rests on this fact, and remove for good what lies in a branch that it has closed."""
        for goal in self.program.readers.get(key, ()):
            self._withdraw(goal.key)
        fact = self.memory.held.get(key)
        for goal in self.program.gated.get(key, ()):
            if fact is None or (goal.gate[1] and not fact[goal.gate[1]]):
                self._withdraw(goal.key)
                if self._withdrawn.pop(goal.key, None) is not None:
                    self._changed(goal.key)

    def _running_values(self, site: QuerySite) -> dict[str, float]:
        """Return the tree's values as they stand when it comes to this query."""
        found: dict[str, float] = {}

        def answer_of(query: syntax.Query, values: dict[str, float]) -> Asked | None:
            if query is site.query:
                found.update(values)
            return None if found else self.memory.asked(query.id)

        Sum(site.functionality, self.memory, answer_of).add(site.functionality.body)
        return found

    def _assignments(self, beliefs: dict[str, Tally]) -> tuple[WorkingFact, ...]:
        self.before_review = dict(self.memory.held)
        self._revising = True
        claims = claims_by_peak((belief.expectation, belief.claims) for belief in beliefs.values())
        values = {name: belief.expectation for name, belief in beliefs.items()}
        assignments = (AssignmentFact.of(position, claims[position]) for position in sorted(claims))
        return (*assignments, SettlementFact.of(SETTLEMENT[1], values))

    def _reopen_lost_claims(self, beliefs: dict[str, Tally]) -> None:
        """Withdraw each finding whose peak a rival has taken, so that its query is asked once more."""
        for name, belief in beliefs.items():
            functionality = self.memory.rules.functionalities[name]
            if belief.expectation >= CLAIMS_FROM and functionality.graded:
                for asked in belief.trace:
                    if type(asked) is Asked and asked.query.assigns and self._contested(asked, functionality, belief):
                        self._withdraw((FindingFact, asked.query.id))

    def _contested(self, asked: Asked, functionality: syntax.Functionality, belief: Tally) -> bool:
        rules = self.memory.rules
        for finding in asked.findings:
            test = finding.test
            if isinstance(test, syntax.PeakTest) and test.claims and finding.peaks:
                band, found = (
                    rules.band_of(test.window, functionality),
                    rules.range_of(test.window, self._evidence.state),
                )
                merit = belief.expectation * finding.degree * PRECEDENCE[found.strength] if found else 0.0
                claims = (self.memory.claims_to(peak.position) for peak in finding.peaks)
                if any(lost_share(functionality.name, band, merit, held, rules)[0] for held in claims):
                    return True
        return False


class WatchingEngine(Engine):
    """An engine that keeps its `firings`."""

    def derive(self, production: Production) -> tuple[WorkingFact, ...]:
        cited, in_review = self._cited(production), SETTLEMENT in self.memory.held
        declared = super().derive(production)
        self.firings.append(Firing(len(self.firings) + 1, production.name, production.goal, in_review, cited, declared))
        return declared

    def _cited(self, production: Production) -> tuple[WorkingFact, ...]:
        goal, held = production.goal, self.memory.held
        if goal.subject is None:
            return tuple(fact for fact in held.values() if type(fact) is BeliefFact and _claims_peaks(fact.value))
        keys = dict.fromkeys((*(key for key, _ in production.needs), *goal.rests_on))
        near = self.memory.peaks_in(goal.windows)
        peaks = [fact for fact in held.values() if type(fact) is PeakFact and fact.value in near]
        named = [held[key].value.peak for key in keys if key[0] is FindingFact and key in held]
        if isinstance(goal.subject, QuerySite):
            positions = [*(fact["position"] for fact in peaks), *(peak.position for peak in named if peak)]
            keys |= dict.fromkeys((AssignmentFact, position) for position in positions)
        return (*(held[key] for key in keys if key in held), *peaks)


class StockEngine(WatchingEngine):
    """The same rules on experta's own matcher and strategy: the reference for tests and benchmarks."""

    __matcher__ = ReteMatcher
    __strategy__ = DepthStrategy


def _bears_on(positions: list[float], goal: Goal) -> bool:
    """Whether peaks at these positions could alter the goal's finding. Any peak's wings add to an ABSORPTION."""
    if not isinstance(goal.subject, QuerySite):
        return False
    tests = (test for test in syntax.tests_of(goal.subject.query.condition) if isinstance(test, syntax.StrengthTest))
    if any(side and side.mean for test in tests for side in (test.left, test.right)):
        return True
    return any(low <= position <= high for low, high in goal.windows for position in positions)


def _claims_peaks(belief: Tally) -> bool:
    return belief.expectation >= CLAIMS_FROM and bool(belief.claims)


def _same_view(one: Evidence, other: Evidence) -> bool:
    """Whether two tables differ in their peaks at most, and not in what of the spectrum can be seen."""
    return (one.table.sample, one.hidden, one.listed_from) == (other.table.sample, other.hidden, other.listed_from)


def _override_facts(overrides: Overrides, rules: RuleBase) -> Iterator[WorkingFact]:
    floors: dict[str, float] = {}
    for name, value in overrides.values.items():
        floors |= {above: max(value, floors.get(above, 0)) for above in rules.ancestors(name)}
    yield from (OverrideFact.of(name, value) for name, value in (*overrides.answers.items(), *overrides.values.items()))
    yield from (FloorFact.of(name, value) for name, value in floors.items())
