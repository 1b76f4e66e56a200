"""Peaks, traces and explanations as JSON objects."""

from typing import Any

from expertir.interpreter import wording
from expertir.interpreter.explanation import Explanation, Reason
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.trace import Acted, Adjusted, Asked, Event, Weighed
from expertir.spectra.peaks import Peak, PeakTable

Json = dict[str, Any]


def subject_json(table: PeakTable) -> Json:
    """What starts the line of every spectrum."""
    block = {"block": int(table.metadata["block"])} if table.metadata.get("block", "").isdecimal() else {}
    return {"file": table.source, **block, "title": table.title, "state": table.sample.state}


def peak_json(peak: Peak) -> Json:
    return {
        "position": peak.position,
        "intensity": peak.grade,
        "width": peak.width,
        "fwhm": peak.fwhm,
        "shoulder": peak.shoulder,
    }


def conclusion_json(group: Conclusion, traced: bool = False) -> Json:
    """Keys that would only say 'no' are left out, since a line holds hundreds of groups."""
    found: Json = {"expectation": group.expectation, "verdict": group.verdict}
    if group.ceiling > group.expectation:
        found["ceiling"] = group.ceiling
    if (record := group.record).recall is not None:
        found["record"] = {"examples": record.examples, "precision": record.precision, "recall": record.recall}
    if group.rests_on_override:
        found["rests_on_override"] = True
    if traced:
        found["trace"] = [event_json(event) for event in group.trace]
    return found


def event_json(event: Event) -> Json:
    if isinstance(event, Asked):
        query = event.query
        return {
            "event": "query",
            "id": query.id,
            "file": query.place.file,
            "line": query.place.line,
            "question": wording.question(event),
            "comment": query.comment,
            "answer": event.answer,
            "degree": round(event.degree, 3),
            "overruled": event.overruled,
            "windows": [window for finding in event.findings for window in finding.windows],
            "peaks": [peak_json(peak) for finding in event.findings for peak in finding.peaks],
            "text": wording.answer(event),
        }
    if isinstance(event, Weighed):
        place = event.weight.place
        found = {"event": "action", "name": event.group, "file": place.file, "line": place.line}
    elif isinstance(event, Acted):
        place = event.action.place
        found = {"event": "action", "name": event.action.target, "file": place.file, "line": place.line}
    elif isinstance(event, Adjusted):
        found = {"event": "adjustment", "name": event.name}
    else:
        return {"event": "formula", "text": wording.step(event)}
    return found | {"before": round(event.before, 4), "after": round(event.after, 4), "text": wording.step(event)}


def explanation_json(explanation: Explanation, table: PeakTable) -> Json:
    def reasons(found: tuple[Reason, ...]) -> list[Json]:
        return [
            event_json(r.asked) | {"text": wording.reason(r.asked, table, r.effect), "weight": round(-r.effect, 2)}
            for r in found
        ]

    changed = explanation.changed
    return {
        "group": explanation.conclusion.name,
        **conclusion_json(explanation.conclusion),
        "for": reasons(explanation.supporting),
        "against": reasons(explanation.against),
        "cannot_tell": reasons(explanation.undecided),
        "limits": [wording.step(limit) for limit in explanation.limits],
        "would_change": changed
        and {
            "answers": {reason.asked.query.id: reason.other for reason in explanation.changes},
            "expectation": changed.expectation,
            "verdict": changed.verdict,
        },
    }
