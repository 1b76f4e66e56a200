"""The forward pass of one member of the ensemble. tools/train_network/model.py is the same in PyTorch."""

from collections.abc import Mapping

import numpy as np

from expertir.classifiers.network.inputs import Singles

Weights = Mapping[str, Singles]


def features(weights: Weights, x: Singles, context: Singles) -> Singles:
    """Return the last hidden layer, (spectra, nodes), for inputs shaped (spectra, AXIS, channels)."""
    number = 0
    while (stage := f"stages.{number}") + ".place" in weights:
        place = weights[f"{stage}.place"]
        x = _convolved(weights, f"{stage}.down", x, stride=x.shape[1] // len(place))
        x = _relu(x + place + (context @ weights[f"{stage}.context"])[:, None])
        x = x + _convolved(weights, f"{stage}.second", _relu(_convolved(weights, f"{stage}.first", x)))
        number += 1
    where = _convolved(weights, "squeeze", x).reshape(len(x), -1)
    anywhere = _convolved(weights, "widen", x).max(axis=1)
    return _relu(_relu(np.hstack([where, anywhere])) @ weights["dense.weight"] + weights["dense.bias"])


def outputs(weights: Weights, hidden: Singles) -> Singles:
    """Return the log-odds, (spectra, outputs), for the last hidden layer."""
    return hidden @ weights["out.weight"] + weights["out.bias"]


def _convolved(weights: Weights, name: str, x: Singles, stride: int = 1) -> Singles:
    kernel = weights[f"{name}.weight"]
    size, _, width = kernel.shape
    count, length, inputs = x.shape
    if size > 1:
        edge = (size - stride) // 2
        padded = np.zeros((count, length + 2 * edge, inputs), dtype=np.float32)
        padded[:, edge : edge + length] = x
        rows, points, channels = padded.strides
        shape, strides = (count, length // stride, size * inputs), (rows, stride * points, channels)
        x = np.ndarray(shape, np.float32, padded, 0, strides)  # overlapping patches
    flat = np.ascontiguousarray(x).reshape(-1, size * inputs) @ kernel.reshape(-1, width)
    flat += weights[f"{name}.bias"]
    return flat.reshape(count, -1, width)


def _relu(x: Singles) -> Singles:
    return np.maximum(x, 0, out=x)
