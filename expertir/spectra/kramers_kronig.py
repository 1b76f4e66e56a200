"""The Kramers-Kronig transform of specular reflectance, and the test for the band shapes that call for it."""

from dataclasses import replace

import numpy as np

from expertir.errors import InputError
from expertir.spectra.grid import GRID, STEP_CM
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

STEP = "Kramers-Kronig transformed"

_NOT_REFLECTANCE = (YUnit.KUBELKA_MUNK, YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY)
_BRIGHTEST_SURFACE = 0.6
_MOST_POINTS = 2**17
_PADDING = 4
_JUDGED_CM = (700, 1900)
_SLOPE_OVER_CM = 8
_EMPTY_CM = (2000, 2200)
_LEAST_LEAN, _SURE_LEAN = 0.6, 0.7
_LEAST_DIP = 0.08
_TROUGH_WITHIN_CM = 80


def kramers_kronig(spectrum: Spectrum) -> Spectrum:
    """Return the absorption index k of a thick, smooth sample from its reflectance R near normal incidence.

    The phase of the reflected wave is the Hilbert transform of ln √R, and Fresnel's equation then gives n + ik. R is
    held level beyond both ends of the range, so bands near an end are the least exact. A spectrum stored as
    transmittance or as log(1/R) is taken to be the same ratio to a mirror.
    """
    if STEP in " ".join((*spectrum.steps, spectrum.metadata.get("data processing", ""))):
        raise InputError(f"{spectrum.label}: it has already been {STEP}")
    if spectrum.y_unit in _NOT_REFLECTANCE:
        raise InputError(f"{spectrum.label}: the Kramers-Kronig transform needs reflectance, not {spectrum.y_unit}")
    x, reflectance = spectrum.wavenumber, np.clip(10 ** -np.maximum(spectrum.absorbance, 0), 1e-3, 0.999)
    if x[0] <= 0 or x[0] == x[-1]:
        raise InputError(f"{spectrum.label}: the Kramers-Kronig transform needs a range of positive wavenumbers")
    if np.median(reflectance) > _BRIGHTEST_SURFACE:
        raise InputError(
            f"{spectrum.label}: read as a reflectance it is about {np.median(reflectance):.0%}, but a polymer "
            "surface reflects 2 to 20% between its bands; the Kramers-Kronig transform is for specular reflectance "
            "against a mirror (if the file holds that, pass --y-unit reflectance or percent-reflectance)"
        )
    amplitude = np.sqrt(reflectance)
    phase = _phase(x, np.log(amplitude))
    k = 2 * amplitude * np.sin(phase) / (1 + reflectance - 2 * amplitude * np.cos(phase))
    metadata = {key: value for key, value in spectrum.metadata.items() if key != "y label"}
    return replace(spectrum, y=k, y_unit=YUnit.ABSORPTION_INDEX, metadata=metadata, steps=(*spectrum.steps, STEP))


def looks_like_derivative(absorbance: Floats) -> bool:
    """Return whether the bands of a curve on GRID have the shape of specular reflectance.

    Reflectance falls steeply through each band as the wavenumber rises and recovers slowly, so in log(1/R) the
    steepest slopes all rise. The two sides of an absorption band cancel. In R itself, taken for absorbance, they all
    fall; so they do in ATR, but there the steepest fall does not end in a trough below the baseline.
    """
    part = absorbance[(GRID >= _JUDGED_CM[0]) & (GRID <= _JUDGED_CM[1])]
    reach = int(_SLOPE_OVER_CM / STEP_CM)
    slopes = part[reach:] - part[:-reach]
    slopes = slopes[np.isfinite(slopes)]
    if len(slopes) < len(part) / 2:
        return False
    cubes = (slopes - np.median(slopes)) ** 3
    lean = cubes.sum() / (np.abs(cubes).sum() or 1)
    if lean > -_SURE_LEAN:
        return bool(lean > _LEAST_LEAN)
    empty = absorbance[(GRID >= _EMPTY_CM[0]) & (GRID <= _EMPTY_CM[1]) & np.isfinite(absorbance)]
    level = min(empty.min(initial=np.inf), np.nanquantile(part, 0.25))
    steepest = int(np.nanargmin(part[reach:] - part[:-reach]))
    trough = np.nanmin(part[steepest : steepest + int(_TROUGH_WITHIN_CM / STEP_CM)])
    return bool(level - trough > _LEAST_DIP * (np.nanmax(part) - level))


def _phase(x: Floats, log_amplitude: Floats) -> Floats:
    """Return the phase shift on reflection in radians, by way of an even axis from 0 to well beyond the range."""
    top = _PADDING * x[-1]
    count = int(min(top / max(float(np.median(np.diff(x))), 1e-9), _MOST_POINTS)) + 2
    even = np.linspace(0, top, count)
    # The response is zero before the pulse that causes it, so its even part settles the rest.
    response = np.fft.irfft(np.interp(even, x, log_amplitude))
    response[1 : count - 1] *= 2
    response[count:] = 0
    return np.interp(x, even, -np.fft.rfft(response).imag)
