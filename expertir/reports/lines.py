"""Text for a terminal, kept apart from the printing of it."""

import textwrap
from dataclasses import dataclass

WIDTH = 112


@dataclass(frozen=True)
class Line:
    text: str = ""
    style: str | None = None
    """A rich style. It only stresses what the words already say."""


def wrapped(text: str, first: str = "", rest: str | None = None, style: str | None = None) -> list[Line]:
    """`first` starts the first line; `rest`, or as many spaces, the others."""
    rest = " " * len(first) if rest is None else rest
    parts = textwrap.wrap(
        text, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False, break_long_words=False
    )
    return [Line(part, style) for part in parts]
