"""The processing a chemist asks for by name. Each step returns a new spectrum and adds itself to `steps`."""

import math
from dataclasses import dataclass, replace

import numpy as np

from expertir import limits
from expertir.errors import InputError, UsageError
from expertir.spectra.baseline import baseline
from expertir.spectra.grid import GRID, STEP_CM, on_grid
from expertir.spectra.kramers_kronig import kramers_kronig
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

_ATR_STEP = "ATR depth corrected"
_ATR_UNCHANGED_AT_CM = 1000
_OPAQUE = 2.5  # absorbance above which a band no longer grows with the amount


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """The steps to take. `process` takes them in the order of these fields."""

    kramers_kronig: bool = False
    window: Window | None = None
    reference: Measurement | None = None
    k: float | None = None
    """How much of `reference` to subtract; None has it fitted."""
    atr_correction: bool = False
    smoothing_cm: float | None = None
    baseline: bool = False
    normalise: bool = False
    y_unit: YUnit | None = None

    def __post_init__(self) -> None:
        if isinstance(self.reference, PeakTable):
            name = self.reference.label
            raise InputError(f"{name}: a peak table cannot be subtracted; the reference must be a curve")
        if self.k is not None and (self.reference is None or not math.isfinite(self.k)):
            raise UsageError("k must be a number, and needs a reference to subtract (--subtract)")
        if self.smoothing_cm is not None and not 0 < self.smoothing_cm <= 500:
            raise UsageError(f"a smoothing width of {self.smoothing_cm:g} cm⁻¹ is not between 0 and 500")


def process(measurement: Measurement, recipe: Recipe) -> Measurement:
    """Return the measurement after the recipe's steps. A peak table can only be cut to a range."""
    if isinstance(measurement, PeakTable):
        if replace(recipe, window=None) != Recipe():
            raise InputError(f"{measurement.label}: a peak table has no curve to process; only a range can be chosen")
        return _cut_table(measurement, recipe.window) if recipe.window else measurement
    spectrum = kramers_kronig(measurement) if recipe.kramers_kronig else measurement
    if recipe.window:
        spectrum = cut(spectrum, recipe.window)
    if isinstance(recipe.reference, Spectrum):
        spectrum = subtract(spectrum, recipe.reference, recipe.k)
    if recipe.atr_correction:
        spectrum = correct_atr(spectrum)
    if recipe.smoothing_cm:
        spectrum = smooth(spectrum, recipe.smoothing_cm)
    if recipe.baseline:
        spectrum = remove_baseline(spectrum)
    if recipe.normalise:
        spectrum = normalise(spectrum)
    return in_unit(spectrum, recipe.y_unit) if recipe.y_unit else spectrum


def cut(spectrum: Spectrum, window: Window) -> Spectrum:
    low, high = sorted(window)
    x = spectrum.wavenumber
    inside = (x >= low) & (x <= high)
    if inside.sum() < 2:
        raise InputError(f"{spectrum.label}: nothing lies in {low:g}-{high:g} cm⁻¹; it covers {x[0]:.0f}-{x[-1]:.0f}")
    steps = (*spectrum.steps, f"cut to {low:g}-{high:g} cm⁻¹")
    return replace(spectrum, wavenumber=x[inside], y=spectrum.y[inside], steps=steps)


def subtract(spectrum: Spectrum, reference: Spectrum, k: float | None = None) -> Spectrum:
    """Return the absorbance less k times the reference's, over the range that both cover. By default k is fitted."""
    x = spectrum.wavenumber
    shared = np.any([(x >= low) & (x <= high) for low, high in reference.measured], axis=0)
    if shared.sum() < 2:
        raise InputError(f"{spectrum.label}: it shares no range with the reference {reference.label}")
    factor = fit_factor(spectrum, reference) if k is None else k
    y = spectrum.absorbance[shared] - factor * np.interp(x[shared], reference.wavenumber, reference.absorbance)
    step = f"{factor:.4g} × {reference.title or 'the reference'} subtracted (k {'fitted' if k is None else 'given'})"
    return _changed(spectrum, y, step, x[shared])


def fit_factor(spectrum: Spectrum, reference: Spectrum) -> float:
    """Return the k for which spectrum − k × reference has the least sum of |slope|. That is a weighted median.

    Slopes take no notice of the baseline, and a median little of the bands that belong to the sample alone.
    """
    curves = np.array([on_grid(spectrum), on_grid(reference)])
    for curve in curves:
        if np.nanmax(curve, initial=0) <= 10:  # anything higher is on an arbitrary scale
            curve[curve > _OPAQUE] = np.nan
    reach = int(12 / STEP_CM)  # slopes over 12 cm⁻¹ stand clear of the noise
    ours, theirs = curves[:, reach:] - curves[:, :-reach]
    usable = np.isfinite(ours) & (np.abs(theirs) > 1e-12)
    if usable.sum() < 10:
        raise InputError(f"{spectrum.label}: k cannot be fitted, as the reference has no bands in its range; give --k")
    ratios, weights = ours[usable] / theirs[usable], np.abs(theirs[usable])
    return max(float(np.quantile(ratios, 0.5, weights=weights, method="inverted_cdf")), 0.0)


def correct_atr(spectrum: Spectrum) -> Spectrum:
    """Return the absorbance corrected for ATR's deeper penetration at long wavelengths.

    Shifts of bands by anomalous dispersion remain.
    """
    if any(_ATR_STEP in step for step in (*spectrum.steps, spectrum.metadata.get("data processing", ""))):
        raise InputError(f"{spectrum.label}: its ATR depth has already been corrected")
    return _changed(spectrum, spectrum.absorbance * spectrum.wavenumber / _ATR_UNCHANGED_AT_CM, _ATR_STEP)


def smooth(spectrum: Spectrum, width_cm: float) -> Spectrum:
    """Return the spectrum after a quadratic Savitzky-Golay filter `width_cm` wide, run on each measured stretch."""
    from scipy.signal import savgol_filter

    y, smoothed = spectrum.absorbance.copy(), False
    for low, high in spectrum.measured:
        inside = (spectrum.wavenumber >= low) & (spectrum.wavenumber <= high)
        x = spectrum.wavenumber[inside]
        points = int(width_cm * (len(x) - 1) / (high - low) + 1.001) | 1 if high > low else 1
        if points * len(x) > 1000 * limits.POINTS:
            raise InputError(f"{spectrum.label}: {width_cm:g} cm⁻¹ is {points:,} of its points; choose a smaller width")
        if 5 <= points <= len(x):
            even = np.linspace(low, high, len(x))
            y[inside] = np.interp(x, even, savgol_filter(np.interp(even, x, y[inside]), points, 2))
            smoothed = True
    if not smoothed:
        least = 4 * np.median(np.diff(spectrum.wavenumber))
        raise InputError(f"{spectrum.label}: smoothing needs a width from {least:.2g} cm⁻¹ (five points) to its range")
    return _changed(spectrum, y, f"smoothed over {width_cm:g} cm⁻¹ (Savitzky-Golay)")


def remove_baseline(spectrum: Spectrum) -> Spectrum:
    """Return the absorbance less the baseline of peak picking, which keeps broad O-H and N-H bands.

    Beyond 400-4000 cm⁻¹ the baseline is held level.
    """
    under = np.interp(spectrum.wavenumber, GRID, baseline(on_grid(spectrum)))
    return _changed(spectrum, spectrum.absorbance - under, "baseline removed")


def normalise(spectrum: Spectrum) -> Spectrum:
    top = spectrum.absorbance.max()
    if top <= 0:
        raise InputError(f"{spectrum.label}: it has no absorbance above zero to normalise")
    return _changed(spectrum, spectrum.absorbance / top, "scaled so that the highest absorbance is 1")


def in_unit(spectrum: Spectrum, unit: YUnit) -> Spectrum:
    """Return the spectrum as absorbance, transmittance or percent transmittance."""
    full_scale = {YUnit.TRANSMITTANCE: 1, YUnit.PERCENT_TRANSMITTANCE: 100}
    if unit == spectrum.y_unit:
        return spectrum
    if unit == YUnit.ABSORBANCE:
        return _changed(spectrum, spectrum.absorbance, "converted to absorbance")
    if unit not in full_scale:
        raise UsageError(f"a spectrum can be converted to absorbance, transmittance or percent, not to {unit}")
    if spectrum.y_unit in full_scale:
        fraction = spectrum.y / full_scale[spectrum.y_unit]
    else:
        fraction = 10 ** -np.maximum(spectrum.absorbance, -30)
    step = "converted to transmittance" if unit == YUnit.TRANSMITTANCE else "converted to percent transmittance"
    return replace(_changed(spectrum, fraction * full_scale[unit], step), y_unit=unit)


def _changed(spectrum: Spectrum, absorbance: Floats, step: str, wavenumber: Floats | None = None) -> Spectrum:
    return replace(
        spectrum,
        wavenumber=spectrum.wavenumber if wavenumber is None else wavenumber,
        y=absorbance,
        y_unit=YUnit.ABSORBANCE,
        metadata={key: value for key, value in spectrum.metadata.items() if key != "y label"},
        steps=(*spectrum.steps, step),
    )


def _cut_table(table: PeakTable, window: Window) -> PeakTable:
    low, high = sorted(window)
    if not (peaks := table.between(low, high)):
        raise InputError(f"{table.label}: no peak lies in {low:g}-{high:g} cm⁻¹")
    measured = tuple((max(a, low), min(b, high)) for a, b in table.measured if a < high and b > low)
    steps = (*table.steps, f"cut to {low:g}-{high:g} cm⁻¹")
    return replace(table, peaks=peaks, measured=measured, profile=None, steps=steps)
