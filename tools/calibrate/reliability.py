"""How often a group is there, against the probability that it was given."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from expertir.assessment.results import ABSENT_UP_TO, PRESENT_FROM
from expertir.reports.plots.figures import COLOURS, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_EDGES = (0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98)


def binned(probability: np.ndarray, truth: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each bin that is not empty: the mean probability, the share that is true, and the count."""
    bins = np.digitize(probability.ravel(), _EDGES)
    counts = np.bincount(bins)
    said, found = (np.bincount(bins, values.ravel())[counts > 0] for values in (probability, truth))
    counts = counts[counts > 0]
    return said / counts, found / counts, counts


def calibration_error(probability: np.ndarray, truth: np.ndarray) -> float:
    said, found, counts = binned(probability, truth)
    return float(np.average(np.abs(said - found), weights=counts))


def reliability_figure(series: Mapping[str, tuple[np.ndarray, np.ndarray]]) -> "Figure":
    figure = new_figure(6, 5.6)
    axes = figure.subplots()
    for low, high, verdict in ((0, ABSENT_UP_TO, "absent"), (PRESENT_FROM, 1, "present")):
        axes.axvspan(low, high, color="0.94")
        axes.text((low + high) / 2, 0.5, verdict, rotation=90, ha="center", va="center", color="0.4")
    axes.plot([0, 1], [0, 1], color="0.5", linewidth=0.8)
    for (title, answers), colour, marker in zip(series.items(), COLOURS, "os^D", strict=False):
        said, found, counts = binned(*answers)
        errors = 2 * np.sqrt(found * (1 - found) / counts)
        axes.errorbar(said, found, errors, color=colour, marker=marker, markersize=4, linewidth=1, label=title)
    axes.set(
        xlim=(0, 1), ylim=(0, 1), xlabel="probability given", ylabel="share that has the group (± 2 standard errors)"
    )
    axes.set_title("Validation compounds: the 35 scored groups by state", fontsize=11)
    axes.legend(loc="upper left", frameon=False)
    return figure
