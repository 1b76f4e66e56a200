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
    """One run of the rules on one peak table. With `watch`, it keeps its `firings`."""

    __matcher__: Any = IndexedMatcher
    __strategy__: Any = SalienceStrategy

    def __init__(self, rules: RuleBase, table: PeakTable, watch: bool = False) -> None:
        self.program = compiled(rules, table.sample.state)
        self.memory = Memory(rules, {})
        self.before_review: Facts = {}
        """The facts as they were when peaks were assigned. A run with overrides starts from these."""
        self.firings: list[Firing] = []
        self._evidence, self._watch = Evidence(table, rules), watch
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
        self.facts.declare(InitialFact())
        self.running = True  # so that the agenda is brought up to date once, when all facts are there
        if earlier and _same_view(earlier[SAMPLE].value, self._evidence):
            self._resume(earlier)
        else:
            self._start()
        for fact in _override_facts(overrides, self.memory.rules):
            self._declare(fact)
        self.run()
        self.matcher = None  # it points back here, and the cycle would keep every finished run in memory

    def derive(self, production: Production) -> None:
        """Fire one rule: work out its goal's fact from the working memory, and declare it."""
        goal, memory = production.goal, self.memory
        subject = goal.subject
        cited = self._cited(production) if self._watch else ()
        in_review = SETTLEMENT in memory.held
        declared: tuple[WorkingFact, ...]
        if isinstance(subject, QuerySite):
            own = self._running_values(subject) if goal.reads_tree else {}
            peaks = [] if production.peaks is False else memory.peaks_in(goal.windows)
            asked = ask(subject, memory, peaks, own, memory.value((OverrideFact, subject.query.id)))
            degree, possible = asked.degree, asked.possible
            declared = (FindingFact.of(goal.key[1], asked, yes=degree > 0, unsure=possible > degree, no=possible < 1),)
        elif subject:
            belief = tally(subject, memory)
            declared = (BeliefFact.of(subject.name, belief, open=is_open(belief)),)
        else:
            declared = self._assignments()
        for fact in declared:
            self._declare(fact)
        if subject is None:
            self._reopen_lost_claims()
        if self._watch:
            self.firings.append(Firing(len(self.firings) + 1, production.name, goal, in_review, cited, declared))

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
        gone = {key for key, fact in earlier.items() if key[0] is PeakFact and id(fact.value.peak) not in now}
        new = [seen for identity, seen in now.items() if identity not in known]
        moved = [*(earlier[key]["position"] for key in gone), *(seen.position for seen in new)]
        stale = {goal.key for goal in self.program.goals.values() if _bears_on(moved, goal)} if moved else set()
        self._withdrawn = {key: earlier[key].value for key in stale if key in earlier}
        dropped = {SAMPLE, *gone, *stale}
        self.memory.held |= {key: fact for key, fact in earlier.items() if key not in dropped}
        self.facts.update((fact["__factid__"], fact) for fact in self.memory.held.values())
        self.facts.added += self.memory.held.values()
        self.facts.last_index = max(fact["__factid__"] for fact in earlier.values()) + 1
        self._declare(SampleFact.of(SAMPLE[1], self._evidence))
        self._declare_peaks(new)
        # Rete must have met a fact before it is told of its retraction.
        self.strategy.update_agenda(self.agenda, *self.get_activations())
        self._revising = True

    def _declare(self, fact: WorkingFact) -> None:
        key = type(fact), fact["name"]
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

    def _beliefs(self) -> dict[str, Tally]:
        return {name: fact.value for (kind, name), fact in self.memory.held.items() if kind is BeliefFact}

    def _assignments(self) -> tuple[WorkingFact, ...]:
        self.before_review = dict(self.memory.held)
        self._revising = True
        beliefs = self._beliefs()
        claims = claims_by_peak((belief.expectation, belief.claims) for belief in beliefs.values())
        values = {name: belief.expectation for name, belief in beliefs.items()}
        assignments = (AssignmentFact.of(position, claims[position]) for position in sorted(claims))
        return (*assignments, SettlementFact.of(SETTLEMENT[1], values))

    def _reopen_lost_claims(self) -> None:
        """Withdraw each finding whose peak a rival has taken, so that its query is asked once more."""
        for name, belief in self._beliefs().items():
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


class StockEngine(Engine):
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
