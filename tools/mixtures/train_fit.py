"""Trains the network that says what the fit adds to MIXIR's log-odds: python -m tools.mixtures.train_fit DATA

Its examples are simulated sums of training compounds. The network's output is added to MIXIR's log-odds in training, as
it is in use.
"""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from expertir.cli.shared.terminal import progress, say
from expertir.files.atomic import write_file
from expertir.mixir.fit import evidence
from expertir.mixir.fit.confirmation import target_of, try_references
from expertir.mixir.scoring import run_mixir
from expertir.spectra.perceptron.network import Perceptron, network_text
from tools.mixtures.loss import log_loss
from tools.mixtures.trials import TRAINING_LIBRARIES, LibraryTrial, catalog_of, library_trials

NODES, DECAY = 12, 3.0
_HOPELESS = 0.005
_PRESENT_WEIGHT = 1.7  # the trials hold more minor and unlisted components than most samples do
_UNLISTED_WEIGHT, _UNLISTED_FALLS_FROM, _UNLISTED_FALL = 1.5, 50, 0.7  # a large library lacks a compound less often


def examples(trials: Sequence[LibraryTrial]) -> Iterator[np.ndarray]:
    """Yield a row for each fitted reference: its measures, MIXIR's log-odds, its weight, and 1 if it is present."""
    for trial in progress(trials, len(trials), "fitting"):
        catalog = catalog_of(trial)
        unlisted = _UNLISTED_WEIGHT * min(_UNLISTED_FALLS_FROM / len(catalog), 1) ** _UNLISTED_FALL
        for sample in trial.samples:
            scores = run_mixir(sample.table, catalog)
            target = target_of(scores)
            if fitted := target and try_references(scores, target):
                truth = np.isin(catalog.identity[fitted.members], catalog.identity[list(sample.listed)])
                weight = np.where(truth, _PRESENT_WEIGHT, 1 if sample.listed else unlisted)
                measures = evidence.measure(fitted, catalog.curves, scores.log_odds)
                yield np.column_stack([measures, scores.log_odds[fitted.members], weight, truth])


def trained(rows: np.ndarray, nodes: int = NODES, decay: float = DECAY) -> Perceptron:
    """Return the network whose output before its last sigmoid, added to MIXIR's log-odds, has the least loss."""
    measures, (bands, weight, truth) = rows[:, :-3], rows[:, -3:].T
    mean, spread = measures.mean(axis=0), measures.std(axis=0) + 1e-3
    inputs = np.column_stack([(measures - mean) / spread, np.ones(len(rows))]).astype(np.float32)

    def parts(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return values[: -nodes - 1].reshape(nodes, -1), values[-nodes - 1 :]

    def loss(values: np.ndarray) -> tuple[float, np.ndarray]:
        hidden, last = parts(values.astype(np.float32))
        active = expit(inputs @ hidden.T)
        value, slope = log_loss(bands + active @ last[:-1] + last[-1], truth > 0, _HOPELESS, weight)
        slope = slope.astype(np.float32)
        inner = (slope[:, None] * last[:-1] * active * (1 - active)).T @ inputs
        return value + decay * values @ values, np.r_[inner.ravel(), slope @ active, slope.sum()] + 2 * decay * values

    start = np.random.default_rng(0).normal(0, 0.3, nodes * inputs.shape[1] + nodes + 1)
    hidden, last = parts(minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 400}).x)
    weights = hidden[:, :-1] / spread
    return Perceptron(np.column_stack([weights, hidden[:, -1] - weights @ mean]).round(5), last.round(5))


def write_network(network: Perceptron, samples: int) -> None:
    comment = [
        f"Made by tools.mixtures.train_fit from {samples:,} simulated samples of NIST WebBook, Coblentz Society,",
        "PNNL and Chemotion spectra. Its output, with no last sigmoid, is the log-odds that the fit adds. Its inputs:",
        *(f"  {name}: {meaning}" for name, meaning in evidence.MEASURES.items()),
    ]
    write_file(evidence.WEIGHTS_FILE, network_text(network, evidence.KIND, "\n".join(comment)), overwrite=True)
    say(f"{evidence.WEIGHTS_FILE}: written")


if __name__ == "__main__":
    found = list(examples(list(library_trials(Path(sys.argv[1]), "train", TRAINING_LIBRARIES))))
    write_network(trained(np.vstack(found)), len(found))
