"""What is wrong with a rule file, and where."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from expertir.concise.syntax import Place
from expertir.errors import InputError

_SHOWN_EACH_SIDE = 100


@dataclass(frozen=True)
class Problem:
    """An error stops the rules from loading; a warning does not."""

    place: Place
    message: str
    warning: bool = False
    source_line: str = ""

    def __str__(self) -> str:
        text = f"{self.place}: {'warning: ' if self.warning else ''}{self.message}"
        if not self.source_line:
            return text
        first = max(0, self.place.column - 1 - _SHOWN_EACH_SIDE)
        shown = self.source_line[first : self.place.column + _SHOWN_EACH_SIDE].replace("\t", " ")
        return f"{text}\n    {shown}\n    {' ' * (self.place.column - 1 - first)}^"


class RuleError(InputError):
    """Rules that cannot be loaded. `problems` holds every error found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def with_source_lines(problems: Iterable[Problem], texts: Mapping[str, str]) -> list[Problem]:
    """The problems in file order, each holding the line that it points at."""
    lines = {file: text.split("\n") for file, text in texts.items()}
    return [
        replace(problem, source_line="".join(lines.get(problem.place.file, [])[problem.place.line - 1 :][:1]))
        for problem in sorted(set(problems), key=lambda p: (p.place.file, p.place.line, p.place.column, p.message))
    ]
