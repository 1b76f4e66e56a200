"""Fits the combining weights by logistic regression. What belongs to one group is pulled towards what all share."""

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize, minimize_scalar
from scipy.special import expit

from expertir.assessment.calibration import InputKind, Weights, log_odds
from expertir.assessment.votes import Ballot
from expertir.concise.rulebase import RuleBase
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Dataset
from tools.calibrate.cases import Cases

_SPREADS = {InputKind.CURVE: (0.15, 0.05, 0.02)}
_OTHER_SPREADS = (0.3, 0.1, 0.12)
"""The prior standard deviations of a group's own offset, slope and share."""
_LEAST_RULE_SHARE = 0.1  # so that the rules are never silent
_MOST_CATALOGUE = 0.6  # most calibration compounds are in the catalogue, and a user's may not be
_RULE_OFFSET_SPREAD = 1.5
_RAISED_FROM = 0.3
_PERFECT_HIT = (2, 5)  # log of its weight: a curve found exactly is decisive, but the cases hardly ever have one


def fit_weights(cases: Cases, kind: InputKind) -> Weights:
    """Return the weights for one kind of input. That of library hits is left for `fit_hits`."""
    votes = np.stack([np.ones(cases.truth.shape), cases.network, cases.rules], axis=-1)
    spreads, count = np.array(_SPREADS.get(kind, _OTHER_SPREADS)), len(cases.patterns)
    shared = np.stack([cases.classifier, cases.catalogue], axis=-1)

    def lines(x: np.ndarray) -> np.ndarray:
        return x[:3] + x[5:].reshape(count, 3) * spreads

    def loss(x: np.ndarray) -> tuple[float, np.ndarray]:
        z = np.einsum("spv,pv->sp", votes, lines(x)) + shared @ x[3:5]
        error = expit(z) - cases.truth
        each = np.einsum("sp,spv->pv", error, votes)
        gradient = [*each.sum(axis=0), *np.einsum("sp,spv->v", error, shared), *((each * spreads).ravel() + x[5:])]
        return _log_loss(z, cases.truth) + x[5:] @ x[5:] / 2, np.array(gradient)

    bounds = [(None, None), (0, None), (_LEAST_RULE_SHARE, None), (0, None), (0, _MOST_CATALOGUE)]
    bounds += [(None, None)] * 3 * count
    x = minimize(loss, np.append([0, 1, 0.2, 0, 0], np.zeros(3 * count)), jac=True, bounds=bounds).x
    fitted = dict(zip(cases.patterns, map(tuple, np.maximum(lines(x), (-np.inf, 0, 0)).round(3).tolist()), strict=True))
    classifier, catalogue = x[3:5].round(3).tolist()
    return Weights(fitted, classifier, (0.0, 0.0), catalogue=catalogue)


def probabilities(cases: Cases, weights: Weights) -> np.ndarray:
    """Return what the weights make of each case, before any limit."""
    offsets, slopes, shares = np.array([weights.lines[smarts] for smarts in cases.patterns]).T
    shared = weights.classifier * cases.classifier + weights.catalogue * cases.catalogue
    return expit(offsets + slopes * cases.network + shares * cases.rules + shared)


def fit_hits(cases: Cases, ballots: Sequence[Ballot], weights: Weights) -> tuple[float, float]:
    """Return how much a hit of each quality counts. `ballots` are the cases' own, with their hits."""
    parts = []
    for without, truth, ballot in zip(probabilities(cases, weights), cases.truth, ballots, strict=True):
        if ballot.hits:
            quality = np.array([hit.hqi for hit in ballot.hits]) / 1000
            parts.append((np.where(truth, without, 1 - without), ballot.in_hits(cases.patterns) == truth, quality))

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
    rare = {name: one.smarts for name, one in rules.groups.items() if one.smarts not in known}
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
