"""A mixture with its fit, each component's part, and the residual."""

from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from expertir.mixir.analysis import MixtureAnalysis
from expertir.mixir.fit.confirmation import Fit
from expertir.reports.plots.figures import COLOURS, literal, new_figure, spectrum_axes
from expertir.reports.plots.peaks import draw_peaks, peak_figure
from expertir.spectra.peaks import Peak

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LABELS_APART_CM = 40
_LONGEST_NAME = 36


def mixture_figure(analysis: MixtureAnalysis) -> "Figure":
    """Draw the fit, its components and the residual; or, with no fit, the peaks labelled by component."""
    if analysis.fit is None:
        return peak_figure(analysis.table, _claims(analysis))
    return _fit_figure(analysis, analysis.fit)


def draw_mixture(axes: "Axes", analysis: MixtureAnalysis) -> None:
    """Draw the sample over its components' parts; or, with no fit, the peaks labelled by component."""
    fit = analysis.fit
    if fit is None:
        draw_peaks(axes, analysis.table, _claims(analysis))
        return
    used = fit.wavenumber[np.isfinite(fit.sample)]
    spectrum_axes(axes, used[0], used[-1], "absorbance, strongest band = 10")
    axes.plot(fit.wavenumber, 10 * fit.sample, color="0.15", linewidth=1, label="sample", zorder=3)
    _draw_parts(axes, analysis, fit)
    axes.legend(loc="upper center", bbox_to_anchor=(0.45, 1), frameon=False)


def _claims(analysis: MixtureAnalysis) -> dict[Peak, str]:
    best_last = reversed(analysis.present)
    return {peak: _short(c.name) for c in best_last for peak in analysis.scores.peaks_of(np.array([c.mixir.number]))}


def _draw_parts(axes: "Axes", analysis: MixtureAnalysis, fit: Fit) -> None:
    for component, colour in zip(analysis.present, cycle(COLOURS)):
        part = 10 * fit.parts[component.mixir.number]
        label = literal(f"{_short(component.name)}: {component.share:.0%} of the signal")
        axes.plot(fit.wavenumber, part, color=colour, linewidth=1, label=label.lstrip("_"))
        axes.fill_between(fit.wavenumber, part, color=colour, alpha=0.15, linewidth=0)


def _fit_figure(analysis: MixtureAnalysis, fit: Fit) -> "Figure":
    figure = new_figure(12, 8)
    whole, parts, residual = figure.subplots(3, sharex=True, height_ratios=(3, 3, 2))
    x, used = fit.wavenumber, fit.wavenumber[np.isfinite(fit.sample)]
    for axes, label in ((whole, "sample and fit"), (parts, "components"), (residual, "residual")):
        spectrum_axes(axes, used[0], used[-1], label)
        axes.label_outer()
    whole.plot(x, 10 * fit.sample, color="0.15", linewidth=1, label="sample, strongest band = 10")
    whole.plot(x, 10 * fit.fitted, color=COLOURS[1], linewidth=1, linestyle="--", label="fit")
    _draw_parts(parts, analysis, fit)
    parts.set_ylim(whole.get_ylim())
    residual.axhline(0, color="0.8", linewidth=0.6)
    residual.plot(x, 10 * fit.residual, color="0.3", linewidth=1, label=f"{fit.unexplained_share:.0%} unexplained")
    reach = max(2.0, 10 * float(np.nanmax(np.abs(fit.residual))))
    residual.set_ylim(min(-1.0, 11 * float(np.nanmin(fit.residual))), 1.5 * reach)
    _label(residual, analysis.unexplained)
    for axes in (whole, parts, residual):
        if axes.get_legend_handles_labels()[0]:
            axes.legend(loc="upper center", bbox_to_anchor=(0.45, 1), frameon=False)
    table = analysis.table
    figure.suptitle(literal(f"{table.title or table.label} ({table.sample.state})"), x=0.01, ha="left")
    return figure


def _label(axes: "Axes", peaks: tuple[Peak, ...]) -> None:
    taken: list[float] = []
    for peak in sorted(peaks, key=lambda peak: -(peak.intensity or 0)):
        if all(abs(peak.position - other) > _LABELS_APART_CM for other in taken):
            taken.append(peak.position)
            place = (peak.position, peak.intensity or 0)
            text = axes.annotate(f"{peak.position:.0f}", place, (0, 4), textcoords="offset points", ha="center")
            text.set(rotation=90, fontsize=8, color=COLOURS[1])


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
