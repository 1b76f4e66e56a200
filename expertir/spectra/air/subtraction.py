"""Subtracts the lines of water vapour and CO2 from a curve, in whatever amount and sign they are found there."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from expertir.spectra.air.fit import fit_carbon_dioxide, fit_water
from expertir.spectra.air.lines import Air, modelled_air
from expertir.spectra.grid import on_grid
from expertir.spectra.matrix import matrices
from expertir.spectra.quality import water_line_height
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

AIR_STEP = "air lines:"
"""How the processing step begins. A spectrum that has one is not treated again."""

_AVERAGED_CM = 24
_SAMPLE_FROM = 0.2  # of the lines' height: with less than this left, the gas is itself the sample


@lru_cache(maxsize=1)  # the peak picker and the network ask in turn
def without_air(spectrum: Spectrum) -> Spectrum:
    """Return the spectrum less modelled water vapour and CO2 if it shows water lines, and otherwise itself."""
    if any(step.startswith(AIR_STEP) for step in spectrum.steps):
        return spectrum
    curve = on_grid(spectrum)
    seen = curve[np.isfinite(curve)]
    if not len(seen) or not np.ptp(seen) or not water_line_height(10 * curve / np.ptp(seen)):
        return spectrum
    cleaned = subtract_air(spectrum, modelled_air())
    return spectrum if np.array_equal(cleaned.y, spectrum.y) else cleaned


def keep_air(spectrum: Spectrum) -> Spectrum:
    """Return the spectrum marked so that nothing is subtracted from it."""
    return replace(spectrum, steps=(*spectrum.steps, f"{AIR_STEP} left in"))


def subtract_air(spectrum: Spectrum, air: Air) -> Spectrum:
    """Return the spectrum in absorbance less the lines of `air` that fit it, with a note that says what was done."""
    if any(step.startswith(AIR_STEP) for step in spectrum.steps):
        return spectrum
    x, y, regions = spectrum.wavenumber, spectrum.absorbance, matrices()["air"]
    water = sum((fit_water(x, y, air, window) for window in regions["water vapour"]["subtracted"]), np.zeros(len(x)))
    gases = {"water vapour": water, "CO2": fit_carbon_dioxide(x, y, air, *regions["carbon dioxide"]["subtracted"])}
    found = {name: lines for name, lines in gases.items() if lines.any()}
    lines = water + gases["CO2"]
    if not found or _band_height(x, y - lines) < _SAMPLE_FROM * np.abs(lines).max():
        why = "they are nearly all that it shows" if found else f"none match those of {air.origin}"
        return replace(keep_air(spectrum), notes=(*spectrum.notes, f"No air lines were subtracted: {why}."))
    heights = " and ".join(f"{name} (up to {np.abs(lines).max():.2g})" for name, lines in found.items())
    return replace(
        spectrum,
        y=y - lines,
        y_unit=YUnit.ABSORBANCE,
        notes=(*spectrum.notes, f"The lines of {heights} were subtracted, from {air.origin}."),
        steps=(*spectrum.steps, f"{AIR_STEP} {' and '.join(found)} subtracted, from {air.origin}"),
    )


def _band_height(x: Floats, y: Floats) -> float:
    """Return the height of a curve above its median, once narrow lines are averaged out."""
    cells = np.rint(x / _AVERAGED_CM).astype(int)
    counts = np.bincount(cells)
    means = np.bincount(cells, y)[counts > 0] / counts[counts > 0]
    return float(means.max() - np.median(means))
