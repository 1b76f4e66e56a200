"""Brings tables of other shapes to columns of x and y: a spectrum in each row, or all spectra one below another."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from expertir.formats.record import check_total
from expertir.formats.tables.cells import Row, is_number, to_numbers
from expertir.formats.tables.layout import Section
from expertir.spectra.spectrum import Floats

_WIDE = 60
_LEAST_POINTS = 20
_DIGIT = re.compile(r"\d")
_AXIS_CELL = re.compile(r"([^\d]{0,15}?)(\d+(?:[.,]\d+)?(?:[Ee]\+?\d+)?)[ _.]?(cm.{0,3}|nm|[µμu]m|)")


def is_steady(values: Floats) -> bool:
    """Return whether the values that are given only rise, or only fall."""
    steps = np.diff(values[~np.isnan(values)])
    return len(steps) > 0 and bool((steps > 0).all() or (steps < 0).all())


def axis_row(rows: Sequence[Row]) -> tuple[Row, list[str]] | None:
    """Return the row of wavenumbers above spectra in rows, with its cells as bare numbers, or None if it has none.

    R puts an X before each number, and writes no heading above the names of the rows.
    """
    wide = _wide(rows)
    down = [row.cells[0].replace(",", ".") for row in wide[1:]]
    if len(wide) < 2 or (len(down) > _WIDE and all(re.fullmatch(r"\d{3,5}(\.\d*)?", cell) for cell in down)):
        return None
    found = [_AXIS_CELL.fullmatch(cell) for cell in wide[0].cells]
    middle = found[len(found) // 2]
    if middle is None:
        return None
    cells = [
        one[2] if one and one.group(1, 3) == middle.group(1, 3) else cell
        for one, cell in zip(found, wide[0].cells, strict=True)
    ]
    (x,) = to_numbers([[cell for cell in cells if is_number(cell)]])
    is_axis = len(x) >= _WIDE and is_steady(x) and x.min() > 1 and (x.max() >= 400 or (x % 1).any())
    if not is_axis:
        return None
    body = _filled(wide[1].cells)
    missing = len(body) - len(_filled(cells))
    if missing > 0 and is_number(body[-1]):
        cells = [*[""] * missing, *cells]
    if (unit := middle[3] or middle[1].strip("_. ")) and len(unit) > 1 and not is_number(cells[0]):
        cells[0] = unit
    return wide[0], cells


def upright(rows: list[Row], name: str) -> list[Row]:
    """Return the rows, turned on their side if each holds a spectrum."""
    if (axis := axis_row(rows)) is None:
        return rows
    first, x = axis
    lines = [x, *(row.cells for row in _wide(rows) if row is not first)]
    check_total(len(lines) - 1, (len(lines) - 1) * len(x), name)
    numeric = [at for at, cell in enumerate(x) if is_number(cell)]
    labels = [
        at for at, cell in enumerate(x) if not is_number(cell) and any(line[at : at + 1] != [""] for line in lines[1:2])
    ]
    # One row of headings is enough: the first column that gives each spectrum a name in words, or else the first.
    named = [at for at in labels if not is_number("".join(lines[1][at : at + 1]))] or labels
    turned = [["".join(line[at : at + 1]) for line in lines] for at in (*named[:1], *numeric)]
    if named:
        turned[0][0] = x[0] if not is_number(x[0]) and x[0] else "x"
    return [Row(first.line, cells, ",".join(cells[:4])) for cells in turned]


def by_sample(section: Section, axis: int) -> dict[str, Section]:
    """Return a section for each sample of a long table, in which a column says whose point each row is.

    The result is empty unless x, in the column at `axis`, is out of order as a whole but in order for each sample.
    """
    x = section.columns[axis]
    if len(x) < 2 * _LEAST_POINTS or is_steady(x):
        return {}
    keys: dict[int, list[str]] = {}
    for place in range(len(section.rows[0].cells)):
        if place in section.columns:
            values = section.columns[place]
            few = place != axis and len(np.unique(values)) <= len(x) / _LEAST_POINTS
            names = [f"{value:.10g}" for value in values] if few else []
        else:
            names = ["".join(row.cells[place : place + 1]) for row in section.rows]
        if len(names) == len(x) and 1 < len(set(names)) <= len(x) / _LEAST_POINTS:
            keys[place] = names
    for chosen in [*([names] for names in keys.values()), list(keys.values())] if keys else []:
        groups = defaultdict(list)
        for at, names in enumerate(map(list, zip(*chosen, strict=True))):
            groups[" ".join(names)].append(at)
        if all(is_steady(x[rows]) or (len(rows) == 1 and x[rows[0]] > 0) for rows in groups.values()):
            return {title: _part(section, rows) for title, rows in groups.items()}
    return {}


def _part(section: Section, rows: list[int]) -> Section:
    """Return some rows of a section, without the columns that are the same in all of them."""
    columns = {place: values[rows] for place, values in section.columns.items() if not np.isnan(values[rows]).all()}
    return replace(
        section,
        columns={place: values for place, values in columns.items() if len(rows) == 1 or (values != values[0]).any()},
    )


def _wide(rows: Sequence[Row]) -> list[Row]:
    """Return the rows that are long enough to be a spectrum or its axis. Titles padded with separators are not."""
    long = (row for row in rows if len(row.cells) > _WIDE)
    return [row for row in long if len(list(islice(filter(_DIGIT.search, row.cells), _LEAST_POINTS))) == _LEAST_POINTS]


def _filled(cells: Sequence[str]) -> list[str]:
    kept = list(cells)
    while kept and not kept[-1]:
        kept.pop()
    return kept
