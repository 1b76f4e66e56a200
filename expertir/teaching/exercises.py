"""What an exercise set holds. It carries its own key, so marking does not change when the rules do."""

import hashlib
import json
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.sample import State

OPTION_LETTERS = "ABCD"

_STATE_WORDS = {
    State.VAPOR: "vapour",
    State.LIQUID: "neat liquid",
    State.PELLET: "pressed pellet",
    State.ATR: "ATR",
    State.UNKNOWN: "sample state unknown",
}


class Difficulty(StrEnum):
    """An easy exercise gives the formula, a medium one the elements, and a hard one neither."""

    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"


class Ask(StrEnum):
    """What a set asks besides the bands: which groups, which of several structures, or each in turn."""

    GROUPS = "groups"
    STRUCTURE = "structure"
    BOTH = "both"


@dataclass(frozen=True)
class BandKey:
    position: float
    vibration: str
    groups: tuple[str, ...]
    """The answers that count as right; the best first."""


@dataclass(frozen=True)
class Key:
    """The answers. They follow from the true structure, never from what the rules conclude."""

    name: str
    smiles: str
    groups: tuple[str, ...]
    bands: tuple[BandKey, ...]
    """The bands that the student is asked to assign, by falling wavenumber."""


@dataclass(frozen=True)
class StructureOption:
    smiles: str
    groups: tuple[str, ...]
    """Those of the set's choices that it has."""


@dataclass(frozen=True, eq=False)
class Exercise:
    number: int
    difficulty: Difficulty
    measurement: Measurement
    """With nothing that names the compound; its sample holds the formula or elements that the student is given."""
    key: Key
    credit: str = ""
    options: tuple[StructureOption, ...] = ()
    """The structures to choose from, one of them the key's. With none, the student marks groups."""

    @property
    def given(self) -> str:
        """What the student is told about the sample."""
        sample = self.measurement.sample
        parts = [_STATE_WORDS.get(sample.state, str(sample.state))]
        if sample.solvent:
            parts.append(f"in {sample.solvent}")
        if sample.formula:
            parts.append(f"{'formula' if sample.formula.exact else 'elements'} {sample.formula}".rstrip(","))
        if isinstance(self.measurement, PeakTable) or "redrawn" in self.measurement.metadata:
            parts.append("curve redrawn from a peak table")
        return "; ".join(parts)

    @property
    def right_option(self) -> int:
        """The place of the true structure among the options, from 0."""
        return [option.smiles for option in self.options].index(self.key.smiles)


@dataclass(frozen=True, eq=False)
class ExerciseSet:
    title: str
    seed: int
    choices: Mapping[str, str]
    """The groups that a student can mark: labels by name."""
    exercises: tuple[Exercise, ...]
    draw: int | None = None
    """How many of the exercises each student gets; None for all."""

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the questions. Nothing of the key enters it, so an examination page may show it.

        Handed-in files and students' draws rest on it: what goes into it must never change.
        """
        asked = [
            (_numbers_of(e.measurement), [round(b.position) for b in e.key.bands], [o.smiles for o in e.options])
            for e in self.exercises
        ]
        return hashlib.sha256(json.dumps([self.title, self.draw, list(self.choices), asked]).encode()).hexdigest()[:16]

    def drawn_for(self, student: str) -> tuple[Exercise, ...]:
        """Return the student's exercises: one from each run of neighbours, so that all draws are about as hard.

        templates/student.js makes the same choice.
        """
        if self.draw is None:
            return self.exercises
        return tuple(
            self.exercises[run[_fnv(f"{self.fingerprint} {place} {name_key(student)}") % len(run)]]
            for place, run in enumerate(runs_of(len(self.exercises), self.draw))
        )


def runs_of(count: int, draw: int) -> list[range]:
    """Return `draw` ranges of nearly equal length that cover the places from 0 to `count`."""
    return [range(start, end) for start, end in pairwise(count * place // draw for place in range(draw + 1))]


def name_key(student: str) -> str:
    """Return the name as it is compared: case, spacing and the encoding of accents do not count."""
    return " ".join(unicodedata.normalize("NFKC", student).lower().split())


def _numbers_of(measurement: Measurement) -> list[float]:
    if isinstance(measurement, PeakTable):
        return [float(peak.position) for peak in measurement.peaks]
    return list(measurement.y.tolist())


def _fnv(text: str) -> int:
    """Return the 32-bit FNV-1a hash without its weak low byte. A page opened from a file may lack SHA-256."""
    value = 0x811C9DC5
    for byte in f"{text}....".encode(errors="replace"):  # the dots spread the last letters over all the bits
        value = ((value ^ byte) * 0x01000193) & 0xFFFFFFFF
    return value >> 8
