"""Reads what stands above a table's numbers: which headings are units, which are names, and the header's fields."""

import re
from dataclasses import replace

import numpy as np

from expertir.files.spreadsheet import unguard_cell
from expertir.formats import units
from expertir.formats.fields import descriptive, squeezed
from expertir.formats.other_techniques import names_other_technique, titles_other_technique
from expertir.formats.record import Record
from expertir.formats.tables.cells import Row, is_missing, is_number
from expertir.formats.tables.layout import Section, labelled_fields
from expertir.formats.tables.peak_columns import WIDTH_HEADING
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Floats, YUnit

Headings = dict[int, list[str]]
"""For each column, by its place in a row, its cells in the rows of headings; the nearest row comes first."""

_HEADING_ROWS = 8
_SAMPLE = re.compile(r" ?\((state|solvent): ((?:[^()]|\([^()]*\))+)\)")
_NO_NAME = re.compile(
    r"(?i)[xy]\d?|%|\(?(a\.? ?u\.?|arb\.? ?u\w*\.?)\)?|unnamed: \d+|(long |short )?name|units?|comments?"
)


def heading_cells(row: Row, width: int) -> list[str]:
    """Return a row's cells as headings. If spaces part them, a unit in brackets belongs to the word before it."""
    cells = list(row.cells)
    if len(cells) > width and " " in row.text:
        spaced = re.split(r"\s{2,}|\t", row.text.lstrip("# "))
        worded = re.split(
            r"(?<!Corr\.)(?<!Rel\.)(?<!Abs\.)\s+(?![\s(\[/]|cm\W|[nuµμ]m\b)(?<!/ )", row.text.lstrip("# ")
        )
        by_spaces = cells == row.text.split()
        cells = next(
            (
                split
                for split in (spaced, worded)
                if len(split) == width or (by_spaces and split is spaced and 1 < len(split) < width)
            ),
            cells,
        )
    return [unguard_cell(cell if cell == "#" else cell.lstrip("# ")) for cell in cells]


def column_headings(section: Section) -> Headings:
    """Return the headings of a table of curves."""
    width = max(len(row.cells) for row in section.rows[:50])
    found: Headings = {place: [] for place in range(max(width, max(section.columns) + 1))}
    first = section.rows[0].cells
    row_names = width > 2 and bool(first[-1]) and (0 not in section.columns or first[0] in ("0", "1"))
    for row in [row for row in section.above if not all(map(is_missing, row.cells))][: -_HEADING_ROWS - 1 : -1]:
        cells = heading_cells(row, width)
        if row_names and len(cells) == width - 1:  # R writes no heading above the names of the rows
            cells.insert(0, "")
        if (
            labelled_fields([row])
            or any(cells[width:])
            or (width > 1 and not any(cells[1:]) and not _is_unit(cells[0]))
        ):
            break
        for place, cell in enumerate(cells[:width]):
            if cell:
                found[place].append(cell)
    return found


def names_x(heading: list[str]) -> bool:
    """Return whether any cell of a column's heading names a wavenumber or a wavelength."""
    named = (cell for cell in heading if not units.plainly_names_y(cell) and not WIDTH_HEADING.search(cell))
    return any(units.names_wavenumber(cell) or units.names_wavelength(cell) for cell in named)


def x_label(heading: list[str]) -> str:
    """Return the cell that says most about x: its unit if one is given, and otherwise its quantity."""
    named = [cell for cell in heading if names_x([cell])]
    with_unit = [cell for cell in named if units.wavelength_unit(cell) or re.search("(?i)cm", cell)]
    return next(iter(with_unit or named or filter(names_other_technique, heading)), "")


def y_labels(headings: list[list[str]], curves: list[tuple[Floats, Floats]]) -> list[str]:
    """Return for each curve the cell of its heading that gives the unit of y, or '' if its heading is only a name.

    An abbreviation such as ABS, KM or R may be a sample's name. It counts as a unit only if every curve has one, and
    not if they differ or the values rule it out.
    """
    plain = [next(filter(_says_what_y_is, heading), "") for heading in headings]
    short = [next(filter(units.short_y_name, heading), "") for heading in headings]
    all_named = all(one or other for one, other in zip(plain, short, strict=True))
    same = len({units.named_y_unit(units.short_y_name(cell)) for cell in short}) == 1
    labels = []
    for heading, label, cell, (x, y) in zip(headings, plain, short, curves, strict=True):
        if not label and cell and all_named and _fits(units.short_y_name(cell), x, y, strictly=not same):
            label = cell
        labels.append(f"{label} %" if label and {"%", "(%)", "[%]"} & set(heading) else label)
    return labels


def title(y_heading: list[str], x_heading: list[str], label: str) -> str:
    """Return the sample's name in a curve's headings, or '' if they hold only units."""
    cells = [cell for cell in y_heading if cell not in (label, label.removesuffix(" %"))]
    cells += [cell for cell in x_heading if not names_x([cell])]
    return next((cell for cell in cells if not _NO_NAME.fullmatch(cell)), "")


def sample_heading(sample: Sample) -> str:
    """Return what a heading of y ends in so that the file keeps its sample state: ' (state: atr)'."""
    state = "" if sample.state == State.UNKNOWN else f" (state: {sample.state})"
    return f"{state} (solvent: {' '.join(sample.solvent.split())})" if sample.solvent else state


def sample_fields(heading: str) -> tuple[str, dict[str, str]]:
    """Return a heading without what `sample_heading` adds, and the fields that this gives."""
    return _SAMPLE.sub("", heading), dict(_SAMPLE.findall(heading))


def described(record: Record, above: list[Row]) -> Record:
    """Return the record with what the lines above its table say: units, title, sample state and technique."""
    labelled = labelled_fields(above)
    stated, fields = {squeezed(label): value for label, value in labelled.items()}, descriptive(labelled)
    titles = (
        row.text
        for row in above[:100]
        if sum(bool(cell) and not is_number(cell) for cell in row.cells) == 1 or list(row.cells) == row.text.split()
    )
    return replace(
        record,
        x_label=stated.get("XUNITS") or record.x_label,
        y_label=next(filter(titles_other_technique, titles), "") or stated.get("YUNITS") or record.y_label,
        title=record.title or fields.get("title", ""),
        fields=fields | dict(record.fields),
    )


def _is_unit(cell: str) -> bool:
    return len(cell) < 30 and names_x([cell]) and not re.search(r"\d{3}|[:=]|\d ?cm", cell)


def _says_what_y_is(cell: str) -> bool:
    return units.plainly_names_y(cell) or names_other_technique(cell)


def _fits(abbreviation: str, x: Floats, y: Floats, strictly: bool) -> bool:
    """Return whether the values allow the unit; `strictly`, whether they point to it without the heading."""
    given = ~np.isnan(y) & ~np.isnan(x)
    unit = units.named_y_unit(abbreviation)
    if given.sum() < 2 or not np.abs(y[given]).max() < 1e30:
        return False
    x, y = x[given], y[given]
    if strictly:
        return unit == (YUnit.ABSORBANCE if units.guess_y_unit(x, y) == YUnit.ABSORBANCE else YUnit.TRANSMITTANCE)
    if abbreviation in ("R", "r", "trans"):
        return not units.contrary_unit(YUnit.TRANSMITTANCE, x, y)
    if unit in (YUnit.TRANSMITTANCE, YUnit.REFLECTANCE) or not units.contrary_unit(YUnit.ABSORBANCE, x, y):
        return True
    return unit == YUnit.ABSORBANCE and abbreviation != "ABS" and bool(np.median(y) < 10)
