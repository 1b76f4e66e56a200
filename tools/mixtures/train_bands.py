"""Fits the weights of the graded scoring's terms: python -m tools.mixtures.train_bands DATA

It is logistic regression on simulated sums of training compounds. No weight but the prior may be negative, so a match
can only add and a miss only subtract. What a compound shares depends on the weights, so the fit is repeated.
"""

import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy.optimize import minimize

from expertir.cli.shared.terminal import progress, say
from expertir.files.atomic import write_file
from expertir.interpreter.overrides import Overrides
from expertir.mixir.graded import terms
from expertir.mixir.graded.scores import GradedScores
from expertir.mixir.strategy import Strategy
from expertir.spectra.sample import State
from tools.mixtures.loss import log_loss
from tools.mixtures.trials import TRAINING_LIBRARIES, LibraryTrial, as_typed, catalog_of, library_trials

_PARTS = {
    "matched": terms.FOR_A_BAND,
    "against": terms.AGAINST_A_BAND,
    "compound": terms.FOR_A_COMPOUND,
}
_ENDS = np.cumsum([len(names) for names in _PARTS.values()])
_PRIOR = _ENDS[-2]
_START = np.concatenate([[0.1, 1.5, 0.3, 0.4], [0.3, 0.5, 0.3, 0.7], [0.8, 0.8, 1.4, 4, 4, 3, 0.5, 2]])
_ROUNDS = (5, 4, 2)  # each takes one library in so many
_CANDIDATES = 60
_DECAY = 0.5
_UNLISTED_WEIGHTS = (1.5, 2.5, 1.0)  # for each weight set: how much worse a false name is where nothing is listed
_HOPELESS = 0.003


def examples(trials: Sequence[LibraryTrial], weights: np.ndarray) -> list[np.ndarray]:
    """Return, for each weight set, a row for each likely candidate: its terms, its weight, and 1 if it is present."""
    random, current = np.random.default_rng(0), terms.TermWeights(*np.split(weights.astype(np.float32), _ENDS[:-1]))
    found: list[list[np.ndarray]] = [[] for _ in terms.WEIGHT_SETS]
    for trial in progress(trials, len(trials), "scoring"):
        catalog = catalog_of(trial)
        tables = [(sample.table, sample.listed, int(trial.state == State.VAPOR)) for sample in trial.samples]
        tables += [(as_typed(sample.table, random), sample.listed, 2) for sample in trial.samples[::3]]
        for table, listed, weight_set in tables:
            scores = GradedScores(table, catalog, Strategy(), Overrides(), weights=current)
            truth = np.isin(catalog.identity, catalog.identity[list(listed)])
            parts = (scores.terms_for * (1 - scores.shared), -scores.terms_against)
            weight = np.full(len(truth), 1 if listed else _UNLISTED_WEIGHTS[weight_set])
            rows = np.vstack([*(part.sum(axis=2) for part in parts), scores.terms_of_compound, weight, truth]).T
            found[weight_set].append(rows[np.union1d(scores.ranking()[:_CANDIDATES], np.flatnonzero(truth))])
    return list(map(np.vstack, found))


def fitted(rows: np.ndarray, start: np.ndarray) -> np.ndarray:
    """Return the weights of least log loss."""
    inputs, counts, truth = rows[:, :-2].astype(float), rows[:, -2], rows[:, -1] > 0

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        value, slope = log_loss(inputs @ weights, truth, _HOPELESS, counts)
        return value + _DECAY * weights @ weights, slope @ inputs + 2 * _DECAY * weights

    bounds = [(None if number == _PRIOR else 0, None) for number in range(len(start))]
    return np.asarray(minimize(loss, start, jac=True, method="L-BFGS-B", bounds=bounds, tol=1e-6).x)


def train(trials: Sequence[LibraryTrial]) -> None:
    """Write the weights file."""
    weights = np.tile(_START[:, None], len(terms.WEIGHT_SETS))
    for number, step in enumerate(_ROUNDS):
        sets = examples(trials[number % step :: step], weights)
        weights = np.column_stack([fitted(one, start) for one, start in zip(sets, weights.T, strict=True)])
    lines = [
        f"# Made by tools.mixtures.train_bands from {sum(len(t.samples) for t in trials):,} simulated samples of NIST",
        "# WebBook, Coblentz Society, PNNL and Chemotion spectra. These are the log-odds of each term of the graded",
        f"# scoring, for [{', '.join(terms.WEIGHT_SETS)}] samples. A band's terms are scaled by its strength.",
        f"format: expertir-{terms.KIND}",
        f"version: {terms.VERSION}",
    ]
    for (part, names), rows in zip(_PARTS.items(), np.split(weights, _ENDS[:-1]), strict=True):
        lines.append(f"{part}:")
        lines += [f"  {name}: {row.round(2).tolist()}  # {names[name]}" for name, row in zip(names, rows, strict=True)]
    write_file(terms.WEIGHTS_FILE, "\n".join([*lines, ""]), overwrite=True)
    say(f"{terms.WEIGHTS_FILE}: written")


if __name__ == "__main__":
    train(list(library_trials(Path(sys.argv[1]), "train", TRAINING_LIBRARIES)))
