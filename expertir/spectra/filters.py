"""The sliding filters and the quantile that every interpretation needs, for one curve of finite values.

They give what scipy.ndimage's give, to rounding. Importing that package would be a third of a cold start.
"""

import math

import numpy as np

from expertir.spectra.spectrum import Floats

_GAUSSIAN_REACH = 4.0  # in standard deviations


def gaussian_mean(y: Floats, sigma: float, *, mirrored: bool = False) -> Floats:
    """Return the curve smoothed by a Gaussian of `sigma` points. Its ends are continued level, or else mirrored."""
    reach = int(_GAUSSIAN_REACH * sigma + 0.5)
    weights = np.exp(-0.5 / sigma**2 * np.arange(-reach, reach + 1) ** 2)
    padded = np.pad(y, reach, mode="symmetric") if mirrored else _continued(y, reach)
    return np.convolve(padded, weights / weights.sum(), "valid").astype(y.dtype, copy=False)


def running_mean(y: Floats, size: int) -> Floats:
    """Return the mean of `size` points, an odd number. The ends are continued level. Rows are separate curves."""
    if y.ndim > 1:
        return np.array([running_mean(row, size) for row in y]).reshape(y.shape)
    return (np.convolve(_continued(y, size // 2), np.ones(size), "valid") / size).astype(y.dtype, copy=False)


def opening(y: Floats, size: int) -> Floats:
    """Return the curve without whatever stands out over less than `size` points, an odd number."""
    return _sliding(np.maximum, _sliding(np.minimum, y, size), size)


def quantile(y: Floats, share: float) -> float:
    """Return the value under which this share of the points lie, as numpy.quantile does, in a tenth of its time."""
    ordered, place = np.sort(y), share * (len(y) - 1)
    below = float(ordered[int(place)])
    return below + place % 1 * (float(ordered[math.ceil(place)]) - below)


def _sliding(extreme: np.ufunc, y: Floats, size: int) -> Floats:
    """Return the least or greatest value around each point, by doubling the window until it has `size` points."""
    values, covered = _continued(y, size // 2), 1
    while covered < size:
        step = min(covered, size - covered)
        values, covered = extreme(values[:-step], values[step:]), covered + step
    return values


def _continued(y: Floats, reach: int) -> Floats:
    return np.concatenate([y[:1].repeat(reach), y, y[-1:].repeat(reach)])
