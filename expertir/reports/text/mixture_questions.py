"""The traces of a mixture analysis, and the answers to its follow-up questions, as lines of text."""

from collections.abc import Iterable, Sequence

from expertir.irbase.description import STRONGEST
from expertir.mixir import wording
from expertir.mixir.followups import FollowUpAnswers, PeakOwners
from expertir.mixir.scores import Score, Unclaimed
from expertir.mixir.trace import BandAsked, Event, Trace
from expertir.reports.text.lines import Line, table_lines, wrapped
from expertir.reports.text.mixture import peak_list, section_lines, tally_cells, verdict_line
from expertir.reports.text.trace import ANSWER_STYLES

_MOVES_SHOWN = 8


def answer_lines(answers: FollowUpAnswers) -> list[Line]:
    lines = []
    if answers.cycles:
        headings = ["compound", *(str(number + 1) for number in range(len(answers.cycles[0])))]
        rows = ([row[0].name, *(f"{score.score:z.2f}" for score in row)] for row in answers.cycles)
        lines += [
            *section_lines("MIXIR's score after each cycle"),
            *table_lines(headings, rows, range(1, len(headings))),
        ]
    if answers.unclaimed is not None:
        lines += section_lines("Strong peaks that no compound with a MIXIR score of 0.20 or more claims")
        lines += [_unclaimed_line(peak) for peak in answers.unclaimed] or [Line("  none")]
    if answers.assignment:
        lines += _assignment_lines(answers.assignment)
    if pair := answers.either_or:
        cells = ((score.name, *tally_cells(score.major)) for score in (pair.first, pair.second))
        lines += section_lines("Either/or, on the bands that they do not share")
        lines += [*table_lines(("compound", "score", "bands"), cells, (1, 2)), Line(f"  {wording.preference(pair)}")]
    for component in answers.traced:
        lines += [Line(), *trace_lines(component.trace), verdict_line(component)]
    return lines


def trace_heading(trace: Trace) -> Line:
    overruled = "; rests on an override" if any(asked.overruled for asked in trace.asked) else ""
    return Line(f"{trace.name}: MIXIR score {trace.score:z.2f} in cycle {trace.cycle}{overruled}", "bold")


def trace_lines(trace: Trace) -> list[Line]:
    """Return the heading, then each query with its answer and what it did."""
    key = f"intensities run to {STRONGEST}" + ("; the figures are log-odds" if trace.graded else "")
    lines = [trace_heading(trace), Line(f"  {key}", "dim")]
    for heading, events in trace.sections.items():
        lines += [Line(f"  {heading.lower()}", "dim"), *event_lines(events)]
    return lines


def event_lines(events: Iterable[Event]) -> list[Line]:
    lines = []
    for event in events:
        if isinstance(event, BandAsked):
            lines += wrapped(f"{wording.question(event)}?", f"  {event.id}  ", " " * 6)
            lines += wrapped(wording.answer(event), " " * 6, style=ANSWER_STYLES[event.answer])
        lines += wrapped(wording.step(event), " " * 6, style="cyan")
    return lines


def move_lines(moves: Sequence[tuple[Score, Score]]) -> list[Line]:
    lines = [Line(f"  {new.name:<26} {old.score:z.2f} → {new.score:z.2f}") for old, new in moves[:_MOVES_SHOWN]]
    if len(moves) > _MOVES_SHOWN:
        lines.append(Line(f"  and {len(moves) - _MOVES_SHOWN} smaller moves"))
    return lines or [Line("  no score moved")]


def _assignment_lines(assignment: PeakOwners) -> list[Line]:
    names = ", ".join(score.name for score in assignment.accepted) or "no compound"
    rows = ((score.name, f"{score.score:z.2f}", tally_cells(score.major)[1]) for score in assignment.others)
    return [
        *section_lines(f"Peak assignment from a MIXIR score of {assignment.level:z.2f}"),
        *wrapped(f"{len(assignment.assigned)} peaks go to {names}.", "  "),
        *wrapped(peak_list(assignment.left) or "none", "  Peaks left: ", "    "),
        *(table_lines(("on those alone", "MIXIR", "bands"), rows, (1, 2)) if assignment.others else ()),
    ]


def _unclaimed_line(unclaimed: Unclaimed) -> Line:
    best = " or ".join(f"{score.name} ({score.score:z.2f})" for score in unclaimed.explanations)
    return Line(
        f"  {unclaimed.peak}: " + (f"could be {best}" if best else "no reference that is still possible has it")
    )
