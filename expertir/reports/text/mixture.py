"""A mixture analysis, its traces and its follow-ups as lines of text."""

from collections.abc import Iterable, Sequence

from expertir.errors import counted
from expertir.irbase.description import STRONGEST
from expertir.mixir import wording
from expertir.mixir.analysis import MixtureAnalysis
from expertir.mixir.followups import FollowUpAnswers, PeakOwners, look_alikes
from expertir.mixir.scores import Score, Scores, Tally, Unclaimed
from expertir.mixir.trace import BandAsked, ScoreAdjusted, Trace
from expertir.reports.text.lines import Line, note_lines, table_lines, wrapped
from expertir.reports.text.trace import ANSWER_STYLES
from expertir.spectra.peaks import Peak

_TALLIES = ("major", "bands", "minor", "bands")
_MOVES_SHOWN = 8


def mixture_lines(analysis: MixtureAnalysis) -> list[Line]:
    table, fit, scores = analysis.table, analysis.fit, analysis.scores
    found = ", ".join(component.name for component in analysis.present) or "none of the references"
    lines = [
        Line(f"{table.label} ({table.sample.state}): {found}", "bold", table.reading),
        *note_lines(analysis.notes),
        Line(),
    ]
    fitted = ("probability", "share") if fit else ()
    rows = [
        (
            component.name,
            wording.verdict(component),
            *((f"{component.score:.2f}", f"{component.share:.0%}" if component.present else "") if fit else ()),
            *_score_cells(component.mixir),
        )
        for component in analysis.components
    ]
    headings = ("compound", "verdict", *fitted, "MIXIR", *_TALLIES)
    lines += table_lines(headings, rows, right=range(2, len(headings)))
    cycles = counted(scores.cycles, "cycle")
    key = f"MIXIR, after {cycles} over {len(scores.catalog):,} references: -1 to 1; bands matched/sought."
    lines.append(Line(f"  {key}" + " A share is of the signal, not a concentration." * bool(fit), "dim"))
    if fit:
        lines += [Line(), Line(f"  The fit leaves {fit.unexplained_share:.0%} of the signal unexplained.")]
    elif pairs := look_alikes(scores):
        alike = "; ".join(f"{first.name} and {second.name}" for first, second in pairs[:3])
        lines += [Line(), *wrapped(f"{alike}. Weigh them with --either and --or.", "  Much the same peaks: ", "    ")]
    if analysis.unexplained:
        groups = ", ".join(f"{group.name} {group.expectation:.2f}" for group in analysis.suggested)
        lines += wrapped(_peaks(analysis.unexplained), "  Unexplained bands: ", "    ")
        lines += wrapped(groups or "no group in particular", "  The rules read them as: ", "    ")
    return lines


def answer_lines(answers: FollowUpAnswers) -> list[Line]:
    lines = []
    if answers.cycles:
        headings = ["compound", *(str(number + 1) for number in range(len(answers.cycles[0])))]
        rows = ([row[0].name, *(f"{score.score:z.2f}" for score in row)] for row in answers.cycles)
        lines += [*_title("MIXIR's score after each cycle"), *table_lines(headings, rows, range(1, len(headings)))]
    if answers.unclaimed is not None:
        lines += _title("Strong peaks that no compound with a MIXIR score of 0.20 or more claims")
        lines += [_unclaimed_line(peak) for peak in answers.unclaimed] or [Line("  none")]
    if answers.assignment:
        lines += _assignment_lines(answers.assignment)
    if pair := answers.either_or:
        cells = ((score.name, *_tally_cells(score.major)) for score in (pair.first, pair.second))
        lines += _title("Either/or, on the bands that they do not share")
        lines += [*table_lines(("compound", "score", "bands"), cells, (1, 2)), Line(f"  {wording.preference(pair)}")]
    for trace in answers.traces:
        lines += [Line(), *trace_lines(trace)]
    return lines


def trace_heading(trace: Trace) -> Line:
    overruled = "; rests on an override" * any(asked.overruled for asked in trace.asked)
    return Line(f"{trace.name}: MIXIR score {trace.score:z.2f} in cycle {trace.cycle}{overruled}", "bold")


def trace_lines(trace: Trace) -> list[Line]:
    lines = [trace_heading(trace), Line(f"  as a major component; intensities run to {STRONGEST}", "dim")]
    lines += event_lines(trace.major)
    if trace.minor:
        lines += [Line("  as a minor component", "dim"), *event_lines(trace.minor)]
    if trace.closing:
        lines += [Line("  overall", "dim"), *event_lines(trace.closing)]
    return lines


def event_lines(events: Iterable[BandAsked | ScoreAdjusted]) -> list[Line]:
    lines = []
    for event in events:
        if isinstance(event, BandAsked):
            lines += wrapped(f"{wording.question(event)}?", f"  {event.id}  ", " " * 6)
            lines += wrapped(wording.answer(event), " " * 6, style=ANSWER_STYLES[event.answer])
        lines += wrapped(wording.step(event), " " * 6, style="cyan")
    return lines


def change_lines(scores: Scores, moves: Sequence[tuple[Score, Score]]) -> list[Line]:
    """The user's overrides, and everything that they moved."""
    lines = _title("Your changes")
    lines += [Line(f"  {query} answered {answer}") for query, answer in scores.overrides.answers.items()]
    lines += [Line(f"  {name} set to {value:z.2f}") for name, value in scores.overrides.values.items()]
    return [*lines, Line("What they moved in MIXIR", "bold"), *move_lines(moves)]


def move_lines(moves: Sequence[tuple[Score, Score]]) -> list[Line]:
    lines = [Line(f"  {new.name:<26} {old.score:z.2f} → {new.score:z.2f}") for old, new in moves[:_MOVES_SHOWN]]
    if len(moves) > _MOVES_SHOWN:
        lines.append(Line(f"  and {len(moves) - _MOVES_SHOWN} smaller moves"))
    return lines or [Line("  no score moved")]


def _assignment_lines(assignment: PeakOwners) -> list[Line]:
    names = ", ".join(score.name for score in assignment.accepted) or "no compound"
    rows = ((score.name, *_score_cells(score)) for score in assignment.others)
    return [
        *_title(f"Peak assignment from a MIXIR score of {assignment.level:z.2f}"),
        *wrapped(f"{len(assignment.assigned)} peaks go to {names}.", "  "),
        *wrapped(_peaks(assignment.left) or "none", "  Peaks left: ", "    "),
        *(table_lines(("on those alone", "MIXIR", *_TALLIES), rows, range(1, 6)) if assignment.others else ()),
    ]


def _unclaimed_line(unclaimed: Unclaimed) -> Line:
    best = " or ".join(f"{score.name} ({score.score:z.2f})" for score in unclaimed.explanations)
    return Line(
        f"  {unclaimed.peak}: " + (f"could be {best}" if best else "no reference that is still possible has it")
    )


def _title(text: str) -> list[Line]:
    return [Line(), Line(text, "bold")]


def _peaks(peaks: Iterable[Peak]) -> str:
    return ", ".join(str(peak) for peak in sorted(peaks, key=lambda peak: -peak.position))


def _score_cells(score: Score) -> tuple[str, ...]:
    return f"{score.score:z.2f}", *_tally_cells(score.major), *_tally_cells(score.minor)


def _tally_cells(tally: Tally) -> tuple[str, str]:
    return f"{tally.score:z.2f}" if tally.sought else "-", f"{tally.matched}/{tally.sought}"
