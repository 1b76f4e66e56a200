"""MIXIR, the fit and the interpreter together."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expertir.formats.options import ReadOptions
from expertir.formats.reading import read_one
from expertir.mixir.analysis import analyse_mixture
from expertir.mixir.references import Reference, References, open_references
from expertir.mixir.strategy import Scoring, Strategy
from expertir.spectra.grid import GRID
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum
from tests.builders import curve, spectrum
from tests.mixture_builders import CURVES, KETONE, blend, curve_references


@pytest.fixture(scope="module")
def references():
    return curve_references()


def found(analysis):
    return {component.name for component in analysis.present}


@pytest.mark.parametrize("name", CURVES)
def test_a_pure_compound_gives_one_component(references, name):
    analysis = analyse_mixture(blend({name: 1}), references)
    assert found(analysis) == {name}
    assert analysis.present[0].share > 0.9
    assert not analysis.unexplained


@settings(max_examples=12)
@given(st.dictionaries(st.sampled_from(list(CURVES)), st.floats(0.4, 1), min_size=2, max_size=3), st.floats(-6, 6))
def test_shifted_blends_are_named_and_the_shares_sum_to_one(references, amounts, shift):
    analysis = analyse_mixture(blend(amounts, shift), references)
    assert found(analysis) == set(amounts)
    assert sum(component.share for component in analysis.present) + analysis.fit.unexplained_share == pytest.approx(1)


def test_shares_are_parts_of_the_area_despite_a_baseline(references):
    mixed = blend({"ester": 1, "nitrile": 0.5})
    analysis = analyse_mixture(replace(mixed, y=mixed.y + 0.3 + GRID / 20_000), references)
    ester, nitrile = curve(CURVES["ester"]).sum(), 0.5 * curve(CURVES["nitrile"]).sum()
    shares = [component.share for component in analysis.present]
    assert shares == pytest.approx([ester / (ester + nitrile), nitrile / (ester + nitrile)], abs=0.04)
    assert np.nanmax(np.abs(analysis.fit.residual)) < 0.05


def test_the_fit_settles_look_alikes_that_mixir_cannot(references):
    sample, once = blend({"arene": 1}), Strategy(scoring=Scoring.THESIS, cycles=1)
    assert found(analyse_mixture(sample, references, once, fit=False)) == {"arene", "other arene"}
    assert found(analyse_mixture(sample, references, once)) == {"arene"}


def test_nothing_in_the_library_gives_no_component(references):
    analysis = analyse_mixture(spectrum(KETONE), references)
    assert (found(analysis), analysis.fit.unexplained_share) == (set(), pytest.approx(1, abs=0.01))


def test_an_unlisted_component_is_left_over_and_read_by_the_rules(references):
    analysis = analyse_mixture(blend({"arene": 1}, extra=KETONE), references)
    assert found(analysis) == {"arene"}
    assert [round(peak.position) for peak in analysis.unexplained] == [1172, 1360, 1416, 1714, 2960]
    assert "CARBONYL" in {group.name for group in analysis.suggested}


def test_the_fit_obeys_what_the_user_knows(references):
    strategy = Strategy(absent=("ester",), present=("alcohol",), suspected=("nitrile",))
    analysis = analyse_mixture(blend({"ester": 1, "arene": 1}), references, strategy)
    assert found(analysis) == {"arene", "alcohol"}
    assert analysis.scores.named("nitrile").number in analysis.fit.measures


def test_a_peak_table_is_left_to_mixir(references):
    table = replace(pick_peaks(blend({"ester": 1, "nitrile": 0.5})), profile=None)
    analysis = analyse_mixture(table, references)
    assert (analysis.fit, found(analysis)) == (None, {"ester", "nitrile"})


def test_a_verdict_from_a_single_band_is_questioned(references):
    table = pick_peaks(blend({"nitrile": 1}))
    lone = replace(table, peaks=table.peaks[-1:], measured=((table.peaks[-1].position - 25, 4000),), profile=None)
    assert "one or two bands" in analyse_mixture(lone, references).notes[-1]
    assert not any("one or two" in note for note in analyse_mixture(table, references, fit=False).notes)


def test_references_known_only_by_their_bands_are_fitted_with_drawn_curves(references):
    described = References(Reference(member.description) for member in references.members)
    analysis = analyse_mixture(blend({"ester": 1, "arene": 0.6}), described)
    assert found(analysis) == {"ester", "arene"}
    assert "curves drawn" in analysis.notes[-1]


def test_two_spectra_of_one_compound_give_one_component(references):
    again = Reference.of(blend({"ester": 1}, shift=2, title="Ester"))
    analysis = analyse_mixture(blend({"ester": 1}, shift=1), References([*references.members, again]))
    assert [c.name.lower() for c in analysis.components].count("ester") == len(analysis.present) == 1


def test_only_references_of_the_samples_phase_are_sought(references):
    both = References([*references.members, Reference.of(spectrum(KETONE, State.VAPOR, title="ketone"))])
    assert found(analyse_mixture(spectrum(KETONE, State.VAPOR), both)) == {"ketone"}
    assert found(analyse_mixture(spectrum(KETONE, State.LIQUID), both)) == set()
    assert "no reference is" in analyse_mixture(blend({"ester": 1}, state=State.VAPOR), references).notes[-1]


@pytest.mark.parametrize("y", [np.zeros(len(GRID)), np.random.default_rng(0).normal(size=len(GRID))])
def test_a_blank_or_noise_has_no_components(references, y):
    assert not analyse_mixture(Spectrum(GRID, y), references).present


@pytest.mark.parametrize("state", [None, State.ATR])
def test_the_measured_blends_are_acetone_and_water(shared_data, state):
    """Against the compounds that come with expertir, and against those with the two pure curves added."""
    files = {n: shared_data / "acetone_water" / f"acetone_{n}.csv" for n in (0, 20, 50, 80, 100)}
    read = {n: pick_peaks(read_one(path, ReadOptions(state=state))) for n, path in files.items()}
    ours = open_references()
    pure = [Reference.of(replace(read[n], title=name)) for n, name in ((0, "water"), (100, "acetone"))]
    truth = [{"water"}, *[{"acetone", "water"}] * 3, {"acetone"}]
    for known in (ours, References(pure)):
        named = [found(analyse_mixture(table, known)) for table in read.values()]
        assert named == truth
    crowded = References([*pure, *ours.members])  # curves with no structure allow no polar shift, so 20% may be missed
    named = [found(analyse_mixture(table, crowded)) for table in read.values()]
    assert all(names and names <= right for names, right in zip(named, truth, strict=True)) and named[2] == truth[2]


def test_2_pentanone_is_not_taken_for_its_homologues(shared_data):
    analysis = analyse_mixture(read_one(shared_data / "webbook_download" / "C107879_2.jdx"), open_references())
    assert not analysis.present
    assert {"2-hexanone", "2-butanone"} <= {component.name for component in analysis.look_alikes}
    assert "KETONE" in {group.name for group in analysis.suggested}
