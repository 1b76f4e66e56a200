"""Measures noise, and smooths as much as the noise and the resolution call for."""

import numpy as np

from expertir.spectra.filters import gaussian_mean, quantile
from expertir.spectra.grid import GRID, filled
from expertir.spectra.spectrum import Floats

_BLOCK = 75  # an odd number of grid points, so 150 cm⁻¹
_BANDS_ARE_DENSE_BELOW_CM = 1800
_LINE_SPECTRUM = 0.012  # roughness, as a share of the range, above which a vapour shows single rotational lines


def noise_level(curve: Floats) -> Floats:
    """Return the standard deviation of the noise, in absorbance, at each point of a curve on GRID.

    Sharp bands look like noise in the fingerprint region, so there the figure of the quieter blocks is used.
    """
    y = filled(curve)
    rough = np.abs(np.diff(gaussian_mean(y, 0.8), 3, prepend=[y[0]] * 2, append=y[-1]))
    count = len(GRID) // _BLOCK
    seen = np.isfinite(curve[: count * _BLOCK]).reshape(count, _BLOCK).mean(axis=1) > 0.8
    if not seen.any():
        return np.zeros(len(GRID))
    blocks = 2.4 * np.sort(rough[: count * _BLOCK].reshape(count, _BLOCK))[seen, _BLOCK // 2]
    centres = GRID[_BLOCK // 2 :: _BLOCK][:count][seen]
    quiet = quantile(blocks, 0.3)
    ceiling = np.where(centres < _BANDS_ARE_DENSE_BELOW_CM, 1.5, 6) * quiet
    return np.interp(GRID, centres, np.clip(blocks, quiet, ceiling))


def smoothed(curve: Floats, noise: Floats, vapor: bool) -> tuple[Floats, float]:
    """Return the curve without gaps and smoothed by a Gaussian, and that Gaussian's sigma in grid points.

    A vapour measured at high resolution is blurred until its rotational lines merge into band contours.
    """
    y = filled(curve)
    span = float(np.ptp(y)) or 1.0
    sigma = float(np.clip(0.5 + 150 * quantile(noise, 0.5) / span, 0.5, 3.5))
    if vapor:
        lines = quantile(np.abs(y - gaussian_mean(y, 1.0)), 0.98) / span
        sigma = max(sigma, 2.5 if lines > _LINE_SPECTRUM else 1.0)
    return gaussian_mean(y, sigma), sigma
