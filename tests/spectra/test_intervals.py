from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.spectra.intervals import FeatureKind, PeakArrays, feature_values, search_intervals, signed_fisher
from expertir.spectra.peaks import Peak, PeakTable


def arrays(*tables):
    return PeakArrays.of([PeakTable(tuple(Peak(*peak) for peak in peaks)) for peaks in tables])


def scattered(seed, count, low, high):
    random = np.random.default_rng(seed)
    size = 3 * count
    return PeakArrays(count, random.integers(count, size=size), *random.uniform([low, 1], [high, 100], (size, 2)).T)


def test_l12_of_the_papers_figure_1():
    peaks = arrays(*([(1500, 10), (1510, 10 / ratio)] for ratio in (1, 2, 10, 100)), [(1500, 10)], [])
    assert feature_values(peaks, FeatureKind.L12, (1490, 1520)) == pytest.approx([1, 0.85, 0.5, 0, 0, 0], abs=0.001)


def test_int_is_the_strongest_peak_inside_and_the_ends_count():
    peaks = arrays([(1490, 3), (1500, 2), (1521, 9)], [(1520, 7)], [(1500, 0.05)], [(1500, None)])
    assert feature_values(peaks, FeatureKind.INT, (1490, 1520)) == pytest.approx([0.3, 0.7, 0, 0.5])


def test_the_fisher_ratio_keeps_its_sign():
    values, present = np.array([1.0, 3.0, 5.0, 7.0]), np.array([False, False, True, True])
    assert signed_fisher(values, present) == pytest.approx(4)
    assert signed_fisher(values, ~present) == pytest.approx(-4)


def test_the_methyl_example_tries_about_27000_intervals_and_finds_a_planted_band():
    present = np.arange(40) < 20
    peaks = arrays(*([(2950 + n, 8), (2810 + 5 * n, 2)] if n < 20 else [(2700 + 6 * n, 2)] for n in range(40)))
    found = search_intervals(peaks, present, (2800, 3050), (20, 250))
    assert found.tried == 26_796
    assert (found.best[0].low, found.best[0].high) == pytest.approx((2950, 2969), abs=2)


@given(st.integers(0, 1000), st.sampled_from(FeatureKind))
def test_the_search_agrees_with_trying_each_interval_alone(seed, kind):
    peaks, present = scattered(seed, 12, 995, 1020), np.arange(12) % 2 == 0
    ratios = {
        (low, high): signed_fisher(feature_values(peaks, kind, (low, high)), present)
        for low, high in combinations(range(1000, 1015), 2)
        if 3 <= high - low <= 9
    }
    found = search_intervals(peaks, present, (1000, 1014), (3, 9), kind)
    assert found.tried == len(ratios)
    assert found.best[0].fisher == pytest.approx(max(ratios.values()))
    assert [i.fisher for i in found.best] == pytest.approx([ratios[i.low, i.high] for i in found.best])


@given(st.integers(0, 1000))
def test_kept_intervals_overlap_by_a_tenth_at_most(seed):
    best = search_intervals(scattered(seed, 12, 1000, 1200), np.arange(12) < 6, (1000, 1200), (20, 60)).best
    assert len(best) > 1
    for a, b in combinations(best, 2):
        assert a.fisher >= b.fisher
        assert min(a.high, b.high) - max(a.low, b.low) <= 0.1 * min(a.high - a.low, b.high - b.low)


def test_impossible_searches_are_refused():
    peaks = scattered(0, 6, 1000, 1100)
    with pytest.raises(InputError, match="fits between"):
        search_intervals(peaks, np.arange(6) < 3, (1000, 1010))
    with pytest.raises(InputError, match="each class needs two"):
        search_intervals(peaks, np.arange(6) < 1, (1000, 1100))
