"""Compound descriptions and IRBASE's tables as lines of text."""

from collections.abc import Iterable, Iterator, Sequence

from expertir.interpreter.wording import span
from expertir.irbase.description import ANY_WIDTH, BandWindow, CompoundBand, Description, Phase, Shape, Widths, rounded
from expertir.irbase.significance import Weighting
from expertir.irbase.tables import ExpectedBand, FunctionalityBands, Tables
from expertir.reports.text.lines import Line, table_lines, wrapped


def summary_lines(compounds: Iterable[Description]) -> list[Line]:
    rows = ((c.name, c.phase, len(c.bands), ", ".join(c.functionalities)) for c in compounds)
    return table_lines(("compound", "phase", "bands", "functionalities"), rows, right=(2,))


def missing_lines(compound: Description) -> list[Line]:
    return [line for band in compound.missing for line in wrapped(f"{compound.name}: {band}", "  ! ", style="yellow")]


def advice(compounds: Sequence[Description]) -> Iterator[str]:
    """Yield what the user could do to make new descriptions better."""
    if any(compound.missing for compound in compounds):
        yield 'To assign a missing band, add that compound again with --force --assign "BAND=WAVENUMBER".'
    if any(compound.phase == Phase.UNKNOWN for compound in compounds):
        yield "Where the state is unknown, the windows are those of a condensed phase; give it with --state."
    if any(c.phase != Phase.VAPOR and not (c.structure or c.functionalities) for c in compounds):
        yield "With no --structure or --functionality, no band is allowed the shift of a polar group."


def description_lines(compound: Description, weighting: Weighting) -> list[Line]:
    about = "; ".join(filter(None, (compound.structure, ", ".join(compound.functionalities), compound.source)))
    rows = [
        row
        for band, weight, chosen in zip(compound.bands, weighting.significance, weighting.chosen, strict=True)
        for row in _band_rows(band, f"{weight:.2f}" if chosen else _why_not(band, weight))
    ]
    headings = ("band", "intensity", "width", "shape", "window", "major", "minor", "weight", "metarule", "assigned to")
    key = (
        "Major, minor (intensity limits, of 20) and weight serve the 1990 scoring, which seeks no band without a weight"
    )
    if compound.phase == Phase.VAPOR:
        key += " and chooses among the rest for each sample"
    key += ". The graded scoring seeks shoulders and faint bands too."
    return [
        Line(f"{compound.name} ({compound.phase})", "bold"),
        *wrapped(about, "  ", style="dim"),
        *table_lines(headings, rows, right=(0, 1, 7)),
        *wrapped(key, "  ", style="dim"),
    ]


def functionality_lines(functionalities: Sequence[FunctionalityBands]) -> list[Line]:
    rows = [
        ("" if number else group.name, *_expected_cells(band))
        for group in functionalities
        for number, band in enumerate(group.bands)
    ]
    return table_lines(("functionality", "band", "region", "shift", "essential", "alternative"), rows)


def metarule_lines(tables: Tables) -> list[Line]:
    lines = []
    for name, rule in tables.metarules.items():
        figures = ", ".join(f"{key} {value}" for key, value in rule.items() if key != "says")
        lines += [Line(name, "bold"), *wrapped(rule["says"], "  "), *wrapped(figures, "  ", style="dim")]
    return lines


def _why_not(band: CompoundBand, weight: float) -> str:
    return "dropped" if band.major and weight else "-"


def _band_rows(band: CompoundBand, weight: str) -> Iterator[tuple[object, ...]]:
    shape = "" if band.shape == Shape.NORMAL else band.shape
    limits = [span(limits) if limits else "" for limits in (band.major, band.minor)]
    start = (f"{band.position:g}", rounded(band.intensity), band.width or "", shape)
    yield *start, _window(band.window), *limits, weight, band.window.rule, band.origin
    for kind, window in (("essential", band.essential), ("alternative", band.alternative)):
        if window:
            yield "", "", "", kind, _window(window), "", "", "", window.rule, ""


def _window(window: BandWindow) -> str:
    return span((window.low, window.high)) + _widths(window.widths)


def _widths(widths: Widths) -> str:
    return "" if widths == ANY_WIDTH else f" {'/'.join(dict.fromkeys(widths))}"


def _expected_cells(band: ExpectedBand) -> tuple[str, ...]:
    shift, essential = (f"{pair[0]:+g}/{pair[1]:+g}" if pair else "" for pair in (band.shift, band.essential))
    alternative = _window(band.alternative) if band.alternative else ""
    return band.origin.partition(" ")[2], span(band.region), shift + _widths(band.widths), essential, alternative
