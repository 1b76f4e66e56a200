"""The short tree of what is likely, from the rules alone or from an assessment of all methods."""

from collections.abc import Iterator
from dataclasses import dataclass

from expertir.assessment.results import Assessment, GroupAssessment
from expertir.concise.syntax import PeakTest
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.interpreter.records import Verdict, examples_of
from expertir.interpreter.trace import Acted, Answer
from expertir.spectra.peaks import Peak

Result = Interpretation | Assessment

LIKELY_FROM = 0.5

_COMMON_FROM_EXAMPLES = 25
_KEY_BANDS = 3


@dataclass(frozen=True)
class GroupRow:
    conclusion: Conclusion
    assessed: GroupAssessment | None
    depth: int = 0

    @property
    def name(self) -> str:
        return self.conclusion.name

    @property
    def value(self) -> float:
        """The probability, or with the rules alone the expectation value."""
        return self.assessed.probability if self.assessed else self.conclusion.expectation

    @property
    def verdict(self) -> Verdict:
        return (self.assessed or self.conclusion).verdict

    @property
    def likely(self) -> bool:
        return self.verdict == Verdict.PRESENT or (self.value >= LIKELY_FROM and self.verdict != Verdict.ABSENT)


def shown(value: float | None) -> str:
    """A value or probability for display. Nothing is shown as certain."""
    return "-" if value is None else f"{min(max(value, 0.01), 0.99):.2f}"


def interpretation_of(result: Result) -> Interpretation:
    return result.interpretation if isinstance(result, Assessment) else result


def row_of(result: Result, name: str, depth: int = 0) -> GroupRow:
    assessed = result.groups[name] if isinstance(result, Assessment) else None
    return GroupRow(interpretation_of(result).groups[name], assessed, depth)


def group_tree(result: Result, everything: bool = False) -> list[GroupRow]:
    """Parents before their subgroups, the likeliest first. Unless `everything`: the likely and the overruled."""
    interpretation = interpretation_of(result)
    overruled = {*interpretation.overrides.values, *(q.partition(".")[0] for q in interpretation.overrides.answers)}

    def below(parent: str | None, depth: int) -> Iterator[GroupRow]:
        names = (f.name for f in interpretation.rules.children(parent) if f.name in interpretation.groups)
        for row in sorted((row_of(result, name, depth) for name in names), key=lambda row: -row.value):
            subgroups = list(below(row.name, depth + 1))
            if everything or subgroups or row.likely or row.name in overruled:
                yield from (row, *subgroups)

    return list(below(None, 0))


def other_groups(result: Result) -> dict[str, list[str]]:
    """The common groups that the short tree leaves out, under a heading each. A parent speaks for its subgroups."""
    listed = {row.name for row in group_tree(result)}
    state = interpretation_of(result).table.sample.state
    found: dict[str, list[str]] = {"Cannot tell": [], "Possible": [], "Absent": []}
    for row in group_tree(result, everything=True):
        group, parent = row.conclusion, row.conclusion.functionality.parent
        common = examples_of(row.name, state) >= _COMMON_FROM_EXAMPLES
        if row.name in listed or (parent and parent not in listed):
            continue
        if row.verdict == Verdict.ABSENT:
            found["Absent"] += [row.name] * (common and not parent)
        elif group.ceiling >= LIKELY_FROM > group.expectation:
            found["Cannot tell"] += [row.name] * common
        elif row.value >= LIKELY_FROM / 2:
            found["Possible"].append(row.name)
    return {heading: names for heading, names in found.items() if names}


def key_bands(result: Result, name: str) -> dict[Peak, str]:
    """The peaks that raised a group's value most, each with its assignment.

    Where the tables name bands for the group, only those count: a C=O can make a methyl likelier, but is not its band.
    """
    interpretation = interpretation_of(result)
    rules, group, state = interpretation.rules, interpretation.groups[name], interpretation.table.sample.state
    own = [band for band in rules.bands.values() if band.group == name and band.occurs_in(state)]
    own.sort(key=lambda band: band.window(state)[1] - band.window(state)[0])
    gains: dict[Peak, float] = {}
    labels: dict[Peak, str] = {}
    raised = {id(event.action): event.after - event.before for event in group.trace if isinstance(event, Acted)}
    for asked in (asked for asked in group.asked if asked.answer == Answer.YES):
        gain = sum(raised.get(id(statement), 0) for statement in asked.query.then)
        for finding in asked.findings if gain > 0 else ():
            if isinstance(finding.test, PeakTest) and finding.answer == Answer.YES and finding.peaks:
                peak = max(finding.peaks, key=lambda peak: peak.intensity or 0)
                gains[peak] = gains.get(peak, 0) + gain
                labels.setdefault(peak, finding.test.window.name)
    named = {peak: band.name for band in reversed(own) for peak in interpretation.table.between(*band.window(state))}
    if own:
        gains, labels = {peak: gain for peak, gain in gains.items() if peak in named}, named
    best = sorted(gains, key=lambda peak: -gains[peak])[:_KEY_BANDS]
    return {peak: labels[peak] for peak in sorted(best, key=lambda peak: -peak.position)}


def assignments(result: Result) -> dict[Peak, str]:
    """A label for the key bands of the groups found present; where two claim a band, the first in the tree."""
    labels: dict[Peak, str] = {}
    for row in group_tree(result):
        if row.verdict == Verdict.PRESENT:
            labels = {peak: label for peak, label in key_bands(result, row.name).items() if label} | labels
    return labels
