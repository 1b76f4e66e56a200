"""An exercise set as one JSON file to hand out.

The key is in base64, so that a glance at the file gives nothing away. That is no secret from a determined student.
"""

import base64
import json
from dataclasses import asdict
from pathlib import Path

from expertir import limits
from expertir.chemistry.structure import molecule
from expertir.errors import InputError
from expertir.files.atomic import write_file
from expertir.files.documents import Document, check_header, header, parse_json, reading_fields
from expertir.files.text import read_text
from expertir.spectra.stored import measurement_document, measurement_from
from expertir.teaching.exercises import BandKey, Difficulty, Exercise, ExerciseSet, Key

KIND, VERSION = "exercise-set", 1


def save_set(exercises: ExerciseSet, path: Path, *, overwrite: bool = False) -> None:
    write_file(path, set_text(exercises), overwrite=overwrite)


def load_set(path: Path) -> ExerciseSet:
    return parse_set(read_text(path, limits.DOCUMENT_BYTES), str(path))


def set_text(exercises: ExerciseSet) -> str:
    entries = [
        {
            "difficulty": exercise.difficulty,
            "key": base64.b64encode(json.dumps(asdict(exercise.key)).encode()).decode(),
            "credit": exercise.credit,
            "measurement": measurement_document(exercise.measurement),
        }
        for exercise in exercises.exercises
    ]
    fields = {
        "title": exercises.title,
        "seed": exercises.seed,
        "choices": dict(exercises.choices),
        "exercises": entries,
    }
    return json.dumps(header(KIND, VERSION) | fields, separators=(",", ":")) + "\n"


def parse_set(text: str, source: str) -> ExerciseSet:
    document = check_header(parse_json(text, source), KIND, VERSION, source)
    with reading_fields(source):
        if not 1 <= len(document["exercises"]) <= limits.EXERCISES:
            raise InputError(f"{source}: a set holds from 1 to {limits.EXERCISES} exercises")
        choices = {str(name): str(title) for name, title in document["choices"].items()}
        exercises = tuple(
            Exercise(
                number,
                Difficulty(entry["difficulty"]),
                measurement_from(entry["measurement"]),
                _key(parse_json(base64.b64decode(entry["key"]).decode(), source), choices),
                str(entry["credit"]),
            )
            for number, entry in enumerate(document["exercises"], start=1)
        )
        return ExerciseSet(str(document["title"]), int(document["seed"]), choices, exercises)


def _key(entry: Document, choices: dict[str, str]) -> Key:
    def offered(names: list[str]) -> tuple[str, ...]:
        if not names or not set(names) <= choices.keys():
            raise ValueError(f"the key's groups {names} are not among the choices")
        return tuple(names)

    molecule(entry["smiles"])
    bands = tuple(BandKey(round(b["position"]), str(b["vibration"]), offered(b["groups"])) for b in entry["bands"])
    return Key(str(entry["name"]), entry["smiles"], offered(entry["groups"]), bands)
