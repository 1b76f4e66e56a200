"""What could absorb at a wavenumber, and which rules ask about it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from expertir.concise.bands import Band, in_state
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Block, Query, StateTest, tests_of, windows_of
from expertir.errors import UsageError
from expertir.interpreter.band_table import general_bands
from expertir.interpreter.interpretation import Interpretation
from expertir.interpreter.records import record_of
from expertir.interpreter.trace import Asked
from expertir.spectra.matrix import matrices
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import WHOLE_RANGE, Peak
from expertir.spectra.sample import State
from expertir.workshop.selection import in_tree_order

_STRONGEST_FIRST = ("strong", "variable", "medium", "weak")


@dataclass(frozen=True)
class Candidate:
    """A vibration that a peak could be, with its window in the sample's state."""

    name: str
    group: str
    window: Window
    strength: str = "variable"
    note: str = ""

    @classmethod
    def of(cls, band: Band, state: State, name: str = "") -> "Candidate":
        return cls(name or band.name, band.group, band.window(state), band.strength, band.note)

    @property
    def width_cm(self) -> float:
        return self.window[1] - self.window[0]


@dataclass(frozen=True)
class Question:
    """A query with a window around the wavenumber. `label` is the assignment that the rule gives that window."""

    query: Query
    label: str
    window: Window


@dataclass(frozen=True)
class Lookup:
    wavenumber: float
    state: State
    bands: tuple[Candidate, ...]
    """The functionalities' bands: the strong first, and among them the narrow bands of common groups."""
    skeleton: tuple[Candidate, ...]
    matrices: tuple[str, ...]
    """Solvents, oils, crystals and gases of the air that absorb there."""
    questions: tuple[Question, ...]


def look_up(wavenumber: float, rules: RuleBase, state: State = State.UNKNOWN) -> Lookup:
    """An unknown state is taken to be a condensed phase."""
    if not WHOLE_RANGE[0] <= wavenumber <= WHOLE_RANGE[1]:
        raise UsageError(f"{wavenumber:g} cm⁻¹ is outside the tables, which run from 400 to 4000 cm⁻¹")
    materials = rules.functionalities.keys() - rules.groups.keys()
    return Lookup(
        wavenumber,
        state,
        _candidates((band for band in rules.bands.values() if band.group not in materials), wavenumber, state, rules),
        _candidates((band for band, _ in general_bands()), wavenumber, state, rules),
        tuple(name for name, rows in _matrix_windows(state) if any(row[0] <= wavenumber <= row[1] for row in rows)),
        tuple(dict.fromkeys(_questions(wavenumber, rules, state))),
    )


def uses_of(peak: Peak, interpretation: Interpretation) -> list[Asked]:
    """The queries of that interpretation in whose answer this peak had a part, the likeliest groups first."""
    asked = (event for group in interpretation.ranked for event in group.asked)
    return [event for event in asked if any(peak in finding.peaks for finding in event.findings)]


def queries_in_state(block: Block, state: State) -> Iterator[Query]:
    """Every query but those in another state's branch."""
    for query in (statement for statement in block if isinstance(statement, Query)):
        if isinstance(query.condition, StateTest):
            holds = any(in_state(word, state) for word in query.condition.states)
            yield from queries_in_state(query.then if holds else query.otherwise, state)
        else:
            yield query
            yield from queries_in_state(query.then + query.unsure + query.otherwise, state)


def _candidates(bands: Iterable[Band], wavenumber: float, state: State, rules: RuleBase) -> tuple[Candidate, ...]:
    def rank(band: Candidate) -> tuple[int, float]:
        examples = record_of(band.group, rules, state).examples if band.group in rules.functionalities else 0
        return _STRONGEST_FIRST.index(band.strength), band.width_cm / (1 + examples)

    every = (Candidate.of(band, state) for band in bands if band.range(state))
    there = (candidate for candidate in every if candidate.window[0] <= wavenumber <= candidate.window[1])
    return tuple(sorted(there, key=rank))


def _questions(wavenumber: float, rules: RuleBase, state: State) -> Iterator[Question]:
    for query in (query for f in in_tree_order(rules) if not f.material for query in queries_in_state(f.body, state)):
        for window in (window for test in tests_of(query.condition) for window in windows_of(test)):
            low, high = rules.limits(window, state)
            if low <= wavenumber <= high and rules.range_of(window, state):
                yield Question(query, window.name, (low, high))


def _matrix_windows(state: State) -> Iterator[tuple[str, list[list[float]]]]:
    table = matrices()
    dioxide = table["air"]["carbon dioxide"]
    yield "carbon dioxide", [dioxide["stretch"], dioxide["bend"]]
    yield "water vapour", table["air"]["water vapour"]["hides"]
    if state in (State.ATR, State.UNKNOWN):
        yield "an ATR diamond", table["atr"]["hides"]
    if state in (State.SOLUTION, State.MULL, State.UNKNOWN):
        yield from ((name, entry["hides"]) for name, entry in table["solvents"].items())
