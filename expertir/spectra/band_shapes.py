"""Draws a curve from a list of peaks, for questions about absorption where no curve was measured."""

from collections.abc import Iterable

import numpy as np

from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.spectrum import Floats

_FWHM_CM = {Width.SHARP: 11.0, Width.AVERAGE: 28.0, Width.BROAD: 110.0, None: 18.0}
_STRETCHES_FROM_CM = 2400  # above this, bands of each class are wider
_WIDER = {Width.SHARP: 1.3, Width.AVERAGE: 1.5, Width.BROAD: 3.0, None: 2.0}


def band_shape(peak: Peak) -> Floats:
    """Return a band of height 1 on GRID: half Gaussian and half Lorentzian, with the far wings damped."""
    fwhm = peak.fwhm or _FWHM_CM[peak.width] * (_WIDER[peak.width] if peak.position > _STRETCHES_FROM_CM else 1)
    distance = (2 * (GRID - peak.position) / fwhm) ** 2
    return 0.5 * np.exp(-np.log(2) * distance) + 0.5 * np.exp(-distance / 60) / (1 + distance)


def drawn(peaks: Iterable[Peak]) -> Floats:
    """Return a curve on GRID, from 0 to 10, whose height at each peak is about that peak's intensity."""
    squares = sum((((peak.intensity or 0) * band_shape(peak)) ** 2 for peak in peaks), np.zeros(len(GRID)))
    return np.asarray(np.minimum(np.sqrt(squares), 10).round(3), dtype=float)


def profile_of(table: PeakTable) -> Floats | None:
    """Return the measured profile, or else one drawn from the peaks; None if most intensities are unknown."""
    if table.profile is not None:
        return table.profile
    unknown = sum(peak.intensity is None for peak in table.peaks)
    return None if 2 * unknown > len(table.peaks) else drawn(table.peaks)
