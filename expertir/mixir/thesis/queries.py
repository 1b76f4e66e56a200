"""Derives the queries for one sample from the descriptions, and answers them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.irbase.description import STRONGEST
from expertir.mixir.overrides import OverruledBand
from expertir.mixir.sample_peaks import NO_PEAK, SamplePeaks
from expertir.mixir.strategy import IntensityScheme, Option, Strategy
from expertir.mixir.thesis.bands import ThesisBands

MAJOR, MINOR = 0, 1
NO_BAND = -1

_VAPOR_QUERIES = 12
_PRESCAN_QUERIES = 20
_DYNAMIC_REACH = 4


@dataclass(frozen=True, eq=False)
class Queries:
    """Arrays of (role, compound, query), with the strongest band first; the roles are MAJOR and MINOR."""

    band: np.ndarray
    """The row of ThesisBands, or NO_BAND past the last query."""
    limits: np.ndarray
    """The least and the greatest intensity, along a fourth axis."""
    peak: np.ndarray
    sought: np.ndarray
    """False where there is no query, or the user answered that nobody can tell."""
    matched: np.ndarray
    """As the user answered, or else whether there is a peak."""
    swamping: np.ndarray
    absence_weight: np.ndarray
    """IWT of equation 3: what it costs when the band is missing."""
    essential_rows: np.ndarray
    """The rows of ThesisBands whose essential windows were queried, with the peak in each and whether it is lacking."""
    essential_peak: np.ndarray
    essential_lacking: np.ndarray


def ask(
    bands: ThesisBands,
    sample: SamplePeaks,
    strategy: Strategy,
    answers: Sequence[OverruledBand],
    only: np.ndarray | None = None,
) -> Queries:
    """Return all queries with their answers. `only` marks the bands to seek, in place of those that IRBASE chose."""
    visible = sample.visible(bands.position)
    scale = bands.greatest(bands.intensity) / np.maximum(bands.greatest(bands.intensity * visible), 1e-9)
    intensity = bands.intensity * np.where(visible, scale[bands.owner], 1)
    eligible = visible & (bands.chosen if only is None else only)
    ratio = np.ones(len(bands))
    if Option.DYNAMIC_QUERIES in strategy.options or strategy.intensities == IntensityScheme.DYNAMIC:
        eligible, ratio = _prescan(bands, sample, strategy, eligible, intensity)
    as_major = bands.first(eligible, np.where(bands.catalog.vapor, _VAPOR_QUERIES, len(bands.owner)))
    overruled = bands.answers_by_row(answers, essential=False)
    if only is None:
        as_major[list(overruled)] = True  # the user may know of a band that MIXIR cannot see
    band = _laid_out(bands, as_major, as_major & np.isfinite(bands.minor[:, 0]))
    asked = band != NO_BAND
    places = np.flatnonzero(asked)
    rows = band.take(places)

    own_limits = _limits(bands, strategy.intensities, rows, places // band[MAJOR].size, intensity, ratio)
    limits, peak = np.zeros((*band.shape, 2)), np.full(band.shape, NO_PEAK)
    limits.put(2 * places, own_limits[:, 0])
    limits.put(2 * places + 1, own_limits[:, 1])
    peak.put(places, _find(bands, sample, strategy, rows, own_limits))
    sought, matched = asked, peak != NO_PEAK
    for row, answer in overruled.items():
        sought = sought & ((band != row) | (answer != Answer.CANNOT_TELL))
        matched = np.where(band == row, answer == Answer.YES, matched)

    swamping = np.ones(band.shape)
    checked = bands.catalog.named(strategy.suspected) | (Option.SWAMPING in strategy.options)
    missed = sought & ~matched & checked[:, None]
    swamping[missed] = sample.swamping(
        bands.position[band[missed]], intensity[band[missed]], bands.catalog.table.swamping
    )
    power = 2 if Option.SQUARED_WEIGHTS in strategy.options else 1
    raw = (intensity**power * bands.attenuation)[band] * swamping * sought
    weight = raw / np.maximum(raw.sum(axis=-1, keepdims=True), 1e-9)
    essentials = _essentials(bands, sample, strategy, answers, as_major & visible)
    return Queries(band, limits, peak, sought, matched, swamping, weight, *essentials)


def _find(
    bands: ThesisBands, sample: SamplePeaks, strategy: Strategy, rows: np.ndarray, limits: np.ndarray | None = None
) -> np.ndarray:
    """Return the peak in each band's window, or else in its alternative."""
    found = sample.find(bands.window.take(rows, 0), strategy.widen_cm, limits)
    again = (found == NO_PEAK) & np.isfinite(bands.alternative[rows, 0])
    windows = bands.alternative[rows[again]]
    found[again] = sample.find(windows, strategy.widen_cm, None if limits is None else limits[again])
    return found


def _prescan(
    bands: ThesisBands, sample: SamplePeaks, strategy: Strategy, eligible: np.ndarray, intensity: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the bands strong enough to show (chapter 5, equation 1), and each compound's mean intensity ratio."""
    rows = np.flatnonzero(bands.first(eligible, _PRESCAN_QUERIES))
    observed = np.zeros(len(eligible))
    observed[rows] = np.nan_to_num(sample.intensity_of(_find(bands, sample, strategy, rows)))
    counted = bands.first(eligible, _VAPOR_QUERIES) & (observed > 0)
    seen, expected = (np.bincount(bands.owner, values * counted, len(bands)) for values in (observed, intensity))
    if Option.DYNAMIC_QUERIES in strategy.options:
        strongest = bands.greatest(observed)[bands.owner]
        eligible = eligible & ((strongest == 0) | (np.floor(intensity + 0.5) * strongest >= STRONGEST))
    return eligible, np.divide(seen, expected, out=np.ones(len(bands)), where=expected > 0)


def _laid_out(bands: ThesisBands, *roles: np.ndarray) -> np.ndarray:
    rows = [np.flatnonzero(chosen) for chosen in roles]
    ranks = [bands.rank(chosen)[own] for chosen, own in zip(roles, rows, strict=True)]
    band = np.full((len(roles), len(bands), 1 + ranks[MAJOR].max(initial=0)), NO_BAND)
    for role, own in enumerate(rows):
        band[role, bands.owner[own], ranks[role]] = own
    return band


def _limits(
    bands: ThesisBands,
    scheme: IntensityScheme,
    rows: np.ndarray,
    roles: np.ndarray,
    intensity: np.ndarray,
    ratio: np.ndarray,
) -> np.ndarray:
    if scheme == IntensityScheme.NULL:
        return np.tile((1.0, STRONGEST), (len(rows), 1))
    if scheme == IntensityScheme.DYNAMIC:
        expected = np.rint(ratio[bands.owner[rows]] * intensity[rows])
        limits = expected[:, None] + (-_DYNAMIC_REACH, _DYNAMIC_REACH)
    else:
        limits = np.where(roles[:, None] == MAJOR, bands.major.take(rows, 0), bands.minor.take(rows, 0))
        limits[:, 1] += np.rint(intensity[rows] - bands.intensity[rows])  # where the strongest band is hidden
    return np.clip(limits, 1, STRONGEST)


def _essentials(
    bands: ThesisBands, sample: SamplePeaks, strategy: Strategy, answers: Sequence[OverruledBand], sought: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    rows = np.flatnonzero(sought & np.isfinite(bands.essential[:, 0]) & (Option.ESSENTIAL_PEAKS in strategy.options))
    peak = sample.find(bands.essential[rows], strategy.widen_cm)
    peak = np.where(peak == NO_PEAK, sample.find(bands.alternative[rows], strategy.widen_cm), peak)
    lacking = peak == NO_PEAK
    for row, answer in bands.answers_by_row(answers, essential=True).items():
        lacking[rows == row] = answer == Answer.NO
    return rows, peak, lacking
