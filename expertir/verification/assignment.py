"""The band table of a spectrum whose structure is known, and the strong bands that the structure cannot have."""

from collections.abc import Mapping
from dataclasses import dataclass

from expertir.chemistry.structure import contains
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import PeakTest, Window
from expertir.interpreter.band_table import GROUP_REGION_FROM_CM, AssignedBand, general_bands, principal
from expertir.interpreter.engine.evidence import SHORT_LIST_PEAKS, Evidence, doubt_about
from expertir.interpreter.engine.probes import PeakProbe
from expertir.interpreter.interpretation import Interpretation
from expertir.interpreter.trace import Answer
from expertir.spectra.matrix import matrices, solvent_regions
from expertir.spectra.peaks import Hidden, Peak, PeakTable
from expertir.spectra.sample import Sample, State
from expertir.verification.band_lookup import Candidate

_STRONG_FROM = 2.5  # few vibrations lie in the group region, so a band of this intensity is already telling
_MARGIN_CM = 12
_SIGN_FROM = 1.0


@dataclass(frozen=True)
class StructureAssignment:
    peak: Peak
    candidates: tuple[Candidate, ...]
    """Its entry in the band table, then other vibrations of the structure that may lie under it."""
    doubt: str
    """Why the peak may not be the sample's."""
    unexplained: bool
    """It is strong, it is the sample's, it lies above the fingerprint, and the structure has no band near it."""


def assign(interpretation: Interpretation, smiles: str, groups: Mapping[str, float]) -> tuple[StructureAssignment, ...]:
    """Return the principal bands, by falling wavenumber.

    `groups` gives the probability, from the spectrum, of each functionality that the structure has. All of them
    are believed; where two claim a peak, the one that the spectrum shows more clearly takes it.
    """
    table, rules = interpretation.table, interpretation.rules
    state = table.sample.state
    bands = interpretation.bands_given({name: 0.8 + 0.2 * value for name, value in groups.items()}, smiles)
    own = [band for band in rules.bands.values() if band.group in groups]
    own += [band for band, _ in general_bands() if contains(smiles, band.smarts)]
    # A ketone's C=O stretch stands in for the wide "C=O stretch" of any carbonyl.
    deeper = {band.name for band in own if band.group in groups and rules.ancestors(band.group)}
    broad = (band for band in own if band.name not in deeper)
    replaced = {band.name for band in broad if any(name.endswith(f" {band.name}") for name in deeper)}
    reach = [found for band in own if band.name not in replaced and (found := band.range(state))]
    listed, intruders = principal(bands, table), _intruders(table.sample)
    assignments = []
    for band in bands:
        doubt = band.doubt or ("" if band.vibration else doubt_about(band.peak, intruders))
        near = any(found.low - _MARGIN_CM <= band.peak.position <= found.high + _MARGIN_CM for found in reach)
        unexplained = not (doubt or near) and _wants_explaining(band, table)
        if unexplained or band in listed:
            candidates = () if unexplained else _distinct(band, state)
            assignments.append(StructureAssignment(band.peak, candidates, doubt, unexplained))
    return tuple(assignments)


def lacking_bands(name: str, rules: RuleBase, evidence: Evidence) -> tuple[Candidate, ...]:
    """Return the group's strong bands of which the spectrum shows no sign, though their windows are in view."""
    state, place = evidence.state, rules.functionalities[name].place

    def is_empty(low: float, high: float) -> bool:
        window = Window("", (low - _MARGIN_CM, high + _MARGIN_CM), place)
        test = PeakTest(0, 0, window, (_SIGN_FROM, 10), None, place)
        return evidence.count(PeakProbe(test, rules, state, graded=False), evidence.peaks).answer == Answer.YES

    own = ((band, band.range(state)) for band in rules.bands.values() if band.group == name and band.occurs_in(state))
    strong = (band for band, found in own if found and found.strength == "strong")
    return tuple(Candidate.of(band, state) for band in strong if is_empty(*band.window(state)))


def _distinct(band: AssignedBand, state: State) -> tuple[Candidate, ...]:
    """Return its candidates, but for those that only say an earlier one more broadly."""
    kept: list[Candidate] = []
    for one in band.candidates:
        if not any(one.vibration in other.name for other in kept):
            kept.append(Candidate.of(one, state, one.vibration))
    return tuple(kept)


def _wants_explaining(band: AssignedBand, table: PeakTable) -> bool:
    """Whoever lists only a few bands, without intensities, lists those that matter."""
    peak = band.peak
    if peak.position < GROUP_REGION_FROM_CM or peak.shoulder:
        return False
    return len(table.peaks) <= SHORT_LIST_PEAKS if peak.intensity is None else peak.intensity >= _STRONG_FROM


def _intruders(sample: Sample) -> tuple[Hidden, ...]:
    """Return what to suspect for a peak that the structure cannot have: the air, and the oil of any mull."""
    low, high = matrices()["air"]["carbon dioxide"]["stretch"]
    return *solvent_regions(sample), Hidden(low, high, "carbon dioxide absorbs here")
