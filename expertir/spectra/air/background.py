"""Takes the lines of water vapour and CO2 out of a background that the user measured."""

import numpy as np

from expertir.errors import InputError
from expertir.spectra.air.fit import fit_carbon_dioxide, fit_water
from expertir.spectra.air.lines import AXIS, STEP_CM, Air, modelled_air
from expertir.spectra.matrix import matrices
from expertir.spectra.spectrum import Spectrum

_BASELINE_CM = 12


def measured_air(background: Spectrum) -> Air:
    """Return the lines in a spectrum of the empty beam. Raises InputError if it covers none of their regions.

    Crowded lines never come down to the baseline, so the model shows where that lies.
    """
    from scipy.ndimage import gaussian_filter1d, median_filter

    x, y, regions = background.wavenumber, background.absorbance, matrices()["air"]
    wet, (stretch, bend) = regions["water vapour"]["subtracted"], regions["carbon dioxide"]["subtracted"]
    if not any(start < (low + high) / 2 < end for low, high in (*wet, stretch) for start, end in background.measured):
        wanted = ", ".join(f"{low:g}-{high:g}" for low, high in (*wet, stretch))
        raise InputError(f"{background.label}: a background must cover one of {wanted} cm⁻¹")
    curve, reach = np.interp(AXIS, x, y), int(_BASELINE_CM / STEP_CM)
    modelled = np.interp(AXIS, x, sum(fit_water(x, y, modelled_air(), window) for window in wet), 0, 0)
    water = curve - gaussian_filter1d(median_filter(curve - modelled, 2 * reach + 1), reach, mode="nearest")
    carbon_dioxide = np.interp(AXIS, x, fit_carbon_dioxide(x, y, modelled_air(), stretch, bend), 0, 0)
    inside = (stretch[0] <= AXIS) & (AXIS <= stretch[1])  # the bend stays the model's: there a beam has little light
    band = curve[inside]
    carbon_dioxide[inside] = band - np.linspace(band[0], band[-1], len(band))
    return Air(water[None], carbon_dioxide[None], background.label or "your background")
