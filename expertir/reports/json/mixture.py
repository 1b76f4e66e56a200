"""A mixture analysis as a JSON object."""

from collections.abc import Sequence

from expertir.mixir import wording
from expertir.mixir.analysis import Component, MixtureAnalysis
from expertir.mixir.concentration.calibration import Concentration
from expertir.mixir.followups import FollowUpAnswers
from expertir.mixir.scores import Score, Tally
from expertir.mixir.strategy import Scoring
from expertir.mixir.trace import BandAsked, ScoreAdjusted, Trace
from expertir.reports.json.ledger import ledger_json
from expertir.reports.json.trace import Json, peak_json, subject_json


def mixture_json(
    analysis: MixtureAnalysis, answers: FollowUpAnswers | None = None, concentrations: Sequence[Concentration] = ()
) -> Json:
    """Return the line of `expertir mixture --json`."""
    measured = {"concentrations": list(map(_concentration, concentrations))} if concentrations else {}
    return {
        **subject_json(analysis.table),
        "method": "fit" if analysis.fit else "mixir",
        "scoring": Scoring.GRADED if analysis.scores.strategy.graded else Scoring.THESIS,
        "summary": wording.finding(analysis),
        "components": [_component(component) for component in analysis.components],
        "unexplained": {
            "share": analysis.fit and round(analysis.fit.unexplained_share, 3),
            "peaks": [peak_json(peak) for peak in analysis.unexplained],
            "groups": {group.name: group.expectation for group in analysis.suggested},
        },
        "notes": analysis.notes,
        **_answers(answers or FollowUpAnswers()),
        **measured,
    }


def _component(component: Component) -> Json:
    return {
        "name": component.name,
        "structure": component.description.structure or None,
        "score": round(component.score, 3),
        "present": component.present,
        "share": component.share and round(component.share, 3),
        "mixir": _scores(component.mixir),
        "verdict": wording.verdict(component),
        "probability": round(component.probability, 3),
        "ledger": ledger_json(component.ledger),
    }


def _concentration(found: Concentration) -> Json:
    curve = found.curve
    return {
        "name": curve.constituent.name,
        "unit": curve.constituent.unit or None,
        "value": None if found.value is None else float(f"{found.value:.5g}"),
        "interval": None if found.interval is None else float(f"{found.interval:.3g}"),
        "doubt": found.doubt or None,
        "linear": curve.linear,
        "calibration": wording.linearity(curve),
    }


def _scores(score: Score) -> Json:
    return {"score": round(score.score, 3), "major": _tally(score.major), "minor": _tally(score.minor)}


def _named(score: Score) -> Json:
    return {"name": score.name, **_scores(score)}


def _tally(tally: Tally) -> Json:
    return {"score": round(tally.score, 3), "matched": tally.matched, "sought": tally.sought}


def _answers(answers: FollowUpAnswers) -> Json:
    found: Json = {}
    if answers.traced:
        found["traces"] = [_trace(component.trace) for component in answers.traced]
    if answers.cycles:
        found["cycles"] = [{"name": row[0].name, "scores": [round(s.score, 3) for s in row]} for row in answers.cycles]
    if answers.unclaimed is not None:
        found["unclaimed"] = [
            {"peak": peak_json(left.peak), "explanations": [_named(score) for score in left.explanations]}
            for left in answers.unclaimed
        ]
    if assignment := answers.assignment:
        found["assignment"] = {
            "accepted": [score.name for score in assignment.accepted],
            "peaks_left": [peak_json(peak) for peak in assignment.left],
            "others": [_named(score) for score in assignment.others],
        }
    if pair := answers.either_or:
        compounds = [{"name": score.name, **_tally(score.major)} for score in (pair.first, pair.second)]
        found["either_or"] = {"compounds": compounds, "preferred": pair.preferred and pair.preferred.name}
    return found


def _trace(trace: Trace) -> Json:
    parts = {"major": trace.major, "minor": trace.minor, "closing": trace.closing}
    return {"name": trace.name, "cycle": trace.cycle, **{key: list(map(_event, part)) for key, part in parts.items()}}


def _event(event: BandAsked | ScoreAdjusted) -> Json:
    change = {"before": round(event.before, 4), "after": round(event.after, 4)}
    if event.log_odds is not None:
        change["log_odds"] = round(event.log_odds, 3)
    if isinstance(event, ScoreAdjusted):
        return {"event": "adjustment", **change, "text": wording.step(event)}
    return {
        "event": "query",
        "id": event.id,
        "rule": event.window.rule,
        "question": wording.question(event),
        "answer": event.answer,
        "overruled": event.overruled,
        "windows": [(event.window.low, event.window.high)],
        "peaks": [peak_json(event.peak)] if event.peak else [],
        **change,
        "text": wording.answer(event),
    }
