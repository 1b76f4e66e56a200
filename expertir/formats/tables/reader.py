"""Reads tables: one spectrum, many side by side (on one axis or each on its own), or a list of peaks."""

import re
from bisect import bisect
from dataclasses import replace

import numpy as np

from expertir.errors import InputError
from expertir.files.spreadsheet import unguard_cell
from expertir.formats import units
from expertir.formats.fields import descriptive, squeezed
from expertir.formats.peak_lists import looks_like_curve
from expertir.formats.record import Record, check_found, check_total
from expertir.formats.tables.cells import Row, is_missing, is_number, split_rows
from expertir.formats.tables.layout import Section, find_sections, labelled_fields
from expertir.formats.tables.peak_columns import WIDTH_HEADING, peak_record
from expertir.spectra.spectrum import Floats

_PEAK_HEADING = re.compile(r"position|\b(peak|band)s?\b", re.IGNORECASE)


def read(text: str, name: str) -> list[Record]:
    rows = split_rows(text, name)
    records = read_rows(rows, name)
    if len(rows) > 60 and not text.endswith("\n") and is_number(rows[-1].cells[0]):
        filled = [sum(map(bool, row.cells)) for row in rows[-3:]]
        if filled[0] == filled[1] > filled[2]:
            raise InputError(f"{name}:{rows[-1].line}: the last row is not finished; the file is cut short")
    return records


def read_rows(rows: list[Row], name: str) -> list[Record]:
    """Nothing where the rows hold no table."""
    records = [record for section in find_sections(_upright(rows), name) for record in _records(section, name)]
    check_total(len(records), sum(len(record.x) for record in records), name)
    return records


def _upright(rows: list[Row]) -> list[Row]:
    """A table with a spectrum in each row, under a row of wavenumbers, is turned on its side."""
    wide = [row for row in rows if len(row.cells) > 60]
    if len(wide) < 2:
        return rows
    across = [cell.replace(",", ".") for cell in wide[0].cells if is_number(cell)]
    if len(across) < 60 or not all(re.fullmatch(r"[\d.Ee+]+", cell) and cell.count(".") < 2 for cell in across):
        return rows
    x = np.array(across, dtype=float)
    down = [row.cells[0].replace(",", ".") for row in wide[1:]]
    on_an_axis = len(down) > 60 and all(re.fullmatch(r"\d{3,5}(\.\d*)?", cell) for cell in down)
    if on_an_axis or not _is_steady(x) or x.max() < 400:
        return rows
    turned = ([row.cells[at] if at < len(row.cells) else "" for row in wide] for at in range(len(wide[0].cells)))
    return [Row(wide[0].line, cells, ",".join(cells[:4])) for cells in turned]


def _records(section: Section, name: str) -> list[Record]:
    labelled = labelled_fields(section.above)
    stated = {squeezed(label): value for label, value in labelled.items()}
    if re.fullmatch("[0-9]{1,15}", stated.get("NPOINTS", "")):
        check_found(len(section.rows), int(stated["NPOINTS"]), name)
    headings = _headings(section)
    columns = _without_row_numbers(section.columns, headings)
    if not columns:
        return []
    axes = _axes(columns, headings)
    pairs = [(axes[max(bisect(axes, place) - 1, 0)], place) for place in sorted(columns.keys() - set(axes))]
    if not pairs and looks_like_curve(np.nan_to_num(columns[axes[0]]), columns[axes[0]] * np.nan)[0]:
        raise InputError(f"{name}: holds only one column of numbers; a curve needs wavenumbers and y values")
    if not pairs or (len(axes) == 1 and _lists_peaks(columns, headings, *pairs[0])):
        records = [peak_record(section.rows, columns, headings, axes[0], name)]
    else:
        # Among columns that are headed differently, 'A' is as likely a sample's name as a unit.
        lettered = len(pairs) > 1 and len({tuple(headings[place][:1]) for place in columns}) > 2
        records = [_curve_record(columns, headings, *pair, len(pairs) > 1, lettered) for pair in pairs]
    fields = descriptive(labelled)
    return [
        replace(
            record,
            x_label=stated.get("XUNITS") or record.x_label,
            y_label=stated.get("YUNITS") or record.y_label,
            title=record.title or fields.get("title", ""),
            fields=fields,
            notes=section.notes + record.notes,
        )
        for record in records
    ]


def _headings(section: Section) -> dict[int, list[str]]:
    """For each column, its cells in the one or two rows of headings, the nearest first."""
    width = max(len(row.cells) for row in section.rows[:50])
    found: dict[int, list[str]] = {place: [] for place in range(max(width, max(section.columns) + 1))}
    for row in [row for row in section.above if not all(map(is_missing, row.cells))][:-3:-1]:
        cells = list(row.cells)
        if len(cells) > width and " " in row.text:  # parted by spaces: a unit in brackets belongs to the word before
            spaced = re.split(r"\s{2,}|\t", row.text.lstrip("# "))
            worded = re.split(r"\s+(?![\s(\[/]|cm\W)(?<!/ )", row.text.lstrip("# "))
            cells = next((split for split in (spaced, worded) if len(split) == width), cells)
        if labelled_fields([row]) or any(cells[width:]) or (width > 1 and not any(cells[1:])):
            break
        for place, cell in enumerate(cells[:width]):
            found[place] += [unguard_cell(cell.lstrip("# "))] * bool(cell)
    return found


def _is_steady(values: Floats) -> bool:
    steps = np.diff(values[~np.isnan(values)])
    return len(steps) > 0 and bool((steps > 0).all() or (steps < 0).all())


def _names_x(heading: list[str]) -> bool:
    named = (cell for cell in heading if not units.named_y_unit(cell) and not WIDTH_HEADING.search(cell))
    return any(units.names_wavenumber(cell) or units.names_wavelength(cell) for cell in named)


def _without_row_numbers(columns: dict[int, Floats], headings: dict[int, list[str]]) -> dict[int, Floats]:
    columns = {place: values for place, values in columns.items() if not np.isnan(values).all()}
    if len(columns) > 2:
        place, values = next(iter(columns.items()))
        if values[0] in (0, 1) and (np.diff(values) == 1).all() and not _names_x(headings[place]):
            del columns[place]
    return columns


def _axes(columns: dict[int, Floats], headings: dict[int, list[str]]) -> list[int]:
    """The columns that hold x: the first, unless another is plainly it, and any later one that is like it."""
    first = next(iter(columns))
    steady = [place for place, values in columns.items() if _is_steady(values)]
    if not _names_x(headings[first]) and not (first in steady and np.nanmax(columns[first]) > 400):
        plain = (p for p in columns if _names_x(headings[p]) or (p in steady and np.nanmax(columns[p]) > 400))
        first = next(plain, first)
    top = np.nanmax(columns[first])
    alike = (p for p in steady if p > first and (_names_x(headings[p]) or top / 4 < np.nanmax(columns[p]) < top * 4))
    return [first, *alike]


def _lists_peaks(columns: dict[int, Floats], headings: dict[int, list[str]], axis: int, place: int) -> bool:
    given = ~np.isnan(columns[axis])
    curve, sure = looks_like_curve(columns[axis][given], columns[place][given])
    return not (curve and sure) and (
        (len(columns) > 2 and not curve)
        or len(headings) > len(columns)
        or any(map(_PEAK_HEADING.search, headings[axis]))
    )


def _curve_record(
    columns: dict[int, Floats], headings: dict[int, list[str]], x: int, y: int, many: bool, lettered: bool
) -> Record:
    unit = next((cell for cell in headings[y] if units.named_y_unit(cell) and (len(cell) > 1 or not lettered)), "")
    names = [cell for cell in headings[y] + headings[x] if cell != unit and not _names_x([cell]) and cell != "x"]
    title = (names or [unit if lettered else ""])[0] if many else ""
    x_label = next((cell for cell in headings[x] if _names_x([cell])), "".join(headings[x][:1]))
    given = np.flatnonzero(~np.isnan(columns[x]))
    lost = np.count_nonzero(np.isnan(columns[x]) & ~np.isnan(columns[y]))
    notes = (f"{lost:,} of the rows have no x value and were left out",) if lost else ()
    y_label = unit or ("" if many else "".join(headings[y][:1]))
    return Record(columns[x][given], columns[y][given], x_label, y_label, title, notes=notes)
