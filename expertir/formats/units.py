"""Tells units from a file's wording or, failing that, from the shape of the curve."""

import re
from functools import lru_cache

import numpy as np

from expertir.formats.options import XUnit
from expertir.spectra.spectrum import Floats, YUnit

_WAVENUMBER = re.compile(
    r"wave.?n(umber|o)|1 ?/ ?cm|cm\W{0,4}[1¹]|/cm|wellenzahl|nombre d.onde|n.mero de onda|波数|см-1", re.I
)
_WAVELENGTH = re.compile(r"wave.?len|wellenl|longueur d.onde|longitud de onda|波长|波長", re.I)
_LENGTHS = {XUnit.MICROMETRE: r"microns?|micromet(?:er|re)s?|[µμu]m?", XUnit.NANOMETRE: r"nanomet(?:er|re)s?|nm"}
_AXIS_WORDS = rf"(?:.*(?:{_WAVELENGTH.pattern})\w*?|λ|lambda|x(?: axis| values?)?|wl|wvl|w|peak|band|position)"
_LENGTH_LABELS = {
    unit: re.compile(rf"(?:{_AXIS_WORDS} ?(?:in )?)?(?:{words})(?: \d+)?|\D+ (?!u$)(?:{words})", re.I)
    for unit, words in _LENGTHS.items()
}
_ABSORBED = re.compile(
    r"absor[pb](tion|tance|bed|ed)|absorptance|^% ?a(bs)?\.?$|^a(bs)?\W*%\W*$|absorbance\W*%|% ?absorbance", re.I
)
_PLAINLY_Y = re.compile(
    r"absorban[cz]|absorptance|absorptivity|extin[ck]tion|transmit+an[cz]|reflectan[cz]|kubelka|optical density"
    r"|absorption.(index|coeff)|cross.section|log ?\(? ?1 ?/ ?[rt]|(?<![\d.])(?<!\d )% ?([tr]\b|trans|refl|abs)"
    r"|(\b[tr]|transmission|reflec?[tx]ion|absorption)\W{0,3}%|吸光度|透[过過射]率",
    re.I,
)
_SHORT_Y = r"abs|absorption|a|od|t|trans|transm|transmission|r|refl|reflec?[tx]ion|k|k-?m|f\(r\)|ε|epsilon"
_NO_UNIT = r"%|a\.? ?u\.?|arb.*|-|1|units?|norm\w*\.?|.*mol.*"
_PERHAPS_Y = re.compile(
    rf"(?:y\W+)?({_SHORT_Y})(?:\.\d*)?(?: *[(\[/, ] *(?:{_NO_UNIT}) *[)\]]?)?|.+[(\[]({_SHORT_Y})\.?[)\]]", re.I
)
_Y_WORDS = [
    (re.compile(pattern, re.IGNORECASE), unit)
    for pattern, unit in (
        (r"kubelka|^k-?m$|^f\(r\)$", YUnit.KUBELKA_MUNK),
        (r"absorption.index|imaginary|^k$", YUnit.ABSORPTION_INDEX),
        (r"absorptivity|(absorption|extinction).coeff|cross.section|epsilon|ε|mol\b.*m.?-1", YUnit.ABSORPTIVITY),
        (
            r"absorb|absorpt|extin[ck]tion|\babs\b|log ?\(? ?1 ?/ ?[rt]|^a$|^od$|optical density|吸光度",
            YUnit.ABSORBANCE,
        ),
        (r"transmi|\btrans\b|% ?t\b|\bt\W{0,3}%|^t$|透[过過射]率", YUnit.TRANSMITTANCE),
        (r"refle[ckx]|\brefl\b|% ?r\b|\br\W{0,3}%|^r$", YUnit.REFLECTANCE),
    )
]
_PERCENT = {YUnit.TRANSMITTANCE: YUnit.PERCENT_TRANSMITTANCE, YUnit.REFLECTANCE: YUnit.PERCENT_REFLECTANCE}
_FRACTIONS_END_AT = 2.0

SPELLED = {unit: unit.replace("-", " ") for unit in YUnit} | {
    YUnit.PERCENT_TRANSMITTANCE: "percent transmittance",
    YUnit.KUBELKA_MUNK: "Kubelka-Munk",
}


def names_wavenumber(label: str) -> bool:
    """Return whether an axis label says that x is a wavenumber."""
    return bool(_WAVENUMBER.search(label))


def names_wavelength(label: str) -> bool:
    """Return whether an axis label speaks of wavelength, with or without a unit."""
    return bool(_WAVELENGTH.search(label) or wavelength_unit(label) or label.strip().lower() in ("λ", "lambda"))


@lru_cache(maxsize=256)
def wavelength_unit(label: str) -> XUnit | None:
    """Return the unit of a label such as 'nm' or 'wavelength_um'. A sample's name, such as 'ZnO 20 nm', has none."""
    words = " ".join(re.split(r"[\W_]+", label[:100])).strip()
    return next((unit for unit, pattern in _LENGTH_LABELS.items() if pattern.fullmatch(words)), None)


def plainly_names_y(heading: str) -> bool:
    """Return whether a column's heading holds a word for a unit of y that no sample is named by."""
    return bool(_PLAINLY_Y.search(heading.replace("_", " ")))


def short_y_name(heading: str) -> str:
    """Return the abbreviation in a heading such as 'Abs (a.u.)', which may as well be a sample's name, or ''."""
    found = _PERHAPS_Y.fullmatch(heading)
    return (found[1] or found[2]) if found else ""


def is_percent_absorption(label: str, y: Floats) -> bool:
    """Return whether y is the share of the light that was absorbed, in percent: 100 less percent transmittance."""
    if not _ABSORBED.search(label) or named_y_unit(label) not in (YUnit.ABSORBANCE, None):
        return False
    top = np.fmax.reduce(y)
    in_percent = "%" in label or "percent" in label.lower()
    return bool(top <= 105 and (top > 10 or (in_percent and "absorbance" not in label.lower())))


@lru_cache(maxsize=256)
def named_y_unit(label: str) -> YUnit | None:
    """Return the quantity that `label` names. Whether it is in percent is left to the values."""
    label = label[:200].strip().replace("_", " ")
    plain = _PLAINLY_Y.search(label)  # in 'ABS (%T)' it outranks the sample's name
    telling = plain[0] if plain and not re.search(r"(?i)coeff|mol\b", label) else short_y_name(label)
    return next((unit for text in (telling, label) for words, unit in _Y_WORDS if words.search(text)), None)


def scaled_unit(unit: YUnit, label: str, y: Floats) -> YUnit:
    """Return `unit` as a fraction or in percent, by the values: files call both 0.85 and 85 transmittance."""
    if unit not in _PERCENT:
        return unit
    said_percent = "%" in label or "percent" in label.lower()
    large = y.max() > 1.2 if said_percent else y.max() > _FRACTIONS_END_AT and np.quantile(y, 0.8) > _FRACTIONS_END_AT
    return _PERCENT[unit] if large else unit


def guess_y_unit(wavenumber: Floats, y: Floats) -> YUnit:
    """Return absorbance if the bands rise from the baseline, and transmittance if they hang from it."""
    if np.quantile(y, 0.25) < 0 or _band_direction(y[np.argsort(wavenumber)]) >= 0:
        return YUnit.ABSORBANCE
    return scaled_unit(YUnit.TRANSMITTANCE, "", y)


def contrary_unit(unit: YUnit, wavenumber: Floats, y: Floats) -> YUnit | None:
    """Return the unit that the curve looks like if its bands point the wrong way for `unit`, or else None."""
    if unit not in (YUnit.ABSORBANCE, YUnit.TRANSMITTANCE, YUnit.PERCENT_TRANSMITTANCE):
        return None
    rising = unit == YUnit.ABSORBANCE
    if (y.mean() < (y.min() + y.max()) / 2) == rising and not (rising and y.max() > 20):
        return None
    seeming = guess_y_unit(wavenumber, y)
    return seeming if (seeming == YUnit.ABSORBANCE) != rising else None


def _band_direction(y: Floats) -> float:
    """Return a score that is positive if spikes point up, quiet stretches lie low, and sharp bends are maxima."""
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
