"""An exercise set as one JSON file. Version 2 added the structures to choose from, and the draw.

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
from expertir.teaching.exercises import OPTION_LETTERS, BandKey, Difficulty, Exercise, ExerciseSet, Key, StructureOption
from expertir.teaching.syllabus import group_label

KIND, VERSION = "exercise-set", 2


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
            "options": [asdict(option) for option in exercise.options],
            "measurement": measurement_document(exercise.measurement),
        }
        for exercise in exercises.exercises
    ]
    fields = {
        "title": exercises.title,
        "seed": exercises.seed,
        "draw": exercises.draw,
        "choices": dict(exercises.choices),
        "exercises": entries,
    }
    return json.dumps(header(KIND, VERSION) | fields, separators=(",", ":")) + "\n"


def parse_set(text: str, source: str) -> ExerciseSet:
    document = check_header(parse_json(text, source), KIND, VERSION, source)
    with reading_fields(source):
        if not 1 <= len(document["exercises"]) <= limits.EXERCISES:
            raise InputError(f"{source}: a set holds from 1 to {limits.EXERCISES} exercises")
        choices = {str(name): group_label(name, str(title)) for name, title in document["choices"].items()}
        exercises = tuple(
            _exercise(number, entry, choices, source) for number, entry in enumerate(document["exercises"], start=1)
        )
        draw = document.get("draw")
        if draw is not None and (type(draw) is not int or not 1 <= draw <= len(exercises)):
            raise ValueError(f"the draw must be from 1 to {len(exercises)}")
        return ExerciseSet(str(document["title"]), int(document["seed"]), choices, exercises, draw)


def _exercise(number: int, entry: Document, choices: dict[str, str], source: str) -> Exercise:
    key = _key(parse_json(base64.b64decode(entry["key"]).decode(), source), choices)
    options = tuple(
        StructureOption(_structure(option["smiles"]), _offered(option["groups"], choices, least=0))
        for option in entry.get("options", ())
    )
    if options and (len(options) > len(OPTION_LETTERS) or [o.smiles for o in options].count(key.smiles) != 1):
        raise ValueError(f"exercise {number} needs up to {len(OPTION_LETTERS)} structures, one of them the true one")
    measurement = measurement_from(entry["measurement"])
    return Exercise(number, Difficulty(entry["difficulty"]), measurement, key, str(entry["credit"]), options)


def _key(entry: Document, choices: dict[str, str]) -> Key:
    bands = (BandKey(round(b["position"]), str(b["vibration"]), _offered(b["groups"], choices)) for b in entry["bands"])
    return Key(str(entry["name"]), _structure(entry["smiles"]), _offered(entry["groups"], choices), tuple(bands))


def _offered(names: list[str], choices: dict[str, str], least: int = 1) -> tuple[str, ...]:
    if len(names) < least or not set(names) <= choices.keys():
        raise ValueError(f"the key's groups {names} are not among the choices")
    return tuple(names)


def _structure(smiles: str) -> str:
    molecule(smiles)
    return smiles
