"""Markdown tables, as the tools print them and as docs/figures.md holds them."""

import re
from collections.abc import Iterable, Sequence

TABLE = re.compile(r"(?:^\|.*\|\n)+", re.MULTILINE)


def table(headings: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1) -> str:
    """Return a table that ends in a newline. The first `text_columns` are set left, and the others right."""
    rule = "|" + "---|" * text_columns + "--:|" * (len(headings) - text_columns)
    head, *body = (f"| {' | '.join(map(str, row))} |" for row in (headings, *rows))
    return "\n".join([head, rule, *body, ""])
