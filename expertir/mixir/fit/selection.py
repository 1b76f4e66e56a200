"""Finds the few references that are worth fitting closely: MIXIR's nominees, and whatever resembles the residual."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir.mixir.fit.alignment import best_shifts, shifted
from expertir.mixir.fit.curves import AXIS, Curves, sharpened
from expertir.mixir.fit.least_squares import Solution, non_negative, solve, unit_rows
from expertir.mixir.fit.target import Target
from expertir.spectra.spectrum import Floats

_SCREENED = (20, 20)
_SCREENED_LATER = (8, 0)
_FAVOURITES = 5
_LEAST_AMOUNT = 0.025
_MOST_FITTED = 14
_NUDGED = np.arange(len(AXIS)) + np.array([[-1], [0], [1]])


@dataclass(frozen=True, eq=False)
class Trial:
    """A fit to the references numbered in `members`."""

    target: Target
    members: np.ndarray
    shifts: Floats
    solution: Solution


def select(
    target: Target, curves: Curves, nominees: Sequence[int], barred: np.ndarray, kept: np.ndarray
) -> Trial | None:
    """Return a close fit, or None if nothing resembles the sample. `barred` never take part; `kept` always do."""
    members = np.union1d(np.array(nominees, dtype=int), np.flatnonzero(kept))
    members = members[~barred[members]]
    left_over = target.sharp
    for count in _SCREENED:
        members = np.append(members, _screen(target, curves, left_over, count, barred, members))
        chosen, parts = _rigid_fit(target, curves, members, curves.sharp[members], kept)
        members, left_over = members[chosen], target.sharp - parts.sum(axis=0)
    # A band far out of place defeats a rigid fit, so MIXIR's favourites get a second chance with shifts.
    favourites = [number for number in nominees[:_FAVOURITES] if not barred[number] and number not in members]
    members, trial = np.append(members, np.array(favourites, dtype=int)), None
    for count in _SCREENED_LATER:
        target = target.doubting(left_over)
        members = np.append(members, _screen(target, curves, left_over, count, barred, members))
        aims = left_over + np.vstack([parts, np.zeros((len(members) - len(parts), len(AXIS)))])
        if not len(members):
            return None
        weights = target.first_weights  # the doubted ones would hush the very bands that are out of place
        shifts = best_shifts(curves.sharp[members], aims * weights, weights)
        chosen, _ = _rigid_fit(target, curves, members, shifted(curves.sharp[members], shifts), kept)
        if not len(chosen):
            return None
        members, shifts = members[chosen], shifts[chosen]
        trial = Trial(target, members, shifts, solve(target, shifted(curves.heights[members], shifts)))
        parts = sharpened(trial.solution.parts)
        left_over = target.sharp - parts.sum(axis=0)
    return trial


def _screen(
    target: Target, curves: Curves, left_over: Floats, count: int, barred: np.ndarray, members: np.ndarray
) -> np.ndarray:
    """Return the references most like the residual, allowing a shift of one step."""
    if not count:
        return members[:0]
    squared = (target.weights**2).astype(np.float32)
    aims = (left_over * squared).astype(np.float32).take(_NUDGED, mode="wrap")
    likeness = np.max([curves.sharp @ aim for aim in aims], axis=0) / np.sqrt(curves.sharp_squared @ squared + 1e-12)
    likeness[barred] = likeness[members] = 0
    best = np.argsort(-likeness, kind="stable")[:count]
    return best[likeness[best] > 0]


def _rigid_fit(
    target: Target, curves: Curves, members: np.ndarray, sharp: np.ndarray, kept: np.ndarray
) -> tuple[np.ndarray, Floats]:
    """Return which `members` to go on with (the best entry of each substance), and their sharpened parts."""
    if not len(members):
        return members, sharp
    weighed = sharp * target.weights
    rows = unit_rows(weighed)
    amounts = non_negative(rows @ rows.T, rows @ target.values)
    order = np.argsort(-(amounts + kept[members]), kind="stable")
    order = order[np.sort(np.unique(curves.identity[members[order]], return_index=True)[1])]
    worth = (amounts[order] > _LEAST_AMOUNT) & (np.arange(len(order)) < _MOST_FITTED)
    chosen = order[worth | kept[members[order]]]
    scales = amounts[chosen] / np.maximum(np.linalg.norm(weighed[chosen], axis=1), 1e-12)
    return chosen, scales[:, None] * sharp[chosen]
