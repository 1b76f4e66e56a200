"""A teacher's judgements of patterns, kept in a YAML file, and the training of a perceptron on them."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.files.atomic import write_file
from expertir.files.documents import dump_yaml, header, read_yaml, reading_fields
from expertir.spectra.perceptron.network import Perceptron, train_network
from expertir.spectra.perceptron.patterns import INPUTS, Pattern
from expertir.spectra.perceptron.picker import beliefs_in, load_perceptron

KIND = "peak-labels"
VERSION = 1
BELIEFS = (0.0, 0.25, 0.5, 0.75, 1.0)
"""From surely noise to surely a peak."""

_LEAST_OF_EACH = 3
_FOLDS = 5


@dataclass(frozen=True, eq=False)
class PatternLabel:
    file: str
    pattern: Pattern
    belief: float


@dataclass(frozen=True, eq=False)
class Training:
    """The errors are mean absolute differences between the teacher's belief and a network's output."""

    network: Perceptron
    fitted_error: float
    held_out_error: float
    """Of networks trained without the label in question."""
    shipped_error: float


def read_labels(path: Path) -> list[PatternLabel]:
    document, labels = read_yaml(path, KIND, VERSION), []
    with reading_fields(str(path)):
        rows = list(document["labels"] or ())
    for number, row in enumerate(rows, start=1):
        with reading_fields(place := f"{path}: label {number}"):
            pattern = Pattern(float(row["position"]), int(row["stride"]), np.array(row["inputs"], dtype=float))
            labels.append(PatternLabel(str(row["file"]), pattern, float(row["belief"])))
        if pattern.inputs.shape != (INPUTS,) or not ((pattern.inputs >= 0) & (pattern.inputs <= 1)).all():
            raise InputError(f"{place}: 'inputs' needs {INPUTS} numbers from 0 to 1")
        if labels[-1].belief not in BELIEFS:
            raise InputError(f"{place}: the belief is {row['belief']}; use 0, 0.25, 0.5, 0.75 or 1")
    return labels


def write_labels(path: Path, labels: Sequence[PatternLabel]) -> None:
    rows = [
        {
            "file": label.file,
            "position": label.pattern.position,
            "stride": label.pattern.stride,
            "belief": label.belief,
            "inputs": label.pattern.inputs.round(4).tolist(),
        }
        for label in labels
    ]
    write_file(path, dump_yaml({**header(KIND, VERSION), "labels": rows}), overwrite=True)


def worth_labelling(
    patterns: Sequence[Pattern], file: str, done: Sequence[PatternLabel], count: int, seed: int
) -> list[Pattern]:
    """Return up to `count` unlabelled patterns, shuffled: clear noise, doubtful cases and clear peaks alike."""
    known = {(label.pattern.position, label.pattern.stride) for label in done if label.file == file}
    fresh = [pattern for pattern in patterns if (pattern.position, pattern.stride) not in known]
    random = np.random.default_rng(seed)
    order = random.permutation(len(fresh))
    classes = np.digitize(beliefs_in(fresh, load_perceptron())[order], (0.1, 0.9))
    turn = np.array([np.count_nonzero(classes[:place] == kind) for place, kind in enumerate(classes)])
    return [fresh[number] for number in random.permutation(order[np.argsort(turn, kind="stable")[:count]])]


def train_on_labels(labels: Sequence[PatternLabel], nodes: int = 3, seed: int = 0) -> Training:
    """Return a perceptron trained on the labels, with its error in training and in cross-validation."""
    beliefs = np.array([label.belief for label in labels])
    peaks, noise = int((beliefs > 0.5).sum()), int((beliefs < 0.5).sum())
    if min(peaks, noise) < _LEAST_OF_EACH:
        raise InputError(
            f"{peaks} peaks and {noise} noise patterns are labelled; label {_LEAST_OF_EACH} or more of each"
        )
    inputs = np.array([label.pattern.inputs for label in labels])
    fold = np.argsort(np.argsort(beliefs, kind="stable")) % _FOLDS
    held_out = np.empty(len(labels))
    for part in (fold == number for number in range(_FOLDS)):
        held_out[part] = train_network(inputs[~part], beliefs[~part], nodes, seed).output(inputs[part])
    network = train_network(inputs, beliefs, nodes, seed)
    outputs = (network.output(inputs), held_out, load_perceptron().output(inputs))
    return Training(network, *(float(np.abs(output - beliefs).mean()) for output in outputs))
