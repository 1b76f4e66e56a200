"""Made-up curves that are no organic compound, from which the network learns to say so."""

import numpy as np
from scipy.ndimage import gaussian_filter1d

from expertir.classifiers.network.inputs import Singles, prepared
from expertir.spectra.grid import GRID, filled
from expertir.spectra.spectrum import Floats


def strangers(real: Singles, count: int, random: np.random.Generator) -> Singles:
    """Return `count` curves on GRID: noise, blanks, mineral-like or random bands, and real ones flipped."""
    curves = []
    for number in range(count):
        model = real[random.integers(len(real))].astype(float)
        curve = (_noise, _blank, _mineral, _mineral, _scattered, _misread)[number % 6](filled(model), random)
        curve = curve + random.normal(0, 10 ** random.uniform(-4.5, -2) * np.ptp(curve), len(GRID))
        curve = prepared(np.where(np.isfinite(model), curve, np.nan))
        curves.append(curve / np.nanmax(curve))
    return np.array(curves, dtype=np.float32)


def _bands(
    random: np.random.Generator, count: int | np.integer, where: tuple[int, int], widths: tuple[int, int]
) -> Floats:
    offsets = (GRID - random.uniform(*where, (count, 1))) / random.uniform(*widths, (count, 1))
    shapes = 1 / (1 + 4 * offsets**2) if random.random() < 0.5 else np.exp(-2.77 * offsets**2)
    return random.uniform(0.1, 1, count) ** 2 @ shapes


def _noise(_: Floats, random: np.random.Generator) -> Floats:
    noise = gaussian_filter1d(random.normal(size=len(GRID)), 10 ** random.uniform(-0.7, 1.3))
    return np.cumsum(noise) if random.random() < 0.3 else noise


def _blank(_: Floats, random: np.random.Generator) -> Floats:
    """Return a drifting baseline with the bands of CO2 and water vapour."""
    carbon_dioxide = _bands(random, 3, (2330, 2365), (15, 30)) + 0.5 * _bands(random, 1, (666, 670), (4, 10))
    water = _bands(random, 70, (1350, 1900), (2, 6)) + _bands(random, 50, (3550, 3900), (2, 6))
    parts = [carbon_dioxide, water, _bands(random, 3, (400, 4000), (500, 3000)), random.normal(0, 0.1, len(GRID))]
    return random.random(4) ** 3 @ np.array(parts)


def _mineral(_: Floats, random: np.random.Generator) -> Floats:
    lattice = _bands(random, random.integers(1, 4), (600, 1500), (50, 260))
    narrow = _bands(random, random.integers(0, 5), (400, 1100), (8, 50))
    water = _bands(random, 3, (3200, 3650), (60, 350)) + 0.5 * _bands(random, 1, (1610, 1680), (30, 100))
    return lattice / lattice.max() + 0.6 * narrow + random.choice([0, 0, 0.1, 0.5, 3]) * water


def _scattered(_: Floats, random: np.random.Generator) -> Floats:
    return _bands(random, random.integers(6, 60), (400, 4000), (6, 90))


def _misread(model: Floats, random: np.random.Generator) -> Floats:
    return model[::-1] if random.random() < 0.4 else 10 ** (-model * random.uniform(0.3, 2))
