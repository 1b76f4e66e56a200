"""A rule's tests on peaks, made ready for one sample state: all that can be worked out before a spectrum is seen."""

import math
from dataclasses import dataclass

from expertir.concise import syntax
from expertir.concise.bands import BandRange
from expertir.concise.rulebase import RuleBase
from expertir.interpreter.trace import Finding
from expertir.spectra.grid import GRID, STEP_CM
from expertir.spectra.matrix import matrices
from expertir.spectra.measurement import Window
from expertir.spectra.sample import State

_FIRST_CM = float(GRID[0])


def atr_gain(wavenumber: float, state: State) -> float:
    """Return the factor that brings an ATR intensity at this wavenumber to what transmission would show."""
    return max(wavenumber / matrices()["atr"]["weakens_above"], 1.0) if state == State.ATR else 1.0


def usual_intensity(test: syntax.PeakTest, found: BandRange) -> float:
    """Return the intensity that the band sought would at least have, to judge whether a list would hold it."""
    if found.strength == "strong":
        return 10.0
    return test.intensity[0] if test.intensity else found.intensity


def grid_span(low: float, high: float) -> tuple[int, int]:
    """Return the slice of GRID that a window covers; at least one point."""
    first = math.ceil((low - _FIRST_CM) / STEP_CM)
    return first, max(first, math.floor((high - _FIRST_CM) / STEP_CM)) + 1


class PeakProbe:
    """A test on the number of peaks. With `graded`, windows and intensities fade; without, they are sharp."""

    def __init__(self, test: syntax.PeakTest, rules: RuleBase, state: State, graded: bool) -> None:
        self.test, self.graded = test, graded
        self.found = found = rules.range_of(test.window, state)
        """None for a band that does not occur in this state."""
        self.windows = (rules.limits(test.window, state) if found is None else found.core,)
        limits = test.intensity or (found.intensity if found and graded else 0.0, 10.0)
        self.weakest: float = limits[0]
        self.strongest: float = limits[1]
        self.values = (self.weakest,) if found else ()
        self.widths = (None, *test.allowed_widths) if test.widths else ()
        self.usual = usual_intensity(test, found) if found and graded else math.inf
        self.seeks_one = graded and test.fewest == 1 and test.most is None and not test.apart
        holds = float(test.fewest == 0)
        self.nothing = Finding(test, holds, holds, self.windows, (), self.values)
        """What it finds where the window is in view and empty."""


@dataclass(frozen=True, slots=True)
class Side:
    """One side of a comparison of strengths."""

    mean: bool
    found: BandRange | None
    window: Window
    span: tuple[int, int]
    gain: float
    """The correction of a mean absorption for ATR."""

    @classmethod
    def of(cls, strength: syntax.Strength, rules: RuleBase, state: State, graded: bool) -> "Side":
        low, high = window = rules.limits(strength.window, state)
        gain = atr_gain((low + high) / 2, state) if graded else 1.0
        return cls(strength.mean, rules.range_of(strength.window, state), window, grid_span(low, high), gain)


class StrengthProbe:
    """A comparison of two windows' strengths, or of one with a number."""

    def __init__(self, test: syntax.StrengthTest, rules: RuleBase, state: State, graded: bool) -> None:
        self.test, self.graded = test, graded
        self.left = Side.of(test.left, rules, state, graded)
        self.right = Side.of(test.right, rules, state, graded) if test.right else None
        self.windows = tuple(side.window for side in (self.left, self.right) if side)
