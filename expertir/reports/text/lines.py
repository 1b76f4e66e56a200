"""Text for a terminal, kept apart from the printing of it."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

WIDTH = 100


@dataclass(frozen=True)
class Line:
    text: str = ""
    style: str | None = None
    """A rich style. It only stresses what the words already say."""
    caption: str = ""
    """Printed plainly on a line of its own beneath, as a title's account of how the input was read."""


def wrapped(text: str, first: str = "", rest: str | None = None, style: str | None = None) -> list[Line]:
    """`first` starts the first line; `rest`, or as many spaces, the others."""
    rest = " " * len(first) if rest is None else rest
    parts = textwrap.wrap(
        text, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False, break_long_words=False
    )
    return [Line(part, style) for part in parts]


def note_lines(notes: Iterable[str]) -> list[Line]:
    return [Line(f"  ! {note}", "yellow") for note in notes]


def table_lines(headings: Sequence[str], rows: Iterable[Sequence[object]], right: Iterable[int] = ()) -> list[Line]:
    """Aligned columns; those numbered in `right` are flush right. Nothing is cut to fit the window."""
    cells = [list(headings), *([str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    flush = [str.ljust] * len(widths)
    for column in right:
        flush[column] = str.rjust
    texts = ("  ".join(fit(cell, width) for fit, cell, width in zip(flush, row, widths, strict=True)) for row in cells)
    return [Line(f"  {text}".rstrip(), None if number else "bold") for number, text in enumerate(texts)]
