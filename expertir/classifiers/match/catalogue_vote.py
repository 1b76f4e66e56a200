"""The vote of the catalogue: which groups the known compounds have that best match a spectrum.

It needs no measured spectrum of them. The match model has placed each by its structure alone.
"""

import io
from dataclasses import dataclass, fields
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.match.inputs import spectrum_direction
from expertir.classifiers.match.towers import WEIGHTS_FILE
from expertir.classifiers.network.ensemble import NetworkOutput
from expertir.classifiers.network.inputs import Singles
from expertir.classifiers.network.packing import shipped_arrays
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats

VERSION = 1
SHIPPED = WEIGHTS_FILE.with_name("catalogue_vote.npz")

_VOTERS = 30
_SHARPNESS = 50.0  # log-odds for each unit of cosine
_TRUSTED = (0.72, 0.9)  # the best cosine from which the vote starts to count, and counts in full
_SUREST = 0.99


class CatalogueVote(NamedTuple):
    shares: Floats
    """For each of the network's patterns: the share of the matches that have it, the better ones counting more."""
    trust: float
    """From 0, where no compound matches well, to 1."""
    best: int
    """The row of the likeliest compound."""

    def evidence(self, network: Floats) -> Floats:
        """Return how far the vote lies from the network's log-odds, times the trust in it."""
        shares, limit = np.clip(self.shares, 1 - _SUREST, _SUREST), np.log(_SUREST / (1 - _SUREST))
        return self.trust * (np.log(shares / (1 - shares)) - np.clip(network, -limit, limit))


@dataclass(frozen=True, eq=False)
class Voters:
    """A row for each compound of the catalogue."""

    projection: Singles
    """From a direction of the match model to the few axes in which `points` lie, scaled so that cosines are kept."""
    points: NDArray[np.int8]
    priors: NDArray[np.float16]
    """The log of how common each is."""
    labels: NDArray[np.uint8]
    """A bit for each of the network's patterns."""

    def vote(self, reading: NetworkOutput, state: State) -> CatalogueVote:
        """Return the vote on a spectrum that the network has read."""
        direction = spectrum_direction(reading.curve, state, reading.source, reading.hidden)
        points, priors = self._singles
        scores = points @ (_SHARPNESS * direction @ self.projection)
        scores += priors
        rows = np.flatnonzero(scores > scores.max() - 10)  # the rest would count for nothing
        rows = rows[np.argsort(-scores[rows])[:_VOTERS]]
        counts = np.exp(scores[rows] - scores[rows[0]], dtype=float)
        shares = counts @ np.unpackbits(self.labels[rows], axis=1, count=len(reading.log_odds)) / counts.sum()
        cosine = (scores[rows] - priors[rows]).max() / _SHARPNESS
        return CatalogueVote(shares, float(np.interp(cosine, _TRUSTED, (0, 1))), int(rows[0]))

    def as_bytes(self, names: list[str]) -> bytes:
        """Return the content of the file, which also holds each compound's name."""
        arrays = {field.name: getattr(self, field.name) for field in fields(self)}
        stream, text = io.BytesIO(), np.frombuffer("\n".join(names).encode(), dtype=np.uint8)
        np.savez_compressed(stream, allow_pickle=False, version=np.array(VERSION), names=text, **arrays)
        return stream.getvalue()

    @cached_property
    def _singles(self) -> tuple[Singles, Singles]:
        return self.points.astype(np.float32), self.priors.astype(np.float32)


@cache
def load_voters() -> Voters:
    """Return the shipped compounds."""
    return Voters(*_arrays([field.name for field in fields(Voters)]))


@cache
def voter_names() -> list[str]:
    """Return the name of each row."""
    return _arrays(["names"])[0].tobytes().decode().split("\n")


def _arrays(names: list[str]) -> list[np.ndarray]:
    with shipped_arrays(SHIPPED, VERSION, "the catalogue's vote is") as arrays:
        return [arrays[name] for name in names]
