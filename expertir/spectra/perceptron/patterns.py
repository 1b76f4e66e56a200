"""What the perceptron sees of a possible peak: 13 points around it, and a noise reference."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from expertir.errors import InputError
from expertir.spectra.filters import gaussian_mean
from expertir.spectra.grid import GRID, STEP_CM, filled, on_grid
from expertir.spectra.measurement import Window
from expertir.spectra.noise import noise_level
from expertir.spectra.picker.maxima import tops_of
from expertir.spectra.spectrum import Floats, Spectrum

POINTS = 13
INPUTS = POINTS + 1
NOISE_FACTOR = 20
STRIDES = (1, 3, 9)
"""Grid points between the 13. The thesis had only sharp vapour bands and used 1; the wider views see broad bands."""

_LEAST_NOISE = 2e-4  # of the curve's range: a traced or smoothed curve is no more exact than this
_LEAST_NOISE_POINTS = 10


@dataclass(eq=False, slots=True)
class Pattern:
    position: float
    stride: int
    inputs: Floats
    """The points by rising wavenumber, then their minimum plus 20 times the noise (equation 7), scaled to 0-1."""


def view(curve: Floats, stride: int) -> Floats:
    """Return a curve, which must have no gaps, averaged over about `stride` points."""
    return gaussian_mean(curve, 0.3 + 0.5 * stride)


def find_patterns(spectrum: Spectrum, noise_regions: Sequence[Window] = ()) -> list[Pattern]:
    """Return a pattern for every local maximum of the spectrum, at each stride.

    The noise is that of the nearest of `noise_regions`, or with none given is estimated along the curve.
    """
    raw = on_grid(spectrum)
    curve, seen = filled(raw), np.isfinite(raw)
    noise = _noise_in(raw, noise_regions, spectrum.source) if noise_regions else noise_level(raw)
    patterns = []
    for stride in STRIDES:
        averaged = view(curve, stride)
        tops = tops_of(averaged, stride + 1)
        tops = tops[seen[tops]]
        points = averaged[np.clip(tops[:, None] + stride * (np.arange(POINTS) - POINTS // 2), 0, len(GRID) - 1)]
        reference = NOISE_FACTOR * np.maximum(_damping(stride) * noise[tops], _LEAST_NOISE * np.ptp(curve))
        inputs = np.column_stack([points - points.min(axis=1, keepdims=True), reference])
        inputs /= inputs.max(axis=1, keepdims=True)
        patterns += [Pattern(apex, stride, row) for apex, row in zip(_apexes(averaged, tops), inputs, strict=True)]
    return patterns


@cache
def _damping(stride: int) -> float:
    """Return the share of white noise that is left by `view` at this stride."""
    return float(np.linalg.norm(view(np.eye(101)[50], stride)))


def _apexes(curve: Floats, tops: np.ndarray) -> list[float]:
    bend = curve[tops - 1] - 2 * curve[tops] + curve[tops + 1]
    offsets = 0.5 * (curve[tops - 1] - curve[tops + 1]) / np.where(bend < 0, bend, np.inf)
    return list((GRID[tops] + STEP_CM * offsets).round(1).tolist())


def _noise_in(raw: Floats, regions: Sequence[Window], source: str) -> Floats:
    levels = []
    for low, high in regions:
        inside = (low <= GRID) & (high >= GRID) & np.isfinite(raw)
        if inside.sum() < _LEAST_NOISE_POINTS:
            least = _LEAST_NOISE_POINTS * STEP_CM
            raise InputError(f"{source}: the noise region {low:g}-{high:g} needs {least:g} cm⁻¹ of measured curve")
        x, y = GRID[inside], raw[inside]
        levels.append(np.std(y - np.polyval(np.polyfit(x, y, 1), x)))
    return np.asarray(np.array(levels)[np.abs(GRID[:, None] - np.mean(regions, axis=1)).argmin(axis=1)])
