"""Pairs each band of each compound with a peak of the sample, and says how well the two agree."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.mixir.graded.bands import SoughtBands
from expertir.mixir.graded.peaks import ObservedPeaks, at_cm
from expertir.mixir.overrides import OverruledBand

FOUND_WITHIN_SCATTERS = 3.7
"""How far from its place a peak of the right width still has the degree _FOUND_FROM."""

_FOUND_FROM = 0.25
_BURIED_UNDER = 2.0  # times the band's own height
_NEIGHBOURS = np.arange(-2, 2)[:, None, None]
_HALF_MATCH_SCATTERS = 2.4  # a peak this many times the band's scatter away matches by half
_IN_WINDOW = 0.5  # the least degree of a peak inside the band's window
_WIDTH_SPREAD = 2.0  # of the log of the ratio of widths
_DRIFT_REACH_CM = 4.0
_DRIFT_DOUBT = 0.5
_GREATEST_LEVEL = 1.5
_SLOPE_STIFFNESS = np.diag([1e-4, 0.6, 4.5]).astype(np.float32)  # of level, tilt and saturation
_TALLER_COUNTS = 0.05


@dataclass(frozen=True, eq=False)
class Matches:
    """Arrays of (compound, band), but for `level` and `drift`. Heights are shares of the sample's strongest peak."""

    sought: np.ndarray
    """False where the band lies in a hidden region, or the user answered that nobody can tell."""
    told: np.ndarray
    """True where the band was sought, and either was found or would have shown: not buried, and not too faint."""
    found: np.ndarray
    peak: np.ndarray
    """The number of the peak that fits best, however poorly; one past the last where there is none."""
    height: np.ndarray
    """That peak's height."""
    degree: np.ndarray
    """How well that peak fits in position and width, from 0 to 1."""
    expected: np.ndarray
    """The height that the band should have, judged from the compound's other bands."""
    observed: np.ndarray
    """The height of the sample's outline there."""
    level: np.ndarray
    """For each compound, the expected height of a band of 20."""
    drift: np.ndarray
    """For each compound, the shift in cm⁻¹ that all its bands share."""


def match_bands(bands: SoughtBands, sample: ObservedPeaks, widen_cm: float = 0.0) -> Matches:
    """Return the matches of all compounds. Within `widen_cm` of its place, a band matches fully."""
    at = at_cm(bands.position)
    sought = bands.exists & np.isfinite(sample.hidden_to[at])
    sought &= np.isfinite(sample.hidden_to[at_cm(bands.foot)])
    if not len(sample):
        zero, each = np.zeros_like(bands.position), np.zeros(len(sought), dtype=np.float32)
        return Matches(sought, sought, zero > 0, zero.astype(int), zero, zero, bands.intensity, zero, each, each)
    below = np.searchsorted(sample.position, np.arange(len(sample.outline)))
    near = np.clip(below[at] + _NEIGHBOURS, 0, len(sample) - 1)
    offset = sample.position[near] - bands.position
    ratio = (np.log(sample.fwhm)[near] - np.log(bands.fwhm)) * sample.has_width[near]
    alike = sample.free[near] / (1 + (ratio / np.float32(_WIDTH_SPREAD)) ** 2)
    drift = _drift(bands, offset, alike * sought)
    reach = _HALF_MATCH_SCATTERS * bands.scatter
    close = _bell(np.maximum(np.abs(offset - drift[:, None]) - np.float32(widen_cm), 0) / reach)
    low, high = bands.window - bands.position
    outside = np.maximum(np.maximum(low - offset, offset - high) - np.float32(widen_cm), 0)
    peak, degree = _best(near, alike * np.maximum(close, _IN_WINDOW * _bell(2 * outside / reach)))
    observed = np.maximum(sample.outline[at_cm(bands.position + drift[:, None])], np.sqrt(degree) * sample.height[peak])
    _try_alternatives(bands, sample, peak, degree, observed)
    degree = _once_each(peak, degree * sought, len(sample))
    level, expected = _expected_heights(bands, sample, sought * sample.trust[at], degree, observed)
    sought &= expected > sample.hidden_to[at]
    found = sought & (degree >= _FOUND_FROM)
    told = found | (sought & (expected >= sample.floor) & (observed < _BURIED_UNDER * expected))
    return Matches(sought, told, found, peak, sample.height[peak], degree, expected, observed, level, drift)


def with_answers(matches: Matches, bands: SoughtBands, overruled: Sequence[OverruledBand], no_peak: int) -> Matches:
    """Return the matches as the user answered: a yes is a perfect peak, and a no is a blank."""
    if not overruled:
        return matches
    new = Matches(*(getattr(matches, field.name).copy() for field in fields(Matches)))
    for one in overruled:
        at = one.number, bands.slot(one.number, one.band)
        if one.essential or (one.answer == Answer.YES and matches.found[at]):
            continue
        new.sought[at] = new.told[at] = one.answer != Answer.CANNOT_TELL
        new.found[at] = new.degree[at] = one.answer == Answer.YES
        new.height[at] = new.observed[at] = matches.expected[at] if one.answer == Answer.YES else 0
        new.peak[at] = no_peak
    return new


def _bell(distance: np.ndarray) -> np.ndarray:
    """Return 1 at a distance of 0 and a half at 1, with longer tails than a Gaussian's."""
    root = 1 / (1 + 0.414 * distance * distance)
    return np.asarray(root * root)


def _best(values: np.ndarray, merits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the values with the greatest merit along the first axis, and those merits."""
    value, merit = values[0], merits[0]
    for other, its_merit in zip(values[1:], merits[1:], strict=True):
        value, merit = np.where(its_merit > merit, other, value), np.maximum(its_merit, merit)
    return value, merit


def _drift(bands: SoughtBands, offset: np.ndarray, alike: np.ndarray) -> np.ndarray:
    """Return each compound's mean shift, which is the difference in calibration between two instruments."""
    nearest, degree = _best(offset, alike * _bell(offset / (_DRIFT_REACH_CM + bands.scatter)))
    weight = degree * np.sqrt(bands.intensity) * (2 / np.maximum(bands.scatter, 1.5)) ** 2
    return np.asarray((weight * nearest).sum(axis=1) / (weight.sum(axis=1) + _DRIFT_DOUBT))


def _try_alternatives(
    bands: SoughtBands, sample: ObservedPeaks, peak: np.ndarray, degree: np.ndarray, observed: np.ndarray
) -> None:
    """Give a band that has found nothing better the tallest peak in its alternative window. Changes the arrays."""
    where = np.nonzero(np.isfinite(bands.alternative[0]) & (degree < _IN_WINDOW))
    low, high = (edge[where][:, None] for edge in bands.alternative)
    heights = sample.height * sample.free * ((low <= sample.position) & (sample.position <= high))
    found = heights.max(axis=1) > np.maximum(observed[where], 2 * sample.floor)
    where = (where[0][found], where[1][found])
    peak[where], degree[where], observed[where] = heights.argmax(axis=1)[found], _IN_WINDOW, heights.max(axis=1)[found]


def _once_each(peak: np.ndarray, degree: np.ndarray, peaks: int) -> np.ndarray:
    """Return the degrees, lowered where several bands of one compound lean on one peak."""
    place = peak + peaks * np.arange(len(peak))[:, None]
    claim = degree * degree + 1e-9
    return np.asarray(degree * claim / np.bincount(place.ravel(), claim.ravel())[place], dtype=np.float32)


def _expected_heights(
    bands: SoughtBands, sample: ObservedPeaks, trust: np.ndarray, degree: np.ndarray, observed: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return each compound's level and the heights of its bands, from a fit to the lower edge of the outline.

    Other components only add to the outline, so a taller outline counts little. The fit allows a tilt with
    wavenumber, as between ATR and transmission, and a compression of strong bands, as in a thick film.
    """
    if not sample.has_heights:
        return np.ones(len(degree), dtype=np.float32), bands.intensity
    log_intensity = np.log(bands.intensity)
    ratio = np.log(observed + np.float32(0.3 * sample.floor)) - log_intensity
    basis = np.stack([np.ones_like(ratio), np.log(bands.position / 1400), log_intensity + 0.7], axis=1)
    base = trust * np.sqrt(bands.intensity) * (0.25 + degree)
    line = (base * ratio).sum(axis=1, keepdims=True) / (base.sum(axis=1, keepdims=True) + 1e-6)
    for _ in range(2):
        above = ratio - line
        weighted = basis * (base * np.where(above > 0, np.float32(_TALLER_COUNTS), 1) / (1 + above * above))[:, None]
        fit = np.linalg.solve(weighted @ basis.transpose(0, 2, 1) + _SLOPE_STIFFNESS, weighted @ ratio[..., None])
        line = (fit.transpose(0, 2, 1) @ basis)[:, 0]
    expected = np.minimum(np.exp(line + log_intensity), _GREATEST_LEVEL)
    return (expected * (trust > 0)).max(axis=1) + 1e-3, expected
