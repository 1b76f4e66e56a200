"""The one family of errors that expertir raises on purpose. Every message is fit to show to a chemist."""

import difflib
from collections.abc import Iterable


class ExpertirError(Exception):
    """Something was refused; the message names the cause and what to do."""


class InputError(ExpertirError):
    """A file or a typed value cannot be used."""


class UsageError(ExpertirError):
    """The call itself is wrong: an unknown name, or options that contradict each other."""


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """Return '; did you mean X?' for the nearest known name, or '' if none is near."""
    by_folded = {option.casefold(): option for option in known}
    nearest = difflib.get_close_matches(name.casefold(), by_folded, n=1)
    return f"; did you mean {by_folded[nearest[0]]}?" if nearest else ""


def counted(number: int, noun: str, plural: str = "") -> str:
    """Return a number with its noun, as in '1 peak' or '1,200 peaks'."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
