"""How a rule did on spectra of known structure, as a JSON object."""

from dataclasses import asdict

from expertir.reports.json.trace import Json
from expertir.workshop.evaluation import Evaluation, cautions
from expertir.workshop.scores import RuleScore


def evaluation_json(result: Evaluation) -> Json:
    """Return a line of `rules evaluate --json`."""
    return {
        "name": result.name,
        "spectra": result.spectra,
        **score_json(result.score),
        "states": {state: score_json(score) for state, score in result.states.items()},
        "notes": cautions([result]),
        "queries": [
            {"id": q.query.id, "with_group": asdict(q.with_group), "without_group": asdict(q.without_group)}
            for q in result.queries
        ],
        "worst_misses": [asdict(case) for case in result.misses],
        "worst_false_alarms": [asdict(case) for case in result.false_alarms],
    }


def score_json(score: RuleScore) -> Json:
    """Return a score's counts and figures. Without examples, F1 is None."""
    counts = {"examples": score.examples, "found": score.found, "false_alarms": score.false_alarms}
    return counts | {"precision": score.precision, "recall": score.recall, "f1": score.f1 if score.examples else None}
