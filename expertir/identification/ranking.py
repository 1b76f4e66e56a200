"""Ranks structures against an unknown: the entry point of this package.

The towers' match picks a short list from all compounds that fit what the user knows. Each compound on it is then
measured in full, and the calibration turns the measures into a ledger.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np

from expertir.assessment.assessor import Assessor
from expertir.assessment.results import Assessment
from expertir.chemistry.names import Compound
from expertir.chemistry.structure import canonical
from expertir.concise.rulebase import RuleBase
from expertir.errors import UsageError
from expertir.identification.calibration import CURVE, load_calibration
from expertir.identification.catalogue import Catalogue, Progress, isomers, whole_catalogue
from expertir.identification.evidence.bands import BandCheck, BandEvidence
from expertir.identification.evidence.curve import UnknownCurve, UnknownKind
from expertir.identification.evidence.groups import GroupEvidence
from expertir.identification.evidence.library import LibraryEvidence, References
from expertir.identification.ledgers import band_lines, group_lines
from expertir.identification.narrowing import Narrowing
from expertir.identification.prediction import cautions
from expertir.identification.results import Identification, RankedCompound
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.ledger import LedgerLine, LineSource, logit, total
from expertir.library.opening import open_libraries
from expertir.library.search.searcher import Searcher
from expertir.spectra.spectrum import Floats

DEFAULT_CANDIDATES, MOST_CANDIDATES = 10, 100
SHORT_LIST = 16
MATCH_WEIGHT = 24.0
"""In picking the short list: the log-odds that a unit of the towers' cosine is worth."""

_SUREST_IF_STRANGE = 0.1
_BAND_LIST_NOTE = "A band list says much less than the curve; a formula or --candidates makes up for some of that."


@dataclass(frozen=True, eq=False)
class Unknown:
    """An assessed spectrum, ready to measure candidates against."""

    assessment: Assessment
    curve: UnknownCurve
    groups: GroupEvidence
    bands: BandEvidence

    @classmethod
    def of(cls, assessment: Assessment, usual: dict[str, float]) -> "Unknown":
        """`usual` gives, by SMARTS, the share of known compounds that have a group."""
        interpretation = assessment.interpretation
        probabilities = {name: group.probability for name, group in assessment.groups.items()}
        groups = GroupEvidence(probabilities, interpretation.rules, usual)
        return cls(assessment, UnknownCurve.of(assessment), groups, BandEvidence(interpretation, probabilities))

    def measures(self, structures: Sequence[str]) -> tuple[Floats, list[BandCheck]]:
        """Return a row of calibration.MEASURES, and the check of the bands, for each SMILES."""
        checks = [self.bands.of(smiles) for smiles in structures]
        account = [
            (sum(self.groups.of(smiles).values()), check.balance, len(check.lacking))
            for smiles, check in zip(structures, checks, strict=True)
        ]
        return np.hstack([self.curve.measures(structures), account]), checks


@dataclass(frozen=True, eq=False)
class Identifier:
    """Keeps what is needed to identify many spectra."""

    assessor: Assessor
    narrowing: Narrowing
    own_candidates: Catalogue | None = None
    """The user's structures, to be ranked in place of the catalogue."""
    references: References | None = None
    prefer_common: bool = True
    count: int = DEFAULT_CANDIDATES
    progress: Progress | None = None

    def __post_init__(self) -> None:
        if not 1 <= self.count <= MOST_CANDIDATES:
            raise UsageError(f"from 1 to {MOST_CANDIDATES} candidates can be listed, not {self.count}")

    @classmethod
    def of(
        cls,
        rules: RuleBase,
        *,
        libraries: Sequence[Path] = (),
        mass: int | None = None,
        has: Iterable[str] = (),
        lacks: Iterable[str] = (),
        candidates: Sequence[Compound] | None = None,
        prefer_common: bool = True,
        count: int = DEFAULT_CANDIDATES,
        progress: Progress | None = None,
    ) -> "Identifier":
        """Return one for what a user gives. The libraries weigh the candidates, and have no vote on the groups."""
        narrowing = Narrowing.of(rules, mass, has, lacks)
        own = None if candidates is None else Catalogue.of(candidates, progress)
        references = References(Searcher(open_libraries(libraries))) if libraries else None
        return cls(Assessor(rules), narrowing, own, references, prefer_common, count, progress)

    def identify(self, consultation: Consultation) -> Identification:
        """Return the likeliest compounds. The consultation's formula and changes count."""
        calibration, assessment = load_calibration(), self.assessor.review(consultation)
        values = assessment.interpretation.overrides.values
        narrowing = self.narrowing.with_sample(consultation.table.sample.formula, values, consultation.rules)
        unknown, catalogue = Unknown.of(assessment, calibration.usual), self._catalogue(narrowing)
        rows = narrowing.rows_in(catalogue)
        commonness = log_commonness(catalogue.commonness[rows], calibration.commonness if self._common else None)
        fits = MATCH_WEIGHT * catalogue.matches(unknown.curve.direction)[rows] + commonness
        best = ((catalogue.compound(rows[at]), float(commonness[at])) for at in best_first(fits))
        allowed = (pair for pair in best if narrowing.has_substructures(pair[0].smiles))
        short_list = list(islice(allowed, max(SHORT_LIST, self.count)))
        library = self.references.consulted_on(assessment.measurement) if self.references else None
        if library and self.own_candidates is None:
            newcomers = library.newcomers([compound.smiles for compound, _ in short_list])
            short_list += [(one, commonness.max(initial=0)) for one in newcomers if narrowing.allows(one.smiles)]
        considered = max(len(rows), len(short_list))
        ranked = self._ranked(short_list, considered, unknown, library) if short_list else []
        notes = list(assessment.notes)
        if unknown.curve.kind == UnknownKind.BAND_LIST and not assessment.strange and considered > MOST_CANDIDATES:
            notes.append(_BAND_LIST_NOTE)
        own = self.own_candidates is not None
        if own:
            notes += [note for candidate in ranked[: self.count] for note in cautions(candidate.smiles)]
        return Identification(assessment, tuple(ranked[: self.count]), considered, narrowing, own, tuple(notes))

    @property
    def _common(self) -> bool:
        return self.prefer_common and self.own_candidates is None

    def _catalogue(self, narrowing: Narrowing) -> Catalogue:
        if self.own_candidates is not None:
            return self.own_candidates
        if narrowing.formula and narrowing.formula.exact:
            return isomers(narrowing.formula)
        return whole_catalogue(self.progress)

    def _ranked(
        self,
        short_list: Sequence[tuple[Compound, float]],
        considered: int,
        unknown: Unknown,
        library: LibraryEvidence | None,
    ) -> list[RankedCompound]:
        """Return the short list, each with its ledger, the likeliest first."""
        calibration, kind = load_calibration(), unknown.curve.kind
        measures, checks = unknown.measures([compound.smiles for compound, _ in short_list])
        prior = -float(np.log(considered))
        scores = calibration.scores(kind, prior + np.array([common for _, common in short_list]), measures)
        none = calibration.score_of_none(kind, self._common, scores, measures, considered)
        if unknown.assessment.strange:
            none = max(none, float(np.logaddexp.reduce(scores)) - logit(_SUREST_IF_STRANGE))
        *curve_weights, for_groups, for_explained, for_lacking = calibration.ranking[kind]
        curves = (measures[:, CURVE] - calibration.typical[kind]) @ curve_weights
        ledgers = []
        for number, (compound, common) in enumerate(short_list):
            lines = [LedgerLine(LineSource.PRIOR, prior, f"one of {considered:,}")]
            if self._common:
                label = "a common compound" if common > 0 else "an uncommon compound"
                lines.append(LedgerLine(LineSource.PRIOR, common, label))
            lines += group_lines(compound.smiles, unknown.groups, unknown.assessment, for_groups)
            lines += band_lines(checks[number], for_explained, for_lacking)
            label = f"whole curve, match {measures[number, 0]:z.2f}"
            lines.append(LedgerLine(LineSource.CURVE, float(curves[number]), label))
            if library and (line := library.line_for(compound.smiles)):
                lines.append(line)
            ledgers.append(lines)
        ranked = (
            RankedCompound(replace(compound, smiles=canonical(compound.smiles)), ledger)
            for (compound, _), ledger in zip(short_list, _with_rivals(ledgers, none), strict=True)
        )
        return sorted(ranked, key=lambda candidate: -total(candidate.ledger))


def log_commonness(signs: np.ndarray, weights: Sequence[float] | None) -> Floats:
    """Return the log of each compound's prior over the mean prior of them all; zeros with no `weights`."""
    if weights is None or not len(signs):
        return np.zeros(len(signs))
    logs = signs @ np.array(weights)
    return logs - np.log(np.exp(logs).mean())


def best_first(scores: np.ndarray) -> Iterator[int]:
    """Yield the places of the scores, the highest first. The rest are sorted only if the first few are not enough."""
    few = min(4 * MOST_CANDIDATES, len(scores))
    places = np.argpartition(-scores, few - 1) if few else np.arange(0)
    for part in (places[:few], places[few:]):
        yield from part[np.argsort(-scores[part], kind="stable")].tolist()


def _with_rivals(ledgers: Sequence[Sequence[LedgerLine]], none: float) -> Iterator[tuple[LedgerLine, ...]]:
    """Yield each ledger less the summed scores of everything else, which makes its total the log-odds."""
    scores = np.array([total(ledger) for ledger in ledgers])
    for number, ledger in enumerate(ledgers):
        rivals = float(np.logaddexp.reduce([none, *np.delete(scores, number)]))
        yield *ledger, LedgerLine(LineSource.LIMIT, -rivals, "what its rivals score, unlisted compounds included")
