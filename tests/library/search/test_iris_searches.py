import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.library.search.iris_curves import IRIS_GRID, Products
from expertir.library.search.iris_peaks import IrisPeaks, PeakLists
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Method, Region, Settings, Tolerances
from expertir.spectra.spectrum import Spectrum
from tests.library.makers import compound, library_of, table

PEAK_METHODS = [method for method in Method if method.uses_peaks]


def steps(*levels):
    """On the IRIS grid: each level for 100 points, then zero."""
    return Spectrum(IRIS_GRID, np.pad(np.repeat(levels, 100), (0, 801 - 100 * len(levels))))


def hqi(unknown, reference, method, **settings):
    return Searcher([library_of([reference])], Settings(method=method, **settings)).search(unknown).hits[0].hqi


@pytest.mark.parametrize(
    ("method", "expected"),
    [  # scaled to 0-1, U is 1, 0.5, 0 and R is 1, 0, 0.25
        (Method.SQUARES, 802),  # S = √((25 + 6.25) / 801) = 0.19752
        (Method.ABSOLUTE, 905),  # S = (50 + 25) / 801 = 0.09363
        (Method.PRODUCT, 867),  # S = 100 / √(125 × 106.25) = 0.86772
        (Method.CORRELATION, 917),  # S = (100 − 150 × 125 / 801) / √(96.910 × 86.743) = 0.83537
    ],
)
def test_curve_measures_on_a_worked_case(method, expected):
    assert (len(IRIS_GRID), IRIS_GRID[0], IRIS_GRID[-1]) == (801, 500, 3700)
    assert hqi(steps(2, 1, 0), steps(0.4, 0, 0.1), method) == expected


def test_only_the_chosen_points_count():
    unknown, reference = steps(1, 0.5, 0), steps(1, 0, 0.25)
    assert hqi(unknown, reference, Method.ABSOLUTE, region=Region(((500, 1696),))) == round(999 * (1 - 75 / 300))
    assert hqi(steps(1, 9, 0.25), reference, Method.SQUARES, region=Region(without=((900, 1296),))) == 999
    assert hqi(unknown, reference, Method.CORRELATION, region=Region(without=((900, 1696),))) == 999


UNKNOWN = table((1000, 1.0), (1200, 0.5), (1500, 0.8), (1700, 0.4))
REFERENCE = table((1002, 0.9), (1196, 0.6), (1500, 0.2), (1711, 0.4), (2900, 0.5), (3000, 0.3))


@pytest.mark.parametrize(
    ("method", "tolerances", "expected"),
    [  # 1500 is too low and 1711 too far, so K = 2: A = 9 × 2/4, B = 9 × 2/6, C = 9 (1 − 6/20)
        (Method.FORWARD, Tolerances(10, 0.2), 536),
        (Method.REVERSE, Tolerances(10, 0.2), 356),
        (Method.PEAK_PRODUCT, Tolerances(10, 0.2), 640),  # 1.2 / √(2.05 × 1.71)
        (Method.FORWARD, Tolerances(10, 0.6), 757),  # K = 3, with 1500 on the border: C = 9 (1 − 6/30)
        (Method.FORWARD, Tolerances(11, 0.2), 754),  # K = 3, with 1711 on the border: C = 9 (1 − 17/33)
    ],
)
def test_peak_measures_on_a_worked_case(method, tolerances, expected):
    assert hqi(UNKNOWN, REFERENCE, method, tolerances=tolerances) == expected


def test_a_peak_matches_once_and_the_nearest_is_taken():
    assert hqi(table((1000, 1), (1004, 1), (1008, 1)), table((1008, 1)), Method.FORWARD) == 399
    assert hqi(table((1008, 1)), table((1000, 1), (1004, 1), (1008, 1)), Method.FORWARD) == 939


def test_an_unstated_height_matches_any():
    assert hqi(table((1000, None), (1700, None)), table((1000, 0.05), (1700, 1)), Method.FORWARD) == 999


def test_peaks_left_out_count_on_neither_side():
    assert hqi(UNKNOWN, REFERENCE, Method.FORWARD, region=Region(((900, 1300),)), tolerances=Tolerances(10, 0.2)) == 996


def plainly(method, ours, theirs, tolerances):
    pairs = sorted(
        (abs(u[0] - r[0]), j, i)
        for i, u in enumerate(ours)
        for j, r in enumerate(theirs)
        if abs(u[0] - r[0]) <= tolerances.wavenumber and abs(u[1] - r[1]) <= tolerances.height
    )
    taken = []
    for pair in pairs:
        if all(pair[1] != other[1] and pair[2] != other[2] for other in taken):
            taken.append(pair)
    if method == Method.PEAK_PRODUCT:
        lengths = math.hypot(*(u[1] for u in ours)) * math.hypot(*(r[1] for r in theirs))
        return 999 * sum(ours[i][1] * theirs[j][1] for _, j, i in taken) / lengths
    k = len(taken)
    closeness = (k - sum(distance for distance, _, _ in taken) / tolerances.wavenumber) / max(k, 1)
    a, b, c = (math.floor(value + 0.5) for value in (9 * k / len(ours), 9 * k / len(theirs), 9 * closeness))
    return 100 * a + 10 * b + c if method == Method.FORWARD else 100 * b + 10 * a + c


@given(st.integers(0, 10_000), st.sampled_from(PEAK_METHODS), st.integers(1, 60))
def test_pruning_gives_the_hits_of_a_plain_search(seed, method, count):
    random, tolerances = np.random.default_rng(seed), Tolerances(8, 0.25)

    def crowded():
        size = random.integers(1, 12)
        return sorted(zip(random.integers(4000, 4400, size) / 4, random.integers(1, 9, size) / 8, strict=True))

    ours, tables = crowded(), [crowded() for _ in range(150)]
    position, height = np.array([peak for one in tables for peak in one], dtype=np.float32).T
    lists = PeakLists(position, height, np.repeat(np.arange(150), [len(one) for one in tables]), 150)
    found = IrisPeaks(lists, tolerances).best(method, *np.array(ours, dtype=np.float32).T, count)
    expected = np.array([plainly(method, ours, theirs, tolerances) for theirs in tables])
    scores = found.hqi if method == Method.PEAK_PRODUCT else found.hqi.round()
    np.testing.assert_allclose(scores, np.sort(expected)[::-1][:count], atol=0.01)
    np.testing.assert_allclose(scores, expected[found.rows], atol=0.01)


@pytest.mark.parametrize("method", Method)
def test_every_method_gives_999_for_the_same_spectrum_over_several_libraries(method):
    libraries = [
        library_of(map(compound, seeds), name=name) for name, seeds in (("a", (1, 2)), ("b", ()), ("c", (3, 4)))
    ]
    found = Searcher(libraries, Settings(method=method)).search(compound(4))
    assert (found.hits[0].entry.library, found.hits[0].entry.number, found.hits[0].hqi) == ("c", 2, 999)
    assert [hit.hqi for hit in found.hits] == sorted((hit.hqi for hit in found.hits), reverse=True)
    assert found.searched == len(found.hits) == 4


@pytest.mark.parametrize("method", Method)
def test_an_empty_library_gives_no_hits_and_a_flat_unknown_is_refused(method):
    searcher = Searcher([library_of([])], Settings(method=method))
    found = searcher.search(compound(1))
    assert (found.hits, found.trust) == ((), None)
    with pytest.raises(InputError, match=r"no (bands|peaks)"):
        searcher.search(Spectrum(IRIS_GRID, np.ones(801)))


@given(st.integers(0, 10_000), st.integers(1, 40), st.sampled_from([0.0, 0.05, 1.0]))
def test_the_sketch_gives_the_rows_of_a_full_product(seed, count, roughness):
    random = np.random.default_rng(seed)
    matrix = (random.random((3001, 8)).repeat(3, axis=1) + roughness * random.normal(size=(3001, 24))).astype("f4")
    products = Products(matrix[1:], np.arange(24) // 3)
    scale, offset = products.squares**-0.5, random.normal(0, 0.01, 3000).astype("f4")
    scores = matrix[1:] @ matrix[0] * scale + offset
    for _ in ("in full", "by the sketch"):
        rows = products.highest(matrix[0], scale, offset, count)
        np.testing.assert_allclose(scores[rows], np.sort(scores)[::-1][:count], atol=1e-5)
