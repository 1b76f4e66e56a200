"""Works out expectation values for a whole dataset, as the engine does for one spectrum. A test holds them equal.

No formula is given to the rules: they are measured on the spectrum alone.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from expertir.concise import syntax
from expertir.concise.bands import in_state
from expertir.concise.rulebase import RuleBase, owns
from expertir.concise.syntax import COMPARISONS, HIGHEST, LOWEST, Action, Block, Functionality, Place, Query, Weight
from expertir.interpreter.engine.assignment import CLAIMS_FROM, CREDIBLE_OVER, DECISIVE_LEAD, PRECEDENCE
from expertir.interpreter.engine.evidence import formula_answer
from expertir.interpreter.engine.queries import uses_peaks, value_fade
from expertir.interpreter.engine.tally import ASKS_SUBGROUPS_FROM
from expertir.workshop.array_evidence import (
    NO_PEAK,
    ArrayEvidence,
    Discounts,
    Findings,
    ratio_degrees,
    window_degrees,
)
from expertir.workshop.dataset import Array, Dataset


@dataclass(frozen=True, eq=False)
class QueryAnswers:
    """One query in every spectrum. Where it was not `reached`, it has no degree and no peak."""

    reached: Array
    degree: Array
    possible: Array
    findings: tuple[Findings, ...]
    peak: Array


@dataclass(frozen=True, eq=False)
class BandClaims:
    """One group's claims to peaks as one kind of band."""

    group: str
    envelope: str
    peaks: Array
    degrees: Array
    precedence: Array


@dataclass(eq=False)
class RuleRun:
    """One rule in every spectrum."""

    raw: dict[str, Array]
    """Before rounding and limits: a rule's log-odds, or the values that a tree set."""
    value: Array = field(init=False)
    asked: dict[str, QueryAnswers] = field(default_factory=dict)
    shares: dict[Place, Array] = field(default_factory=dict)
    """How far each weight counted."""
    claims: list[BandClaims] = field(default_factory=list)


class Settlement:
    """The believed groups' claims to peaks, in all spectra."""

    def __init__(self, runs: dict[str, RuleRun], evidence: ArrayEvidence) -> None:
        self.values = {name: run.value for name, run in runs.items()}
        self._claims = [claims for run in runs.values() for claims in run.claims]
        none = np.zeros(0, dtype=np.intp)
        parts = [(none, none, np.zeros(0), np.zeros(0))]
        for number, claims in enumerate(self._claims):
            believed = self.values[claims.group][evidence.owners[claims.peaks]]
            explains = np.clip((believed - CLAIMS_FROM) / CREDIBLE_OVER, 0, 1) * claims.degrees
            kept = explains > 0
            numbers = np.full(np.count_nonzero(kept), number)
            parts.append((claims.peaks[kept], numbers, explains[kept], (explains * claims.precedence)[kept]))
        columns = [np.concatenate(column) for column in zip(*parts, strict=True)]
        order = np.argsort(columns[0], kind="stable")
        self._peaks, self._numbers, self._explains, self._ranks = (column[order] for column in columns)

    def best(self, peaks: Array, groups: frozenset[str], other_than: str | None = None) -> Array:
        """Return how far these groups explain each peak; with `other_than`, their best rank outside that envelope."""
        if not len(peaks):
            return np.zeros(0)
        lowest, highest = peaks.min(), peaks.max()
        part = slice(*np.searchsorted(self._peaks, [lowest, highest + 1]))
        counting = np.array([c.group in groups and c.envelope != other_than for c in self._claims], dtype=bool)
        values = (self._explains if other_than is None else self._ranks)[part] * counting[self._numbers[part]]
        found = np.zeros(highest - lowest + 1)
        np.maximum.at(found, self._peaks[part] - lowest, values)
        return found[peaks - lowest]


class ArrayPass:
    """One pass over the rules in running order: before peaks are assigned or, with a `settlement`, after."""

    def __init__(self, evidence: ArrayEvidence, settlement: Settlement | None = None) -> None:
        self.evidence, self.settlement = evidence, settlement
        self.runs: dict[str, RuleRun] = {}
        self.known: dict[object, QueryAnswers] | None = None
        """Set it to a dict to keep answers while one rule is run again and again with small changes."""

    def advance(self, functionality: Functionality) -> RuleRun:
        """Run the next functionality, and keep its result for those that read it."""
        run = self.runs[functionality.name] = self.run(functionality)
        return run

    def run(self, functionality: Functionality) -> RuleRun:
        name, count = functionality.name, len(self.evidence)
        parent = self.runs[functionality.parent] if functionality.parent else None
        owned = (one.name for one in self.evidence.rules.children(name) if owns(functionality, one))
        run = RuleRun({own: np.zeros(count) for own in (name, *(() if functionality.graded else owned))})
        asked = parent.value >= ASKS_SUBGROUPS_FROM if parent and functionality.graded else np.full(count, True)
        _Walk(functionality, run, self).add(functionality.body, asked.astype(float), ())
        if functionality.graded:
            run.value = np.where(asked, finished((1 + np.tanh(run.raw[name] / 2)) / 2), LOWEST)
        else:
            run.value = finished(parent.raw.get(name, run.raw[name]) if parent else run.raw[name])
        if parent:
            run.value = np.minimum(run.value, parent.value)
        return run


def finished(raw: Array) -> Array:
    """Return the values in hundredths, from 0.01 to 0.99."""
    return np.clip(np.floor(raw * 100 + 0.500001) / 100, LOWEST, HIGHEST)


def reviewing(evidence: ArrayEvidence) -> ArrayPass:
    """Run every rule that claims peaks, settle their claims, and return the pass that follows, not yet run."""
    rules, first = evidence.rules, ArrayPass(evidence)
    claiming = [name for name, one in rules.functionalities.items() if any(query.assigns for query in one.queries)]
    for name in rules.needed_for(claiming):
        first.advance(rules.functionalities[name]).shares.clear()
    return ArrayPass(evidence, Settlement(first.runs, evidence))


def expectation_values(dataset: Dataset, rules: RuleBase, names: Iterable[str] | None = None) -> dict[str, Array]:
    """Return each spectrum's expectation value for those named and what they depend on, or for all."""
    review = reviewing(ArrayEvidence(dataset, rules))
    needed = list(rules.functionalities) if names is None else rules.needed_for(names)
    return {name: review.advance(rules.functionalities[name]).value for name in needed}


class _Walk:
    """A walk through one rule in reading order, with each spectrum's share in each branch."""

    def __init__(self, functionality: Functionality, run: RuleRun, within: ArrayPass) -> None:
        self._group, self._run, self._pass = functionality, run, within
        self._evidence, self._rules = within.evidence, within.evidence.rules

    def add(self, block: Block, share: Array, around: tuple[tuple[str, int], ...]) -> None:
        """`around` holds the id of each query that encloses the block, and the number of its branch."""
        raw = self._run.raw
        for statement in block:
            if isinstance(statement, Weight):
                raw[self._group.name] += share * statement.number
                self._run.shares[statement.place] = share
            elif isinstance(statement, Action):
                source = self._value(statement.source) if statement.source else 1.0
                target = raw[statement.target]
                raw[statement.target] = np.where(share > 0, statement.apply(target, source), target)
            elif self._pass.settlement or not syntax.awaits_assignment(statement):
                asked = self._run.asked[statement.id] = self._answers(statement, share > 0, around)
                if statement.assigns and not self._pass.settlement:
                    self._run.claims += self._claims(asked, share)
                parts = asked.degree, asked.possible - asked.degree, asked.reached - asked.possible
                for number, (branch, part) in enumerate(zip(statement.branches, parts, strict=True)):
                    if branch:
                        self.add(branch, share * part, (*around, (statement.id, number)))

    def _value(self, name: str) -> Array:
        return self._run.raw[name] if name in self._run.raw else self._pass.runs[name].value

    def _earlier(self, query_id: str) -> QueryAnswers | None:
        group = query_id.partition(".")[0]
        return (self._run if group == self._group.name else self._pass.runs[group]).asked.get(query_id)

    def _answers(self, query: Query, reached: Array, around: tuple[tuple[str, int], ...]) -> QueryAnswers:
        tests, users = list(syntax.tests_of(query.condition)), []
        if any(isinstance(test, syntax.PeakTest) and test.which == "ANOTHER" for test in tests):
            named = {*(name for name, _ in around), *(one.id for one in self._group.queries if one.assigns)}
            users = [asked for name, asked in self._run.asked.items() if name in named]
        references = [self._earlier(one.id) for test in tests if (one := syntax.reference_of(test))]
        key = (query.id, query.condition, around and self._run.asked[around[-1][0]], *users, *references)
        known = self._pass.known if self._group.graded else None
        if known is not None and key in known:
            return known[key]
        applying = (rows for state, rows in self._evidence.states.items() if self._rules.applies(query, state))
        reached = reached & np.any([np.zeros_like(reached), *applying], axis=0)
        findings: list[Findings] = []
        degree, possible = self._degrees(query.condition, users, findings)
        peak = np.full(len(reached), NO_PEAK)
        for first in (finding.first for finding in findings if finding.first is not None):
            peak = np.where(reached & (peak == NO_PEAK), first, peak)
        asked = QueryAnswers(reached, degree * reached, possible * reached, tuple(findings), peak)
        if known is not None:
            known[key] = asked
        return asked

    def _degrees(
        self, condition: syntax.Condition, users: list[QueryAnswers], findings: list[Findings]
    ) -> tuple[Array, Array]:
        if isinstance(condition, syntax.Logic):
            degrees, possibles = zip(*(self._degrees(part, users, findings) for part in condition.parts), strict=True)
            if condition.word == "NOT":
                return 1 - possibles[0], 1 - degrees[0]
            join = np.min if condition.word == "AND" else np.max
            return join(degrees, axis=0), join(possibles, axis=0)
        if isinstance(condition, syntax.PeakTest):
            found = self._evidence.count(condition, self._group.graded, self._discounts(condition, users, findings))
        elif isinstance(condition, syntax.StrengthTest):
            found = self._evidence.compare(condition, self._group.graded)
        elif isinstance(condition, syntax.PositionTest | syntax.ExplainsTest):
            found = self._about_peak(condition)
        else:
            found = self._about_sample(condition)
        findings.append(found)
        return found.degree, found.possible

    def _about_sample(self, test: syntax.ValueTest | syntax.StateTest | syntax.FormulaTest) -> Findings:
        degree = np.zeros(len(self._evidence))
        if isinstance(test, syntax.FormulaTest):
            least, most = formula_answer(test.atoms, None).degrees
            return Findings(test, degree + (most if test.lenient else least), degree + most)
        if isinstance(test, syntax.StateTest):
            for state, rows in self._evidence.states.items():
                degree[rows] = any(in_state(word, state) for word in test.states)
        elif not self._group.graded or test.comparison == "=":
            degree += COMPARISONS[test.comparison](np.round(self._value(test.name), 6), test.value)
        else:
            above = np.clip(0.5 + (self._value(test.name) - test.value) / value_fade(test.value), 0, 1)
            degree = above if test.comparison.startswith(">") else 1 - above
        return Findings(test, degree, degree)

    def _about_peak(self, test: syntax.PositionTest | syntax.ExplainsTest) -> Findings:
        degree, possible = np.zeros(len(self._evidence)), np.zeros(len(self._evidence))
        if not (earlier := self._earlier(test.reference.id)):
            return Findings(test, degree, possible)
        has_peak = earlier.peak != NO_PEAK
        if isinstance(test, syntax.ExplainsTest):
            assert self._pass.settlement
            degree[has_peak] = self._pass.settlement.best(earlier.peak[has_peak], frozenset([test.name]))
            degree = self._sharpened(degree)
            return Findings(test, degree, degree, np.where(degree > 0, earlier.peak, NO_PEAK))
        first = np.full(len(degree), NO_PEAK)
        for found, rows in self._evidence.ranges(test.window).items():
            there = rows & has_peak
            first[there] = earlier.peak[there]
            degree[there] = window_degrees(found, self._evidence.positions[first[there]], self._group.graded)
            possible[rows] = np.where(has_peak, degree, earlier.possible)[rows]
        return Findings(test, degree, possible, first, first[first != NO_PEAK])

    def _sharpened(self, degrees: Array) -> Array:
        return degrees if self._group.graded else (degrees >= 0.5).astype(float)

    def _discounts(
        self, test: syntax.PeakTest, users: list[QueryAnswers], findings: list[Findings]
    ) -> Discounts | None:
        evidence, settlement, group = self._evidence, self._pass.settlement, self._group
        contested = settlement is not None and test.claims and group.graded
        if not (test.which or test.ratio or contested):
            return None

        def discounts(peaks: Array, degrees: Array, precedence: Array) -> tuple[Array, Array]:
            owners, rivals = evidence.owners[peaks], self._rules.rivals[group.name]
            if test.ratio and (earlier := self._earlier(test.ratio.reference.id)):
                anchors = earlier.peak[owners]
                pair = evidence.heights[peaks], test.ratio.factor * evidence.heights[anchors]
                known = (anchors != NO_PEAK) & ~np.isnan(pair[0] + pair[1])
                ratios = ratio_degrees(*pair) if test.ratio.stronger else ratio_degrees(*pair[::-1])
                degrees = np.where(known, np.minimum(degrees, ratios), degrees)
            if test.which == "ANOTHER":
                degrees = degrees * (1 - self._used(peaks, users, findings))
            if settlement and test.which == "UNEXPLAINED":
                degrees = degrees * (1 - settlement.best(peaks, rivals))
            degrees = self._sharpened(degrees)
            if not (settlement and contested):
                return degrees, degrees
            believed = settlement.values[group.name][owners]
            best = settlement.best(peaks, rivals, self._rules.band_of(test.window, group).envelope)
            lost = np.clip((best - believed * degrees * precedence) / DECISIVE_LEAD, 0, 1)
            return degrees, degrees * (1 - np.where(believed >= CLAIMS_FROM, lost, 0))

        return discounts

    def _used(self, peaks: Array, users: list[QueryAnswers], findings: list[Findings]) -> Array:
        """Return how far the earlier queries, and the earlier tests of this one, have used each peak."""
        if not len(peaks):
            return np.zeros(0)
        lowest = peaks.min()
        by_peak = np.zeros(peaks.max() - lowest + 1)
        for most, found in (*((asked.degree, asked.findings) for asked in users), (np.ones(1), findings)):
            for one in found:
                if uses_peaks(one.test) and one.peaks is not None:
                    near = one.peaks[(one.peaks >= lowest) & (one.peaks < lowest + len(by_peak))]
                    np.maximum.at(by_peak, near - lowest, np.minimum(most, one.degree)[self._evidence.owners[near]])
        return by_peak[peaks - lowest]

    def _claims(self, asked: QueryAnswers, share: Array) -> Iterator[BandClaims]:
        for found in asked.findings:
            test = found.test
            if isinstance(test, syntax.PeakTest | syntax.PositionTest) and test.claims and found.peaks is not None:
                precedence = np.zeros(len(share))
                for one, rows in self._evidence.ranges(test.window).items():
                    precedence[rows] = PRECEDENCE[one.strength]
                owners, envelope = (
                    self._evidence.owners[found.peaks],
                    self._rules.band_of(test.window, self._group).envelope,
                )
                degrees = (share * np.minimum(found.degree, asked.degree))[owners]
                yield BandClaims(self._group.name, envelope, found.peaks, degrees, precedence[owners])
