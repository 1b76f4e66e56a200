"""expertir teach practise, and teach predict"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.dialogue import read_reply
from expertir.cli.shared.overrides import ANSWERS
from expertir.cli.shared.terminal import say, say_lines
from expertir.cli.teach.sets import SetFile, open_set
from expertir.concise.loader import load_rules
from expertir.errors import UsageError, did_you_mean
from expertir.files.atomic import refuse_existing, write_file
from expertir.reports.text.lines import wrapped
from expertir.reports.text.trace import comment_lines, heading
from expertir.teaching.exercises import Exercise, ExerciseSet
from expertir.teaching.feedback import feedback, hints, interpretation_for, predictions
from expertir.teaching.marks import Attempt, Marks, results_csv
from expertir.teaching.text import exercise_lines, marks_lines

Number = Annotated[int, typer.Option("--exercise", min=1, metavar="N", help="The exercise to start at.")]


def practise(
    path: SetFile = None,
    number: Number = 1,
    student: Annotated[str, typer.Option(metavar="NAME", help="Your name, for the results.")] = "",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the results as CSV.")
    ] = None,
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Mark the groups and assign the bands of each spectrum; type hint for a hint, and done to stop.

    Example: expertir teach practise week3.json --student "Your Name" -o results.csv
    """
    if output:
        refuse_existing(output, force)
    base = load_rules(rules or ())
    exercises = open_set(path, base)
    marked: list[Marks] = []
    for exercise in _from(exercises, number):
        say_lines(exercise_lines(exercise, exercises))
        attempt = _Questions(exercise, exercises).ask()
        if attempt is None:
            break
        marked.append(Marks(exercise, attempt))
        if output:  # after each exercise, so that a closed window loses nothing
            write_file(output, results_csv(exercises, student, marked), overwrite=force or len(marked) > 1)
        say_lines(marks_lines(marked[-1], feedback(marked[-1], base)))
    say(
        f"\n{sum(m.points for m in marked)} of {sum(m.out_of for m in marked)} points in all",
        "bold",
    )
    if output and marked:
        say(f"The results are in {output}")


def predict(
    path: SetFile = None,
    number: Number = 1,
    group: Annotated[
        str | None, typer.Option("--group", metavar="GROUP", help="[default: one that is present]")
    ] = None,
    rules: opt.Rules = None,
) -> None:
    """Step through a rule's trace, and say how each query will be answered before you see it.

    Example: expertir teach predict --exercise 2 --group ALCOHOL
    """
    base = load_rules(rules or ())
    exercises = open_set(path, base)
    exercise = next(_from(exercises, number))
    conclusion = interpretation_for(exercise, base).groups[base.find(group or exercise.key.groups[-1]).name]
    say_lines(exercise_lines(exercise, exercises, choices=False))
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
    say(f"\nYou predicted {right} of {asked}.")
    say_lines([heading(conclusion)])


def _from(exercises: ExerciseSet, number: int) -> Iterator[Exercise]:
    if number > len(exercises.exercises):
        raise UsageError(f"there is no exercise {number}: the set has {len(exercises.exercises)}")
    return iter(exercises.exercises[number - 1 :])


class _Questions:
    def __init__(self, exercise: Exercise, exercises: ExerciseSet) -> None:
        self._bands = exercise.key.bands
        self._choices = list(exercises.choices)
        self._hints = hints(exercise, exercises)
        self._given = 0

    def ask(self) -> Attempt | None:
        """None when the student stops."""
        groups = self._names("Which groups? (numbers or names; hint; done) > ", len(self._choices))
        if groups is None:
            return None
        bands: dict[float, str] = {}
        for band in self._bands:
            names = self._names(f"Which group gives the band at {band.position:.0f}? > ", 1)
            if names is None:
                return None
            bands |= {band.position: names[0]} if names else {}
        return Attempt(frozenset(groups), bands, self._given)

    def _names(self, prompt: str, most: int) -> list[str] | None:
        known = {key: name for n, name in enumerate(self._choices, start=1) for key in (str(n), name.upper())}
        while (reply := read_reply(prompt)) is not None and reply.lower() != "done":
            words = list(dict.fromkeys(re.findall(r"[^\s,;]+", reply.upper())))
            if words == ["HINT"]:
                say(f"  {self._hints[self._given]}" if self._given < len(self._hints) else "  There are no more hints.")
                self._given = min(self._given + 1, len(self._hints))
            elif unknown := [word for word in words if word not in known]:
                say(f"  {unknown[0]} is not among the choices{did_you_mean(unknown[0], self._choices)}")
            elif len(words) > most:
                say("  Give one group.")
            else:
                return [known[word] for word in words]
        return None
