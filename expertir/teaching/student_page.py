"""One HTML file on which students answer a set, with no server and no installation.

An examination page gets only what `_question` gives. The key, the hints, the feedback and the script that uses them
are added for practice, so there is nothing to hide.
"""

import base64
import hashlib
import json
from pathlib import Path

import numpy as np

from expertir import limits
from expertir.concise.rulebase import RuleBase
from expertir.files.documents import Document, header
from expertir.reports.html.pages import page, structure_image
from expertir.spectra.grid import GRID, STEP_CM
from expertir.teaching import hand_ins
from expertir.teaching.curves import shown_absorbance
from expertir.teaching.exercises import OPTION_LETTERS, Exercise, ExerciseSet
from expertir.teaching.feedback import HEADLINES, hints, interpretation_for, walk_through
from expertir.teaching.marks import STRUCTURE_POINTS

_TEMPLATES = Path(__file__).with_name("templates")


def student_page(exercises: ExerciseSet, rules: RuleBase, *, exam: bool = False, absorbance: bool = False) -> str:
    """Return the page. Spectra open in transmittance, unless `absorbance` is set."""
    data: Document = {
        "header": header(hand_ins.KIND, hand_ins.VERSION),
        "set": exercises.fingerprint,
        "title": exercises.title,
        "exam": exam,
        "draw": exercises.draw,
        "absorbance": absorbance,
        "grid": {"first": GRID[0], "step": STEP_CM},
        "letters": OPTION_LETTERS,
        "choices": list(exercises.choices.items()),
        "exercises": [_question(exercise) for exercise in exercises.exercises],
    }
    scripts = ["elements.js", "spectrum.js", "student.js"]
    if not exam:
        answers = [_answers(exercise, exercises, rules) for exercise in exercises.exercises]
        practice = {"answers": answers, "headlines": HEADLINES, "structurePoints": STRUCTURE_POINTS}
        data["practice"] = base64.b64encode(json.dumps(practice).encode()).decode()  # against a glance, no more
        scripts.append("practice.js")
    script = "\n".join([*(_source(name) for name in scripts), "start(null);" if exam else "start(makeTutor());"])
    return page(
        "teaching/templates/student.html",
        exercises=exercises,
        exam=exam,
        data=data,
        credits=_credits(exercises),
        longest_name=limits.STUDENT_NAME_CHARACTERS,
        structure_points=STRUCTURE_POINTS,
        style=_source("student.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _source(name: str) -> str:
    return (_TEMPLATES / name).read_text(encoding="utf-8")


def _question(exercise: Exercise) -> Document:
    """Return what a student needs to answer. The curve is in thousandths of absorbance."""
    return {
        "number": exercise.number,
        "given": exercise.given,
        "curve": [None if np.isnan(y) else round(1000 * y) for y in shown_absorbance(exercise).tolist()],
        "bands": [round(band.position) for band in exercise.key.bands],
        "options": [structure_image(option.smiles) for option in exercise.options],
    }


def _answers(exercise: Exercise, exercises: ExerciseSet, rules: RuleBase) -> Document:
    key, result = exercise.key, interpretation_for(exercise, rules)
    reasons = {}
    for name in exercises.choices:
        one = walk_through(result, name, name in key.groups, "")
        steps = [
            {"comment": step.line.reason, "finding": step.finding, "positions": step.line.positions}
            for step in one.steps
        ]
        reasons[name] = {"steps": steps, "remark": one.remark}
    return {
        "name": key.name,
        "structure": structure_image(key.smiles),
        "groups": key.groups,
        "bands": [{"position": b.position, "vibration": b.vibration, "groups": b.groups} for b in key.bands],
        "option": exercise.right_option if exercise.options else None,
        "optionGroups": [option.groups for option in exercise.options],
        "hints": hints(exercise, exercises),
        "reasons": reasons,
    }


def _credits(exercises: ExerciseSet) -> list[str]:
    """Return the credits of the whole set, tied to no exercise, less any part that names one of its compounds."""
    names = [text.casefold() for e in exercises.exercises for text in (e.key.name, *e.key.name.split(", ")) if text]
    credits = {
        "; ".join(part for part in exercise.credit.split("; ") if not any(name in part.casefold() for name in names))
        for exercise in exercises.exercises
    }
    return sorted(credits - {""})
