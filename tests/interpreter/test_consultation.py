import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given

from expertir.concise.loader import load_rules
from expertir.errors import InputError, UsageError
from expertir.interpreter import wording
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import consultation_text, load_consultation, parse_consultation
from expertir.interpreter.explanation import explain
from expertir.interpreter.stepper import Stepper
from expertir.spectra.peaks import Peak
from tests.builders import spectrum
from tests.rule_builders import RULE_TEXTS, TABLES, rules_of, table_of, tree

A = """
IF ANY PEAK IN 1700-1750 AS "C=O" THEN ADD 0.4 TO A END
IF ANY PEAK IN 1200-1250 INTENSITY 5-10 THEN ADD 0.4 TO A END
IF ABSORPTION IN 3300-3400 STRONGER THAN 2 THEN SUBTRACT 0.1 FROM A END
"""
OTHERS = tree("IF A > 0.5 THEN SET B TO 0.1 ELSE SET B TO 0.8 END", "B") + tree("SET C TO 0.1", "C", parent="B")
RULES = rules_of(tree(A) + OTHERS)


def start():
    return Consultation.start(spectrum([(1730, 1, 20), (1260, 0.8, 20), (3350, 0.5, 200)]), RULES)


def values(consultation):
    return [consultation.result.groups[name].expectation for name in "ABC"]


def test_an_overruled_answer_reaches_and_marks_what_depends_on_it():
    changed = start().overrule("a.2", "yes")
    assert (values(start()), values(changed)) == ([0.3, 0.8, 0.1], [0.7, 0.1, 0.1])
    assert [moved.after.name for moved in changed.differences()] == ["B", "A"]
    assert [group.rests_on_override for group in changed.result.groups.values()] == [True, True, False]
    assert "overruled (the spectrum says no)" in wording.answer(changed.result.groups["A"].asked[1])
    assert values(changed.undo()) == values(start())


def test_peaks_can_be_added_and_removed_and_the_curve_follows():
    assert values(start().add_peak(Peak(1240, 8)))[0] == 0.7
    assert values(start().remove_peak(3352))[0] == 0.4
    assert start().remove_peak(1730).result.groups["A"].rests_on_override


def test_a_subgroup_set_high_lifts_its_parent():
    changed = start().overrule("A.2", "yes").set_value("C", 0.95)
    assert values(changed)[1:] == [0.95, 0.95]
    assert changed.result.groups["B"].verdict == "present"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda c: c.overrule("A.9", "yes"), "did you mean A.3"),
        (lambda c: c.overrule("A.1", "maybe"), "not an answer"),
        (lambda c: c.set_value("A", 50), "0.01 to 0.99"),
        (lambda c: c.remove_peak(2200), "no peak within"),
    ],
)
def test_wrong_changes_are_refused(change, words):
    with pytest.raises(UsageError, match=words):
        change(start())


def test_stepping_back_takes_back_an_answer():
    stepper = Stepper(start(), ["A", "B"])
    stepper.advance(passing=("A.1",))
    stepper.advance(stepper.consultation.overrule("A.2", "yes"), ("A.2",))
    assert (stepper.pause.asked.query.id, stepper.pause.before[0].after) == ("A.3", 0.8)
    assert stepper.back()
    assert (stepper.pause.asked.query.id, stepper.consultation.history) == ("A.2", ())


def test_why_gives_the_bands_the_near_miss_and_the_way_to_another_verdict():
    result = start().result
    why = explain(result, "A")
    assert [(r.asked.query.id, round(r.effect, 2)) for r in why.supporting] == [("A.1", -0.4)]
    assert [r.asked.query.id for r in why.against] == ["A.2", "A.3"]
    assert wording.reason(why.against[0].asked, result.table, 0.4) == "no: 1260 (8, average) is 10 cm⁻¹ too high"
    assert [(r.asked.query.id, r.other) for r in why.changes] == [("A.2", "yes"), ("A.3", "no")]
    assert (why.changed.expectation, why.changed.verdict) == (0.8, "present")


@pytest.mark.parametrize(("start_at", "against"), [(0.5, ["A.1", "A.2"]), (1.0, ["A.2"])])
def test_a_spare_sign_is_not_held_against_a_group_at_the_top_of_the_scale(start_at, against):
    body = f"""SET A TO {start_at} ADD 0.1 TO A
        IF ANY PEAK IN 2200-2300 THEN ADD 0.3 TO A END
        IF ANY PEAK IN 2500-2600 THEN ADD 0.1 TO A ELSE SUBTRACT 0.05 FROM A END"""
    result = Consultation.start(start().result.table, rules_of(tree(body))).result
    assert [reason.asked.query.id for reason in explain(result, "A").against] == against


def test_a_near_miss_comes_before_a_pattern_that_fails_all_over():
    body = """IF ANY PEAK IN 400-4000 AND ANY PEAK IN 2200-2300 AND ANY PEAK IN 2500-2600 THEN ADD 0.6 TO A END
        IF ANY PEAK IN 2000-2100 THEN ADD 0.2 TO A END"""
    result = Consultation.start(start().result.table, rules_of(tree(body))).result
    near, far = explain(result, "A").against
    assert (near.asked.query.id, far.asked.query.id) == ("A.2", "A.1")
    assert wording.reason(far.asked, result.table, far.effect).count(";") == 1


@given(RULE_TEXTS, TABLES)
def test_what_why_promises_comes_true_when_the_user_overrules(text, table):
    consultation = Consultation.start(table, rules_of(text))
    for name in "ABC":
        why, changed = explain(consultation.result, name), consultation
        for reason in why.changes:
            changed = changed.overrule(reason.asked.query.id, reason.other)
        assert changed.result.groups[name].expectation == (why.changed or why.conclusion).expectation
        assert all(wording.question(a) and wording.reason(a, table, 1) for a in why.conclusion.asked)


@given(TABLES)
def test_a_saved_consultation_replays_the_same(table):
    made = Consultation.start(table, RULES).overrule("A.1", "no").add_peak(Peak(1240, 8)).set_value("C", 0.5)
    again = parse_consultation(consultation_text(made), "saved", RULES)
    assert (again.history, again.table.sample) == (made.history, made.table.sample)
    assert again.result.groups == made.result.groups


def test_after_an_edit_an_answer_follows_its_query_or_lapses():
    text = consultation_text(start().overrule("A.2", "yes").overrule("A.3", "no"))
    edited = rules_of(tree("IF STATE IS ATR THEN END" + A.replace("THAN 2", "THAN 3")) + OTHERS)
    again = parse_consultation(text, "saved", edited)
    assert again.result.overrides.answers == {"A.3": "yes"}
    assert again.lapsed == [again.history[1]]
    assert "other rules" in again.result.notes[-1]
    assert np.array_equal(again.spectrum.y, start().spectrum.y)


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [("version", 99, "newer"), ("table", {}, "missing"), ("changes", [1], "wrong form"), ("format", "x", "not an")],
)
def test_a_damaged_consultation_is_refused(key, value, words):
    document = json.loads(consultation_text(Consultation.start(table_of(1715), RULES)))
    with pytest.raises(InputError, match=words):
        parse_consultation(json.dumps(document | {key: value}), "saved", RULES)


def test_the_stored_samples_of_version_1_open():
    samples = Path(__file__).parents[1] / "samples"
    rules = load_rules([samples / "rules-1.concise", samples / "bands-1.yaml"])
    opened = load_consultation(samples / "consultation-1.json", rules)
    assert (len(opened.history), opened.lapsed, len(opened.spectrum.y)) == (4, [], 151)
    assert opened.result.groups["SAMPLE-ESTER"].expectation == 0.81
