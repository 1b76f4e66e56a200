"""Fits a sample with MIXIR's nominees, decides which are there, and says what is left over."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from expertir.mixir.fit.alignment import best_shifts, shifted
from expertir.mixir.fit.curves import AXIS, blurred, sharpened
from expertir.mixir.fit.evidence import measure, probabilities
from expertir.mixir.fit.least_squares import solve
from expertir.mixir.fit.selection import Trial, select
from expertir.mixir.fit.target import Target
from expertir.mixir.fit.threads import one_thread
from expertir.mixir.scores import Scores
from expertir.mixir.strategy import PRESENT_FROM
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats

CONFIRMED_FROM = 0.5

_NOMINEES = 15
_CANCELLING_STEPS = 4
_ON_THE_LINE = 0.7  # the share of points that a baseline is drawn through
_STEPS_CM = np.gradient(AXIS)


@dataclass(frozen=True, eq=False)
class Fit:
    """Curves on `wavenumber`, with the sample's strongest band at 1 and NaN where it was not used."""

    sample: Floats
    baseline: Floats
    """What the levelling of the sample left of it."""
    parts: Mapping[int, Floats]
    """What each confirmed reference adds, by its place in the catalog."""
    probabilities: Mapping[int, float]
    """For every reference that was fitted closely."""

    @property
    def wavenumber(self) -> Floats:
        return AXIS

    @property
    def fitted(self) -> Floats:
        return sum(self.parts.values(), self.baseline)

    @property
    def residual(self) -> Floats:
        return self.sample - self.fitted

    @cached_property
    def unexplained_share(self) -> float:
        """The part of the area under the sample that lies above the fit. A band slightly out of place cancels."""
        above = np.maximum(blurred(np.nan_to_num(self.residual) * _STEPS_CM, _CANCELLING_STEPS), 0)
        return min(float(above.sum()) / _area(self.sample), 1.0)

    def share(self, number: int) -> float:
        """A part of the signal, not a concentration. With the unexplained share, the shares sum to 1."""
        total = sum(map(_area, self.parts.values())) if number in self.parts else 0
        return (1 - self.unexplained_share) * _area(self.parts[number]) / total if total else 0.0


def target_of(scores: Scores) -> Target | None:
    """None for a peak table, or a curve with nothing in it."""
    table = scores.table
    if table.profile is None or not len(scores.sample):
        return None
    doubtful = () if table.sample.state == State.VAPOR else scores.catalog.table.doubtful_in_fit
    return Target.of(table.profile, [*doubtful, *(((r.low, r.high), 0.0) for r in scores.sample.hidden)])


def try_references(scores: Scores, target: Target) -> Trial | None:
    catalog = scores.catalog
    nominees = [compound.number for compound in islice(scores.ranked(), _NOMINEES)]
    kept = (scores.known >= PRESENT_FROM) | catalog.named(scores.strategy.suspected)
    return select(target, catalog.curves, nominees, scores.known < PRESENT_FROM, kept)


@one_thread()
def confirm(scores: Scores) -> Fit | None:
    """None where there is no curve to fit."""
    if (target := target_of(scores)) is None:
        return None
    unused = np.where(target.weights > 0, 0, np.nan)
    if (trial := try_references(scores, target)) is None:
        return Fit(target.heights + unused, unused, {}, {})
    curves = scores.catalog.curves
    chances = np.where(scores.known[trial.members] >= PRESENT_FROM, 1.0, probabilities(measure(trial, curves)))
    confirmed = chances >= CONFIRMED_FROM
    members = trial.members[confirmed]
    parts, baseline = _apportion(target, curves.heights[members], trial.shifts[confirmed])
    return Fit(
        target.heights + unused,
        baseline + unused,
        dict(zip(members.tolist(), parts + unused, strict=True)),
        dict(zip(trial.members.tolist(), chances.tolist(), strict=True)),
    )


def _apportion(target: Target, heights: np.ndarray, shifts: Floats) -> tuple[Floats, Floats]:
    """The part of each confirmed reference in the curve as it is seen, and what is left of the baseline."""
    if not len(heights):
        return heights, np.zeros(len(AXIS))
    seen, lined_up = target.as_seen(), shifted(heights, shifts)
    parts = solve(seen, lined_up).parts
    aims = sharpened(target.heights - parts.sum(axis=0) + parts) * seen.weights
    lined_up = shifted(heights, best_shifts(sharpened(heights), aims, seen.weights))
    parts = solve(seen, lined_up).parts
    baseline = _robust_line(target.heights - parts.sum(axis=0), target.weights > 0)
    return np.maximum(parts, 0), baseline


def _robust_line(residual: Floats, used: np.ndarray) -> Floats:
    """A straight line through the residual, which pays no heed to the bands that stand on it."""
    near, furthest = used, int(_ON_THE_LINE * (used.sum() - 1))
    for _ in range(3):
        x = AXIS - AXIS[near].mean()
        line = residual[near].mean() + x * (x[near] @ residual[near]) / (x[near] @ x[near])
        distance = np.abs(residual - line)
        near = used & (distance <= np.partition(distance[used], furthest)[furthest])
    return np.asarray(line)


def _area(curve: Floats) -> float:
    return float(np.nansum(curve * _STEPS_CM))
