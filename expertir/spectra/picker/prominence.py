"""The ordinary peak picker, which goes by prominence and curvature."""

from bisect import bisect
from dataclasses import fields
from itertools import pairwise

import numpy as np

from expertir.errors import InputError
from expertir.spectra.baseline import levelled
from expertir.spectra.filters import gaussian_mean, opening, quantile
from expertir.spectra.grid import GRID, STEP_CM, on_grid
from expertir.spectra.matrix import matrices, solvent_regions
from expertir.spectra.measurement import Described
from expertir.spectra.noise import noise_level, smoothed
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.picker.maxima import find_maxima
from expertir.spectra.quality import air_regions, quality_notes
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Floats, Spectrum

WEAKEST = 0.04
"""The least intensity reported, where the strongest band is 10."""

_MOST_PEAKS = 200
_NOISY_BELOW_CM = 600
_ROUNDING_ERROR = 1e-12
_ENVELOPES_CM = (2200, 3700)


def pick_plainly(spectrum: Spectrum) -> tuple[PeakTable, float]:
    """Return the peak table from 400 to 4000 cm⁻¹, and the noise as a share of the strongest band.

    The table holds maxima, shoulders, and the broad envelopes on which sharper bands ride.
    """
    raw = on_grid(spectrum)
    seen = np.isfinite(raw)
    if seen.sum() < 25:
        raise InputError(f"{spectrum.source or 'spectrum'}: under 50 cm⁻¹ of it lies between 400 and 4000 cm⁻¹")
    noise = noise_level(raw)
    smooth, sigma = smoothed(raw, noise, spectrum.sample.state == State.VAPOR)
    curve = levelled(smooth)
    signal = _strongest(curve, seen, spectrum.sample)
    scale = 10 / signal if signal else 0.0
    profile = np.minimum(curve * scale, 10)
    floor = 5 * noise * scale / np.sqrt(2 * sigma)
    peaks = _maxima(curve * scale, floor)
    peaks += _shoulders(profile, floor, peaks)
    peaks += _envelopes(profile, floor, peaks)
    peaks = [peak for peak in peaks if seen[round((peak.position - GRID[0]) / STEP_CM)]]
    described = {field.name: getattr(spectrum, field.name) for field in fields(Described)}
    air = air_regions(raw * scale, noise * scale)
    described["notes"] += tuple(quality_notes(spectrum, raw, signal, noise, air))
    described["steps"] += (
        f"resampled at {STEP_CM:g} cm⁻¹",
        f"smoothed over {2.355 * sigma * STEP_CM:.0f} cm⁻¹",
        "baseline removed",
        "scaled so that the strongest band is 10",
    )
    table = PeakTable(
        tuple(sorted(peaks, key=lambda peak: -(peak.intensity or 0))[:_MOST_PEAKS]),
        spectrum.measured,
        np.where(seen, profile.round(3), np.nan),
        tuple(air),
        **described,
    )
    return table, quantile(noise[seen], 0.5) * scale / 10


def _strongest(curve: Floats, seen: np.ndarray, sample: Sample) -> float:
    """Return the absorbance that counts as intensity 10.

    The noisy far end, CO2 and the solvent set the scale only if little else is there.
    """
    trusted = seen & (GRID >= _NOISY_BELOW_CM)
    others = [(region.low - 20, region.high + 20) for region in solvent_regions(sample) if region.level > 10]
    for low, high in (*others, matrices()["air"]["carbon dioxide"]["stretch"]):
        trusted &= (GRID < low) | (GRID > high)
    height = float(max(curve[trusted].max(initial=0), 0.2 * curve[seen].max()))
    return height if height > _ROUNDING_ERROR else 0.0


def _peak(index: float, height: float, fwhm: float, shoulder: bool = False) -> Peak:
    position = round(float(GRID[0] + STEP_CM * index), 1)
    return Peak(position, round(min(float(height), 10.0), 3), Width.of(fwhm), round(float(fwhm), 1), shoulder)


def _maxima(y: Floats, floor: Floats) -> list[Peak]:
    # The lean breaks ties on flat tops, where two equal ripples would each count as a whole band.
    leaning = y + 1e-9 * np.arange(len(y))
    maxima = find_maxima(leaning, np.maximum(floor, WEAKEST), np.maximum(floor + 0.02 * y, WEAKEST / 2))
    parting = [0]
    for one, other in pairwise(maximum.top for maximum in maxima):
        valley = one + int(y[one:other].argmin())
        if y[valley] < 0.9 * min(y[one], y[other]):
            parting.append(valley)
    parting.append(len(y))
    peaks = []
    for found in maxima:
        # The tallest band of a cluster ends at a real valley, not at the cluster's foot.
        after = bisect(parting, found.top)
        left, right = max(found.left, parting[after - 1]), min(found.right, parting[after])
        # A band half buried in its neighbours is wider than the part of it that stands clear.
        fwhm = (right - left) * STEP_CM * min(np.sqrt(y[found.top] / found.prominence), 1.5)
        peaks.append(_peak(_centre(y, found.top, found.prominence, int(left), int(right) + 1), y[found.top], fwhm))
    return peaks


def _centre(y: Floats, top: int, prominence: float, left: int, right: int) -> float:
    """Return a band's position in grid points: the centroid of its top twentieth, or a narrow band's apex."""
    cap = np.maximum(y[left : right + 1] - (y[top] - 0.05 * prominence), 0)
    if np.count_nonzero(cap) > 3:
        return left + float(cap @ np.arange(len(cap)) / cap.sum())
    bend = y[top - 1] - 2 * y[top] + y[top + 1]
    return top + (float(np.clip(0.5 * (y[top - 1] - y[top + 1]) / bend, -0.5, 0.5)) if bend < 0 else 0.0)


def _shoulders(y: Floats, floor: Floats, maxima: list[Peak]) -> list[Peak]:
    """Return the shoulders: clear dips of the second derivative that belong to no maximum."""
    bend = -np.gradient(np.gradient(gaussian_mean(y, 1.5, mirrored=True)))
    least = 0.002 * y + 0.08 * floor + 0.0005
    positions = np.array([peak.position for peak in maxima])
    reach = np.clip([0.3 * (peak.fwhm or 0) for peak in maxima], 8, 12)
    peaks = []
    for found in find_maxima(bend, least, 2 * least):
        top = found.top
        if max(3 * WEAKEST, 2 * floor[top]) < y[top] < 9.5 and (np.abs(positions - GRID[top]) > reach).all():
            # Beside a strong band the dip looks wide; only the stretch that bends down is its own.
            bending = (np.argmax(np.append(side, 0) <= 0) for side in (bend[top::-1], bend[top:]))
            peaks.append(_peak(top, y[top], 1.6 * min(found.width, sum(bending) - 1) * STEP_CM, shoulder=True))
    return peaks


def _envelopes(y: Floats, floor: Floats, others: list[Peak]) -> list[Peak]:
    """Return the broad hydrogen-bonded stretches that have no maximum of their own under the C-H bands."""
    under = gaussian_mean(opening(y, 101), 15, mirrored=True)
    return [
        _peak(
            (found.left + found.right) / 2 if found.width < 250 else found.top, under[found.top], found.width * STEP_CM
        )
        for found in find_maxima(under, np.zeros(len(y)), np.maximum(floor, 0.15))
        if found.width >= 175
        and _ENVELOPES_CM[0] < GRID[found.top] < _ENVELOPES_CM[1]
        and not any((peak.fwhm or 0) > 200 and abs(peak.position - GRID[found.top]) < 200 for peak in others)
    ]
