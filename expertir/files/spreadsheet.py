"""CSV that a spreadsheet opens without running anyone's text as a formula."""

import csv
import io
from collections.abc import Iterable

_GUARDED_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


def guard_cell(text: str) -> str:
    """Return the text, with an apostrophe in front if a spreadsheet could take it for a formula."""
    return f"'{text}" if text.startswith(_GUARDED_STARTS) else text


def unguard_cell(text: str) -> str:
    """Return the text without the apostrophe that `guard_cell` added."""
    return text[1:] if text.startswith("'") and text[1:].startswith(_GUARDED_STARTS) else text


def to_csv(rows: Iterable[Iterable[object]]) -> str:
    """Return the rows as CSV text. Numbers are written as they are, and text is guarded."""
    stream = io.StringIO()
    csv.writer(stream).writerows([guard_cell(c) if isinstance(c, str) else c for c in row] for row in rows)
    return stream.getvalue()
