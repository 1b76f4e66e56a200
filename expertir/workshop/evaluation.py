"""Measures rules on spectra of known structure: scores, how each query fires, and the worst mistakes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Query
from expertir.errors import InputError
from expertir.spectra.sample import State
from expertir.workshop.array_evidence import ArrayEvidence
from expertir.workshop.array_rules import QueryAnswers, reviewing
from expertir.workshop.dataset import Array, Dataset, Track
from expertir.workshop.scores import SAYS_YES_FROM, RuleScore

WORST = 5
FEWEST_TO_JUDGE = 8

_NAMED_IN_A_CAUTION = 3


class Split(StrEnum):
    ALL = "all"
    TRAIN = "train"
    VALIDATION = "validation"

    def rows(self, dataset: Dataset) -> Array:
        """True for each spectrum in this part."""
        rows = np.full(len(dataset), True) if self == Split.ALL else dataset.held_out == (self == Split.VALIDATION)
        if not rows.any():
            raise InputError(f"none of the {len(dataset):,} spectra is in the {self} part; use --split all")
        return rows


@dataclass(frozen=True)
class Case:
    """One spectrum, and the value that a rule gave it."""

    file: str
    title: str
    smiles: str
    state: str
    expectation: float

    @classmethod
    def of(cls, dataset: Dataset, row: int, values: Array) -> "Case":
        file, title, smiles, state = (
            str(c[row]) for c in (dataset.sources, dataset.titles, dataset.smiles, dataset.states)
        )
        return cls(file, title, smiles, state, round(float(values[row]), 2))


@dataclass(frozen=True)
class Firing:
    """Of the spectra of one class, how many reached a query and what they answered."""

    asked: int
    yes: int
    cannot_tell: int

    @classmethod
    def of(cls, answers: QueryAnswers, rows: Array) -> "Firing":
        yes = answers.degree >= 0.5
        parts = answers.reached, yes, ~yes & (answers.possible >= 0.5)
        return cls(*(int(np.count_nonzero(rows & part)) for part in parts))


@dataclass(frozen=True)
class QueryFiring:
    query: Query
    with_group: Firing
    without_group: Firing


@dataclass(frozen=True)
class Evaluation:
    name: str
    spectra: int
    score: RuleScore
    states: Mapping[State, RuleScore]
    queries: tuple[QueryFiring, ...]
    misses: tuple[Case, ...]
    """Spectra with the group, from the lowest value up."""
    false_alarms: tuple[Case, ...]
    """Spectra without it, from the highest value down."""


def evaluate(
    dataset: Dataset,
    rules: RuleBase,
    names: Iterable[str],
    split: Split = Split.ALL,
    worst: int = WORST,
    track: Track = iter,
) -> list[Evaluation]:
    """In the order of `names`. A rule says yes from an expectation value of 0.5."""
    wanted, in_split = list(names), split.rows(dataset)
    truths = dataset.truth_of(wanted, rules)
    states = {state: part for state in State if (part := in_split & (dataset.states == state.value)).any()}
    review = reviewing(ArrayEvidence(dataset, rules))
    found = {}
    for name in track(rules.needed_for(wanted)):
        functionality = rules.functionalities[name]
        run = review.advance(functionality)
        if name not in wanted:
            continue
        value, truth, rows = run.value, truths[name], in_split & dataset.judged(name, rules)
        wrong = rows & ((value >= SAYS_YES_FROM) != truth)
        found[name] = Evaluation(
            name,
            int(rows.sum()),
            RuleScore.of(value[rows], truth[rows]),
            {state: RuleScore.of(value[part & rows], truth[part & rows]) for state, part in states.items()},
            tuple(
                QueryFiring(query, *(Firing.of(run.asked[query.id], rows & part) for part in (truth, ~truth)))
                for query in functionality.queries
            ),
            _worst(dataset, value, wrong & truth, worst),
            _worst(dataset, value, wrong & ~truth, worst),
        )
    return [found[name] for name in wanted]


def cautions(results: Sequence[Evaluation]) -> list[str]:
    """Return a note for the groups that have too few examples for their figures to mean much."""
    few = [result for result in results if result.score.examples < FEWEST_TO_JUDGE]
    needed = f"a figure needs {FEWEST_TO_JUDGE} or more to mean much"
    if len(few) > _NAMED_IN_A_CAUTION:
        return [f"Too few examples for {len(few)} of these {len(results)} groups: {needed}."]
    return [f"Too few examples: {one.name} is in {one.score.examples} of these spectra, and {needed}." for one in few]


def mean_f1(scores: Iterable[RuleScore]) -> float | None:
    """Over those that have examples."""
    each = [score.f1 for score in scores if score.examples]
    return sum(each) / len(each) if each else None


def _worst(dataset: Dataset, values: Array, wrong: Array, count: int) -> tuple[Case, ...]:
    rows = np.flatnonzero(wrong)
    rows = rows[np.argsort(-np.abs(values[rows] - SAYS_YES_FROM), kind="stable")]
    return tuple(Case.of(dataset, row, values) for row in rows[:count])
