"""Trains the match between structures and curves: python -m tools.train_match DATA [--work FOLDER]

It needs PyTorch, and about 20 minutes of one core. It reads the hidden layers of the group network, so run it again
after new members were trained for that, and then run tools.calibrate_identify.
"""

import argparse
import warnings
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.structure import molecule
from expertir.classifiers.match.graphs import graph_of
from expertir.classifiers.match.towers import WEIGHTS_FILE
from expertir.classifiers.network.inputs import Singles
from expertir.cli.shared.terminal import progress, say
from expertir.files.atomic import write_file
from tools.corpus_parts import FIT
from tools.train_match.pairs import Reduction, relatives
from tools.train_match.views import VIEWS, on_axis, view_features
from tools.train_network.examples import read_examples

STEPS = 4500


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--work", type=Path, metavar="FOLDER", help="keep the group network's readings here")
    options = parser.parse_args()
    from tools.train_match.export import as_towers
    from tools.train_match.fit import Pairs, fit

    warnings.filterwarnings("ignore", "Sparse CSR tensor support")
    examples = read_examples(options.data)
    used = examples.parts == FIT
    curves, states, smiles = examples.curves[used], examples.states[used], examples.smiles[used]
    views = [_view(number, curves, states, options.work) for number in range(len(VIEWS))]
    reduction = Reduction.of(np.vstack([view[number::4] for number, view in enumerate(views)]))
    pairs = Pairs(
        np.array([reduction(view) for view in views]),
        np.sqrt(on_axis(curves)),
        states,
        [graph_of(molecule(str(one))) for one in smiles],
        np.unique(smiles, return_inverse=True)[1],
        relatives(smiles),
    )
    towers = as_towers(*fit(pairs, progress(np.arange(STEPS) / STEPS, STEPS, "Training"), seed=0), reduction)
    write_file(WEIGHTS_FILE, towers.as_bytes(), overwrite=True)
    say(f"{WEIGHTS_FILE}: {WEIGHTS_FILE.stat().st_size / 1e6:.1f} MB")


def _view(number: int, curves: Singles, states: NDArray[np.int64], work: Path | None) -> NDArray[np.float16]:
    kept = work / f"view-{number}.npy" if work else None
    if kept and kept.exists():
        return np.load(kept)
    features = view_features(list(VIEWS)[number], curves, states, seed=number)
    if kept:
        kept.parent.mkdir(parents=True, exist_ok=True)
        np.save(kept, features)
    return features


if __name__ == "__main__":
    main()
