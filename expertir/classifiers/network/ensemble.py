"""The trained network: several members whose log-odds are averaged, with an output for each SMARTS it knows."""

import io
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path

import numpy as np

from expertir.classifiers.network import layers
from expertir.classifiers.network.inputs import STATES, Source, channels, context, on_axis
from expertir.classifiers.network.packing import SCALE, packed, shipped_arrays, unpacked
from expertir.classifiers.network.recall import Recall
from expertir.resources import data_folder
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats

VERSION = 1
SHIPPED = data_folder("knowledgebase") / "network" / "weights.npz"

_RECALL = "recall"
_RECALL_SHARE = 0.3


@dataclass(frozen=True, eq=False)
class NetworkOutput:
    log_odds: Floats
    """One for each of the network's patterns, not calibrated."""
    strangeness: float
    """From 0 to 1: how much more it looks like noise, a blank or a mineral than like an organic compound."""
    source: Source
    hidden: Floats
    """The members' last hidden layers, side by side."""
    curve: Floats
    """What it read, on AXIS."""


@dataclass(frozen=True, eq=False)
class Network:
    patterns: tuple[str, ...]
    members: tuple[layers.Weights, ...]
    recall: Recall | None = None

    def read(self, measurement: Measurement) -> NetworkOutput:
        """Return the network's log-odds for one spectrum or peak table."""
        curve, source = on_axis(measurement)
        hidden = self._hidden(curve[None], measurement.sample.state, source)
        *groups, strange = self._outputs(hidden)[0]
        strangeness = float(1 + np.tanh(strange / 2)) / 2 if np.any(curve > 0) else 1.0
        return NetworkOutput(np.array(groups), strangeness, source, np.hstack(hidden)[0], curve)

    def log_odds(self, curves: Floats, state: State, source: Source) -> Floats:
        """Return log-odds for curves on AXIS: a row for each, with a column for each pattern and then strangeness."""
        return self._outputs(self._hidden(curves, state, source))

    def _hidden(self, curves: Floats, state: State, source: Source) -> list[np.ndarray]:
        told = context(np.full(len(curves), STATES.index(state)), np.full(len(curves), source))
        x = channels(curves)
        return [layers.features(member, x, told) for member in self.members]

    def _outputs(self, hidden: list[np.ndarray]) -> Floats:
        found = np.mean(list(map(layers.outputs, self.members, hidden)), axis=0, dtype=float)
        if self.recall:
            recalled = self.recall.log_odds(np.hstack(hidden), len(self.patterns))
            found[:, :-1] += _RECALL_SHARE * (recalled - found[:, :-1])
        return found

    def as_bytes(self) -> bytes:
        """Return the network as an .npz.

        Large arrays take a byte a weight, with a scale for each column; the rest are in half precision.
        """
        arrays: dict[str, np.ndarray] = {"version": np.array(VERSION), "patterns": np.array(["\n".join(self.patterns)])}
        parts = {str(number): member for number, member in enumerate(self.members)}
        if self.recall:
            parts[_RECALL] = {field.name: getattr(self.recall, field.name) for field in fields(self.recall)}
        for part, own in parts.items():
            for name, values in own.items():
                arrays |= packed(f"{part}/{name}", values)
        stream = io.BytesIO()
        np.savez(stream, allow_pickle=False, **arrays)
        return stream.getvalue()


@cache
def load_network(path: Path = SHIPPED) -> Network:
    parts: dict[str, dict[str, np.ndarray]] = {}
    with shipped_arrays(path, VERSION, "the network's weights are") as arrays:
        patterns = tuple(arrays["patterns"].item().split("\n"))
        for key in arrays:
            part, _, name = key.partition("/")
            if name and not name.endswith(SCALE):
                parts.setdefault(part, {})[name] = unpacked(key, arrays)
    recall = Recall(**parts.pop(_RECALL)) if _RECALL in parts else None
    return Network(patterns, tuple(parts.values()), recall)
