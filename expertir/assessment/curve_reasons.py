"""The reasons for a ledger's `curve` and `library` lines: the regions used, and the nearest known compounds."""

from typing import NamedTuple

from expertir.assessment.results import Assessment
from expertir.chemistry.structure import contains
from expertir.classifiers.match.catalogue_vote import voter_names
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.known_compounds import known_compounds
from expertir.classifiers.network.regions import DrivingRegion, driving_regions
from expertir.interpreter.ledger import LineSource

NEAREST = 10

_REGIONS_TOLD = 3
_NAMES_TOLD = 3
_LONGEST_NAME = 32
_TOLD_FROM_PULL = 0.1


class NearestCompound(NamedTuple):
    name: str
    has_group: bool


def regions_behind(assessment: Assessment, name: str) -> tuple[DrivingRegion, ...]:
    """Return the regions that drove the network's answer, the greatest effect first; none where it has no vote."""
    smarts = assessment.interpretation.conclusions[name].functionality.smarts
    return driving_regions(load_network(), assessment.measurement).get(smarts, ())


def nearest_compounds(assessment: Assessment, name: str) -> list[NearestCompound]:
    """Return the training compounds whose spectra look most like this one to the network, the nearest first."""
    network, smarts = load_network(), assessment.interpretation.conclusions[name].functionality.smarts
    if not network.recall or smarts not in network.patterns:
        return []
    rows = network.recall.nearest(assessment.hidden, 4 * NEAREST)
    having = network.recall.having(rows, network.patterns.index(smarts))
    found = dict(zip((known_compounds()[row] for row in rows), having.tolist(), strict=True))
    return [NearestCompound(*pair) for pair in found.items()][:NEAREST]


def curve_reason(assessment: Assessment, name: str) -> str:
    """Return why the `curve` line weighs as it does. Where it decides, the regions and compounds are named."""
    group, nearest = assessment.groups[name], nearest_compounds(assessment, name)
    told = f"{sum(one.has_group for one in nearest)} of the {len(nearest)} nearest known compounds have this group"
    told += _catalogue_clause(assessment, name)
    if not group.curve_decides:
        return f"{told}."
    raises = sum(line.log_odds for line in group.corrections if line.source == LineSource.CURVE) > 0
    regions = [str(one) for one in regions_behind(assessment, name) if (one.effect > 0) == raises][:_REGIONS_TOLD]
    names = (one.name for one in nearest if one.has_group == raises and len(one.name) <= _LONGEST_NAME)
    examples = "; ".join(list(names)[:_NAMES_TOLD])
    where = f"Mostly {', '.join(regions)} cm⁻¹." if regions else "No one region accounts for it."
    return f"{where} {told}." + (f" {'With' if raises else 'Without'} it: {examples}." if examples else "")


def _catalogue_clause(assessment: Assessment, name: str) -> str:
    """Return what the catalogue's matches say, where that pulls against the network."""
    group, vote = assessment.groups[name], assessment.catalogue
    if vote is None or group.votes.network is None:
        return ""
    share = vote.shares[load_network().patterns.index(group.conclusion.functionality.smarts)]
    if vote.trust * abs(share - group.votes.network) < _TOLD_FROM_PULL:
        return ""
    best = voter_names()[vote.best]
    led = f" (first: {best})" if len(best) <= _LONGEST_NAME else ""
    return f", and {share:.0%} of the catalogue's best matches{led}"


def library_reason(assessment: Assessment, name: str) -> str:
    """Return how many of the library hits that voted have the group."""
    smarts, hits = assessment.groups[name].conclusion.functionality.smarts, assessment.hits
    having = [contains(hit.entry.structure, smarts) for hit in hits]
    first = f"{hits[0].entry.name} (HQI {hits[0].hqi}), {'has' if having[0] else 'lacks'} it"
    return f"{sum(having)} of {len(hits)} have this group; the first, {first}."
