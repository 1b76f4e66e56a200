"""Fits the linear discriminant, the three-layer net and EXS intervals to a learning set.

Both classes weigh the same in every fit, however many spectra each has.
"""

import warnings
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.iris.features import Feature, feature_matrix, widened
from expertir.classifiers.iris.learning_sets import class_weights
from expertir.classifiers.iris.models import (
    CharacteristicInterval,
    Discriminant,
    ExpertIntervals,
    Inputs,
    Numbers,
    ThreeLayerNet,
)
from expertir.spectra.intervals import FeatureKind, PeakArrays, feature_values
from expertir.spectra.measurement import Window
from expertir.spectra.spectrum import Floats

HIDDEN_NEURONS = 12

_HIDDEN_DECAY, _OUTPUT_DECAY = 5.0, 0.5
_MOST_ITERATIONS = 200
_RIDGE = 0.05  # two features may be copies of each other
_EXS_MISSES = 0.05
_EXS_MOVES_CM = (0, 10, -10, 20, -20, 30, -30, 40, -40, 50, -50)
_EXS_HEIGHTS = np.array([1, 2, 3, 5, 7, 10, 15, 20, 30, 40, 50])
_EXS_COST_OF_A_MISS = 12


def scaling(features: Sequence[Feature], values: Floats, present: NDArray[np.bool_]) -> Inputs:
    """Return the features with the mean and variance of each column of `values`."""
    weights = class_weights(present)
    means = weights @ values
    return Inputs(tuple(features), _numbers(means), _numbers(np.maximum(weights @ (values - means) ** 2, 1e-6)))


def fit_discriminant(inputs: Inputs, values: Floats, present: NDArray[np.bool_]) -> Discriminant:
    """Return Fisher's direction, of length 1 as in equation 8 of Penchev 1999."""
    x = inputs.scaled(values)
    spread = sum(np.atleast_2d(np.cov(x[side].T)) for side in (present, ~present)) + _RIDGE * np.eye(x.shape[1])
    direction = np.linalg.solve(spread, x[present].mean(axis=0) - x[~present].mean(axis=0))
    return Discriminant(inputs, _numbers(direction / (np.linalg.norm(direction) or 1)))


def fit_net(inputs: Inputs, values: Floats, present: NDArray[np.bool_], seed: int) -> ThreeLayerNet:
    """Return the net that minimises cross-entropy with weight decay.

    Without the decay the weights grow until right and wrong answers alike come out as 1.000, and no threshold is
    precise. The smaller the rare class, the more the decay counts.
    """
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.neural_network import MLPClassifier

    weights = class_weights(present)
    shrink = np.sqrt(_OUTPUT_DECAY / _HIDDEN_DECAY)  # it has one decay; smaller inputs raise that of the first layer
    net = MLPClassifier(
        (HIDDEN_NEURONS,), "logistic", solver="lbfgs", alpha=_OUTPUT_DECAY, max_iter=_MOST_ITERATIONS, random_state=seed
    )
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        net.fit(shrink * inputs.scaled(values), present, sample_weight=weights / (weights @ weights))
    (hidden, output), (hidden_offsets, output_offset) = net.coefs_, net.intercepts_
    error = np.sqrt(weights @ (net.predict_proba(shrink * inputs.scaled(values))[:, 1] - present) ** 2)
    return ThreeLayerNet(
        inputs,
        tuple(map(_numbers, shrink * hidden)),
        _numbers(hidden_offsets),
        _numbers(output[:, 0]),
        _numbers(output_offset)[0],
        rms_error=round(float(error), 6),
    )


def fit_heights(expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]) -> ExpertIntervals:
    """Return the expert's intervals, each with the least height that 19 in 20 of the bands found there reach."""
    intervals = []
    for low, high in expert:
        heights = 100 * feature_values(peaks, FeatureKind.INT, (low, high))[present]
        weakest = np.quantile(heights[heights > 0], _EXS_MISSES, method="lower") if heights.any() else 1
        intervals.append(CharacteristicInterval(round(low), round(high), int(weakest), 100))
    return ExpertIntervals(tuple(intervals))


def fit_intervals(expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]) -> ExpertIntervals:
    """Return those of the expert's intervals whose emptiness is good evidence of absence, with ends and heights fitted.

    They are added one by one, the best first. Each must rule out twelve times as large a share of the compounds without
    the substructure as of those with it. The first is kept even if it falls short.
    """
    candidates = [
        (source, Feature(FeatureKind.INT, low, high))
        for source, interval in enumerate(expert)
        for low, high in _moved(interval)
    ]
    sources = np.array([source for source, _ in candidates])
    heights = np.rint(100 * feature_matrix(peaks, [feature for _, feature in candidates])).astype(np.uint8)
    passing, unused = np.ones(peaks.count, dtype=bool), np.ones(len(candidates), dtype=bool)
    kept: list[CharacteristicInterval] = []
    while unused.any():
        rightly, wrongly = (
            np.array([(side < least).sum(axis=0) for least in _EXS_HEIGHTS])
            for side in (heights[passing & ~present], heights[passing & present])
        )
        # One more miss than was seen, because the best of many intervals looks better than it is.
        gains = rightly / (~present).sum() - _EXS_COST_OF_A_MISS * (wrongly + 1) / present.sum()
        step, column = np.unravel_index(np.where(unused, gains, -np.inf).argmax(), gains.shape)
        if kept and gains[step, column] <= 0:
            break
        feature = candidates[column][1]
        kept.append(CharacteristicInterval(feature.low, feature.high, int(_EXS_HEIGHTS[step]), 100))
        passing &= heights[:, column] >= _EXS_HEIGHTS[step]
        unused &= sources != sources[column]
    return ExpertIntervals(tuple(sorted(kept, key=lambda interval: -interval.high)))


def _moved(interval: Window) -> list[tuple[int, int]]:
    """Return the interval with its ends moved in every allowed way, the unmoved one first."""
    first, last = widened(interval)
    lows, highs = ([round(end) + move for move in _EXS_MOVES_CM] for end in interval)
    return [(low, high) for low in lows for high in highs if first <= low < high <= last]


def _numbers(values: Floats) -> Numbers:
    """Round to the six decimals of the file, so that a classifier answers the same before and after it is saved."""
    return tuple(np.round(values, 6).tolist())
