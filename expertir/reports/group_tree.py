"""The short tree of what is likely, from the rules alone or from an assessment of all methods."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import lru_cache

from expertir.assessment import summary
from expertir.assessment.materials import Composition, composition, describe
from expertir.assessment.results import Assessment, GroupAssessment
from expertir.concise.syntax import Functionality
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.interpreter.materials import companions, material_table
from expertir.interpreter.records import Verdict, examples_of
from expertir.spectra.peaks import Peak

Result = Interpretation | Assessment

LIKELY_FROM = 0.5

_COMMON_FROM_EXAMPLES = 25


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
        return _likely(self.assessed or self.conclusion)


def shown(value: float | None) -> str:
    """A value or probability for display. Nothing is shown as certain."""
    return "-" if value is None else f"{min(max(value, 0.01), 0.99):.2f}"


def interpretation_of(result: Result) -> Interpretation:
    return result.interpretation if isinstance(result, Assessment) else result


def row_of(result: Result, name: str, depth: int = 0) -> GroupRow:
    group = judged(result, name)
    return (
        GroupRow(group.conclusion, group, depth) if isinstance(group, GroupAssessment) else GroupRow(group, None, depth)
    )


def group_tree(result: Result, everything: bool = False) -> list[GroupRow]:
    """Return the groups: parents before their subgroups, the likeliest first.

    Unless `everything`, only the likely and the overruled are given, and for a mineral only the overruled.
    """
    found, rules = composition_of(result), interpretation_of(result).rules
    tops = [one for one in rules.children(None) if not one.material]
    return _tree(result, tops, everything, with_likely=not (found and found.mineral))


def material_tree(result: Result, everything: bool = False, chosen: str = "") -> list[GroupRow]:
    """Return the materials as `group_tree` does the groups, and then what comes with a polymer.

    The material named `chosen` is given however unlikely it is.
    """
    rules = interpretation_of(result).rules
    tops = [one for one in rules.children(None) if one.material and one.name != material_table()["companions"]]
    return [row for part in (tops, companions(rules)) for row in _tree(result, part, everything, chosen=chosen)]


def findings(result: Result, everything: bool = False) -> list[GroupRow]:
    """Return the rows of the materials, then those of the groups."""
    return [*material_tree(result, everything), *group_tree(result, everything)]


def _tree(
    result: Result, tops: list[Functionality], everything: bool, with_likely: bool = True, chosen: str = ""
) -> list[GroupRow]:
    interpretation = interpretation_of(result)
    overrides = interpretation.overrides
    wanted = {chosen, *overrides.values, *(query.partition(".")[0] for query in overrides.answers)}
    wanted.update(interpretation.conclusions if everything else _likely_names(result) if with_likely else ())
    wanted &= interpretation.conclusions.keys()
    wanted.update([above for name in wanted for above in interpretation.rules.ancestors(name)])
    return list(_rows(result, tops, wanted, 0))


def _rows(result: Result, siblings: list[Functionality], wanted: Container[str], depth: int) -> Iterator[GroupRow]:
    """Yield the `wanted` among the siblings, the likeliest first, each followed by its subgroups."""
    rows = [row_of(result, one.name, depth) for one in siblings if one.name in wanted]
    for row in sorted(rows, key=lambda row: -row.value):
        yield row
        if subgroups := interpretation_of(result).rules.children(row.name):
            yield from _rows(result, subgroups, wanted, depth + 1)


@lru_cache(maxsize=2)  # one page draws several trees
def _likely_names(result: Result) -> list[str]:
    return [name for part in (result.groups, result.materials) for name, one in part.items() if _likely(one)]


def _likely(group: Conclusion | GroupAssessment) -> bool:
    return group.verdict != Verdict.ABSENT and (group.verdict == Verdict.PRESENT or group.probability >= LIKELY_FROM)


def other_groups(result: Result) -> dict[str, list[str]]:
    """The common groups that the short tree leaves out, under a heading each. A parent speaks for its subgroups."""
    if composition_of(result):  # what is absent was learnt from small molecules, and says little of a material
        return {}
    listed, interpretation = {row.name for row in group_tree(result)}, interpretation_of(result)
    rules, state = interpretation.rules, interpretation.table.sample.state
    beside = {one.name for name in (None, *listed) for one in rules.children(name) if not one.material}
    found: dict[str, list[str]] = {"Cannot tell": [], "Possible": [], "Absent": []}
    for row in _rows(result, rules.children(None), beside, 0):
        group, parent = row.conclusion, row.conclusion.functionality.parent
        if row.name in listed:
            continue
        common = examples_of(row.name, state) >= _COMMON_FROM_EXAMPLES
        if row.verdict == Verdict.ABSENT:
            if common and not parent:
                found["Absent"].append(row.name)
        elif group.ceiling >= LIKELY_FROM > group.expectation:
            if common:
                found["Cannot tell"].append(row.name)
        elif row.value >= LIKELY_FROM / 2:
            found["Possible"].append(row.name)
    return {heading: names for heading, names in found.items() if names}


def judged(result: Result, name: str) -> Conclusion | GroupAssessment:
    """Return the group or material of this name."""
    return result.groups[name] if name in result.groups else result.materials[name]


def composition_of(result: Result) -> Composition | None:
    """Return the materials that are present, or None where no class is."""
    return result.composition if isinstance(result, Assessment) else composition(result, result.materials)


def summary_of(result: Result) -> str:
    """Return what the spectrum shows, in two or three sentences."""
    if isinstance(result, Assessment):
        return result.summary
    if found := composition_of(result):
        return describe(found, result.materials, result.bands)
    return summary.summarise(result.groups, result.bands, result.table.sample.formula)


def key_bands(result: Result, name: str) -> dict[Peak, str]:
    """Return the peaks that a group rests on most, each with its vibration in the band table."""
    return {band.peak: band.vibration or "" for band in summary.key_bands(judged(result, name), result.bands)}


def assignments(result: Result) -> dict[Peak, str]:
    """Return the vibrations of the key bands of the materials and groups found present, to label a plot with."""
    present = (row.name for row in findings(result) if row.verdict == Verdict.PRESENT)
    return {peak: label for name in present for peak, label in key_bands(result, name).items()}
