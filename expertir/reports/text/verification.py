"""The check of a structure, as lines of text and as JSON."""

from collections.abc import Iterable, Sequence
from typing import Any

from expertir.chemistry.structure import formula_of
from expertir.identification.isomer_match import MatchedVerification
from expertir.interpreter.wording import span
from expertir.reports.group_tree import shown
from expertir.reports.json.identification import isomer_match_json
from expertir.reports.text.identification import isomer_sentence
from expertir.reports.text.lines import Line, note_lines, table_lines, wrapped
from expertir.reports.text.peaks import title_line
from expertir.spectra.peaks import Peak
from expertir.verification.assignment import StructureAssignment
from expertir.verification.band_lookup import look_up
from expertir.verification.mismatch import GroupCheck
from expertir.verification.structure_check import Agreement, Verification

_STYLES = {Agreement.CONSISTENT: "bold blue", Agreement.INCONSISTENT: "bold red"}
_OBJECTIONS_NAMED = 3
_CANDIDATES_SHOWN = 2
_BANDS_A_GROUP = 4


def conclusion(result: Verification) -> str:
    """The overall verdict and its reasons, in a sentence."""
    objecting = {check.name for check in result.objections}
    gravest = [check for check in result.objections if check.functionality.parent not in objecting]
    reasons = [
        f"{check.name} is {'missing' if check.expected else 'seen but not in it'}"
        for check in gravest[:_OBJECTIONS_NAMED]
    ]
    if result.unexplained:
        reasons.append(f"it does not explain {_positions(result.unexplained)} cm⁻¹")
    if isinstance(result, MatchedVerification) and result.match.doubted:
        reasons.append(f"an isomer, {result.match.rivals[0].compound.name}, fits the whole curve better")
    if reasons:
        start = "Doubtful" if result.agreement == Agreement.DOUBTFUL else "Inconsistent with this structure"
        return f"{start}: {'; '.join(reasons)}."
    if result.agreement == Agreement.CANNOT_TELL:
        return "Cannot tell: none of the structure's groups is confirmed, and nothing contradicts it."
    signs = ", ".join(check.name for check in result.unexpected[:_OBJECTIONS_NAMED])
    though = f", though there is some sign of {signs}" * bool(signs)
    if isinstance(result, MatchedVerification) and result.match.rivals:
        return f"Consistent with this structure{though}."
    return f"Consistent with this structure{though}. Another with the same groups may fit as well."


def verification_lines(result: Verification, notes: Iterable[str]) -> list[Line]:
    lines = [
        title_line(result.interpretation.table),
        Line(f"  structure: {result.smiles} ({formula_of(result.smiles)})"),
    ]
    lines += [*note_lines(notes), Line(), *wrapped(conclusion(result), style=_STYLES.get(result.agreement, "bold"))]
    if isinstance(result, MatchedVerification):
        lines += wrapped(isomer_sentence(result.match))
    rows = [
        ("" if number else status, check.name, shown(check.value), _remark(check, result))
        for status, checks in _sections(result).items()
        for number, check in enumerate(checks)
    ]
    value = "expectation" if result.rules_only else "probability"
    lines += [Line(), *table_lines(("", "group", value, "bands"), rows, right=[2])] if rows else []
    bands = ((f"{a.peak.position:.0f}", _strength(a.peak), _assigned(a, result)) for a in result.assignments)
    lines += [Line(), *table_lines(("cm⁻¹", "intensity", "likely assignment"), bands, right=[0])]
    return [*lines, Line(), Line(result.band_list)]


def verification_json(result: Verification, notes: Iterable[str]) -> dict[str, Any]:
    value = "expectation" if result.rules_only else "probability"
    groups = {
        key: [{"name": check.name, value: check.value, "mismatch": check.mismatch} for check in checks]
        for key, checks in zip(
            ("missing", "unexpected", "confirmed", "cannot_tell"), _sections(result).values(), strict=True
        )
    }
    assignments = [
        {
            "position": one.peak.position,
            "intensity": one.peak.grade,
            "candidates": [{"name": c.name, "group": c.group, "window": c.window} for c in one.candidates],
        }
        for one in result.assignments
    ]
    table = result.interpretation.table
    return {
        "file": table.label,
        "state": table.sample.state,
        "smiles": result.smiles,
        "verdict": result.agreement,
        **groups,
        "unexplained": [peak.position for peak in result.unexplained],
        "assignments": assignments,
        "match": isomer_match_json(result.match) if isinstance(result, MatchedVerification) else None,
        "band_list": result.band_list,
        "notes": list(notes),
    }


def plot_labels(result: Verification) -> dict[Peak, str]:
    """The likeliest assignment of each band, for reports.peak_plot."""
    labels = {one.peak: one.candidates[0].name for one in result.assignments if one.candidates and not one.doubt}
    return labels | dict.fromkeys(result.unexplained, "NOT EXPLAINED")


def _sections(result: Verification) -> dict[str, Sequence[GroupCheck]]:
    return {
        "missing": result.missing,
        "seen, not in it": result.unexpected,
        "confirmed": result.confirmed,
        "cannot tell": result.undecided,
    }


def _remark(check: GroupCheck, result: Verification) -> str:
    if check in result.missing:
        return "; ".join(f"no {band.name} at {span(band.window)}" for band in check.lacking[:_CANDIDATES_SHOWN])
    table, rules = result.interpretation.table, result.interpretation.rules
    conclusion = result.interpretation.groups[check.name]
    if check in result.undecided:
        return "its bands are hidden or not measured" if conclusion.expectation < 0.5 <= conclusion.ceiling else ""
    windows = (band.window(table.sample.state) for band in rules.bands.values() if band.group == check.name)
    listed = {one.peak for one in result.assignments}
    inside = ([peak for peak in table.between(*window) if peak in listed] for window in windows)
    peaks = {max(there, key=lambda peak: peak.intensity or 0) for there in inside if there}
    slight = not check.expected and check not in result.objections
    return f"{_positions(list(peaks)[:_BANDS_A_GROUP])}{' (too weak a sign to object)' * slight}".strip()


def _assigned(assignment: StructureAssignment, result: Verification) -> str:
    if assignment.doubt:
        return f"may not be the sample's: {assignment.doubt}"
    if not assignment.unexplained:
        return "; ".join(candidate.name for candidate in assignment.candidates[:_CANDIDATES_SHOWN]) or "-"
    there = look_up(assignment.peak.position, result.interpretation.rules, result.interpretation.table.sample.state)
    seen = {check.name for check in result.unexpected}
    likely = [band.name for band in there.bands if band.group in seen]
    return "NOT EXPLAINED" + (f"; fits {likely[0]}" if likely else "")


def _strength(peak: Peak) -> str:
    return ("?" if peak.grade is None else f"{peak.grade:g}") + " broad" * (peak.width == "broad")


def _positions(peaks: Iterable[Peak]) -> str:
    return ", ".join(f"{position:.0f}" for position in sorted((peak.position for peak in peaks), reverse=True))
