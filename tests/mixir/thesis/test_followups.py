"""Traces, overrides and the questions that follow a run of the 1990 scoring."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import UsageError
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.mixir import wording
from expertir.mixir.followups import assign_peaks, either_or, rival_pairs
from expertir.mixir.steps import Step, moves
from expertir.mixir.strategy import CERTAIN, Option
from tests.mixture_builders import compound, scored

A = {700: 20, 900: 15, 1100: 10, 1300: 5}
KNOWN = [
    compound("a", A),
    compound("b", {700: 20, 900: 15, 1100: 10, 1500: 5}),
    compound("c", {1715: 20, 1900: 10}, structure="CC(C)=O"),
]


def trace_of(scores, name):
    return scores.trace(scores.named(name).number)


@given(st.sets(st.sampled_from([*A, 1500, 1715])), st.sets(st.sampled_from(Option)), st.sampled_from("abc"))
def test_a_trace_adds_up_to_the_score(positions, options, name):
    scores = scored(dict.fromkeys(positions, 9) | {3000: 20}, KNOWN, *options)
    trace, found = trace_of(scores, name), scores.named(name)
    assert [event.before for event in trace.major] == pytest.approx([0, *(event.after for event in trace.major[:-1])])
    assert (trace.major[-1].after, trace.score) == pytest.approx((found.major.score, found.score))


def test_a_trace_in_words():
    first, *_, last = trace_of(scored(A, KNOWN, cycles=2), "b").asked
    assert (first.id, wording.question(first)) == ("b.700", "any peak in 696-704 (20 when pure; default-window)")
    assert wording.answer(first) == "yes: 700 (20, average); a explains it better"
    assert (wording.answer(last), wording.step(last)) == ("no", "subtract 0.10  → 0.52")


@pytest.mark.parametrize(("answer", "sought"), [(Answer.YES, 4), (Answer.CANNOT_TELL, 3)])
def test_an_overruled_query_changes_the_score_and_shows_in_the_trace(answer, sought):
    scores = scored(A, KNOWN, overrides=Overrides({"B.1500": answer}))
    assert (scores.named("b").score, scores.named("b").major.sought) == (CERTAIN, sought)
    assert wording.answer(trace_of(scores, "b").asked[-1]).endswith("overruled (the spectrum says no)")


def test_an_essential_query_and_a_hidden_one_can_be_overruled():
    lifted = scored({1900: 10, 3000: 20}, KNOWN, Option.ESSENTIAL_PEAKS, overrides=Overrides({"c.1715e": Answer.YES}))
    assert lifted.named("c").score == pytest.approx(1 / 2 - 2 / 3)
    hidden = trace_of(scored(A, KNOWN, interferences=("water",)), "a").asked[-1]
    assert wording.answer(hidden) == "cannot tell: hidden by water"
    denied = scored(A, KNOWN, interferences=("water",), overrides=Overrides({hidden.id: Answer.NO}))
    assert denied.named("a").score == pytest.approx(3 / 4 - 5 / 50)


@pytest.mark.parametrize(("query", "message"), [("a.701", "end in 700, 900, 1100, 1300"), ("z.1", "'z' is not in")])
def test_an_unknown_query_is_refused(query, message):
    with pytest.raises(UsageError, match=message):
        scored(A, KNOWN, overrides=Overrides({query: Answer.YES}))


def test_stepping_pauses_at_each_query_and_can_go_back():
    start = Step(scored(A, KNOWN), ["b"])
    step = start.agree("b.700").overrule("b.900", Answer.NO)
    assert [each.pause[1].id for each in (start, step, step.earlier)] == ["b.700", "b.1100", "b.900"]
    assert [(old.name, round(new.score - old.score, 2)) for old, new in moves(start.scores, step.scores)] == [
        ("b", -0.55)
    ]
    assert step.agree("b.1100", "b.1500").pause is None


def test_a_failed_query_names_a_peak_of_the_wrong_intensity():
    assert wording.answer(trace_of(scored(A | {1300: 12}, KNOWN), "a").asked[-1]) == "no: 1300 has intensity 12"


def test_a_dropped_c_h_stretch_is_still_attributed_to_its_compound():
    bands = {600 + 50 * number: 10 for number in range(10)} | {2950: 20}
    scores = scored(bands, [compound("a", bands)])
    assert (scores.named("a").major.sought, scores.unclaimed()) == (10, ())


def test_either_or_keeps_only_the_bands_that_differ():
    scores = scored(A, KNOWN)
    assert [(first.name, second.name) for first, second in rival_pairs(scores)] == [("a", "b")]
    result = either_or(scores, "b", "a")
    assert (result.first.score, result.second.score, result.preferred.name) == (-CERTAIN, CERTAIN, "a")
    assert either_or(scored(A | {1500: 5}, KNOWN), "a", "b").preferred is None
    with pytest.raises(UsageError, match="the same compound"):
        either_or(scores, "a", "A")


def test_peak_assignment_scores_the_rest_without_the_assigned_peaks():
    scores = scored(A | {1715: 9}, KNOWN)
    result = assign_peaks(scores, level=0.9)
    assert [peak.position for peak in result.left] == [1715]
    assert scores.named("b").present
    assert [(other.name, round(other.score, 2)) for other in result.others] == [("c", 0.17)]
