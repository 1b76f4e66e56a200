"""The syntax tree of a rule file. str() of a condition or an action is its CONCISE source."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from expertir.spectra.peaks import Width

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    ">": operator.gt,
    ">=": operator.ge,
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
}
WIDTHS: tuple[str, ...] = tuple(width.value for width in Width)
LOWEST, HIGHEST = 0.01, 0.99
"""The range of a finished expectation value."""
UNSATURATION = "UNSATURATION"
"""Stands where an element may, for the formula's rings plus double bonds."""


@dataclass(frozen=True, slots=True)
class Place:
    """`line` and `column` count from 1; `start` and `end` are offsets in the file's text."""

    file: str
    line: int
    column: int
    start: int = 0
    end: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Window:
    """Wavenumbers written in the rule, or the `name` of a band whose window the tables give by sample state."""

    name: str
    limits: tuple[float, float] | None
    place: Place = field(compare=False)
    fade: float | None = None
    """How many cm⁻¹ beyond each limit a peak stops counting, where the rule says."""

    def __str__(self) -> str:
        if self.limits is None:
            return f'BAND "{self.name}"'
        fade = "" if self.fade is None else f" FADING {self.fade:g}"
        return f"{self.limits[0]:g}-{self.limits[1]:g}{fade}" + (f' AS "{self.name}"' if self.name else "")


@dataclass(frozen=True, slots=True)
class QueryReference:
    """The peak that an earlier query found. `text` is its `id` as written, perhaps without the group."""

    id: str
    text: str = field(compare=False)
    place: Place = field(compare=False)

    @property
    def group(self) -> str:
        return self.id.partition(".")[0]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Ratio:
    """Asks that a peak be stronger (or weaker) than `factor` times another query's peak."""

    stronger: bool
    factor: float
    reference: QueryReference

    def __str__(self) -> str:
        times = "" if self.factor == 1 else f"{self.factor:g} TIMES "
        return f"{'STRONGER' if self.stronger else 'WEAKER'} THAN {times}{self.reference}"


@dataclass(frozen=True, slots=True)
class PeakTest:
    """Are there from `fewest` to `most` such peaks? A `most` of None sets no upper bound."""

    fewest: int
    most: int | None
    window: Window
    intensity: tuple[float, float] | None
    widths: tuple[str, str] | None
    place: Place = field(compare=False)
    which: str = ""
    """ANOTHER passes over the peaks that the rule has used, and UNEXPLAINED those that other groups claim."""
    apart: tuple[float, float] | None = None
    """For a pair of peaks: their distance in cm⁻¹."""
    ratio: Ratio | None = None
    claims: bool = False
    """Whether its query assigns the peaks that it finds."""

    @property
    def allowed_widths(self) -> tuple[str, ...]:
        return (
            WIDTHS if self.widths is None else WIDTHS[WIDTHS.index(self.widths[0]) : WIDTHS.index(self.widths[1]) + 1]
        )

    def __str__(self) -> str:
        if self.apart:
            count = f"TWO PEAKS {self.apart[0]:g}-{self.apart[1]:g} APART"
        elif self.most is None:
            count = f"{self.which or 'ANY'} PEAK" if self.fewest == 1 else f"AT LEAST {self.fewest} PEAKS"
        elif self.most == 0:
            count = "NO PEAK"
        else:
            count = f"{'EXACTLY' if self.fewest else 'AT MOST'} {self.most} {'PEAKS' if self.most > 1 else 'PEAK'}"
        intensity = f" INTENSITY {self.intensity[0]:g}-{self.intensity[1]:g}" if self.intensity else ""
        widths = f" WIDTH {' TO '.join(dict.fromkeys(self.widths)).upper()}" if self.widths else ""
        return f"{count} IN {self.window}{intensity}{widths} {self.ratio or ''}".rstrip()


@dataclass(frozen=True, slots=True)
class PositionTest:
    """Does the peak that another query found lie in this window?"""

    reference: QueryReference
    window: Window
    place: Place = field(compare=False)
    claims: bool = False

    def __str__(self) -> str:
        return f"{self.reference} IN {self.window}"


@dataclass(frozen=True, slots=True)
class ExplainsTest:
    """Is the group `name` believed, and does it claim the peak that another query found?"""

    name: str
    reference: QueryReference
    place: Place = field(compare=False)

    def __str__(self) -> str:
        return f"{self.name} EXPLAINS {self.reference}"


@dataclass(frozen=True, slots=True)
class Strength:
    """The intensity of the strongest peak in a window or, if `mean`, the mean absorption over it."""

    mean: bool
    window: Window

    def __str__(self) -> str:
        return f"{'ABSORPTION' if self.mean else 'PEAK'} IN {self.window}"


@dataclass(frozen=True, slots=True)
class StrengthTest:
    """Is `left` stronger (or weaker) than `factor` times `right`? With no `right`, than `factor` itself."""

    left: Strength
    stronger: bool
    factor: float
    right: Strength | None
    place: Place = field(compare=False)

    def __str__(self) -> str:
        than = f"{self.factor:g}" + (f" TIMES {self.right}" if self.right else "")
        return f"{self.left} {'STRONGER' if self.stronger else 'WEAKER'} THAN {than.removeprefix('1 TIMES ')}"


@dataclass(frozen=True, slots=True)
class StateTest:
    states: tuple[str, ...]
    place: Place = field(compare=False)

    def __str__(self) -> str:
        return f"STATE IS {', '.join(self.states).upper()}"


@dataclass(frozen=True, slots=True)
class Atoms:
    element: str
    comparison: str
    count: int
    place: Place = field(compare=False)

    def __str__(self) -> str:
        return f"{self.element} {self.comparison} {self.count}".removesuffix(" >= 1")


@dataclass(frozen=True, slots=True)
class FormulaTest:
    """Where the formula does not settle it, HAS cannot tell and ALLOWS (`lenient`) says yes."""

    atoms: Atoms
    lenient: bool
    place: Place = field(compare=False)

    def __str__(self) -> str:
        return f"FORMULA {'ALLOWS' if self.lenient else 'HAS'} {self.atoms}"


@dataclass(frozen=True, slots=True)
class ValueTest:
    name: str
    comparison: str
    value: float
    place: Place = field(compare=False)

    def __str__(self) -> str:
        return f"{self.name} {self.comparison} {_decimal(self.value)}"


@dataclass(frozen=True, slots=True)
class Logic:
    """`parts` joined by AND or OR, or the one part under NOT."""

    word: str
    parts: tuple["Condition", ...]

    def __str__(self) -> str:
        parts = [f"({part})" if isinstance(part, Logic) and part.word != "NOT" else str(part) for part in self.parts]
        return f"NOT {parts[0]}" if self.word == "NOT" else f" {self.word} ".join(parts)


Test = PeakTest | StrengthTest | StateTest | FormulaTest | ValueTest | PositionTest | ExplainsTest
Condition = Test | Logic


@dataclass(frozen=True, slots=True)
class Action:
    """Its amount is `number`, times the value of the functionality `source` if there is one."""

    verb: str
    target: str
    number: float
    source: str | None
    comment: str = field(compare=False)
    place: Place = field(compare=False)

    def apply(self, value: Any, source_value: Any = 1.0) -> Any:
        """The target's new value. It takes numbers or arrays."""
        amount = self.number * source_value
        if self.verb == "ADD":
            return value + amount
        if self.verb == "SUBTRACT":
            return value - amount
        return value * amount if self.verb == "MULTIPLY" else amount

    def __str__(self) -> str:
        amount = _decimal(self.number)
        if self.source:
            amount = self.source if self.number == 1 else f"{amount} TIMES {self.source}"
        if self.verb in ("SET", "MULTIPLY"):
            return f"{self.verb} {self.target} {'TO' if self.verb == 'SET' else 'BY'} {amount}"
        return f"{self.verb} {amount} {'TO' if self.verb == 'ADD' else 'FROM'} {self.target}"


@dataclass(frozen=True, slots=True)
class Weight:
    """Log-odds for the rule's own group. `verb` is PRIOR or WEIGH."""

    verb: str
    number: float
    comment: str = field(compare=False)
    place: Place = field(compare=False)

    def __str__(self) -> str:
        return f"{self.verb} {self.number:+zg}"


@dataclass(frozen=True, slots=True)
class Query:
    """One IF. Its `id` ends in its name (ESTER.carbonyl) or, if it has none, its number in reading order (ESTER.3)."""

    id: str
    condition: Condition
    then: "Block"
    unsure: "Block"
    otherwise: "Block"
    comment: str = field(compare=False)
    place: Place = field(compare=False)
    assigns: bool = False

    def __repr__(self) -> str:
        return f"<Query {self.id}: {self.condition}>"

    @property
    def named(self) -> bool:
        return not self.id.partition(".")[2].isdecimal()

    @property
    def branches(self) -> tuple["Block", "Block", "Block"]:
        return self.then, self.unsure, self.otherwise


Statement = Query | Action | Weight
Block = tuple[Statement, ...]


@dataclass(frozen=True, slots=True)
class Functionality:
    name: str
    title: str
    parent: str | None
    smarts: str
    requires: tuple[tuple[Atoms, ...], ...]
    """Every entry must hold; an entry holds when one of its alternatives does."""
    body: Block
    comment: str = field(compare=False)
    place: Place = field(compare=False)
    graded: bool = False
    """Whether it is a scorecard (PRIOR and WEIGH, with graded answers) and not a tree of SET, ADD and MULTIPLY."""
    material: bool = False

    def __repr__(self) -> str:
        return f"<Functionality {self.name}>"

    @property
    def weights(self) -> list[Weight]:
        return [statement for statement in walk(self.body) if isinstance(statement, Weight)]

    @property
    def queries(self) -> list[Query]:
        return [statement for statement in walk(self.body) if isinstance(statement, Query)]

    @property
    def actions(self) -> list[Action]:
        return [statement for statement in walk(self.body) if isinstance(statement, Action)]


@dataclass(frozen=True, slots=True)
class Example:
    """Peaks, each (position, intensity, width), and the values that they should give."""

    title: str
    state: str
    formula: str | None
    peaks: tuple[tuple[float, float | None, str | None], ...]
    expected: tuple[ValueTest, ...]
    place: Place = field(compare=False)


def walk(block: Block) -> Iterator[Statement]:
    """Every statement, in reading order."""
    for statement in block:
        yield statement
        if isinstance(statement, Query):
            yield from walk(statement.then + statement.unsure + statement.otherwise)


def tests_of(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Logic):
        for part in condition.parts:
            yield from tests_of(part)
    else:
        yield condition


def windows_of(test: Test) -> tuple[Window, ...]:
    if isinstance(test, StrengthTest):
        return tuple(side.window for side in (test.left, test.right) if side)
    return (test.window,) if isinstance(test, PeakTest | PositionTest) else ()


def reference_of(test: Test) -> QueryReference | None:
    """Return the query whose peak this test asks about, if there is one."""
    if isinstance(test, PeakTest):
        return test.ratio.reference if test.ratio else None
    return test.reference if isinstance(test, PositionTest | ExplainsTest) else None


def awaits_assignment(query: Query) -> bool:
    """Return whether the query asks what other groups explain, and so must wait until peaks are assigned."""
    return any(
        isinstance(test, ExplainsTest) or (isinstance(test, PeakTest) and test.which == "UNEXPLAINED")
        for test in tests_of(query.condition)
    )


def _decimal(number: float) -> str:
    return f"{number:.2f}" if round(number, 2) == number else f"{number:.9f}".rstrip("0")
