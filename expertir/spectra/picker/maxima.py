"""Local maxima with their prominence and width, as scipy.signal.find_peaks defines them.

Importing scipy.signal takes longer than everything else in interpreting a file, so the picker does without it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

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


def tops_of(y: Floats, distance: int = 1) -> NDArray[np.intp]:
    """Return the places of all local maxima. Of two that are under `distance` points apart, the lower is left out."""
    moves = np.flatnonzero(np.diff(y))
    rising = y[moves + 1] > y[moves]
    turns = np.flatnonzero(rising[:-1] & ~rising[1:])
    tops = (moves[turns] + 1 + moves[turns + 1]) // 2
    if distance <= 2:
        return tops
    free, kept = bytearray(b"\1" * (len(y) + 2 * distance)), []
    for top in tops[np.argsort(y[tops])[::-1]].tolist():
        if free[top + distance]:
            free[top + 1 : top + 2 * distance] = bytes(2 * distance - 1)
            kept.append(top)
    return np.array(sorted(kept), dtype=np.intp)


def widths_at(y: Floats, places: list[int]) -> list[float]:
    """Return the width in points, at half its prominence, of the maximum at each place; 0 on a slope."""
    values, widths = y.tolist(), []
    for top in places:
        sides = (side[: np.argmax(np.append(side, np.inf) > y[top])] for side in (y[top::-1], y[top:]))
        prominence = values[top] - max(side.min() for side in sides)
        widths.append(_measured(values, top, prominence).width if prominence else 0.0)
    return widths


def find_maxima(y: Floats, height: Floats, prominence: Floats) -> list[Maximum]:
    """Return the maxima that reach the `height` and `prominence` given for their place.

    A flat top counts at its middle.
    """
    tops = tops_of(y)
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
