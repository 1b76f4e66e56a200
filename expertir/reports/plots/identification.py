"""Predicted curves: alone, or laid over a measured spectrum."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from expertir.identification.prediction import Prediction, predicted_spectrum
from expertir.identification.results import Identification
from expertir.reports.plots.figures import COLOURS, literal
from expertir.reports.plots.peaks import peak_figure
from expertir.spectra.spectrum import Spectrum

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CURVES_DRAWN = 2


def prediction_figure(result: Prediction) -> "Figure":
    """Return the predicted curve with its bands labelled. Its title says that it is predicted."""
    return peak_figure(result.table, {band.peak: band.candidates[0].name for band in result.bands if band.candidates})


def identification_figure(result: Identification) -> "Figure":
    """Return the measured spectrum under the predicted curves of the first two candidates."""
    table = result.assessment.interpretation.table
    curves = [predicted_spectrum(one.compound, table.sample.state) for one in result.candidates[:_CURVES_DRAWN]]
    return overlay_predicted(peak_figure(table), curves)


def overlay_predicted(figure: "Figure", predicted: Sequence[Spectrum]) -> "Figure":
    """Return a figure from `peak_figure`, with predicted curves drawn into it as dashed lines."""
    axes = figure.axes[0]
    for spectrum, colour in zip(predicted, COLOURS[2:], strict=False):
        axes.plot(spectrum.wavenumber, 10 * spectrum.y, "--", linewidth=1, color=colour, label=literal(spectrum.title))
    if labelled := dict(zip(*axes.get_legend_handles_labels()[::-1], strict=True)):
        axes.legend(labelled.values(), labelled.keys(), loc="upper center", bbox_to_anchor=(0.5, -0.12), ncols=3)
    return figure
