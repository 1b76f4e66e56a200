"""One consultation as an HTML report, and a batch as a CSV summary."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from expertir.assessment.results import Assessment
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.records import Verdict
from expertir.interpreter.trace import Asked, Event
from expertir.reports.group_tree import (
    Result,
    assignments,
    group_tree,
    interpretation_of,
    key_bands,
    other_groups,
    shown,
)
from expertir.reports.html.pages import figure_image, page
from expertir.reports.plots.peaks import peak_figure

if TYPE_CHECKING:
    from expertir.library.search.hits import HitList

SUMMARY_HEADINGS = ("file", "title", "state", "present", "likely", "first hit", "hqi", "notes", "rule base")


def report_html(consultation: Consultation, result: Result, hits: "HitList | None" = None) -> str:
    """`result` is the consultation's own, or an assessment of it."""
    rows, labels = group_tree(result), assignments(result)
    present = {row.name: key_bands(result, row.name) for row in rows if row.verdict == Verdict.PRESENT}
    bands = [
        (peak, labels[peak], [name for name, keys in present.items() if peak in keys])
        for peak in sorted(labels, key=lambda peak: -peak.position)
    ]
    return page(
        "reports/html/templates/report.html",
        consultation=consultation,
        table=consultation.table,
        notes=result.notes,
        plot=figure_image(peak_figure(consultation.table, labels)),
        assessed=isinstance(result, Assessment),
        rows=rows,
        others=other_groups(result),
        bands=bands,
        hits=hits,
        shown=shown,
        answered=_answered,
    )


def summary_row(result: Result, hits: "HitList | None" = None) -> tuple[object, ...]:
    """The cells under SUMMARY_HEADINGS."""
    interpretation = interpretation_of(result)
    table, rows = interpretation.table, [row for row in group_tree(result) if row.likely]
    present, likely = (
        "; ".join(f"{row.name} {shown(row.value)}" for row in rows if (row.verdict == Verdict.PRESENT) == sure)
        for sure in (True, False)
    )
    first = (hits.hits[0].entry.name, hits.hits[0].hqi) if hits and hits.hits else ("", "")
    notes = " ".join(result.notes)
    return (
        table.label,
        table.title,
        str(table.sample.state),
        present,
        likely,
        *first,
        notes,
        interpretation.rules.version,
    )


def _answered(trace: Iterable[Event]) -> list[tuple[Asked | None, list[Event]]]:
    """Each query with the steps that followed it."""
    rows: list[tuple[Asked | None, list[Event]]] = []
    for event in trace:
        if isinstance(event, Asked):
            rows.append((event, []))
        elif rows:
            rows[-1][1].append(event)
        else:
            rows.append((None, [event]))
    return rows
