"""Printing: results on stdout; refusals and progress on stderr. Users' text is never markup or control codes."""

import json
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from expertir.reports.text.lines import Line, note_lines, table_lines

Item = TypeVar("Item")

_CONTROL_CODES = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(text: str = "", style: str | None = None) -> None:
    """Print a line with its control codes removed. `style` is a rich style, used only on a terminal."""
    text = _CONTROL_CODES.sub("?", text)
    if style and sys.stdout.isatty():
        import rich

        rich.get_console().print(text, style=style, markup=False, highlight=False, emoji=False, soft_wrap=True)
    else:
        print(text)


def complain(text: str) -> None:
    print(_CONTROL_CODES.sub("?", text), file=sys.stderr)


def say_json(value: object) -> None:
    print(json.dumps(value, allow_nan=False))


def say_lines(lines: Iterable[Line]) -> None:
    for line in lines:
        say(line.text, line.style)
        say_reading(line.caption)


def say_reading(reading: str) -> None:
    """Print, under a title, the line that says how the input was read."""
    if reading:
        say(f"  {reading}")


def say_notes(notes: Iterable[str]) -> None:
    say_lines(note_lines(notes))


def say_table(headings: Sequence[str], rows: Iterable[Sequence[object]], right: Iterable[int] = ()) -> None:
    say_lines(table_lines(headings, rows, right))


def progress(items: Iterable[Item], total: int | None, label: str) -> Iterator[Item]:
    """Yield `items`, under a progress bar if stderr is a terminal and there is more than one."""
    if total == 1 or not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    console = Console(stderr=True, soft_wrap=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()) as bar:
        yield from bar.track(items, total=total, description=label)
