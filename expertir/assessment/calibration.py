"""The fitted weights that turn votes into probabilities. tools/calibrate makes them.

Everything is filed under SMARTS, so a rule may be renamed, edited or added without fitting again.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from expertir.classifiers.network.inputs import Source
from expertir.files.documents import Document, header, read_json, reading_fields
from expertir.resources import data_folder
from expertir.spectra.spectrum import Floats

VERSION = 1
SHIPPED = data_folder("knowledgebase") / "calibration.json"


def log_odds(probability: Floats | float) -> Floats:
    return np.log(probability / (1 - np.asarray(probability)))


@dataclass(frozen=True)
class Weights:
    """For one kind of input. Log-odds = offset + slope × the network's + `rules` × theirs + `classifier` × its."""

    lines: Mapping[str, tuple[float, float]]
    """Offset and slope, by SMARTS."""
    rules: float
    classifier: float
    hit: tuple[float, float]
    """A library hit counts exp(a + b × HQI / 1000) times as much as all the other methods together."""

    def of_hits(self, hqi: Floats) -> Floats:
        return np.exp(self.hit[0] + self.hit[1] * hqi / 1000)


@dataclass(frozen=True)
class Calibration:
    weights: Mapping[Source, Weights]
    rule_offsets: Mapping[str, float]
    """By SMARTS, for groups too rare for the network: what is added to the log-odds of the expectation value."""
    fingerprints: frozenset[str]
    """The rules that it was fitted with."""

    def as_document(self) -> Document:
        weights = {source.name.lower(): vars(own) for source, own in self.weights.items()}
        fields = {"weights": weights, "rule_offsets": self.rule_offsets, "fingerprints": sorted(self.fingerprints)}
        return header("calibration", VERSION) | fields


@cache
def load_calibration() -> Calibration:
    document = read_json(SHIPPED, "calibration", VERSION)
    with reading_fields(str(SHIPPED)):
        weights = {source: Weights(**document["weights"][source.name.lower()]) for source in Source}
        return Calibration(weights, document["rule_offsets"], frozenset(document["fingerprints"]))
