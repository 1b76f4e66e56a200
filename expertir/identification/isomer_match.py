"""For `verify`: how a proposed structure matches the whole curve, beside its isomers in the catalogue."""

from dataclasses import dataclass, field, fields, replace

from expertir.assessment.results import Assessment
from expertir.chemistry.names import Compound
from expertir.chemistry.structure import canonical, compound_key, flat_key, formula_of
from expertir.identification.calibration import MatchCalibration, load_calibration
from expertir.identification.catalogue import isomers
from expertir.identification.evidence.curve import UnknownCurve
from expertir.identification.prediction import cautions
from expertir.identification.ranking import SHORT_LIST, best_first
from expertir.interpreter.interpretation import Interpretation
from expertir.verification.structure_check import Agreement, Verification, verify


@dataclass(frozen=True)
class RivalIsomer:
    compound: Compound
    log_odds: float
    """How much better than the proposed structure it fits; below 0 it fits worse."""


@dataclass(frozen=True)
class IsomerMatch:
    match: float
    """The cosine between the spectrum's direction and the structure's."""
    score: float
    """For one spectrum, the difference between two structures' scores is the log-odds for the one against the other."""
    rivals: tuple[RivalIsomer, ...]
    """The isomers that fit best, the best first."""
    isomers: int
    """How many other isomers the catalogue has."""
    doubted: bool
    """Whether an isomer fits so much better as it seldom does beside a right structure."""


@dataclass(frozen=True, eq=False)
class MatchedVerification(Verification):
    """A check of groups and bands, with the whole curve's word on isomers added."""

    match: IsomerMatch = field(kw_only=True)

    @property
    def agreement(self) -> Agreement:
        by_groups = super().agreement
        return Agreement.DOUBTFUL if self.match.doubted and by_groups != Agreement.INCONSISTENT else by_groups


def verify_compound(found: Assessment | Interpretation, compound: Compound) -> Verification:
    """Return the check of a compound, with the spectrum's notes and one on what a name was taken to mean."""
    named = [f"The structure is that of {compound.name}, CAS {compound.cas}."] if compound.name else []
    return replace(verify_with_match(found, compound.smiles), notes=(*named, *found.notes))


def verify_with_match(found: Assessment | Interpretation, smiles: str) -> Verification:
    """Return the check of a structure. It has a match unless the rules ran alone, or the model cannot judge."""
    if isinstance(found, Interpretation):
        return verify(found, smiles)
    checked = verify(found.interpretation, smiles, found.groups)
    match = None if found.strange else isomer_match(UnknownCurve.of(found), smiles)
    if not match:
        return checked
    return MatchedVerification(**{one.name: getattr(checked, one.name) for one in fields(checked)}, match=match)


def isomer_match(unknown: UnknownCurve, smiles: str, calibration: MatchCalibration | None = None) -> IsomerMatch | None:
    """Return the match, or None for a structure of a kind that the model has not learned. Commonness plays no part."""
    formula = formula_of(smiles)
    if cautions(smiles) or not formula.count("C"):
        return None
    calibration, catalogue = calibration or load_calibration(), isomers(formula)
    ranked = map(catalogue.compound, best_first(catalogue.matches(unknown.direction)))
    others = [one for one in ranked if _differ(one.smiles, smiles)]
    measures = unknown.measures([smiles, *(one.smiles for one in others[:SHORT_LIST])])
    own, *scores = (measures @ calibration.isomers[unknown.kind]).tolist()
    rivals = [
        RivalIsomer(Compound(canonical(one.smiles), one.name, one.cas), score - own)
        for one, score in zip(others, scores, strict=False)
    ]
    rivals.sort(key=lambda rival: -rival.log_odds)
    doubted = bool(rivals) and rivals[0].log_odds > calibration.isomer_doubt
    return IsomerMatch(float(measures[0, 0]), own, tuple(rivals), len(others), doubted)


def _differ(first: str, second: str) -> bool:
    """Cis differs from trans, but neither from a structure that does not say which it is."""
    if compound_key(first) != compound_key(second):
        return True
    stated = {flat_key(first), flat_key(second)} - {compound_key(first)}
    return len(stated) == 2
