"""Splits an IRIS classifier file into classifiers and their keywords, and reads numbers from them."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from expertir.errors import InputError

_KEYWORD = re.compile(r"##\s*([A-Za-z_0-9 ]+?)\s*(?:=(.*))?")
_BETWEEN_NUMBERS = re.compile(r"\s+|(?<=\d)(?=-)")  # a full column leaves no space before a minus sign


@dataclass
class ClassifierFields:
    """One classifier's keywords, each with its numbered lines. Reading a keyword takes it out."""

    source: str
    start: int
    lines: dict[str, list[tuple[int, str]]] = field(default_factory=dict)

    def refuse(self, line: int, problem: str) -> InputError:
        return InputError(f"{self.source}:{line}: {problem}")

    def take(self, keyword: str) -> list[tuple[int, str]]:
        """Remove a keyword and return its numbered lines, starting with the text after its equals sign."""
        if keyword not in self.lines:
            raise self.refuse(self.start, f"the classifier that starts here lacks '## {keyword} ='")
        return self.lines.pop(keyword)

    def text(self, keyword: str) -> str:
        return " ".join(text for _, text in self.lines.pop(keyword, ())).strip()

    def numbers(self, keyword: str, count: int) -> tuple[float, ...]:
        lines = self.take(keyword)
        found = tuple(number for line, text in lines for number in self.numbers_in(line, text))
        if len(found) != count:
            raise self.refuse(lines[0][0], f"{keyword} has {len(found)} numbers where {count} belong")
        return found

    def optional_number(self, keyword: str) -> float:
        return self.numbers(keyword, 1)[0] if keyword in self.lines else 0.0

    def count(self, keyword: str) -> int:
        line = self.lines.get(keyword, [(self.start, "")])[0][0]
        (value,) = self.numbers(keyword, 1)
        if value < 1 or value % 1:
            raise self.refuse(line, f"{keyword} must be a whole number from 1, not {value:g}")
        return int(value)

    def numbers_in(self, line: int, text: str) -> Iterator[float]:
        for word in filter(None, _BETWEEN_NUMBERS.split(text)):
            try:
                number = float(word.replace(",", ".").replace("−", "-"))
            except ValueError:
                number = math.nan
            if not abs(number) < 1e9:
                raise self.refuse(line, f"'{word[:30]}' is not a number that a classifier could hold")
            yield number


def split_fields(text: str, source: str) -> Iterator[ClassifierFields]:
    fields, keyword = None, ""
    for number, line in enumerate(map(str.strip, text.split("\n")), start=1):
        match = (
            _KEYWORD.fullmatch(" ".join(line.split(None, 1))) if line.startswith("##") and len(line) < 6000 else None
        )
        if match:
            keyword = " ".join(match[1].upper().split())
        if fields is None:
            if match and keyword == "CLASSNAME":
                fields = ClassifierFields(source, number, {keyword: [(number, (match[2] or "").strip())]})
            elif line:
                raise InputError(
                    f"{source}:{number}: an IRIS classifier starts with '## CLASSNAME =', not '{line[:30]}'"
                )
        elif match and keyword == "CLASSEND":
            yield fields
            fields = None
        elif match and keyword in fields.lines:
            raise fields.refuse(number, f"{keyword} comes twice in one classifier; is '## CLASSEND' missing?")
        elif match:
            fields.lines[keyword] = [(number, (match[2] or "").strip())]
        elif line:
            fields.lines[keyword].append((number, line))
    if fields:
        raise fields.refuse(fields.start, "the classifier that starts here has no '## CLASSEND'; the file is cut short")
