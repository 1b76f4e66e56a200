"""A trace is data: typed events that the terminal, JSON, reports and the workbench all render."""

from dataclasses import dataclass
from enum import StrEnum

from expertir.concise.syntax import Action, Atoms, Logic, Query, Test
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Peak


class Answer(StrEnum):
    YES = "yes"
    NO = "no"
    CANNOT_TELL = "cannot tell"


@dataclass(frozen=True, slots=True)
class Finding:
    """What one test of a query found."""

    test: Test
    answer: Answer
    windows: tuple[Window, ...] = ()
    """Its windows for this sample state."""
    peaks: tuple[Peak, ...] = ()
    values: tuple[float, ...] = ()
    """The strengths or the expectation value that were compared."""
    reason: str = ""
    """Why it cannot tell."""


@dataclass(frozen=True, slots=True)
class Asked:
    """`query` holds the rule's file, line and comment. `answer` was followed; `found` is what the spectrum said."""

    query: Query
    answer: Answer
    found: Answer
    findings: tuple[Finding, ...]

    @property
    def overruled(self) -> bool:
        return self.answer != self.found

    @property
    def unmet(self) -> tuple[Finding, ...]:
        """Of tests that are all joined by AND, those that failed. For any other query, none."""
        condition = self.query.condition
        if not isinstance(condition, Logic) or condition.word != "AND":
            return ()
        plain = not any(isinstance(part, Logic) for part in condition.parts)
        return tuple(finding for finding in self.findings if plain and finding.answer == Answer.NO)


@dataclass(frozen=True, slots=True)
class Acted:
    action: Action
    before: float
    after: float


@dataclass(frozen=True, slots=True)
class RuledOut:
    """The formula meets none of these alternatives, so no query was asked."""

    need: tuple[Atoms, ...]


class Adjustment(StrEnum):
    RANGE = "values run from 0.01 to 0.99"
    PARENT = "a subgroup is never likelier than its parent"
    FORMULA = "the formula rules it out"
    USER = "set by the user"
    USER_SUBGROUP = "the user set one of its subgroups this high"


@dataclass(frozen=True, slots=True)
class Adjusted:
    """A change made after the tree had run."""

    name: str
    before: float
    after: float
    reason: Adjustment


Event = Asked | Acted | RuledOut | Adjusted
