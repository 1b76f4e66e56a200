"""Reads tables: one spectrum, many side by side (on one axis or each on its own), or a list of peaks."""

import re
from bisect import bisect
from dataclasses import replace

import numpy as np

from expertir.errors import InputError
from expertir.formats.fields import squeezed
from expertir.formats.peak_lists import looks_like_curve
from expertir.formats.record import Record, check_found, check_total
from expertir.formats.tables import large
from expertir.formats.tables.cells import Row, check_commas, is_number, split_rows
from expertir.formats.tables.headings import (
    Headings,
    column_headings,
    described,
    names_x,
    sample_fields,
    title,
    x_label,
    y_labels,
)
from expertir.formats.tables.layout import Section, find_sections, labelled_fields
from expertir.formats.tables.peak_table import read_peaks
from expertir.formats.tables.reshape import by_sample, is_steady, upright
from expertir.spectra.spectrum import Floats

_FEWEST_ROWS = 8
_MOST_COLUMNS_OF_FEW_ROWS = 30


def read(text: str, name: str) -> list[Record]:
    """Return the curves or peak lists in delimited text, or nothing if it holds no table."""
    large.check_size(text, name)
    if section := large.plain_section(text, name):
        return _checked(_records(section, name), name)
    rows = check_commas(split_rows(text), name)
    records = read_rows(rows, name)
    if len(rows) > 60 and not text.endswith("\n") and is_number(rows[-1].cells[0]):
        filled = [sum(map(bool, row.cells)) for row in rows[-3:]]
        if filled[0] == filled[1] > filled[2]:
            raise InputError(f"{name}:{rows[-1].line}: the last row is not finished; the file is cut short")
    return records


def read_rows(rows: list[Row], name: str) -> list[Record]:
    """Return the curves or peak lists in rows of cells, or nothing if they hold no table."""
    if rows and (peaks := read_peaks(rows, name)):
        return peaks
    sections = find_sections(upright(rows, name), name)
    return _checked([record for section in sections for record in _records(section, name)], name)


def _checked(records: list[Record], name: str) -> list[Record]:
    check_total(len(records), sum(len(record.x) for record in records), name)
    return records


def _records(section: Section, name: str) -> list[Record]:
    headings = column_headings(section)
    section = replace(section, columns=_without_row_numbers(section.columns, headings))
    if not section.columns:
        return []
    stated = {squeezed(label): value for label, value in labelled_fields(section.above).items()}
    count = len(next(iter(section.columns.values())))
    if re.fullmatch("[0-9]{1,15}", stated.get("NPOINTS", "")):
        check_found(count, int(stated["NPOINTS"]), name)
    if count < _FEWEST_ROWS and len(section.columns) > _MOST_COLUMNS_OF_FEW_ROWS:
        raise InputError(
            f"{name}:{section.rows[0].line}: {len(section.columns):,} numbers stand in a row, with no axis to them; "
            "put the wavenumbers in one column and y in the next"
        )
    samples = by_sample(section, _first_axis(section.columns, headings))
    check_total(len(samples), 0, name)
    records = [
        replace(record, title=f"{sample} {record.title}".strip(), form="one sample below another")
        for sample, part in samples.items()
        for record in _curves(part.columns, headings, name)
    ]
    records = records or _curves(section.columns, headings, name)
    records = _without_total(records)
    shared = described(Record(np.empty(0), np.empty(0)), section.above)
    return [
        replace(
            record,
            x_label=shared.x_label or record.x_label,
            y_label=shared.y_label or record.y_label,
            title=record.title or shared.title,
            fields={**shared.fields, **record.fields},
            notes=section.notes + record.notes,
        )
        for record in records
    ]


def _without_total(records: list[Record]) -> list[Record]:
    """Return the records without a last one that a spreadsheet's sum of the others gave."""
    if len(records) < 2 or records[-1].title.lower().strip(":") not in ("total", "sum"):
        return records
    note = f"'{records[-1].title}' was left out, as a sum of the other spectra"
    return [replace(record, notes=(*record.notes, note)) for record in records[:-1]]


def _curves(columns: dict[int, Floats], headings: Headings, name: str) -> list[Record]:
    """Return a record for each column of y, on the nearest axis to its left."""
    axes = _axes(columns, headings)
    pairs = [(axes[max(bisect(axes, place) - 1, 0)], place) for place in sorted(columns.keys() - set(axes))]
    varying = [(x, y) for x, y in pairs if y > x or np.nanmin(columns[y]) < np.nanmax(columns[y])]
    pairs = varying or pairs  # one value all down a column ahead of x is the sample's number
    if not pairs:
        only = columns[axes[0]][~np.isnan(columns[axes[0]])]
        if looks_like_curve(only, only * np.nan)[0]:
            raise InputError(f"{name}: holds only one column of numbers; a curve needs wavenumbers and y values")
        return [Record(only, only * np.nan, x_label(headings[axes[0]]))]
    parted = [[sample_fields(cell) for cell in headings[y]] for _, y in pairs]
    bare = [[cell for cell, _ in heading] for heading in parted]
    labels = y_labels(bare, [(columns[x], columns[y]) for x, y in pairs])
    records = []
    for (x, y), heading, cells, label in zip(pairs, parted, bare, labels, strict=True):
        given = ~np.isnan(columns[x])
        lost = np.count_nonzero(~given & ~np.isnan(columns[y]))
        notes = (f"{lost:,} of the rows have no x value and were left out",) if lost else ()
        named = ""
        if len(pairs) > 1:
            named = title(cells, headings[x], label) or (label if len(set(labels)) > 1 else "")
        fields = {key: value for _, found in heading for key, value in found.items()}
        x_words = x_label(headings[x]) or x_label(headings[axes[0]])
        records.append(Record(columns[x][given], columns[y][given], x_words, label, named, fields, notes))
    return records


def _without_row_numbers(columns: dict[int, Floats], headings: Headings) -> dict[int, Floats]:
    columns = {place: values for place, values in columns.items() if not np.isnan(values).all()}
    if len(columns) > 2:
        place, values = next(iter(columns.items()))
        if values[0] in (0, 1) and (np.diff(values) == 1).all() and not names_x(headings[place]):
            del columns[place]
    return columns


def _first_axis(columns: dict[int, Floats], headings: Headings) -> int:
    """Return the first column that is headed as x, or else runs in order over wavenumbers, or else the first of all."""
    first = next(iter(columns))
    high = [
        place for place, values in columns.items() if np.nanmax(values) > 400 and np.nanmin(values) < np.nanmax(values)
    ]
    if first in high and is_steady(columns[first]):
        return first
    named = (place for place in columns if names_x(headings[place]))
    steady = (place for place in high if is_steady(columns[place]))
    swept = (place for place in high if len(np.unique(columns[place])) > 20 and not is_steady(columns[first]))
    return next(named, next(steady, next(swept, first)))


def _axes(columns: dict[int, Floats], headings: Headings) -> list[int]:
    """Return the columns that hold x: the first axis, and any later column in order that is headed or sized like it."""
    first = _first_axis(columns, headings)
    top = np.nanmax(columns[first])
    steady = (place for place, values in columns.items() if place > first and is_steady(values))
    return [first, *(p for p in steady if names_x(headings[p]) or top / 4 < np.nanmax(columns[p]) < top * 4)]
