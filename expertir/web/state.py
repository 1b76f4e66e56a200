"""All that one browser tab holds. It is immutable: an action gives a new Tab, and a refused action changes nothing."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from expertir.concise.problems import Problem
from expertir.concise.rulebase import RuleBase
from expertir.identification.results import Identification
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


@dataclass(frozen=True)
class FileEntry:
    """A row of the Files view, in plain JSON values. The spectrum itself is in the store, under `key`."""

    number: int
    label: str
    title: str = ""
    key: str = ""
    refusal: str = ""
    """Why the file could not be read. Then it has no key."""
    work: Mapping[str, Any] = field(default_factory=dict)
    """What the user has done with it; empty until it has been opened."""
    row: Mapping[str, Any] = field(default_factory=dict)
    """Its results, under the headings of a batch summary."""
    row_for: str = ""
    """A digest of the rules, libraries and changes that gave `row`."""

    @property
    def name(self) -> str:
        return self.label or self.title or "band list"

    @property
    def changes(self) -> int:
        return len(self.work.get("changes", ()))

    @property
    def touched(self) -> bool:
        return any(self.work.get(part) for part in ("changes", "smiles", "sketch", "mixing"))


@dataclass(frozen=True)
class Sketching:
    molfiles: tuple[str, ...]
    """The drawing after each step; the last is shown."""
    tool: str = "C"
    replacing: bool = False
    """Whether an element takes the place of the atom that is clicked, and is not bonded to it."""
    joining: int | None = None
    """The first of two atoms to be joined."""


@dataclass(frozen=True)
class Identifying:
    found: Identification
    given: Mapping[str, str]
    """The fields of the form, as typed."""
    chosen: int = 0
    """The place of the candidate that is shown, from 0."""


@dataclass(frozen=True, eq=False)
class Consulting:
    consultation: Consultation
    number: int = 0
    """That of its entry among the tab's files."""
    steps: tuple[int, ...] = ()
    """The length of the history before each of the user's steps: editing a peak is two changes, and one step."""
    group: str = ""
    peak: Peak | None = None
    pane: str = "why"
    smiles: str = ""
    sketch: Sketching | None = None
    identifying: Identifying | None = None
    overlays: tuple[Measurement, ...] = ()
    everything: bool = False
    turning: bool = False
    """Whether the Why pane also seeks the answers that would turn the verdict, which takes several runs."""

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
    pane: str = "why"
    pair: tuple[str, str] | None = None
    analysed: bool = False
    """Whether the open spectrum has been seen as a mixture. Then Save and Report hold the analysis."""

    def afresh(self) -> "Mixing":
        """Return the same options, less all that names a compound: another sample may have other references."""
        return Mixing(replace(self.strategy, present=(), absent=(), suspected=()), self.fit)


class MovedSpectrum(NamedTuple):
    """A spectrum on which the user's edits move a rule across one half."""

    title: str
    number: int | None
    """That of its entry, if it is one of the tab's files."""
    group: str
    before: float
    after: float
    has_group: bool | None
    """None where the structure is not known."""


@dataclass(frozen=True)
class EditEffects:
    source: str
    rules_version: str
    spectra: int
    moved: tuple[MovedSpectrum, ...]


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
    effects: EditEffects | None = None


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
    files: tuple[FileEntry, ...] = ()
    """Every spectrum that was opened or dropped here, the open one included."""
    order: tuple[str, bool] = ("number", False)
    """The column by which the files are sorted, and whether it falls."""
    libraries: tuple[str, ...] | None = None
    """The names of those chosen; None is those named at the start."""
    searching: Searching = Searching()
    mixing: Mixing = Mixing()
    teaching: Teaching = Teaching()


Values = dict[str, Any]
"""What a view hands to its template."""
