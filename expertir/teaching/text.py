"""Exercises and marks as lines for a terminal."""

import numpy as np

from expertir.reports.text.lines import Line, table_lines, wrapped
from expertir.reports.text.trace import comment_lines
from expertir.spectra.band_shapes import profile_of
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.exercises import Exercise, ExerciseSet
from expertir.teaching.feedback import Feedback
from expertir.teaching.marks import Marks

_BLOCKS = " ▁▂▃▄▅▆▇█"
_ROWS, _COLUMNS = 8, 90
_WEAKEST_LISTED = 0.2


def exercise_lines(exercise: Exercise, exercises: ExerciseSet, choices: bool = True) -> list[Line]:
    table = as_peak_table(exercise.measurement)
    peaks = [peak for peak in reversed(table.peaks) if peak.intensity is None or peak.intensity >= _WEAKEST_LISTED]
    lines = [Line(), Line(f"Exercise {exercise.number} of {len(exercises.exercises)} ({exercise.given})", "bold")]
    lines += _sketch(table)
    listed = ", ".join(str(peak).replace(" ", "\xa0") for peak in peaks)
    lines += [Line(line.text.replace("\xa0", " ")) for line in wrapped(listed, "  Peaks: ")]
    if choices:
        numbered = [f"{number:>2} {name}" for number, name in enumerate(exercises.choices, start=1)] + [""] * 4
        lines += table_lines([""] * 5, zip(*[iter(numbered)] * 5, strict=False))
    return lines


def marks_lines(marks: Marks, feedback: list[Feedback]) -> list[Line]:
    key = marks.exercise.key
    lines = [Line(), Line(f"It is {key.name}, {key.smiles}: {marks.points} of {marks.out_of} points", "bold")]
    for band in key.bands:
        given = marks.attempt.bands.get(band.position)
        verdict = "right" if band in marks.bands_right else f"not {given}" if given else "not answered"
        lines.append(Line(f"  {band.position:.0f}: {band.vibration}, of {band.groups[0]} ({verdict})"))
    for one in feedback:
        lines += [Line(), Line(f"  {one.headline}", "bold")]
        for step in one.steps[: 1 if one.name in marks.right else None]:
            lines += comment_lines(step.comment) + wrapped(f"{step.question}? {step.answer}", "      ")
        lines += wrapped(one.remark, "  ", style="yellow")
    return lines


def _sketch(table: PeakTable) -> list[Line]:
    """The curve in block characters, wavenumber falling."""
    profile = profile_of(table)
    if profile is None:
        return []
    eighths = np.nan_to_num(profile[:0:-1]).reshape(_COLUMNS, -1).max(axis=1) / 10 * _ROWS * 8
    rows = (
        "".join(_BLOCKS[int(np.clip(round(e) - 8 * row, 0, 8))] for e in eighths) for row in range(_ROWS - 1, -1, -1)
    )
    axis = "".join(f"{f'|{x:.0f}':<10}" for x in GRID[:0:-1].reshape(_COLUMNS, -1)[::10, 0])
    return [*(Line(f"  {row}".rstrip(), "blue") for row in rows), Line(f"  {axis}cm⁻¹")]
