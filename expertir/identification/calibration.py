"""The weights that turn evidence into probabilities. tools/calibrate_identify fits them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache

import numpy as np

from expertir.classifiers.match.towers import WEIGHTS_FILE
from expertir.files.documents import read_json, reading_fields
from expertir.identification.evidence.curve import CURVE_MEASURES, UnknownKind
from expertir.interpreter.ledger import logit
from expertir.spectra.spectrum import Floats

VERSION = 1
CALIBRATION_FILE = WEIGHTS_FILE.with_name("calibration.json")

MEASURES = (*CURVE_MEASURES, "groups", "explained", "lacking")
CURVE = slice(len(CURVE_MEASURES))
"""The columns of MEASURES that come from the whole curve."""

_SUREST = 0.99


@dataclass(frozen=True)
class MatchCalibration:
    commonness: Sequence[float]
    """For each of the catalogue's signs of commonness, what it adds to the log of a compound's prior."""
    usual: dict[str, float]
    """By SMARTS, the share of the training compounds that have a group."""
    ranking: Mapping[str, Sequence[float]]
    """By kind of unknown, the log-odds that a unit of each of MEASURES is worth."""
    typical: Mapping[str, Sequence[float]]
    """By kind of unknown, the mean CURVE_MEASURES of a wrong isomer. The whole curve's line counts from there."""
    isomers: Mapping[str, Sequence[float]]
    """By kind of unknown, the weights of CURVE_MEASURES where they alone tell isomers apart."""
    listed: Mapping[str, Sequence[float]]
    """By `listed_key`, the weights of `listed_inputs`: they give the log-odds that the unknown is on the short list."""
    isomer_doubt: float
    """By how much, in log-odds, an isomer must fit better before `verify` doubts a structure."""
    good_from: float
    bad_up_to: float
    """The probabilities at which a group goes on a generator's good list or bad list."""

    def scores(self, kind: UnknownKind, priors: Floats, measures: Floats) -> Floats:
        """Return the log of each candidate's prior times its fit, from the log of its prior and its MEASURES."""
        weights = self.ranking[kind]
        return priors + measures @ weights - np.dot(self.typical[kind], weights[CURVE])

    def score_of_none(
        self, kind: UnknownKind, prefer_common: bool, scores: Floats, measures: Floats, considered: int
    ) -> float:
        """Return the score of all compounds that are not on a short list, which was drawn from `considered`."""
        listed = np.dot(listed_inputs(scores, measures, considered), self.listed[listed_key(kind, prefer_common)])
        return float(np.logaddexp.reduce(scores) - min(listed, logit(_SUREST)))


def listed_key(kind: UnknownKind, prefer_common: bool) -> str:
    """Return the key of MatchCalibration.listed."""
    return f"{kind}, {'common preferred' if prefer_common else 'all alike'}"


def listed_inputs(scores: Floats, measures: Floats, considered: int) -> list[float]:
    """Return the signs that the unknown is on a short list.

    `scores` are the logs of each candidate's prior times its fit, `measures` its row of MEASURES, and `considered` is
    the number of compounds from which the list was drawn.
    """
    best = int(np.argmax(scores))
    match, detail, outline = measures[best, CURVE].tolist()
    total = float(np.logaddexp.reduce(scores))
    return [1.0, total, float(scores[best]) - total, match, detail, outline, float(np.log(considered))]


@cache
def load_calibration() -> MatchCalibration:
    """Return the shipped calibration."""
    document = read_json(CALIBRATION_FILE, "identification", VERSION)
    with reading_fields(str(CALIBRATION_FILE)):
        return MatchCalibration(*(document[field.name] for field in fields(MatchCalibration)))
