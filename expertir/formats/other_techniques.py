"""Refuses what is not a mid-infrared spectrum, and says what it is instead."""

import re
from functools import lru_cache

import numpy as np

from expertir.formats.record import OtherDataError
from expertir.spectra.peaks import WHOLE_RANGE
from expertir.spectra.spectrum import Floats

_RATIO = "divide the sample by its background in the instrument's software and export absorbance or transmittance"
_ONLY = "expertir reads mid-infrared spectra only"
_NEAR_INFRARED = f"a near-infrared spectrum; {_ONLY}"
_SINGLE_BEAM = f"a single beam or background; {_RATIO}"
_ORDER = r"(1st|2nd|3rd|4th|first|second|third|fourth|n-?th)"
_TECHNIQUES = (  # words of a data type, words of an axis label (which may also be a sample's name), and what they mean
    (r"nmr", r"^ppm$|\(ppm\)$|chemical shift|^hz$|nmr spectr", f"NMR data; {_ONLY}"),
    (r"mass.?spec", r"\bm/[ze]\b|^mass spectr", f"a mass spectrum; {_ONLY}"),
    (
        r"raman",
        r"raman.?(shift|intens|spectr|counts)|^raman($|.{0,12}cm)|stokes.shift|(laser|excitation)\D{0,20}(488|514|532|785|1064)|^rel\W+1/cm",
        f"a Raman spectrum; {_ONLY}",
    ),
    (r"\buv|ultra.?violet|visible", r"^uv.?vis|\buv.?(vis\w*.)?(absor\w+ )?spectr", f"a UV-visible spectrum; {_ONLY}"),
    (r"near.?(infra|ir\b)|\bnir\b", r"(\bnir|near.?(ir|infra.?red)).(spectr|absorb|refl|transm)", _NEAR_INFRARED),
    (
        r"deriv",
        rf"{_ORDER}[\W_]*(order.)?deriv|^deriv(ative)?.?\d?$|^derivative.(spectr|of (abs|transm))|ance.derivative"
        r"|^d\^?[2²]?\(?(a|abs|t|r|y)\)? ?/ ?d",
        "a derivative spectrum, whose maxima are not the bands; export the spectrum that it was made from",
    ),
    (r"interferogram", r"interferogram|^data.?points$", f"an interferogram; transform it, then {_RATIO}"),
    (r"single.?beam|background", r"single.?(beam|channel)|^(background|energy|egy|sb)$", _SINGLE_BEAM),
    (r"refractive", r"dispersion index|^refractive index", "a refractive index; export the absorption index instead"),
    (
        r"chromatogra|fluoresc|mobility|diffract|\b(epr|esr|emr|xrd)\b|voltamm|dichroism|thermogravi",
        r"2.?theta|^(time|seconds|minutes|ev|degrees)($| ?[(/\[])",
        f"data of another technique; {_ONLY}",
    ),
)
_MID_INFRARED = re.compile(
    r"(?<!near.)\b(ft.?|m)?ir\b(?!.*deriv)|(?<!near.)infra.?red(?!.*deriv)|\batr\b(?!.*deriv)", re.I
)
_LEAST_RANGE_CM = 100
_NEAR_INFRARED_FROM_CM = 3400
_VISIBLE_CM = 20000


def refuse_other_technique(data_type: str, name: str) -> None:
    """Raise OtherDataError if a file's data type is that of another technique."""
    if what := _technique(data_type[:200], on_axis=False):
        raise OtherDataError(f"{name}: '{' '.join(data_type.split())[:60]}': this is {what}")


def refuse_other_axis(label: str, name: str) -> None:
    """Raise OtherDataError if an axis label is that of another technique."""
    if what := _technique(label[:200], on_axis=True):
        remedy = "; to read it as it is, pass --y-unit" if what == _SINGLE_BEAM else ""
        raise OtherDataError(f"{name}: '{' '.join(label.split())[:60]}': this is {what}{remedy}")


def refuse_derivative(processing: str, name: str) -> None:
    """Raise OtherDataError if a file's record of its processing says that y is now a derivative."""
    for step in re.split(r"[;,\n]", processing[:2000]):
        if re.search(rf"(?i){_ORDER}[\W_]*deriv", step) and not re.search(r"(?i)peak|baseline|\bno\b", step):
            refuse_other_axis(step, name)


def names_other_technique(heading: str) -> bool:
    """Return whether a column's heading says that it holds something other than a mid-infrared spectrum."""
    return bool(_technique(heading[:200], on_axis=True))


def titles_other_technique(line: str) -> bool:
    """Return whether a line above a table calls it another kind of spectrum, and does not mention infrared too."""
    line = line[:200]
    speaks = re.search(
        r"spectr(um|a)\b|derivative\b|^raman$|laser|excitation", line, re.IGNORECASE
    ) and not _MID_INFRARED.search(line)
    return bool(speaks) and _technique(line, on_axis=True) not in (None, _SINGLE_BEAM)


@lru_cache(maxsize=256)
def _technique(wording: str, on_axis: bool) -> str | None:
    return next((what for *words, what in _TECHNIQUES if re.search(words[on_axis], wording, re.IGNORECASE)), None)


def refuse_single_beam(wavenumber: Floats, y: Floats, name: str) -> None:
    """Raise OtherDataError if y is a single-beam spectrum: one wide dome that falls towards both ends."""
    order = np.argsort(wavenumber)
    x, y = wavenumber[order], y[order]
    y = y[(x >= WHOLE_RANGE[0]) & (x <= WHOLE_RANGE[1])]
    if len(y) < 400 or x[0] > 700 or x[-1] < 3500:
        return
    levels = np.quantile(y[: len(y) // 40 * 40].reshape(40, -1), 0.75, axis=1)
    top = levels.max()
    one_hump = np.abs(np.diff(levels)).sum() < 2.4 * top - levels[0] - levels[-1]
    if one_hump and levels[0] < 0.5 * top and levels[-1] < 0.85 * top and np.mean(levels > 0.5 * top) > 0.35:
        raise OtherDataError(f"{name}: by its shape this is {_SINGLE_BEAM}; if it is not, pass --y-unit")


def refuse_interferogram(x: Floats, y: Floats, name: str) -> None:
    """Raise OtherDataError if x counts from zero and y has one burst that swings to both sides of a quiet level."""
    if len(x) > 50 and abs(x.min()) <= 1:
        swing = y - np.median(y)
        top, bottom = swing.max(), -swing.min()
        burst = abs(int(swing.argmax()) - int(swing.argmin())) < 0.01 * len(x) + 5
        if burst and min(top, bottom) > max(0.2 * max(top, bottom), 10 * np.median(np.abs(swing))):
            raise OtherDataError(f"{name}: this is an interferogram; transform it, then {_RATIO}")


def refuse_other_range(wavenumber: Floats, unit_stated: bool, is_curve: bool, name: str) -> None:
    """Raise OtherDataError unless enough of the range lies in the mid-infrared."""
    low, high = float(wavenumber.min()), float(wavenumber.max())
    span = f"x runs from {low:.6g} to {high:.6g}{' cm⁻¹' if unit_stated else ''}"
    inside = min(high, WHOLE_RANGE[1]) - max(low, WHOLE_RANGE[0])
    if high < 100 and not unit_stated:
        problem = f"{span}, which is not mid-infrared; if it is in micrometres, pass --x-unit um"
    elif low < -10:
        problem = f"{span}; with negative values it may be Raman or NMR data, and {_ONLY}"
    elif low > WHOLE_RANGE[1] / 2 and high > _VISIBLE_CM:
        problem = f"{span}: this is UV-visible data; {_ONLY}"
    elif (low > _NEAR_INFRARED_FROM_CM and high > 1.1 * WHOLE_RANGE[1]) or (low > 2900 and high > 8000):
        problem = f"{span}: this is near-infrared data; {_ONLY}"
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
