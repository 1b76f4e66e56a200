"""How well structures match the whole curve of an unknown, by the learned model."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from expertir.assessment.results import Assessment
from expertir.chemistry.structure import molecule
from expertir.classifiers.match.graphs import graph_of
from expertir.classifiers.match.inputs import spectrum_direction
from expertir.classifiers.match.towers import load_towers
from expertir.classifiers.network.inputs import AXIS, Singles, Source, on_axis
from expertir.classifiers.network.recall import unit_rows
from expertir.spectra.sample import State

CURVE_MEASURES = ("match", "detail", "outline")
"""The cosines between the two towers' directions; between the fine structure of the measured and the predicted curve;
and between those curves as they are."""

_SMOOTHED_POINTS = 21


class UnknownKind(StrEnum):
    """The model is surer of some unknowns than of others, so each kind has its own calibration."""

    VAPOR = "vapor"
    CONDENSED = "condensed"
    BAND_LIST = "band list"


@dataclass(frozen=True, eq=False)
class UnknownCurve:
    """An unknown as the model reads it."""

    kind: UnknownKind
    state: State
    direction: Singles
    root: Singles
    """The root of the levelled absorbance on AXIS; NaN where it was not measured."""

    @classmethod
    def of(cls, assessment: Assessment) -> "UnknownCurve":
        (curve, source), state = on_axis(assessment.measurement), assessment.measurement.sample.state
        kind = UnknownKind.VAPOR if state == State.VAPOR else UnknownKind.CONDENSED
        return cls(
            kind if source == Source.CURVE else UnknownKind.BAND_LIST,
            state,
            spectrum_direction(curve, state, source, assessment.hidden),
            np.sqrt(np.maximum(curve, 0), dtype=np.float32),
        )

    def measures(self, structures: Sequence[str]) -> Singles:
        """Return a row of CURVE_MEASURES for each SMILES."""
        towers, features = load_towers(), structure_features(structures)
        predicted = towers.curve_roots(features, self.state) * np.isfinite(self.root)
        curves = np.vstack([np.nan_to_num(self.root), predicted])
        details, outlines = unit_rows(detail_of(curves)), unit_rows(curves)
        matches = towers.structure_directions(features) @ self.direction
        return np.column_stack([matches, details[1:] @ details[0], outlines[1:] @ outlines[0]])


def structure_features(structures: Sequence[str]) -> Singles:
    """Return the model's features for each of at least one SMILES."""
    return load_towers().structure_features([graph_of(molecule(smiles)) for smiles in structures])


def detail_of(curves: Singles) -> Singles:
    """Return curves on AXIS less their running mean."""
    half = _SMOOTHED_POINTS // 2
    sums = np.pad(curves, ((0, 0), (half + 1, half))).cumsum(axis=1)
    return curves - (sums[:, _SMOOTHED_POINTS:] - sums[:, : len(AXIS)]) / _SMOOTHED_POINTS
