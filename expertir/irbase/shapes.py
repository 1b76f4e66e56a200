"""Finds the shoulders and the split and poorly formed bands, which a user of the 1990 program had to mark."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from expertir.irbase.description import Shape
from expertir.irbase.tables import Tables
from expertir.spectra.grid import GRID, STEP_CM
from expertir.spectra.peaks import Peak
from expertir.spectra.spectrum import Floats


def detect_shapes(peaks: Sequence[Peak], profile: Floats | None, tables: Tables) -> list[Shape]:
    """Return a shape for each of `peaks`, which rise in wavenumber. Without a curve, none is poorly formed."""
    shapes = [Shape.SHOULDER if peak.shoulder else Shape.NORMAL for peak in peaks]
    maxima = [number for number, peak in enumerate(peaks) if not peak.shoulder]
    curve = None if profile is None else np.nan_to_num(profile)
    if curve is not None and maxima:
        for number, poor in zip(maxima, _poorly_formed([peaks[n] for n in maxima], curve, tables), strict=True):
            shapes[number] = Shape.POORLY_FORMED if poor else Shape.NORMAL
    for left, right in pairwise(maxima):
        if _split(peaks[left], peaks[right], curve, tables):
            shapes[left] = shapes[right] = Shape.SPLIT
    return shapes


def _index(peak: Peak) -> int:
    return min(max(round((peak.position - GRID[0]) / STEP_CM), 0), len(GRID) - 1)


def _split(left: Peak, right: Peak, curve: Floats | None, tables: Tables) -> bool:
    rule = tables.metarules["split"]
    if right.position - left.position > rule["within_cm_without_curve" if curve is None else "within_cm"]:
        return False
    lower, higher = sorted((left.intensity or 0, right.intensity or 0))
    if lower < rule["least_height_ratio"] * higher:
        return False
    return curve is None or bool(curve[_index(left) : _index(right) + 1].min() >= rule["least_dip_ratio"] * lower)


def _poorly_formed(peaks: list[Peak], curve: Floats, tables: Tables) -> np.ndarray:
    from scipy.signal import find_peaks, peak_widths

    rule = tables.metarules["poorly-formed"]
    tops, found = find_peaks(curve + 1e-9 * np.arange(len(curve)), height=0.1, prominence=0.01)
    if not len(tops):
        return np.ones(len(peaks), dtype=bool)
    bases = (found["prominences"], found["left_bases"], found["right_bases"])
    cap, half = (peak_widths(curve, tops, share, bases)[0] for share in (0.05, 0.5))
    poor = (found["prominences"] < rule["least_prominence"] * curve[tops]) | (cap > rule["flat_top"] * half)
    return poor[np.abs(tops - np.array([_index(peak) for peak in peaks])[:, None]).argmin(axis=1)]
