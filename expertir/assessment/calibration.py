"""The fitted weights that turn votes into probabilities. tools/calibrate makes them.

Everything is filed under SMARTS, so a rule may be renamed, edited or added without fitting again.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

import numpy as np

from expertir.classifiers.network.inputs import Source
from expertir.files.documents import Document, header, read_json, reading_fields
from expertir.interpreter.engine.evidence import SURE_TO_BE_LISTED, listed_from
from expertir.resources import data_folder
from expertir.spectra.peaks import PeakTable
from expertir.spectra.spectrum import Floats

VERSION = 2
SHIPPED = data_folder("knowledgebase") / "calibration.json"


def log_odds(probability: Floats | float) -> Floats:
    return np.log(probability / (1 - np.asarray(probability)))


class InputKind(StrEnum):
    """The kinds of input that are calibrated apart."""

    CURVE = "curve"
    PEAKS = "peaks"
    POSITIONS = "positions"
    SHORT_LIST = "short list"

    @classmethod
    def of(cls, source: Source, table: PeakTable) -> "InputKind":
        return cls.SHORT_LIST if listed_from(table) == SURE_TO_BE_LISTED[0] else cls[source.name]

    @property
    def line_label(self) -> str:
        """What a ledger calls the network's line."""
        return "whole curve" if self == InputKind.CURVE else "all the bands together"


@dataclass(frozen=True)
class Weights:
    """For one kind of input. Log-odds = offset + slope × the network's + share × the rule's + `classifier` × its."""

    lines: Mapping[str, tuple[float, float, float]]
    """Offset, slope and share, by SMARTS."""
    classifier: float
    hit: tuple[float, float]
    """A library hit counts exp(a + b × HQI / 1000) times as much as all the other methods together."""

    most_denial: float = 100.0
    """The network's log-odds count as no further than this below the rule's."""
    catalogue: float = 0.0
    """What the catalogue's evidence counts for."""

    def of_hits(self, hqi: Floats) -> Floats:
        return np.exp(self.hit[0] + self.hit[1] * hqi / 1000)


@dataclass(frozen=True)
class Calibration:
    weights: Mapping[InputKind, Weights]
    rule_offsets: Mapping[str, float]
    """By SMARTS, for groups too rare for the network: what is added to the log-odds of the expectation value."""
    fingerprints: frozenset[str]
    """The rules that it was fitted with."""

    def as_document(self) -> Document:
        weights = {kind.value: vars(own) for kind, own in self.weights.items()}
        fields = {"weights": weights, "rule_offsets": self.rule_offsets, "fingerprints": sorted(self.fingerprints)}
        return header("calibration", VERSION) | fields


@cache
def load_calibration() -> Calibration:
    document = read_json(SHIPPED, "calibration", VERSION)
    with reading_fields(str(SHIPPED)):
        weights = {kind: Weights(**document["weights"][kind]) for kind in InputKind}
        return Calibration(weights, document["rule_offsets"], frozenset(document["fingerprints"]))
