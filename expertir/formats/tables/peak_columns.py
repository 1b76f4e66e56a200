"""Reads the columns of a peak table: position, then intensity and width, as numbers or as words."""

import re

import numpy as np

from expertir.errors import InputError
from expertir.formats.band_lists.words import Qualities, known_words, qualities, width_of
from expertir.formats.options import Kind
from expertir.formats.peak_lists import GRADES
from expertir.formats.record import Record
from expertir.formats.tables.cells import Row, is_missing
from expertir.spectra.peaks import Width
from expertir.spectra.spectrum import Floats

WIDTH_HEADING = re.compile(r"width|fwh[mh]", re.IGNORECASE)

_MOST_COLUMNS = 30


def peak_record(
    rows: list[Row], columns: dict[int, Floats], headings: dict[int, list[str]], axis: int, name: str
) -> Record:
    """`columns` are the numeric ones and `axis` the place of the positions among them."""
    if len(columns) > _MOST_COLUMNS:
        raise InputError(
            f"{name}:{rows[0].line}: {len(columns):,} numbers stand in a row, with no axis to them; "
            "put the wavenumbers in one column and y in the next"
        )
    of_width = [place for place in headings if place != axis and any(map(WIDTH_HEADING.search, headings[place]))]
    others = sorted((p for p in columns if p != axis and p not in of_width), key=lambda place: place < axis)
    after = (others or [axis])[0] + 1
    if not of_width and after in columns and not headings[after]:
        of_width = [after]
    said = [_said(row, [p for p in headings if p not in columns and p not in of_width]) for row in rows]
    widths = _widths(rows, columns, of_width[0], name) if of_width else [each.width for each in said]
    if others:
        y, y_label = columns[others[0]], " ".join(headings[others[0]])
    else:
        y, y_label = np.array([each.intensity for each in said], dtype=float), GRADES
    given = ~np.isnan(columns[axis])
    kept = tuple(width for width, keep in zip(widths, given, strict=True) if keep)
    x_label = " ".join(headings[axis])
    return Record(columns[axis][given], y[given], x_label, y_label, kind=Kind.PEAKS, widths=kept)


def _said(row: Row, places: list[int]) -> Qualities:
    """What the cells that hold nothing but words such as 'very strong' or 'br s' say."""
    words: list[str] = []
    for cell in (row.cells[place] for place in places if place < len(row.cells)):
        known = [known_words(word) for word in re.findall(r"[^\s,()]+", re.sub(r"(?i)very ", "v", cell))]
        words += [word for each in known for word in each] if all(known) else []
    return qualities(words)


def _widths(rows: list[Row], columns: dict[int, Floats], place: int, name: str) -> list[Width | float | None]:
    """Numbers are PAIRS codes where all are 1, 2 or 3, and otherwise full widths at half height."""
    if place in columns:
        values = columns[place]
        codes = np.isin(values[~np.isnan(values)], (1, 2, 3)).all()
        return [None if not value > 0 else list(Width)[int(value) - 1] if codes else float(value) for value in values]
    widths: list[Width | float | None] = []
    for row in rows:
        cell = "".join(row.cells[place : place + 1])
        widths.append(width_of(cell))
        if widths[-1] is None and not is_missing(cell):
            raise InputError(f"{name}:{row.line}: '{cell[:30]}' is no width; write sharp, average or broad")
    return widths
