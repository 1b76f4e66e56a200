import csv
import io
import json
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.concise.loader import load_rules
from expertir.errors import InputError
from expertir.formats.collections.starter import starter_spectra, starter_spectrum
from expertir.teaching.draw import make_set
from expertir.teaching.exercises import Difficulty
from expertir.teaching.feedback import feedback, hints
from expertir.teaching.marks import Attempt, Marks, results_csv
from expertir.teaching.set_files import load_set, parse_set, set_text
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
    assert (exercise.key, exercise.given) == (ethanol().exercises[0].key, "state liquid; formula C2H6O")
    assert exercise.key.groups == ("METHYL", "METHYLENE", "ALCOHOL")
    assert any(band.position > 3200 and band.groups[0] == "ALCOHOL" for band in exercise.key.bands)


@pytest.mark.parametrize(("key", "value", "words"), [("version", 2, "newer"), ("choices", {}, "not among")])
def test_a_damaged_set_is_refused(key, value, words):
    with pytest.raises(InputError, match=words):
        parse_set(json.dumps(json.loads(set_text(ethanol())) | {key: value}), "set")


def test_the_stored_sample_of_version_1_opens():
    exercises = load_set(Path(__file__).parents[1] / "samples" / "exercise-set-1.json")
    assert {exercise.key.name for exercise in exercises.exercises} == {"a synthetic curve", "typed peaks"}


def test_marks_follow_the_structure_even_where_the_rules_disagree():
    mislabelled = replace(starter_spectrum("ethanol"), structure="CC(C)=O")
    (exercise,) = make_set([mislabelled], load_rules()).exercises
    marks = Marks(exercise, Attempt(frozenset({"METHYL", "ALCOHOL"})))
    assert (marks.right, marks.missed, marks.wrong) == (["METHYL"], ["KETONE"], ["ALCOHOL"])
    missed, wrong, right = feedback(marks, load_rules())
    assert all("the rule itself gets it wrong" in one.remark for one in (missed, wrong))
    assert right.steps[0].comment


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
    assert ["ALCOHOL" in hint for hint in given_in_turn].index(True) == len(given_in_turn) - 1


def test_the_worksheet_hides_what_the_key_shows_and_text_stays_text():
    sheet, key = worksheet_html(ethanol()), key_html(ethanol(), load_rules())
    assert ["ethanol" in page for page in (sheet, key)] == [False, True]
    assert "&lt;b&gt;Week 3" in sheet
    assert "<b>" not in sheet + key
    assert "\n'=1+1," in results_csv(ethanol(), "=1+1", [Marks(ethanol().exercises[0], Attempt())])


def test_the_terminal_journey(cli, tmp_path, monkeypatch):
    made = tmp_path / "set.json"
    assert "Wrote 1 exercise to" in cli("teach", "make", "-o", made, "--group", "NITRILE").out
    assert cli("teach", "worksheet", made, "-o", tmp_path / "sheet.html").status == 0
    assert (tmp_path / "sheet-key.html").is_file()
    monkeypatch.setattr(sys, "stdin", io.StringIO("hint\nnitril\nnitrile, 10\n" + "nitrile\n" * 4))
    done = cli("teach", "practise", made, "--student", "S1", "-o", tmp_path / "results.csv")
    for words in ("Look at the band", "did you mean NITRILE", "It is acetonitrile", "METHYL is there, and you missed"):
        assert words in done.out
    (row,) = csv.DictReader(io.StringIO((tmp_path / "results.csv").read_text(encoding="utf-8-sig")))
    assert [row[column] for column in ("student", "right", "wrong", "hints")] == ["S1", "NITRILE", "KETONE", "1"]
    monkeypatch.setattr(sys, "stdin", io.StringIO("what\nu\ndone\n"))
    assert "You predicted 0 of 1" in cli("teach", "predict", made).out
