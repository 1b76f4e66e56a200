"""What every list of peaks needs, from whichever file: telling it from a curve, its scale and its range."""

from collections.abc import Sequence

import numpy as np

from expertir import limits
from expertir.errors import counted
from expertir.formats import units
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import WHOLE_RANGE, Peak
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

GRADES = "intensity (0-10)"
"""The label of heights that are already on our scale."""

_MARGIN_CM = 25


def looks_like_curve(wavenumber: Floats, y: Floats) -> tuple[bool, bool]:
    """Return whether the points are a curve, and whether that is beyond doubt.

    An instrument spaces its points evenly. A curve traced from paper is uneven, but each y is near the last.
    """
    if len(wavenumber) > limits.PEAKS:
        return True, True
    if len(wavenumber) < 8:
        return False, True
    order = np.argsort(wavenumber)
    steps = np.diff(wavenumber[order])
    even = np.mean(np.abs(np.diff(steps)) <= 0.15 * steps[1:]) > 0.8
    if even and (len(steps) >= 60 or np.median(steps) <= 20):
        return True, True
    if len(steps) < 60 or np.isnan(y).all():
        return False, not even
    values = y[order][~np.isnan(y[order])]
    smooth = len(values) > 2 and np.mean(np.diff(values) ** 2) < 0.4 * np.var(values)
    return bool(smooth or len(steps) > 300), False


def relative_heights(wavenumber: Floats, y: Floats, label: str, unit: YUnit | None) -> tuple[Floats, tuple[str, ...]]:
    """Return heights from 0 to 10 (NaN where unknown) and a note on any guess. Grades of 1 to 10 stay as given."""
    known = y[~np.isnan(y)]
    if not len(known) or (GRADES in label.lower() and not unit and known.min() >= 0 and known.max() <= 10):
        return y, ()
    notes: tuple[str, ...] = ()
    if unit is None and (named := units.named_y_unit(label)):
        unit = units.scaled_unit(named, label, known)
    if unit is None:
        if known.min() >= 0 and known.max() <= 10 and (known.max() > 3 or (known == known.round()).all()):
            return y, ()
        if known.max() <= 105:
            flag = "percent" if known.max() > 3 else "transmittance"
            notes = (f"larger numbers were read as stronger bands; if they are transmittance, pass --y-unit {flag}",)
    elif unit == YUnit.ABSORPTION_INDEX:
        y = y * wavenumber
    else:  # on an axis of row numbers, which keeps the order; no peak stands at its ends, where a zero is padding
        absorbance = Spectrum(np.arange(len(y) + 2.0), np.pad(np.nan_to_num(y), 1), unit).absorbance[1:-1]
        y = np.where(np.isnan(y), np.nan, absorbance)
    y = np.maximum(y, 0)
    return (y / (np.nanmax(y) or 1) * 10).round(3), notes


def peaks_reading(form: str, peaks: Sequence[Peak]) -> str:
    """Return the line that tells the user how a list of peaks was read."""
    positions = [peak.position for peak in peaks]
    span = "-".join(dict.fromkeys(f"{end:.0f}" for end in (min(positions), max(positions))))
    known = sum(peak.intensity is not None for peak in peaks)
    heights = "with intensities" if known == len(peaks) else f"{known or 'none'} with an intensity"
    return f"Read as {form}: {counted(len(peaks), 'peak')}, {span} cm⁻¹, {heights}"


def covered_range(peaks: Sequence[Peak]) -> tuple[Window, ...]:
    """Return the range that a list speaks for: from 4000 cm⁻¹ down to just below its last band."""
    lowest = min(peak.position for peak in peaks)
    return ((min(max(WHOLE_RANGE[0], lowest - _MARGIN_CM), WHOLE_RANGE[1] - _MARGIN_CM), WHOLE_RANGE[1]),)
