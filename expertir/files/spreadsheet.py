"""CSV that a spreadsheet opens without running anyone's text as a formula."""

import csv
import io
from collections.abc import Iterable

_GUARDED_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


def guard_cell(text: str) -> str:
    return f"'{text}" if text.startswith(_GUARDED_STARTS) else text


def unguard_cell(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].startswith(_GUARDED_STARTS) else text


def to_csv(rows: Iterable[Iterable[object]]) -> str:
    """Numbers are written as they are; text that could start a formula gets a leading apostrophe."""
    stream = io.StringIO()
    csv.writer(stream).writerows([guard_cell(c) if isinstance(c, str) else c for c in row] for row in rows)
    return stream.getvalue()
