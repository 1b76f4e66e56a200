"""Fits the combining weights by logistic regression. What belongs to one group is pulled towards what all share."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.optimize import minimize, minimize_scalar
from scipy.special import expit

from expertir.assessment.calibration import Calibration, Weights, log_odds
from expertir.assessment.votes import rule_evidence
from expertir.assessment.weighted_sum import combine
from expertir.concise.rulebase import RuleBase
from expertir.workshop.dataset import Dataset
from expertir.workshop.values import expectation_values
from tools.calibrate.cases import Case

_OFFSET_SPREAD, _SLOPE_SPREAD = 0.25, 0.08  # the prior standard deviations of a group's own offset and slope
_LEAST_RULE_WEIGHT = 0.15  # so that the rules are never silent
_RULE_OFFSET_SPREAD = 1.5
_RAISED_FROM = 0.3
_PERFECT_HIT = (2, 5)  # log of its weight: a curve found exactly is decisive, but the cases hardly ever have one


def fit_weights(cases: Sequence[Case], rules: RuleBase) -> Weights:
    """For one kind of input; the weight of library hits is left for `fit_hits`."""
    cases = [case for case in cases if not case.ballot.warning]
    columns = {f.smarts: n for n, f in enumerate(rules.functionalities.values()) if f.smarts in cases[0].ballot.network}
    places, count = list(columns.values()), len(columns)
    truth = np.array([case.truth[places] for case in cases])
    network = np.array([[case.ballot.network[smarts] for smarts in columns] for case in cases])
    by_rules = np.array([rule_evidence(case.interpretation.groups.values())[places] for case in cases])
    classifier = np.array([[case.ballot.classifier_evidence(smarts) for smarts in columns] for case in cases])
    shared = np.stack([np.ones(truth.shape), network, by_rules, classifier], axis=-1)

    def loss(x: np.ndarray) -> tuple[float, np.ndarray]:
        offsets, slopes = x[4:].reshape(2, count)
        z = shared @ x[:4] + _OFFSET_SPREAD * offsets + _SLOPE_SPREAD * slopes * network
        error = expit(z) - truth
        own = np.append(_OFFSET_SPREAD * error.sum(axis=0), _SLOPE_SPREAD * (error * network).sum(axis=0))
        gradient = np.append(np.tensordot(error, shared, 2), own + x[4:])
        return _log_loss(z, truth) + x[4:] @ x[4:] / 2, gradient

    bounds = [(None, None), (0, None), (_LEAST_RULE_WEIGHT, None), (0, None)] + [(None, None)] * 2 * count
    x = minimize(loss, np.append([0, 1, 0.2, 0], np.zeros(2 * count)), jac=True, bounds=bounds).x
    lines = (x[:2] + x[4:].reshape(2, count).T * (_OFFSET_SPREAD, _SLOPE_SPREAD)).round(3)
    of_rules, of_classifier = x[2:4].round(3).tolist()
    return Weights(dict(zip(columns, map(tuple, lines.tolist()), strict=True)), of_rules, of_classifier, (0.0, 0.0))


def fit_hits(cases: Sequence[Case], calibration: Calibration) -> tuple[float, float]:
    """How much a hit of each quality counts. The cases' ballots hold their hits."""
    parts = []
    for case in (case for case in cases if case.ballot.hits):
        without = combine(replace(case.ballot, hits=()), case.interpretation, case.interpretation, calibration)
        in_hits = case.ballot.in_hits([one.smarts for one in case.interpretation.rules.functionalities.values()])
        quality = np.array([hit.hqi for hit in case.ballot.hits]) / 1000
        parts.append(
            (np.where(case.truth, without.probabilities, 1 - without.probabilities), in_hits == case.truth, quality)
        )

    def loss(x: np.ndarray) -> float:
        total = 0.0
        for right, agreeing, quality in parts:
            counts = np.exp(x[0] + x[1] * (quality - 1))
            total -= np.log((right + counts @ agreeing) / (1 + counts.sum()) + 1e-9).sum()
        return total

    top, slope = minimize(loss, [2, 15], bounds=[_PERFECT_HIT, (0, 60)]).x
    return round(float(top - slope), 3), round(float(slope), 3)


def fit_rule_offsets(dataset: Dataset, rules: RuleBase, known: set[str]) -> dict[str, float]:
    """For each group that the network lacks: how far its rule overstates, where it is raised in training."""
    rare = {name: one.smarts for name, one in rules.functionalities.items() if one.smarts not in known}
    values, truths = expectation_values(dataset, rules, rare), dataset.truth(rare.values())
    offsets = {}
    for name, smarts in rare.items():
        raised = ~dataset.held_out & (values[name] >= _RAISED_FROM)
        offsets[smarts] = _offset(log_odds(values[name][raised]), truths[smarts][raised])
    return offsets


def _offset(z: np.ndarray, truth: np.ndarray) -> float:
    fitted = minimize_scalar(lambda offset: _log_loss(z + offset, truth) + (offset / _RULE_OFFSET_SPREAD) ** 2 / 2)
    return round(float(fitted.x), 2)


def _log_loss(z: np.ndarray, truth: np.ndarray) -> float:
    return float(np.logaddexp(0, np.where(truth, -z, z)).sum())
