"""Why one group got its verdict: its ledger on one screen, or with everything behind it."""

from dataclasses import replace

from expertir.assessment.curve_reasons import curve_reason, library_reason
from expertir.assessment.results import Assessment, GroupAssessment
from expertir.interpreter import wording
from expertir.interpreter.explanation import Explanation, explain
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.ledger import LedgerLine, LineSource, total
from expertir.interpreter.trace import Answer
from expertir.reports.group_tree import Result, interpretation_of, judged, shown
from expertir.reports.text.ledger import ledger_lines
from expertir.reports.text.lines import Line, note_lines, wrapped
from expertir.reports.text.network import library_lines, network_lines
from expertir.reports.text.peaks import title_line
from expertir.reports.text.trace import comment_lines, explanation_lines

SCREEN_LINES = 30


def why_lines(result: Result, name: str, everything: bool = False) -> list[Line]:
    """Return what `why` prints. Without `everything`, the smallest lines are folded until it fits on a screen."""
    interpretation, group = interpretation_of(result), judged(result, name)
    explanation = explain(interpretation, name)
    title, notes = title_line(interpretation.table), note_lines(result.notes)
    if not everything:
        return _one_screen(result, name, [title, *_few(notes), Line()], _ending(group, explanation))
    lines = [title, *notes, Line(), verdict_line(group), *comment_lines(explanation.conclusion.functionality.comment)]
    lines += [
        *ledger_lines(explained_ledger(result, name)),
        Line(),
        *explanation_lines(explanation, interpretation.table),
    ]
    if isinstance(result, Assessment):
        lines += [Line(), *network_lines(result, name), *library_lines(result, name)]
    return lines


def verdict_line(group: Conclusion | GroupAssessment) -> Line:
    title = (group.conclusion if isinstance(group, GroupAssessment) else group).functionality.title
    uncalibrated = isinstance(group, GroupAssessment) and not group.calibrated
    remark = " (not calibrated)" if uncalibrated else "" if isinstance(group, GroupAssessment) else " by the rules"
    return Line(f"{group.name}, {title}: {group.verdict} {shown(group.probability)}{remark}", "bold")


def explained_ledger(result: Result, name: str) -> list[LedgerLine]:
    """Return the group's ledger, with the nearest miss of each band not found and the reasons of the other methods."""
    interpretation = interpretation_of(result)
    asked = {one.query.id: one for one in interpretation.conclusions[name].asked}
    lines = []
    for line in judged(result, name).ledger:
        one = asked.get(line.query)
        if one and one.answer == Answer.NO and not one.by_user and line.log_odds <= 0:
            miss = wording.nearest_miss(one, interpretation.table)
            line = replace(line, label=f"{line.label} ({miss})") if miss else line
        elif isinstance(result, Assessment) and line.source == LineSource.CURVE:
            line = replace(line, reason=curve_reason(result, name))
        elif isinstance(result, Assessment) and line.source == LineSource.LIBRARY:
            line = replace(line, reason=library_reason(result, name))
        lines.append(line)
    return lines


def fitted_ledger(ledger: list[LedgerLine], room: int) -> list[Line]:
    """Return the ledger in `room` lines if it can be, with its smallest queries summed in one."""
    smallest_first = sorted((line for line in ledger if line.source == LineSource.QUERY), key=lambda x: abs(x.log_odds))
    lines = ledger_lines(ledger)
    for count in range(1, len(smallest_first) + 1):
        if len(lines) <= room:
            break
        folded = smallest_first[:count]
        kept = [line for line in ledger if line not in folded]
        place = max((n for n, line in enumerate(kept) if line.query), default=0) + 1
        label = f"{count} lesser {'query' if count == 1 else 'queries'}; `why --all` shows all"
        lines = ledger_lines([*kept[:place], LedgerLine(LineSource.QUERY, total(folded), label), *kept[place:]])
    return lines


def _one_screen(result: Result, name: str, start: list[Line], end: list[Line]) -> list[Line]:
    start = [*start, verdict_line(judged(result, name))]
    used = sum(1 + bool(line.caption) for line in (*start, *end))
    return [*start, *fitted_ledger(explained_ledger(result, name), SCREEN_LINES - used), *end]


def _few(notes: list[Line]) -> list[Line]:
    """Return the notes in three lines at most."""
    lines = [line for note in notes for line in wrapped(note.text.removeprefix("  ! "), "  ! ", style=note.style)]
    return lines if len(lines) <= 3 else [*lines[:2], Line("  ! ... `why --all` shows every note.", "yellow")]


def _ending(group: Conclusion | GroupAssessment, explanation: Explanation) -> list[Line]:
    said = []
    if isinstance(group, GroupAssessment) and group.curve_decides:
        said.append(f"The whole curve decides this: the rule's bands alone give {shown(group.expectation)}.")
    elif explanation.changed:
        answers = " and ".join(f"{reason.asked.query.id}={reason.other}" for reason in explanation.changes)
        said.append(f"With {answers} the rule would give {shown(explanation.changed.expectation)}.")
    said.append(f"The rule's record: {explanation.conclusion.record}.")
    return [Line(), *wrapped(" ".join(said))]
