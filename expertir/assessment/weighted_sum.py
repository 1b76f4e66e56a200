"""Adds up the votes for every group at once."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from expertir.assessment.calibration import Calibration, log_odds
from expertir.assessment.votes import Ballot, rule_evidence
from expertir.classifiers.iris.models import squashed
from expertir.concise.syntax import HIGHEST, LOWEST
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.spectra.spectrum import Floats

_UNMEASURED_RULE_WEIGHT = 0.75


@dataclass(frozen=True, eq=False)
class Combined:
    """Each array has a value for every functionality, in the order of the interpretation."""

    probabilities: Floats
    calibrated: NDArray[np.bool_]
    changes: Floats
    """How far the user's overrides and rules moved the log-odds."""
    library_shares: Floats | None


def combine(ballot: Ballot, used: Interpretation, builtin: Interpretation, calibration: Calibration) -> Combined:
    """`builtin` is what our own rules make of the spectrum without overrides. The weights were fitted to that.

    Whatever differs in `used` is the user's knowledge, which no other method has, so it counts in full.
    """
    own = list(used.groups.values())
    bases = [_base(conclusion, builtin) for conclusion in own]
    patterns = [conclusion.functionality.smarts for conclusion in own]
    measured = np.array(
        [
            base is builtin.groups.get(base.name) and builtin.rules.fingerprints[base.name] in calibration.fingerprints
            for base in bases
        ]
    )
    weights = calibration.weights[ballot.source]
    offsets, slopes = np.array([weights.lines.get(smarts, (0.0, 1.0)) for smarts in patterns]).T
    others = offsets + slopes * np.array([ballot.network.get(smarts, np.nan) for smarts in patterns])
    others += weights.classifier * np.array([ballot.classifier_evidence(smarts) for smarts in patterns])
    rules, before, after = rule_evidence(bases), _expectations(bases), _expectations(own)
    together = np.where(
        measured, others + weights.rules * rules, _open_to_doubt(others) + _UNMEASURED_RULE_WEIGHT * rules
    )
    alone = before + measured * np.array([calibration.rule_offsets.get(smarts, 0.0) for smarts in patterns])
    probabilities, shares = squashed(np.where(np.isnan(others), alone, together)), None
    if ballot.hits:
        counts = weights.of_hits(np.array([hit.hqi for hit in ballot.hits]))
        shares = counts @ ballot.in_hits(patterns) / counts.sum()
        probabilities = (probabilities + counts.sum() * shares) / (1 + counts.sum())
    changes = after - before
    return Combined(_moved(probabilities, changes), measured & ~np.isnan(others) & (changes == 0), changes, shares)


def _base(conclusion: Conclusion, builtin: Interpretation) -> Conclusion:
    """Our rule of the same name and substructure, or else the user's own."""
    ours = builtin.groups.get(conclusion.name)
    return ours if ours and ours.functionality.smarts == conclusion.functionality.smarts else conclusion


def _expectations(conclusions: list[Conclusion]) -> Floats:
    return log_odds(np.array([conclusion.expectation for conclusion in conclusions]))


def _open_to_doubt(evidence: Floats) -> Floats:
    """No surer than a rule can be, so that a rule can outweigh it."""
    return np.clip(evidence, log_odds(LOWEST), log_odds(HIGHEST))


def _moved(probabilities: Floats, changes: Floats) -> Floats:
    moved = squashed(log_odds(np.clip(probabilities, LOWEST, HIGHEST)) + changes)
    raised, lowered = np.maximum(moved, probabilities), np.minimum(moved, probabilities)
    return np.where(changes > 0, raised, np.where(changes < 0, lowered, probabilities))
