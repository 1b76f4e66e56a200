"""The lines of a candidate's ledger that come from its groups and its bands."""

from expertir.assessment.results import Assessment
from expertir.errors import counted
from expertir.identification.evidence.bands import BandCheck, worth_of
from expertir.identification.evidence.groups import GroupEvidence, claims_of
from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.wording import span

_LINES_EACH_WAY = 4
_OWN_LINE_FROM = 0.1


def group_lines(smiles: str, groups: GroupEvidence, assessment: Assessment, weight: float) -> list[LedgerLine]:
    """Return a line for the groups that weigh most for and against a candidate, and one for all the others."""
    evidence, claims = groups.of(smiles), claims_of(smiles, assessment.interpretation.rules)
    ranked = sorted(evidence, key=lambda name: -abs(evidence[name]))
    telling = [name for name in ranked if weight * abs(evidence[name]) >= _OWN_LINE_FROM]
    favourable = [name for name in telling if evidence[name] > 0 and claims[name]][:_LINES_EACH_WAY]
    unfavourable = [name for name in telling if evidence[name] < 0][:_LINES_EACH_WAY]
    lines = []
    for name in favourable + unfavourable:
        group, claim = assessment.groups[name], "has" if claims[name] else "has no"
        label = f"{claim} {name}; the verdict is {group.verdict} ({group.probability:.2f})"
        lines.append(LedgerLine(LineSource.GROUP, weight * evidence[name], label))
    rest = weight * sum(evidence.values()) - sum(line.log_odds for line in lines)
    return [*lines, LedgerLine(LineSource.GROUP, rest, "the other groups that it has or lacks")]


def band_lines(check: BandCheck, explained_weight: float, lacking_weight: float) -> list[LedgerLine]:
    """Return a line for the chief explained bands, one for the others, and one for each that is a fault."""
    ranked = sorted(check.explained, key=lambda peak: -worth_of(peak))
    chief = list({check.explained[peak]: peak for peak in reversed(ranked)}.values())
    chief = sorted(sorted(chief, key=ranked.index)[:_LINES_EACH_WAY], key=lambda peak: -peak.position)
    lines = [
        LedgerLine(LineSource.BAND, explained_weight * worth_of(peak), check.explained[peak], (peak.position,))
        for peak in chief
    ]
    if others := [peak for peak in ranked if peak not in chief]:
        worth, label = sum(map(worth_of, others)), f"explains {counted(len(others), 'more band')}"
        lines.append(LedgerLine(LineSource.BAND, explained_weight * worth, label, tuple(p.position for p in others)))
    for peak in check.unexplained:
        lines.append(LedgerLine(LineSource.BAND, -explained_weight * worth_of(peak), "not explained", (peak.position,)))
    for name, window in check.lacking.items():
        lines.append(LedgerLine(LineSource.BAND, lacking_weight, f"no {name} at {span(window)}"))
    return lines
