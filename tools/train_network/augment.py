"""Makes each pass over a spectrum look like another measurement of it."""

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d
from scipy.signal import find_peaks

from expertir.classifiers.network.inputs import AXIS, Singles, drawn
from expertir.spectra.grid import GRID, STEP_CM
from expertir.spectra.spectrum import Floats

_WAVES = np.cos(np.pi * np.arange(1, 9)[:, None] * np.linspace(0, 1, len(AXIS))).astype(np.float32)
_CARBON_DIOXIDE = np.exp(-(((AXIS - 2360) / 12) ** 2)) + 0.8 * np.exp(-(((AXIS - 2338) / 14) ** 2))
_TILT = np.log(AXIS / 1500).astype(np.float32)


def remeasured(curves: Singles, random: np.random.Generator) -> Singles:
    """Return curves on GRID resampled to AXIS, each with a random shift, resolution, path length and ATR tilt."""
    count = len(curves)
    shift = random.normal(0, 1.5, (count, 1)) + 0.8 * _smooth(count, random)
    place = ((AXIS - GRID[0] + shift) / STEP_CM).astype(np.float32).clip(0, len(GRID) - 2)
    left = place.astype(np.int64)
    share = (place - left).astype(np.float32)
    left += np.arange(count)[:, None] * len(GRID)
    y = curves.take(left) * (1 - share) + curves.take(left + 1) * share
    seen = np.isfinite(y)
    y = np.where(seen, y, 0)
    blur = _sometimes(0.35, -0.4, 1, count, random)  # below zero it sharpens
    y = np.maximum(y + blur * (gaussian_filter1d(y, random.uniform(0.7, 1.8)) - y), 0)
    y *= np.exp(0.12 * _smooth(count, random) + _sometimes(0.4, -0.5, 0.5, count, random) * _TILT)
    y **= np.exp(_sometimes(0.7, -0.25, 0.25, count, random))
    thickness = 0.01 + _sometimes(0.25, 0, 3, count, random)  # stray light flattens the bands of a thick sample
    y = -np.expm1(-thickness * y) / -np.expm1(-thickness)
    return np.where(seen, y, np.nan)


def as_relative(y: Singles, random: np.random.Generator) -> Singles:
    """Return curves like those of related compounds: each band moved a little and changed in height.

    Up to two stretches below 1750 cm⁻¹ are hidden.
    """
    count, points = len(y), np.arange(len(AXIS))
    place = (points + _rough(count, 12, random)).clip(0, len(AXIS) - 1.01)
    left = place.astype(np.int64)
    share = (place - left).astype(np.float32)
    y = np.take_along_axis(y, left, 1) * (1 - share) + np.take_along_axis(y, left + 1, 1) * share
    y *= np.exp(0.4 * _rough(count, 6, random))
    for _ in range(2):
        y[np.abs(points - random.integers(0, 330, (count, 1))) < _sometimes(0.25, 5, 35, count, random)] = np.nan
    return y


def spoiled(y: Singles, random: np.random.Generator) -> Singles:
    """Return the curves with random remains of a baseline, noise and CO2, and some with their range cut short."""
    count = len(y)
    y = y + _sometimes(0.4, 0, 1, count, random) ** 2 * 0.03 * np.abs(_smooth(count, random))
    noise = _sometimes(0.3, 0, 1, count, random) ** 3 * 0.012
    y += noise * (1 + random.standard_normal(y.shape, dtype=np.float32))
    y += _sometimes(0.08, 0, 0.5, count, random) ** 2 * _CARBON_DIOXIDE
    low = random.choice([0, 500, 600, 650, 700, 800, 1000], (count, 1), p=[0.66, 0.06, 0.08, 0.1, 0.03, 0.06, 0.01])
    high = random.choice([4000, 3600, 3200, 1900], (count, 1), p=[0.95, 0.025, 0.01, 0.015])
    gap = np.abs(AXIS - random.choice(AXIS, (count, 1))) < _sometimes(0.15, 10, 110, count, random)
    return np.where((low + random.normal(0, 8, (count, 1)) > AXIS) | (high < AXIS) | gap, np.nan, y)


def as_table(curve: Singles, graded: bool, random: np.random.Generator) -> Floats:
    """Return a drawing on AXIS of the peaks that a chemist might list for a curve on GRID, graded or not."""
    y = np.nan_to_num(curve)
    tops, found = find_peaks(y, prominence=0.004)
    clearness = found["prominences"] * np.where(GRID[tops] > 1620, 3, 1) * random.lognormal(0, 0.5, len(tops))
    tops = tops[np.argsort(-clearness)[: random.integers(10, 60)]]
    heights: NDArray[np.floating] = y[tops] ** random.uniform(0.6, 1.1) if graded else np.ones(len(tops))
    if graded and random.random() < 0.6:
        grades = random.integers(3, 10)
        heights = np.ceil(heights * grades) / grades
    picture = drawn(GRID[tops] + random.normal(0, 1, len(tops)), heights.astype(float))
    return picture if random.random() < 0.8 else np.where(np.isnan(np.interp(AXIS, GRID, curve)), np.nan, picture)


def _smooth(count: int, random: np.random.Generator) -> Singles:
    return random.standard_normal((count, len(_WAVES)), dtype=np.float32) @ _WAVES / 2


def _rough(count: int, points: float, random: np.random.Generator) -> Singles:
    """Return rows of noise smoothed over `points` points. Each row has its own spread, from 0 to 1."""
    noise = gaussian_filter1d(random.standard_normal((count, len(AXIS)), dtype=np.float32), points)
    return noise / noise.std() * random.random((count, 1), dtype=np.float32)


def _sometimes(chance: float, low: float, high: float, count: int, random: np.random.Generator) -> Singles:
    """Return a column of `count` values, each uniform from `low` to `high` with this chance, and otherwise 0."""
    return (random.uniform(low, high, (count, 1)) * (random.random((count, 1)) < chance)).astype(np.float32)
