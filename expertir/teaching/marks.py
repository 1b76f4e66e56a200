"""Marks a student's attempt against the true structure. templates/practice.js does the same in a practice page."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from expertir.files.spreadsheet import to_csv
from expertir.teaching.exercises import BandKey, Exercise, ExerciseSet

STRUCTURE_POINTS = 2


@dataclass(frozen=True)
class Attempt:
    groups: frozenset[str] = frozenset()
    bands: Mapping[float, str] = field(default_factory=dict)
    """The group given for each band asked, by its position."""
    hints: int = 0
    option: int | None = None
    """The place of the structure chosen, from 0."""

    @property
    def blank(self) -> bool:
        return not self.groups and not self.bands and self.option is None


@dataclass(frozen=True)
class Marks:
    exercise: Exercise
    attempt: Attempt

    @property
    def claimed(self) -> frozenset[str]:
        """The groups that were marked, or those of the structure that was chosen."""
        if not self.exercise.options:
            return self.attempt.groups
        return frozenset(() if self.attempt.option is None else self.exercise.options[self.attempt.option].groups)

    @property
    def right(self) -> list[str]:
        return [name for name in self.exercise.key.groups if name in self.claimed]

    @property
    def missed(self) -> list[str]:
        return [name for name in self.exercise.key.groups if name not in self.claimed]

    @property
    def wrong(self) -> list[str]:
        return sorted(self.claimed - set(self.exercise.key.groups))

    @property
    def bands_right(self) -> list[BandKey]:
        return [band for band in self.exercise.key.bands if self.attempt.bands.get(band.position) in band.groups]

    @property
    def question_points(self) -> int:
        """The points for the structure; or one for each group found, less one for each marked in error, from 0."""
        if self.exercise.options:
            return STRUCTURE_POINTS if self.attempt.option == self.exercise.right_option else 0
        return max(len(self.right) - len(self.wrong), 0)

    @property
    def question_out_of(self) -> int:
        return STRUCTURE_POINTS if self.exercise.options else len(self.exercise.key.groups)

    @property
    def points(self) -> int:
        return self.question_points + len(self.bands_right)

    @property
    def out_of(self) -> int:
        return self.question_out_of + len(self.exercise.key.bands)

    @property
    def breakdown(self) -> str:
        """Where the points come from, in words."""
        if self.exercise.options:
            text = f"Structure: {self.question_points} of {self.question_out_of}."
        else:
            less = f" ({len(self.right)} found, less {len(self.wrong)} marked in error)" if self.wrong else ""
            text = f"Groups: {self.question_points} of {self.question_out_of}{less}."
        bands = self.exercise.key.bands
        return f"{text} Bands: {len(self.bands_right)} of {len(bands)}." if bands else text


def results_csv(exercises: ExerciseSet, student: str, marks: Iterable[Marks]) -> str:
    """Return one student's results, with a row for each exercise."""
    headings = "student set exercise difficulty compound points out_of right missed wrong bands_right bands_asked hints"
    rows = [
        (
            *(student, exercises.title, m.exercise.number, str(m.exercise.difficulty), m.exercise.key.name),
            *(m.points, m.out_of, " ".join(m.right), " ".join(m.missed), " ".join(m.wrong)),
            *(len(m.bands_right), len(m.exercise.key.bands), m.attempt.hints),
        )
        for m in marks
    ]
    return spreadsheet_text([headings.split(), *rows])


def spreadsheet_text(rows: Iterable[Iterable[object]]) -> str:
    """Return CSV that starts with a byte-order mark, by which spreadsheets know UTF-8."""
    return "\ufeff" + to_csv(rows)
