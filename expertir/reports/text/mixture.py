"""A mixture analysis as lines of text: the finding, the table, the ledgers, and any concentrations."""

import math
from collections.abc import Iterable, Sequence

from expertir.errors import counted
from expertir.interpreter.ledger import LedgerLine, LineSource, total
from expertir.mixir import wording
from expertir.mixir.analysis import Component, MixtureAnalysis
from expertir.mixir.concentration.calibration import CONFIDENCE, Concentration
from expertir.mixir.followups import rival_pairs
from expertir.mixir.scores import Tally
from expertir.reports.text.ledger import ledger_lines
from expertir.reports.text.lines import Line, note_lines, table_lines, wrapped
from expertir.spectra.peaks import Peak

_BANDS_SHOWN = 6
_MOST_DOUBTED = 3
_VISIBLE_MOVE = 0.015


def mixture_lines(analysis: MixtureAnalysis) -> list[Line]:
    """Return the finding first, then what is left unexplained, the table and the ledgers that matter."""
    table = analysis.table
    lines = [Line(f"{table.label} ({table.sample.state}): {wording.finding(analysis)}", "bold", table.reading)]
    lines += [*_left_over_lines(analysis), *note_lines(analysis.notes), Line(), *_table_lines(analysis)]
    if not analysis.fit and (pairs := rival_pairs(analysis.scores)):
        alike = "; ".join(f"{first.name} and {second.name}" for first, second in pairs[:3])
        lines += wrapped(f"{alike}. Weigh them with --either and --or.", "  Much the same peaks: ", "    ")
    overruled = {one.number for one in analysis.scores.overruled}
    doubted = [
        c
        for c in analysis.components
        if not c.present
        and (c.look_alike or analysis.scores.log_odds[c.mixir.number] >= 0 or c.mixir.number in overruled)
    ]
    for component in (*analysis.present, *doubted[:_MOST_DOUBTED]):
        lines += [Line(), verdict_line(component), *ledger_lines(_shortened(component.ledger), reasons=False)]
    return lines


def verdict_line(component: Component) -> Line:
    """Return a line like 'acetone  present 0.98'."""
    return Line(f"{component.name}  {wording.verdict(component)} {wording.probability(component)}", "bold")


def concentration_lines(concentrations: Sequence[Concentration]) -> list[Line]:
    """Return each concentration with its interval, and whether its calibration is linear."""
    if not concentrations:
        return []
    standards = counted(concentrations[0].curve.standards, "standard")
    lines = section_lines(f"Concentrations, from {standards}, with {CONFIDENCE:.0%} intervals")
    for found in concentrations:
        constituent, figure = found.curve.constituent, "no figure"
        if found.value is not None and found.interval is not None:
            digits = min(max(1 - math.floor(math.log10(found.interval or 1e-9)), 0), 9)
            figure = f"{found.value:z.{digits}f} ± {found.interval:.{digits}f} {constituent.unit}".strip()
        lines += wrapped("; ".join(filter(None, (figure, found.doubt))), f"  {constituent.name}: ", "    ")
        lines += wrapped(wording.linearity(found.curve), "    ", style="dim" if found.curve.linear else "yellow")
    return lines


def change_lines(before: MixtureAnalysis, after: MixtureAnalysis) -> list[Line]:
    """Return the user's changes, and the verdicts and shares that they moved."""
    scores, lines = after.scores, section_lines("Your changes")
    lines += [Line(f"  {query} answered {answer}") for query, answer in scores.overrides.answers.items()]
    lines += [Line(f"  {name} set to {value:z.2f}") for name, value in scores.overrides.values.items()]
    lines += [Line(f"  peak {peak.position:.0f} removed") for peak in scores.strategy.removed]
    moved = []
    for name in dict.fromkeys(component.name for component in (*before.components, *after.components)):
        old, new = before.component(name), after.component(name)
        if max(abs(new.probability - old.probability), abs((new.share or 0) - (old.share or 0))) >= _VISIBLE_MOVE:
            moved.append(Line(f"  {name}: {_standing(old)} → {_standing(new)}"))
    return [*lines, Line("What they moved", "bold"), *(moved or [Line("  no verdict, probability or share")])]


def section_lines(heading: str) -> list[Line]:
    return [Line(), Line(heading, "bold")]


def peak_list(peaks: Iterable[Peak]) -> str:
    return ", ".join(str(peak) for peak in sorted(peaks, key=lambda peak: -peak.position))


def tally_cells(tally: Tally) -> tuple[str, str]:
    return f"{tally.score:z.2f}" if tally.sought else "-", f"{tally.matched}/{tally.sought}"


def _left_over_lines(analysis: MixtureAnalysis) -> list[Line]:
    lines = []
    if analysis.look_alikes:
        names = ", ".join(component.name for component in analysis.look_alikes)
        lines += wrapped(f"{names}. The unlisted compound may be a relative.", "  Only look-alikes: ", "    ")
    if analysis.unexplained:
        groups = ", ".join(f"{group.name} {group.expectation:.2f}" for group in analysis.suggested)
        lines += wrapped(peak_list(analysis.unexplained), "  Unexplained bands: ", "    ")
        lines += wrapped(groups or "no group in particular", "  The rules read them as: ", "    ")
    return lines


def _table_lines(analysis: MixtureAnalysis) -> list[Line]:
    fit, scores, rows = analysis.fit, analysis.scores, []
    for component in analysis.components:
        row = {"compound": component.name, "verdict": wording.verdict(component)}
        if fit or scores.strategy.graded:
            row["probability"] = wording.probability(component)
        if fit:
            row["share"] = f"{component.share:.0%}" if component.present else ""
        row["MIXIR"] = f"{component.mixir.score:z.2f}"
        if scores.strategy.graded:
            row["bands"] = tally_cells(component.mixir.major)[1]
        else:
            row["major"], row["bands"] = tally_cells(component.mixir.major)
            row["minor"], row["strong bands"] = tally_cells(component.mixir.minor)
        rows.append(row)
    lines = table_lines(list(rows[0]), (list(row.values()) for row in rows), right=range(2, len(rows[0])))
    work = f"{counted(scores.cycles, 'cycle')} over {counted(len(scores.catalog), 'reference')}"
    lines.append(Line(f"  MIXIR, from the bands alone after {work}: -1 to 1; bands matched/judged.", "dim"))
    if fit and analysis.present:
        left = f"The fit leaves {fit.unexplained_share:.0%} unexplained."
        lines.append(Line(f"  A share is of the signal, not a concentration. {left}", "dim"))
    return lines


def _shortened(ledger: Sequence[LedgerLine]) -> list[LedgerLine]:
    """Return the ledger with its lightest bands summed in one line. The user's own answers always stay."""
    bands = [line for line in ledger if line.query and line.source == LineSource.QUERY]
    light = sorted(bands, key=lambda line: -abs(line.log_odds))[_BANDS_SHOWN:]
    if len(light) < 2:
        return list(ledger)
    kept = [line for line in ledger if line not in light]
    last = max(number for number, line in enumerate(kept) if line.query)
    kept.insert(last + 1, LedgerLine(LineSource.QUERY, total(light), f"{len(light)} more bands; --trace shows them"))
    return kept


def _standing(component: Component) -> str:
    share = f", share {component.share:.0%}" if component.present and component.share is not None else ""
    return f"{wording.verdict(component)} {wording.probability(component)}{share}"
