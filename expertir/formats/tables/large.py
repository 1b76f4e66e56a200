"""Keeps a large table from taking time and memory: its size is checked first, and plain rows are read in bulk."""

import io
import re
from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats.record import check_total
from expertir.formats.tables.cells import split_rows
from expertir.formats.tables.layout import Section, find_sections
from expertir.formats.tables.reshape import axis_row

LARGE_CHARACTERS = 1_000_000

_END_CHARACTERS = 50_000
_END_LINES = 300
_SPARE_LINES = 1000
_THINNED_LINES = 3000
_NOT_PLAIN = re.compile(r"[^-+0-9.,;Ee \t\n]")


def check_size(text: str, name: str) -> None:
    """Raise InputError if a table has more rows, columns or spectra than the limits allow. No cell is read."""
    lines = text.count("\n")
    if lines > limits.POINTS + _SPARE_LINES:
        blank = text.count("\n\n") if lines <= 2 * limits.POINTS + _SPARE_LINES else 0
        if lines - blank > limits.POINTS + _SPARE_LINES:
            raise InputError(f"{name}: {lines:,} lines are over the limit of {limits.POINTS:,} points in a table")
    if len(text) < LARGE_CHARACTERS:
        return
    columns = max(map(text.count, ",;\t|")) // (lines + 1) or (text.count(" ") if lines < 3 else 0)
    if (
        columns > limits.POINTS
        or (lines < 2 and columns > limits.PEAKS)
        or len(text) > 30 * limits.POINTS * (lines + 1)
    ):
        raise InputError(f"{name}: its lines are too long for a table; put x in one column and y in the next")
    if columns > 60 and max(lines, columns // 2) > limits.SPECTRA_IN_A_FILE:
        head = split_rows(text[: min(_line_end(text, 0, 30), 5 * LARGE_CHARACTERS)])
        check_total(lines - 1 if axis_row(head) else columns // 2, lines * columns // 2, name)


def beginning(text: str) -> str:
    """Return the first rows of a very long table, for a quick trial; or else ''."""
    return text[: text.rfind("\n", 0, LARGE_CHARACTERS // 2) + 1] if len(text) > 5 * LARGE_CHARACTERS else ""


def thinned(text: str) -> str:
    """Return the beginning of a long table and a few thousand rows from the rest, for a quick trial; or else ''."""
    start = _line_end(text, 0, _END_LINES)
    if len(text) < LARGE_CHARACTERS or start > _END_CHARACTERS * 4:
        return ""
    places = np.linspace(start, len(text), _THINNED_LINES, dtype=int).tolist()
    starts = dict.fromkeys(text.rfind("\n", start - 1, max(at - 1, start)) + 1 for at in places)
    return text[:start] + "".join(text[at : _line_end(text, at, 1)][:2000] for at in starts if at)


def plain_section(text: str, name: str) -> Section | None:
    """Return a long table whose middle holds nothing but numbers, or None if it must be read row by row.

    The layout is found from the two ends, which are all that the section's `rows` hold.
    """
    start, end = _line_end(text, 0, _END_LINES), len(text)
    for _ in range(_END_LINES):
        end = text.rfind("\n", 0, max(end - 1, 0)) + 1
    if len(text) < LARGE_CHARACTERS or start >= end or _NOT_PLAIN.search(text, start, end):
        return None
    head, tail = split_rows(text[:start]), split_rows(text[end:], text.count("\n", 0, end) + 1)
    if (
        not head
        or not tail
        or axis_row(head)
        or (not text.endswith("\n") and len(tail[-1].cells) != len(head[-1].cells))
    ):
        return None
    sections = find_sections(head + tail, name)
    if len(sections) != 1 or not sections[0].rows[0].line <= head[-1].line < sections[0].rows[-1].line:
        return None
    section, last = sections[0], head[-1].text
    separator = next(
        (sign for sign in ";\t" if sign in last), "," if "," in last and " " not in last.replace(", ", "") else None
    )
    places, before = list(section.columns), sum(row.line <= head[-1].line for row in section.rows)
    middle = text[text.rfind("\n", 0, start - 1) + 1 : end]  # from the head's last row, which serves as a check
    try:
        stream = io.BytesIO((middle if separator == "," else middle.replace(",", ".")).encode())
        numbers = np.loadtxt(stream, delimiter=separator, usecols=places, ndmin=2, unpack=True)
    except ValueError:
        return None
    if not np.array_equal(numbers[:, 0], [section.columns[place][before - 1] for place in places]):
        return None
    joined = {
        place: np.insert(section.columns[place], before, values[1:])
        for place, values in zip(places, numbers, strict=True)
    }
    return replace(section, columns=joined)


def _line_end(text: str, at: int, lines: int) -> int:
    """Return where the text stands after that many more lines."""
    for _ in range(lines):
        at = text.find("\n", at) + 1 or len(text)
    return at
