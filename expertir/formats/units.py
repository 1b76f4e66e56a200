"""Tells units from a file's wording or, failing that, from the shape of the curve."""

import re
from functools import lru_cache

import numpy as np

from expertir.spectra.spectrum import Floats, YUnit

_WAVENUMBER = re.compile(r"wave.?n(umber|o)|1 ?/ ?cm|cm\W{0,4}[1¹]|/cm|wellenzahl|nombre d.onde|n.mero de onda", re.I)
_WAVELENGTHS = ((re.compile(r"micro(n|met)|[µμ]m|\bum\b", re.I), 1e4), (re.compile(r"nanomet|\bnm\b", re.I), 1e7))
_Y_WORDS = [
    (re.compile(pattern, re.IGNORECASE), unit)
    for pattern, unit in (
        (r"kubelka|^k-?m$|^f\(r\)$", YUnit.KUBELKA_MUNK),
        (r"absorption.index|imaginary|^k$", YUnit.ABSORPTION_INDEX),
        (r"absorptivity|(absorption|extinction).coeff|cross.section|epsilon|ε|mol\b.*m.?-1", YUnit.ABSORPTIVITY),
        (r"absorb|absorpt|extin[ck]tion|\babs\b|log ?\(? ?1 ?/ ?[rt]|^a$|^od$|optical density", YUnit.ABSORBANCE),
        (r"transmi|\btrans\b|% ?t\b|\bt\W{0,3}%|^t$", YUnit.TRANSMITTANCE),
        (r"refle[ckx]|% ?r\b|\br\W{0,3}%|^r$", YUnit.REFLECTANCE),
    )
]
_PERCENT = {YUnit.TRANSMITTANCE: YUnit.PERCENT_TRANSMITTANCE, YUnit.REFLECTANCE: YUnit.PERCENT_REFLECTANCE}
_FRACTIONS_END_AT = 2.0

SPELLED = {unit: unit.replace("-", " ") for unit in YUnit} | {
    YUnit.PERCENT_TRANSMITTANCE: "percent transmittance",
    YUnit.KUBELKA_MUNK: "Kubelka-Munk",
}


def names_wavenumber(label: str) -> bool:
    return bool(_WAVENUMBER.search(label))


def wavelength_constant(label: str) -> float | None:
    """Where `label` names a unit of wavelength: the number that, divided by x, gives cm⁻¹."""
    return next((constant for words, constant in _WAVELENGTHS if words.search(label)), None)


@lru_cache(maxsize=256)
def named_y_unit(label: str) -> YUnit | None:
    """The quantity that `label` names. Whether it is in percent is left to the values."""
    return next((unit for words, unit in _Y_WORDS if words.search(label.strip().replace("_", " "))), None)


def scaled_unit(unit: YUnit, label: str, y: Floats) -> YUnit:
    """Files call both 0.85 and 85 transmittance, and some call 0.85 percent."""
    if unit not in _PERCENT:
        return unit
    said_percent = "%" in label or "percent" in label.lower()
    large = y.max() > 1.2 if said_percent else y.max() > _FRACTIONS_END_AT and np.quantile(y, 0.8) > _FRACTIONS_END_AT
    return _PERCENT[unit] if large else unit


def guess_y_unit(wavenumber: Floats, y: Floats) -> YUnit:
    """Bands rise from the baseline in absorbance and hang from it in transmittance."""
    if np.quantile(y, 0.25) < 0 or _band_direction(y[np.argsort(wavenumber)]) >= 0:
        return YUnit.ABSORBANCE
    return scaled_unit(YUnit.TRANSMITTANCE, "", y)


def contrary_unit(unit: YUnit, wavenumber: Floats, y: Floats) -> YUnit | None:
    """What the curve looks like, where its bands point the wrong way for absorbance or transmittance."""
    if unit not in (YUnit.ABSORBANCE, YUnit.TRANSMITTANCE, YUnit.PERCENT_TRANSMITTANCE):
        return None
    rising = unit == YUnit.ABSORBANCE
    if (y.mean() < (y.min() + y.max()) / 2) == rising and not (rising and y.max() > 20):
        return None
    seeming = guess_y_unit(wavenumber, y)
    return seeming if (seeming == YUnit.ABSORBANCE) != rising else None


def _band_direction(y: Floats) -> float:
    """Positive where spikes point up, the quiet stretches lie low, and the sharpest bends are maxima."""
    count = min(len(y) // 4, 24)
    if count < 2:
        return float(y.mean() - np.median(y))
    parts = y[: len(y) // count * count].reshape(count, -1)
    low, middle, high = np.quantile(parts, (0.01, 0.5, 0.99), axis=1)
    spread = high - low
    spikes = (high + low - 2 * middle).sum() / (spread.sum() or 1)
    quiet = np.median(middle[spread <= np.quantile(spread, 0.33)])
    level = (high.max() + low.min() - 2 * quiet) / ((high.max() - low.min()) or 1)
    size = max(len(y) // 450, 1)  # about 8 cm⁻¹ of a whole spectrum
    bend = np.diff(y[: len(y) // size * size].reshape(-1, size).mean(axis=1), 2)
    tips = -(bend @ np.abs(bend)) / ((bend @ bend) or 1)
    return float(spikes + 0.4 * level + 0.8 * tips)
