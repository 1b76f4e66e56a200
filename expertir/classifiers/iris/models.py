"""The four types of IRIS classifier, as data (guide, sections 1.3 and 2.9)."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

import numpy as np

from expertir.classifiers.iris.features import Feature
from expertir.classifiers.iris.performance import Performance
from expertir.spectra.spectrum import Floats

NAME_LENGTH = 11
"""The most characters that IRIS reads of a name."""

Numbers = tuple[float, ...]


class ClassifierType(StrEnum):
    LDA = "lda"
    ANN = "ann"
    KNN = "knn"
    EXS = "exs"


def squashed(x: Floats) -> Floats:
    """Return the logistic function of `x`."""
    return 0.5 + 0.5 * np.tanh(x / 2)


@dataclass(frozen=True)
class Inputs:
    """Features, with their means and variances in the learning set."""

    features: tuple[Feature, ...]
    means: Numbers
    variances: Numbers

    def scaled(self, values: Floats) -> Floats:
        """Return the values of the features in standard deviations from their means."""
        means, deviations = self._arrays
        return (values - means) / deviations

    @cached_property
    def _arrays(self) -> tuple[Floats, Floats]:
        return np.array(self.means), np.sqrt(self.variances)


@dataclass(frozen=True)
class Discriminant:
    inputs: Inputs
    coefficients: Numbers

    def output(self, values: Floats) -> Floats:
        return self.inputs.scaled(values) @ self.coefficients


@dataclass(frozen=True)
class ThreeLayerNet:
    inputs: Inputs
    hidden_weights: tuple[Numbers, ...]
    """A row for each input neuron."""
    hidden_offsets: Numbers
    output_weights: Numbers
    output_offset: float
    learning_rate: float = 0.0
    momentum: float = 0.0
    rms_error: float = 0.0

    def output(self, values: Floats) -> Floats:
        hidden_weights, hidden_offsets, output_weights = self._arrays
        hidden = squashed(self.inputs.scaled(values) @ hidden_weights + hidden_offsets)
        return squashed(hidden @ output_weights + self.output_offset)

    @cached_property
    def _arrays(self) -> tuple[Floats, Floats, Floats]:
        return np.array(self.hidden_weights), np.array(self.hidden_offsets), np.array(self.output_weights)


@dataclass(frozen=True)
class Neighbours:
    """A KNN model, whose output is the share of the nearest `hits` learning spectra with the substructure."""

    measure: str
    """The letters after KNN_ in the file."""
    library: str
    hits: int
    affiliations: str
    """A digit for each entry, from number 1: odd has the substructure, 2 and 3 learn, 4 and 5 test, 9 is out."""


@dataclass(frozen=True)
class CharacteristicInterval:
    """An interval in cm⁻¹ that must hold a peak with a height, on a scale of 0 to 100, within the two limits."""

    low: int
    high: int
    weakest: int
    strongest: int

    def __str__(self) -> str:
        return f"CHI({self.high}, {self.low}), height {self.weakest} to {self.strongest}"


@dataclass(frozen=True)
class ExpertIntervals:
    """An EXS model, which says present only if there is a peak in every interval."""

    intervals: tuple[CharacteristicInterval, ...]


Model = Discriminant | ThreeLayerNet | Neighbours | ExpertIntervals

_METHODS = {
    Discriminant: ClassifierType.LDA,
    ThreeLayerNet: ClassifierType.ANN,
    Neighbours: ClassifierType.KNN,
    ExpertIntervals: ClassifierType.EXS,
}


@dataclass(frozen=True)
class Classifier:
    name: str
    model: Model
    performance: Performance | None = None
    """Only an EXS classifier may lack it."""
    comments: str = ""
    formula: str = ""
    """The atoms that the substructure needs, as in 'C 4 H 9'."""
    made_by: str = ""
    sets: str = ""
    smarts: str = ""
    other_fields: tuple[tuple[str, str], ...] = ()
    """Keywords that expertir does not use, kept so that saving loses nothing."""

    @property
    def method(self) -> ClassifierType:
        return _METHODS[type(self.model)]
