"""The exercise set that a teach command works on."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.concise.rulebase import RuleBase
from expertir.formats.collections.starter import starter_spectra
from expertir.teaching.draw import make_set
from expertir.teaching.exercises import ExerciseSet
from expertir.teaching.set_files import load_set

SetFile = Annotated[Path | None, typer.Argument(metavar="SET", help="An exercise set. [default: a starter set]")]


def open_set(path: Path | None, rules: RuleBase) -> ExerciseSet:
    return load_set(path) if path else make_set(starter_spectra(), rules, title="Starter exercises")
