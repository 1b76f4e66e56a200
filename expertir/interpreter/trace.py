"""A trace is data: typed events that the terminal, JSON, reports and the workbench all render."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from typing import NamedTuple

from expertir.concise.syntax import Action, Atoms, Logic, Query, Test, Weight
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Peak


class Answer(StrEnum):
    YES = "yes"
    NO = "no"
    CANNOT_TELL = "cannot tell"

    @staticmethod
    def of(degree: float, possible: float) -> "Answer":
        """Return the word for a degree that is at least `degree` and at most `possible`."""
        return _YES if degree >= 0.5 else _NO if possible < 0.5 else _CANNOT_TELL

    @property
    def degrees(self) -> tuple[float, float]:
        """The least and the most degree that this word means when a user gives it."""
        return float(self == _YES), float(self != _NO)


_YES, _NO, _CANNOT_TELL = Answer


class Finding(NamedTuple):
    """What one test of a query found. The test holds to `degree`, and might hold to `possible` if all were seen."""

    test: Test
    degree: float
    possible: float
    windows: tuple[Window, ...] = ()
    """The cores of its windows in this sample state."""
    peaks: tuple[Peak, ...] = ()
    values: tuple[float, ...] = ()
    """The strengths or the expectation value that were compared, or the least intensity that was asked of a peak."""
    reason: str = ""
    """Why it cannot tell."""
    rival: str = ""
    """The group that took its peak."""

    @property
    def answer(self) -> Answer:
        return Answer.of(self.degree, self.possible)


class Asked(NamedTuple):
    """One query and its answer. `query` holds the rule's file, line and comment.

    THEN counts by `degree`, ELSE by 1 - `possible`, and what lies between them cannot be told.
    """

    query: Query
    degree: float
    possible: float
    found: Answer
    """What the spectrum said, which a user may have overruled."""
    findings: tuple[Finding, ...]
    by_user: bool = False
    unseen: bool = False
    """Whether the answer might be another if the whole spectrum could be seen."""

    @property
    def answer(self) -> Answer:
        return Answer.of(self.degree, self.possible)

    @property
    def overruled(self) -> bool:
        return self.answer != self.found

    @property
    def shares(self) -> tuple[float, float, float]:
        """How far THEN, CANNOT TELL and ELSE count."""
        return self.degree, self.possible - self.degree, 1 - self.possible

    @property
    def peak(self) -> Peak | None:
        """The peak that later queries mean when they name this one."""
        for finding in self.findings:
            if finding.peaks:
                return finding.peaks[0]
        return None

    @property
    def unmet(self) -> tuple[Finding, ...]:
        """Of tests that are all joined by AND, those that failed. For any other query, none."""
        condition = self.query.condition
        if not isinstance(condition, Logic) or condition.word != "AND":
            return ()
        plain = not any(isinstance(part, Logic) for part in condition.parts)
        return tuple(finding for finding in self.findings if plain and finding.answer == Answer.NO)


class Weighed(NamedTuple):
    """A weight, scaled by how far its branch counts. `before` and `after` are the running log-odds."""

    group: str
    weight: Weight
    query: Query | None
    before: float
    after: float


@dataclass(frozen=True, slots=True)
class Acted:
    """A SET, ADD, SUBTRACT or MULTIPLY, with its target's value `before` and `after`."""

    action: Action
    query: Query | None
    before: float
    after: float


@dataclass(frozen=True, slots=True)
class RuledOut:
    """The formula meets none of these alternatives, so no query was asked."""

    need: tuple[Atoms, ...]


class Adjustment(StrEnum):
    RANGE = "values run from 0.01 to 0.99"
    PARENT = "a subgroup is never likelier than its parent"
    NOT_ASKED = "its parent is too unlikely for any query to be asked"
    FORMULA = "the formula rules it out"
    USER = "set by the user"
    USER_SUBGROUP = "the user set one of its subgroups this high"


class Adjusted(NamedTuple):
    """A change made after the queries were weighed: the value `before` and `after`, and the change in log-odds."""

    name: str
    before: float
    after: float
    reason: Adjustment
    log_odds: float = 0.0


# A run makes thousands of these. From a tuple of all its fields, one is made in half the time.
new_finding: Callable[[tuple[object, ...]], Finding] = partial(tuple.__new__, Finding)
new_asked: Callable[[tuple[object, ...]], Asked] = partial(tuple.__new__, Asked)
new_weighed: Callable[[tuple[object, ...]], Weighed] = partial(tuple.__new__, Weighed)

Event = Asked | Weighed | Acted | RuledOut | Adjusted
