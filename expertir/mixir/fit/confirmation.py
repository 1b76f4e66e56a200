"""Follows MIXIR up with a fit to the curve, which adds a line to each ledger and gives the shares."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.irbase.description import CompoundBand
from expertir.irbase.metarules import TYPICAL_FWHM_CM
from expertir.mixir.fit.alignment import best_shifts, shifted
from expertir.mixir.fit.curves import AXIS, blurred, sharpened
from expertir.mixir.fit.evidence import added_log_odds, describe_measures, measure
from expertir.mixir.fit.least_squares import solve
from expertir.mixir.fit.selection import Trial, select
from expertir.mixir.fit.target import Target
from expertir.mixir.fit.threads import one_thread
from expertir.mixir.scores import Scores
from expertir.mixir.strategy import PRESENT_FROM
from expertir.spectra.peaks import Peak
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats

_NOMINEES = 15
_MOST_KEPT = 12
_NOT_NEEDED = -3.0  # log-odds: for a reference that the fit has no use for
_ALONE = -1.0  # in training, such a compound with log-odds from 0 to 1 was right one time in six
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
    measures: Mapping[int, Floats]
    """For every reference that was fitted closely, its evidence.MEASURES."""
    added: Floats
    """The log-odds that the fit adds to each compound of the catalog."""
    log_odds: Floats
    """Each compound's total: its bands, the fit, and any limit or score set by the user."""
    doubted: int | None = None
    """A compound that the curve alone would make the whole sample, as it does the relatives of an unlisted one."""

    def lines(self, number: int) -> list[LedgerLine]:
        """Return the fit's lines in a compound's ledger; none for one that was kept out of the fit."""
        if number in self.measures:
            label = describe_measures(self.measures[number])
            if self.added[number] < 0 <= self.log_odds[number]:
                label += "; no more than its bands promised"
        elif self.added[number]:
            label = "other references fit the curve without it"
        else:
            return []
        lines = [LedgerLine(LineSource.CURVE, float(self.added[number]), f"fit: {label}")]
        if number == self.doubted:
            lines.append(LedgerLine(LineSource.LIMIT, _ALONE, "as the only component, its bands should agree better"))
        return lines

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
        """Return a part of the signal, not a concentration. With the unexplained share, the shares sum to 1."""
        total = sum(map(_area, self.parts.values())) if number in self.parts else 0
        return (1 - self.unexplained_share) * _area(self.parts[number]) / total if total else 0.0


def target_of(scores: Scores) -> Target | None:
    """Return the curve to fit; None for a peak table, or a curve with nothing in it.

    Where the user has removed a peak or overruled a band, the curve no longer has a say.
    """
    table = scores.table
    if table.profile is None or not len(scores.sample):
        return None
    discounts = [] if table.sample.state == State.VAPOR else list(scores.catalog.table.doubtful_in_fit)
    discounts += [((region.low, region.high), 0.0) for region in scores.sample.hidden]
    overruled = (one.band for one in scores.overruled if not (one.essential or scores.ruled_out[one.number]))
    changed: list[Peak | CompoundBand] = [*scores.strategy.removed, *overruled]
    for band in changed:
        reach = band.fwhm or TYPICAL_FWHM_CM[band.width]
        discounts.append(((band.position - reach, band.position + reach), 0.0))
    return Target.of(table.profile, discounts, table.sample.state == State.VAPOR)


def try_references(scores: Scores, target: Target) -> Trial | None:
    """Return a close fit to all that MIXIR takes to be present, and to such others as improve it."""
    catalog, ranking = scores.catalog, scores.ranking()
    kept = np.zeros(len(catalog), dtype=bool)
    kept[ranking[scores.final[ranking] >= PRESENT_FROM][:_MOST_KEPT]] = True
    kept |= (scores.known >= PRESENT_FROM) | catalog.named(scores.strategy.suspected)
    barred = np.where(np.isnan(scores.known), scores.ruled_out, scores.known < PRESENT_FROM)
    return select(target, catalog.curves, ranking[:_NOMINEES].tolist(), barred, kept)


@one_thread()
def confirm(scores: Scores, by_bands: Floats) -> Fit | None:
    """Return the fit and the verdicts that follow from it and the bands together; None where there is no curve.

    The fit's line allows for `by_bands`, which is MIXIR's log-odds before the user's answers, so those show in full.
    """
    if (target := target_of(scores)) is None:
        return None
    catalog, unused = scores.catalog, np.where(target.weights > 0, 0, np.nan)
    added = np.minimum(_NOT_NEEDED, _NOT_NEEDED - scores.log_odds)
    added[scores.ruled_out | np.isfinite(scores.known)] = 0
    if (trial := try_references(scores, target)) is None:
        return Fit(target.heights + unused, unused, {}, {}, added, scores.decided(scores.log_odds + added))
    measures = measure(trial, catalog.curves, by_bands)
    by_curve = added_log_odds(measures)
    hopeless = by_bands[trial.members] + by_curve < _NOT_NEEDED  # a gain here would only soften the bands' verdict
    added[trial.members] = np.where(hopeless, np.minimum(by_curve, 0), by_curve)
    doubted = _doubted_alone(scores, trial, scores.decided(scores.log_odds + added))
    log_odds = scores.decided(scores.log_odds + added + np.where(np.arange(len(catalog)) == doubted, _ALONE, 0))
    confirmed = log_odds[trial.members] >= 0
    members = trial.members[confirmed]
    parts, baseline = _apportion(target, catalog.curves.heights[members], trial.shifts[confirmed])
    return Fit(
        target.heights + unused,
        baseline + unused,
        dict(zip(members.tolist(), parts + unused, strict=True)),
        dict(zip(trial.members.tolist(), measures, strict=True)),
        added,
        log_odds,
        doubted,
    )


def _doubted_alone(scores: Scores, trial: Trial, log_odds: Floats) -> int | None:
    """Return the only compound found, if it leads the fit and yet its bands, which nothing hides, speak against it."""
    found, leader = np.flatnonzero(log_odds >= 0), int(trial.members[trial.solution.amounts.argmax()])
    return leader if found.tolist() == [leader] and scores.log_odds[leader] < 0 else None


def _apportion(target: Target, heights: np.ndarray, shifts: Floats) -> tuple[Floats, Floats]:
    """Return the part of each confirmed reference in the curve as it is seen, and what is left of the baseline."""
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
    """Return a straight line through the residual that ignores the bands which stand on it."""
    near, furthest = used, int(_ON_THE_LINE * (used.sum() - 1))
    for _ in range(3):
        x = AXIS - AXIS[near].mean()
        line = residual[near].mean() + x * (x[near] @ residual[near]) / (x[near] @ x[near])
        distance = np.abs(residual - line)
        near = used & (distance <= np.partition(distance[used], furthest)[furthest])
    return np.asarray(line)


def _area(curve: Floats) -> float:
    return float(np.nansum(curve * _STEPS_CM))
