"""A correlation chart, drawn from the band tables."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.errors import UsageError
from expertir.reports.plots.figures import COLOURS, literal, new_figure
from expertir.spectra.sample import State
from expertir.verification.band_lookup import Candidate
from expertir.workshop.selection import chosen, family_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_THICKNESS = {"strong": 0.74, "variable": 0.44, "medium": 0.44, "weak": 0.18}
_SHORT = {"stretch": "str.", "symmetric": "sym.", "asymmetric": "asym.", "antisymmetric": "asym."}
_TICKS = (*range(4000, 2000, -400), *range(2000, 399, -200))
_ROW_INCHES = 0.15
_ROW_POINTS = 7.5
_TITLE_CHARACTERS = 36
_LABEL_POINTS = 5.5
_LETTER_CM = 18.0  # about the width of one letter of a label, on the open half of the scale
_SQUEEZED_ABOVE_CM = 2000


@dataclass(frozen=True)
class ChartRow:
    name: str
    title: str
    family: str
    depth: int
    bands: tuple[Candidate, ...]
    """By falling wavenumber."""


def chart_rows(rules: RuleBase, words: Sequence[str], state: State) -> list[ChartRow]:
    """Return a row for each named group and its subgroups, or else for the main groups, if it has a named band."""
    names = chosen(rules, words, subgroups=True)
    rows: list[ChartRow] = []
    for name in names if words else [name for name in names if name in rules.groups and _is_main(name, rules)]:
        functionality = rules.functionalities[name]
        bands = [Candidate.of(b, state) for b in rules.bands.values() if b.group == name and b.range(state)]
        depth = sum(row.name in rules.ancestors(name) for row in rows)
        if bands:
            ordered = tuple(sorted(bands, key=lambda band: band.window, reverse=True))
            rows.append(ChartRow(name, functionality.title, family_of(functionality), depth, ordered))
    if not rows:
        raise UsageError(f"the band tables hold no band of {', '.join(words) or 'any group'} in this state")
    return rows


def chart_figure(rows: Sequence[ChartRow], state: State) -> "Figure":
    """Draw the chart, one row a group. As on a printed spectrum, the scale is halved above 2000 cm⁻¹."""
    figure = new_figure(8.3, 1.4 + _ROW_INCHES * len(rows))
    axes = figure.subplots()
    families = list(dict.fromkeys(row.family for row in rows))
    for y, row in enumerate(rows):
        colour = COLOURS[families.index(row.family) % len(COLOURS)]
        axes.axhspan(y - 0.5, y + 0.5, color="#f2f2f2" if y % 2 else "white", linewidth=0, zorder=0)
        for band in row.bands:
            _bar(axes, y, band.window, band.strength, colour)
        _label_bands(axes, y, row)
    _frame(axes, len(rows))
    _name_rows(axes, rows)
    phase = "condensed phases" if state == State.UNKNOWN else state.value
    figure.suptitle(f"Infrared correlation chart: {phase}", size=11)
    _legend(figure)
    return figure


def _is_main(name: str, rules: RuleBase) -> bool:
    """Return whether the default chart shows a group.

    It shows the top level, and a group just below if that has subgroups, heads a family, or has a parent with no band.
    """
    functionality = rules.functionalities[name]
    parent = rules.functionalities.get(functionality.parent or "")
    if parent is None or (parent.parent is None and all(band.group != parent.name for band in rules.bands.values())):
        return True
    return parent.parent is None and (bool(rules.children(name)) or family_of(parent) != family_of(functionality))


def _along(wavenumber: Any) -> Any:
    """Return the x coordinate of a wavenumber on the chart's split scale."""
    return np.where(wavenumber > _SQUEEZED_ABOVE_CM, (wavenumber + _SQUEEZED_ABOVE_CM) / 2, wavenumber)


def _bar(axes: "Axes", y: int, window: tuple[float, float], strength: str, colour: str) -> None:
    low, high = _along(np.array(window))
    face = "none" if strength == "variable" else colour
    axes.barh(y, high - low, _THICKNESS[strength], low, facecolor=face, edgecolor=colour, linewidth=0.7, zorder=2)


def _label_bands(axes: "Axes", y: int, row: ChartRow) -> None:
    """Write each band's name beside its bar, on whichever side has room."""
    spans = {band: _along(np.array(band.window)) for band in row.bands}
    taken = [tuple(span) for span in spans.values()] + [(0, 400), (_along(np.array(4000)), np.inf)]
    for band, (low, high) in spans.items():
        label = _short_name(band, row)
        length = _LETTER_CM * len(label)
        for start, end, x, align in (
            (low - 8 - length, low - 8, low - 8, "left"),
            (high + 8, high + 8 + length, high + 8, "right"),
        ):
            if all(end <= other_low or start >= other_high for other_low, other_high in taken):
                axes.text(x, y, literal(label), ha=align, va="center", size=_LABEL_POINTS, color="#333333")
                taken.append((start, end))
                break


def _short_name(band: Candidate, row: ChartRow) -> str:
    """Return a band's name abbreviated, and without first words that only repeat the row's title."""
    words, title = band.name.split(), f"{row.title} {row.name.replace('-', ' ')}".casefold().split()
    while len(words) > 2 and words[0].isalpha() and words[0].casefold() in title:
        del words[0]
    return " ".join(_SHORT.get(word, word) for word in words)


def _frame(axes: "Axes", rows: int) -> None:
    axes.set_xticks(_along(np.array(_TICKS)), [str(tick) for tick in _TICKS])
    axes.set_xticks(_along(np.array([*range(4000, 2000, -200), *range(2000, 399, -100)])), minor=True)
    axes.set(xlim=(_along(np.array(4000)), 400), ylim=(rows - 0.5, -0.5), axisbelow=True)
    axes.tick_params(which="both", top=True, labeltop=True, labelsize=_ROW_POINTS)
    axes.grid(axis="x", which="both", color="#d9d9d9", linewidth=0.4)
    axes.axvline(_SQUEEZED_ABOVE_CM, color="#999999", linewidth=0.7, zorder=1)
    axes.set_xlabel("wavenumber / cm⁻¹", size=8)


def _name_rows(axes: "Axes", rows: Sequence[ChartRow]) -> None:
    names = ["   " * row.depth + textwrap.shorten(row.title, _TITLE_CHARACTERS, placeholder="…") for row in rows]
    axes.set_yticks(range(len(rows)), map(literal, names), ha="left")
    axes.tick_params(axis="y", length=0, pad=0.62 * _ROW_POINTS * max(map(len, names)))
    for label, row in zip(axes.get_yticklabels(), rows, strict=True):
        label.set_fontweight("normal" if row.depth else "bold")


def _legend(figure: "Figure") -> None:
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    points = 72 * _ROW_INCHES
    keys: list[Any] = [
        Line2D([], [], color="#555555", linewidth=points * _THICKNESS[word], solid_capstyle="butt", label=word)
        for word in ("strong", "medium", "weak")
    ]
    keys.append(Patch(facecolor="white", edgecolor="#555555", label="variable"))
    figure.legend(handles=keys, loc="outside lower center", ncols=4, frameon=False, fontsize=8)
