"""One request from a page: its fields, checked, and the actions that it can name."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import PureWindowsPath
from typing import TypeVar

from werkzeug.datastructures import FileStorage, MultiDict

from expertir.chemistry.formula import Formula
from expertir.errors import UsageError
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import WHOLE_RANGE
from expertir.web.bench import Bench
from expertir.web.progress import Progress
from expertir.web.state import Tab

Word = TypeVar("Word", bound=StrEnum)
Item = TypeVar("Item")


@dataclass(frozen=True)
class Download:
    name: str
    text: str


@dataclass
class Call:
    bench: Bench
    tab_id: str
    fields: "MultiDict[str, str]"
    files: list[FileStorage]
    progress: Progress
    said: list[str] = field(default_factory=list)
    """What to tell the user when the action is done."""

    @property
    def file(self) -> FileStorage | None:
        return self.files[0] if self.files else None

    def text(self, name: str) -> str:
        return self.fields.get(name, "").strip()

    def number(self, name: str) -> float | None:
        """Return the number in a field, or None if it is empty."""
        if not (text := self.text(name)):
            return None
        try:
            if math.isfinite(value := float(text)):
                return value
        except ValueError:
            pass
        raise UsageError(f"'{text}' is not a number; check the field '{name}'")

    def whole(self, name: str, default: int) -> int:
        value = self.number(name)
        return default if value is None else int(value)

    def window(self, first: str, second: str) -> Window | None:
        """Return the wavenumbers between two fields, or None if both are empty. One empty field is an open end."""
        low, high = self.number(first), self.number(second)
        if low is None and high is None:
            return None
        ends = WHOLE_RANGE[0] if low is None else low, WHOLE_RANGE[1] if high is None else high
        return min(ends), max(ends)

    def word(self, name: str, kind: type[Word]) -> Word | None:
        if (text := self.text(name)) and text not in tuple(kind):
            raise UsageError(f"'{text}' is not a choice for '{name}'; choose from {', '.join(kind)}")
        return kind(text) if text else None

    def formula(self, name: str) -> Formula | None:
        """Return the formula in a field: C4H8O2, or with commas the only elements present."""
        text = self.text(name)
        return (Formula.of_elements if "," in text else Formula.parse)(text) if text else None

    def one_of(self, name: str, items: tuple[Item, ...], first: int = 0) -> Item:
        """Return the item whose number, counted from `first`, is in that field."""
        if not 0 <= (place := self.whole(name, -1) - first) < len(items):
            raise UsageError("that is no longer on the list; choose again")
        return items[place]

    def upload(self) -> tuple[str, bytes]:
        """Return the name and the content of the file that was sent."""
        if self.file is None:
            raise UsageError("choose a file first")
        return next(self.uploads())

    def uploads(self) -> Iterator[tuple[str, bytes]]:
        """Yield each file's name and content. The name serves in messages only; nothing is written under it."""
        for file in self.files:
            yield PureWindowsPath(file.filename or "upload").name, file.read()


Action = Callable[[Call, Tab], Tab | Download]
ACTIONS: dict[str, Action] = {}


def action(function: Action) -> Action:
    """Let pages call the function as MODULE.FUNCTION."""
    ACTIONS[f"{function.__module__.rpartition('.')[2]}.{function.__name__}"] = function
    return function


def file_stem(title: str) -> str:
    """Return a title as the start of a download's name."""
    return re.sub(r"\W+", "-", title).strip("-")[:60] or "untitled"
