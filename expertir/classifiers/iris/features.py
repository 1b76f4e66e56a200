"""Computes interval features, and chooses those of a classifier (Penchev 1999, sections 3.1, 3.2.2 and 4.1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.iris.learning_sets import class_weights
from expertir.spectra.intervals import (
    FeatureKind,
    Interval,
    PeakArrays,
    feature_from,
    feature_values,
    search_intervals,
    signed_fisher,
)
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import WHOLE_RANGE
from expertir.spectra.spectrum import Floats

WIDENING_CM = 50
LEAST_FISHER = 0.01
FIXED_KEPT = 20
USUALLY_MEASURED_CM = (672, 3700)
"""Salt plates, ATR crystals and MCT detectors end near 650 cm⁻¹, and CO2 absorbs at 667."""

_WIDTHS_CM = (10, 450)
_MOST_ADJUSTED = 14
_SEARCHED_A_CLASS = 250
_STEPWISE_WIDTHS_CM = (256, 128, 64, 32, 16, 8)
_MOST_STEPWISE = 24
_COMPOUNDS_A_FEATURE = 4
_LEAST_NEW_VARIANCE = 0.05
_LEAST_GAIN = 1e-3
_SEARCHED_WITHOUT_EXPERT = tuple((low, low + 300) for low in range(700, 3500, 300))


class FeatureSet(StrEnum):
    STEPWISE = "stepwise"
    ADJUSTED = "adjusted"
    EXPERT = "expert"
    FIXED = "fixed"


@dataclass(frozen=True)
class Feature:
    kind: FeatureKind
    low: int
    high: int

    def __str__(self) -> str:
        return f"{self.kind}({self.high}, {self.low})"


def feature_matrix(peaks: PeakArrays, features: Sequence[Feature]) -> Floats:
    """Return the features of many spectra, as (spectra, features)."""
    order = np.argsort(peaks.positions)
    owners, positions, heights = peaks.owners[order], np.rint(peaks.positions[order]), peaks.heights[order]
    values = np.empty((len(features), peaks.count))
    for row, feature in zip(values, features, strict=True):
        part = slice(*np.searchsorted(positions, (feature.low, feature.high + 1)))
        inside = PeakArrays(peaks.count, owners[part], positions[part], heights[part])
        row[:] = feature_values(inside, feature.kind, (feature.low, feature.high))
    return values.T


class FeatureList:
    """Many features, prepared for computing them on one spectrum at a time."""

    def __init__(self, features: Sequence[Feature]) -> None:
        self.lows, self.highs = np.array([(f.low, f.high) for f in features]).reshape(-1, 2).T
        self._is_ratio = np.array([f.kind == FeatureKind.L12 for f in features], dtype=bool)

    def values(self, peaks: PeakArrays) -> Floats:
        """Return the one row that `feature_matrix` would give for the peaks of one spectrum."""
        positions = np.append(np.rint(peaks.positions), (-1, -1))[:, None]
        heights = np.where(
            (positions >= self.lows) & (positions <= self.highs), np.append(peaks.heights, (0, 0))[:, None], 0
        )
        strongest = heights.argmax(axis=0), np.arange(len(self.lows))
        first = heights[strongest]
        heights[strongest] = 0
        return np.where(self._is_ratio, feature_from(FeatureKind.L12, first, heights.max(axis=0)), first / 100)


def choose_features(
    way: FeatureSet, expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]
) -> list[Feature]:
    """Return the features that `way` picks for a learning set, without any that is the same for every spectrum."""
    if way == FeatureSet.FIXED:
        features = _best_fixed(peaks, present)
    elif way == FeatureSet.EXPERT:
        features = [Feature(kind, round(low), round(high)) for kind in FeatureKind for low, high in expert]
    elif way == FeatureSet.ADJUSTED:
        features = _adjusted(expert or _SEARCHED_WITHOUT_EXPERT, *_first_of_each_class(peaks, present))
    else:
        features = _stepwise(expert or [USUALLY_MEASURED_CM], peaks, present)
    spreads = np.ptp(feature_matrix(peaks, features), axis=0)
    return [feature for feature, spread in zip(features, spreads, strict=True) if spread > 0]


def widened(interval: Window) -> tuple[int, int]:
    """Return an expert interval with WIDENING_CM more at each end, as far as spectra are usually measured."""
    low, high = round(interval[0]), round(interval[1])
    first, last = USUALLY_MEASURED_CM
    return max(low - WIDENING_CM, min(low, first)), min(high + WIDENING_CM, max(high, last))


def fixed_intervals() -> list[tuple[int, int]]:
    """Return the paper's 256 intervals. Six to each unit of the wavenumber's root gives those that it quotes."""
    edges = [round((20 + step / 6) ** 2) for step in range(256)]
    return list(pairwise([*edges, round(WHOLE_RANGE[1])]))


def _best_fixed(peaks: PeakArrays, present: NDArray[np.bool_]) -> list[Feature]:
    features = [Feature(FeatureKind.INT, low, high) for low, high in fixed_intervals()]
    ratios = signed_fisher(feature_matrix(peaks, features).T, present)
    return [features[number] for number in np.argsort(-np.abs(ratios), kind="stable")[:FIXED_KEPT]]


def _adjusted(expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]) -> list[Feature]:
    """Return the best two intervals of each kind about each expert interval, each band only once."""
    found = [
        (interval, kind)
        for low, high in expert
        for kind in FeatureKind
        for interval in search_intervals(
            peaks, present, (low - WIDENING_CM, high + WIDENING_CM), _WIDTHS_CM, kind, 2
        ).best
        if interval.fisher > LEAST_FISHER
    ]
    found.sort(key=lambda pair: -pair[0].fisher)
    kept: list[tuple[Interval, FeatureKind]] = []
    for interval, kind in found:
        if not any(kind == other_kind and interval.overlaps(other) for other, other_kind in kept):
            kept.append((interval, kind))
    return _in_order([Feature(kind, interval.low, interval.high) for interval, kind in kept[:_MOST_ADJUSTED]])


def _first_of_each_class(peaks: PeakArrays, present: NDArray[np.bool_]) -> tuple[PeakArrays, NDArray[np.bool_]]:
    """Return as many spectra as the paper searched. The search is slow, and more spectra hardly move its limits."""
    used = np.where(present, np.cumsum(present), np.cumsum(~present)) <= _SEARCHED_A_CLASS
    kept = used[peaks.owners]
    owners = (np.cumsum(used) - 1)[peaks.owners[kept]]
    return PeakArrays(int(used.sum()), owners, peaks.positions[kept], peaks.heights[kept]), present[used]


def _stepwise(expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]) -> list[Feature]:
    """Return features about the expert intervals, each chosen for what it adds to those chosen before it."""
    candidates = list(
        dict.fromkeys(
            Feature(kind, start, start + width)
            for width in _STEPWISE_WIDTHS_CM
            for kind in FeatureKind
            for low, high in map(widened, expert)
            for start in range(low + -low % (width // 2), high - width + 1, width // 2)
        )
    )
    most = min(_MOST_STEPWISE, int(min(present.sum(), (~present).sum())) // _COMPOUNDS_A_FEATURE)
    chosen = _forward_selection(feature_matrix(peaks, candidates), present, max(most, 1))
    return _in_order([candidates[column] for column in chosen])


def _forward_selection(values: Floats, present: NDArray[np.bool_], most: int) -> list[int]:
    """Return up to `most` columns, each the one that most lowers the squared error of a linear fit to the class.

    Both classes weigh the same. This is a Cholesky factorisation that picks its pivots, so nothing is fitted twice.
    """
    weights = class_weights(present)
    x = values - weights @ values
    x *= np.sqrt(weights)[:, None]
    covariances = (np.where(present, 1, -1) * np.sqrt(weights)) @ x
    variances = np.einsum("ij,ij->j", x, x)
    least = _LEAST_NEW_VARIANCE * variances
    factors, chosen = np.empty((0, x.shape[1])), list[int]()
    while len(chosen) < most:
        # The added constant keeps out an interval that is empty in nearly every spectrum.
        gains = np.where(variances > least, covariances**2 / (np.abs(variances) + 1e-3), 0)
        best = int(gains.argmax())
        if gains[best] < _LEAST_GAIN:
            break
        spread = np.sqrt(variances[best])
        factor = (x[:, best] @ x - factors[:, best] @ factors) / spread
        covariances, variances = covariances - factor * covariances[best] / spread, variances - factor**2
        factors = np.vstack([factors, factor])
        chosen.append(best)
    return chosen


def _in_order(features: Sequence[Feature]) -> list[Feature]:
    return sorted(features, key=lambda feature: (feature.kind, -feature.high))
