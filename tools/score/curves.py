"""The plain arithmetic on curves that the baselines use. A curve is absorbance on GRID."""

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import grey_opening, uniform_filter1d
from scipy.signal import savgol_filter

Curves = NDArray[np.float64]

GRID = np.arange(400.0, 4001.0, 2.0)
COMPARED = (GRID >= 650) & (GRID <= 3700)


def filled(curve: Curves) -> Curves:
    """Return a curve with its gaps interpolated."""
    seen = np.isfinite(curve)
    return np.interp(GRID, GRID[seen], curve[seen])


def levelled(curve: Curves) -> Curves:
    """Return a curve less its baseline, with its highest compared point at 1."""
    y = filled(curve)
    y = np.clip(y - uniform_filter1d(grey_opening(y, size=601), 301), 0, None)
    return y / y[COMPARED].max()


def derivative(curves: Curves) -> Curves:
    """Return the smoothed first derivative of each row."""
    return savgol_filter(curves, 13, 3, deriv=1)


def standardised(curves: Curves) -> Curves:
    """Return the compared part of each row, scaled so that the dot product of two is their correlation."""
    centred = curves[:, COMPARED] - curves[:, COMPARED].mean(1, keepdims=True)
    return centred / np.linalg.norm(centred, axis=1, keepdims=True)
