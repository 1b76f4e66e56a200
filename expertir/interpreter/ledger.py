"""A ledger: the lines whose log-odds add up to a verdict. Groups, materials, candidates and components all have one."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum


class LineSource(StrEnum):
    PRIOR = "prior"
    QUERY = "query"
    GROUP = "group"
    BAND = "band"
    CURVE = "curve"
    LIBRARY = "library"
    FORMULA = "formula"
    USER = "user"
    LIMIT = "limit"


@dataclass(frozen=True, slots=True)
class LedgerLine:
    source: LineSource
    log_odds: float
    label: str = ""
    """What was weighed, in a few words: 'C=O stretch', 'no O-H stretch', 'whole curve'."""
    positions: tuple[float, ...] = ()
    """The bands that it rests on, in cm⁻¹."""
    reason: str = ""
    """Why it weighs, in a sentence."""
    query: str = ""
    """The id by which a user overrules it, if there is one."""


def total(ledger: Iterable[LedgerLine]) -> float:
    """Return the sum of the lines' log-odds."""
    return sum(line.log_odds for line in ledger)


def logistic(log_odds: float) -> float:
    """Return the probability that these log-odds stand for."""
    return (1 + math.tanh(log_odds / 2)) / 2


def logit(probability: float) -> float:
    """Return the log-odds of a probability strictly between 0 and 1."""
    return math.log(probability / (1 - probability))
