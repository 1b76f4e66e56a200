"""The loss by which the weights of mixture analysis are fitted."""

import numpy as np
from scipy.special import expit


def log_loss(
    log_odds: np.ndarray, truth: np.ndarray, hopeless: float, weight: np.ndarray | float = 1.0
) -> tuple[float, np.ndarray]:
    """Return the summed log loss and its slope for each example.

    `hopeless` is the probability that a compound is present whatever the evidence, as when it is wholly buried or
    its spectrum is mislabelled. It keeps those few examples from flattening every weight.
    """
    plain = expit(np.clip(log_odds.astype(float), -30, 30))
    chance = hopeless + (1 - hopeless) * plain
    slope = np.where(truth, -(1 - hopeless) * plain * (1 - plain) / chance, plain)
    return float(-(weight * np.log(np.where(truth, chance, 1 - chance))).sum()), weight * slope
