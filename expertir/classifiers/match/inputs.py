"""What the match model sees of a spectrum. Training and use share this module."""

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.network import layers
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.inputs import Singles, channels, context


def spectrum_features(
    curves: NDArray[np.floating],
    states: NDArray[np.int64],
    sources: NDArray[np.int64],
    hidden: np.ndarray | None = None,
) -> Singles:
    """Return a row for each curve on AXIS: the group network's last hidden layers, the curve's local contrast, and
    its state and kind of source. Pass `hidden` where the network has already read the curves."""
    x, told = channels(curves), context(states, sources)
    if hidden is None:
        hidden = np.hstack([layers.features(member, x, told) for member in load_network().members])
    return np.hstack([hidden, x[:, :, 1], told], dtype=np.float32)
