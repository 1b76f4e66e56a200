"""Finds the numbers in a table, among its title rows, headings, comments and footers."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from expertir.errors import InputError
from expertir.formats.fields import squeezed
from expertir.formats.record import check_total
from expertir.formats.tables.cells import Row, is_missing, is_number, to_numbers
from expertir.spectra.spectrum import Floats

_LABELLED = re.compile(r"#*\s*\"?([^\W\d][\w /.-]{1,40}?)\"?\s*[=:,;\t]\s*(.*)")
_KNOWN_LABELS = re.compile(
    r"TITLE|DATATYPE|[XY]UNITS|NPOINTS|ORIGIN|OWNER|DATE|SPECTROMETER(DATASYSTEM)?|INSTRUMENT|RESOLUTION"
    r"|(SAMPLE)?STATE|SAMPLING(PROCEDURE)?|SOLVENT|SMILES|CAS(REGISTRYNO)?|TECHNIQUE|(SPECTRUM|MEASUREMENT)TYPE"
)
_STRAY_ROWS = 2
_STRAY_HEAD = 4
_STRAY_STEPS = 5
_LONG = 20


@dataclass(frozen=True)
class Section:
    """Rows of numbers and the text above them. `columns` holds the numeric ones, by their place in a row."""

    above: list[Row]
    rows: list[Row]
    columns: dict[int, Floats]
    notes: tuple[str, ...] = ()


def find_sections(rows: list[Row], name: str) -> list[Section]:
    """Return the tables in `rows`: usually one, but several where each has headings and stands below the last."""
    places = _numeric_places(rows)
    if not places:
        return []
    check_total(len(places) // 2, len(places) * len(rows) // 2, name)
    cells = [[row.cells[place] if place < len(row.cells) else "" for row in rows] for place in places]
    numbers = np.array(to_numbers(cells))
    is_data = np.asarray(~np.isnan(numbers).all(axis=0))
    for column, at in zip(*np.nonzero(np.isnan(numbers) & is_data), strict=True):
        is_data[at] &= is_missing(cells[column][at])
    worded = sum(not (data or row.is_comment) for data, row in zip(is_data, rows, strict=True))
    if is_data.sum() < 60 and worded > _LONG + 2 * is_data.sum():  # prose in which a few lines begin with a number
        return []
    first = int(is_data.argmax())
    numbered = (numbers[:, first] == np.arange(len(places))).all() and len(places) > 1
    if np.isnan(numbers[0, first]) or numbered:  # headings that are numbers
        is_data[first] = False
    kept = [at for at, row in enumerate(rows) if is_data[at] or not row.is_comment]
    runs = [list(run) for data, run in groupby(kept, key=lambda at: is_data[at]) if data]
    runs, notes = _without_strays(_joined(runs, rows, numbers[0], name), rows)
    if runs and runs[-1][-1] + 1 < len(rows):
        _refuse_damaged(rows[runs[-1][-1] + 1], places, name)
    sections, start = [], 0
    for whole in runs:
        run = _on_the_axis(whole, numbers[0])
        if run[0] > start and len(places) == 2:
            _refuse_damaged(rows[run[0] - 1], places, name)
        columns = dict(zip(places, numbers[:, run], strict=True))
        beside = rows[max(run[0] - 1, start) : run[0]] + rows[run[-1] + 1 : run[-1] + 2]
        unread = [row for row in beside if _half_data(row, places)]
        unread += [rows[at] for at in whole if not run[0] <= at <= run[-1]]
        doubts = tuple(f"line {row.line} ('{row.text[:30]}') was not read as data" for row in unread)
        sections.append(Section(rows[start : run[0]], [rows[at] for at in run], columns, notes + doubts))
        start = run[-1] + 1
    return sections


def labelled_fields(rows: list[Row]) -> dict[str, str]:
    """Return the fields in lines such as '##TITLE=...', 'XUNITS,1/CM' and 'State: film'."""
    found = (_LABELLED.fullmatch(row.text[:500]) for row in rows)
    return {pair[1]: pair[2].strip(' \t,;"') for pair in found if pair and _KNOWN_LABELS.fullmatch(squeezed(pair[1]))}


def _numeric_places(rows: list[Row]) -> list[int]:
    """Return the columns that hold mostly numbers in those rows that hold mostly numbers."""
    numeric: Counter[int] = Counter()
    worded: Counter[int] = Counter()
    for row in rows[:: 1 + len(rows) // 200]:
        kinds = {place: is_number(cell) for place, cell in enumerate(row.cells) if not is_missing(cell)}
        if sum(kinds.values()) >= (2 if len(rows) > 100 else max(2, len(kinds) / 2)) or kinds.get(0):
            numeric.update(place for place, number in kinds.items() if number)
            worded.update(place for place, number in kinds.items() if not number)
    most = max(numeric.values(), default=0)
    return sorted(place for place, count in numeric.items() if count > max(worded[place], 0.02 * most))


def _joined(runs: list[list[int]], rows: list[Row], x: Floats, name: str) -> list[list[int]]:
    """Return the runs, joined where only a repeated heading parts them. Other text within a curve is refused."""
    joined = runs[:1]
    headings = {row.text for row in rows[: runs[0][0]]} if runs else set()
    for run in runs[1:]:
        last = joined[-1]
        between = [row for row in rows[last[-1] + 1 : run[0]] if not row.is_comment]
        longer = max(last, run, key=len)
        step = (x[longer[-1]] - x[longer[0]]) / max(len(longer) - 1, 1)
        carries_on = 0 < (x[run[0]] - x[last[-1]]) / (step or np.nan) < 3 * (len(between) + 1)
        if carries_on and all(row.text in headings for row in between):
            last.extend(run)
        elif carries_on or max(len(last), len(run)) < _LONG:
            raise _not_numbers(between[0], name)
        else:
            joined.append(run)
    return joined


def _without_strays(runs: list[list[int]], rows: list[Row]) -> tuple[list[list[int]], tuple[str, ...]]:
    strays = [run for run in runs if len(run) <= _STRAY_ROWS and len(runs) > 1]
    notes = (f"the numbers on line {rows[strays[0][0]].line} stand apart and were left out",) if strays else ()
    return [run for run in runs if len(run) > _STRAY_ROWS or len(runs) == 1], notes


def _on_the_axis(run: list[int], x: Floats) -> list[int]:
    """Return the run without the rows at either end that break an even axis, such as a date or a total."""
    if len(run) < 3 * _LONG:
        return run
    first, last = (_strays_ahead(x[rows[: 2 * _LONG]]) for rows in (run, run[::-1]))
    return run[first : len(run) - last]


def _strays_ahead(x: Floats) -> int:
    steps = np.diff(x)
    with np.errstate(all="ignore"):
        ratios = steps / steps[_LONG:].mean()
    off = np.flatnonzero((ratios[:_STRAY_HEAD] < 0) | (ratios[:_STRAY_HEAD] > _STRAY_STEPS))
    count = int(off.max(initial=-1)) + 1
    return count if (np.abs(ratios[count:] - 1) <= 1).all() else 0


def _refuse_damaged(row: Row, places: list[int], name: str) -> None:
    """Raise InputError if a row at the edge of the data has its x, but a y that only begins as a number."""
    cells = [row.cells[place] for place in places if place < len(row.cells)]
    begun = len(cells) > 1 and is_number(cells[0]) and re.match(r"[-+]?(\d|inf)", cells[1], re.IGNORECASE)
    if begun and not all(is_number(cell) or is_missing(cell) for cell in cells):
        raise _not_numbers(row, name)


def _half_data(row: Row, places: list[int]) -> bool:
    """Return whether a row has x without y, or numbers beside a first cell that is not plainly a heading."""
    first, *others = [row.cells[place] if place < len(row.cells) else "" for place in places]
    if is_number(first):
        return any(cell and not is_number(cell) for cell in others)
    doubtful = is_missing(first) or re.search(r"(?i)^inf|^[\W\d]|\d{3}[.,]?\d*$", first)
    return bool(doubtful) and any(map(is_number, others))


def _not_numbers(row: Row, name: str) -> InputError:
    return InputError(f"{name}:{row.line}: '{row.text[:60]}' is not a row of numbers; mend or delete that line")
