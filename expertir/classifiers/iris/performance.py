"""A classifier's precision and recall as functions of its output (Penchev 1999, equations 6 and 7).

Both classes count as equally likely, however many test spectra each has. All figures are percentages.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from expertir.spectra.spectrum import Floats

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
    def measured(cls, outputs: Floats, present: NDArray[np.bool_], thresholds: Floats | None = None) -> "Performance":
        outputs = np.round(outputs, 6)  # as the file holds them
        cuts = np.unique(np.round(_thresholds(outputs, present) if thresholds is None else thresholds, 6))
        below, above = outputs <= cuts[:, None], outputs >= cuts[:, None]
        return cls(_limits(cuts, below, ~present), _limits(cuts, above, present))

    def precisions(self, output: float) -> tuple[float, float]:
        """For 'absent' and for 'present': the best precision among the thresholds that `output` passes."""
        output = round(output, 6)
        absent = (limit.precision for limit in self.absent if limit.recall and output <= limit.output)
        present = (limit.precision for limit in self.present if limit.recall and output >= limit.output)
        return max(absent, default=0.0), max(present, default=0.0)

    def recalls(self, precision: float = 90) -> tuple[float, float]:
        """The greatest recall of absence and of presence at that precision."""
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
    """Spread over both classes, and midway between outputs, so that a gap between the classes is split fairly."""
    distinct = np.unique(outputs)
    between = np.concatenate([distinct[:1], (distinct[1:] + distinct[:-1]) / 2, distinct[-1:]])
    steps = np.linspace(0, 1, _POINTS_A_CLASS)
    having, lacking = (np.quantile(outputs[side], steps, method="nearest") for side in (present, ~present))
    return between[np.append(np.searchsorted(distinct, having), np.searchsorted(distinct, lacking) + 1)]


def _limits(cuts: Floats, said: NDArray[np.bool_], truth: NDArray[np.bool_]) -> tuple[Limit, ...]:
    right, wrong = said[:, truth].mean(axis=1), said[:, ~truth].mean(axis=1)
    precision = np.divide(right, right + wrong, out=np.ones(len(cuts)), where=right + wrong > 0)
    return tuple(map(Limit, cuts.tolist(), np.round(100 * precision, 2).tolist(), np.round(100 * right, 2).tolist()))
