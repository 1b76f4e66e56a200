"""One consultation as an HTML report, and a batch as a CSV summary."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from expertir.assessment.results import Assessment
from expertir.formats.band_lists.parser import format_band_list
from expertir.formats.collections.starter import credit_line
from expertir.identification.isomer_match import MatchedVerification, verify_with_match
from expertir.interpreter.band_table import principal
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import AnnotatedConsultation
from expertir.interpreter.ledger import LedgerLine, LineSource, total
from expertir.interpreter.records import Verdict
from expertir.reports.group_tree import (
    Result,
    assignments,
    group_tree,
    interpretation_of,
    material_tree,
    other_groups,
    shown,
    summary_of,
)
from expertir.reports.html.pages import figure_image, page
from expertir.reports.plots.peaks import peak_figure
from expertir.reports.text.groups import strength_of
from expertir.reports.text.identification import isomer_sentence
from expertir.reports.text.verification import conclusion
from expertir.reports.text.why import explained_ledger

if TYPE_CHECKING:
    from expertir.library.search.hits import HitList

REPORTED_HITS = 5
SUMMARY_HEADINGS = (
    *("file", "title", "state", "present", "likely", "first hit", "hqi", "notes", "rule base"),
    *("summary", "materials"),
)

_QUERIES_LISTED = 6
_REASONS_GIVEN = 2


def report_html(consultation: Consultation, result: Result, hits: "HitList | None" = None) -> str:
    """Return the report: one page for a notebook, then the ledgers. `result` is of this consultation."""
    annotated = consultation if isinstance(consultation, AnnotatedConsultation) else None
    table, materials, checked = consultation.table, material_tree(result), None
    rows, bands = [*materials, *group_tree(result)], principal(result.bands, table)
    if annotated and annotated.structure:
        checked = verify_with_match(result, annotated.structure)
    own_peaks = tuple(band.peak for band in bands if not band.doubt)
    return page(
        "reports/html/templates/report.html",
        consultation=consultation,
        table=table,
        credit=credit_line(table) if {"redrawn", "origin"} <= table.metadata.keys() else "",
        summary=summary_of(result),
        notes=result.notes,
        plot=figure_image(peak_figure(table, assignments(result))),
        assessed=isinstance(result, Assessment),
        rows=rows,
        materials=materials,
        others={} if isinstance(result, Assessment) and result.strange else other_groups(result),
        bands=bands,
        band_list=format_band_list(replace(table, peaks=own_peaks)) if own_peaks else "",
        ledgers={row.name: _with_main_reasons(_folded(explained_ledger(result, row.name))) for row in rows},
        checked=checked,
        conclusion=checked and conclusion(checked),
        isomers=isomer_sentence(checked.match) if isinstance(checked, MatchedVerification) else "",
        mixture=annotated and annotated.mixture,
        hits=hits,
        shown=shown,
        strength_of=strength_of,
        folded=_folded,
    )


def summary_row(result: Result, hits: "HitList | None" = None) -> tuple[object, ...]:
    """Return the cells under SUMMARY_HEADINGS."""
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
        summary_of(result),
        "; ".join(f"{row.name} {shown(row.value)}" for row in material_tree(result) if row.likely),
    )


def _folded(ledger: Sequence[LedgerLine]) -> list[LedgerLine]:
    """Return the ledger with all but its weightiest queries summed in one line."""
    queries = sorted((line for line in ledger if line.source == LineSource.QUERY), key=lambda line: -abs(line.log_odds))
    if len(lesser := queries[_QUERIES_LISTED:]) < 2:
        return list(ledger)
    kept = [line for line in ledger if line not in lesser]
    place = 1 + max(number for number, line in enumerate(kept) if line.source == LineSource.QUERY)
    return [*kept[:place], LedgerLine(LineSource.QUERY, total(lesser), f"{len(lesser)} lesser queries"), *kept[place:]]


def _with_main_reasons(ledger: list[LedgerLine]) -> tuple[list[LedgerLine], list[LedgerLine]]:
    """Return the ledger, and those of its lines whose reasons are worth the room."""
    return ledger, sorted((line for line in ledger if line.reason), key=lambda x: -abs(x.log_odds))[:_REASONS_GIVEN]
