"""expertir teach grade"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.batch import list_files
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import complain, say, say_lines
from expertir.errors import InputError, UsageError, counted
from expertir.files.atomic import refuse_existing, write_file
from expertir.teaching.gradebook import class_mistakes, grade_files, gradebook_csv, mistakes_csv, read_roster
from expertir.teaching.set_files import load_set
from expertir.teaching.text import gradebook_lines


def grade(
    path: Annotated[Path, typer.Argument(metavar="SET", help="The set that the students' page was written from.")],
    handed_in: Annotated[list[Path], typer.Argument(metavar="PATH", help="Results files, or folders of them.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The gradebook, as CSV.")
    ] = None,
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The class, one name a line: absent students get zero.")
    ] = None,
    mistakes: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write all the class's mistakes as CSV.")
    ] = None,
    force: opt.Force = False,
) -> None:
    """Mark the files that students handed in, and show which groups and bands the class got wrong.

    Example: expertir teach grade exam.json handed-in/ -o gradebook.csv
    """
    outputs = [target for target in (output, mistakes) if target]
    own = [file.resolve() for file in (path, roster, *outputs) if file]
    if len(set(own)) < len(own):
        raise UsageError("the set, the roster, the gradebook and the list of mistakes need different names")
    for target in outputs:
        refuse_existing(target, force)
    exercises = load_set(path)
    refused: list[str] = []
    files = {file.resolve(): file for file in list_files(handed_in) if file.resolve() not in own}
    grades = grade_files(exercises, files.values(), refused.append, read_roster(roster) if roster else ())
    for error in refused:
        complain(error)
    if not any(one.hand_in for one in grades):
        raise InputError(f"no results file of '{exercises.title}' was found, so nothing was written")
    made = class_mistakes(exercises, grades)
    if output:
        write_file(output, gradebook_csv(exercises, grades), overwrite=force)
    if mistakes:
        write_file(mistakes, mistakes_csv(made), overwrite=force)
    say_lines(gradebook_lines(grades, made))
    if output:
        say(f"\nWrote the marks of {counted(len(grades), 'student')} to {output}")
    if refused:
        complain(f"{counted(len(refused), 'file')} could not be marked; see above")
        raise typer.Exit(1)
