"""The curve that a student is shown, on the page, on paper and in the terminal."""

from dataclasses import replace

import numpy as np

from expertir.spectra.band_shapes import drawn
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import PeakTable
from expertir.spectra.spectrum import Floats
from expertir.teaching.exercises import Exercise

_UNKNOWN_INTENSITY = 5.0
_USUAL_TOP = (0.7, 8.0)  # absorbance: outside this range, transmittance is nearly flat or nearly black


def shown_absorbance(exercise: Exercise) -> Floats:
    """Return absorbance on GRID, NaN where not measured, scaled if need be to look like a textbook's transmittance.

    The curve of a peak table is drawn from its peaks.
    """
    measurement = exercise.measurement
    if isinstance(measurement, PeakTable):
        peaks = (p if p.intensity is not None else replace(p, intensity=_UNKNOWN_INTENSITY) for p in measurement.peaks)
        seen = np.any([(GRID >= low) & (GRID <= high) for low, high in measurement.measured], axis=0)
        return np.where(seen, drawn(peaks) / 10, np.nan)
    curve = on_grid(measurement)
    curve = curve - min(np.nanmin(curve, initial=0), 0)
    top = np.nanmax(curve, initial=0)
    return curve / top if top > 0 and not _USUAL_TOP[0] <= top <= _USUAL_TOP[1] else curve
