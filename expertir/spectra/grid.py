"""Puts curves on one wavenumber axis."""

import numpy as np

from expertir.spectra.spectrum import Floats, Spectrum

STEP_CM = 2.0
GRID: Floats = np.arange(400.0, 4001.0, STEP_CM)


def on_grid(spectrum: Spectrum, grid: Floats = GRID) -> Floats:
    """Return the absorbance on an evenly spaced `grid` in cm⁻¹, with NaN where it was not measured.

    Much finer data are averaged over each grid cell, so that narrow lines and noise do not alias.
    """
    x, y = spectrum.wavenumber, spectrum.absorbance
    step = grid[1] - grid[0]
    curve = np.interp(grid, x, y)
    if (x[-1] - x[0]) / (len(x) - 1) < 0.75 * step:
        area = np.concatenate([[0], np.cumsum(np.diff(x) * (y[1:] + y[:-1]) / 2)])
        edges = np.clip(np.append(grid - step / 2, grid[-1] + step / 2), x[0], x[-1])
        widths = np.diff(edges)
        np.divide(np.diff(np.interp(edges, x, area)), widths, out=curve, where=widths > step / 4)
    seen = np.zeros(len(grid), dtype=bool)
    for low, high in spectrum.measured:
        seen |= (grid >= low - step / 2) & (grid <= high + step / 2)
    return np.where(seen, curve, np.nan)


def filled(curve: Floats) -> Floats:
    """Return a curve with its NaN gaps bridged by straight lines and its ends held level; zeros if it is all NaN."""
    seen = np.flatnonzero(np.isfinite(curve))
    return np.interp(np.arange(len(curve)), seen, curve[seen]) if len(seen) else np.zeros(len(curve))
