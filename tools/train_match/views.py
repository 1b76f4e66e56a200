"""The training spectra as the match model sees them: as measured, as if measured again, and as band lists."""

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.match.inputs import spectrum_features
from expertir.classifiers.network.inputs import AXIS, STATES, Singles, Source
from expertir.spectra.grid import GRID
from expertir.spectra.sample import State
from tools.train_network.augment import as_relative, as_table, remeasured, spoiled

VIEWS = {"measured": 0.2, "remeasured": 0.22, "moved": 0.22, "moved again": 0.22, "listed": 0.14}
"""How often each view is drawn. The group network knows the training spectra by heart; changed copies undo that."""

_AT_A_TIME = 16
_STATE_WITHHELD = 0.25


def on_axis(curves: Singles) -> Singles:
    """Return curves on GRID as curves on AXIS."""
    return np.array([np.interp(AXIS, GRID, curve) for curve in curves], dtype=np.float32)


def view_features(view: str, curves: Singles, states: NDArray[np.int64], seed: int) -> NDArray[np.float16]:
    """Return `spectrum_features` for one of VIEWS of each curve on GRID."""
    random, found = np.random.default_rng(seed), []
    for rows in np.array_split(np.arange(len(curves)), len(curves) // _AT_A_TIME):
        told, sources = states[rows], np.full(len(rows), Source.CURVE)
        if view == "measured":
            y = on_axis(curves[rows])
        elif view == "listed":
            sources = random.choice([Source.PEAKS, Source.POSITIONS], len(rows))
            y = np.array([as_table(curves[r], s == Source.PEAKS, random) for r, s in zip(rows, sources, strict=True)])
        else:
            y = remeasured(curves[rows], random)
            y = spoiled(y if view == "remeasured" else as_relative(y, random), random)
        if view != "measured":
            told[random.random(len(rows)) < _STATE_WITHHELD] = STATES.index(State.UNKNOWN)
        found.append(spectrum_features(y, told, sources).astype(np.float16))
    return np.vstack(found)
