"""A classifier's precision and recall as functions of its output (Penchev 1999, equations 6 and 7).

Both classes count as equally likely, however many test spectra each has. All figures are percentages.
"""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from expertir.spectra.spectrum import Floats

STORED_ERRORS = 0.5
"""Added to a classifier's own table, so that a few lucky test spectra do not promise 100% precision."""

_POINTS_A_CLASS = 25


class Limit(NamedTuple):
    output: float
    precision: float
    recall: float


@dataclass(frozen=True)
class Performance:
    absent: tuple[Limit, ...]
    """The record of answering 'absent' at or below each output."""
    present: tuple[Limit, ...]
    """The record of answering 'present' at or above each output."""

    @classmethod
    def measured(
        cls, outputs: Floats, present: NDArray[np.bool_], thresholds: Floats | None = None, added_errors: float = 0
    ) -> "Performance":
        """Tabulate the outputs for a test set. An output of NaN is no answer, and needs `thresholds` given.

        `added_errors` wrong answers are counted at every threshold, beyond those that were seen.
        """
        outputs = np.round(outputs, 6)  # as the file holds them
        cuts = np.unique(np.round(_thresholds(outputs, present) if thresholds is None else thresholds, 6))
        below, above = outputs <= cuts[:, None], outputs >= cuts[:, None]
        return cls(_limits(cuts, below, ~present, added_errors), _limits(cuts, above, present, added_errors))

    def precisions(self, output: float) -> tuple[float, float]:
        """Return, for 'absent' and for 'present', the best precision among the thresholds that `output` passes."""
        output = round(output, 6)
        (below, absent), (above, present) = self._ladders
        return absent[bisect_right(below, -output)], present[bisect_right(above, output)]

    @cached_property
    def _ladders(self) -> list[tuple[list[float], list[float]]]:
        """For each answer, its thresholds from lax to strict, and the best precision on passing none, one, two ..."""
        ladders = []
        for sign, side in ((-1, self.absent), (1, self.present)):
            steps = sorted((sign * limit.output, limit.precision) for limit in side if limit.recall)
            ladders.append(([cut for cut, _ in steps], list(accumulate((p for _, p in steps), max, initial=0.0))))
        return ladders

    def recalls(self, precision: float = 90) -> tuple[float, float]:
        """Return the greatest recall of absence and of presence at that precision."""
        absent, present = (
            max((limit.recall for limit in side if limit.precision >= precision), default=0.0)
            for side in (self.absent, self.present)
        )
        return absent, present

    @property
    def a50(self) -> float:
        """The precision of 'present' where half of the compounds with the substructure are found."""
        enough = [limit for limit in self.present if limit.recall >= 50]
        return max(enough).precision if enough else 0.0


def _thresholds(outputs: Floats, present: NDArray[np.bool_]) -> Floats:
    """Return thresholds spread over both classes, each midway between two outputs so that a gap is split fairly."""
    distinct = np.unique(outputs)
    between = np.concatenate([distinct[:1], (distinct[1:] + distinct[:-1]) / 2, distinct[-1:]])
    steps = np.linspace(0, 1, _POINTS_A_CLASS)
    having, lacking = (np.quantile(outputs[side], steps, method="nearest") for side in (present, ~present))
    return between[np.append(np.searchsorted(distinct, having), np.searchsorted(distinct, lacking) + 1)]


def _limits(cuts: Floats, said: NDArray[np.bool_], truth: NDArray[np.bool_], added_errors: float) -> tuple[Limit, ...]:
    right, wrong = said[:, truth].mean(axis=1), (said[:, ~truth].sum(axis=1) + added_errors) / (~truth).sum()
    precision = np.divide(right, right + wrong, out=np.ones(len(cuts)), where=right + wrong > 0)
    return tuple(map(Limit, cuts.tolist(), np.round(100 * precision, 2).tolist(), np.round(100 * right, 2).tolist()))
