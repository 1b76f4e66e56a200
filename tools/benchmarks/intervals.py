"""The paper's methyl example: every interval of 20 to 250 cm⁻¹ in 2800-3050 cm⁻¹, for 250 spectra of each class."""

import numpy as np

from expertir.spectra.intervals import FeatureKind, PeakArrays, feature_values, search_intervals, signed_fisher
from tools.benchmarks.measure import Comparison, best_times

_SPECTRA, _PEAKS_EACH = 500, 40
_SPAN, _WIDTHS = (2800, 3050), (20, 250)
_TRIED_ALONE = 300


def run() -> list[Comparison]:
    """The baseline computes each interval on its own; a sample of them is timed and scaled up."""
    random = np.random.default_rng(0)
    size = _SPECTRA * _PEAKS_EACH
    stretches = random.random(size) < 0.15
    positions = np.where(stretches, random.uniform(*_SPAN, size), random.uniform(500, 1800, size))
    peaks = PeakArrays(_SPECTRA, np.arange(size) // _PEAKS_EACH, positions, random.uniform(1, 100, size))
    present = np.arange(_SPECTRA) % 2 == 0
    windows = [(low, low + width) for low, width in random.integers([2800, 20], [2900, 150], (_TRIED_ALONE, 2))]

    def compared(kind: FeatureKind) -> Comparison:
        ours, alone = best_times(
            lambda: search_intervals(peaks, present, _SPAN, _WIDTHS, kind),
            lambda: [signed_fisher(feature_values(peaks, kind, window), present) for window in windows],
        )
        tried = search_intervals(peaks, present, _SPAN, _WIDTHS, kind).tried
        return Comparison(f"{tried:,} {kind} intervals, against one at a time", ours, alone * tried / _TRIED_ALONE, 0.1)

    return [compared(kind) for kind in FeatureKind]
