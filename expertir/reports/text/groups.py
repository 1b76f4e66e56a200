"""An interpretation as lines of text: the summary, the likely groups and the band table."""

from collections.abc import Sequence

from expertir.assessment.results import Assessment
from expertir.formats.band_lists.words import strength_letters
from expertir.interpreter.band_table import AssignedBand, principal
from expertir.interpreter.records import Verdict
from expertir.interpreter.wording import listed
from expertir.reports.group_tree import (
    GroupRow,
    Result,
    group_tree,
    interpretation_of,
    key_bands,
    material_tree,
    other_groups,
    shown,
    summary_of,
)
from expertir.reports.text.lines import Line, note_lines, table_lines, wrapped
from expertir.reports.text.peaks import title_line
from expertir.spectra.peaks import Peak, Width

_NAMES_SHOWN = 14


def group_lines(result: Result, everything: bool = False) -> list[Line]:
    """Return what `interpret` prints. With `everything` it lists every group and every peak."""
    table = interpretation_of(result).table
    lines = [title_line(table), *note_lines(result.notes), Line(), *wrapped(summary_of(result), style="bold"), Line()]
    materials, groups = material_tree(result, everything), group_tree(result, everything)
    if materials:
        lines += _material_lines(result, materials)
    if groups or not materials:
        lines += [Line(), *_tree_lines(result, groups)] if materials else _tree_lines(result, groups)
    others = {} if everything or (isinstance(result, Assessment) and result.strange) else other_groups(result)
    for heading, names in others.items():
        lines += wrapped(listed(names, _NAMES_SHOWN), f"  {heading + ':':<13}")
    bands = result.bands if everything else principal(result.bands, table)
    return [*lines, Line(), *band_lines(bands)] if bands else lines


def band_lines(bands: Sequence[AssignedBand]) -> list[Line]:
    """Return a band table: position, strength and vibration. A band that nothing explains is left blank."""
    rows = [
        (f"{one.peak.position:.0f}", strength_of(one.peak), f"({one.label})" if one.doubt else one.label)
        for one in bands
    ]
    return table_lines(("cm⁻¹", "strength", "vibration"), rows, right=[0])


def strength_of(peak: Peak) -> str:
    """Return a peak's strength as papers print it: 'vs', 'm br', 'w sh'."""
    words = ["" if peak.intensity is None else strength_letters(peak.intensity)]
    words += ["br" if peak.width == Width.BROAD else "", "sh" if peak.shoulder else ""]
    return " ".join(filter(None, words))


def _material_lines(result: Result, rows: list[GroupRow]) -> list[Line]:
    """Return the table of materials. Only its rule judges a material, so it has one number."""
    cells = [[*line[:3], line[-1]] for line in (_cells(result, row) for row in rows)]
    return _styled(table_lines(["material", "verdict", "by its rule", "its bands"], cells, [2]), rows)


def _styled(table: list[Line], rows: list[GroupRow]) -> list[Line]:
    styles = ["bold", *(None if row.verdict == Verdict.PRESENT else "dim" for row in rows)]
    lines = [Line(line.text, style) for line, style in zip(table, styles, strict=True)]
    if any(row.conclusion.rests_on_override for row in rows):
        lines.append(Line("  * rests on your changes"))
    return lines


def _tree_lines(result: Result, rows: list[GroupRow]) -> list[Line]:
    if not rows:
        return [Line("  No group is likely.")]
    numbers = ["probability", "by its rule"] if isinstance(result, Assessment) else ["expectation"]
    headings = ["group", "verdict", *numbers, "its bands"]
    lines = _styled(table_lines(headings, [_cells(result, row) for row in rows], range(2, 2 + len(numbers))), rows)
    if decided := [row.name for row in rows if row.assessed and row.assessed.curve_decides and row.likely]:
        lines += wrapped(f"† The whole curve decides, not the rule's bands: expertir why FILE {decided[0]}", "  ")
    if (
        doubted := [group.name for group in result.disputes if group.probability < 0.5]
        if isinstance(result, Assessment)
        else []
    ):
        lines += wrapped(
            f"{listed(doubted, _NAMES_SHOWN)} (by the rule, but not by the whole curve)", "  Doubted:     "
        )
    return lines


def _cells(result: Result, row: GroupRow) -> list[str]:
    marks = "*" if row.conclusion.rests_on_override else ""
    by_rule = [shown(row.conclusion.expectation) + ("†" if row.assessed.curve_decides else " ")] if row.assessed else []
    bands = " ".join(f"{peak.position:.0f}" for peak in key_bands(result, row.name))
    return ["  " * row.depth + row.name + marks, row.verdict, shown(row.value), *by_rule, bands]
