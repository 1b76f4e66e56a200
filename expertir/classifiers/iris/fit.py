"""Fits the linear discriminant, the three-layer net and EXS heights to a learning set (Penchev 1999, section 3.2.3)."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.iris.features import Feature
from expertir.classifiers.iris.models import (
    CharacteristicInterval,
    Discriminant,
    ExpertIntervals,
    Inputs,
    Numbers,
    ThreeLayerNet,
    squashed,
)
from expertir.spectra.intervals import FeatureKind, PeakArrays, feature_values
from expertir.spectra.measurement import Window
from expertir.spectra.spectrum import Floats

Track = Callable[[range, int | None, str], Iterable[int]]
"""Shows the progress of a loop, given its length and a label."""

HIDDEN_SIZES = (2, 3, 4, 6, 8, 12, 16, 20)
LEARNING_RATE, MOMENTUM = 0.6, 0.4

_SETTLED_CHANGE = 0.0005
_SETTLED_EPOCHS = 3
_MOST_EPOCHS = 120
_RIDGE = 1e-3  # two features may be copies of each other
_EXS_MISSES = 0.05


def scaling(features: Sequence[Feature], values: Floats) -> Inputs:
    variances = np.maximum(values.var(axis=0, ddof=1), 1e-6)
    return Inputs(tuple(features), _numbers(values.mean(axis=0)), _numbers(variances))


def fit_discriminant(inputs: Inputs, values: Floats, present: NDArray[np.bool_]) -> Discriminant:
    """Fisher's direction, of length 1 as in the paper's equation 8."""
    x = inputs.scaled(values)
    spread = sum(np.atleast_2d(np.cov(x[side].T)) for side in (present, ~present)) + _RIDGE * np.eye(x.shape[1])
    direction = np.linalg.solve(spread, x[present].mean(axis=0) - x[~present].mean(axis=0))
    return Discriminant(inputs, _numbers(direction / (np.linalg.norm(direction) or 1)))


def fit_nets(
    inputs: Inputs, values: Floats, present: NDArray[np.bool_], random: np.random.Generator, track: Track | None = None
) -> list[ThreeLayerNet]:
    """A net for each of HIDDEN_SIZES, by back-propagation after every spectrum. They are trained side by side.

    A net is done when its mean squared error has changed by under 0.05% in three epochs running.
    """
    order = random.permutation(len(values))
    x, targets = np.column_stack([inputs.scaled(values), np.ones(len(values))])[order], present[order].astype(float)
    owners = np.repeat(np.eye(len(HIDDEN_SIZES)), HIDDEN_SIZES, axis=0)  # (hidden neurons of all nets, nets)
    weights = [random.uniform(-1, 1, shape) for shape in ((x.shape[1], len(owners)), len(owners), len(HIDDEN_SIZES))]
    changes = [np.zeros_like(layer) for layer in weights]
    errors, calm = np.ones(len(HIDDEN_SIZES)), np.zeros(len(HIDDEN_SIZES))
    done: dict[int, ThreeLayerNet] = {}
    epochs = range(1, _MOST_EPOCHS + 1)
    for epoch in track(epochs, len(epochs), "Training") if track else epochs:
        _epoch(x, targets, owners, weights, changes)
        outputs = squashed((squashed(x @ weights[0]) * weights[1]) @ owners + weights[2])
        before, errors = errors, np.mean((targets[:, None] - outputs) ** 2, axis=0)
        calm = (calm + 1) * (np.abs(errors - before) < _SETTLED_CHANGE * before)
        for net in np.flatnonzero((calm >= _SETTLED_EPOCHS) | (epoch == _MOST_EPOCHS)).tolist():
            done.setdefault(net, _net(inputs, weights, owners[:, net] > 0, net, errors[net]))
        if len(done) == len(HIDDEN_SIZES):
            break
    return [done[net] for net in sorted(done)]


def fit_intervals(expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]) -> ExpertIntervals:
    """The expert's intervals, each with the least height that 19 in 20 of the bands found there reach."""
    intervals = []
    for low, high in expert:
        heights = 100 * feature_values(peaks, FeatureKind.INT, (low, high))[present]
        weakest = np.quantile(heights[heights > 0], _EXS_MISSES, method="lower") if heights.any() else 1
        intervals.append(CharacteristicInterval(round(low), round(high), int(weakest), 100))
    return ExpertIntervals(tuple(intervals))


def _epoch(x: Floats, targets: Floats, owners: Floats, weights: list[Floats], changes: list[Floats]) -> None:
    first, second, offsets = weights
    for row, target in zip(x, targets, strict=True):
        hidden = squashed(row @ first)
        output = squashed((hidden * second) @ owners + offsets)
        blame = LEARNING_RATE * (target - output) * output * (1 - output)
        by_neuron = (owners @ blame) * hidden
        steps = row[:, None] * (by_neuron * second * (1 - hidden)), by_neuron, blame
        for layer, change, step in zip(weights, changes, steps, strict=True):
            change *= MOMENTUM
            change += step
            layer += change


def _net(inputs: Inputs, weights: list[Floats], own: NDArray[np.bool_], net: int, error: float) -> ThreeLayerNet:
    *rows, hidden_offsets = map(_numbers, weights[0][:, own])
    offset, rms_error = _numbers(np.array([weights[2][net], np.sqrt(error)]))
    output_weights = _numbers(weights[1][own])
    return ThreeLayerNet(
        inputs, tuple(rows), hidden_offsets, output_weights, offset, LEARNING_RATE, MOMENTUM, rms_error
    )


def _numbers(values: Floats) -> Numbers:
    """To the six decimals of the file, so that a classifier answers the same before and after it is saved."""
    return tuple(np.round(values, 6).tolist())
