"""The patterns that most outlines share: their leading principal components."""

from collections.abc import Sequence

import numpy as np

from expertir.library.search.outline import outline
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum

_PATTERNS = 48
_RIDGE = 0.002  # a pattern with less than this share of the variance is hardly weighed down


def fit_patterns(spectra: Sequence[Spectrum]) -> np.ndarray:
    """Return a matrix with a pattern in each column, scaled by how far to discount it. Both phases count alike."""
    outlines = np.array([outline(spectrum) for spectrum in spectra], dtype=float)
    vapor = np.array([spectrum.sample.state == State.VAPOR for spectrum in spectra])
    moments = sum(part.T @ part / len(part) for part in (outlines[vapor], outlines[~vapor])) / 2
    variances, directions = np.linalg.eigh(moments)
    variances, leading = variances[::-1], directions[:, ::-1][:, :_PATTERNS]
    leading = leading * np.sign(leading[np.abs(leading).argmax(axis=0), np.arange(_PATTERNS)])
    return leading * np.sqrt(1 - (_RIDGE + variances[_PATTERNS]) / (_RIDGE + variances[:_PATTERNS]))
