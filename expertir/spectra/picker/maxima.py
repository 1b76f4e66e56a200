"""Local maxima with their prominence and width, as scipy.signal.find_peaks defines them.

Importing scipy.signal takes longer than everything else in interpreting a file, so the picker does without it.
"""

from dataclasses import dataclass

import numpy as np

from expertir.spectra.spectrum import Floats


@dataclass(frozen=True, slots=True)
class Maximum:
    top: int
    prominence: float
    left: float
    right: float
    """Where the curve crosses half the prominence, in points."""

    @property
    def width(self) -> float:
        return self.right - self.left


def find_maxima(y: Floats, height: Floats, prominence: Floats) -> list[Maximum]:
    """Return the maxima that reach the `height` and `prominence` given for their place.

    A flat top counts at its middle.
    """
    moves = np.flatnonzero(np.diff(y))
    rising = y[moves + 1] > y[moves]
    turns = np.flatnonzero(rising[:-1] & ~rising[1:])
    tops = (moves[turns] + 1 + moves[turns + 1]) // 2
    tops = tops[y[tops] >= height.min()]  # the rest are too low to be kept, or to stand in the way
    heights, valleys = y[tops].tolist(), np.minimum.reduceat(y, [0, *tops]).tolist()
    bases = np.maximum(_bases(heights, valleys[:-1]), _bases(heights[::-1], valleys[:0:-1])[::-1])
    kept = (y[tops] >= height[tops]) & (y[tops] - bases >= prominence[tops])
    values = y.tolist()
    return [
        _measured(values, top, values[top] - base)
        for top, base in zip(tops[kept].tolist(), bases[kept].tolist(), strict=True)
    ]


def _bases(heights: list[float], valleys: list[float]) -> list[float]:
    """Return for each top the lowest point on the way back to a higher one. `valleys` has the one before each top."""
    bases: list[float] = []
    standing: list[int] = []
    for number, (height, base) in enumerate(zip(heights, valleys, strict=True)):
        while standing and heights[standing[-1]] <= height:
            base = min(base, bases[standing.pop()])
        bases.append(base)
        standing.append(number)
    return bases


def _measured(y: list[float], top: int, prominence: float) -> Maximum:
    level = y[top] - prominence / 2
    edges = []
    for step in (-1, 1):
        at = top + step
        while y[at] > level and 0 < at < len(y) - 1:
            at += step
        edges.append(at - step * (level - y[at]) / (y[at - step] - y[at]) if y[at] < level else at)
    return Maximum(top, prominence, *edges)
