"""The four full-curve measures of IRIS (guide, section 1.1.2)."""

import numpy as np

from expertir.spectra.grid import filled, on_grid
from expertir.spectra.spectrum import Floats, Spectrum

IRIS_GRID: Floats = np.arange(500.0, 3701.0, 4.0)


def iris_vector(spectrum: Spectrum) -> Floats:
    """Absorbance on IRIS_GRID, scaled to run from 0 to 1. Ends that were not measured are held level."""
    y = filled(on_grid(spectrum, IRIS_GRID))
    return (y - y.min()) / (np.ptp(y) or 1.0)
