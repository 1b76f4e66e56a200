"""A spectrum with its bands labelled."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from expertir.reports.plots.figures import COLOURS, literal, new_figure, spectrum_axes
from expertir.spectra.grid import GRID
from expertir.spectra.matrix import NOT_MEASURED, hidden_regions
from expertir.spectra.peaks import WHOLE_RANGE, Peak, PeakTable

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LABELS_ACROSS = 72
_MOST_LABELS = 40
_UNKNOWN_HEIGHT = 5.0


def peak_figure(table: PeakTable, assignments: Mapping[Peak, str] | None = None) -> "Figure":
    """Return a titled figure of what `draw_peaks` draws."""
    figure = titled_figure(table)
    draw_peaks(figure.axes[0], table, assignments)
    return figure


def titled_figure(table: PeakTable) -> "Figure":
    """Return a figure with one pair of empty axes, under the table's title and state."""
    figure = new_figure(12, 5.5)
    figure.subplots()
    figure.suptitle(literal(f"{table.title or table.label} ({table.sample.state})"), x=0.01, ha="left")
    return figure


def draw_peaks(axes: "Axes", table: PeakTable, assignments: Mapping[Peak, str] | None = None) -> None:
    """Draw the levelled curve, or sticks for a peak table, and label the strongest and the assigned bands."""
    assignments = assignments or {}
    low, high = max(table.measured[0][0], WHOLE_RANGE[0]), min(table.measured[-1][1], WHOLE_RANGE[1])
    low, high = (low, high) if low < high else WHOLE_RANGE
    spectrum_axes(axes, low, high, "absorbance, strongest band = 10")
    heights = {peak: _UNKNOWN_HEIGHT if peak.intensity is None else peak.intensity for peak in table.between(low, high)}
    if table.profile is None:
        axes.vlines([peak.position for peak in heights], 0, list(heights.values()), color=COLOURS[0])
    else:
        axes.plot(GRID, table.profile, linewidth=1)
    for region in hidden_regions(table):
        if region.level > 10 and region.reason != NOT_MEASURED:
            axes.axvspan(region.low, region.high, color="0.9", zorder=0, label=literal(region.reason))
    ranked = sorted(heights, key=lambda peak: (peak not in assignments, -heights[peak]))
    worth = [
        p for p in ranked if p in assignments or (not p.shoulder and heights[p] >= (0.25 if p.position > 1500 else 0.8))
    ]
    labelled = sorted(worth[:_MOST_LABELS], key=lambda peak: peak.position)
    spots = _spread([peak.position for peak in labelled], (high - low) / _LABELS_ACROSS, low, high)
    for peak, spot in zip(labelled, spots, strict=True):
        colour = COLOURS[1] if peak in assignments else "0.25"
        axes.plot([peak.position, peak.position, spot], [heights[peak] + 0.15, 10.3, 11.1], color="0.75", linewidth=0.5)
        text = literal(f"{peak.position:.0f} {assignments.get(peak, '')}".strip())
        axes.text(spot, 11.2, text, rotation=90, ha="center", va="bottom", fontsize=8, color=colour)
    axes.set_ylim(-0.2, 11.2)
    axes.set_yticks(range(0, 11, 2))
    if shaded := dict(zip(*axes.get_legend_handles_labels()[::-1], strict=True)):
        axes.legend(shaded.values(), shaded.keys(), loc="center left", frameon=False)


def _spread(positions: list[float], gap: float, low: float, high: float) -> list[float]:
    """Return places for labels, as near to the rising `positions` as they can be while `gap` cm⁻¹ apart."""
    from scipy.optimize import isotonic_regression

    if not positions:
        return []
    steps = gap * np.arange(len(positions))
    return list(np.clip(isotonic_regression(positions - steps).x, low + gap, high - gap - steps[-1]) + steps)
