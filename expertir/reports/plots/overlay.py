"""Draws several spectra over one another, or stacked."""

import textwrap
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats.units import SPELLED
from expertir.reports.plots.figures import COLOURS, literal, new_figure, spectrum_axes
from expertir.spectra.peaks import Measurement
from expertir.spectra.processing import in_unit
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_DASHES = ("-", "--", ":")
_UNKNOWN_HEIGHT = 0.5


def overlay_figure(measurements: Sequence[Measurement], stack: bool = False) -> "Figure":
    """Draw the spectra in their own unit if they share one, or else as absorbance. Peak tables are sticks.

    In a stack each is scaled to the same height, with the first on top.
    """
    if len(measurements) > limits.PLOTTED_SPECTRA:
        raise InputError(f"more spectra than the limit of {limits.PLOTTED_SPECTRA} in one plot; choose fewer")
    units = {each.y_unit if isinstance(each, Spectrum) else YUnit.ABSORBANCE for each in measurements}
    unit = units.pop() if len(units) == 1 else YUnit.ABSORBANCE
    shown = [in_unit(each, unit) if isinstance(each, Spectrum) else each for each in measurements]
    tallest = max((each.y.max() for each in shown if isinstance(each, Spectrum)), default=1.0)
    lines = [_line(each, tallest) for each in shown]
    figure = new_figure(height=max(5, 1 + 0.9 * len(shown) ** 0.85) if stack else 5 + 0.07 * len(shown))
    axes = figure.subplots()
    low, high = min(np.nanmin(x) for x, _ in lines), max(np.nanmax(x) for x, _ in lines)
    margin = 0 if all(isinstance(each, Spectrum) for each in shown) else 50
    spectrum_axes(axes, low - margin, high + margin, f"{SPELLED[unit]}, scaled and offset" if stack else SPELLED[unit])
    names = _names(shown)
    for number, ((x, y), name) in enumerate(zip(lines, names, strict=True)):
        colour, dashes = COLOURS[number % len(COLOURS)], _DASHES[number // len(COLOURS) % len(_DASHES)]
        if stack:
            floor = -1.1 * number
            y = floor + (y - np.nanmin(y)) / ((np.nanmax(y) - np.nanmin(y)) or 1)
            axes.text(1.01, floor + 0.5, textwrap.fill(name, 26), color=colour, transform=axes.get_yaxis_transform())
        axes.plot(x, y, color=colour, linestyle="-" if stack else dashes, linewidth=0.9)
    if stack:
        axes.set_yticks([])
    elif len(shown) == 1:
        axes.set_title(names[0])
    else:
        figure.legend(axes.lines, names, loc="outside upper center", ncols=3, frameon=False)
    return figure


def draw_curve(axes: "Axes", spectrum: Spectrum) -> None:
    """Draw one spectrum in its own unit, labelled for a legend. Curves that the axes hold already stay in view."""
    low, high = spectrum.wavenumber[[0, -1]]
    if axes.lines:
        axes.set_xlim(max(high, *axes.get_xlim()), min(low, *axes.get_xlim()))
    else:
        spectrum_axes(axes, low, high, SPELLED[spectrum.y_unit])
    axes.plot(*_line(spectrum, 1.0), linewidth=0.9, label=_names([spectrum])[0])


def _line(measurement: Measurement, tallest: float) -> tuple[Floats, Floats]:
    """Return the x and y of the points to join, with NaN at each break in the line."""
    if isinstance(measurement, Spectrum):
        x = measurement.wavenumber
        gaps = np.searchsorted(x, [low for low, _ in measurement.measured[1:]])
        return np.insert(x, gaps, np.nan), np.insert(measurement.y, gaps, np.nan)
    heights = [_UNKNOWN_HEIGHT if peak.intensity is None else peak.intensity / 10 for peak in measurement.peaks]
    positions = [peak.position for peak in measurement.peaks]
    return np.repeat(positions, 3), np.outer(heights, [0, tallest, np.nan]).ravel()


def _names(measurements: Sequence[Measurement]) -> list[str]:
    """Return a label for each: its title, or its file's name if the title does not tell it apart."""
    counts = Counter(each.title for each in measurements)
    names = (each.title if counts[each.title] == 1 and each.title else Path(each.label).name for each in measurements)
    printable = ("".join(letter for letter in name if letter.isprintable()) for name in names)
    return [literal(name if len(name) <= 42 else f"{name[:41]}…") for name in printable]
