"""Curves as the fit sees them: on a coarser axis, and with most of their broad background filtered out."""

from functools import cache

import numpy as np

from expertir.irbase.description import Description
from expertir.spectra.band_shapes import drawn
from expertir.spectra.grid import GRID, filled
from expertir.spectra.matrix import NOT_MEASURED, hidden_regions
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats

AXIS: Floats = np.concatenate([np.arange(600.0, 2000, 4), np.arange(2000.0, 3801, 8)])
"""In cm⁻¹. Above 2000 bands are wider and instruments disagree more, so shifts and filters count in steps of it."""

VAPOR_BLUR_STEPS = 0.8
"""A vapour's rotational structure changes with its temperature, so the fit blurs it."""

_ON_GRID = np.searchsorted(GRID, AXIS)
_BACKGROUND_STEPS = 2.9
_BACKGROUND_REMOVED = 0.8
_BLOCK = 64
_OPAQUE_POINTS = 21
_OPAQUE_ABOVE = 0.85


def blurred(curves: np.ndarray, steps: float) -> np.ndarray:
    from scipy.ndimage import correlate1d

    return np.asarray(correlate1d(curves, _bell(steps), mode="nearest"))


@cache
def _bell(steps: float) -> Floats:
    reach = int(3 * steps + 0.5)
    bell = np.exp(-0.5 * (np.arange(-reach, reach + 1) / steps) ** 2)
    return bell / bell.sum()


def sharpened(curves: np.ndarray) -> np.ndarray:
    """Return the curves with a fifth of whatever is broad: baselines then count for little, and O-H still counts."""
    rows = curves.reshape(-1, len(AXIS))
    sharp = np.empty_like(rows)
    for read, written, block in _sharpening_blocks():
        sharp[:, written] = rows[:, read] @ block
    return sharp.reshape(curves.shape)


@cache
def _sharpening_blocks() -> list[tuple[slice, slice, np.ndarray]]:
    """Return the filter as blocks of a banded matrix. On many curves, that is far quicker than convolution."""
    unit, reach = np.eye(len(AXIS), dtype=np.float32), len(_bell(_BACKGROUND_STEPS)) // 2
    matrix = unit - _BACKGROUND_REMOVED * blurred(unit, _BACKGROUND_STEPS)
    cuts = [
        (slice(max(at - reach, 0), at + _BLOCK + reach), slice(at, at + _BLOCK)) for at in range(0, len(AXIS), _BLOCK)
    ]
    return [(read, written, matrix[read, written].copy()) for read, written in cuts]


def on_axis(profile: Floats) -> Floats:
    """Return a profile from GRID on AXIS, with zero where it was not measured."""
    return blurred(np.nan_to_num(profile), 1.5)[_ON_GRID]


def reference_curve(table: PeakTable) -> np.ndarray | None:
    """Return the curve on AXIS, without the bands of a named solvent or oil, or the flat tops of an unnamed one."""
    from scipy.ndimage import binary_dilation, minimum_filter1d

    if table.profile is None:
        return None
    profile = np.nan_to_num(table.profile)
    for region in hidden_regions(table):
        if region.level == np.inf and region.reason != NOT_MEASURED and region not in table.air:
            profile = filled(np.where((region.low <= GRID) & (region.high >= GRID), np.nan, profile))
    if table.sample.state == State.SOLUTION:
        opaque = minimum_filter1d(profile, _OPAQUE_POINTS) > _OPAQUE_ABOVE * profile.max()
        profile = filled(np.where(binary_dilation(opaque, iterations=_OPAQUE_POINTS - 1), np.nan, profile))
    return on_axis(profile).astype(np.float32)


def drawn_curve(compound: Description) -> np.ndarray:
    """Return a curve on AXIS for a compound that is known only by its bands."""
    bands = (band for band in compound.bands if GRID[0] <= band.position <= GRID[-1])
    return on_axis(drawn(Peak(b.position, b.intensity / 2, b.width, b.fwhm) for b in bands)).astype(np.float32)


class Curves:
    """A row for each reference, scaled to a height of 1."""

    def __init__(self, heights: np.ndarray, measured: np.ndarray, identity: np.ndarray, vapor: np.ndarray) -> None:
        heights = np.where(vapor[:, None], blurred(heights, VAPOR_BLUR_STEPS), heights)
        self.heights = heights / np.maximum(heights.max(axis=1, keepdims=True), 1e-6)
        self.sharp = sharpened(self.heights)
        self.sharp_squared = self.sharp**2
        self.measured = measured
        """False for a curve that was drawn from a list of bands."""
        self.identity, self.vapor = identity, vapor
