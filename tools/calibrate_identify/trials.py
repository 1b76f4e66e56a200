"""Corpus spectra measured against their likeliest rivals, and the short lists that `identify` would draw from those."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from itertools import islice

import numpy as np

from expertir.assessment.results import Assessment
from expertir.chemistry.structure import formula_of, molecule
from expertir.identification.catalogue import Catalogue, isomers, whole_catalogue
from expertir.identification.evidence.curve import UnknownKind
from expertir.identification.ranking import MATCH_WEIGHT, SHORT_LIST, Unknown, best_first, log_commonness
from expertir.spectra.spectrum import Floats

_OWN_RIVALS = (1, 2, 4)


class Scope(StrEnum):
    BLIND = "blind"
    FORMULA = "formula"
    OWN = "own candidates"


@dataclass(frozen=True, eq=False)
class ShortList:
    scope: Scope
    prefer_common: bool
    taken_out: bool
    """Whether the true compound was removed."""
    kind: UnknownKind
    research: bool
    """Whether the unknown is one of Chemotion's research compounds."""
    considered: int
    priors: Floats
    measures: Floats
    right: np.ndarray
    """For each candidate, whether it is the compound or a stereoisomer."""


def short_lists(
    assessment: Assessment, commonness: Sequence[float], usual: dict[str, float], random: np.random.Generator
) -> list[ShortList]:
    """Return a spectrum's short list in each scope, with and without the preference and the true compound."""
    unknown, truth = Unknown.of(assessment, usual), assessment.measurement.structure or ""
    drawn = []
    for scope, catalogue in ((Scope.BLIND, whole_catalogue()), (Scope.FORMULA, isomers(formula_of(truth)))):
        matches = MATCH_WEIGHT * catalogue.matches(unknown.curve.direction)
        for prefer in (True, False):
            common = _log_commonness(catalogue, tuple(commonness) if prefer else None)
            best = [(catalogue.compound(row).smiles, common[row]) for row in islice(best_first(matches + common), 20)]
            others = [pair for pair in best if skeleton_key(pair[0]) != skeleton_key(truth)]
            drawn.append((scope, prefer, False, len(catalogue), best[:SHORT_LIST]))
            drawn.append((scope, prefer, True, len(catalogue) - len(best) + len(others), others[:SHORT_LIST]))
    drawn += _own_lists(truth, [smiles for *_, out, _, listed in drawn if out for smiles, _ in listed], random)
    pool = list(dict.fromkeys(smiles for *_, listed in drawn for smiles, _ in listed))
    measures = dict(zip(pool, unknown.measures(pool)[0], strict=True))
    research = assessment.measurement.metadata["source"] == "chemotion"
    return [
        ShortList(
            scope,
            prefer,
            taken_out,
            unknown.curve.kind,
            research,
            considered,
            np.array([common for _, common in listed]) - np.log(max(considered, 1)),
            np.array([measures[smiles] for smiles, _ in listed]),
            np.array([skeleton_key(smiles) == skeleton_key(truth) for smiles, _ in listed], dtype=bool),
        )
        for scope, prefer, taken_out, considered, listed in drawn
    ]


@lru_cache(maxsize=4096)
def skeleton_key(smiles: str) -> str:
    """Return the first block of the InChIKey, which stereoisomers and most tautomers share."""
    from rdkit import Chem, rdBase

    with rdBase.BlockLogs():
        return str(Chem.MolToInchiKey(molecule(smiles)))[:14]


def _own_lists(truth: str, rivals: list[str], random: np.random.Generator) -> Iterator[tuple]:
    """Yield a list such as a chemist brings, with and without the truth: a few look-alikes and isomers."""
    chosen = [(str(smiles), 0.0) for smiles in random.permutation(sorted(set(rivals)))[: random.choice(_OWN_RIVALS)]]
    yield Scope.OWN, False, False, len(chosen) + 1, [(truth, 0.0), *chosen]
    yield Scope.OWN, False, True, len(chosen), chosen


@lru_cache(maxsize=8)
def _log_commonness(catalogue: Catalogue, weights: tuple[float, ...] | None) -> Floats:
    return log_commonness(catalogue.commonness, weights)
