"""What the other methods add to each rule's sum, in log-odds: the `curve` and `library` lines of its ledger."""

from math import isnan
from typing import NamedTuple

import numpy as np

from expertir.assessment.calibration import Calibration, InputKind, log_odds
from expertir.assessment.votes import Ballot
from expertir.classifiers.iris.models import squashed
from expertir.interpreter.interpretation import Interpretation
from expertir.spectra.spectrum import Floats

SUREST = (-7.0, 5.3)
"""The log-odds beyond which the other methods push no group. Past them, only its own bands can."""

_MOST_RARITY_IN_A_LIST = -0.5


class Correction(NamedTuple):
    curve: float | None
    """The remainder between the calibrated answer of all methods and the rule's sum; None with no network output."""
    rarity: float
    """For a group too rare for the network: how far its rule overstates on the measured spectra."""
    library: float | None
    library_share: float | None
    """The share of the nearest hits that have the group."""
    calibrated: bool
    rules: float
    """The rule's log-odds that these were worked out against."""


def corrections(ballot: Ballot, builtin: Interpretation, calibration: Calibration) -> dict[str, Correction]:
    """Return each group's correction by its SMARTS. `builtin` is our own rules' run, without overrides.

    The corrections stay as they are when a user overrules a query or edits a rule, so that the change shows in full.
    """
    own = list(builtin.groups.values())
    patterns = [conclusion.functionality.smarts for conclusion in own]
    rules = np.array([conclusion.log_odds for conclusion in own])
    weights = calibration.weights[ballot.kind]
    offsets, slopes, shares = np.array([weights.lines.get(smarts, (np.nan,) * 3) for smarts in patterns]).T
    by_rules = log_odds(np.array([conclusion.expectation for conclusion in own]))
    network = np.maximum([ballot.network.get(smarts, np.nan) for smarts in patterns], by_rules - weights.most_denial)
    together = offsets + slopes * network + shares * by_rules
    together += weights.classifier * np.array([ballot.classifier_evidence(smarts) for smarts in patterns])
    together += weights.catalogue * np.array([ballot.catalogue_evidence.get(smarts, 0.0) for smarts in patterns])
    curve = _held(together, rules) - rules
    rarity = np.array([calibration.rule_offsets.get(smarts, 0.0) for smarts in patterns])
    short = ballot.kind == InputKind.SHORT_LIST
    if short:  # how seldom a group occurs among measured spectra says little about the lists that people set
        rarity = np.maximum(rarity, _MOST_RARITY_IN_A_LIST)
    library: list[float | None] = [None] * len(own)
    having = list(library)
    if ballot.hits:
        without = rules + np.where(np.isnan(curve), rarity, curve)
        counts = weights.of_hits(np.array([hit.hqi for hit in ballot.hits]))
        share = counts @ ballot.in_hits(patterns) / counts.sum()
        pooled = np.clip((squashed(without) + counts.sum() * share) / (1 + counts.sum()), 1e-6, 1 - 1e-6)
        library, having = (_held(log_odds(pooled), without) - without).tolist(), share.round(3).tolist()
    fitted = (not short and builtin.rules.fingerprints[one.name] in calibration.fingerprints for one in own)
    rows = zip(patterns, curve.tolist(), rarity.tolist(), library, having, fitted, rules.tolist(), strict=True)
    return {
        smarts: Correction(None if isnan(line) else line, rare, hits, share, measured and not isnan(line), base)
        for smarts, line, rare, hits, share, measured, base in rows
    }


def _held(wanted: Floats, start: Floats) -> Floats:
    """Return `wanted` within SUREST. Where `start` is already past that on the same side, it needs no correction."""
    low, high = SUREST
    return np.where(wanted > high, np.maximum(start, high), np.where(wanted < low, np.minimum(start, low), wanted))
