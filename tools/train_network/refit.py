"""Gives a trained member outputs for substructures that it was not trained on."""

from collections.abc import Sequence

import numpy as np

from expertir.classifiers.network import layers
from expertir.classifiers.network.inputs import Singles, Source, channels, context
from tools.corpus_parts import FIT
from tools.train_network.augment import as_table, remeasured, spoiled
from tools.train_network.examples import Examples, labels

_AT_A_TIME = 64
_TABLES = 8
_FREEDOM = 0.1  # scikit-learn's C


def with_outputs(member: layers.Weights, own: Sequence[str], wanted: list[str], examples: Examples) -> layers.Weights:
    """Return the member with the outputs `wanted`. Each new one is a logistic regression on its last hidden layer."""
    from sklearn.linear_model import LogisticRegression

    *groups, strange = np.vstack([member["out.weight"], member["out.bias"]]).T
    columns = dict(zip(own, groups, strict=True))
    if new := [smarts for smarts in wanted if smarts not in columns]:
        rows = np.random.default_rng(0).permutation(np.flatnonzero(examples.parts == FIT))
        hidden = _hidden(member, examples, rows)
        for smarts, truth in zip(new, labels(examples.smiles[rows], new).T, strict=True):
            fitted = LogisticRegression(C=_FREEDOM, max_iter=300).fit(hidden, truth)
            columns[smarts] = np.append(fitted.coef_, fitted.intercept_)
    layer = np.column_stack([*(columns[smarts] for smarts in wanted), strange]).astype(np.float32)
    return {**member, "out.weight": layer[:-1], "out.bias": layer[-1]}


def _hidden(member: layers.Weights, examples: Examples, rows: np.ndarray) -> Singles:
    random, found = np.random.default_rng(0), []
    for part in np.array_split(rows, len(rows) // _AT_A_TIME):
        y = spoiled(remeasured(examples.curves[part], random), random)
        sources = np.full(len(part), Source.CURVE)
        for row in range(_TABLES):
            sources[row] = Source.PEAKS if row % 2 else Source.POSITIONS
            y[row] = as_table(examples.curves[part[row]], bool(row % 2), random)
        found.append(layers.features(member, channels(y), context(examples.states[part], sources)))
    return np.vstack(found)
