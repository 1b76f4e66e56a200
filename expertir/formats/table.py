"""Reads tables: one spectrum, many side by side (on one axis or each on its own), or a list of peaks."""

import re
from dataclasses import replace

import numpy as np

from expertir.errors import InputError
from expertir.files.spreadsheet import unguard_cell
from expertir.formats import units
from expertir.formats.band_words import width_of
from expertir.formats.cells import Row, is_missing, is_number, split_rows
from expertir.formats.fields import descriptive, squeezed
from expertir.formats.options import Kind
from expertir.formats.peak_lists import looks_like_curve
from expertir.formats.record import Record, check_found, check_total
from expertir.formats.table_layout import Section, find_sections, labelled_fields
from expertir.spectra.peaks import Width
from expertir.spectra.spectrum import Floats

_PEAK_HEADING = re.compile(r"position|\b(peak|band)s?\b", re.IGNORECASE)
_WIDTH_HEADING = re.compile(r"width|fwh[mh]", re.IGNORECASE)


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
    pairs = [(max((a for a in axes if a < place), default=axes[0]), place) for place in columns if place not in axes]
    if not pairs or (len(axes) == 1 and _lists_peaks(columns, headings, *pairs[0])):
        records = [_peak_record(section, columns, headings, axes[0], name)]
    else:
        records = [_curve_record(columns, headings, *pair, len(pairs) > 1) for pair in pairs]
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
    for row in section.above[:-3:-1]:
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
    named = (cell for cell in heading if not units.named_y_unit(cell) and not _WIDTH_HEADING.search(cell))
    return any(units.names_wavenumber(cell) or units.wavelength_constant(cell) for cell in named)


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
        (len(columns) > 2 and not curve) or len(headings) > len(columns) or _has(_PEAK_HEADING, headings[axis])
    )


def _has(words: re.Pattern[str], heading: list[str]) -> bool:
    return any(map(words.search, heading))


def _curve_record(columns: dict[int, Floats], headings: dict[int, list[str]], x: int, y: int, many: bool) -> Record:
    # Among many columns, 'A' is as likely a sample's name as a unit.
    lettered = many and len({tuple(headings[place][:1]) for place in columns}) > 2
    unit = next((cell for cell in headings[y] if units.named_y_unit(cell) and (len(cell) > 1 or not lettered)), "")
    names = [cell for cell in headings[y] + headings[x] if cell != unit and not _names_x([cell]) and cell != "x"]
    title = (names or [unit if lettered else ""])[0] if many else ""
    x_label = next((cell for cell in headings[x] if _names_x([cell])), "".join(headings[x][:1]))
    given = np.flatnonzero(~np.isnan(columns[x]))
    lost = np.count_nonzero(np.isnan(columns[x]) & ~np.isnan(columns[y]))
    notes = (f"{lost:,} of the rows have no x value and were left out",) if lost else ()
    y_label = unit or ("" if many else "".join(headings[y][:1]))
    return Record(columns[x][given], columns[y][given], x_label, y_label, title, notes=notes)


def _peak_record(
    section: Section, columns: dict[int, Floats], headings: dict[int, list[str]], axis: int, name: str
) -> Record:
    """Position, then intensity, then a width: a word, a PAIRS code, or cm⁻¹ under a heading that says so."""
    x = columns[axis]
    of_width = [place for place in headings if _has(_WIDTH_HEADING, headings[place]) and place != axis]
    others = [place for place in columns if place != axis and place not in of_width]
    others.sort(key=lambda place: place < axis)
    if not of_width and len(headings) > 2:
        after = (others or [axis])[0] + 1
        of_width = [after] if after in headings and not headings[after] else []
    widths: list[Width | float | None] = []
    if of_width and of_width[0] in columns:
        values = columns[of_width[0]]
        codes = np.isin(values[~np.isnan(values)], (1, 2, 3)).all()
        widths = [None if not v > 0 else list(Width)[int(v) - 1] if codes else float(v) for v in values]
    elif of_width:
        for row in section.rows:
            cell = "".join(row.cells[of_width[0] : of_width[0] + 1])
            widths.append(width_of(cell))
            if widths[-1] is None and not is_missing(cell) and headings[of_width[0]]:
                raise InputError(f"{name}:{row.line}: '{cell[:30]}' is no width; write sharp, average or broad")
    given = ~np.isnan(x)
    y, y_label = (columns[others[0]], " ".join(headings[others[0]])) if others else (x * np.nan, "")
    kept = tuple(width for width, keep in zip(widths, given, strict=False) if keep)
    return Record(x[given], y[given], " ".join(headings[axis]), y_label, kind=Kind.PEAKS, widths=kept)
