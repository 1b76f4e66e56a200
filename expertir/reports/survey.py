"""A survey of materials as a table, a bar chart and CSV."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from expertir.assessment.survey import UNIDENTIFIED, ClassCount, Particle
from expertir.errors import counted
from expertir.files.spreadsheet import to_csv
from expertir.reports.plots.figures import COLOURS, new_figure
from expertir.reports.text.lines import Line, table_lines

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_HEADINGS = ("file", "title", "material", "probability", "kind", "also", "carbonyl index", "perhaps")


def survey_lines(counts: Sequence[ClassCount]) -> list[Line]:
    """Return the count and share of each class, with its kinds and companions."""
    rows = [
        (one.material, one.count, f"{one.share:.1%}", ", ".join(f"{name} {n}" for name, n in one.details.items()))
        for one in counts
    ]
    return [Line(_total(counts), "bold"), *table_lines(("material", "count", "share", "of which"), rows, right=[1, 2])]


def survey_figure(counts: Sequence[ClassCount]) -> "Figure":
    """Return a bar for each class, labelled with its count and share."""
    figure = new_figure(8, 1.3 + 0.3 * len(counts))
    axes = figure.subplots()
    colours = [COLOURS[-1] if one.material == UNIDENTIFIED else COLOURS[0] for one in counts]
    bars = axes.barh([one.material for one in counts], [one.count for one in counts], color=colours)
    axes.bar_label(bars, [f"{one.count} ({one.share:.1%})" for one in counts], padding=3)
    axes.invert_yaxis()
    axes.margins(x=0.18, y=0.02)
    axes.locator_params(axis="x", integer=True)
    axes.set(xlabel="spectra", title=_total(counts))
    axes.spines[["top", "right"]].set_visible(False)
    return figure


def particles_csv(particles: Sequence[Particle]) -> str:
    """Return a line for each sample."""
    rows = (
        (p.file, p.title, p.material, p.probability, p.kind, "; ".join(p.also), p.carbonyl_index, p.perhaps)
        for p in particles
    )
    return to_csv([_HEADINGS, *(["" if cell is None else cell for cell in row] for row in rows)])


def counts_csv(counts: Sequence[ClassCount]) -> str:
    """Return a line for each class."""
    rows = ((one.material, one.count, round(100 * one.share, 1)) for one in counts)
    return to_csv([("material", "count", "per cent"), *rows])


def _total(counts: Sequence[ClassCount]) -> str:
    return f"{counted(sum(one.count for one in counts), 'spectrum', 'spectra')} by class of material"
