"""Measures `identify`, the isomer match of `verify`, and the generator lists, on the validation compounds."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from scipy.special import softmax

from expertir.assessment.results import Assessment
from expertir.chemistry.structure import contains, formula_of, fragment_molfile, molecule
from expertir.identification.calibration import MatchCalibration
from expertir.identification.catalogue import isomers
from expertir.identification.constraints import GeneratorConstraints, constraints_for
from expertir.identification.evidence.curve import UnknownCurve, UnknownKind
from expertir.identification.evidence.groups import groups_of
from expertir.identification.isomer_match import isomer_match
from expertir.identification.narrowing import Narrowing
from expertir.identification.ranking import DEFAULT_CANDIDATES
from tools.calibrate_identify.trials import Scope, ShortList, skeleton_key
from tools.remake.markdown import table

_SURE_FROM = 0.9


def ranking_table(lists: Sequence[ShortList], calibration: MatchCalibration) -> str:
    """Return a Markdown table of how often the first candidate is right, and how sure it is."""
    groups = defaultdict(list)
    for one in lists:
        unknown = "Chemotion" if one.research else "NIST"
        if one.kind == UnknownKind.BAND_LIST:
            unknown = "Band lists"
        if one.taken_out and unknown == "NIST":
            groups["NIST, taken out", one.scope, one.prefer_common].append(one)
        elif not one.taken_out and not (one.research and unknown == "Band lists"):
            groups[unknown, one.scope, one.prefer_common].append(one)
    order = ("NIST", "NIST, taken out", "Chemotion", "Band lists")
    rows = [
        (unknown, scope, "yes" if prefer else "no", *_figures(groups[unknown, scope, prefer], calibration))
        for unknown in order
        for scope in Scope
        for prefer in (True, False)
        if groups[unknown, scope, prefer] and (prefer or unknown.startswith("NIST") or scope == Scope.OWN)
    ]
    headings = "Unknowns, Given, Common preferred, Cases, First, Top ten, Mean p of first, p ≥ 0.9, Of those right"
    return table([*headings.split(", "), "Mean p of none"], rows, text_columns=3)


def _figures(lists: Sequence[ShortList], calibration: MatchCalibration) -> list[str]:
    found: list[tuple] = []
    for one in lists:
        if not len(one.right):
            found.append((False, False, 0.0, 1.0))
            continue
        scores = calibration.scores(one.kind, one.priors, one.measures)
        unlisted = calibration.score_of_none(one.kind, one.prefer_common, scores, one.measures, one.considered)
        chances, shown = softmax([*scores, unlisted]), np.argsort(-scores)[:DEFAULT_CANDIDATES]
        found.append((one.right[shown[0]], one.right[shown].any(), chances[shown[0]], 1 - chances[shown].sum()))
    first, ten, chance, none = np.array(found, dtype=float).T
    sure = chance >= _SURE_FROM
    shares = [f"{values.mean():.3f}" for values in (first, ten, chance, sure)]
    return [f"{len(lists):,}", *shares, f"{first[sure].mean():.3f}" if sure.any() else "-", f"{none.mean():.3f}"]


class IsomerFigures:
    """Counts, for each spectrum added, what `verify` and the generator lists make of its isomers in the catalogue."""

    def __init__(self, calibration: MatchCalibration) -> None:
        self._calibration = calibration
        self._found: dict[str, list[float]] = defaultdict(list)

    def add(self, assessment: Assessment, random: np.random.Generator) -> None:
        truth, rules = assessment.measurement.structure or "", assessment.interpretation.rules
        catalogue, unknown = isomers(formula_of(truth)), UnknownCurve.of(assessment)
        others = [catalogue.compound(row).smiles for row in range(len(catalogue))]
        others = [smiles for smiles in others if skeleton_key(smiles) != skeleton_key(truth)]
        alike = [smiles for smiles in others if set(groups_of(smiles, rules)) == set(groups_of(truth, rules))]
        if own := isomer_match(unknown, truth, self._calibration):
            self._found["`verify` doubts the true structure for an isomer"].append(own.doubted)
            for kind, pool in (("an isomer", others), ("an isomer with the same groups", alike)):
                if pool and (wrong := isomer_match(unknown, pool[random.integers(len(pool))], self._calibration)):
                    self._found[f"`verify` prefers the true structure to {kind}"].append(own.score > wrong.score)
                    self._found[f"`verify` doubts {kind}"].append(wrong.doubted)
        constraints = constraints_for(assessment, Narrowing(formula_of(truth)), self._calibration)
        for form, survives in (("SMARTS lists", _survives_smarts), ("molfile lists", _survives_molfiles)):
            self._found[f"The true structure survives the {form}"].append(survives(truth, constraints))
            if others:
                removed = np.mean([not survives(smiles, constraints) for smiles in others])
                self._found[f"Share of its other isomers that the {form} remove"].append(float(removed))

    def table(self) -> str:
        """Return the figures as a Markdown table."""
        rows = [(what, f"{len(found):,}", f"{np.mean(found):.3f}") for what, found in sorted(self._found.items())]
        return table(("Measure", "Spectra", "Share"), rows)


def _survives_smarts(smiles: str, constraints: GeneratorConstraints) -> bool:
    wanted = all(contains(smiles, one.smarts) for one in constraints.good)
    return wanted and not any(contains(smiles, one.smarts) for one in constraints.bad)


def _survives_molfiles(smiles: str, constraints: GeneratorConstraints) -> bool:
    """A good fragment may also match the structure drawn with double bonds, as fragments.yaml says."""
    from rdkit import Chem

    aromatic, kekulised = Chem.AddHs(molecule(smiles)), Chem.AddHs(molecule(smiles))
    Chem.Kekulize(kekulised, clearAromaticFlags=True)
    good, bad = ([_read(one.fragment) for one in side if one.fragment] for side in (constraints.good, constraints.bad))
    wanted = all(aromatic.HasSubstructMatch(one) or kekulised.HasSubstructMatch(one) for one in good)
    return wanted and not any(aromatic.HasSubstructMatch(one) for one in bad)


@cache
def _read(fragment: str) -> Any:
    from rdkit import Chem

    return Chem.MolFromMolBlock(fragment_molfile(fragment, ""), sanitize=False, removeHs=False)
