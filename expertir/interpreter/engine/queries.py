"""Answers one query from the working memory: from peaks, and from the findings, beliefs and assignments it names."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from expertir.concise import syntax
from expertir.concise.bands import in_state
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import COMPARISONS, LOWEST, Functionality, Query
from expertir.interpreter.engine.assignment import CLAIMS_FROM, PRECEDENCE, lost_share
from expertir.interpreter.engine.evidence import Discount, SeenPeak, formula_answer, ratio_degree, seen_peak
from expertir.interpreter.engine.facts import SETTLEMENT
from expertir.interpreter.engine.memory import Memory
from expertir.interpreter.engine.probes import PeakProbe, StrengthProbe
from expertir.interpreter.trace import Answer, Asked, Finding, new_asked, new_finding
from expertir.spectra.measurement import Window
from expertir.spectra.sample import State

VALUE_FADE = 0.4
"""The span of expectation values over which a graded test such as ACID > 0.5 goes from no to yes."""


Asker = Callable[[Memory, Sequence[SeenPeak], Mapping[str, float], list[Finding]], Finding]
"""Answers one test: from the memory, the query's peaks, a tree's running values and the query's findings so far."""


@dataclass(eq=False)
class QuerySite:
    """A query, with what it needs to know of its place in its rule and of the sample state."""

    query: Query
    functionality: Functionality
    windows: tuple[Window, ...]
    """Where a peak could matter to it: rising, and not overlapping."""
    users: tuple[str, ...]
    """The queries whose peaks ANOTHER passes over: those around it, and the earlier ones that assign."""
    rules: RuleBase
    state: State

    @cached_property
    def askers(self) -> list[Asker]:
        """One for each test, in reading order."""
        return [_asker(test, self) for test in syntax.tests_of(self.query.condition)]


def peak_windows(query: Query, rules: RuleBase, state: State) -> tuple[Window, ...]:
    """Return the stretches in which a peak could change the query's answer, merged where they overlap."""
    windows = []
    for test in syntax.tests_of(query.condition):
        if isinstance(test, syntax.PeakTest):
            windows.append(test.window)
        elif isinstance(test, syntax.StrengthTest):
            windows += [side.window for side in (test.left, test.right) if side and not side.mean]
    merged: list[Window] = []
    for low, high in sorted((r.low, r.high) for window in windows if (r := rules.range_of(window, state))):
        if merged and low <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return tuple(merged)


def ask(
    site: QuerySite, memory: Memory, peaks: Sequence[SeenPeak], own: Mapping[str, float], answer: Answer | None = None
) -> Asked:
    """Return the query's answer, or the user's `answer` in its place. `own` holds a tree's running values."""
    query = site.query
    findings: list[Finding] = []
    for asker in site.askers:
        findings.append(asker(memory, peaks, own, findings))
    if type(query.condition) is syntax.Logic:
        degree, possible = _joined(query.condition, iter(findings))
    else:
        degree, possible = findings[0][1:3]
    found = Answer.of(degree, possible)
    if answer:
        return Asked(query, *answer.degrees, found, tuple(findings), True, answer == Answer.CANNOT_TELL)
    if site.functionality.graded:
        unseen = possible > degree and not any(finding.rival for finding in findings)
    else:
        unseen = possible > degree or any(_might_turn(finding, memory, own) for finding in findings)
    return new_asked((query, degree, possible, found, tuple(findings), False, unseen))


def _joined(logic: syntax.Logic, findings: Iterator[Finding]) -> tuple[float, float]:
    """Return the degree and the possible degree. AND is the least of its parts and OR the greatest."""
    degrees, possibles = [], []
    for part in logic.parts:
        degree, possible = _joined(part, findings) if type(part) is syntax.Logic else next(findings)[1:3]
        degrees.append(degree)
        possibles.append(possible)
    if logic.word == "NOT":
        return 1 - possibles[0], 1 - degrees[0]
    return (min(degrees), min(possibles)) if logic.word == "AND" else (max(degrees), max(possibles))


def _asker(test: syntax.Test, site: QuerySite) -> Asker:
    graded = site.functionality.graded
    if isinstance(test, syntax.StrengthTest):
        comparison = StrengthProbe(test, site.rules, site.state, graded)
        return lambda memory, peaks, _own, _findings: memory.evidence.compare(comparison, peaks)
    if not isinstance(test, syntax.PeakTest):
        return lambda memory, _peaks, own, _findings: _find(test, memory, graded, own)
    probe, relative, contested = PeakProbe(test, site.rules, site.state, graded), test.which or test.ratio, test.claims

    def count(memory: Memory, peaks: Sequence[SeenPeak], _own: object, findings: list[Finding]) -> Finding:
        discounted = peaks and (relative or (contested and SETTLEMENT in memory.held))
        return memory.evidence.count(probe, peaks, _discount(test, site, memory, findings) if discounted else None)

    return count


def _find(test: syntax.Test, memory: Memory, graded: bool, own: Mapping[str, float]) -> Finding:
    if isinstance(test, syntax.ValueTest):
        belief = memory.belief(test.name)
        value = round(own[test.name], 6) if test.name in own else belief.expectation if belief else LOWEST
        degree = _value_degree(test, value, graded)
        return new_finding((test, degree, degree, (), (), (value,), "", ""))
    if isinstance(test, syntax.StateTest):
        holds = float(any(in_state(word, memory.evidence.state) for word in test.states))
        return Finding(test, holds, holds)
    if isinstance(test, syntax.FormulaTest):
        answer = formula_answer(test.atoms, memory.evidence.table.sample.formula)
        if answer == Answer.CANNOT_TELL and not test.lenient:
            return Finding(test, 0.0, 1.0, reason="no formula settles it")
        return Finding(test, answer.degrees[1], answer.degrees[1])
    assert isinstance(test, syntax.PositionTest | syntax.ExplainsTest)
    earlier = memory.asked(test.reference.id)
    peak = earlier and earlier.peak
    if isinstance(test, syntax.ExplainsTest):
        held = memory.claims_to(peak.position) if peak else ()
        degree = _sharpened(max((one.explains for one in held if one.claim.group == test.name), default=0.0), graded)
        return Finding(test, degree, degree, peaks=(peak,) if peak and degree else ())
    found = memory.rules.range_of(test.window, memory.evidence.state)
    windows = (memory.rules.limits(test.window, memory.evidence.state),)
    if not peak or not found:
        possible = earlier.possible if earlier and found else 0.0
        return Finding(test, 0.0, possible, windows, reason=f"{test.reference} has no peak" if possible else "")
    degree = found.degree(peak.position) if graded else float(found.degree(peak.position) == 1)
    return Finding(test, degree, degree, windows, (peak,))


def _value_degree(test: syntax.ValueTest, value: float, graded: bool) -> float:
    if not graded or test.comparison == "=":
        return float(COMPARISONS[test.comparison](value, test.value))
    above = 0.5 + (value - test.value) / value_fade(test.value)
    above = 0.0 if above < 0 else 1.0 if above > 1 else above
    return above if test.comparison.startswith(">") else 1 - above


@cache
def value_fade(threshold: float) -> float:
    """Return VALUE_FADE, narrowed where the threshold is so near 0 or 1 that the test could never be fully met."""
    return max(min(VALUE_FADE, 2 * (threshold - LOWEST), 2 * (1 - LOWEST - threshold)), LOWEST)


def _sharpened(degree: float, graded: bool) -> float:
    return degree if graded else float(degree >= 0.5)


def _might_turn(finding: Finding, memory: Memory, own: Mapping[str, float]) -> bool:
    """Whether a tree's test on another group's value would go the other way at that group's ceiling."""
    test = finding.test
    if not isinstance(test, syntax.ValueTest) or test.name in own or not (belief := memory.belief(test.name)):
        return False
    return _value_degree(test, belief.ceiling, False) != finding.degree


def _discount(test: syntax.PeakTest, site: QuerySite, memory: Memory, findings: list[Finding]) -> Discount | None:
    """Return how other queries and groups bear on the peaks of this test, or None where they do not."""
    group, rules = site.functionality, memory.rules
    believed = memory.settled_value(group.name) if test.claims and group.graded else 0.0
    if not (test.which or test.ratio or believed >= CLAIMS_FROM):
        return None
    used = _used_peaks(site, memory, findings) if test.which == "ANOTHER" else {}
    earlier = test.ratio and memory.asked(test.ratio.reference.id)
    anchor = earlier.peak if earlier else None
    other = seen_peak(anchor, memory.evidence.state, ()).height if anchor else None

    def discount(seen: SeenPeak, degree: float) -> tuple[float, float, str]:
        if test.ratio and other is not None and seen.height is not None:
            pair = seen.height, test.ratio.factor * other
            degree = min(degree, ratio_degree(*pair) if test.ratio.stronger else ratio_degree(*pair[::-1]))
        degree *= 1 - used.get(seen.position, 0.0)
        held = memory.claims_to(seen.position)
        if held and test.which == "UNEXPLAINED":
            rivals = rules.rivals[group.name]
            degree *= 1 - max((one.explains for one in held if one.claim.group in rivals), default=0.0)
        degree = _sharpened(degree, group.graded)
        if not held or believed < CLAIMS_FROM:
            return degree, degree, ""
        found = rules.range_of(test.window, memory.evidence.state)
        assert found
        merit = believed * degree * PRECEDENCE[found.strength]
        lost, rival = lost_share(group.name, rules.band_of(test.window, group), merit, held, rules)
        return degree, degree * (1 - lost), rival

    return discount


def _used_peaks(site: QuerySite, memory: Memory, findings: list[Finding]) -> dict[float, float]:
    """Return how far each peak has been used, by position: by the site's earlier queries, and by `findings`."""
    used: dict[float, float] = {}
    earlier = [(asked.degree, asked.findings) for name in site.users if (asked := memory.asked(name))]
    for most, found in (*earlier, (1.0, findings)):
        for finding in found:
            if uses_peaks(finding.test):
                for peak in finding.peaks:
                    used[peak.position] = max(used.get(peak.position, 0.0), min(most, finding.degree))
    return used


def uses_peaks(test: syntax.Test) -> bool:
    """Return whether the peaks that this test finds count as used, so that ANOTHER passes over them."""
    return type(test) is syntax.PositionTest or (type(test) is syntax.PeakTest and test.most is None)
