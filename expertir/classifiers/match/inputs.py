"""What the match model sees of a spectrum. Training and use share this module."""

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.match.towers import load_towers
from expertir.classifiers.network import layers
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.inputs import STATES, Singles, Source, channels, context
from expertir.spectra.sample import State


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


def spectrum_direction(curve: np.ndarray, state: State, source: Source, hidden: np.ndarray) -> Singles:
    """Return the match model's unit vector for one curve on AXIS that the network has read."""
    features = spectrum_features(curve[None], np.array([STATES.index(state)]), np.array([source]), hidden[None])
    return load_towers().spectrum_directions(features)[0]
