"""Traces, explanations and changes as lines of text."""

from collections.abc import Iterable, Sequence

from expertir.concise.syntax import HIGHEST
from expertir.interpreter import wording
from expertir.interpreter.consultation import Consultation, Difference
from expertir.interpreter.explanation import Explanation, Reason
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.records import Verdict
from expertir.interpreter.trace import Acted, Adjusted, Adjustment, Answer, Asked, Event
from expertir.reports.text.lines import Line, wrapped
from expertir.spectra.peaks import PeakTable

ANSWER_STYLES = {Answer.YES: "bold blue", Answer.NO: None, Answer.CANNOT_TELL: "yellow"}

_REASONS_SHOWN = 6
_DIFFERENCES_SHOWN = 12


def heading(group: Conclusion) -> Line:
    return Line(f"{group.name}, {group.functionality.title}: {outcome(group)}", "bold")


def outcome(group: Conclusion) -> str:
    doubt = f"; up to {group.ceiling:.2f} if all could be seen" if group.ceiling >= 0.5 > group.expectation else ""
    override = "; rests on an override" if group.rests_on_override else ""
    return f"expectation {group.expectation:.2f}, {group.verdict} by the rules{doubt}{override}"


def trace_lines(group: Conclusion, comments: bool) -> list[Line]:
    functionality = group.functionality
    lines = [heading(group), Line(f"  {functionality.place.file}:{functionality.place.line}; {group.record}", "dim")]
    lines += comment_lines(functionality.comment) if comments else []
    return lines + event_lines(group.trace, comments)


def event_lines(events: Iterable[Event], comments: bool) -> list[Line]:
    lines = []
    for event in events:
        if isinstance(event, Asked):
            lines += [Line(), *comment_lines(event.query.comment)] if comments else []
            lines += wrapped(f"{wording.question(event)}?", f"  {event.query.id}  ", " " * 6)
            lines += wrapped(wording.answer(event), " " * 6, style=ANSWER_STYLES[event.answer])
        else:
            lines += comment_lines(event.action.comment) if comments and isinstance(event, Acted) else []
            lines += wrapped(wording.step(event), " " * 6, style="cyan")
    return lines


def comment_lines(comment: str) -> list[Line]:
    return wrapped(comment, "  * ", "  * ", "italic dim")


def explanation_lines(explanation: Explanation, table: PeakTable) -> list[Line]:
    group = explanation.conclusion
    lines = [heading(group), Line(f"  the rule's record: {group.record}", "dim")]
    for limit in explanation.limits:
        capped = isinstance(limit, Adjusted) and limit.reason == Adjustment.PARENT
        lines += wrapped(wording.step(limit) + (f"; ask why {group.functionality.parent}" if capped else ""), "  ")
    bands = [reason for reason in explanation.supporting if _shows_bands(reason)]
    lines += _reasons("Bands for it", bands, table)
    lines += _reasons("Also in its favour", [r for r in explanation.supporting if r not in bands], table, 3)
    lines += _reasons("Against it", explanation.against, table)
    lines += _reasons("Could not tell", explanation.undecided, table)
    lines += [Line(), Line("What would change the verdict", "bold")]
    if explanation.changed is None:
        return [*lines, Line(f"  {_why_stuck(explanation)}")]
    for reason in explanation.changes:
        lines += wrapped(f"{reason.other} to {reason.asked.query.id}: {wording.question(reason.asked)}", "  - ")
    turned = explanation.changed
    return [*lines, Line(f"  That would give {turned.expectation:.2f}, {turned.verdict}.")]


def change_lines(consultation: Consultation) -> list[Line]:
    """The user's changes, and everything that they moved."""
    if not consultation.history:
        return []
    lapsed = consultation.lapsed
    lines = [Line(), Line("Your changes", "bold")]
    lines += [Line(f"  {c} (lapsed, so not applied)" if c in lapsed else f"  {c}") for c in consultation.history]
    return [*lines, Line("What they moved in the rules", "bold"), *difference_lines(consultation.differences())]


def difference_lines(differences: Sequence[Difference]) -> list[Line]:
    lines = []
    for moved in differences[:_DIFFERENCES_SHOWN]:
        old, new = moved.before, moved.after
        verdicts = f"  {old.verdict} → {new.verdict}" if old.verdict != new.verdict else ""
        lines.append(Line(f"  {new.name:<26} {old.expectation:.2f} → {new.expectation:.2f}{verdicts}"))
    if (more := len(differences) - _DIFFERENCES_SHOWN) > 0:
        lines.append(Line(f"  and {more} smaller moves"))
    return lines or [Line("  no value moved")]


def _why_stuck(explanation: Explanation) -> str:
    group = explanation.conclusion
    if group.verdict == Verdict.UNCERTAIN and group.record.present_from > HIGHEST:
        return "Nothing: this rule is not right often enough ever to say present."
    parent = group.functionality.parent
    capped = f" It cannot rise above {parent}." if parent and group.verdict != Verdict.PRESENT else ""
    return f"No handful of answers in this rule would.{capped}"


def _shows_bands(reason: Reason) -> bool:
    return reason.asked.answer == Answer.YES and any(
        finding.answer == Answer.YES and (finding.peaks or (finding.windows and finding.values))
        for finding in reason.asked.findings
    )


def _reasons(title: str, reasons: Sequence[Reason], table: PeakTable, most: int = _REASONS_SHOWN) -> list[Line]:
    lines = [Line(), Line(title, "bold")] if reasons else []
    for reason in reasons[:most]:
        asked = reason.asked
        weight = f"{-reason.effect:+z.2f}" if asked.answer != Answer.CANNOT_TELL and round(reason.effect, 2) else ""
        lines += wrapped(f"{wording.question(asked)}?", f"  {weight:>5}  {asked.query.id}  ", " " * 9)
        lines += wrapped(wording.reason(asked, table, reason.effect), " " * 9, style=ANSWER_STYLES[asked.answer])
    return lines + ([Line(f"         and {len(reasons) - most} lesser ones", "dim")] if len(reasons) > most else [])
