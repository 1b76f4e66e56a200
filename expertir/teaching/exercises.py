"""What an exercise set holds. It carries its own key, so marking does not change when the rules do."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from expertir.files.documents import Document, read_yaml
from expertir.resources import data_folder
from expertir.spectra.peaks import Measurement


class Difficulty(StrEnum):
    """An easy exercise gives the formula, a medium one the elements, and a hard one neither."""

    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"


@dataclass(frozen=True)
class BandKey:
    position: float
    vibration: str
    groups: tuple[str, ...]
    """The answers that count as right; the best first."""


@dataclass(frozen=True)
class Key:
    """It follows from the true structure, never from what the rules conclude."""

    name: str
    smiles: str
    groups: tuple[str, ...]
    bands: tuple[BandKey, ...]
    """The bands that the student is asked to assign, by falling wavenumber."""


@dataclass(frozen=True, eq=False)
class Exercise:
    number: int
    difficulty: Difficulty
    measurement: Measurement
    """With nothing that names the compound; its sample holds the formula or elements that the student is given."""
    key: Key
    credit: str = ""

    @property
    def given(self) -> str:
        sample = self.measurement.sample
        known = sample.formula
        formula = f"{'formula' if known.exact else 'elements'} {known}".rstrip(",") if known else None
        return "; ".join(filter(None, (f"state {sample.state}", sample.solvent and f"in {sample.solvent}", formula)))


@dataclass(frozen=True, eq=False)
class ExerciseSet:
    title: str
    seed: int
    choices: Mapping[str, str]
    """The groups that a student can mark: titles by name."""
    exercises: tuple[Exercise, ...]


@cache
def syllabus() -> Document:
    return read_yaml(data_folder("knowledgebase") / "teaching.yaml", "teaching", 1)
