"""Compiles CONCISE into experta rules, each of which derives one fact.

A query gives three rules, of which one at most can match: it has peaks in its windows, it has none (NOT), or the user
has overruled it. Each is joined to the finding of the query around it. A functionality gives a rule for its belief,
and one more rule assigns the peaks of the whole spectrum. Every rule also requires that its own fact is not there, so
retracting a fact is all that it takes to derive it again. Salience is the running order.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from expertir.concise import syntax
from expertir.concise.rulebase import RuleBase, owns
from expertir.concise.syntax import Block, Functionality, Query
from expertir.interpreter.engine.experta_api import EXISTS, NOT, Activation, P, Rule, rule_of
from expertir.interpreter.engine.facts import (
    BRANCHES,
    SAMPLE,
    SETTLEMENT,
    BeliefFact,
    ExclusionFact,
    FindingFact,
    FloorFact,
    Key,
    OverrideFact,
    PeakFact,
)
from expertir.interpreter.engine.queries import QuerySite, peak_windows
from expertir.spectra.sample import State

Pattern = tuple[Key, str | None]
"""A fact that must be there, and a field of it that must be true."""


@dataclass(eq=False)
class Production:
    """The conditions of one experta rule, in a form that a matcher can index."""

    name: str
    goal: "Goal"
    needs: tuple[Pattern, ...]
    lacks: tuple[Key, ...]
    peaks: bool | None = None
    """Whether there must be a peak in the query's windows, or none."""
    override: Key | None = None
    """The user's answer, which this rule takes."""

    @cached_property
    def rule(self) -> Rule:
        """The experta rule. It is no attribute of an engine, so experta does not tie it to one: engines share it."""
        patterns = [kind.of(name, None, **({flag: True} if flag else {})) for (kind, name), flag in self.needs]
        patterns += [NOT(kind.of(name, None)) for kind, name in (*self.lacks, self.goal.key)]
        if self.peaks is not None:
            windows = self.goal.windows
            peak = PeakFact(position=P(lambda position: any(low <= position <= high for low, high in windows)))
            patterns.append(EXISTS(peak) if self.peaks else NOT(peak))
        return rule_of(self.name, patterns, self.goal.salience, lambda engine, **_: engine.derive(self))

    @cached_property
    def activation(self) -> Activation:
        """Its place on an agenda. The firing reads the working memory, so one activation serves every run."""
        activation = Activation(self.rule, ())
        activation.key = self.goal.salience
        return activation


@dataclass(eq=False)
class Goal:
    """A fact that can be derived: a query's finding, a functionality's belief, or the settlement."""

    key: Key
    salience: int
    subject: QuerySite | Functionality | None
    gate: Pattern
    """Without this, it is not derived."""
    rests_on: tuple[Key, ...]
    """The other facts that its value depends on. When one of them comes, goes or changes, it is derived again."""
    windows: tuple[tuple[float, float], ...] = ()
    reads_tree: bool = False
    """Whether it asks for a value that its own tree is still working out."""
    productions: list[Production] = field(default_factory=list)


class Program:
    """The experta rules of a rule base in one sample state, and which facts bear on each."""

    def __init__(self, rules: RuleBase, state: State) -> None:
        self.goals: dict[Key, Goal] = {}
        self._rules, self._state = rules, state
        for functionality in rules.functionalities.values():
            self._compile(functionality)
        settlement = self._goal(SETTLEMENT, None, (SAMPLE, None), ())
        settlement.productions.append(Production("assign the peaks", settlement, ((SAMPLE, None),), ()))
        self.readers: dict[Key, list[Goal]] = defaultdict(list)
        self.gated: dict[Key, list[Goal]] = defaultdict(list)
        self.watchers: dict[Key, list[Goal]] = defaultdict(list)
        """By key: the goals with a rule that has a pattern for that fact, other than their gate."""
        for goal in self.goals.values():
            self.gated[goal.gate[0]].append(goal)
            for key in goal.rests_on:
                self.readers[key].append(goal)
            keys = {key for one in goal.productions for key in (*(need for need, _ in one.needs), *one.lacks)}
            for key in keys - {goal.gate[0]}:
                self.watchers[key].append(goal)
        self.opened = {key: _by_flag(goals) for key, goals in self.gated.items()}
        """By key: each field of that fact, or None, with the goals that it is the gate of."""

    def _goal(self, key: Key, subject: Any, gate: Pattern, rests_on: tuple[Key, ...]) -> Goal:
        goal = self.goals[key] = Goal(key, -len(self.goals), subject, gate, rests_on)
        return goal

    def _compile(self, functionality: Functionality) -> None:
        name, parent = functionality.name, functionality.parent
        gate: Pattern = ((BeliefFact, parent), "open") if parent and functionality.graded else (SAMPLE, None)
        findings: list[Key] = []
        assigning: list[str] = []
        for query, around, own_gate in self._queries(functionality.body, (), gate):
            tests = list(syntax.tests_of(query.condition))
            another = any(isinstance(test, syntax.PeakTest) and test.which == "ANOTHER" for test in tests)
            users = tuple(dict.fromkeys((*around, *assigning))) if another else ()
            windows = peak_windows(query, self._rules, self._state)
            site = QuerySite(query, functionality, windows, users, self._rules, self._state)
            self._compile_query(site, tests, own_gate, findings)
            findings.append((FindingFact, query.id))
            if query.assigns:
                assigning.append(query.id)
        read = [parent, *(action.source for action in functionality.actions)]
        beliefs = (
            (BeliefFact, other) for other in dict.fromkeys(read) if other and not self._own(functionality, other)
        )
        override = (OverrideFact, name)
        goal = self._goal((BeliefFact, name), functionality, gate, (*findings, *beliefs, override, (FloorFact, name)))
        goal.productions.append(Production(f"sum {name}", goal, (gate,), (override,)))
        goal.productions.append(Production(f"{name} as the user sets it", goal, ((override, None),), ()))

    def _queries(
        self, block: Block, around: tuple[str, ...], gate: Pattern
    ) -> Iterator[tuple[Query, tuple[str, ...], Pattern]]:
        """Yield each query that applies in this state, the ids of those around it, and what opens its branch."""
        for query in block:
            if isinstance(query, Query) and self._rules.applies(query, self._state):
                yield query, around, gate
                for branch, flag in zip(query.branches, BRANCHES, strict=True):
                    yield from self._queries(branch, (*around, query.id), ((FindingFact, query.id), flag))

    def _compile_query(self, site: QuerySite, tests: list[syntax.Test], gate: Pattern, earlier: list[Key]) -> None:
        query, functionality = site.query, site.functionality
        override = (OverrideFact, query.id)
        named = [*site.users, *(reference.id for test in tests if (reference := syntax.reference_of(test)))]
        values = [test.name for test in tests if isinstance(test, syntax.ValueTest)]
        reads_tree = any(self._own(functionality, name) for name in values)
        rests_on: list[Key] = [override, *((FindingFact, name) for name in named)]
        if reads_tree:
            rests_on += earlier
            values += [action.source for action in functionality.actions if action.source]
        rests_on += [(BeliefFact, name) for name in values if not self._own(functionality, name)]
        goal = self._goal((FindingFact, query.id), site, gate, tuple(dict.fromkeys(rests_on)))
        goal.windows, goal.reads_tree = site.windows, reads_tree
        needs = (gate, (SETTLEMENT, None)) if syntax.awaits_assignment(query) else (gate,)
        lacks: tuple[Key, ...] = ((ExclusionFact, functionality.name),) if functionality.requires else ()
        if site.windows:
            goal.productions.append(Production(query.id, goal, needs, (*lacks, override), True))
            goal.productions.append(Production(f"{query.id} without a peak", goal, needs, (*lacks, override), False))
        else:
            goal.productions.append(Production(query.id, goal, needs, (*lacks, override)))
        overruled = Production(f"{query.id} overruled", goal, (*needs, (override, None)), lacks, None, override)
        goal.productions.append(overruled)

    def _own(self, functionality: Functionality, name: str) -> bool:
        return owns(functionality, self._rules.functionalities[name])


def _by_flag(goals: list[Goal]) -> list[tuple[str | None, list[Goal]]]:
    found: dict[str | None, list[Goal]] = {}
    for goal in goals:
        found.setdefault(goal.gate[1], []).append(goal)
    return list(found.items())


@lru_cache(maxsize=16)
def compiled(rules: RuleBase, state: State) -> Program:
    """Return the program for this state. States in which every band looks the same share one."""
    alike = next(other for other in State if _view(rules, other) == _view(rules, state))
    return Program(rules, state) if state == alike else compiled(rules, alike)


def _view(rules: RuleBase, state: State) -> object:
    return state == State.ATR, rules.ranges[state]  # on ATR, absorption is corrected too
