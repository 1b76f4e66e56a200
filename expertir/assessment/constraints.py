"""Holds the combined probabilities to the formula, the user's word and the hierarchy, and gives the verdicts."""

import numpy as np

from expertir.assessment.results import ABSENT_UP_TO, PRESENT_FROM, Cause, GroupAssessment, Votes
from expertir.assessment.votes import Ballot
from expertir.assessment.weighted_sum import Combined
from expertir.classifiers.iris.models import squashed
from expertir.concise.syntax import LOWEST
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.interpreter.records import Verdict
from expertir.interpreter.trace import RuledOut

_LEAST, _MOST = 0.001, 0.999
_STRANGE_SHARE = 0.4  # of its probability that a group keeps in a strange spectrum: none reaches a half
_UNSEEN_ABSENT_UP_TO = 0.005
_BY_THE_USER = (Cause.SET, Cause.CHANGED, Cause.SUBGROUP)


def settle(combined: Combined, ballot: Ballot, interpretation: Interpretation) -> dict[str, GroupAssessment]:
    values, causes = _own_values(combined, ballot, interpretation)
    _lift_parents(values, causes, combined, interpretation)
    outputs = dict(
        zip(ballot.network, squashed(np.array(list(ballot.network.values()))).round(3).tolist(), strict=True)
    )
    groups: dict[str, GroupAssessment] = {}
    for number, (name, conclusion) in enumerate(interpretation.groups.items()):
        smarts, parent = conclusion.functionality.smarts, groups.get(conclusion.functionality.parent or "")
        probability = round(min(max(values[name], _LEAST), _MOST), 3)
        if parent and probability > parent.probability:
            probability = parent.probability
            causes[name].append(Cause.PARENT)
        if parent and parent.verdict == Verdict.ABSENT:
            verdict = Verdict.ABSENT
        else:
            verdict = _verdict(probability, conclusion, causes[name])
        share = None if combined.library_shares is None else round(float(combined.library_shares[number]), 3)
        votes = Votes(conclusion.expectation, outputs.get(smarts), ballot.classifiers.get(smarts), share)
        calibrated = combined.calibrated[number] and {*_BY_THE_USER, Cause.STRANGE}.isdisjoint(causes[name])
        groups[name] = GroupAssessment(conclusion, probability, verdict, votes, bool(calibrated), tuple(causes[name]))
    return groups


def _own_values(
    combined: Combined, ballot: Ballot, interpretation: Interpretation
) -> tuple[dict[str, float], dict[str, list[Cause]]]:
    values, causes = {}, {}
    for (name, conclusion), value, change in zip(
        interpretation.groups.items(), combined.probabilities.tolist(), combined.changes.tolist(), strict=True
    ):
        if name in interpretation.overrides.values:
            values[name], causes[name] = conclusion.expectation, [Cause.SET]
        elif _ruled_out(conclusion):
            values[name], causes[name] = 0.0, [Cause.FORMULA]
        else:
            values[name] = value * (_STRANGE_SHARE if ballot.warning else 1)
            causes[name] = [Cause.CHANGED] * bool(change) + [Cause.STRANGE] * bool(ballot.warning)
    return values, causes


def _lift_parents(
    values: dict[str, float], causes: dict[str, list[Cause]], combined: Combined, interpretation: Interpretation
) -> None:
    """A subgroup that the user raised takes its parents with it, unless the user or the formula holds them down."""
    changes = dict(zip(interpretation.groups, combined.changes.tolist(), strict=True))
    for name, conclusion in reversed(list(interpretation.groups.items())):
        parent = conclusion.functionality.parent
        raised = changes[name] > 0 or Cause.SET in causes[name] or Cause.SUBGROUP in causes[name]
        if parent and raised and values[name] > values[parent]:
            held = changes[parent] < 0 or Cause.SET in causes[parent] or Cause.FORMULA in causes[parent]
            if not held:
                values[parent] = values[name]
                causes[parent] = [*dict.fromkeys([*causes[parent], Cause.SUBGROUP])]


def _ruled_out(conclusion: Conclusion) -> bool:
    """The user may still overrule the formula, by setting a subgroup."""
    return conclusion.expectation == LOWEST and any(type(event) is RuledOut for event in conclusion.trace[:1])


def _verdict(probability: float, conclusion: Conclusion, causes: list[Cause]) -> Verdict:
    """It adds UNSEEN to `causes` where a group is only unlikely because its bands could not be seen."""
    if probability >= PRESENT_FROM:
        return Verdict.PRESENT
    if probability > ABSENT_UP_TO or Cause.STRANGE in causes:
        return Verdict.UNCERTAIN
    unseen = conclusion.expectation < 0.5 <= conclusion.ceiling
    if unseen and probability > _UNSEEN_ABSENT_UP_TO and Cause.SET not in causes:
        causes.append(Cause.UNSEEN)
        return Verdict.UNCERTAIN
    return Verdict.ABSENT
