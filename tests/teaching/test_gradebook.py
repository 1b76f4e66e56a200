import csv
import io
import json
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.teaching.gradebook import read_roster
from expertir.teaching.hand_ins import hand_in_text
from expertir.teaching.marks import Attempt
from expertir.teaching.set_files import load_set, save_set

DRAWN = load_set(Path(__file__).parents[1] / "samples" / "exercise-set-2.json")
WHOLE = replace(DRAWN, draw=None)  # a ketone and an ester by groups, an alcohol (B) and a nitrile (C) by structure
KETONE = Attempt(frozenset({"METHYL", "KETONE"}), {1716: "KETONE"})


@pytest.fixture
def grade(cli, tmp_path, monkeypatch):
    """Hands in files, given as name=(student, attempts, changed fields), and returns the run and the gradebook."""
    monkeypatch.chdir(tmp_path)
    save_set(WHOLE, Path("set.json"))
    Path("in").mkdir()

    def run(*flags, **files):
        for name, (student, attempts, changes) in files.items():
            Path(f"in/{name}.json").write_text(json.dumps(json.loads(hand_in_text(WHOLE, student, attempts)) | changes))
        done = cli("teach", "grade", "set.json", "in", "-o", "book.csv", *flags)
        book = Path("book.csv").read_text(encoding="utf-8-sig") if Path("book.csv").exists() else ""
        return done, list(csv.DictReader(io.StringIO(book)))

    return run


def test_unattempted_exercises_and_absent_students_are_zero_and_mistakes_are_counted(grade):
    Path("class.txt").write_text("S1\ns2\nS3\n")
    as_ketone = replace(KETONE, bands={1740: "KETONE"})
    done, rows = grade(
        *("--roster", "class.txt", "--mistakes", "wrong.csv"),
        a=("S1", {1: KETONE, 2: as_ketone, 3: Attempt(option=1)}, {}),
        b=("S2", {2: as_ketone, 4: Attempt(bands={2250: "NITRILE"}, option=0)}, {}),
    )
    assert done.status == 0
    assert [list(row.values())[:9] for row in rows] == [
        ["S1", "5", "12", "41.7", "3", "3", "0", "2", "0"],
        ["S2", "1", "12", "8.3", "2", "0", "0", "0", "1"],
        ["S3", "0", "12", "0.0", "0", "0", "0", "0", "0"],
    ]
    assert [row["notes"] for row in rows] == ["", "", "nothing handed in"]
    assert sorted(Path("wrong.csv").read_text(encoding="utf-8-sig").splitlines()[1:]) == [
        'band,"2. a synthetic ester, 1740: C=O stretch",2,2,ketone (2)',
        'band,"3. typed alcohol peaks, 3340: O-H stretch",1,1,blank (1)',
        "group marked in error,ketone,2,2,",
        "group missed,ester,2,2,ketone (2)",
        'structure,4. typed nitrile peaks,1,1,"A, CC(C)=O (1)"',
    ]
    assert "1740: C=O stretch 2/2 ketone (2)" in " ".join(done.out.split())


def test_a_later_file_replaces_an_earlier_but_namesakes_both_stay(grade):
    _, rows = grade(
        a=("S1", {1: KETONE}, {"sitting": "x", "saved": "2026-01-01T11:00:00.000Z"}),
        b=("s1", {}, {"sitting": "x", "saved": "2026-01-01T10:00:00.000Z"}),
        c=("S2", {}, {}),
        d=("S2", {1: KETONE}, {}),
    )
    assert [(row["points"], row["notes"]) for row in rows] == [
        ("3", "the last saved of 2 files"),
        ("0", "2 rows have this name"),
        ("3", "2 rows have this name"),
    ]


ANSWER = {"exercise": 1, "groups": [], "bands": {}, "structure": None, "hints": 0}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"set": "0123"}, "another set"),
        ({"student": " \t"}, "name is empty"),
        ({"student": None}, "wrong form"),
        ({"answers": [ANSWER, ANSWER]}, "answered twice"),
        ({"answers": [ANSWER | {"groups": ["=1+1"]}]}, "does not offer '=1+1'"),
        ({"answers": [ANSWER | {"structure": "A"}]}, "does not offer 'A'"),
    ],
)
def test_a_bad_file_is_named_and_the_rest_are_marked(grade, changes, words):
    done, rows = grade(good=("S1", {1: KETONE}, {"points": 99}), bad=("S2", {}, changes))
    assert done.status == 1 and "bad.json" in done.err and words in done.err
    assert [(row["student"], row["points"]) for row in rows] == [("S1", "3")]


def test_an_empty_folder_writes_nothing(grade):
    done, rows = grade()
    assert (done.status, rows) == (1, [])


@pytest.mark.parametrize("text", ["One, A\n\nTwo\n", 'Student\n"One, A"\nTwo', "id;Name\n1;One, A\n2;Two\n3;\n"])
def test_a_roster_is_a_list_or_a_table(tmp_path, text):
    (tmp_path / "class.csv").write_text(text)
    assert read_roster(tmp_path / "class.csv") == ["One, A", "Two"]


@given(st.text(st.characters(categories=("Ll", "Nd"), max_codepoint=0xDE), min_size=1))
def test_a_draw_takes_one_exercise_from_each_run_however_the_name_is_typed(name):
    first, second = (exercise.number for exercise in DRAWN.drawn_for(name))
    assert first in (1, 2) and second in (3, 4)
    assert DRAWN.drawn_for(f" {name.upper()}\t") == DRAWN.drawn_for(name)


def test_students_with_running_numbers_get_every_draw_about_equally_often():
    draws = Counter(DRAWN.drawn_for(f"s{number}") for number in range(400))
    assert len(draws) == 4 and min(draws.values()) > 75
