import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d

from expertir.mixir.fit.curves import AXIS, sharpened


@pytest.mark.parametrize("shape", [(), (0,), (3,), (2, 5)])
def test_sharpening_in_blocks_is_the_plain_filter(shape):
    curves = np.random.default_rng(0).random((*shape, len(AXIS)))
    plain = curves - 0.8 * gaussian_filter1d(curves, 2.9, mode="nearest", truncate=3)
    assert sharpened(curves) == pytest.approx(plain, abs=1e-6)
