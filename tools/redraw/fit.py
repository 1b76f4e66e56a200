"""Fits a short table of bands to a measured curve.

The fit is made in transmittance, where a reader judges it, and where the top of a saturated band counts for little.
"""

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.optimize import least_squares

from expertir.chemistry.structure import contains
from expertir.formats.collections.redrawn import GAUSSIAN_SHARE, WING_REACH, band_shapes
from expertir.spectra.baseline import levelled
from expertir.spectra.grid import GRID, filled, on_grid
from expertir.spectra.picker.maxima import find_maxima
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats, Spectrum

_LOWEST_CM = 500.0
_STRONGEST = 1.0  # absorbance: a thinner sample is scaled up to this
_REGIONS = ((400, 2050, 30, 6), (2050, 4001, 10, 5))  # from, to, most maxima, most bands added under them
_LEAST_PROMINENCE = 0.012  # in transmittance
_WORTH_A_BAND = 0.025
_WIDTHS_CM = (5.0, 600.0)
_NOT_THE_SAMPLE = ((2310, 2385),)  # carbon dioxide
_SOLVENT_CM, _BETWEEN_RING_BANDS_CM, _WIDEST_RING_BAND_CM = (1505, 1594), (1525, 1565), 28
_ABSORBS_LIKE_SOLVENT = "[$([N+](=O)[O-]),$([NH]C=O)]"


def target_curve(spectrum: Spectrum) -> tuple[Floats, Floats]:
    """Return wavenumbers and the absorbance to reproduce: levelled, scaled, and without carbon dioxide."""
    curve = on_grid(spectrum)
    seen = GRID[np.isfinite(curve)]
    inside = (GRID >= max(seen[0], _LOWEST_CM)) & (GRID <= seen[-1])
    for low, high in _NOT_THE_SAMPLE:
        curve[(GRID >= low) & (GRID <= high)] = np.nan
    y = levelled(filled(curve))[inside]
    if y.max() < _STRONGEST:
        y = y * _STRONGEST / y.max()
    return GRID[inside], np.minimum(y, 2.0)


def fit_bands(x: Floats, absorbance: Floats) -> Floats:
    """Return rows of position, full width at half height and absorbance, by falling wavenumber."""
    parts = []
    for low, high, maxima, added in _REGIONS:
        inside = (x >= low) & (x < high)
        parts.append(_fit_region(x[inside], absorbance[inside], maxima, added))
    bands = np.concatenate(parts)
    return bands[np.argsort(-bands[:, 0])]


def without_solvent(bands: Floats, spectrum: Spectrum) -> Floats:
    """Return the bands less the broad one of carbon tetrachloride, which a student would take for the sample's."""
    if spectrum.sample.state != State.SOLUTION or contains(spectrum.structure or "", _ABSORBS_LIKE_SOLVENT):
        return bands
    position, width = bands[:, 0], bands[:, 1]
    solvent = (position >= _SOLVENT_CM[0]) & (position <= _SOLVENT_CM[1])
    if contains(spectrum.structure or "", "a"):
        low, high = _BETWEEN_RING_BANDS_CM
        solvent &= (position > low) & ((position < high) | (width >= _WIDEST_RING_BAND_CM))
    return bands[~solvent]


def _fit_region(x: Floats, y: Floats, most_maxima: int, most_added: int) -> Floats:
    """Start with a band at each maximum, then add bands where the most absorption is left over."""
    depth = gaussian_filter1d(1 - 10**-y, 1.0)
    least = np.full(len(x), _LEAST_PROMINENCE)
    maxima = sorted(find_maxima(depth, least, least), key=lambda found: -found.prominence)[:most_maxima]
    bands = np.array([(x[m.top], 1.6 * m.width, 0.7 * y[m.top]) for m in maxima]).reshape(-1, 3)
    bands = _refined(x, y, bands, 8)
    for _ in range(2):
        left = gaussian_filter1d(10 ** -(band_shapes(x, bands) @ bands[:, 2]) - 10**-y, 2.0)
        least = np.full(len(x), _WORTH_A_BAND)
        gaps = sorted(find_maxima(np.maximum(left, 0), least, least / 2), key=lambda m: -left[m.top] * m.width**0.5)
        new = [(x[m.top], 2.5 * m.width, 0.5 * left[m.top]) for m in gaps[:most_added]]
        bands = _refined(x, y, np.array([*bands, *new]).reshape(-1, 3), 12)
    return bands[bands[:, 2] >= 0.006]


def _refined(x: Floats, y: Floats, bands: Floats, rounds: int) -> Floats:
    if not len(bands):
        return bands
    ones = np.ones(len(bands))
    reach = np.maximum(0.3 * bands[:, 1], 4)
    lower = np.column_stack([bands[:, 0] - reach, _WIDTHS_CM[0] * ones, 0 * ones]).ravel()
    upper = np.column_stack([bands[:, 0] + reach, _WIDTHS_CM[1] * ones, 2.0 * ones]).ravel()
    target = 10**-y

    def residual(values: Floats) -> Floats:
        trial = values.reshape(-1, 3)
        return 10 ** -(band_shapes(x, trial) @ trial[:, 2]) - target

    def jacobian(values: Floats) -> Floats:
        trial = values.reshape(-1, 3)
        position, width, height = trial.T
        offset = 2 * (x[:, None] - position) / width
        distance, shapes = offset**2, band_shapes(x, trial)
        gaussian = GAUSSIAN_SHARE * np.exp2(-np.minimum(distance, 100))
        slope = height * (np.log(2) * gaussian + (shapes - gaussian) * (1 / WING_REACH + 1 / (1 + distance)))
        by_value = np.stack([4 * slope * offset / width, 2 * slope * distance / width, shapes], axis=2)
        return -np.log(10) * (10 ** -(shapes @ height))[:, None] * by_value.reshape(len(x), -1)

    start = np.clip(bands.ravel(), lower + 1e-3, upper - 1e-3)
    scale = np.column_stack([bands[:, 1] + 5, bands[:, 1] + 5, bands[:, 2] + 0.05]).ravel()
    fitted = least_squares(residual, start, jacobian, (lower, upper), x_scale=scale, max_nfev=rounds, ftol=1e-3)
    return np.asarray(fitted.x).reshape(-1, 3)
