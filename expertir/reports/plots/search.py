"""Plots of a search: the unknown over a hit with their difference, and the hit-list scan of a regression."""

import textwrap
from typing import TYPE_CHECKING

import numpy as np

from expertir.library.regression.least_squares import Scan
from expertir.library.search.hits import HitList
from expertir.library.search.settings import Region
from expertir.reports.plots.figures import COLOURS, literal, new_figure, spectrum_axes
from expertir.spectra.band_shapes import drawn
from expertir.spectra.baseline import levelled
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement, Peak
from expertir.spectra.spectrum import Floats, Spectrum

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_UNKNOWN_INTENSITY = 5.0
_SCAN_COLUMNS = 4


def compared_curves(
    unknown: Measurement, reference: Measurement, region: Region | None = None
) -> tuple[Floats, Floats]:
    """Return both curves on GRID without baselines: the unknown of height 1, and the reference of equal area."""
    ours, theirs = _curve(unknown), _curve(reference)
    both = np.isfinite(ours) & np.isfinite(theirs) & (region or Region()).holds(GRID)
    ours, theirs = (curve / (curve[both].max(initial=0) or np.nanmax(curve) or 1.0) for curve in (ours, theirs))
    return ours, theirs * (ours[both].sum() / (theirs[both].sum() or 1.0) or 1.0)


def hit_figure(
    unknown: Measurement, reference: Measurement, hit_list: HitList, rank: int = 1, region: Region | None = None
) -> "Figure":
    """Draw the unknown over `reference`, the hit of this rank, and their difference.

    What `region` leaves out is shaded.
    """
    ours, theirs = compared_curves(unknown, reference, region)
    seen = GRID[np.isfinite(ours) | np.isfinite(theirs)]
    figure = new_figure(height=6.5)
    above, below = figure.subplots(2, sharex=True, height_ratios=(3, 1))
    _draw_pair(above, unknown, reference, f"hit {rank}, HQI {hit_list.hit(rank).hqi}", (ours, theirs))
    spectrum_axes(below, seen[0], seen[-1], "unknown − hit")
    above.set_xlabel("")
    figure.legend(loc="outside upper center", frameon=False)
    below.axhline(0, color="#999999", linewidth=0.6)
    below.plot(GRID, ours - theirs, color=COLOURS[-1], linewidth=0.8)
    reach = max(np.nanmax(np.abs(ours - theirs), initial=0), 0.1)
    below.set_ylim(-1.1 * reach, 1.1 * reach)
    if region:
        for axes in (above, below):
            axes.fill_between(GRID, 0, 1, ~region.holds(GRID), color="#eeeeee", transform=axes.get_xaxis_transform())
    return figure


def draw_first_hit(axes: "Axes", hit_list: HitList) -> None:
    """Draw the unknown over the first hit. The axes stay empty if the hit list holds no curves."""
    if hit_list.curves:
        unknown, reference = hit_list.curves
        _draw_pair(axes, unknown, reference, f"hit 1, HQI {hit_list.hit(1).hqi}", compared_curves(unknown, reference))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), frameon=False)


def _draw_pair(
    axes: "Axes", unknown: Measurement, reference: Measurement, role: str, curves: tuple[Floats, Floats]
) -> None:
    ours, theirs = curves
    seen = GRID[np.isfinite(ours) | np.isfinite(theirs)]
    spectrum_axes(axes, seen[0], seen[-1], "absorbance, levelled and scaled")
    axes.plot(GRID, ours, linewidth=1.0, label=_label("unknown", unknown), zorder=3)
    axes.plot(GRID, theirs, linewidth=1.0, label=_label(role, reference))


def scan_figure(scan: Scan) -> "Figure":
    """Draw each hit's amount against the number of hits in the regression, in panels on one scale."""
    from matplotlib.ticker import MaxNLocator

    count = len(scan.courses)
    columns = min(count, _SCAN_COLUMNS)
    rows = -(-count // columns)
    figure = new_figure(width=max(2.8 * columns, 6), height=1 + 2.1 * rows)
    first = None
    for rank, course in enumerate(scan.courses, start=1):
        axes = figure.add_subplot(rows, columns, rank, sharex=first, sharey=first)
        first = first or axes
        axes.axhline(0, color="#999999", linewidth=0.8)
        axes.plot(range(rank, count + 1), course.amounts, "o-", markersize=3, color=COLOURS[0 if course.steady else -1])
        figures = f"mean {course.mean:.3f}" + ("" if course.rsd is None else f", r.s.d. {course.rsd:.0f}%")
        name = literal(_shortened(course.hit.entry.name, 30))
        axes.set_title(f"{rank}. {name}\n{figures}{', steady' if course.steady else ''}", fontsize=9, loc="left")
        axes.set_xlim(0.5, count + 0.5)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        axes.spines[["top", "right"]].set_visible(False)
    figure.suptitle(literal(f"Hit-list scan of {_shortened(scan.title, 60)}"))
    figure.supxlabel("hits in the regression")
    figure.supylabel("pseudo-concentration")
    return figure


def _curve(measurement: Measurement) -> Floats:
    if isinstance(measurement, Spectrum):
        return levelled(on_grid(measurement))
    stated = ((p, _UNKNOWN_INTENSITY if p.intensity is None else p.intensity) for p in measurement.peaks)
    return drawn(Peak(peak.position, intensity, peak.width, peak.fwhm) for peak, intensity in stated)


def _label(role: str, measurement: Measurement) -> str:
    how = measurement.sample.state if isinstance(measurement, Spectrum) else "drawn from its peaks"
    return literal(f"{role}: {_shortened(measurement.title, 70)}" + (f" ({how})" if how != "unknown" else ""))


def _shortened(text: str, width: int) -> str:
    printable = "".join(letter for letter in text if letter.isprintable())
    return textwrap.wrap(printable, width)[0] + "…" if len(printable.strip()) > width else printable
