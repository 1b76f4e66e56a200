"""The exercise set that a teach command works on."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.concise.rulebase import RuleBase
from expertir.teaching.exercises import ExerciseSet
from expertir.teaching.set_files import load_set
from expertir.teaching.sources import starter_set

SetFile = Annotated[Path | None, typer.Argument(metavar="SET", help="An exercise set. [default: a starter set]")]


def open_set(path: Path | None, rules: RuleBase) -> ExerciseSet:
    return load_set(path) if path else starter_set(rules)
