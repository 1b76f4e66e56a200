"""Assigns the peaks of a spectrum to the vibrations that a structure can have."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache

from expertir.chemistry.structure import contains
from expertir.concise.bands import Band
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Action, Block, Condition, Logic, PeakTest, Window
from expertir.interpreter.evidence import Evidence, doubt_about
from expertir.interpreter.trace import Answer
from expertir.spectra.matrix import matrices, solvent_regions
from expertir.spectra.peaks import Hidden, Peak, PeakTable
from expertir.spectra.sample import Sample, State
from expertir.verification.band_lookup import Candidate, queries_in_state, shows_in
from expertir.verification.skeleton import skeleton_bands

STRONG_FROM = 4.0
"""The intensity from which a band wants an explanation."""
GROUP_REGION_FROM_CM = 1500

_STRONG_IN_GROUP_REGION_FROM = 2.5  # fewer vibrations lie there, so a weaker band is already telling
_MARGIN_CM = 12
_SIGN_FROM = 1.0
_MOST_INTENSITY = {"weak": 4.0, "medium": 7.5}
_MOST_BANDS = 24
_SHORT_LIST = 12
_LISTED_FROM, _LISTED_IF_ASSIGNED_FROM = 1.0, 0.2


@dataclass(frozen=True)
class StructureAssignment:
    peak: Peak
    candidates: tuple[Candidate, ...]
    """The likeliest first: named bands, then labelled windows and general bands. They are not proofs."""
    doubt: str
    """Why the peak may not be the sample's."""
    unexplained: bool
    """It is strong, it is the sample's, and it has no candidate."""


def assign(table: PeakTable, smiles: str, groups: Collection[str], rules: RuleBase) -> tuple[StructureAssignment, ...]:
    """Every peak, by falling wavenumber. `groups` names the functionalities that the structure has."""
    state, evidence = table.sample.state, Evidence(table, rules)
    named = [Candidate.of(band, state) for band in _named_bands(groups, rules) if shows_in(band, state)]
    general = [Candidate.of(band, state) for band, smarts in skeleton_bands().items() if contains(smiles, smarts)]
    labelled = _labelled_windows(groups, rules, evidence)
    assignments, intruders = [], _intruders(table.sample)
    for peak in reversed(table.peaks):
        own = _fitting(peak, named)
        minor = [candidate for candidate in own if _outshone(peak, candidate, table)]
        tiers = [c for c in own if c not in minor], labelled.get(peak, []), _fitting(peak, general), minor
        ranked = [c for tier in tiers for c in sorted(tier, key=lambda c: (c.strength != "strong", c.width_cm))]
        ranked += _fitting(peak, named + general, _MARGIN_CM) if not ranked else []
        doubt = doubt_about(peak, evidence.hidden if ranked else evidence.hidden + intruders)
        unexplained = not ranked and not doubt and _is_strong(peak, table)
        assignments.append(StructureAssignment(peak, _distinct(ranked), doubt, unexplained))
    return tuple(assignments)


def principal(assignments: Collection[StructureAssignment], table: PeakTable) -> tuple[StructureAssignment, ...]:
    """The bands worth printing: all of a typed list; of a curve the strongest, and weak ones that mark a group."""
    if table.profile is None:
        return tuple(assignments)

    def weight(assignment: StructureAssignment) -> float:
        peak = assignment.peak
        marks = peak.position >= GROUP_REGION_FROM_CM and assignment.candidates
        return (peak.intensity or 0) / (_LISTED_IF_ASSIGNED_FROM if marks else _LISTED_FROM)

    own = (one for one in assignments if weight(one) >= 1 and not one.peak.shoulder and not one.doubt)
    kept = sorted(own, key=lambda one: -weight(one))[:_MOST_BANDS]
    return tuple(one for one in assignments if one in kept or one.unexplained)


def lacking_bands(name: str, rules: RuleBase, evidence: Evidence) -> tuple[Candidate, ...]:
    """The group's strong bands of which the spectrum shows no sign, though their windows are in view."""
    state, place = evidence.table.sample.state, rules.functionalities[name].place

    def is_empty(low: float, high: float) -> bool:
        window = Window("", (low - _MARGIN_CM, high + _MARGIN_CM), place)
        return evidence.find(PeakTest(0, 0, window, (_SIGN_FROM, 10), None, place), {}).answer == Answer.YES

    strong = (band for band in rules.bands.values() if band.group == name and band.strength == "strong")
    return tuple(
        Candidate.of(band, state) for band in strong if band.occurs_in(state) and is_empty(*band.window(state))
    )


def _is_strong(peak: Peak, table: PeakTable) -> bool:
    """Whoever lists only a few bands, without intensities, lists those that matter."""
    in_group_region = peak.position >= GROUP_REGION_FROM_CM
    if peak.intensity is None:
        return in_group_region and len(table.peaks) <= _SHORT_LIST
    return not peak.shoulder and peak.intensity >= (_STRONG_IN_GROUP_REGION_FROM if in_group_region else STRONG_FROM)


def _intruders(sample: Sample) -> tuple[Hidden, ...]:
    """What to suspect for a peak that the structure cannot have: the air, and the oil of any mull."""
    low, high = matrices()["air"]["carbon dioxide"]["stretch"]
    return *solvent_regions(sample), Hidden(low, high, "carbon dioxide absorbs here")


def _named_bands(groups: Collection[str], rules: RuleBase) -> list[Band]:
    """An ester's 'ester C=O stretch' stands in for the wide 'C=O stretch' of the group at the top of its tree."""
    bands = [band for band in rules.bands.values() if band.group in groups]
    below = [(other.name, above[-1]) for other in bands if (above := rules.ancestors(other.group))]
    return [band for band in bands if not any(name.endswith(band.name) and top == band.group for name, top in below)]


def _fitting(peak: Peak, candidates: list[Candidate], margin_cm: float = 0) -> list[Candidate]:
    near = (c for c in candidates if c.window[0] - margin_cm <= peak.position <= c.window[1] + margin_cm)
    return [c for c in near if (peak.intensity or 0) <= _MOST_INTENSITY.get(c.strength, 10)]


def _outshone(peak: Peak, candidate: Candidate, table: PeakTable) -> bool:
    """A strong band is not a weak peak, nor one beside a much stronger peak in the same window."""
    strongest = max(other.intensity or 0 for other in table.between(*candidate.window))
    return (
        candidate.strength == "strong"
        and peak.intensity is not None
        and peak.intensity < max(strongest / 2, _SIGN_FROM)
    )


def _distinct(ranked: list[Candidate]) -> tuple[Candidate, ...]:
    """'C-O stretch' adds nothing to 'ester C-O stretch'."""
    kept: list[Candidate] = []
    for candidate in ranked:
        if not any(candidate.name in other.name or other.name in candidate.name for other in kept):
            kept.append(candidate)
    return tuple(kept)


def _labelled_windows(groups: Collection[str], rules: RuleBase, evidence: Evidence) -> dict[Peak, list[Candidate]]:
    """A rule with subgroups is passed over: it has windows for each of them, and the structure may be of another."""
    labelled: dict[Peak, list[Candidate]] = {}
    for name in (name for name in groups if not rules.children(name)):
        for test in _supporting_tests(rules, name, evidence.table.sample.state):
            finding = evidence.find(test, {})
            for peak in finding.peaks:
                labelled.setdefault(peak, []).append(Candidate(test.window.name, name, finding.windows[0]))
    return labelled


@lru_cache(maxsize=4096)
def _supporting_tests(rules: RuleBase, name: str, state: State) -> list[PeakTest]:
    """The rule's labelled windows in which a peak speaks for the group. Those for its look-alikes are left out."""
    queries = queries_in_state(rules.functionalities[name].body, state)
    return [test for query in queries if _raises(query.then) for test in _wanted_peaks(query.condition)]


def _raises(block: Block) -> bool:
    actions = [statement for statement in block if isinstance(statement, Action)]
    return bool(actions) and all(action.verb == "ADD" for action in actions)


def _wanted_peaks(condition: Condition) -> Iterator[PeakTest]:
    if isinstance(condition, Logic) and condition.word != "NOT":
        for part in condition.parts:
            yield from _wanted_peaks(part)
    elif isinstance(condition, PeakTest) and condition.fewest and condition.window.limits and condition.window.name:
        yield condition
