"""Reads a table of peaks: their positions, and their intensities and widths as numbers or as words."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats import units
from expertir.formats.band_lists.scanner import HIGHEST_CM, LOWEST_CM
from expertir.formats.band_lists.words import qualities, width_of
from expertir.formats.options import Kind
from expertir.formats.peak_lists import GRADES, looks_like_curve
from expertir.formats.record import Record
from expertir.formats.sample_state import sample_from_words
from expertir.formats.tables import peak_columns
from expertir.formats.tables.cells import Row, is_missing, is_number, to_numbers
from expertir.formats.tables.headings import described, sample_fields
from expertir.formats.tables.peak_cells import CellBand, bands_in, split_unit, strength_words
from expertir.formats.tables.peak_columns import Column
from expertir.formats.tables.peak_layout import PeakRows, find_peak_rows
from expertir.spectra.peaks import Width
from expertir.spectra.sample import Sample
from expertir.spectra.spectrum import Floats

_MOST_COLUMNS = 30
_MOST_ROWS = limits.PEAKS + 200
_MICROMETRES = (2, 60)
_SUMMARY = re.compile(r"(total|sum|mean|average|count):?", re.IGNORECASE)
_THOUSANDS = re.compile(r"[1-4]\.\d{3}|\d{3}")
_THRESHOLD = re.compile(r"threshold\W+(\d+(?:[.,]\d+)?)", re.IGNORECASE)


def read_peaks(rows: list[Row], name: str) -> list[Record]:
    """Return a record for each list of peaks, or nothing if the rows are a curve or no table."""
    if len(rows) > _MOST_ROWS or max(len(row.cells) for row in rows) > _MOST_COLUMNS or _plainly_a_curve(rows):
        return []
    found = [_records(table, name) for table in find_peak_rows(rows)]
    if not all(found):
        return []
    records = [record for each in found for record in each]
    return records if any(record.title for record in records) else _in_one_list(records)


def _plainly_a_curve(rows: list[Row]) -> bool:
    """Return whether a column in the middle of a long table is an even axis. This spares curves the slow reading."""
    middle = rows[len(rows) // 2 - 30 : len(rows) // 2 + 31] if len(rows) > 100 else []
    columns = to_numbers([["".join(row.cells[at : at + 1]) for row in middle] for at in range(3)])
    return any(len(x) and x.min() > LOWEST_CM and all(looks_like_curve(x, x)) for x in columns)


def _records(table: PeakRows, name: str) -> list[Record]:
    columns = _columns(table)
    bounds: tuple[float, float] = (LOWEST_CM, HIGHEST_CM)
    positions, rivals = peak_columns.position_columns(columns, *bounds)
    if not positions:
        bounds = _MICROMETRES
        positions, rivals = peak_columns.position_columns(columns, *bounds)
    records = []
    # The columns from one position to the next belong together.
    edges = [0, *(column.place for column in positions[1:]), len(table.headings)]
    for position, (start, end) in zip(positions, pairwise(edges), strict=False):
        beside = [column for column in columns if start <= column.place < end and column is not position]
        record = _record(table, position, beside, range(start, end), bounds, name)
        if record is None:
            return []
        if len({column.heading for column in positions}) > 1:
            record = replace(record, title=f"{table.title} {position.heading}".strip())
        if rivals:
            note = f"column {rivals[0].place + 1} may hold positions too; head the right one 'observed' to choose it"
            record = replace(record, notes=(*record.notes, note))
        records.append(record)
    return records


def _columns(table: PeakRows) -> list[Column]:
    """Return the columns in which at least half of the filled cells are numbers, except those that number the rows."""
    cells = [[_cell(row, place) for row in table.rows] for place in range(len(table.headings))]
    columns = []
    for place, values in enumerate(to_numbers([[split_unit(cell)[0] for cell in column] for column in cells])):
        for at in np.flatnonzero(np.isnan(values)):
            values[at] = next((band.position for band in bands_in(cells[place][at])), np.nan)
        if peak_columns.names_position(table.headings[place]) and all(map(_THOUSANDS.fullmatch, cells[place])):
            # No wavelength is under 2 µm or over 100, so in such a column the point of 2.940 marks thousands.
            values = np.where(values < 5, 1000 * values, values) if values.min() < 2 or values.max() > 100 else values
        column = Column(place, table.headings[place], values)
        if len(column.given) >= max(sum(not is_missing(cell) for cell in cells[place]) / 2, 1):
            columns.append(column)
    leading = min((column.place for column in columns if column.given.max() >= LOWEST_CM), default=1)
    return [c for c in columns if not peak_columns.is_numbering(c, c.place < leading)]


def _record(
    table: PeakRows, position: Column, beside: list[Column], places: range, bounds: tuple[float, float], name: str
) -> Record | None:
    """Return the peaks of one column of positions, or None if it is the axis of a curve."""
    threshold = _THRESHOLD.search(" ".join(row.text for row in table.above))
    limit = float(threshold[1].replace(",", ".")) if threshold else None
    height, y_label = peak_columns.intensity_column(beside, position, limit)
    if _is_curve(table, position, height):
        return None
    found, notes = _bands(table, position, bounds, name)
    if not found:
        return None
    at = [row for row, _ in found]
    worded = [
        place
        for place in places
        if place != position.place and not peak_columns.is_from_elsewhere(table.headings[place])
        if not re.search(r"(?i)symm|^(peak|label)$", table.headings[place]) and _may_hold_strengths(table.rows, place)
    ]
    said = [
        qualities([*band.words, *(word for place in worded for word in strength_words(_cell(table.rows[row], place)))])
        for row, band in found
    ]
    of_width = next((place for place in places if peak_columns.WIDTH_HEADING.search(table.headings[place])), None)
    if of_width is None and height and not any(table.headings) and len(places) == len(table.headings):
        of_width = next((column.place for column in beside if column.place == height.place + 1), None)
    widths = _widths([table.rows[row] for row in at], of_width, name)
    spanned = [Width.BROAD if Width.of(band.span) == Width.BROAD else None for _, band in found]
    if height and not y_label and (others := peak_columns.rival_intensities(beside, height)):
        notes += (
            f"intensities were taken from '{height.heading}', not '{others[0].heading}'; put that first to use it",
        )
    if height:
        y, y_label = height.values[at], y_label or _unit_elsewhere(table, height)
    else:
        y, y_label = np.array([each.intensity for each in said], dtype=float), GRADES
    used = [
        f"{what} from '{c.heading}'"
        for what, c in (("positions", position), ("intensities", height))
        if c and c.heading
    ]
    plain = len(table.headings) == 2 and height and not peak_columns.names_peaks(position.heading)
    in_cells = "µm" if all(re.search("[µμ]m", _cell(table.rows[row], position.place)) for row in at) else ""
    record = Record(
        np.array([band.position for _, band in found]),
        y,
        in_cells or position.heading,
        y_label,
        table.title,
        _state_above(table) | sample_fields(" ".join(table.headings))[1],
        notes,
        None if plain else Kind.PEAKS,
        tuple(width or each.width or wide for width, each, wide in zip(widths, said, spanned, strict=True)),
        ", ".join(used) if len(beside) > 1 or len(beside) > bool(height) else "",
    )
    return described(record, table.above)


def _may_hold_strengths(rows: list[Row], place: int) -> bool:
    """Return whether a column may hold strengths, and not labels of which one happens to be 'b' or 's'."""
    cells = [cell for row in rows if not is_missing(cell := _cell(row, place))]
    return not any(len(cell) == 1 and not strength_words(cell) for cell in cells)


def _is_curve(table: PeakRows, position: Column, height: Column | None) -> bool:
    given = ~np.isnan(position.values)
    x, first = np.unique(position.values[given], return_index=True)
    curve, sure = looks_like_curve(x, height.values[given][first] if height else x * np.nan)
    says_peaks = peak_columns.names_peaks(position.heading) or any(
        cell[:1].isalpha() for row in table.rows[:5] for cell in row.cells[position.place + 1 :]
    )
    return curve and (sure or not says_peaks)


def _bands(
    table: PeakRows, position: Column, bounds: tuple[float, float], name: str
) -> tuple[list[tuple[int, CellBand]], tuple[str, ...]]:
    """Return each band with the place of its row, and a note for each row at either end that holds none."""
    in_rows: list[list[CellBand]] = []
    for row, value in zip(table.rows, position.values, strict=True):
        cell = _cell(row, position.place)
        bands = [CellBand(value, 0, ())] if is_number(cell) and not np.isnan(value) else bands_in(cell)
        is_aside = (
            len(row.cells) == 1 < len(table.rows[-1].cells) and re.fullmatch(r"(19|20)\d\d", cell) and not any(in_rows)
        )
        is_aside = is_aside or any(_SUMMARY.fullmatch(cell) for cell in row.cells[: max(position.place, 1)])
        in_rows.append(
            [] if is_aside or not all(bounds[0] / 1.5 <= b.position <= 3 * bounds[1] for b in bands) else bands
        )
    filled = [at for at, bands in enumerate(in_rows) if bands]
    notes = []
    for at, row in enumerate(table.rows):
        cell = _cell(row, position.place)
        # A row may end early where a table has two peaks to a row, and a dash says that a band was not seen.
        if in_rows[at] or cell in ("-", "–", "—") or not any(row.cells[position.place :]):
            continue
        if filled and filled[0] < at < filled[-1] and re.search(r"\d", cell):
            raise InputError(f"{name}:{row.line}: '{cell[:30]}' is no band position; mend or delete that line")
        notes.append(f"line {row.line} ('{row.text[:30]}') was not read as data")
    return [(at, band) for at in filled for band in in_rows[at]], tuple(notes[:5])


def _state_above(table: PeakRows) -> dict[str, str]:
    """Return the sample state as a field, if a caption gives it as papers do: 'IR bands (KBr)'."""
    captions = (re.search(r"IR\b[^()]{0,30}\(([^()]+)\)", row.text[:200]) for row in table.above)
    return next(({"state": found[1]} for found in captions if found and sample_from_words(found[1]) != Sample()), {})


def _unit_elsewhere(table: PeakRows, height: Column) -> str:
    """Return the unit of the intensities where their cells or the line above the table give it."""
    in_cells = {split_unit(_cell(row, height.place))[1] for row in table.rows} - {"", "%"}
    above = table.above[-1].text if table.above and not any(table.headings) else ""
    return next(iter(in_cells), above if units.plainly_names_y(above) else "")


def _widths(rows: list[Row], place: int | None, name: str) -> list[Width | float | None]:
    """Return a width for each row. Numbers are PAIRS codes if all are 1, 2 or 3, or else widths at half height."""
    if place is None:
        return [None] * len(rows)
    (values,) = to_numbers([[split_unit(_cell(row, place))[0] for row in rows]])
    codes = np.isin(values[~np.isnan(values)], (1, 2, 3)).all()
    widths: list[Width | float | None] = []
    for row, value in zip(rows, values, strict=True):
        cell = _cell(row, place)
        if value > 0:
            widths.append(list(Width)[int(value) - 1] if codes else float(value))
        elif is_number(cell) or is_missing(cell) or strength_words(cell):
            widths.append(width_of(cell))
        else:
            raise InputError(f"{name}:{row.line}: '{cell[:30]}' is no width; write sharp, average or broad")
    return widths


def _in_one_list(records: list[Record]) -> list[Record]:
    """Return parts of a table as one list if they continue one another, across the rows or down the page."""
    if len(records) < 2:
        return records
    x = np.concatenate([record.x for record in records])
    across = np.argsort(np.concatenate([np.arange(len(record.x)) for record in records]), kind="stable")
    spaced = len(x) < 2 or np.median(np.diff(np.sort(x))) > 10
    if not (_in_order(x) or (_in_order(x[across]) and spaced) or _unsorted(records)):
        return records
    y = np.concatenate([record.y for record in records])
    widths = tuple(width for record in records for width in record.widths)
    notes = tuple(dict.fromkeys(note for record in records for note in record.notes))
    return [replace(records[0], x=x, y=y, widths=widths, notes=notes, kind=Kind.PEAKS)]


def _in_order(x: Floats) -> bool:
    return len(set(np.sign(np.diff(x)))) == 1


def _unsorted(records: list[Record]) -> bool:
    """Return whether the parts are in no order of position, as when one list is sorted by intensity."""
    return not any(len(record.x) > 2 and _in_order(record.x) for record in records) and len(records[0].x) > 2


def _cell(row: Row, place: int) -> str:
    return row.cells[place] if place < len(row.cells) else ""
