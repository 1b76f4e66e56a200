"""expertir teach practise, and teach predict"""

import getpass
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.dialogue import read_reply
from expertir.cli.shared.overrides import ANSWERS
from expertir.cli.shared.terminal import say, say_lines
from expertir.cli.teach.sets import SetFile, open_set
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.reports.text.lines import wrapped
from expertir.reports.text.trace import comment_lines, heading
from expertir.teaching.exercises import OPTION_LETTERS, Exercise, ExerciseSet
from expertir.teaching.feedback import feedback, hints, interpretation_for, predictions
from expertir.teaching.hand_ins import hand_in_text, student_name
from expertir.teaching.marks import Attempt, Marks, results_csv
from expertir.teaching.sources import worked_example
from expertir.teaching.syllabus import find_group, parse_groups, syllabus
from expertir.teaching.text import exercise_lines, marks_lines, spectrum_lines

Reply = TypeVar("Reply")


def practise(
    path: SetFile = None,
    number: Annotated[int, typer.Option("--exercise", min=1, metavar="N", help="The exercise to start at.")] = 1,
    student: Annotated[
        str | None, typer.Option(metavar="NAME", help="Your name, for the results. [default: your login name]")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the marks as CSV, or a .json file to hand in."),
    ] = None,
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Mark the groups and assign the bands of each spectrum; type hint for a hint, and done to stop.

    Example: expertir teach practise week3.json --student "Your Name" -o results.json
    """
    name = ""
    if output or student is not None:
        name = student_name(_login_name() if student is None else student)
    if output:
        refuse_existing(output, force)
    base = load_rules(rules or ())
    exercises = open_set(path, base)
    first = _numbered(exercises, number)
    marked: list[Marks] = []
    for exercise in exercises.drawn_for(name) if name else exercises.exercises:
        if exercise.number < first.number:
            continue
        if (attempt := _Questions(exercise, exercises).ask()) is None:
            break
        marked.append(Marks(exercise, attempt))
        if output:  # after each exercise, so that a closed window loses nothing
            write_file(output, _results(output, exercises, name, marked), overwrite=force or len(marked) > 1)
        say_lines(marks_lines(marked[-1], exercises, feedback(marked[-1], exercises, base)))
    say(f"\n{sum(m.points for m in marked)} of {sum(m.out_of for m in marked)} points in all", "bold")
    if output and marked:
        say(f"The results of {name} are in {output}")


def predict(
    path: SetFile = None,
    number: Annotated[
        int | None,
        typer.Option("--exercise", min=1, metavar="N", help="Answer this exercise first, and then use its spectrum."),
    ] = None,
    group: Annotated[str | None, typer.Option("--group", metavar="GROUP", help="The rule to step through.")] = None,
    rules: opt.Rules = None,
) -> None:
    """Step through a rule's trace, and say how each query will be answered before you see it.

    The spectrum is a worked example from outside the set, so that no exercise is given away.

    Example: expertir teach predict --group ketone
    """
    base = load_rules(rules or ())
    exercises = open_set(path, base)
    name = find_group(group, base) if group else None
    if number is None:
        name = name or syllabus()["first_prediction"]
        exercise = worked_example(exercises, name, base)
        say_lines(spectrum_lines(exercise, "A worked example, which is not in the set"))
    else:
        exercise = _numbered(exercises, number)
        say("The rule would give this exercise away, so answer it first.")
        if (attempt := _Questions(exercise, exercises).ask()) is None:
            return
        say_lines(marks_lines(Marks(exercise, attempt), exercises, []))
    conclusion = interpretation_for(exercise, base).groups[base.find(name or exercise.key.groups[-1]).name]
    say(f"\nThe rule for {conclusion.name}. Answer y, n or u (cannot tell); done stops.", "bold")
    right = asked = 0
    for step in predictions(conclusion):
        say()
        say_lines(comment_lines(step.comment) + wrapped(f"{step.question}?", "  "))
        while (reply := read_reply("  y, n or u > ")) is not None and reply.lower() not in (*ANSWERS, "done"):
            pass
        if reply is None or reply.lower() == "done":
            break
        correct = ANSWERS[reply.lower()] == step.asked.answer
        right, asked = right + correct, asked + 1
        say_lines(wrapped(f"{'Right' if correct else 'Not so'}. The spectrum says {step.answer}", "  "))
    say(f"\nYou predicted {right} of {asked}. The compound is {exercise.key.name}.")
    say_lines([heading(conclusion)])


def _login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError) as error:
        raise UsageError("the results need a name; give it with --student") from error


def _results(output: Path, exercises: ExerciseSet, student: str, marked: list[Marks]) -> str:
    if output.suffix.lower() == ".json":
        return hand_in_text(exercises, student, {marks.exercise.number: marks.attempt for marks in marked})
    return results_csv(exercises, student, marked)


def _numbered(exercises: ExerciseSet, number: int) -> Exercise:
    if number > len(exercises.exercises):
        raise UsageError(f"there is no exercise {number}: the set has {len(exercises.exercises)}")
    return exercises.exercises[number - 1]


class _Questions:
    def __init__(self, exercise: Exercise, exercises: ExerciseSet) -> None:
        self._exercise, self._exercises = exercise, exercises
        self._hints = hints(exercise, exercises)
        self._given = 0

    def ask(self) -> Attempt | None:
        """Show the exercise and return the student's attempt, or None if they stop."""
        say_lines(exercise_lines(self._exercise, self._exercises))
        groups: list[str] | None = []
        option = None
        if self._exercise.options:
            if (option := self._reply("Which structure? (a letter; hint; done) > ", self._option)) is None:
                return None
        else:
            groups = self._reply("Which groups? (numbers or names; hint; done) > ", self._groups)
        if groups is None:
            return None
        bands: dict[float, str] = {}
        for band in self._exercise.key.bands:
            names = self._reply(f"Which group gives the band at {band.position:.0f}? > ", self._one_group)
            if names is None:
                return None
            if names:
                bands[band.position] = names[0]
        return Attempt(frozenset(groups), bands, self._given, option)

    def _reply(self, prompt: str, parse: Callable[[str], Reply]) -> Reply | None:
        while (reply := read_reply(prompt)) is not None and reply.lower() != "done":
            if reply.lower() == "hint":
                say(f"  {self._hints[self._given]}" if self._given < len(self._hints) else "  There are no more hints.")
                self._given = min(self._given + 1, len(self._hints))
                continue
            try:
                return parse(reply)
            except UsageError as error:
                say(f"  {error}")
        return None

    def _groups(self, reply: str) -> list[str]:
        return parse_groups(reply, self._exercises.choices)

    def _one_group(self, reply: str) -> list[str]:
        if len(names := self._groups(reply)) > 1:
            raise UsageError("Give one group.")
        return names

    def _option(self, reply: str) -> int:
        letters = list(OPTION_LETTERS[: len(self._exercise.options)])
        if reply.upper() not in letters:
            raise UsageError(f"Give one of {', '.join(letters)}.")
        return letters.index(reply.upper())
