"""Baseline correction that keeps broad O-H and N-H bands."""

import numpy as np

from expertir.spectra.filters import opening, running_mean
from expertir.spectra.grid import GRID, STEP_CM, filled
from expertir.spectra.spectrum import Floats

_WIDEST_STRETCH_CM = 1400  # the O-H band of an acid dimer covers about 2200-3500 cm⁻¹
_WIDEST_FINGERPRINT_CM = 600


def baseline(curve: Floats) -> Floats:
    """Return the baseline under an absorbance curve on GRID.

    It is a morphological opening (the highest a flat ruler can be pushed up under the curve), smoothed. The ruler is
    long where hydrogen-bonded stretches lie and shorter in the fingerprint region. Penalised least-squares
    baselines were not chosen because they climb into an acid's O-H band.
    """
    y = running_mean(filled(curve), 7)
    reach = int(_WIDEST_STRETCH_CM / STEP_CM)
    padded = np.pad(y, reach, mode="edge")
    long, short = (
        opening(padded, int(width / STEP_CM) | 1)[reach:-reach]
        for width in (_WIDEST_STRETCH_CM, _WIDEST_FINGERPRINT_CM)
    )
    share = np.clip((GRID - 1800) / 400, 0, 1)
    opened = share * long + (1 - share) * short
    return np.minimum(running_mean(opened, 75), y)


def levelled(curve: Floats) -> Floats:
    """Return a curve on GRID less its baseline, never negative. NaN stays NaN."""
    return np.maximum(curve - baseline(curve), 0)
