"""A spectrum's outline: where its bands lie and how they are shaped, with little trace of how it was measured.

Each step removes one way in which two measurements of a compound differ. The constants were chosen on repeat
measurements of the training compounds.
"""

import numpy as np

from expertir.spectra.grid import filled, on_grid
from expertir.spectra.spectrum import Floats, Spectrum

STEP_CM = 4.0
OUTLINE_GRID: Floats = np.arange(440.0, 3701.0, STEP_CM)
FINGERPRINT = (OUTLINE_GRID >= 600) & (OUTLINE_GRID < 1800)

_WEIGHT_FROM_CM = {0: 1.0, 1820: 0.3, 2000: 0.5, 2288: 0.0, 2392: 0.2, 2650: 0.5}  # the zero is the CO2 of the air
_WEIGHT = np.array([*_WEIGHT_FROM_CM.values()])[np.digitize(OUTLINE_GRID, [*_WEIGHT_FROM_CM]) - 1]
_BASELINE_POINTS = 121
_FLOOR = 0.025  # of the strongest band: below this height the logarithm flattens out, so noise is not magnified
_EVENING = 0.35  # the power of the local energy by which the outline is divided
_QUIET = 0.08  # of the fingerprint region's energy: an empty stretch is not raised further than this allows
_EDGE_POINTS = 3
_MEASURED_ZERO = 1e-12


def _bell(sigma_points: float, reach: int) -> Floats:
    curve = np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma_points) ** 2)
    return curve / curve.sum()


_BAND_PASS = _bell(0.9, 20) - _bell(6.0, 20)
_NEIGHBOURHOOD = _bell(7.5, 20)
_BASELINE_SMOOTHING = np.full(61, 1 / 61)
_DESPIKING = np.full(3, 1 / 3)


def outline(spectrum: Spectrum) -> np.ndarray:
    """Return the outline: a float32 unit vector on OUTLINE_GRID, exactly zero where nothing was measured."""
    from scipy.ndimage import maximum_filter1d, minimum_filter1d

    curve = on_grid(spectrum, OUTLINE_GRID)
    seen = minimum_filter1d(np.isfinite(curve), 2 * _EDGE_POINTS + 1) & (_WEIGHT > 0)
    y = filled(curve)
    smooth = _filtered(y, _DESPIKING)
    opened = maximum_filter1d(minimum_filter1d(smooth, _BASELINE_POINTS), _BASELINE_POINTS)
    y = np.maximum(y - np.minimum(_filtered(opened, _BASELINE_SMOOTHING), smooth), 0)  # baseline
    strongest = y[seen & (OUTLINE_GRID > 600)].max(initial=0) or y[seen].max(initial=0)
    if strongest <= 1e-9 * np.abs(smooth).max():
        return np.zeros(len(OUTLINE_GRID), dtype=np.float32)
    y = np.log(y / strongest + _FLOOR)  # path length, saturation
    y = _filtered(y, _BAND_PASS) * seen  # noise, resolution, broad humps
    energy = _filtered(y * y, _NEIGHBOURHOOD)
    typical = max(energy[FINGERPRINT].mean(), 0.1 * energy.mean())
    y *= _WEIGHT / (energy + _QUIET * typical + 1e-12) ** _EVENING  # the tilt of ATR, and uneven band strengths
    return (y / (np.sqrt(y @ y) or 1.0) + _MEASURED_ZERO * seen).astype(np.float32)


def _filtered(y: Floats, kernel: Floats) -> Floats:
    reach = len(kernel) // 2
    return np.convolve(np.concatenate([np.full(reach, y[0]), y, np.full(reach, y[-1])]), kernel, mode="valid")
