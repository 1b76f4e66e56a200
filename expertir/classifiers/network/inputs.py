"""What the network sees of a curve or a peak table. Training and use share this module."""

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from expertir.spectra.air.subtraction import without_air
from expertir.spectra.baseline import levelled
from expertir.spectra.filters import running_mean
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats, Spectrum

Singles = NDArray[np.float32]

AXIS: Floats = np.interp(np.arange(704), [0, 400, 488, 608, 703], [420, 2020, 2724, 3204, 3774])
"""Wavenumbers of the input: every 4 cm⁻¹ where bands crowd, every 6 or 8 cm⁻¹ elsewhere."""

STATES = tuple(State)

_SETS_THE_SCALE = (AXIS >= 600) & (np.abs(AXIS - 2345) > 45)  # not the noisy far end, and not CO2
_DRAWN_WIDTH_CM = 14.0
_UNKNOWN_INTENSITY = 4.0


class Source(IntEnum):
    CURVE = 0
    PEAKS = 1
    POSITIONS = 2
    """A peak table that gives few intensities or none."""


def prepared(curve: Floats) -> Floats:
    """Return a curve on GRID, levelled and smoothed just enough to be sampled at AXIS."""
    y = levelled(curve)
    beside = np.pad(y, 1, mode="edge")
    smooth = (beside[:-2] + 2 * y + beside[2:]) / 4
    return np.where(np.isfinite(smooth), smooth, y)


def drawn(positions: Floats, intensities: Floats) -> Floats:
    """Return a curve on AXIS with a band at each position in cm⁻¹. All have one width: tables seldom give widths."""
    shapes = np.maximum(1 - np.abs(AXIS - positions[:, None]) / _DRAWN_WIDTH_CM, 0) ** 2
    return (intensities[:, None] * shapes).max(axis=0, initial=0)


def on_axis(measurement: Measurement) -> tuple[Floats, Source]:
    """Return the levelled curve or a drawing of the peaks on AXIS, NaN where not measured, and which it is."""
    if isinstance(measurement, Spectrum):
        return np.interp(AXIS, GRID, prepared(on_grid(without_air(measurement)))), Source.CURVE
    if measurement.profile is not None:
        return np.interp(AXIS, GRID, prepared(measurement.profile)), Source.CURVE
    return _table_on_axis(measurement)


def channels(curves: NDArray[np.floating]) -> Singles:
    """Return three channels for each curve on AXIS: root of absorbance, local contrast, and 1 where unmeasured.

    The contrast brings out weak patterns, such as the overtones of a benzene ring.
    """
    seen = np.isfinite(curves)
    y = np.maximum(np.where(seen, curves, 0), 0)
    top = np.maximum(y[:, _SETS_THE_SCALE].max(axis=1), 0.2 * y.max(axis=1))
    root: np.ndarray = np.sqrt(y / np.where(top > 0, top, 1)[:, None]).astype(np.float32)
    detail = root - running_mean(root, 21)
    contrast = detail / (running_mean(np.abs(detail), 41) + 0.015)
    return np.stack([3 * root, 0.7 * contrast * seen, ~seen], axis=-1, dtype=np.float32)


def context(states: NDArray[np.int64], sources: NDArray[np.int64]) -> Singles:
    """Return a one-hot row for each spectrum: its state's place in STATES, followed by its Source."""
    return np.hstack([np.eye(len(STATES))[states], np.eye(len(Source))[sources]], dtype=np.float32)


def _table_on_axis(table: PeakTable) -> tuple[Floats, Source]:
    given = [peak.intensity for peak in table.peaks]
    graded = 2 * given.count(None) < len(given)
    heights = [value if graded and value is not None else _UNKNOWN_INTENSITY for value in given]
    curve = drawn(np.array([peak.position for peak in table.peaks]), np.array(heights))
    seen = np.zeros(len(AXIS), dtype=bool)
    for low, high in table.measured:
        seen |= (low <= AXIS) & (high >= AXIS)
    return np.where(seen, curve, np.nan), Source.PEAKS if graded else Source.POSITIONS
