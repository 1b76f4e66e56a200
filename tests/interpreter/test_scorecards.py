"""Rules with weights: graded answers, the new questions, and the assignment of peaks."""

from dataclasses import replace

import pytest

from expertir.concise.linker import link
from expertir.concise.loader import load_rules
from expertir.concise.problems import RuleError
from expertir.errors import UsageError
from expertir.interpreter.changes import Overrule
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.explanation import explain
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.sample import Sample, State
from expertir.workshop.examples import example_table
from tests.rule_builders import BANDS, rules_of, table_of, tree


def card(body, name="A", prior=0, **header):
    return f"CONCISE 2\n{tree(f'PRIOR {prior} {body}', name, **header)}"


def picked(*peaks, state=State.LIQUID, **fields):
    """A table as if picked from a curve, so that a missing band is missing."""
    return PeakTable(tuple(Peak(x, height, fwhm=20.0) for x, height in peaks), sample=Sample(state), **fields)


def weight(condition, table):
    return run_rules(table, rules_of(card(f"IF {condition} THEN WEIGH +2 ELSE WEIGH -2 END"))).groups["A"].log_odds


@pytest.mark.parametrize(("position", "expected"), [(1720, 2), (1750, 2), (1755, 1), (1760, 0), (1770, -2), (1690, 0)])
def test_a_window_fades_from_its_core_to_its_edge(position, expected):
    assert weight("ANY PEAK IN 1700-1750 FADING 20", picked((position, 9))) == pytest.approx(expected)


@pytest.mark.parametrize(("height", "expected"), [(6, 2), (4, 2), (3, 0), (2, -2)])
def test_an_intensity_fades_out_at_half_its_floor(height, expected):
    assert weight("ANY PEAK IN 1700-1750 INTENSITY 4-10", picked((1720, height))) == pytest.approx(expected)


@pytest.mark.parametrize(("height", "expected"), [(1, 2), (0.05, -2)])
def test_absorption_at_noise_level_is_never_the_stronger(height, expected):
    table = picked((2230, height), (1000, 10))
    assert weight("ABSORPTION IN 2210-2250 STRONGER THAN ABSORPTION IN 2600-2700", table) == expected
    assert weight("ABSORPTION IN 2600-2700 WEAKER THAN ABSORPTION IN 2210-2250", table) == expected


def test_atr_s_weak_high_bands_count_as_they_would_in_transmission():
    test = "ANY PEAK IN 3200-3500 INTENSITY 4-10"
    assert [weight(test, picked((3350, 1.8), state=state)) for state in (State.PELLET, State.ATR)] == [-2, 2]


def test_what_cannot_be_told_weighs_nothing():
    assert weight("ANY PEAK IN 600-700", picked((1720, 9), measured=((800, 4000),))) == 0


def test_a_short_list_denies_only_a_strong_band():
    listed = table_of((2950, 5))
    assert [weight(f'ANY PEAK IN BAND "{name} band"', listed) for name in ("weak", "strong")] == [0, -2]
    assert weight('ANY PEAK IN BAND "weak band"', picked((2950, 5))) == -2


def test_a_band_that_a_state_lacks_is_not_asked_about():
    assert weight('ANY PEAK IN BAND "weak band"', picked((1500, 2), state=State.VAPOR)) == 0


def test_one_peak_is_no_doublet():
    for test in ("ANY PEAK IN 1365-1390 AND ANOTHER PEAK IN 1360-1380", "TWO PEAKS 10-25 APART IN 1360-1390"):
        assert [weight(test, picked(*peaks)) for peaks in ([(1373, 4)], [(1368, 4), (1385, 5)])] == [-2, 2]
    assert weight("TWO PEAKS 10-25 APART IN 1300-1400", picked((1320, 4), (1385, 4))) == -2


def test_a_later_query_refers_to_the_peak_that_an_earlier_one_found():
    body = """first: IF ANY PEAK IN 1700-1800 THEN
        IF first IN 1750-1800 THEN WEIGH +1 END
        IF ANY PEAK IN 1200-1300 STRONGER THAN 0.5 TIMES first THEN WEIGH +2 END END"""
    rules = rules_of(card(body))
    tables = picked((1770, 10), (1710, 3), (1250, 8)), picked((1770, 3), (1710, 10), (1250, 2))
    assert [run_rules(table, rules).groups["A"].log_odds for table in tables] == [3, 0]


def test_the_degree_of_unsaturation_binds():
    rules = rules_of(card("", prior=3, header="REQUIRES UNSATURATION >= 4"))
    formulas = None, "C6H6", "C,H", "C2H5NO2"
    assert [run_rules(table_of(formula=f), rules).groups["A"].expectation for f in formulas] == [0.95, 0.95, 0.95, 0.01]


RIVALS = (
    card('own: IF ANY PEAK IN BAND "strong band" THEN WEIGH +6 ASSIGN END', "A", -2),
    card('own: IF ANY PEAK IN BAND "weak band" THEN WEIGH +5 ASSIGN END', "B", -2),
    card('own: IF ANY PEAK IN BAND "shared band" THEN WEIGH +4 ASSIGN END', "C", -2),
    card("spare: IF UNEXPLAINED PEAK IN 1400-1700 THEN WEIGH +4 END", "D", -2),
)


def test_in_a_short_list_a_lost_band_is_blamed_on_the_rival():
    result = run_rules(PeakTable((Peak(1430, 10),), sample=Sample(State.LIQUID)), rules_of(*RIVALS))
    assert "A accounts for 1430" in result.groups["B"].ledger[1].label


def test_a_group_that_loses_its_band_is_revised_and_one_of_the_same_envelope_shares_it():
    result = run_rules(picked((1430, 10)), rules_of(*RIVALS))
    assert {name: group.log_odds for name, group in result.groups.items()} == {"A": 4, "B": -2, "C": 2, "D": -2}
    assert "A accounts for 1430" in result.groups["B"].ledger[1].label
    (band,) = result.bands
    assert (band.vibration, band.groups) == ("strong band", ("A", "C"))


def test_the_loser_takes_another_peak_if_there_is_one():
    result = run_rules(picked((1430, 10), (1600, 2)), rules_of(*RIVALS))
    assert (result.groups["B"].log_odds, result.groups["B"].ledger[1].positions) == (3, (1600,))
    assert result.groups["D"].log_odds == 2


def test_overruling_the_winner_gives_the_band_back():
    start = Consultation.start(picked((1430, 10)), rules_of(*RIVALS[:2]))
    assert start.overrule("A.own", "no").result.groups["B"].log_odds == 3


def test_only_what_rests_on_an_override_fires_again():
    rules = rules_of(
        *RIVALS[:2], card("IF A > 0.5 THEN WEIGH +1 END", "C"), card("IF STATE IS ATR THEN WEIGH 1 END", "D")
    )
    start = run_rules(picked((1430, 10)), rules)
    again = run_rules(start.table, rules, Overrides({"A.own": Answer.NO}), since=start, watch=True)
    assert [firing.rule for firing in again.firings] == ["A.own overruled", "sum A", "C.1", "sum C", "assign the peaks"]


def test_why_gives_each_query_s_worth_in_log_odds():
    body = """a: IF ANY PEAK IN 1700-1750 THEN WEIGH +3
        b: IF ANY PEAK IN 1200-1300 THEN WEIGH +1 ELSE WEIGH -1 END
        ELSE WEIGH -4 END"""
    found = explain(run_rules(picked((1720, 9)), rules_of(card(body))), "A")
    assert [(r.asked.query.id, r.effect) for r in (*found.supporting, *found.against)] == [("A.a", -6), ("A.b", 2)]
    assert found.changed.verdict == "absent"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (card("a: IF STATE IS ATR THEN WEIGH 1 END a: IF STATE IS MULL THEN WEIGH 1 END"), "already a query A.a"),
        (card("IF later IN 1700-1750 THEN WEIGH 1 END later: IF STATE IS ATR THEN WEIGH 1 END"), "no earlier query"),
        (card("SET A TO 0.5"), "does not mix"),
        (card("PRIOR 1"), "PRIOR stands once"),
        (card("IF ANY PEAK IN 1700-1750 THEN ASSIGN END"), "ASSIGN needs"),
        (card('IF ANY PEAK IN BAND "weak band" THEN WEIGH 1 ELSE ASSIGN END'), "directly after a THEN"),
        (card("Own: IF STATE IS ATR THEN WEIGH 1 END"), "not expected|small letters|expected"),
        (card("").replace("CONCISE 2", "CONCISE 1"), "needs version 2"),
    ],
)
def test_mistakes_are_named(text, words):
    with pytest.raises(RuleError, match=words):
        rules_of(text)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("IF STATE IS ATR THEN WEIGH 0 END", "changes nothing"),
        ("IF STATE IS ATR THEN WEIGH 1 ELSE WEIGH 1 END", "changes nothing"),
        ('IF ANY PEAK IN BAND "strong band" THEN WEIGH -1 END', "finding it weighs -1"),
        ('IF ANY PEAK IN 1700-1750 AS "x" THEN WEIGH 2 ASSIGN ELSE WEIGH 1 END', "its absence weighs +1"),
        ("a: IF ANY PEAK IN 1700-1750 THEN IF A EXPLAINS a THEN WEIGH 1 END END", "is a rival"),
        ("IF ANY PEAK IN 1700-1750 INTENSITY 0.05-10 THEN WEIGH 1 END", "may be noise"),
        ("IF ABSORPTION IN 1700-1750 STRONGER THAN 0.02 THEN WEIGH 1 END", "may be noise"),
    ],
)
def test_check_warns(body, words):
    _, problems = link([{"a.concise": card(body), "bands.yaml": BANDS}], advise=True)
    assert [problem.warning for problem in problems if words in problem.message] == [True]


def test_version_1_may_use_the_new_keywords_as_names():
    rules = rules_of("CONCISE 1\n" + tree("SET TWO TO 0.5", "TWO") + tree("SET PRIOR TO TWO", "PRIOR"))
    assert run_rules(table_of(), rules).groups["PRIOR"].expectation == 0.5


ACETATE = table_of((2983, 4), (1742, 10), (1373, 5), (1240, 10), (1047, 7))


def test_a_released_number_reaches_the_same_question_or_lapses():
    start = Consultation.start(ACETATE, load_rules())
    same, gone = start.overrule("ESTER.26", "no"), start.overrule("ESTER.4", "no")
    assert (same.history[0].query, same.lapsed) == ("ESTER.carbonyl", [])
    assert same.result.groups["ESTER"].expectation < 0.5
    assert gone.result.groups["ESTER"].log_odds == start.result.groups["ESTER"].log_odds
    assert "lapsed" in gone.result.notes[0]
    with pytest.raises(UsageError, match="there is no query"):
        start.overrule("ESTER.999", "no")


def test_a_saved_override_is_found_by_its_question_and_never_by_its_number():
    start = Consultation.start(ACETATE, load_rules())
    kept = Overrule("ESTER.26", 'ANY PEAK IN BAND "ester C=O stretch" INTENSITY 2-10', Answer.NO)
    lost = Overrule("ESTER.1", "CARBONYL > 0.30", Answer.NO)
    saved = replace(start, history=(kept, lost))
    assert (saved.result.overrides.answers, saved.lapsed) == ({"ESTER.carbonyl": "no"}, [lost])


def test_a_shift_of_one_wavenumber_never_turns_present_into_absent():
    rules = load_rules()
    for example in rules.examples[:: len(rules.examples) // 6]:
        table, before = example_table(example), {}
        for shift in range(0, 24):
            moved = replace(table, peaks=tuple(replace(peak, position=peak.position + shift) for peak in table.peaks))
            now = {name: group.verdict for name, group in run_rules(moved, rules).groups.items()}
            assert [name for name in before if {before[name], now[name]} == {"present", "absent"}] == []
            before = now
