"""Makes each command's typer app, whose help names what to type and not Python's types."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import typer
from typer.core import TyperCommand

_PYTHON_TYPE = re.compile(r" <(?:list\[)?(path|str|int|float)\]?>", re.IGNORECASE)
_PLACEHOLDERS = {"path": "PATH", "str": "TEXT", "int": "N", "float": "NUMBER"}


def new_app(summary: str | None = None) -> typer.Typer:
    """Return an app for one command, or with a `summary` for a group. End each docstring in an 'Example:' paragraph."""
    return _App(
        help=summary,
        no_args_is_help=summary is not None,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 110},
    )


class _Command(TyperCommand):
    def format_options(self, ctx: Any, formatter: Any) -> None:
        formatter.write_dl = partial(_write_plainly, formatter.write_dl)
        super().format_options(ctx, formatter)

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return [re.sub(r"[{}]", "", piece) for piece in super().collect_usage_pieces(ctx)]


class _App(typer.Typer):
    def command(self, *arguments: Any, **settings: Any) -> Any:
        return super().command(*arguments, **{"cls": _Command, **settings})


def _write_plainly(write: Callable[[list[tuple[str, str]]], None], rows: list[tuple[str, str]]) -> None:
    write([(_PYTHON_TYPE.sub(_placeholder, term), meaning) for term, meaning in rows])


def _placeholder(found: re.Match[str]) -> str:
    """Return a word for an option's value. An argument's own name is enough."""
    return f" {_PLACEHOLDERS[found[1].lower()]}" if found.string.startswith("-") else ""
