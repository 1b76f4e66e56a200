"""Sets two candidates side by side, and finds the bands that tell them apart."""

from dataclasses import dataclass, replace

import numpy as np

from expertir.chemistry.names import Compound
from expertir.chemistry.structure import canonical, flat_key, formula_of, mirror_image
from expertir.classifiers.match.towers import load_towers
from expertir.errors import UsageError
from expertir.identification.catalogue import Catalogue
from expertir.identification.evidence.curve import structure_features
from expertir.identification.prediction import Prediction, predict
from expertir.identification.ranking import Identifier
from expertir.identification.results import Identification
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.ledger import LineSource, total
from expertir.spectra.grid import GRID
from expertir.spectra.matrix import hidden_regions
from expertir.spectra.peaks import PeakTable

_NEAR_CM = 14
_LEAST_GAP, _LEAST_RATIO = 0.35, 1.8  # between the roots of two intensities of 0 to 10; between the intensities
_LEAST_HEIGHT = 1.0
_MOST_BANDS = 8
_ALIKE_FROM = 0.93
_LONG_FROM_CARBONS = 8


@dataclass(frozen=True)
class TellingBand:
    """A band that one of two candidates should show, and the other hardly."""

    position: float
    vibration: str
    predicted: tuple[float, float]
    """The intensity, from 0 to 10, that each candidate should have there."""
    measured: float | None
    """None where the spectrum does not show that place, or gives no intensity."""
    favours: int | None
    """0 or 1, or None where the spectrum cannot say."""


@dataclass(frozen=True, eq=False)
class Versus:
    identification: Identification
    """Of the two alone, with no preference for the commoner."""
    predictions: tuple[Prediction, Prediction]
    """In the order of the identification's candidates."""
    bands: tuple[TellingBand, ...]
    cannot_tell: str
    """Why infrared cannot tell them apart; empty where it can."""

    @property
    def lead(self) -> float:
        """The log-odds for the first candidate against the second."""
        first, second = (
            total(line for line in one.ledger if line.source != LineSource.LIMIT)
            for one in self.identification.candidates
        )
        return first - second


def versus(identifier: Identifier, consultation: Consultation, first: Compound, second: Compound) -> Versus:
    """Return the comparison of two structures for one spectrum. Raises UsageError unless both can be candidates."""
    if canonical(first.smiles) == canonical(second.smiles):
        raise UsageError(f"both candidates are {first}; name two different structures")
    found = replace(identifier, own_candidates=Catalogue.of([first, second]), count=2).identify(consultation)
    if refused := [one for one in (first, second) if not found.narrowing.allows(one.smiles)]:
        raise UsageError(f"{refused[0]} does not fit what you gave ({found.narrowing})")
    table = consultation.table
    one, other = (predict(each.compound, table.sample.state, consultation.rules) for each in found.candidates)
    reason = _why_alike(one.compound.smiles, other.compound.smiles)
    return Versus(found, (one, other), () if reason else _telling_bands(one, other, table), reason)


def _why_alike(first: str, second: str) -> str:
    if flat_key(first) == flat_key(second):
        if mirror_image(first) == canonical(second):
            return "they are enantiomers, whose spectra are the same"
        return "they are stereoisomers, and only measured spectra of both could show their small differences"
    one, other = load_towers().structure_directions(structure_features([first, second]))
    if one @ other < _ALIKE_FROM:
        return ""
    a, b = (dict(formula_of(smiles).counts) for smiles in (first, second))
    carbons = [counts.pop("C", 0) or 0 for counts in (a, b)]
    hydrogens = [counts.pop("H", 0) or 0 for counts in (a, b)]
    homologues = a == b and 0 != hydrogens[0] - hydrogens[1] == 2 * (carbons[0] - carbons[1])
    if homologues and min(carbons) >= _LONG_FROM_CARBONS:
        return "they are long homologues, with the same bands in nearly the same strengths; a mass would decide"
    return ""


def _telling_bands(one: Prediction, other: Prediction, table: PeakTable) -> tuple[TellingBand, ...]:
    found = []
    for side, prediction in enumerate((one, other)):
        for band in prediction.bands:
            position = band.peak.position
            heights = _height(one.table, position) or 0.0, _height(other.table, position) or 0.0
            gap = heights[side] ** 0.5 - heights[1 - side] ** 0.5
            if gap >= _LEAST_GAP and heights[side] >= max(_LEAST_RATIO * heights[1 - side], _LEAST_HEIGHT):
                vibration = band.candidates[0].name if band.candidates else ""
                found.append(
                    (gap, TellingBand(round(position), vibration, heights, *_seen(table, position, heights, side)))
                )
    clearest = sorted(found, key=lambda pair: -pair[0])[:_MOST_BANDS]
    return tuple(sorted((band for _, band in clearest), key=lambda band: -band.position))


def _seen(
    table: PeakTable, position: float, heights: tuple[float, float], side: int
) -> tuple[float | None, int | None]:
    """Return the measured intensity where candidate `side` should have a band, and the candidate that it favours."""
    if any(region.low <= position <= region.high and region.level > heights[side] for region in hidden_regions(table)):
        return None, None
    measured = _height(table, position)
    if measured is None:
        return None, side
    return measured, side if 2 * measured**0.5 > heights[0] ** 0.5 + heights[1] ** 0.5 else 1 - side


def _height(table: PeakTable, position: float) -> float | None:
    """Return the greatest intensity near a wavenumber; None for a listed band that has none."""
    if table.profile is not None:
        return round(float(np.nan_to_num(table.profile[np.abs(GRID - position) <= _NEAR_CM]).max()), 2)
    near = [peak.intensity for peak in table.between(position - _NEAR_CM, position + _NEAR_CM)]
    return None if None in near else max(filter(None, near), default=0.0)
