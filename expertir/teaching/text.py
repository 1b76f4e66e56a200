"""Exercises and marks as lines for a terminal."""

import numpy as np

from expertir.reports.text.lines import Line, table_lines, wrapped
from expertir.reports.text.trace import comment_lines
from expertir.spectra.grid import GRID
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.curves import shown_absorbance
from expertir.teaching.exercises import OPTION_LETTERS, Exercise, ExerciseSet
from expertir.teaching.feedback import Feedback
from expertir.teaching.gradebook import Grade, Mistake
from expertir.teaching.marks import Marks

_BLOCKS = " ▀█"
_ROWS, _COLUMNS = 10, 90
_CHOICES_ACROSS = 5
_WEAKEST_LISTED = 0.2
_MISTAKES_SHOWN = 10


def spectrum_lines(exercise: Exercise, heading: str) -> list[Line]:
    """Return the heading, what is given, a sketch of the curve and its peaks."""
    table = as_peak_table(exercise.measurement)
    peaks = [peak for peak in reversed(table.peaks) if peak.intensity is None or peak.intensity >= _WEAKEST_LISTED]
    listed = ", ".join(str(peak).replace(" ", "\xa0") for peak in peaks)
    return [
        Line(),
        Line(f"{heading} ({exercise.given})", "bold"),
        *_sketch(exercise),
        *(Line(line.text.replace("\xa0", " ")) for line in wrapped(listed, "  Peaks: ")),
    ]


def exercise_lines(exercise: Exercise, exercises: ExerciseSet) -> list[Line]:
    """Return the spectrum, the numbered groups, and any structures to choose from."""
    numbered = [f"{number:>2} {label}" for number, label in enumerate(exercises.choices.values(), start=1)]
    numbered += [""] * (-len(numbered) % _CHOICES_ACROSS)
    rows = [numbered[at : at + _CHOICES_ACROSS] for at in range(0, len(numbered), _CHOICES_ACROSS)]
    return [
        *spectrum_lines(exercise, f"Exercise {exercise.number} of {len(exercises.exercises)}"),
        *table_lines([""] * _CHOICES_ACROSS, rows),
        *(Line(f"   {letter} {o.smiles}") for letter, o in zip(OPTION_LETTERS, exercise.options, strict=False)),
    ]


def marks_lines(marks: Marks, exercises: ExerciseSet, feedback: list[Feedback]) -> list[Line]:
    key, labels = marks.exercise.key, exercises.choices
    lines = [Line(), Line(f"It is {key.name}, {key.smiles}: {marks.points} of {marks.out_of} points", "bold")]
    lines.append(Line(f"  {marks.breakdown}"))
    for band in key.bands:
        given = marks.attempt.bands.get(band.position)
        verdict = "right" if band in marks.bands_right else f"not {labels[given]}" if given else "not answered"
        lines.append(Line(f"  {band.position:.0f}: {labels[band.groups[0]]}, {band.vibration} ({verdict})"))
    for one in feedback:
        lines += [Line(), Line(f"  {one.headline}", "bold")]
        for step in one.steps[: 1 if one.name in marks.right else None]:
            lines += comment_lines(step.line.reason) + wrapped(step.finding, "      ")
        lines += wrapped(one.remark, "  ", style="yellow")
    return lines


def gradebook_lines(grades: list[Grade], mistakes: list[Mistake]) -> list[Line]:
    """Return a table of the students, and tables of the commonest mistakes."""
    rows = [
        (
            g.student,
            f"{g.points}/{g.out_of}",
            f"{g.percent:.0f}",
            f"{len(g.attempted)}/{len(g.marks)}",
            "; ".join(g.notes),
        )
        for g in grades
    ]
    lines = table_lines(("student", "points", "%", "attempted", ""), rows, right=(1, 2, 3))
    for kind in ("group missed", "group marked in error", "structure", "band"):
        if made := [one for one in mistakes if one.kind == kind]:
            cells = [(one.item, f"{one.wrong}/{one.out_of}", one.commonest) for one in made[:_MISTAKES_SHOWN]]
            instead = "most often instead" if any(one.commonest for one in made) else ""
            lines += [Line(), *table_lines((kind, "wrong", instead), cells, right=(1,))]
            if len(made) > _MISTAKES_SHOWN:
                lines.append(Line(f"  and {len(made) - _MISTAKES_SHOWN} more; --mistakes FILE writes them all"))
    return lines


def _sketch(exercise: Exercise) -> list[Line]:
    """Return the transmittance in block characters, wavenumber falling: bands hang from the top."""
    absorbed = 1 - 10 ** -np.nan_to_num(shown_absorbance(exercise)[:0:-1])
    halves = absorbed.reshape(_COLUMNS, -1).max(axis=1) * _ROWS * 2
    rows = ("".join(_BLOCKS[int(np.clip(round(h) - 2 * row, 0, 2))] for h in halves) for row in range(_ROWS))
    axis = "".join(f"{f'|{x:.0f}':<10}" for x in GRID[:0:-1].reshape(_COLUMNS, -1)[::10, 0])
    top = Line(f"  {'_' * _COLUMNS} 100 %T")
    return [top, *(Line(f"  {row}".rstrip(), "blue") for row in rows), Line(f"  {axis}cm⁻¹")]
