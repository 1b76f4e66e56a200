"""Refuses what is not a mid-infrared spectrum, and says what it is instead."""

import re

import numpy as np

from expertir.formats.record import OtherDataError
from expertir.spectra.peaks import WHOLE_RANGE
from expertir.spectra.spectrum import Floats

_RATIO = "divide the sample by its background in the instrument's software and export absorbance or transmittance"
_ONLY = "expertir reads mid-infrared spectra only"
_TECHNIQUES = [
    (re.compile(pattern, re.IGNORECASE), what)
    for pattern, what in (
        (r"\bnmr|^ppm$|chemical shift|^hz$", f"NMR data; {_ONLY}"),
        (r"mass.?spec|\bm/[ze]\b", f"a mass spectrum; {_ONLY}"),
        (r"raman", f"a Raman spectrum; {_ONLY}"),
        (r"\buv|ultra.?violet|\bvisible", f"a UV-visible spectrum; {_ONLY}"),
        (r"interferogram|^data.?points$", f"an interferogram, not a spectrum; transform it, then {_RATIO}"),
        (r"single.?(beam|channel)|^(background|energy|egy|sb)$", f"a single beam or background; {_RATIO}"),
        (r"dispersion index|^refractive index", "a refractive index, not an absorption; export the absorption index"),
        (
            r"chromatogra|fluoresc|mobility|diffract|\b(epr|esr|emr|xrd)\b|voltamm|dichroism|thermogravi|2.?theta",
            f"data of another technique; {_ONLY}",
        ),
    )
]
_LEAST_RANGE_CM = 100
_NEAR_INFRARED_FROM_CM = 3400


def refuse_other_technique(wording: str, name: str) -> None:
    """`wording` is a file's data type, or the label of an axis."""
    for pattern, what in _TECHNIQUES:
        if pattern.search(wording):
            raise OtherDataError(f"{name}: '{' '.join(wording.split())[:60]}': this is {what}")


def refuse_interferogram(x: Floats, y: Floats, name: str) -> None:
    """Known by an axis that counts from zero, and a burst that swings to both sides of a quiet level."""
    if len(x) > 50 and abs(x.min()) <= 1:
        swing = y - np.median(y)
        top, bottom = swing.max(), -swing.min()
        burst = abs(int(swing.argmax()) - int(swing.argmin())) < 0.01 * len(x) + 5
        if burst and min(top, bottom) > max(0.2 * max(top, bottom), 10 * np.median(np.abs(swing))):
            raise OtherDataError(f"{name}: this is an interferogram, not a spectrum; transform it, then {_RATIO}")


def refuse_other_range(wavenumber: Floats, unit_stated: bool, is_curve: bool, name: str) -> None:
    low, high = float(wavenumber.min()), float(wavenumber.max())
    span = f"x runs from {low:.6g} to {high:.6g}" + " cm⁻¹" * unit_stated
    inside = min(high, WHOLE_RANGE[1]) - max(low, WHOLE_RANGE[0])
    if high < 100 and not unit_stated:
        problem = f"{span}, which is not mid-infrared; if it is in micrometres, pass --x-unit um"
    elif low < -10:
        problem = f"{span}; with negative values it may be Raman or NMR data, and {_ONLY}"
    elif low > _NEAR_INFRARED_FROM_CM and high > 1.1 * WHOLE_RANGE[1]:
        problem = f"{span}: this is {'UV-visible' if high > 20000 else 'near-infrared'} data; {_ONLY}"
    elif not is_curve and WHOLE_RANGE[0] <= np.median(wavenumber) <= WHOLE_RANGE[1]:
        return
    elif not is_curve:
        problem = f"{span}, so these are not the peaks of a mid-infrared spectrum (400 to 4000 cm⁻¹)"
    elif inside < _LEAST_RANGE_CM:
        problem = f"{span} only, too short a range of the mid-infrared (400 to 4000 cm⁻¹); export the whole spectrum"
    elif low < 360 and high <= 1100 and not unit_stated:
        problem = f"{span}, like a UV-visible spectrum in nanometres; if it is in wavenumbers, pass --x-unit cm-1"
    else:
        return
    raise OtherDataError(f"{name}: {problem}")
