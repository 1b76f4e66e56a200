import csv
import io
import json
import re
import sys
from collections import Counter
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.concise.loader import load_rules
from expertir.errors import InputError, UsageError
from expertir.formats.collections.starter import starter_spectra, starter_spectrum
from expertir.teaching.draw import make_set
from expertir.teaching.exercises import Ask, Difficulty
from expertir.teaching.feedback import feedback, hints
from expertir.teaching.marks import Attempt, Marks, results_csv
from expertir.teaching.set_files import load_set, parse_set, set_text
from expertir.teaching.syllabus import groups_in, parse_groups, usual_choices
from expertir.teaching.worksheets import key_html, worksheet_html


@cache
def ethanol():
    return make_set([starter_spectrum("ethanol")], load_rules(), title="<b>Week 3</b>")


def names(**choice):
    spectra = starter_spectra()[:: choice.pop("order", 1)]
    return [exercise.key.name for exercise in make_set(spectra, load_rules(), **choice).exercises]


def test_a_seed_repeats_a_set_in_whatever_order_the_spectra_come():
    assert names(count=4, seed=1) == names(count=4, seed=1, order=-1) != names(count=4, seed=2)


def test_groups_and_difficulty_choose_the_compounds():
    easy = names(groups=["alcohol"], difficulty=Difficulty.EASY)
    assert sorted(easy) == ["1-butanol", "2-propanol", "ethanol", "methanol"]
    with pytest.raises(InputError, match="no spectrum with a known structure that has AZIDE"):
        names(groups=["AZIDE"])


def test_the_file_holds_everything_and_names_nothing():
    text = set_text(ethanol())
    assert "ethanol" not in text
    assert "CCO" not in text
    (exercise,) = parse_set(text, "set").exercises
    assert (exercise.key, exercise.given) == (ethanol().exercises[0].key, "neat liquid; formula C2H6O")
    assert exercise.key.groups == ("METHYL", "METHYLENE", "ALCOHOL")
    assert any(band.position > 3200 and band.groups[0] == "ALCOHOL" for band in exercise.key.bands)


@pytest.mark.parametrize(
    ("key", "value", "words"), [("version", 3, "newer"), ("choices", {}, "not among"), ("draw", 2, "draw must be")]
)
def test_a_damaged_set_is_refused(key, value, words):
    with pytest.raises(InputError, match=words):
        parse_set(json.dumps(json.loads(set_text(ethanol())) | {key: value}), "set")


def test_the_stored_sample_of_version_1_opens():
    exercises = load_set(Path(__file__).parents[1] / "samples" / "exercise-set-1.json")
    assert {exercise.key.name for exercise in exercises.exercises} == {"a synthetic curve", "typed peaks"}


def test_marks_follow_the_structure_even_where_the_rules_disagree():
    mislabelled = replace(starter_spectrum("ethanol"), structure="CC(C)=O")
    exercises = make_set([mislabelled], load_rules())
    (exercise,) = exercises.exercises
    marks = Marks(exercise, Attempt(frozenset({"METHYL", "ALCOHOL"})))
    assert (marks.right, marks.missed, marks.wrong) == (["METHYL"], ["KETONE"], ["ALCOHOL"])
    missed, wrong, right = feedback(marks, exercises, load_rules())
    assert [one.headline for one in (missed, wrong, right)] == ["Missed: ketone", "Not there: alcohol", "Found: methyl"]
    assert all("the rule itself gets it wrong" in one.remark for one in (missed, wrong))
    assert right.steps[0].line.reason
    assert marks.breakdown.startswith("Groups: 0 of 2 (1 found, less 1 marked in error)")


@given(st.data())
def test_only_the_whole_truth_earns_full_marks(data):
    (exercise,), choices = ethanol().exercises, st.sampled_from(["METHYL", "METHYLENE", "ALCOHOL", "KETONE"])
    groups = data.draw(st.frozensets(choices))
    marks = Marks(exercise, Attempt(groups, {band.position: band.groups[0] for band in exercise.key.bands}))
    assert 0 <= marks.points <= marks.out_of
    assert (marks.points == marks.out_of) == (groups == set(exercise.key.groups))


def test_hints_name_the_groups_last():
    given_in_turn = hints(ethanol().exercises[0], ethanol())
    assert given_in_turn[0].startswith("Look at the band")
    assert given_in_turn[-1] == "One of its groups: alcohol."


def test_the_worksheet_hides_what_the_key_shows_and_text_stays_text():
    sheet, key = worksheet_html(ethanol()), key_html(ethanol(), load_rules())
    assert ["ethanol" in page for page in (sheet, key)] == [False, True]
    assert "&lt;b&gt;Week 3" in sheet
    assert "<b>" not in sheet + key
    assert "\n'=1+1," in results_csv(ethanol(), "=1+1", [Marks(ethanol().exercises[0], Attempt())])


def test_every_group_offered_has_four_starter_compounds():
    structures = [spectrum.structure for spectrum in starter_spectra(redrawn=True)]
    counts = Counter(name for smiles in structures for name in groups_in(smiles, usual_choices(), load_rules()))
    assert [name for name in usual_choices() if counts[name] < 4] == []


def test_compounds_are_picked_by_name_cas_number_or_structure_and_the_lot_fills_up():
    spectra = starter_spectra(redrawn=True)
    picked = ["Phenol", "67-64-1", "CCCCC/C=C/C"]
    made = make_set(spectra, load_rules(), compounds=picked, groups=["alkynes"], count=4)
    assert [e.key.name for e in made.exercises[:3]] == ["phenol", "acetone", "trans-2-octene"]
    assert "ALKYNE" in made.exercises[3].key.groups
    with pytest.raises(UsageError, match="water has none of the groups"):
        make_set(spectra, load_rules(), compounds=["water"])


def test_the_keys_of_textbook_compounds_ask_for_their_telltale_bands():
    telltale = {"2-butanone": (1715, "KETONE"), "1-octyne": (3315, "ALKYNE"), "succinonitrile": (2255, "NITRILE")}
    for exercise in make_set(map(starter_spectrum, telltale), load_rules()).exercises:
        position, group = telltale[exercise.key.name]
        assert [band.groups[0] for band in exercise.key.bands if abs(band.position - position) < 15] == [group]


def test_no_two_structures_to_choose_from_have_the_same_groups_and_no_formula_tells_them_apart():
    made = parse_set(set_text(make_set(starter_spectra(), load_rules(), ask=Ask.STRUCTURE, count=6)), "set")
    for exercise in made.exercises:
        assert len({frozenset(o.groups) - {"METHYL", "METHYLENE", "ALKYL-HALIDE"} for o in exercise.options}) == 4
        assert exercise.measurement.sample.formula is None
        points = [Marks(exercise, Attempt(option=place)).points for place in range(4)]
        assert points == [2 if option.smiles == exercise.key.smiles else 0 for option in exercise.options]
    assert len({exercise.right_option for exercise in made.exercises}) > 1


@pytest.mark.parametrize(
    ("reply", "meant"),
    [
        ("alkene", ["OLEFIN"]),
        ("Olefin carboxylic acid, 10", ["OLEFIN", "ACID", "KETONE"]),
        ("acid chloride; acid", ["ACYL-HALIDE", "ACID"]),
        ("ALKYL-HALIDE esters", ["ALKYL-HALIDE", "ESTER"]),
    ],
)
def test_groups_are_understood_in_a_textbook_s_words(reply, meant):
    assert parse_groups(reply, usual_choices()) == meant


def test_the_terminal_journey(cli, tmp_path, monkeypatch):
    made = tmp_path / "set.json"
    assert "Wrote 1 exercise to" in cli("teach", "make", "-o", made, "--compound", "acetonitrile").out
    assert cli("teach", "worksheet", made, "-o", tmp_path / "sheet.html").status == 0
    assert (tmp_path / "sheet-key.html").is_file()
    for name in ("results.csv", "results.json"):
        monkeypatch.setattr(sys, "stdin", io.StringIO("hint\nnitril\nnitrile, 10\n" + "nitrile\n" * 4))
        done = cli("teach", "practise", made, "--student", "S1", "-o", tmp_path / name)
    for words in ("Look at the band", "did you mean nitrile", "It is acetonitrile", "Missed: methyl"):
        assert words in done.out
    (row,) = csv.DictReader(io.StringIO((tmp_path / "results.csv").read_text(encoding="utf-8-sig")))
    assert [row[column] for column in ("student", "right", "wrong", "hints")] == ["S1", "NITRILE", "KETONE", "1"]
    assert f"{row['points']}/{row['out_of']}" in cli("teach", "grade", made, tmp_path / "results.json").out
    nameless = cli("teach", "practise", made, "--student", " ", "-o", tmp_path / "nobody.csv")
    assert nameless.status == 2 and "name is empty" in nameless.err


def test_predict_gives_no_exercise_away(cli, tmp_path, monkeypatch):
    def predict(replies, *flags):
        monkeypatch.setattr(sys, "stdin", io.StringIO(replies))
        return cli("teach", "predict", tmp_path / "set.json", *flags).out

    cli("teach", "make", "-o", tmp_path / "set.json", "--group", "acid chloride", "--count", 3)
    in_set = [exercise.key.name for exercise in load_set(tmp_path / "set.json").exercises]
    example = predict("what\nu\ndone\n", "--group", "acyl halide")
    assert re.search(r"You predicted \d of 1\. The compound is .*chloride\.", example)
    assert not any(f"is {name}." in example for name in in_set)
    assert "The rule for" not in predict("done\n", "--exercise", 1)
    assert "The rule for" in predict("\n" * 5 + "done\n", "--exercise", 1)
