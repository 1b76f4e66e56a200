"""The results file that a student hands in. It holds answers and no marks: those come from the instructor's set."""

import json
import uuid
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from expertir import limits
from expertir.errors import InputError, UsageError
from expertir.files.documents import Document, check_header, header, parse_json, reading_fields
from expertir.files.text import read_text
from expertir.teaching.exercises import OPTION_LETTERS, Exercise, ExerciseSet
from expertir.teaching.marks import Attempt

KIND, VERSION = "results", 1


@dataclass(frozen=True)
class HandIn:
    student: str
    attempts: Mapping[int, Attempt]
    """By the exercise's number in the set."""
    exam: bool
    """Whether it says that it comes from an examination page."""
    sitting: str
    """A random mark that all files saved from one browser's work share."""
    saved: datetime
    file: str


def student_name(text: str) -> str:
    """Return the name with plain single spaces. Raises UsageError if it is too long, or has no letter or digit."""
    name = " ".join("".join(c if c >= " " and c != "\x7f" else " " for c in text).split())
    if not any(character.isalnum() for character in name):
        raise UsageError("the student's name is empty; give a name or student number")
    if len(name) > limits.STUDENT_NAME_CHARACTERS:
        raise UsageError(f"a student's name has at most {limits.STUDENT_NAME_CHARACTERS} characters")
    return name


def hand_in_text(exercises: ExerciseSet, student: str, attempts: Mapping[int, Attempt]) -> str:
    """Return a results file for practice in the terminal or workbench. templates/student.js writes the same form."""
    answers = [
        {
            "exercise": number,
            "groups": sorted(attempt.groups),
            "bands": {f"{position:.0f}": name for position, name in attempt.bands.items()},
            "structure": None if attempt.option is None else OPTION_LETTERS[attempt.option],
            "hints": attempt.hints,
        }
        for number, attempt in sorted(attempts.items())
    ]
    fields = {
        "set": exercises.fingerprint,
        "title": exercises.title,
        "student": student_name(student),
        "exam": False,
        "sitting": uuid.uuid4().hex[:16],
        "saved": datetime.now(UTC).isoformat(timespec="seconds"),
        "answers": answers,
    }
    return json.dumps(header(KIND, VERSION) | fields, indent=1) + "\n"


def read_hand_in(path: Path, exercises: ExerciseSet) -> HandIn:
    """Return what a results file holds. Raises InputError if it is damaged or answers another set."""
    source, text = str(path), read_text(path, limits.RESULTS_BYTES)
    if not text.lstrip().startswith("{"):
        raise InputError(f"{source}: not a results file; students get theirs from 'Save results file' on the page")
    document = check_header(parse_json(text, source), KIND, VERSION, source)
    with reading_fields(source):
        if document["set"] != exercises.fingerprint:
            raise InputError(
                f"{source}: it answers another set ('{str(document['title'])[:80]}'), or another making of this one; "
                "name the set that its page was written from"
            )
        try:
            student = student_name(document["student"])
        except UsageError as error:
            raise InputError(f"{source}: {error}") from error
        by_number = {exercise.number: exercise for exercise in exercises.exercises}
        attempts: dict[int, Attempt] = {}
        for answer in document["answers"]:
            if (number := answer["exercise"]) not in by_number or number in attempts:
                raise ValueError(f"exercise {number!r:.40} is not in the set, or is answered twice")
            attempts[number] = _attempt(answer, by_number[number], exercises.choices)
        saved = datetime.fromisoformat(document["saved"]).astimezone(UTC)
        return HandIn(student, attempts, bool(document["exam"]), str(document["sitting"]), saved, source)


def _attempt(answer: Document, exercise: Exercise, choices: Mapping[str, str]) -> Attempt:
    bands = {float(position): name for position, name in answer["bands"].items()}
    letters = list(OPTION_LETTERS[: len(exercise.options)])
    unknown = [name for name in (*answer["groups"], *bands.values()) if name not in choices]
    unknown += [position for position in bands if all(position != band.position for band in exercise.key.bands)]
    if answer["structure"] not in (None, *letters):
        unknown.append(answer["structure"])
    if unknown:
        raise ValueError(f"exercise {exercise.number} does not offer {unknown[0]!r:.40}")
    option = None if answer["structure"] is None else letters.index(answer["structure"])
    return Attempt(frozenset(answer["groups"]), bands, max(int(answer["hints"]), 0), option)
