"""How much each group speaks against a proposed structure.

The measure is the log of how much less likely the spectrum has made what the structure claims: that it has the group,
or that it lacks it. A group that infrared hardly sees keeps its usual probability, and so counts for nothing.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Protocol

from expertir.chemistry.structure import contains
from expertir.concise.syntax import Functionality
from expertir.files.documents import read_json
from expertir.interpreter.interpretation import Interpretation
from expertir.interpreter.ledger import logistic
from expertir.interpreter.records import Verdict
from expertir.resources import data_folder
from expertir.verification.assignment import lacking_bands
from expertir.verification.band_lookup import Candidate

VERSION = 1
THRESHOLDS_FILE = data_folder("knowledgebase") / "verification.json"
RULES_ONLY, ALL_METHODS = "rules only", "all methods"

_LEAST_PREVALENCE = 0.01
_WITH_A_BAND_LACKING = 0.15  # however rare a group is, the lack of its strong band is telling
_SUREST = 0.999


class Belief(Protocol):
    """What some method makes of one group, such as an assessment's entry."""

    @property
    def probability(self) -> float: ...
    @property
    def verdict(self) -> Verdict: ...


@dataclass(frozen=True)
class Thresholds:
    """A mismatch above the first raises doubt; one above the second rejects the structure."""

    doubt: float
    reject: float


@dataclass(frozen=True)
class Standard:
    """What tools/calibrate_verify fits."""

    prevalence: Mapping[str, float]
    """By SMARTS, the share of the training spectra that have it."""
    thresholds: Mapping[str, Thresholds]
    """For RULES_ONLY and ALL_METHODS."""


@dataclass(frozen=True)
class GroupCheck:
    functionality: Functionality
    expected: bool
    """Whether the structure has it."""
    value: float
    """The probability or, from the rules alone, the expectation value."""
    verdict: Verdict
    mismatch: float
    lacking: tuple[Candidate, ...]
    """For an expected group that seems absent: its strong bands whose windows are in view, and empty."""

    @property
    def name(self) -> str:
        return self.functionality.name


@cache
def load_standard() -> Standard:
    document = read_json(THRESHOLDS_FILE, "verification", VERSION)
    return Standard(document["prevalence"], {method: Thresholds(**t) for method, t in document["thresholds"].items()})


def check_groups(
    interpretation: Interpretation, smiles: str, beliefs: Mapping[str, Belief] | None, prevalence: Mapping[str, float]
) -> list[GroupCheck]:
    """The structure's groups, and the others that are called present. An uncertain group has no mismatch."""
    evidence = interpretation.memory.evidence
    checks = []
    for name, conclusion in interpretation.groups.items():
        functionality = conclusion.functionality
        expected, verdict = contains(smiles, functionality.smarts), (beliefs[name] if beliefs else conclusion).verdict
        if not expected and verdict != Verdict.PRESENT:
            continue
        value = beliefs[name].probability if beliefs else conclusion.expectation
        probability = min(max(value if beliefs else logistic(conclusion.log_odds), 1 - _SUREST), _SUREST)
        usual = min(max(prevalence.get(functionality.smarts, 0), _LEAST_PREVALENCE), _SUREST)
        lacking: tuple[Candidate, ...] = ()
        if expected and verdict == Verdict.ABSENT:
            lacking = lacking_bands(name, interpretation.rules, evidence)
            ratio = max(usual, _WITH_A_BAND_LACKING if lacking else 0) / probability
        else:
            ratio = 1 if expected else (1 - usual) / (1 - probability)
        checks.append(GroupCheck(functionality, expected, value, verdict, round(math.log(max(ratio, 1)), 2), lacking))
    return checks
