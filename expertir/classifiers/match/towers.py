"""The two towers of the match model. tools/train_match/model.py is the same computation in PyTorch.

One tower reads a structure and the other a spectrum, and each gives a direction: the nearer the two directions, the
better the match. The structure's tower also predicts a curve.
"""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from expertir.classifiers.match.graphs import Graph, joined
from expertir.classifiers.network.inputs import STATES, Singles
from expertir.classifiers.network.packing import SCALE, packed, shipped_arrays, unpacked
from expertir.classifiers.network.recall import unit_rows
from expertir.resources import data_folder
from expertir.spectra.sample import State

VERSION = 1
WEIGHTS_FILE = data_folder("knowledgebase") / "identification" / "weights.npz"


@dataclass(frozen=True, eq=False)
class Towers:
    weights: Mapping[str, Singles]
    """Each layer as `NAME.weight` (inputs, outputs) and `NAME.bias`."""

    def structure_features(self, graphs: Sequence[Graph]) -> Singles:
        """Return a row for each graph, from which its direction and its curves follow."""
        atoms, (first, second), sizes = joined(graphs)
        turn = np.arange(len(first)) - np.searchsorted(first, first)
        neighbours = np.full((turn.max(initial=0) + 1, len(atoms)), len(atoms))  # one past the end is no atom
        neighbours[turn, first] = second
        x, number = self._layer("atom", atoms), 0
        own = np.zeros((len(x) + 1, x.shape[1]), dtype=np.float32)
        while (name := f"rounds.{number}") + ".first.weight" in self.weights:
            own[:-1] = _normalised(x)
            both = np.hstack([own[:-1], own[neighbours].sum(axis=0)])
            x += self._layer(f"{name}.second", _relu(self._layer(f"{name}.first", both)))
            number += 1
        members = np.repeat(np.eye(len(sizes), dtype=np.float32), sizes, axis=1)
        sums = members @ _relu(self._layer("widen", _normalised(x)))
        pooled = np.hstack([np.log1p(sums), 3 * sums / sizes[:, None]], dtype=np.float32)
        return _relu(self._layer("dense", _normalised(pooled)))

    def structure_directions(self, features: Singles) -> Singles:
        """Return a unit vector for each row of `structure_features`."""
        return unit_rows(self._layer("embed", features))

    def curve_roots(self, features: Singles, state: State) -> Singles:
        """Return the root of the predicted absorbance on AXIS, on no set scale, for each row of structure features."""
        shape = _relu(self._layer("shape", features) + self.weights["state"][STATES.index(state)])
        return np.logaddexp(np.float32(0), self._layer("curve", shape))

    def spectrum_directions(self, features: Singles) -> Singles:
        """Return a unit vector for each row of `inputs.spectrum_features`."""
        x = self._layer("spectrum.first", features)
        return unit_rows(self._layer("spectrum.embed", x + self._layer("spectrum.second", np.maximum(x, 0))))

    def as_bytes(self) -> bytes:
        """Return the content of the weights file."""
        arrays = {key: one for name, values in self.weights.items() for key, one in packed(name, values).items()}
        stream = io.BytesIO()
        np.savez(stream, allow_pickle=False, version=np.array(VERSION), **arrays)
        return stream.getvalue()

    def _layer(self, name: str, x: Singles) -> Singles:
        y = x @ self.weights[f"{name}.weight"]
        y += self.weights[f"{name}.bias"]
        return y


@cache
def load_towers(path: Path = WEIGHTS_FILE) -> Towers:
    """Return the shipped model, or the one in `path`."""
    with shipped_arrays(path, VERSION, "the match model is") as arrays:
        return Towers({key: unpacked(key, arrays) for key in arrays if not key.endswith(("version", SCALE))})


def _normalised(x: Singles) -> Singles:
    return x / np.sqrt(np.vecdot(x, x) / x.shape[1] + np.float32(1e-6))[:, None]


def _relu(x: Singles) -> Singles:
    return np.maximum(x, 0, out=x)
