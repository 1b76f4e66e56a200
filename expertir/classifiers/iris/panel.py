"""Applies IRIS classifiers: present, absent or no answer, at the precision the user asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

from expertir.chemistry.formula import Formula
from expertir.classifiers.iris.features import FeatureList
from expertir.classifiers.iris.models import Classifier, Discriminant, ExpertIntervals, Neighbours, ThreeLayerNet
from expertir.errors import InputError
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table

if TYPE_CHECKING:
    from expertir.library.store.library import Library

DEFAULT_PRECISION = 90.0


class Decision(StrEnum):
    PRESENT = "present"
    ABSENT = "absent"
    NO_ANSWER = "no answer"


@dataclass(frozen=True)
class Classification:
    classifier: Classifier
    decision: Decision
    output: float | None = None
    """None where the classifier could not be applied."""
    leaning: Decision = Decision.NO_ANSWER
    """What it would say if any precision would do."""
    precision: float | None = None
    """Of that leaning, in percent, where half of all samples have the substructure."""
    reason: str = ""


class Panel:
    """Classifiers made ready to be applied to many spectra. Only KNN classifiers of a user's need `libraries`."""

    def __init__(self, classifiers: Sequence[Classifier], libraries: Sequence["Library"] = ()) -> None:
        self.classifiers = tuple(classifiers)
        read = [
            one.model.inputs.features if isinstance(one.model, Discriminant | ThreeLayerNet) else ()
            for one in self.classifiers
        ]
        features = list(dict.fromkeys(feature for own in read for feature in own))
        column_of = {feature: column for column, feature in enumerate(features)}
        self._features = FeatureList(features)
        self._columns = [np.array([column_of[feature] for feature in own], dtype=int) for own in read]
        self._neighbours = None
        if any(isinstance(one.model, Neighbours) for one in classifiers):
            from expertir.classifiers.iris.neighbours import NeighbourSearch

            self._neighbours = NeighbourSearch(classifiers, libraries)

    def classify(self, measurement: Measurement, precision: float = DEFAULT_PRECISION) -> list[Classification]:
        """Return each classifier's result, in order. An answer needs `precision` percent, except from EXS."""
        table = as_peak_table(measurement)
        values = self._features.values(PeakArrays.of([table]))
        unseen = ~_measured(table, self._features.lows, self._features.highs)
        all_seen = not unseen.any()
        graded = 2 * sum(peak.intensity is None for peak in table.peaks) <= len(table.peaks)
        shares = self._neighbours.shares(measurement, table) if self._neighbours else {}
        results = []
        for classifier, columns in zip(self.classifiers, self._columns, strict=True):
            model = classifier.model
            if _excluded(classifier.formula, table.sample.formula):
                result = Classification(classifier, Decision.ABSENT, reason="the formula rules it out")
            elif not table.peaks:
                result = _no_answer(classifier, "there are no peaks")
            elif isinstance(model, ExpertIntervals):
                result = _by_intervals(classifier, model, table)
            elif isinstance(model, Neighbours):
                if isinstance(share := shares[model], str):
                    result = _no_answer(classifier, share)
                elif graded:
                    result = _by_output(classifier, share, precision)
                else:
                    result = _no_answer(classifier, "it needs intensities")
            elif not all_seen and unseen[columns].any():
                result = _no_answer(classifier, f"{model.inputs.features[unseen[columns].argmax()]} was not measured")
            elif not graded:
                result = _no_answer(classifier, "it needs intensities")
            else:
                result = _by_output(classifier, float(model.output(values[columns])), precision)
            results.append(result)
        return results


def intervals_met(model: ExpertIntervals, table: PeakTable) -> list[bool]:
    """Return, for each interval, whether it holds a peak of the right height. A peak of unknown height fits any."""
    return [
        any(
            peak.intensity is None or interval.weakest <= round(10 * peak.intensity) <= interval.strongest
            for peak in table.between(interval.low - 1, interval.high + 1)
            if interval.low <= round(peak.position) <= interval.high
        )
        for interval in model.intervals
    ]


def _no_answer(classifier: Classifier, reason: str) -> Classification:
    return Classification(classifier, Decision.NO_ANSWER, reason=reason)


def _by_output(classifier: Classifier, output: float, wanted: float) -> Classification:
    absent, present = classifier.performance.precisions(output) if classifier.performance else (0.0, 0.0)
    leaning = Decision.NO_ANSWER if present == absent else Decision.PRESENT if present > absent else Decision.ABSENT
    precision = max(absent, present)
    return Classification(
        classifier, leaning if precision >= wanted else Decision.NO_ANSWER, output, leaning, precision
    )


def _by_intervals(classifier: Classifier, model: ExpertIntervals, table: PeakTable) -> Classification:
    """Return an EXS classifier's yes or no, whatever precision is asked for, with its own if that was measured."""
    empty = [interval for interval, met in zip(model.intervals, intervals_met(model, table), strict=True) if not met]
    seen = [interval for interval in empty if _measured(table, interval.low, interval.high)]
    if empty and not seen:
        return _no_answer(classifier, f"{empty[0]} was not measured")
    decision, output = (Decision.ABSENT, 0) if empty else (Decision.PRESENT, 1)
    precision = classifier.performance.precisions(output)[output] if classifier.performance else None
    return Classification(classifier, decision, output, decision, precision, f"no peak in {seen[0]}" if seen else "")


def _measured(table: PeakTable, low: ArrayLike, high: ArrayLike) -> NDArray[np.bool_]:
    """Return, for each interval in cm⁻¹, whether half or more of it was measured."""
    seen = np.zeros(np.shape(low), dtype=bool)
    for start, end in table.measured:
        seen |= 2 * (np.minimum(high, end) - np.maximum(low, start)) >= np.subtract(high, low)
    return seen


@lru_cache(maxsize=256)
def _excluded(needed: str, formula: Formula | None) -> bool:
    """Return whether the sample's formula has too few of an atom that the substructure needs."""
    if not needed or formula is None:
        return False
    try:
        needs = Formula.parse(needed).counts
    except InputError:  # MOLFORM is free text in the files of other programs
        return False
    return any((count := formula.count(element)) is not None and count < (least or 1) for element, least in needs)
