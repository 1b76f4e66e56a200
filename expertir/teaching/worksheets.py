"""Printable worksheets, and their key as a separate page."""

from dataclasses import replace
from typing import TYPE_CHECKING

from expertir.concise.rulebase import RuleBase
from expertir.reports.html.pages import figure_image, page
from expertir.reports.plots.peaks import peak_figure
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.exercises import Exercise, ExerciseSet
from expertir.teaching.feedback import interpretation_for, walk_through

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def exercise_figure(exercise: Exercise, with_key: bool = False) -> "Figure":
    """The bands to assign are marked with a question mark, or in the key with their vibration."""
    table = replace(as_peak_table(exercise.measurement), title=f"Exercise {exercise.number}")
    labels = {
        peak: band.vibration if with_key else "?"
        for band in exercise.key.bands
        for peak in table.between(band.position - 1, band.position + 1)
    }
    return peak_figure(table, labels)


def worksheet_html(exercises: ExerciseSet) -> str:
    plots = [figure_image(exercise_figure(exercise)) for exercise in exercises.exercises]
    return page("teaching/templates/worksheet.html", exercises=exercises, plots=plots)


def key_html(exercises: ExerciseSet, rules: RuleBase) -> str:
    plots, reasons = [], []
    for exercise in exercises.exercises:
        result = interpretation_for(exercise, rules)
        plots.append(figure_image(exercise_figure(exercise, with_key=True)))
        reasons.append([walk_through(result, name, True, exercises.choices[name]) for name in exercise.key.groups])
    return page("teaching/templates/key.html", exercises=exercises, plots=plots, reasons=reasons)
