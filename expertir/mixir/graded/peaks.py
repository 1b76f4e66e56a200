"""The sample as the graded scoring sees it: all its peaks, shoulders included, and the outline that they draw."""

import math
from collections.abc import Collection, Iterable

import numpy as np

from expertir.irbase.metarules import TYPICAL_FWHM_CM
from expertir.spectra.matrix import NOT_MEASURED, hidden_regions
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Hidden, Peak, PeakTable

TOP_CM = 4200
"""Arrays by wavenumber have an entry for each whole cm⁻¹ below this."""

_UNSTATED_HEIGHT = 0.6
_FLOORS = (0.008, 0.4)
_CM = np.arange(TOP_CM, dtype=np.float32)
_OUTLINE_STEP = 3
_NOISY_BELOW_CM, _NOISY_WEIGHT = 620, 0.05  # where detectors and windows give out, most peaks need no explaining


class ObservedPeaks:
    """Heights are shares of the strongest peak.

    `hidden` holds the regions in which nothing can be seen. `assigned` peaks may bury a band, but none can match them.
    """

    def __init__(
        self,
        table: PeakTable,
        hidden: Iterable[Hidden],
        doubtful: Iterable[tuple[Window, float]] = (),
        assigned: Collection[Peak] = (),
    ) -> None:
        self.hidden_to = np.zeros(TOP_CM, dtype=np.float32)
        """By wavenumber: the height up to which a band cannot be seen."""
        self.hidden_to[:400] = self.hidden_to[4001:] = math.inf
        self._hidden = (*hidden, *(region for region in hidden_regions(table) if region.level < math.inf))
        for region in self._hidden:
            inside = (region.low < _CM) & (region.high > _CM)
            self.hidden_to[inside] = np.maximum(self.hidden_to[inside], region.level / 10)
        self.trust = np.ones(TOP_CM, dtype=np.float32)
        """By wavenumber: how much a band counts, from 0 to 1."""
        for (low, high), weight in doubtful:
            self.trust[(low <= _CM) & (high >= _CM)] *= weight
        self.peaks = tuple(peak for peak in table.peaks if _height(peak) > self.hidden_to[_index(peak)])
        rows = [(p.position, _height(p), p.fwhm or TYPICAL_FWHM_CM[p.width], p.shoulder) for p in self.peaks]
        self.position, height, self.fwhm, self.shoulder = np.array(rows, dtype=np.float32).reshape(-1, 4).T
        self.height = height / (height.max(initial=0) or 1)
        self.has_width = np.array([bool(peak.fwhm) for peak in self.peaks], dtype=np.float32)
        self.free = np.array([peak not in assigned for peak in self.peaks] if assigned else [1] * len(rows), np.float32)
        self.floor = float(np.clip(self.height.min(initial=1), *_FLOORS))
        """The height of the weakest peak: a list cannot be expected to hold weaker ones."""
        self.has_heights = 2 * sum(peak.intensity is None for peak in self.peaks) <= len(self.peaks)
        self.has_widths = 2 * self.has_width.sum() > len(self.peaks)
        self.outline = self._outline()
        """By wavenumber: the height of the tallest peak's flank."""
        weight = self.height * np.where(self.shoulder, 0.5, 1) * self.trust[at_cm(self.position)] * self.free
        weight[self.position < _NOISY_BELOW_CM] *= _NOISY_WEIGHT
        self.weight = weight / (weight.sum() or 1)
        """Each peak's part of all that there is to explain."""

    def __len__(self) -> int:
        return len(self.peaks)

    def why_hidden(self, position: float) -> str:
        """Return why a band at this position cannot be seen."""
        return next((region.reason for region in self._hidden if region.low < position < region.high), NOT_MEASURED)

    def _outline(self) -> np.ndarray:
        x = _CM[::_OUTLINE_STEP]
        away = np.maximum(np.abs(x - self.position[:, None]) - 2, 0) / (0.55 * self.fwhm[:, None] + 1)
        coarse = (self.height[:, None] / (1 + away * away)).max(axis=0, initial=0)
        return np.interp(_CM, x, coarse).astype(np.float32)


def at_cm(positions: np.ndarray) -> np.ndarray:
    """Return the index of each position in an array by wavenumber."""
    return np.clip(positions + 0.5, 0, TOP_CM - 1).astype(np.intp)


def _index(peak: Peak) -> int:
    return min(round(peak.position), TOP_CM - 1)


def _height(peak: Peak) -> float:
    return _UNSTATED_HEIGHT if peak.intensity is None else peak.intensity / 10
