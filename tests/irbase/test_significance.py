import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.irbase.description import Shape
from expertir.irbase.significance import weigh
from expertir.irbase.tables import load_tables
from expertir.spectra.sample import State
from tests.mixture_builders import compound

TABLES = load_tables()


def test_equations_1_to_3_by_hand():
    first = compound("a", {1000: 20, 1200: 10, 1400: 10}, shapes={1400: Shape.SPLIT})
    weighting, _ = weigh([first, compound("b", {1004: 20})], TABLES)
    assert weighting.uniqueness == pytest.approx([1.5, 1, 1])
    assert weighting.overlap_weight == pytest.approx([20 / 31.5, 10 / 11, 10 / 11])
    raw = np.array([0.67 * (20 / 31.5) / (10 / 11) + 1, 0.67 + 0.5, (0.67 + 0.5) * 0.667])
    assert weighting.significance == pytest.approx(raw / raw.max())


@given(st.lists(st.dictionaries(st.integers(990, 1060), st.integers(2, 20), min_size=1, max_size=4), min_size=1))
def test_uniqueness_is_the_sum_of_overlaps_pair_by_pair(tables):
    compounds = [compound(str(number), bands) for number, bands in enumerate(tables)]
    windows = [band.window for described in compounds for band in described.bands]
    expected = [
        sum(max(min(a.high, b.high) - max(a.low, b.low), 0) for b in windows) / (a.high - a.low) for a in windows
    ]
    assert np.concatenate([weighting.uniqueness for weighting in weigh(compounds, TABLES)]) == pytest.approx(expected)


def test_fifteen_bands_are_chosen_but_a_vapour_keeps_all():
    bands = {600 + 50 * number: 2 + number for number in range(19)}
    liquid, vapor = weigh([compound("a", bands), compound("a", bands, State.VAPOR)], TABLES)
    assert liquid.chosen.tolist() == [False] * 4 + [True] * 15
    assert vapor.chosen.all()
    assert vapor.uniqueness == pytest.approx(1)


@pytest.mark.parametrize(("others", "kept"), [(9, True), (10, False)])
def test_c_h_stretches_go_once_ten_other_bands_remain(others, kept):
    bands = {600 + 50 * number: 10 for number in range(others)} | {2950: 20}
    assert weigh([compound("a", bands)], TABLES)[0].chosen[-1] == kept
