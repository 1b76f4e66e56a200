"""Lines references up with the sample, region by region: bands move with the instrument and with their surroundings."""

import numpy as np

from expertir.mixir.fit.curves import AXIS
from expertir.spectra.spectrum import Floats

_KNOTS_CM = (600, 800, 1000, 1200, 1400, 1600, 1800, 2300, 2900, 3500)
REGIONS: Floats = np.array([np.interp(AXIS, _KNOTS_CM, unit) for unit in np.eye(len(_KNOTS_CM))])
"""Overlapping triangles on AXIS that sum to 1. Shifts and gains are set at their tips and blend in between."""

_HALF_STEPS = np.array([-10, -8, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 8, 10])  # up to 20 cm⁻¹ in the fingerprint
_PREFERENCE = 1 / (1 + 0.012 * _HALF_STEPS**2)
_WHOLE_CURVE_VOTE = 0.1
_POINTS = np.arange(len(AXIS))
_SHIFTED = np.clip(2 * _POINTS + _HALF_STEPS[:, None], 0, 2 * len(AXIS) - 2)
_REGIONS_32 = REGIONS.T.astype(np.float32)


def best_shifts(sharp: np.ndarray, aims: Floats, weights: Floats) -> Floats:
    """Return, for each sharpened reference, the shift at each point in steps that best explains its row of `aims`."""
    halves = np.empty((len(sharp), 2 * len(AXIS) - 1), dtype=np.float32)
    halves[:, ::2], halves[:, 1::2] = sharp, (sharp[:, 1:] + sharp[:, :-1]) / 2
    tried, column = halves.take(_SHIFTED, axis=1), weights.astype(np.float32)[:, None]
    agreement = tried @ (aims.astype(np.float32)[:, :, None] * (column * _REGIONS_32))
    size = np.square(tried, out=tried) @ (column**2 * _REGIONS_32)
    local = np.maximum(agreement, 0) ** 2 / (size + 0.02 * size.mean(axis=2, keepdims=True) + 1e-12)
    whole = np.maximum(agreement.sum(axis=2), 0) ** 2 / (size.sum(axis=2) + 1e-12)
    merit = (local + _WHOLE_CURVE_VOTE * whole[:, :, None] + 1e-12) * _PREFERENCE[:, None]
    return np.asarray(_HALF_STEPS[merit.argmax(axis=1)] / 2 @ REGIONS)


def shifted(curves: np.ndarray, shifts: Floats) -> Floats:
    return np.array([np.interp(_POINTS + shift, _POINTS, curve) for curve, shift in zip(curves, shifts, strict=True)])
