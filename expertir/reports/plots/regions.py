"""Draws the regions that drove the network's answer on the curve that it read."""

from typing import TYPE_CHECKING

import numpy as np

from expertir.assessment.curve_reasons import regions_behind
from expertir.assessment.results import Assessment
from expertir.classifiers.network.inputs import AXIS, Source, on_axis
from expertir.errors import UsageError
from expertir.reports.plots.figures import COLOURS, literal, new_figure, spectrum_axes

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def regions_figure(assessment: Assessment, name: str) -> "Figure":
    """Draw the curve that the network read, and shade the regions that moved its log-odds for one group."""
    vote = assessment.groups[name].votes.network
    if vote is None:
        raise UsageError(f"the network has no vote on {name}, so there are no regions to draw")
    curve, source = on_axis(assessment.measurement)
    figure = new_figure(11, 4)
    axes = figure.subplots()
    spectrum_axes(axes, AXIS[0], AXIS[-1], "levelled absorbance" if source == Source.CURVE else "drawn from the peaks")
    axes.plot(AXIS, curve / (np.nan_to_num(curve).max() or 1), color="0.15", linewidth=0.9)
    regions = regions_behind(assessment, name)
    for number, region in enumerate(regions):
        colour, hatch = (COLOURS[0], None) if region.effect > 0 else (COLOURS[1], "//")
        strength = 0.12 + 0.3 * abs(region.effect / regions[0].effect)
        axes.axvspan(region.low, region.high, color=colour, alpha=strength, hatch=hatch, linewidth=0)
        axes.text(
            (region.low + region.high) / 2, 1.26 - 0.05 * number, f"{region.effect:+.1f}", ha="center", fontsize=9
        )
    axes.set_ylim(0, 1.33)
    title = f"{assessment.measurement.title}: the network gives {name} {min(max(vote, 0.01), 0.99):.2f}"
    axes.set_title(f"{literal(title)}; shaded is what each region adds to its log-odds", loc="left", fontsize=11)
    return figure
