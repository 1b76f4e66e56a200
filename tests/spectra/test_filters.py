import numpy as np
import pytest
from scipy import ndimage

from expertir.spectra.filters import gaussian_mean, opening, quantile, running_mean


@pytest.mark.parametrize("points", [1, 2, 30, 700])
@pytest.mark.parametrize("size", [1, 7, 101])
def test_the_filters_give_what_scipy_s_do(points, size):
    rows = np.random.default_rng(points).normal(size=(2, points))
    y, sigma = rows[0], 0.15 * size + 0.3
    assert gaussian_mean(y, sigma) == pytest.approx(ndimage.gaussian_filter1d(y, sigma, mode="nearest"))
    assert gaussian_mean(y, sigma, mirrored=True) == pytest.approx(ndimage.gaussian_filter1d(y, sigma))
    assert running_mean(rows, size) == pytest.approx(ndimage.uniform_filter1d(rows, size, mode="nearest"))
    assert np.array_equal(opening(y, size), ndimage.grey_opening(y, size, mode="nearest"))


@pytest.mark.parametrize("points", [1, 2, 7, 100])
def test_a_quantile_is_numpy_s(points):
    y, shares = np.random.default_rng(points).normal(size=points), [0, 0.3, 0.5, 0.98, 1]
    assert [quantile(y, share) for share in shares] == pytest.approx(np.quantile(y, shares))
