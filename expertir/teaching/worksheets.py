"""Printable worksheets, and their key as a separate page."""

from typing import TYPE_CHECKING

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.reports.html.pages import figure_image, page
from expertir.reports.plots.figures import COLOURS, new_figure, spectrum_axes
from expertir.spectra.grid import GRID, filled
from expertir.teaching.curves import shown_absorbance
from expertir.teaching.exercises import OPTION_LETTERS, Exercise, ExerciseSet
from expertir.teaching.feedback import interpretation_for, walk_through

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LABEL_GAP_CM = 150


def exercise_figure(exercise: Exercise, absorbance: bool = False) -> "Figure":
    """Return the spectrum in transmittance or absorbance, with the wavenumber of each band to assign."""
    curve = shown_absorbance(exercise)
    y = curve if absorbance else 100 * 10**-curve
    top = float(np.nanmax(y, initial=0.1)) if absorbance else 100.0
    figure = new_figure(11, 4.4)
    axes = figure.subplots()
    spectrum_axes(axes, GRID[0], GRID[-1], "absorbance" if absorbance else "transmittance / %")
    axes.plot(GRID, y, linewidth=1)
    axes.grid(color="0.9", linewidth=0.5)
    level = 1.06 * top if absorbance else -0.06 * top
    spot = GRID[-1] + _LABEL_GAP_CM / 2
    for band in exercise.key.bands:
        spot = min(band.position, spot - _LABEL_GAP_CM)
        tip = np.interp(band.position, GRID, filled(y))
        line = ([band.position, band.position, spot], [tip, top if absorbance else 0, level])
        axes.plot(*line, color=COLOURS[1], linewidth=0.7, linestyle=":")
        axes.text(
            spot, level, f"{band.position:.0f}", ha="center", va="bottom" if absorbance else "top", color=COLOURS[1]
        )
    axes.set_ylim(*((0, 1.14 * top) if absorbance else (-13, 103)))
    return figure


def worksheet_html(exercises: ExerciseSet, absorbance: bool = False) -> str:
    plots = [figure_image(exercise_figure(exercise, absorbance)) for exercise in exercises.exercises]
    return page("teaching/templates/worksheet.html", exercises=exercises, plots=plots, letters=OPTION_LETTERS)


def key_html(exercises: ExerciseSet, rules: RuleBase, absorbance: bool = False) -> str:
    plots, reasons = [], []
    for exercise in exercises.exercises:
        result = interpretation_for(exercise, rules)
        plots.append(figure_image(exercise_figure(exercise, absorbance)))
        reasons.append([walk_through(result, name, True, exercises.choices[name]) for name in exercise.key.groups])
    return page(
        "teaching/templates/key.html", exercises=exercises, plots=plots, reasons=reasons, letters=OPTION_LETTERS
    )
