"""Non-negative least squares in which each reference may bend a little, as another measurement of it would."""

from dataclasses import dataclass

import numpy as np

from expertir.mixir.fit.alignment import REGIONS
from expertir.mixir.fit.curves import AXIS
from expertir.mixir.fit.target import Target
from expertir.spectra.spectrum import Floats

# How far a reference is expected to bend in each way: one standard deviation.
_REGIONAL_GAIN = 0.35
_TILT = 0.35  # the power of wavenumber; ATR against transmission is -1
_SATURATION = 0.25  # the power of absorbance
_RESOLUTION = 0.45  # half the added variance of a band, in squared steps
_SLIP_STEPS = 0.4

LEAST_MISFIT = 0.005
"""Added to every misfit, so that a sample which is an exact sum of references is judged like a very good one."""

_INDEPENDENT_POINTS = 60
_LOG_WAVENUMBER = np.log(AXIS / 1300)
_REGIONS_32 = REGIONS.astype(np.float32)


@dataclass(frozen=True, eq=False)
class Solution:
    """A row for each reference. Amounts and `weighed` curves are in the units of Target.values."""

    amounts: Floats
    rigid: Floats
    """The weighed references before bending, each of length 1."""
    parts: Floats
    """What each adds to the sample's heights."""
    weighed_parts: Floats
    need: Floats
    """How much the misfit would rise without it, if the others were free to make up for it."""
    last_need: Floats
    """The same at its turn, when the references are taken out one by one, the least needed first."""
    last_amounts: Floats
    """Its amount at that turn."""
    misfit: float


def non_negative(gram: Floats, products: Floats) -> Floats:
    """Return the NNLS amounts from the normal equations, which are far smaller than the curves."""
    from scipy.linalg.blas import dtrsv
    from scipy.optimize import nnls

    upper = np.linalg.cholesky(gram + 1e-7 * np.eye(len(gram)), upper=True)
    return np.asarray(nnls(upper, dtrsv(upper, products, trans=1), maxiter=50 * len(gram))[0])


def unit_rows(rows: np.ndarray) -> Floats:
    return np.asarray(rows / np.maximum(np.linalg.norm(rows, axis=-1, keepdims=True), 1e-12))


def solve(target: Target, heights: Floats) -> Solution:
    """Return the fit of these curves. Bending costs in proportion to each amount, so nothing can bend its way in."""
    from scipy.linalg import cho_factor, cho_solve

    weighed = target.weighed(heights)
    lengths = np.maximum(np.linalg.norm(weighed, axis=1, keepdims=True), 1e-12)
    heights, rigid = heights / lengths, weighed / lengths
    bends = _bends(heights)
    weighed_bends = target.weighed(bends).reshape(-1, len(AXIS))
    columns = np.vstack([rigid, target.values])
    plain, cross, bend_gram = columns @ columns.T, weighed_bends @ columns.T, weighed_bends @ weighed_bends.T
    amounts = non_negative(plain[:-1, :-1], plain[:-1, -1])
    variance = (plain[-1, -1] - amounts @ plain[:-1, -1] + LEAST_MISFIT) / _INDEPENDENT_POINTS
    for _ in range(2):
        reach = np.repeat(amounts, bends.shape[1])[:, None]
        stiffness = reach * bend_gram * reach.T
        stiffness.flat[:: len(reach) + 1] += variance
        factor = cho_factor(stiffness.T, overwrite_a=True, check_finite=False)  # .T is LAPACK's order, so no copy
        response = reach * cho_solve(factor, reach * cross, check_finite=False)
        gram = plain - cross.T @ response
        amounts = non_negative(gram[:-1, :-1], gram[:-1, -1])
    bending = (response[:, -1] - response[:, :-1] @ amounts).reshape(len(amounts), -1)
    parts = amounts[:, None] * heights + (bending[:, None].astype(np.float32) @ bends)[:, 0]
    need = amounts**2 / np.diag(np.linalg.inv(gram[:-1, :-1] + 1e-7 * np.eye(len(amounts))))
    misfit = max(float(gram[-1, -1] - amounts @ gram[:-1, -1]), 0.0)
    return Solution(amounts, rigid, parts, target.weighed(parts), need, *_eliminated(gram), misfit)


def _eliminated(gram: Floats) -> tuple[Floats, Floats]:
    """Return each reference's need and amount at its turn. Near-copies hide each other's need until one has gone."""
    count = len(gram) - 1
    inverse = np.linalg.inv(gram[:-1, :-1] + 1e-7 * np.eye(count))
    amounts, left, found = inverse @ gram[:-1, -1], np.ones(count, dtype=bool), np.zeros((2, count))
    for _ in range(count):
        need = np.where(left, amounts * np.abs(amounts) / np.maximum(inverse.diagonal(), 1e-12), np.inf)
        least = need.argmin()
        found[:, least], left[least] = (need[least], amounts[least]), False
        step = inverse[least] / max(inverse[least, least], 1e-12)
        amounts, inverse = amounts - step * amounts[least], inverse - np.outer(step, inverse[least])
    return np.maximum(found[0], 0), np.maximum(found[1], 0)


def _bends(heights: Floats) -> Floats:
    """Return the change in the heights for one standard deviation, as (reference, way of bending, point)."""
    slope = np.gradient(heights, axis=1)
    level = np.log(heights / np.maximum(heights.max(axis=1, keepdims=True), 1e-12) + 0.03)
    level -= (level * heights).sum(axis=1, keepdims=True) / np.maximum(heights.sum(axis=1, keepdims=True), 1e-12)
    curvature = np.diff(heights, 2, axis=1, prepend=heights[:, :1], append=heights[:, -1:])
    whole = np.stack([_TILT * heights * _LOG_WAVENUMBER, _SATURATION * heights * level, _RESOLUTION * curvature], 1)
    regional = np.stack([_REGIONAL_GAIN * heights, _SLIP_STEPS * slope], 1).astype(np.float32)[:, :, None] * _REGIONS_32
    return np.concatenate([whole, regional.reshape(len(heights), -1, len(AXIS))], axis=1, dtype=np.float32)
