"""A peak table as lines of text and as a JSON object."""

from expertir.errors import counted
from expertir.interpreter.engine.evidence import doubt_about
from expertir.reports.json.trace import Json, peak_json, subject_json
from expertir.reports.text.lines import Line, note_lines, table_lines
from expertir.spectra.matrix import hidden_regions
from expertir.spectra.peaks import PeakTable


def title_line(table: PeakTable) -> Line:
    sample = table.sample
    names = " - ".join(dict.fromkeys(filter(None, (table.label, table.title))))
    details = [f"state {sample.state}", sample.solvent, sample.formula, counted(len(table.peaks), "peak")]
    return Line(f"{names} ({', '.join(str(detail) for detail in details if detail)})", "bold", table.reading)


def peak_lines(table: PeakTable) -> list[Line]:
    hidden = hidden_regions(table)
    rows = [
        (
            f"{peak.position:.0f}",
            "?" if peak.grade is None else f"{peak.grade:g}",
            peak.width or "?",
            "" if peak.fwhm is None else f"{peak.fwhm:.0f}",
            ", ".join(filter(None, ("shoulder" if peak.shoulder else "", doubt_about(peak, hidden)))),
        )
        for peak in reversed(table.peaks)
    ]
    headings = ("cm⁻¹", "intensity", "width", "FWHM", "")
    return [title_line(table), *note_lines(table.notes), *table_lines(headings, rows, (0, 1, 3))]


def peaks_json(table: PeakTable) -> Json:
    peaks = [peak_json(peak) for peak in reversed(table.peaks)]
    return subject_json(table) | {"reading": table.reading, "notes": table.notes, "steps": table.steps, "peaks": peaks}
