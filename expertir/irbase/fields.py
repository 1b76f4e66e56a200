"""Reads the entries of a YAML file that people edit, and says exactly where one is wrong."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Any, NoReturn, TypeVar

from expertir.errors import InputError, did_you_mean
from expertir.irbase.description import ANY_WIDTH, Widths
from expertir.spectra.peaks import Width

Word = TypeVar("Word", bound=StrEnum)

WAVENUMBERS_CM = (0.0, 20_000.0)


class EntryFields:
    """A mapping found at `place`. With `known`, any other key is refused, so that a slip is never ignored."""

    def __init__(self, values: object, place: str, known: Iterable[str] | None = None) -> None:
        self.place = place
        if not isinstance(values, dict):
            self.refuse(f"expected 'name: value' entries, not {_shown(values)}")
        self.values: dict[Any, Any] = values
        allowed = tuple(values if known is None else known)
        for key in values:
            if key not in allowed:
                self.refuse(f"unknown entry '{key}'{did_you_mean(str(key), allowed) or '; use ' + ', '.join(allowed)}")

    def __contains__(self, key: str) -> bool:
        return self.values.get(key) is not None

    def __getitem__(self, key: str) -> Any:
        if key not in self:
            self.refuse(f"'{key}' is missing")
        return self.values[key]

    def refuse(self, problem: str) -> NoReturn:
        raise InputError(f"{self.place}: {problem}")

    def part(self, key: str, known: Iterable[str] | None = None) -> "EntryFields":
        return EntryFields(self[key], f"{self.place}: {key}", known)

    def items(self, key: str) -> list[Any]:
        values = self.values.get(key)
        if values is not None and not isinstance(values, list):
            self.refuse(f"'{key}' must be a list, not {_shown(values)}")
        return values or []

    def text(self, key: str, default: str | None = None) -> str:
        value = self[key] if key in self or default is None else default
        if not isinstance(value, str):
            self.refuse(f"'{key}' must be text, not {_shown(value)}; put it in quotes")
        return value.strip()

    def number(self, key: str, bounds: tuple[float, float]) -> float:
        return self._number(key, self[key], bounds)

    def numbers(self, key: str, count: int, bounds: tuple[float, float]) -> tuple[float, ...]:
        if not isinstance(self[key], list) or len(self[key]) != count:
            self.refuse(f"'{key}' must be {count} numbers in square brackets, not {_shown(self[key])}")
        return tuple(self._number(key, value, bounds) for value in self[key])

    def span(self, key: str, bounds: tuple[float, float] = WAVENUMBERS_CM) -> tuple[float, float]:
        low, high = self.numbers(key, 2, bounds)
        if low > high:
            self.refuse(f"'{key}' [{low:g}, {high:g}] runs backwards; write [{high:g}, {low:g}]")
        return low, high

    def word(self, key: str, kind: type[Word]) -> Word:
        return self._word(key, self[key], kind)

    def widths(self) -> Widths:
        if "widths" not in self:
            return ANY_WIDTH
        found = sorted((self._word("widths", value, Width) for value in self.items("widths")), key=list(Width).index)
        return (found[0], found[-1]) if found else ANY_WIDTH

    def _number(self, key: str, value: object, bounds: tuple[float, float]) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float) or not bounds[0] <= value <= bounds[1]:
            self.refuse(f"'{key}' needs a number from {bounds[0]:g} to {bounds[1]:g}, not {_shown(value)}")
        return float(value)

    def _word(self, key: str, value: object, kind: type[Word]) -> Word:
        try:
            return kind(str(value).strip().lower())
        except ValueError:
            self.refuse(f"'{key}' must be one of {', '.join(kind)}, not {_shown(value)}")


def _shown(value: object) -> str:
    return "nothing" if value is None else repr(value)[:60]
