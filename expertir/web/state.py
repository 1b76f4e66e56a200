"""All that one browser tab holds. It is immutable: an action gives a new Tab, and a refused action changes nothing."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from expertir.concise.problems import Problem
from expertir.concise.rulebase import RuleBase
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.library.search.settings import Settings
from expertir.mixir.strategy import Strategy
from expertir.spectra.peaks import Measurement, Peak
from expertir.teaching.exercises import ExerciseSet
from expertir.teaching.marks import Attempt
from expertir.web.rule_files import Draft
from expertir.workshop.evaluation import Evaluation


@dataclass(frozen=True, eq=False)
class Consulting:
    consultation: Consultation
    steps: tuple[int, ...] = ()
    """The length of the history before each of the user's steps: editing a peak is two changes, and one step."""
    group: str = ""
    peak: Peak | None = None
    pane: str = "trace"
    smiles: str = ""
    overlays: tuple[Measurement, ...] = ()
    everything: bool = False

    @property
    def measurement(self) -> Measurement:
        """The curve; or else the peak table, with the user's peaks."""
        return self.consultation.spectrum or self.consultation.table


@dataclass(frozen=True)
class Searching:
    settings: Settings = field(default_factory=Settings)
    hits: int = 10
    browsing: bool = False
    rank: int = 1
    pane: str = "entry"
    k: float | None = None
    """None is the fitted factor."""


@dataclass(frozen=True)
class Mixing:
    strategy: Strategy = field(default_factory=Strategy)
    fit: bool = True
    overrides: tuple[Overrides, ...] = (Overrides(),)
    """After each of the user's steps; the last is in force."""
    compound: str = ""
    pane: str = "trace"
    pair: tuple[str, str] | None = None

    def afresh(self) -> "Mixing":
        """The options stay. All that names a compound goes, for another sample may have other references."""
        return Mixing(replace(self.strategy, present=(), absent=(), suspected=()), self.fit)


@dataclass(frozen=True)
class Editing:
    rules: RuleBase
    """The latest that had no error, unsaved edits included. Every view uses them."""
    saved: Mapping[str, str] = field(default_factory=dict)
    drafts: Mapping[str, Draft] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    file: str = ""
    revision: int = 0
    """It rises when the editor's text is replaced by anything but typing."""
    group: str = ""
    pane: str = "tree"
    evaluations: tuple[tuple[Evaluation, Evaluation | None], ...] = ()
    """Each with that of the same rule before the user's edits."""
    evaluated: tuple[str, str] = ("", "")
    """The source, and the version of the rules."""


@dataclass(frozen=True)
class Teaching:
    exercises: ExerciseSet | None = None
    made_here: bool = False
    number: int = 1
    pane: str = "answer"
    student: str = ""
    attempts: Mapping[int, Attempt] = field(default_factory=dict)
    marked: frozenset[int] = frozenset()
    group: str = ""
    guesses: tuple[Answer, ...] = ()
    choosing: bool = True


@dataclass(frozen=True)
class Tab:
    editing: Editing
    view: str = "consult"
    opening: bool = False
    consulting: Consulting | None = None
    others: tuple[Consulting | Measurement, ...] = ()
    """Spectra that were open before, with their changes, and the rest of a file that holds several."""
    searching: Searching = Searching()
    mixing: Mixing = Mixing()
    teaching: Teaching = Teaching()


Values = dict[str, Any]
"""What a view hands to its template."""
