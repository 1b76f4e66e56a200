"""The graded scoring, and the one account that it gives with the fit."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expertir.errors import UsageError
from expertir.interpreter.ledger import LineSource, logistic, total
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.mixir import wording
from expertir.mixir.analysis import analyse_mixture
from expertir.mixir.followups import either_or
from expertir.mixir.references import Reference, References
from expertir.mixir.scores import as_score
from expertir.mixir.strategy import Option, Scoring, Strategy
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import Sample, State
from tests.mixture_builders import CURVES, blend, compound, curve_references

A = {700: 20, 900: 15, 1100: 10, 1300: 5}
REFERENCES = curve_references()
BLEND = pick_peaks(blend({"ester": 1, "arene": 0.6}))


def on_peaks(bands, compounds, **strategy):
    rows = ((position, *(value if isinstance(value, tuple) else (value, 20))) for position, value in bands.items())
    peaks = tuple(Peak(position, height / 2, Width.of(fwhm), fwhm) for position, height, fwhm in rows)
    table = PeakTable(peaks, sample=Sample(State.LIQUID))
    return analyse_mixture(table, References(map(Reference, compounds)), Strategy(**strategy))


def line_of(analysis, query):
    ledger = analysis.component(query.partition(".")[0]).ledger
    return next((line for line in ledger if line.query == query), None)


def test_a_match_fades_with_the_shift():
    known = [compound("a", A)]
    weights = [
        line_of(on_peaks({700: 20, 900: 15, 1100 + shift: 10, 1300: 5}, known), "a.1100").log_odds
        for shift in (0, 2, 4, 40)
    ]
    assert weights == sorted(weights, reverse=True) and weights[2] > 0 > weights[3]


def test_another_instruments_calibration_defeats_only_the_1990_windows():
    moved = {position + 6: height for position, height in A.items()}
    assert on_peaks(moved, [compound("a", A)]).present
    assert not on_peaks(moved, [compound("a", A)], scoring=Scoring.THESIS).present


def test_a_band_that_many_references_have_weighs_less():
    def weight(crowded):
        others = [compound(f"other {n}", {crowded: 20, 1900 + 20 * n: 20}) for n in range(30)]
        return line_of(on_peaks(A, [compound("a", A), *others]), "a.900").log_odds

    assert weight(crowded=900) < 0.5 * weight(crowded=1500)


def test_a_buried_band_is_no_miss():
    rest = {700: 8, 900: 6, 1100: 4, 2500: 0.2}
    clear, buried = (on_peaks(rest | {place: (20, 80)}, [compound("a", A)]) for place in (1600, 1325))
    assert line_of(clear, "a.1300").log_odds < 0 and line_of(buried, "a.1300") is None
    assert wording.answer(buried.component("a").trace.asked[-1]) == "cannot tell: buried under a stronger band"


def test_a_shared_band_names_who_explains_it():
    analysis = on_peaks(A | {2500: 0.2}, [compound("a", A), compound("b", {700: 20, 900: 15, 1500: 10})])
    assert [component.name for component in analysis.present] == ["a"]
    assert [line_of(analysis, query).label.split(";")[0] for query in ("b.700", "b.1500")] == ["matched", "missed"]
    assert line_of(analysis, "b.700").label.endswith("shared with a")
    assert either_or(analysis.scores, "b", "a").preferred.name == "a"


def test_only_a_blank_essential_window_rules_a_compound_out():
    rest = {900 + 90 * n: 12 for n in range(6)}
    ketone = [compound("a", {1715: 20, **rest}, structure="CC(C)=O")]
    assert on_peaks(rest | {1685: 20}, ketone).present
    lacking = on_peaks(rest, ketone).component("a")
    assert wording.verdict(lacking) == "ruled out" and lacking.trace.asked[0].id == "a.1715e"
    assert not on_peaks(rest, ketone, options=Strategy().options - {Option.ESSENTIAL_PEAKS}).component("a").ruled_out


QUERIES = [f"{name}.{band[0]}" for name in ("ester", "other arene", "nitrile") for band in CURVES[name]]


@settings(max_examples=25, deadline=None)
@given(
    st.dictionaries(st.sampled_from(QUERIES), st.sampled_from(Answer), max_size=2),
    st.dictionaries(st.sampled_from(list(CURVES)), st.floats(-1, 1), max_size=1),
    st.sampled_from(Scoring),
    st.booleans(),
)
def test_the_ledger_and_the_trace_both_end_in_the_verdict(answers, values, scoring, fit):
    analysis = analyse_mixture(BLEND, REFERENCES, Strategy(scoring=scoring), Overrides(answers, values), fit=fit)
    for component in analysis.components:
        assert logistic(total(component.ledger)) == pytest.approx(component.probability, abs=1e-4)
        last = (*component.trace.major, *component.trace.closing)[-1]
        if fit or scoring == Scoring.GRADED:
            assert last.after == pytest.approx(as_score(component.log_odds), abs=1e-4)
        if fit:
            assert component.present == (component.mixir.number in analysis.fit.parts)
        else:
            assert component.present == component.mixir.present


@pytest.mark.parametrize("by_removal", [False, True])
def test_denying_a_strong_band_or_removing_its_peak_changes_the_verdict_and_the_shares(by_removal):
    before = analyse_mixture(BLEND, REFERENCES)
    if by_removal:
        after = analyse_mixture(BLEND, REFERENCES, Strategy(removed=BLEND.between(1735, 1750)))
    else:
        after = analyse_mixture(BLEND, REFERENCES, overrides=Overrides({"ester.1742": Answer.NO}))
    assert before.component("ester").probability > 0.9 and before.component("ester").share > 0.5
    assert (wording.verdict(after.component("ester")), after.component("ester").share) == ("ruled out", 0)
    assert wording.finding(after) == "arene, and something that is not listed"


def test_another_spectrum_of_a_denied_compound_does_not_step_in():
    both = References([*REFERENCES.members, Reference.of(blend({"ester": 1}, shift=-8, title="ester"))])
    analysis = analyse_mixture(BLEND, both, overrides=Overrides({"ester.1742": Answer.NO}))
    assert [component.name for component in analysis.present] == ["arene"]


def test_denying_a_weak_band_shows_in_full_beside_the_fits_line():
    before, after = (
        analyse_mixture(BLEND, REFERENCES, overrides=Overrides(answers)).component("ester")
        for answers in ({}, {"ester.1372": Answer.NO})
    )
    assert after.log_odds < before.log_odds - 1.5 and after.share != before.share
    assert [line.source for line in after.ledger if line.source != LineSource.QUERY] == ["prior", "user", "curve"]


def test_a_relative_is_named_only_as_a_look_alike():
    without = References(member for member in REFERENCES.members if member.description.name != "arene")
    analysis = analyse_mixture(blend({"arene": 1}), without)
    assert wording.finding(analysis) == "no listed compound accounts for this sample"
    assert [component.name for component in analysis.look_alikes] == ["other arene"]
    assert analysis.suggested and 748 in [round(peak.position) for peak in analysis.unexplained]


def test_an_option_of_1990_chooses_that_scoring():
    swamping = Strategy(options=Strategy().options | {Option.SWAMPING})
    assert "only it has the option swamping" in analyse_mixture(BLEND, REFERENCES, swamping).notes[-1]
    with pytest.raises(UsageError, match="no option swamping"):
        replace(swamping, scoring=Scoring.GRADED)
