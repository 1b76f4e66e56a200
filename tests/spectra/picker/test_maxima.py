import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import find_peaks, peak_widths

from expertir.spectra.picker.maxima import find_maxima, tops_of, widths_at


@given(st.lists(st.integers(0, 9), min_size=2, max_size=60), st.integers(0, 5), st.integers(0, 4))
def test_it_finds_what_scipy_finds(points, height, prominence):
    y = np.array(points, dtype=float)
    tops, found = find_peaks(y, height=height, prominence=prominence, width=0)
    ours = find_maxima(y, np.full(len(y), height), np.full(len(y), prominence))
    assert [one.top for one in ours] == list(tops)
    expected = np.column_stack([found[key] for key in ("prominences", "left_ips", "right_ips")])
    assert np.reshape([(one.prominence, one.left, one.right) for one in ours], (-1, 3)) == pytest.approx(expected)


@pytest.mark.parametrize("distance", [1, 2, 4, 10])
def test_tops_and_their_widths_are_scipy_s(distance):
    y = np.random.default_rng(distance).normal(size=400).cumsum()
    tops = tops_of(y, distance)
    assert tops.tolist() == find_peaks(y, distance=distance)[0].tolist()
    assert widths_at(y, tops.tolist()) == pytest.approx(peak_widths(y, tops)[0])
    assert widths_at(np.arange(9.0), [4]) == [0]
