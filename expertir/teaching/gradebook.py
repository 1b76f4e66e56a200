"""Marks a class's handed-in files: a row for each student, and what the class got wrong."""

import csv
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from expertir import limits
from expertir.errors import InputError, counted
from expertir.files.text import read_text
from expertir.teaching.exercises import OPTION_LETTERS, ExerciseSet, name_key
from expertir.teaching.hand_ins import HandIn, read_hand_in
from expertir.teaching.marks import Attempt, Marks, spreadsheet_text

_ROSTER_HEADINGS = ("student", "name", "full name")


@dataclass(frozen=True)
class Grade:
    student: str
    marks: tuple[Marks, ...]
    """For every exercise that the student was set, attempted or not."""
    hand_in: HandIn | None
    notes: tuple[str, ...] = ()

    @property
    def points(self) -> int:
        return sum(marks.points for marks in self.marks)

    @property
    def out_of(self) -> int:
        return sum(marks.out_of for marks in self.marks)

    @property
    def percent(self) -> float:
        return round(100 * self.points / self.out_of, 1)

    @property
    def attempted(self) -> list[Marks]:
        return [marks for marks in self.marks if not marks.attempt.blank]


@dataclass(frozen=True)
class Mistake:
    kind: str
    """'group missed', 'group marked in error', 'structure' or 'band'."""
    item: str
    wrong: int
    out_of: int
    """The attempted exercises in which it could have been made."""
    commonest: str = ""
    """The wrong answer given most often, with its count."""


def grade_files(
    exercises: ExerciseSet, files: Iterable[Path], refuse: Callable[[str], None], roster: Sequence[str] = ()
) -> list[Grade]:
    """Return a grade for each student, by name. `refuse` hears of each file that cannot be marked.

    Of files saved from the same browser the last counts. Files of one name from different browsers may be different
    people's, so each keeps its row. Whoever is on the roster and handed in nothing gets zero.
    """
    sittings: dict[tuple[str, str], list[HandIn]] = defaultdict(list)
    for path in files:
        try:
            hand_in = read_hand_in(path, exercises)
            sittings[name_key(hand_in.student), hand_in.sitting].append(hand_in)
        except InputError as error:
            refuse(str(error))
    names, listed = Counter(name for name, _ in sittings), {name_key(name): name for name in roster}
    grades = []
    for (name, sitting), saved in sittings.items():
        grade = _grade(exercises, max(saved, key=lambda hand_in: hand_in.saved))
        notes = list(grade.notes)
        if len(saved) > 1:
            notes.append(f"the last saved of {len(saved)} files")
        if names[name] > 1:
            notes.append(f"{names[name]} rows have this name")
        if others := [found[0].student for key, found in sittings.items() if key[1] == sitting and key[0] != name]:
            notes.append(f"the same work was also saved as {', '.join(others)}")
        if listed and name not in listed:
            notes.append("not on the roster")
        grades.append(replace(grade, notes=tuple(notes)))
    for name in (name for key, name in listed.items() if key not in names):
        blank = tuple(Marks(exercise, Attempt()) for exercise in exercises.drawn_for(name))
        grades.append(Grade(name, blank, None, ("nothing handed in",)))
    return sorted(grades, key=lambda grade: name_key(grade.student))


def read_roster(path: Path) -> list[str]:
    """Return the names in a file with one a line, or in a CSV whose header has a column 'student' or 'name'."""
    lines = [line for line in read_text(path, limits.RESULTS_BYTES).splitlines() if line.strip()]
    try:
        for delimiter in ",;\t":
            head, *rows = list(csv.reader(lines, delimiter=delimiter)) or [[]]
            for column, heading in enumerate(head):
                if name_key(heading) in _ROSTER_HEADINGS and len(head) > 1:
                    return [row[column].strip() for row in rows if row[column:] and row[column].strip()]
    except csv.Error as error:
        raise InputError(f"{path}: not readable as a list of names: {error}") from error
    names = [line.strip().strip('"') for line in lines if name_key(line) not in _ROSTER_HEADINGS]
    if not names:
        raise InputError(f"{path}: the roster holds no names")
    return names


def gradebook_csv(exercises: ExerciseSet, grades: Iterable[Grade]) -> str:
    """Return a row for each grade. An exercise is 0 where it was not attempted, and empty where it was not set."""
    columns = [f"{e.number}. {e.key.name} (of {Marks(e, Attempt()).out_of})" for e in exercises.exercises]
    rows: list[Sequence[object]] = [
        ("student", "points", "out_of", "percent", "attempted", *columns, "hints", "page", "saved", "file", "notes")
    ]
    for grade in grades:
        points = {marks.exercise.number: marks.points for marks in grade.marks}
        origin = ("", "", "")
        if hand_in := grade.hand_in:
            origin = ("exam" if hand_in.exam else "practice", f"{hand_in.saved:%Y-%m-%d %H:%M} UTC", hand_in.file)
        rows.append(
            (
                *(grade.student, grade.points, grade.out_of, grade.percent, len(grade.attempted)),
                *(points.get(exercise.number, "") for exercise in exercises.exercises),
                *(sum(marks.attempt.hints for marks in grade.marks), *origin, "; ".join(grade.notes)),
            )
        )
    return spreadsheet_text(rows)


def class_mistakes(exercises: ExerciseSet, grades: Iterable[Grade]) -> list[Mistake]:
    """Return every mistake in the attempted exercises, the most often made first."""
    labels, attempted = exercises.choices, [marks for grade in grades for marks in grade.attempted]
    by_groups = [marks for marks in attempted if not marks.exercise.options]
    mistakes = []
    for name, label in labels.items():
        having = [marks for marks in by_groups if name in marks.exercise.key.groups]
        missed = [marks for marks in having if name in marks.missed]
        instead = [labels[other] for marks in missed for other in marks.wrong]
        mistakes.append(Mistake("group missed", label, len(missed), len(having), _commonest(instead)))
        in_error = sum(name in marks.wrong for marks in by_groups)
        mistakes.append(Mistake("group marked in error", label, in_error, len(by_groups) - len(having)))
    for exercise in exercises.exercises:
        tried = [marks.attempt for marks in attempted if marks.exercise is exercise]
        compound = f"{exercise.number}. {exercise.key.name}"
        if exercise.options:
            options = [attempt.option for attempt in tried if attempt.option != exercise.right_option]
            given = [
                "blank" if at is None else f"{OPTION_LETTERS[at]}, {exercise.options[at].smiles}" for at in options
            ]
            mistakes.append(Mistake("structure", compound, len(given), len(tried), _commonest(given)))
        for band in exercise.key.bands:
            answers = (attempt.bands.get(band.position, "") for attempt in tried)
            given = [labels.get(answer, "blank") for answer in answers if answer not in band.groups]
            item = f"{compound}, {band.position:.0f}: {band.vibration}"
            mistakes.append(Mistake("band", item, len(given), len(tried), _commonest(given)))
    return sorted((one for one in mistakes if one.wrong), key=lambda one: (-one.wrong, one.out_of))


def mistakes_csv(mistakes: Iterable[Mistake]) -> str:
    rows = [(one.kind, one.item, one.wrong, one.out_of, one.commonest) for one in mistakes]
    return spreadsheet_text([("kind", "item", "wrong", "out_of", "commonest_answer"), *rows])


def _grade(exercises: ExerciseSet, hand_in: HandIn) -> Grade:
    drawn = exercises.drawn_for(hand_in.student)
    marks = tuple(Marks(exercise, hand_in.attempts.get(exercise.number, Attempt())) for exercise in drawn)
    if strays := hand_in.attempts.keys() - {exercise.number for exercise in drawn}:
        note = f"{counted(len(strays), 'answer')} outside this name's draw did not count"
        return Grade(hand_in.student, marks, hand_in, (note,))
    return Grade(hand_in.student, marks, hand_in)


def _commonest(answers: Iterable[str]) -> str:
    return "".join(f"{answer} ({count})" for answer, count in Counter(answers).most_common(1))
