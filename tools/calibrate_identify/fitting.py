"""Fits each part of the calibration by maximum likelihood."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, logsumexp, softmax

from expertir.chemistry.structure import contains
from expertir.concise.rulebase import RuleBase
from expertir.identification.calibration import CURVE, MatchCalibration, listed_inputs, listed_key
from expertir.identification.catalogue import Catalogue
from expertir.identification.evidence.curve import CURVE_MEASURES, UnknownKind
from expertir.identification.evidence.groups import groups_of
from expertir.spectra.spectrum import Floats
from tools.calibrate_identify.trials import Scope, ShortList

TAKEN_OUT_WEIGHT = 0.25
"""Beside 1 for a list that may hold the compound: with those that the catalogue lacks, three in ten are missing."""

# The last three are for groups, explained bands and lacking bands. Each keeps some say, so that a user's word counts.
_LOWEST_HIGHEST = [(0, None)] * len(CURVE_MEASURES) + [(0.1, None), (0.2, None), (None, -0.1)]
_SHRINKAGE = 0.003
_SURVIVAL_WANTED = 0.94
_GOOD_LEVELS = (0.8, 0.9, 0.95, 0.97, 0.98, 0.99, 0.995, 0.998)
_BAD_LEVELS = (0.1, 0.05, 0.03, 0.02, 0.01, 0.005, 0.003, 0.002, 0.001)


def commonness_weights(catalogue: Catalogue, measured: set[str]) -> list[float]:
    """Return the weights under which a draw from the catalogue is as common as the compounds of these CAS numbers."""
    signs = catalogue.commonness.astype(float)
    wanted = signs[[catalogue.compound(row).cas in measured for row in range(len(catalogue))]].mean(axis=0)

    def cost(weights: Floats) -> tuple[float, Floats]:
        return logsumexp(signs @ weights) - wanted @ weights, softmax(signs @ weights) @ signs - wanted

    return _rounded(minimize(cost, np.zeros(signs.shape[1]), jac=True).x)


def usual_shares(structures: Sequence[str], rules: RuleBase) -> dict[str, float]:
    """Return, by SMARTS, the share of the structures that have each group."""
    counts = Counter(name for smiles in structures for name in groups_of(smiles, rules))
    return {rules.functionalities[name].smarts: round(n / len(structures), 4) for name, n in sorted(counts.items())}


def choice_weights(lists: Sequence[ShortList], columns: slice = slice(None)) -> list[float]:
    """Return the weights of some MEASURES that best pick the right candidate from each list that holds it."""
    lists = [one for one in lists if one.right.any() and not one.right.all()]
    longest, bounds = max(len(one.right) for one in lists), _LOWEST_HIGHEST[columns]
    measures, priors = np.zeros((len(lists), longest, len(bounds))), np.full((len(lists), longest), -np.inf)
    right = np.zeros(priors.shape, dtype=bool)
    for row, one in enumerate(lists):
        filled = row, slice(len(one.right))
        measures[filled], right[filled] = one.measures[:, columns], one.right
        priors[filled] = one.priors

    def cost(weights: Floats) -> tuple[float, Floats]:
        scores = priors + measures @ weights
        own = np.where(right, scores, -np.inf)
        loss = (logsumexp(scores, axis=1) - logsumexp(own, axis=1)).sum() + _SHRINKAGE * weights @ weights
        pull = softmax(scores, axis=1) - softmax(own, axis=1)
        return loss, np.einsum("lc,lcm->m", pull, measures) + 2 * _SHRINKAGE * weights

    return _rounded(minimize(cost, np.zeros(len(bounds)), jac=True, bounds=bounds).x)


def typical_curve(lists: Sequence[ShortList]) -> list[float]:
    """Return the mean CURVE_MEASURES of the wrong candidates."""
    return _rounded(np.vstack([one.measures[~one.right, CURVE] for one in lists if len(one.right)]).mean(axis=0))


def listed_weights(lists: Sequence[ShortList], calibration: MatchCalibration) -> dict[str, list[float]]:
    """Return the weights of the log-odds that the unknown is on a short list, for each kind and preference."""
    found = {}
    for kind in UnknownKind:
        for prefer in (True, False):
            own = [one for one in lists if (one.kind, one.prefer_common) == (kind, prefer) and len(one.right)]
            inputs = [
                listed_inputs(calibration.scores(kind, one.priors, one.measures), one.measures, one.considered)
                for one in own
            ]
            counts = np.array([TAKEN_OUT_WEIGHT if one.taken_out else 1 for one in own])
            listed = np.array([one.right.any() for one in own])
            found[listed_key(kind, prefer)] = _logistic_weights(np.array(inputs), listed, counts)
    return found


def isomer_margins(lists: Sequence[ShortList], weights: Mapping[str, Sequence[float]]) -> Floats:
    """Return, for each spectrum whose compound is among its isomers, how much better the best wrong one fits."""
    margins = []
    for one in lists:
        if one.scope == Scope.FORMULA and not one.prefer_common and one.right.any():
            scores = one.measures[:, CURVE] @ weights[one.kind]
            margins.append(scores[~one.right].max(initial=-np.inf) - scores[one.right].max())
    return np.array(margins)


def list_levels(groups: Sequence[tuple[str, Mapping[str, float]]], rules: RuleBase) -> tuple[float, float]:
    """Return the levels for the good and the bad list that list most groups while the true structures survive.

    `groups` pairs each true SMILES with the probabilities that its spectrum gave, by name.
    """
    names = list(groups[0][1])
    patterns = [rules.functionalities[name].smarts for name in names]
    truth = np.array([[contains(smiles, smarts) for smarts in patterns] for smiles, _ in groups])
    given = np.array([[probabilities[name] for name in names] for _, probabilities in groups])
    shares = truth.mean(axis=0)

    def worth(levels: tuple[float, float]) -> tuple[float, float]:
        good, bad = given >= levels[0], given <= levels[1]
        survival = 1 - ((good & ~truth) | (bad & truth)).any(axis=1).mean()
        return min(survival, _SURVIVAL_WANTED), (good * (1 - shares) + bad * shares).sum()

    return max(((good, bad) for good in _GOOD_LEVELS for bad in _BAD_LEVELS), key=worth)


def _logistic_weights(inputs: Floats, outcomes: np.ndarray, counts: Floats) -> list[float]:
    def cost(weights: Floats) -> tuple[float, Floats]:
        log_odds = inputs @ weights
        loss = counts @ (np.logaddexp(0, log_odds) - outcomes * log_odds) + _SHRINKAGE * weights @ weights
        return loss, (counts * (expit(log_odds) - outcomes)) @ inputs + 2 * _SHRINKAGE * weights

    return _rounded(minimize(cost, np.zeros(inputs.shape[1]), jac=True).x)


def _rounded(weights: Floats) -> list[float]:
    return [round(weight, 4) for weight in weights.tolist()]
