"""A perceptron with one hidden layer and one output, all of sigmoid nodes (Wythoff, chapter 4, equations 1 and 2)."""

import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.files.documents import dump_yaml, header, read_yaml, reading_fields
from expertir.spectra.spectrum import Floats

VERSION = 1


@dataclass(frozen=True, eq=False)
class Perceptron:
    hidden: Floats
    """A row for each hidden node: the weight of each input, then the bias."""
    last: Floats
    """The weight of each hidden node, then the bias."""

    def output(self, inputs: Floats) -> Floats:
        """Return the output, from 0 to 1, for each row of inputs."""
        activations = _sigmoid(inputs @ self.hidden[:, :-1].T + self.hidden[:, -1])
        return _sigmoid(activations @ self.last[:-1] + self.last[-1])


def train_network(inputs: Floats, beliefs: Floats, nodes: int, seed: int = 0, decay: float = 0.1) -> Perceptron:
    """Return a perceptron with `nodes` hidden nodes, fitted to `beliefs` from 0 to 1. `decay` is the L2 penalty."""
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.neural_network import MLPClassifier

    doubtful = (beliefs > 0) & (beliefs < 1)
    quarters = np.repeat(np.arange(len(beliefs)), 4) if doubtful.any() else np.arange(len(beliefs))
    # A belief of 0.75 is the same pattern answered yes three times and no once.
    answers = np.resize([0.125, 0.375, 0.625, 0.875], len(quarters)) < beliefs[quarters]
    mean, spread = inputs.mean(axis=0), inputs.std(axis=0) + 1e-3
    model = MLPClassifier((nodes,), "logistic", solver="lbfgs", alpha=decay, max_iter=600, random_state=seed)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        model.fit(((inputs - mean) / spread)[quarters], answers)
    weights = model.coefs_[0].T / spread
    hidden = np.column_stack([weights, model.intercepts_[0] - weights @ mean])
    return Perceptron(hidden.round(5), np.append(model.coefs_[1], model.intercepts_[1]).round(5))


def network_text(network: Perceptron, kind: str, comment: str) -> str:
    remarks = "".join(f"# {line}\n" for line in comment.splitlines())
    return remarks + dump_yaml(
        {**header(kind, VERSION), "hidden": network.hidden.tolist(), "last": network.last.tolist()}
    )


def read_network(path: Path, kind: str, inputs: int) -> Perceptron:
    document = read_yaml(path, kind, VERSION)
    with reading_fields(str(path)):
        hidden, last = np.array(document["hidden"], dtype=float), np.array(document["last"], dtype=float)
    if hidden.ndim != 2 or hidden.shape[1] != inputs + 1 or last.shape != (len(hidden) + 1,):
        raise InputError(
            f"{path}: 'hidden' needs rows of {inputs + 1} weights, and 'last' one more than there are rows"
        )
    if not (np.isfinite(hidden).all() and np.isfinite(last).all()):
        raise InputError(f"{path}: some weights are not finite numbers; train the network again")
    return Perceptron(hidden, last)


def _sigmoid(values: Floats) -> Floats:
    return (1 + np.tanh(values / 2)) / 2
