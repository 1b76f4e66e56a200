"""The measures of agreement between what was said and what is true."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray
from rdkit import Chem

Flags = NDArray[np.bool_]
Figures = dict[str, float]


def f1(said: Flags, truth: Flags, axis: int | None = None) -> np.ndarray:
    """Return F1 over all cells, or along an axis."""
    return 2 * (said & truth).sum(axis) / np.maximum(said.sum(axis) + truth.sum(axis), 1)


def share(flags: ArrayLike) -> float:
    """Return the share of the flags that are true, or 0 if there are none."""
    return float(np.mean(np.asarray(flags, dtype=bool))) if np.size(flags) else 0


def recall_at_precision(score: np.ndarray, truth: Flags, precision: float = 0.9) -> float:
    """Return the best recall of presence at that precision, with equal priors, as Penchev's 1999 paper reports it."""
    if truth.all() or not truth.any():
        return 0
    cuts = np.unique(score)[:, None]
    hit, false = (score[truth] >= cuts).mean(1), (score[~truth] >= cuts).mean(1)
    return hit[hit >= precision * (hit + false)].max(initial=0)


def right_ranks(rankings: Iterable[Sequence[str]], wanted: Sequence[str], depth: int) -> Flags:
    """Return, for each ranking and each of its first `depth` places, whether it holds what was wanted."""
    return np.array([[*ranking, *[""] * depth][:depth] for ranking in rankings]) == np.array(wanted)[:, None]


def contains(smiles: str, smarts: str | None) -> bool:
    return bool(smarts) and Chem.MolFromSmiles(smiles).HasSubstructMatch(Chem.MolFromSmarts(smarts))
