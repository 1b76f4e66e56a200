"""Marks a student's attempt against the true structure."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from expertir.files.spreadsheet import to_csv
from expertir.teaching.exercises import BandKey, Exercise, ExerciseSet


@dataclass(frozen=True)
class Attempt:
    groups: frozenset[str] = frozenset()
    bands: Mapping[float, str] = field(default_factory=dict)
    """The group given for each band asked, by its position."""
    hints: int = 0


@dataclass(frozen=True)
class Marks:
    exercise: Exercise
    attempt: Attempt

    @property
    def right(self) -> list[str]:
        return [name for name in self.exercise.key.groups if name in self.attempt.groups]

    @property
    def missed(self) -> list[str]:
        return [name for name in self.exercise.key.groups if name not in self.attempt.groups]

    @property
    def wrong(self) -> list[str]:
        return sorted(self.attempt.groups - set(self.exercise.key.groups))

    @property
    def bands_right(self) -> list[BandKey]:
        return [band for band in self.exercise.key.bands if self.attempt.bands.get(band.position) in band.groups]

    @property
    def points(self) -> int:
        """One for each group found and each band assigned; a group marked in error takes back a group's point."""
        return max(len(self.right) - len(self.wrong), 0) + len(self.bands_right)

    @property
    def out_of(self) -> int:
        return len(self.exercise.key.groups) + len(self.exercise.key.bands)


def results_csv(exercises: ExerciseSet, student: str, marks: Iterable[Marks]) -> str:
    """A row for each exercise. It starts with a byte-order mark, by which spreadsheets know UTF-8."""
    headings = "student set exercise difficulty compound points out_of right missed wrong bands_right bands_asked hints"
    rows = [
        (
            *(student, exercises.title, m.exercise.number, str(m.exercise.difficulty), m.exercise.key.name),
            *(m.points, m.out_of, " ".join(m.right), " ".join(m.missed), " ".join(m.wrong)),
            *(len(m.bands_right), len(m.exercise.key.bands), m.attempt.hints),
        )
        for m in marks
    ]
    return "\ufeff" + to_csv([headings.split(), *rows])
