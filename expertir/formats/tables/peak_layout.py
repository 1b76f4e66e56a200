"""Finds the rows of a peak table and their headings, among titles, settings and footers."""

import re
from dataclasses import dataclass, field, replace
from itertools import takewhile

from expertir.formats.band_lists.words import belongs_in_a_list
from expertir.formats.tables.cells import Row, is_missing, is_number
from expertir.formats.tables.headings import heading_cells
from expertir.formats.tables.peak_cells import bands_in, regrouped, without_cell_labels
from expertir.formats.tables.peak_columns import SAMPLE_HEADING, names_position

_HEADING_ROWS = 2
_SPREADSHEET_ERROR = re.compile(r"#[A-Z/0]+[!?]")


@dataclass
class PeakRows:
    """One table. `rows` are those that hold a number."""

    above: list[Row]
    headings: list[str]
    rows: list[Row] = field(default_factory=list)
    title: str = ""


def find_peak_rows(rows: list[Row]) -> list[PeakRows]:
    """Return the tables in `rows`: several where the headings are repeated or a column names the samples."""
    rows = without_cell_labels(_upright(rows))
    body = {row.line: regrouped(row) for row in rows if not _is_remark(row) and _has_number(regrouped(row))}
    start = _first_under_headings(rows, body)
    if start is None:
        return _unheaded(rows, body)
    width = max(len(body[row.line].cells) for row in rows[start:] if row.line in body)
    headings, first = _headings(rows[:start], width), rows[start - 1]
    tables = [PeakRows(rows[:start], headings)]
    before = first
    for row in rows[start:]:
        if row.text == first.text:
            title = "" if before.line in body and len(body[before.line].cells) > width / 2 + 0.5 else before.text
            if title and tables[-1].rows and tables[-1].rows[-1].line == before.line:
                tables[-1].rows.pop()
            tables.append(PeakRows(rows[:start], headings, title=title.strip(" \t,;")))
        elif row.line in body:
            tables[-1].rows.append(body[row.line])
        before = row
    if len(tables) > 1 and tables[1].title and start > 1:
        tables[0].title = rows[start - 2].text.strip(" \t,;")
    return [part for table in tables if table.rows for part in _by_sample(table)]


def _is_remark(row: Row) -> bool:
    return row.is_comment and not _SPREADSHEET_ERROR.match(row.text)


def _has_number(row: Row) -> bool:
    return any(is_number(cell) or re.match(r"\W{0,2}\d", cell) or bands_in(cell) for cell in row.cells)


def _is_heading(row: Row) -> bool:
    numbered = [cell for cell in row.cells if is_number(cell)]  # samples may be headed 1, 2, 3
    numbers = any(len(cell) > 2 for cell in numbered) or bool(numbered and not any(map(names_position, row.cells)))
    return not (numbers or row.text.endswith(":") or _SPREADSHEET_ERROR.match(row.text))


def _first_under_headings(rows: list[Row], body: dict[int, Row]) -> int | None:
    """Return the place of the first row of numbers that stands under headings, one of which names the positions."""
    fallback = None
    for at, row in enumerate(rows):
        if not at or row.line not in body or (_is_heading(row) and not _has_position(body[row.line])):
            continue
        above, width = rows[at - 1], len(body[row.line].cells)
        headings = [] if _has_position(regrouped(above)) else _headings(rows[:at], width)
        if sum(map(bool, headings)) < min(width, 2) or _is_setting(body[row.line]):
            continue
        if any(map(names_position, headings)):
            return at
        if fallback is None and not any(_has_position(body[one.line]) for one in rows[:at] if one.line in body):
            fallback = at
    if fallback is None or not _begin_as_peaks([body[row.line] for row in rows[fallback:] if row.line in body]):
        return None
    return fallback


def _begin_as_peaks(rows: list[Row]) -> bool:
    """Return whether most rows begin with a number or an assignment. Without headings, nothing else shows peaks."""
    leads = (takewhile(lambda cell: not _has_position(Row(0, [cell])), row.cells) for row in rows)
    words = ([word for cell in lead for word in cell.split()] for lead in leads)
    return sum(all(is_number(word) or belongs_in_a_list(word) for word in lead) for lead in words) > len(rows) / 2


def _has_position(row: Row) -> bool:
    """Return whether any cell holds a number that could be a position, in cm⁻¹ or µm."""
    found = (band.position for cell in row.cells for band in bands_in(cell))
    return any(position >= 150 or not position.is_integer() for position in found) or any(
        is_number(cell) and "e" in cell.lower() for cell in row.cells
    )


def _is_setting(row: Row) -> bool:
    """Return whether a row is a labelled value of the header, such as 'Region: 4000 400'."""
    first = next((cell for cell in row.cells if cell), "")
    return bool(
        re.search(r"(?i)^(scans?|date|year|resolution|range|region|threshold|total|number of)\b|^\D+[:=]$", first)
    )


def _headings(above: list[Row], width: int) -> list[str]:
    """Return each column's heading, joined from the one or two rows just above the numbers."""
    headings = [""] * width
    for row in [row for row in above if not all(map(is_missing, row.cells))][: -_HEADING_ROWS - 1 : -1]:
        cells = heading_cells(row, width)
        spans = (
            width > 1
            and sum(map(bool, cells)) < 2
            and not (cells[-1] or (names_position(cells[0]) and not any(headings)))
        )
        if not _is_heading(row) or spans or (any(headings) and (len(cells) != width or _is_setting(row))):
            break
        if len(cells) > width and list(row.cells) == row.text.split():
            break
        headings = [f"{cell} {below}".strip() for cell, below in zip([*cells, *[""] * width], headings, strict=False)]
    return headings


def _unheaded(rows: list[Row], body: dict[int, Row]) -> list[PeakRows]:
    """Return the rows of numbers as one table, unless they are a few lines of some other text."""
    numbered = [row for row in body.values() if not _is_setting(row)]
    if not numbered or len(rows) > 2 * len(numbered) + 5 or not _begin_as_peaks(numbered):
        return []
    above = [row for row in rows if row.line < numbered[0].line]
    return [PeakRows(above, [""] * max(len(row.cells) for row in numbered), numbered)]


def _by_sample(table: PeakRows) -> list[PeakRows]:
    """Return a table for each name in a column of sample names. A name holds until the next is given."""
    place = next((at for at, heading in enumerate(table.headings) if SAMPLE_HEADING.fullmatch(heading)), None)
    if place is None:
        return [table]
    groups: dict[str, list[Row]] = {}
    name = ""
    for row in table.rows:
        name = "".join(row.cells[place : place + 1]) or name
        groups.setdefault(name, []).append(row)
    if len(groups) > len(table.rows) / 2:  # the column names the peaks
        return [table]
    headings = [("No." if at == place else heading) for at, heading in enumerate(table.headings)]
    return [replace(table, headings=headings, rows=rows, title=name) for name, rows in groups.items()]


def _upright(rows: list[Row]) -> list[Row]:
    """Return a table that has its positions along a row turned on its side."""
    across = next((row for row in rows[:3] if len(row.cells) > 3 and names_position(row.cells[0])), None)
    if across is None or len(rows) > 6 or not all(bands_in(cell) or is_missing(cell) for cell in across.cells[1:]):
        return rows
    if not any(band.position >= 400 for cell in across.cells[1:] for band in bands_in(cell)):
        return rows
    lines = [row for row in rows if len(row.cells) > 1]
    turned = (["".join(row.cells[at : at + 1]) for row in lines] for at in range(len(across.cells)))
    return [Row(line, cells, ",".join(cells)) for line, cells in enumerate(turned, start=1)]
