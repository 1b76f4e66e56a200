"""Tells which columns of a peak table hold the positions, the intensities and the widths."""

import re
from dataclasses import dataclass

import numpy as np

from expertir.formats import units
from expertir.spectra.spectrum import Floats

WIDTH_HEADING = re.compile(r"width|fwh[mh]|\bhwhm|breite", re.IGNORECASE)
SAMPLE_HEADING = re.compile(r"(sample|compound|spectrum|file|material)([ _]?(name|id|no\.?))?|name|id", re.IGNORECASE)

_POSITION = re.compile(
    r"posit|\bpos\b|\b(peak|band)s?\b|freq|^[νṽv~]|^x\b|^(ft-?)?ir\b|cent(er|re)|locat|峰位", re.IGNORECASE
)
_MEASURED = re.compile(r"\b(obs|exp(?!ect)|meas|found|this (work|study)|present|gemessen|gefunden)", re.IGNORECASE)
_NOT_MEASURED = re.compile(
    r"\b(lit|ref(?!l)|calc|theor|expect|predict|dft|b3lyp|scaled|unscaled|harmonic|report|typical|standard|raman|table)",
    re.IGNORECASE,
)
_NEITHER = re.compile(
    r"\b(area|integral|base|baseline|start|end|begin|left|right|limit|threshold|shoulder|error|diff\w*|shift|dev\w*"
    r"|assign\w*|year|snr|noise|fläche)\b|[Δ±]|面积",
    re.IGNORECASE,
)
_NUMBERING = re.compile(
    r"(peak|band|mode)? ?(no|nr|n°|#|num(ber)?|index|idx|id|entry|row|s\.? ?no|序号)\.?|mode", re.IGNORECASE
)
_HEIGHT = re.compile(r"inten|height|strength|^y\b|^int\b|^i$|amplitude|value|强度", re.IGNORECASE)
_ABOVE_THE_BASELINE = re.compile(r"\b(rel|corr|net|norm|prominence)", re.IGNORECASE)
_AREA = re.compile(r"\barea\b", re.IGNORECASE)
_ALIKE = 0.1


@dataclass(frozen=True)
class Column:
    place: int
    heading: str
    values: Floats
    """A number for each row, or NaN. For a cell of positions it is the first of them."""

    @property
    def given(self) -> Floats:
        return self.values[~np.isnan(self.values)]


def names_position(heading: str) -> bool:
    """Return whether a heading is that of the measured positions."""
    heading = heading.replace("_", " ")
    named = units.names_wavenumber(heading) or units.names_wavelength(heading) or _POSITION.search(heading)
    return bool(named or _MEASURED.search(heading)) and not (_is_other(heading) or _names_height(heading))


def names_peaks(heading: str) -> bool:
    """Return whether a heading shows that its table lists peaks, and is no curve."""
    return bool(re.search(r"position|\b(peak|band)s?\b", heading.replace("_", " "), re.IGNORECASE))


def is_numbering(column: Column, leads: bool) -> bool:
    """Return whether a column only numbers the rows: by its heading, or by counting up if it `leads` the positions."""
    if _NUMBERING.fullmatch(column.heading.replace("_", " ")):
        return True
    values = column.given
    steps = set(np.diff(values).tolist())
    counts = steps == {1} or (values[0] == 1 and steps <= {2, 3, 4} and len(steps) < 2)  # several peaks to a row
    return bool(leads and counts and not _names_height(column.heading))


def position_columns(columns: list[Column], low: float, high: float) -> tuple[list[Column], list[Column]]:
    """Return the columns of measured positions between `low` and `high`, and any unheaded rivals of the first.

    There are several where the table has two peaks to a row, or a column for each sample.
    """
    inside = [
        c for c in columns if np.mean((c.given >= low) & (c.given <= high)) >= 0.6 and not _names_height(c.heading)
    ]
    fitting = [column for column in inside if not _is_other(column.heading)] or inside[:1]
    if not fitting:
        return [], []
    measured = [column for column in fitting if _MEASURED.search(column.heading.replace("_", " "))]
    named = measured or [column for column in fitting if names_position(column.heading)]
    if len(named) > 1:  # a 'range' beside a position is the textbook's
        named = [column for column in named if not re.search(r"(?i)range|region", column.heading)] or named
    first = (named or fitting)[0]
    alike = [column for column in fitting if column is not first and _alike(column, first)]
    if named:
        return named, [] if measured else [column for column in alike if not any(column is one for one in named)]
    if first.heading:
        return [first, *(column for column in alike if column.heading)], []
    last = max(column.place for column in columns)
    steps = set(np.diff([column.place for column in fitting]).tolist())
    if len(steps) == 1 and min(steps) > 1 and fitting[-1].place + min(steps) > last and len(columns) > 2:
        return fitting, []
    return [first], alike


def intensity_column(columns: list[Column], position: Column, threshold: float | None) -> tuple[Column | None, str]:
    """Return the column of intensities among `columns`, and a label that says which way its numbers run, if known.

    A plain 'Intensity' is transmittance if it falls as the corrected height or the area rises, or if all of it lies
    below the threshold of the peak search.
    """
    usable = [
        column
        for column in sorted(columns, key=lambda column: column.place < position.place)
        if not (_is_other(column.heading) or names_position(column.heading) or _alike(column, position))
    ]
    named = [column for column in usable if _names_height(column.heading)]
    relative = [column for column in named if _ABOVE_THE_BASELINE.search(column.heading)]
    plain = [column for column in named if not _ABOVE_THE_BASELINE.search(column.heading)]
    if with_unit := [column for column in plain if _y_label(column.heading)]:
        return with_unit[0], _y_label(with_unit[0].heading)
    if not plain:
        chosen = next(iter(relative or usable), None)
        return chosen, "absorbance" if relative else ""
    if relative and abs(agreement := _agreement(plain[0].values, relative[0].values)) > 0.3:
        return plain[0], "absorbance" if agreement > 0 else "transmittance"
    areas = [column for column in columns if _AREA.search(column.heading)]
    if areas and plain[0].given.max() > 10 and _agreement(plain[0].values, areas[0].values) < -0.6:
        return plain[0], "transmittance"
    if threshold is not None and plain[0].given.max() < threshold:
        return plain[0], "transmittance"
    return (
        (relative[0], "absorbance")
        if relative
        else (plain[0], plain[0].heading if "(0-10)" in plain[0].heading else "")
    )


def rival_intensities(columns: list[Column], chosen: Column) -> list[Column]:
    """Return the other headed columns that could as well be the intensities, such as those of further samples."""
    return [
        column
        for column in columns
        if column is not chosen and column.heading and not (_is_other(column.heading) or names_position(column.heading))
        if _names_height(column.heading) == _names_height(chosen.heading)
    ]


def is_from_elsewhere(heading: str) -> bool:
    """Return whether a column holds values from the literature or a calculation."""
    heading = heading.replace("_", " ")
    return bool(_NOT_MEASURED.search(heading)) and not _MEASURED.search(heading)


def _is_other(heading: str) -> bool:
    heading = heading.replace("_", " ")
    if _NUMBERING.fullmatch(heading) or WIDTH_HEADING.search(heading):
        return True
    return is_from_elsewhere(heading) or bool(_NEITHER.search(heading))


def _names_height(heading: str) -> bool:
    height = _HEIGHT.search(heading) and not (
        units.names_wavenumber(heading) or (_MEASURED.match(heading) and "alue" in heading)
    )
    return bool(height or _y_label(heading))


def _y_label(heading: str) -> str:
    """Return the words of a heading that name a unit of y. The 'Abs.' of 'Abs. intensity' means absolute."""
    if units.plainly_names_y(heading):
        return heading
    return "" if units.names_wavenumber(heading) else units.short_y_name(heading)


def _alike(one: Column, other: Column) -> bool:
    """Return whether two columns hold nearly the same numbers, as measured and tabulated positions do."""
    apart = np.abs(one.values / other.values - 1)
    apart = apart[~np.isnan(apart)]
    return len(apart) > 0 and bool(np.median(apart) < _ALIKE)


def _agreement(one: Floats, other: Floats) -> float:
    """Return the rank correlation of two columns, or 0 if there is too little to tell."""
    both = ~np.isnan(one + other)
    if both.sum() < 3 or not (np.ptp(one[both]) and np.ptp(other[both])):
        return 0.0
    return float(np.corrcoef(one[both].argsort().argsort(), other[both].argsort().argsort())[0, 1])
