"""The trained network: several members whose log-odds are averaged, with an output for each SMARTS it knows."""

import io
import zipfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from expertir.classifiers.network import layers
from expertir.classifiers.network.inputs import STATES, Singles, Source, channels, context, on_axis
from expertir.errors import InputError
from expertir.files.documents import check_version
from expertir.resources import data_folder
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats

VERSION = 1
SHIPPED = data_folder("knowledgebase") / "network" / "weights.npz"


@dataclass(frozen=True, eq=False)
class Reading:
    log_odds: Floats
    """One for each of the network's patterns, not calibrated."""
    strangeness: float
    """From 0 to 1: how much more it looks like noise, a blank or a mineral than like an organic compound."""
    source: Source


@dataclass(frozen=True, eq=False)
class Network:
    patterns: tuple[str, ...]
    members: tuple[layers.Weights, ...]

    def read(self, measurement: Measurement) -> Reading:
        curve, source = on_axis(measurement)
        *groups, strange = self.log_odds(curve[None], measurement.sample.state, source)[0]
        return Reading(np.array(groups), float(1 + np.tanh(strange / 2)) / 2 if np.any(curve > 0) else 1.0, source)

    def log_odds(self, curves: Floats, state: State, source: Source) -> Floats:
        """For curves on AXIS: (spectra, patterns and then strangeness)."""
        told = context(np.full(len(curves), STATES.index(state)), np.full(len(curves), source))
        x = channels(curves)
        return np.mean([layers.outputs(member, x, told) for member in self.members], axis=0, dtype=float)

    def as_bytes(self) -> bytes:
        """An .npz with the weights in half precision."""
        arrays: dict[str, np.ndarray] = {"version": np.array(VERSION), "patterns": np.array(["\n".join(self.patterns)])}
        for number, member in enumerate(self.members):
            arrays |= {f"{number}/{name}": values.astype(np.float16) for name, values in member.items()}
        stream = io.BytesIO()
        np.savez(stream, allow_pickle=False, **arrays)
        return stream.getvalue()


@cache
def load_network(path: Path = SHIPPED) -> Network:
    members: dict[str, dict[str, Singles]] = {}
    try:
        with np.load(path, allow_pickle=False) as arrays:
            check_version(arrays["version"].item(), VERSION, str(path))
            patterns = tuple(arrays["patterns"].item().split("\n"))
            for key in arrays.files:
                number, _, name = key.partition("/")
                if name:
                    members.setdefault(number, {})[name] = arrays[key].astype(np.float32)
    except (OSError, KeyError, ValueError, EOFError, zipfile.BadZipFile) as error:
        raise InputError(f"{path}: the network's weights are missing or damaged; install expertir again") from error
    return Network(patterns, tuple(members.values()))
