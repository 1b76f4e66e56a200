"""Finds how much of each gas a curve shows. The amount may be negative, where the background held more."""

import numpy as np

from expertir.spectra.air.lines import AXIS, Air
from expertir.spectra.measurement import Window
from expertir.spectra.spectrum import Floats

_SHIFTS_CM = np.arange(-2, 2.1, 0.5)
_FINE_CM = 5.0  # the sigma of the blur that parts the lines from the sample's bands
_LEAST_CORRELATION = 0.5
_LEAST_CO2_EXPLAINED = 0.85
_LEAST_POINTS = 12
_EDGE_CM = 25


def fit_water(x: Floats, y: Floats, air: Air, window: Window) -> Floats:
    """Return the water lines in one region, fitted by their fine structure alone; zeros if they are not there."""
    from scipy.ndimage import gaussian_filter1d

    inside, lines = (window[0] <= x) & (x <= window[1]), np.zeros(len(x))
    if inside.sum() < 2 * _LEAST_POINTS:
        return lines
    own = x[inside]
    step = max(float(np.median(np.diff(own))), 0.5)
    even = np.arange(own[0], own[-1] + step / 2, step)
    if len(even) < 2 * _LEAST_POINTS:
        return lines

    def fine(rows: Floats) -> Floats:
        rows = np.array([np.interp(even, own, row) for row in rows])
        for _ in range(2):
            rows = rows - gaussian_filter1d(rows, max(_FINE_CM / step, 1), mode="nearest")
        return rows

    (target,) = fine(y[inside][None])
    size = gaussian_filter1d(np.abs(target), 8 / step)
    weight = 1 / (size + np.median(size) + 1e-12)  # or one sharp band of the sample would outweigh all the lines
    tried = [(shape, shift) for shape in air.water for shift in _SHIFTS_CM]
    details = fine(np.array([np.interp(own + shift, AXIS, shape) for shape, shift in tried])) * weight
    correlations = np.abs(details @ (target * weight))
    correlations /= np.linalg.norm(details, axis=1) * np.linalg.norm(target * weight) + 1e-30
    if correlations.max() < _LEAST_CORRELATION:
        return lines
    best, shift_cm = tried[int(correlations.argmax())]
    basis = _variations(best, shift_cm, own)
    lines[inside] = _robust_fit(fine(basis), target, weight) @ basis * _tapered(own, window)
    return lines


def fit_carbon_dioxide(x: Floats, y: Floats, air: Air, stretch: Window, bend: Window) -> Floats:
    """Return the CO2 bands. The stretch sets the amount, because the bend lies among the sample's own bands."""
    inside, lines = (stretch[0] <= x) & (x <= stretch[1]), np.zeros(len(x))
    own, target = x[inside], y[inside]
    if len(own) < _LEAST_POINTS or np.ptp(own) < 0.8 * np.ptp(stretch):
        return lines
    smooth = np.polynomial.legendre.legvander(np.interp(own, stretch, (-1, 1)), 2).T
    fits = []
    for shape in air.carbon_dioxide:
        basis = np.vstack([_variations(shape, 0, own), smooth])
        amounts = np.linalg.lstsq(basis.T, target)[0]
        fits.append((float(np.sum((target - amounts @ basis) ** 2)), shape, amounts[: -len(smooth)]))
    misfit, shape, amounts = min(fits, key=lambda fit: fit[0])
    without = np.sum((target - np.linalg.lstsq(smooth.T, target)[0] @ smooth) ** 2)
    if not misfit < (1 - _LEAST_CO2_EXPLAINED) * without or without < 1e-12 * np.ptp(y) ** 2:
        return lines
    basis = _variations(shape, 0, own)
    lines[inside] = amounts @ basis * _tapered(own, stretch)
    at_bend = (bend[0] <= x) & (x <= bend[1])
    amount = lines[inside] @ basis[0] / (basis[0] @ basis[0] + 1e-30)
    lines[at_bend] = amount * np.interp(x[at_bend], AXIS, shape) * _tapered(x[at_bend], bend)
    return lines


def _variations(shape: Floats, shift_cm: float, x: Floats) -> Floats:
    """Return rows at `x`: the lines, and their change with a shift, the resolution, saturation and wavenumber."""
    slope = np.gradient(shape)
    lines, slope, bend = (np.interp(x + shift_cm, AXIS, curve) for curve in (shape, slope, np.gradient(slope)))
    rows = np.array([lines, slope, bend, lines**2, lines * (x - x.mean())])
    return np.asarray(rows / (np.abs(rows).max(axis=1, keepdims=True) + 1e-30) * np.abs(lines).max())


def _robust_fit(rows: Floats, target: Floats, weight: Floats) -> Floats:
    """Return the amounts of `rows` that give `target`, with little heed to the points that they cannot explain."""
    from scipy.ndimage import uniform_filter1d

    for _ in range(4):
        amounts = np.linalg.lstsq((rows * weight).T, target * weight)[0]
        misfit = uniform_filter1d(np.abs(target - amounts @ rows), 5)
        weight = 1 / (misfit + np.median(misfit) + 1e-12)
    return np.asarray(amounts)


def _tapered(x: Floats, window: Window) -> Floats:
    """Return 1, falling to 0 at the window's ends, so that the subtraction leaves no step."""
    return np.clip(np.minimum(x - window[0], window[1] - x) / _EDGE_CM, 0, 1)
