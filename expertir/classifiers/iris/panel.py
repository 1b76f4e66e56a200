"""Applies IRIS classifiers: present, absent or no answer, at the precision the user asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from expertir.chemistry.formula import Formula
from expertir.classifiers.iris.features import features_of
from expertir.classifiers.iris.models import Classifier, Discriminant, ExpertIntervals, Neighbours, ThreeLayerNet
from expertir.errors import InputError
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum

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
    """Classifiers made ready to be applied to many spectra. Only KNN classifiers need `libraries`."""

    def __init__(self, classifiers: Sequence[Classifier], libraries: Sequence["Library"] = ()) -> None:
        self.classifiers = tuple(classifiers)
        functions = [one.model for one in classifiers if isinstance(one.model, Discriminant | ThreeLayerNet)]
        self._features = list(dict.fromkeys(feature for model in functions for feature in model.inputs.features))
        self._columns = {feature: column for column, feature in enumerate(self._features)}
        self._learning = {}
        if any(isinstance(one.model, Neighbours) for one in classifiers):
            from expertir.classifiers.iris.neighbours import learning_sets

            self._learning = learning_sets(classifiers, libraries)

    def classify(self, measurement: Measurement, precision: float = DEFAULT_PRECISION) -> list[Classification]:
        table = as_peak_table(measurement)
        values = features_of(table, self._features)
        graded = 2 * sum(peak.intensity is None for peak in table.peaks) <= len(table.peaks)
        results = []
        for classifier in self.classifiers:
            model, output = classifier.model, 0.0
            if _excluded(classifier.formula, table.sample.formula):
                results.append(Classification(classifier, Decision.ABSENT, reason="the formula rules it out"))
                continue
            if not table.peaks:
                obstacle = "there are no peaks"
            elif isinstance(model, ExpertIntervals):
                results.append(_by_intervals(classifier, model, table))
                continue
            elif isinstance(model, Neighbours):
                obstacle = "" if isinstance(measurement, Spectrum) else "it needs a curve, not a peak table"
                output = self._share(model, measurement) if isinstance(measurement, Spectrum) else 0.0
            else:
                unseen = [str(f) for f in model.inputs.features if not _measured(table, f.low, f.high)]
                obstacle = f"{unseen[0]} was not measured" if unseen else "" if graded else "it needs intensities"
                output = float(model.output(values[[self._columns[f] for f in model.inputs.features]]))
            results.append(
                Classification(classifier, Decision.NO_ANSWER, reason=obstacle)
                if obstacle
                else _by_output(classifier, output, precision)
            )
        return results

    def _share(self, model: Neighbours, spectrum: Spectrum) -> float:
        from expertir.library.search.iris_curves import iris_vector

        return self._learning[model].share(iris_vector(spectrum))


def intervals_met(model: ExpertIntervals, table: PeakTable) -> list[bool]:
    """For each interval, whether it holds a peak of the right height. A peak of unknown height fits any."""
    peaks = PeakArrays.of([table], weakest=0)
    positions, heights = np.rint(peaks.positions), np.rint(peaks.heights)
    ungraded = np.array([peak.intensity is None for peak in table.peaks], dtype=bool)
    met = []
    for interval in model.intervals:
        fitting = ungraded | ((heights >= interval.weakest) & (heights <= interval.strongest))
        met.append(bool(np.any(fitting & (positions >= interval.low) & (positions <= interval.high))))
    return met


def _by_output(classifier: Classifier, output: float, wanted: float) -> Classification:
    absent, present = classifier.performance.precisions(output) if classifier.performance else (0.0, 0.0)
    leaning = Decision.NO_ANSWER if present == absent else Decision.PRESENT if present > absent else Decision.ABSENT
    precision = max(absent, present)
    return Classification(
        classifier, leaning if precision >= wanted else Decision.NO_ANSWER, output, leaning, precision
    )


def _by_intervals(classifier: Classifier, model: ExpertIntervals, table: PeakTable) -> Classification:
    """EXS says yes or no whatever precision is asked for. Its measured precision is given where it has one."""
    empty = [interval for interval, met in zip(model.intervals, intervals_met(model, table), strict=True) if not met]
    seen = [interval for interval in empty if _measured(table, interval.low, interval.high)]
    if empty and not seen:
        return Classification(classifier, Decision.NO_ANSWER, reason=f"{empty[0]} was not measured")
    decision, output = (Decision.ABSENT, 0) if empty else (Decision.PRESENT, 1)
    precision = classifier.performance.precisions(output)[output] if classifier.performance else None
    return Classification(classifier, decision, output, decision, precision, f"no peak in {seen[0]}" if seen else "")


def _measured(table: PeakTable, low: float, high: float) -> bool:
    """Whether half or more of the interval was."""
    return any(2 * (min(high, end) - max(low, start)) >= high - low for start, end in table.measured)


@lru_cache(maxsize=256)
def _excluded(needed: str, formula: Formula | None) -> bool:
    if not needed or formula is None:
        return False
    try:
        needs = Formula.parse(needed).counts
    except InputError:  # MOLFORM is free text in the files of other programs
        return False
    return any((count := formula.count(element)) is not None and count < (least or 1) for element, least in needs)
