"""Predicted curves: alone, or laid over a measured spectrum."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from expertir.identification.prediction import Prediction, predicted_spectrum
from expertir.identification.results import Identification
from expertir.reports.plots.figures import COLOURS, literal
from expertir.reports.plots.peaks import draw_peaks, titled_figure
from expertir.spectra.spectrum import Spectrum

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_CURVES_DRAWN = 2


def prediction_figure(result: Prediction) -> "Figure":
    """Return a figure of what `draw_prediction` draws. Its title says that the curve is predicted."""
    figure = titled_figure(result.table)
    draw_prediction(figure.axes[0], result)
    return figure


def identification_figure(result: Identification) -> "Figure":
    """Return a titled figure of what `draw_identification` draws."""
    figure = titled_figure(result.assessment.interpretation.table)
    draw_identification(figure.axes[0], result)
    return figure


def draw_prediction(axes: "Axes", result: Prediction) -> None:
    """Draw the predicted curve with its bands labelled."""
    draw_peaks(axes, result.table, {band.peak: band.candidates[0].name for band in result.bands if band.candidates})
    axes.set_ylabel("predicted absorbance")


def draw_identification(axes: "Axes", result: Identification) -> None:
    """Draw the measured spectrum under the predicted curves of the first two candidates."""
    table = result.assessment.interpretation.table
    draw_peaks(axes, table)
    first = result.candidates[:_CURVES_DRAWN]
    draw_predicted(axes, [predicted_spectrum(one.compound, table.sample.state) for one in first])


def draw_predicted(axes: "Axes", predicted: Sequence[Spectrum]) -> None:
    """Add predicted curves, as dashed lines, to axes that `draw_peaks` has drawn in."""
    for spectrum, colour in zip(predicted, COLOURS[2:], strict=False):
        axes.plot(spectrum.wavenumber, 10 * spectrum.y, "--", linewidth=1, color=colour, label=literal(spectrum.title))
    if labelled := dict(zip(*axes.get_legend_handles_labels()[::-1], strict=True)):
        axes.legend(labelled.values(), labelled.keys(), loc="upper center", bbox_to_anchor=(0.5, -0.12), ncols=3)
