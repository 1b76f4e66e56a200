"""Places the training spectra in the network's hidden space, for expertir/classifiers/network/recall.py."""

from collections.abc import Sequence

import numpy as np

from expertir.classifiers.network import layers
from expertir.classifiers.network.inputs import AXIS, Source, channels, context
from expertir.classifiers.network.recall import Recall, unit_rows
from expertir.spectra.grid import GRID
from tools.corpus_parts import FIT
from tools.train_network.examples import Examples, labels

_COMPONENTS = 128
_EVENING = 0.35  # 0 would keep each component's spread, and 0.5 make them all equal
_AT_A_TIME = 16


def memorise(members: Sequence[layers.Weights], patterns: list[str], examples: Examples) -> Recall:
    rows, found = np.flatnonzero(examples.parts == FIT), []
    for part in np.array_split(rows, len(rows) // _AT_A_TIME):
        x = channels(np.array([np.interp(AXIS, GRID, curve) for curve in examples.curves[part]]))
        told = context(examples.states[part], np.full(len(part), Source.CURVE))
        found.append(np.hstack([layers.features(member, x, told) for member in members]))
    hidden = np.vstack(found)
    centre = hidden.mean(axis=0)
    hidden -= centre
    variances, directions = np.linalg.eigh(hidden.T @ hidden / len(hidden))
    projection = directions[:, -_COMPONENTS:] / variances[-_COMPONENTS:] ** _EVENING
    points = unit_rows(hidden @ projection)
    points = np.rint(127 * points / np.abs(points).max(axis=1, keepdims=True)).astype(np.int8)
    return Recall(centre, projection, points, np.packbits(labels(examples.smiles[rows], patterns), axis=1))
