"""Finds which parts of a spectrum drove the network's answer, by erasing each in turn and asking again."""

from dataclasses import dataclass

import numpy as np

from expertir.classifiers.network.ensemble import Network
from expertir.classifiers.network.inputs import AXIS, on_axis
from expertir.spectra.peaks import Measurement
from expertir.spectra.spectrum import Floats

_PIECE_POINTS = 9
_LEAST_EFFECT = 0.25
_BROAD_FROM_CM = ((2400, 2790), (3130, 3780))  # hydrogen-bonded stretches are erased whole


@dataclass(frozen=True)
class DrivingRegion:
    low: float
    high: float
    effect: float
    """What its bands add to the network's log-odds: above 0 they speak for the group, below 0 against it."""

    def __str__(self) -> str:
        return f"{self.low:.0f}-{self.high:.0f}"


def driving_regions(network: Network, measurement: Measurement, most: int = 5) -> dict[str, tuple[DrivingRegion, ...]]:
    """Return for each SMARTS that the network knows the regions that matter most, the greatest effect first."""
    curve, source = on_axis(measurement)
    pieces = _pieces(np.nan_to_num(curve))
    trials = np.tile(curve, (len(pieces) + 1, 1))
    for trial, (start, stop) in zip(trials, pieces, strict=False):
        left, right = np.nan_to_num(curve[[start, stop]])
        trial[start : stop + 1] = np.minimum(curve[start : stop + 1], np.linspace(left, right, stop - start + 1))
    log_odds = network.log_odds(trials, measurement.sample.state, source)
    effects = (log_odds[-1] - log_odds[:-1]).T
    return {
        smarts: tuple(
            DrivingRegion(round(AXIS[pieces[n][0]]), round(AXIS[pieces[n][1]]), round(float(effect[n]), 2))
            for n in np.argsort(-np.abs(effect))[:most]
            if abs(effect[n]) >= _LEAST_EFFECT
        )
        for smarts, effect in zip(network.patterns, effects, strict=False)
    }


def _pieces(curve: Floats) -> list[tuple[int, int]]:
    """Return index ranges of AXIS from valley to valley, so that erasing one removes a band and leaves no step."""
    from scipy.ndimage import minimum_filter1d

    cuts = [0]
    for valley in np.flatnonzero(curve <= minimum_filter1d(curve, 2 * _PIECE_POINTS + 1)):
        within = any(low < AXIS[cuts[-1]] and AXIS[valley] < high for low, high in _BROAD_FROM_CM)
        if valley - cuts[-1] >= _PIECE_POINTS and not (within and curve[valley] > 0.02 * curve.max()):
            cuts.append(int(valley))
    ends = [*cuts[1:], len(curve) - 1]
    return [(a, b) for a, b in zip(cuts, ends, strict=True) if curve[a : b + 1].max() > 0.002 * curve.max()]
