"""The three ways of choosing a classifier's features (Penchev 1999, sections 3.1, 3.2.2 and 4.1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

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
from expertir.spectra.peaks import WHOLE_RANGE, PeakTable
from expertir.spectra.spectrum import Floats

WIDENING_CM = 50
LEAST_FISHER = 0.01
FIXED_KEPT = 20

_WIDTHS_CM = (10, 450)
_MOST_ADJUSTED = 14
_SEARCHED_WITHOUT_EXPERT = tuple((low, low + 300) for low in range(700, 3500, 300))


class FeatureSet(StrEnum):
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
    """(spectra, features)."""
    return np.column_stack([feature_values(peaks, f.kind, (f.low, f.high)) for f in features])


def features_of(table: PeakTable, features: Sequence[Feature]) -> Floats:
    """One row of `feature_matrix`, quicker where there are many features."""
    peaks = PeakArrays.of([table])
    lows, highs, is_ratio = np.array([(f.low, f.high, f.kind == FeatureKind.L12) for f in features]).reshape(-1, 3).T
    positions = np.rint(peaks.positions)
    heights = ((positions >= lows[:, None]) & (positions <= highs[:, None])) * peaks.heights
    second, first = np.sort(np.hstack([np.zeros((len(features), 2)), heights]))[:, -2:].T
    return np.where(is_ratio, feature_from(FeatureKind.L12, first, second), first / 100)


def choose_features(
    way: FeatureSet, expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]
) -> list[Feature]:
    """Features that are the same for every spectrum are left out."""
    if way == FeatureSet.FIXED:
        features = _best_fixed(peaks, present)
    elif way == FeatureSet.EXPERT:
        features = [Feature(kind, round(low), round(high)) for kind in FeatureKind for low, high in expert]
    else:
        features = _adjusted(expert or _SEARCHED_WITHOUT_EXPERT, peaks, present)
    return [feature for feature in features if np.ptp(feature_matrix(peaks, [feature])) > 0]


def fixed_intervals() -> list[tuple[int, int]]:
    """256 intervals that widen with the wavenumber: six to each unit of its root gives those the paper quotes."""
    edges = [round((20 + step / 6) ** 2) for step in range(256)]
    return list(pairwise([*edges, round(WHOLE_RANGE[1])]))


def _best_fixed(peaks: PeakArrays, present: NDArray[np.bool_]) -> list[Feature]:
    features = [Feature(FeatureKind.INT, low, high) for low, high in fixed_intervals()]
    ratios = signed_fisher(feature_matrix(peaks, features).T, present)
    return [features[number] for number in np.argsort(-np.abs(ratios), kind="stable")[:FIXED_KEPT]]


def _adjusted(expert: Sequence[Window], peaks: PeakArrays, present: NDArray[np.bool_]) -> list[Feature]:
    """The best two intervals of each kind about each expert interval. Neighbouring searches may find the same band."""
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
    features = [Feature(kind, interval.low, interval.high) for interval, kind in kept[:_MOST_ADJUSTED]]
    return sorted(features, key=lambda feature: (feature.kind, -feature.high))
