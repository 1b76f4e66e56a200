"""Draws the batches that the network is trained on."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.network.inputs import STATES, Singles, Source, channels, context
from expertir.spectra.sample import State
from tools.train_network.augment import as_relative, as_table, remeasured, spoiled

SIZE = 128
STRANGERS = 2
"""The last rows of each batch."""

_TABLES = 10
_STATE_WITHHELD = 0.2


@dataclass(frozen=True)
class Batches:
    curves: Singles
    states: NDArray[np.int64]
    targets: NDArray[np.bool_]
    chances: NDArray[np.float64]
    """How often each spectrum is drawn."""
    strangers: Singles
    relatives: bool

    def draw(self, mixed_share: float, random: np.random.Generator) -> tuple[Singles, Singles, Singles]:
        """Return a batch's inputs, contexts and targets. `mixed_share` of its rows are sums of two spectra."""
        rows = random.choice(len(self.curves), SIZE, p=self.chances)
        curves, targets, states = self.curves[rows], self.targets[rows], self.states[rows]
        curves[-STRANGERS:] = self.strangers[random.integers(len(self.strangers), size=STRANGERS)]
        vapor = self.states == STATES.index(State.VAPOR)
        for row in range(_TABLES, _TABLES + round(mixed_share * SIZE)):
            other = random.integers(len(self.curves))
            while vapor[other] != vapor[rows[row]]:
                other = random.integers(len(self.curves))
            curves[row] += random.lognormal(0, 0.35) * self.curves[other]
            curves[row] /= np.nanmax(curves[row])
            targets[row] |= self.targets[other]
        y = remeasured(curves, random)
        y = spoiled(as_relative(y, random) if self.relatives else y, random)
        sources = np.full(SIZE, Source.CURVE)
        for row in range(_TABLES):
            sources[row] = Source.PEAKS if row % 2 else Source.POSITIONS
            y[row] = as_table(curves[row], bool(row % 2), random)
        states[random.random(SIZE) < _STATE_WITHHELD] = STATES.index(State.UNKNOWN)
        return channels(y), context(states, sources), targets.astype(np.float32)
