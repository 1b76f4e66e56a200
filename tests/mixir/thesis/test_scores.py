"""MIXIR's arithmetic, and the effect of each option."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import UsageError
from expertir.mixir.strategy import CERTAIN, HELP, MOST_CYCLES, PRESENT_FROM, IntensityScheme, Option
from expertir.spectra.peaks import Width
from expertir.spectra.sample import State
from tests.mixture_builders import compound, peak_table, scored

A = {700: 20, 900: 15, 1100: 10, 1300: 5}
B = {700: 20, 900: 15, 1500: 10, 1700: 5}
BOTH = [compound("a", A), compound("b", B)]


def score(bands, compounds, *options, name="a", **strategy):
    return scored(bands, compounds, *options, **strategy).named(name).score


def test_a_match_adds_its_share_and_a_miss_costs_its_intensity():
    b = scored(A, BOTH).named("b")
    assert (b.major.matched, b.major.sought) == (2, 4)
    assert b.score == pytest.approx(2 / 4 - (10 + 5) / 50)


def test_a_diluted_compound_scores_as_a_minor_component():
    rich = compound("a", {700: 20, 900: 18, 1100: 16, 1300: 14} | {1400 + 50 * n: 6 for n in range(8)})
    found = scored({700: 3, 900: 3, 1100: 2, 1300: 2, 3000: 20}, [rich]).named("a")
    assert (found.minor.score, found.minor.matched, found.minor.sought) == (CERTAIN, 4, 4)
    assert found.major.score < PRESENT_FROM < found.score


def test_autocycle_lets_the_better_explanation_take_shared_peaks():
    scores = scored(A, BOTH, Option.AUTOCYCLE)
    assert scores.of(1, cycle=2).score == pytest.approx(0.5 * (0.6 / 0.9995) - 0.3)
    assert scores.named("b").score < 0 < score(A, BOTH, name="b")
    assert scores.settled and 2 < scores.cycles < MOST_CYCLES


def test_autocycle_is_bounded(monkeypatch):
    monkeypatch.setattr("expertir.mixir.scores._SETTLED_WITHIN", -1)
    scores = scored(A, BOTH, Option.AUTOCYCLE)
    assert (scores.cycles, scores.settled) == (MOST_CYCLES, False)


def test_what_the_user_knows_is_kept_and_steers_the_competition():
    assert score(A, BOTH, present=("b",), name="b") == CERTAIN
    assert score(A, BOTH, present=("b",)) == pytest.approx(0.75, abs=0.001)
    assert score(A, BOTH, Option.AUTOCYCLE, absent=("A",)) == -CERTAIN
    assert score(A, BOTH, Option.AUTOCYCLE, absent=("A",), name="b") == pytest.approx(0.2)
    with pytest.raises(UsageError, match="cannot be absent and also"):
        scored(A, BOTH, present=("a",), absent=("a",))


def test_relative_intensity_punishes_peaks_out_of_proportion():
    wrong = {700: 2, 900: 15, 1100: 10, 1300: 5, 3000: 20}
    assert score(wrong, BOTH) == score(A, BOTH, Option.RELATIVE_INTENSITY) == CERTAIN
    assert score(wrong, BOTH, Option.RELATIVE_INTENSITY) == pytest.approx(2 * 0.85 - 1)


def test_essential_peaks_rule_out_a_ketone_without_a_carbonyl():
    ketone = [compound("a", {1715: 20, **{900 + 90 * n: 12 for n in range(6)}}, structure="CC(C)=O")]
    rest = {3000: 20, **{900 + 90 * n: 12 for n in range(6)}}
    assert score(rest, ketone) > PRESENT_FROM
    assert score(rest, ketone, Option.ESSENTIAL_PEAKS) == -CERTAIN
    assert score(rest | {1750: 9}, ketone, Option.ESSENTIAL_PEAKS) > PRESENT_FROM


@pytest.mark.parametrize(("explanations", "credit"), [(2, 1.2), (3, 1.1), (4, 1.0)])
def test_extended_scoring_rewards_peaks_that_few_can_explain(explanations, credit):
    rivals = [compound(name, {700: 20, 1000 + 100 * n: 20}) for n, name in enumerate("abcd"[:explanations])]
    assert score({700: 20}, rivals) == 0
    assert score({700: 20}, rivals, Option.EXTENDED_SCORING) == pytest.approx(credit - 1)


@pytest.mark.parametrize(("seen", "credit"), [((0, 1, 2), 1.25), ((0, 1, 3), 1), ((0, 1, 3, 4), 1.25), ((0, 1), 1)])
def test_the_reduced_peak_set_rewards_finding_the_strongest_bands(seen, credit):
    falling = [(700 + 100 * n, height) for n, height in enumerate((20, 9, 8, 7, 6, 5, 4, 3))]
    known, sample = [compound("a", dict(falling))], dict(falling[n] for n in seen)
    assert score(sample, known, Option.REDUCED_PEAK_SET) + 1 == pytest.approx(credit * (score(sample, known) + 1))


def test_swamping_forgives_a_band_under_a_large_neighbour():
    sample = {700: 10, 900: 8, 1125: (20, Width.BROAD), 1300: 3}
    forgiven = 3 / 4 - 2 / 42
    assert score(sample, BOTH) == pytest.approx(3 / 4 - 10 / 50)
    assert score(sample, BOTH, Option.SWAMPING) == pytest.approx(forgiven)
    assert score(sample, BOTH, suspected=("a",)) == pytest.approx(forgiven)
    assert score(sample, BOTH, suspected=("b",)) == score(sample, BOTH)


def test_squared_weights_make_a_weak_missing_band_cheaper():
    assert score({700: 20, 900: 15, 1100: 10}, BOTH, Option.SQUARED_WEIGHTS) == pytest.approx(3 / 4 - 25 / 750)


def test_dynamic_queries_skip_bands_too_weak_to_show():
    sample = {700: 2, 900: 2, 1100: 1, 3000: 20}
    assert scored(sample, BOTH).named("a").major.sought == 4
    assert scored(sample, BOTH, Option.DYNAMIC_QUERIES).named("a").major.sought == 3


def test_the_three_intensity_schemes():
    sample = {700: 6, 900: 4, 1100: 13, 1300: 20}
    matched = {s: scored(sample, BOTH, intensities=s).named("a").major.matched for s in IntensityScheme}
    assert matched == {IntensityScheme.NULL: 4, IntensityScheme.DEFAULT: 3, IntensityScheme.DYNAMIC: 1}


def test_justification_names_the_best_two_for_an_unclaimed_peak():
    sample = A | {1500: 10, 2000: 8}
    known = [*BOTH[:1], *(compound(name, {1500: 20, 1600: 19, 1800: rest}) for name, rest in (("c", 5), ("d", 19)))]
    unclaimed = scored(sample, known).unclaimed()
    assert [(u.peak.position, [e.name for e in u.explanations]) for u in unclaimed] == [(1500, ["c", "d"]), (2000, [])]
    assert score(sample, known, name="c") < 0
    assert score(sample, known, Option.AUTO_JUSTIFY, name="c") == PRESENT_FROM
    assert score(sample, known, Option.AUTO_JUSTIFY, name="d") < 0


def test_water_and_co2_regions_are_neither_queried_nor_set_the_scale():
    known = [compound("a", {700: 10, 900: 5, 1600: 20}, State.VAPOR)]
    sample = {700: 0.8, 900: 0.4, 2350: 20}
    assert scored(sample, known).named("a").major.matched == 0
    found = scored(sample, known, interferences=("water", "CO2")).named("a")
    assert (found.score, found.major.matched, found.major.sought) == (CERTAIN, 2, 2)
    with pytest.raises(UsageError, match="choose from water, co2"):
        scored(sample, known, interferences=("fog",))


def test_a_band_that_was_not_measured_is_not_held_against_a_compound():
    assert score(peak_table({900: 20, 1100: 13, 1300: 7}, measured=((800, 4000),)), BOTH) == CERTAIN


def test_a_free_hydroxyl_satisfies_the_alternative_window():
    alcohol = [compound("a", {3340: (20, Width.BROAD), 1050: 20}, structure="CCO")]
    assert score({3640: (8, Width.SHARP), 1050: 20}, alcohol, Option.ESSENTIAL_PEAKS) == CERTAIN
    assert score({3340: (8, Width.SHARP), 1050: 20}, alcohol) == 0


def test_wider_windows_and_peaks_without_intensities():
    moved = {position + 6: None for position in A}
    assert (score(moved, BOTH), score(moved, BOTH, widen_cm=2)) == (-CERTAIN, CERTAIN)


def test_a_vapour_is_asked_for_its_twelve_strongest_bands():
    bands = {600 + 50 * n: 2 + n for n in range(19)}
    assert scored(bands, [compound("a", bands, State.VAPOR)]).named("a").major.sought == 12


def test_every_option_has_help():
    assert set(HELP) == set(Option)


@given(
    st.dictionaries(st.sampled_from([*A, 1500, 1700, 2000]), st.none() | st.integers(1, 20)),
    st.sets(st.sampled_from(Option)),
    st.sampled_from(IntensityScheme),
)
def test_scores_stay_in_range_and_ignore_the_order_of_compounds(sample, options, scheme):
    options -= {Option.AUTO_JUSTIFY}  # it breaks ties by order
    forward, backward = (scored(sample, known, *options, intensities=scheme).final for known in (BOTH, BOTH[::-1]))
    assert forward == pytest.approx(backward[::-1])
    assert (abs(forward) <= CERTAIN).all()
