import io
import math
import os
import pty
import re
import subprocess
import sys

import pytest

from expertir.formats.collections.starter import starter_spectrum
from tests.builders import write_csv

ACETAL = "852 2, 952 5, 1030 3, 1061 8, 1082 8, 1101 8, 1138 10, 1339 3, 1380 4, 1444 2, 2881 4, 2933 4, 2978 8"
CLASSIC = ("--rules", "classic", "--rules-only")


@pytest.fixture
def ester(tmp_path):
    return write_csv(tmp_path / "ester.csv", starter_spectrum("diethyl phthalate"))


@pytest.fixture
def acetal(tmp_path):
    (tmp_path / "acetal.txt").write_text(ACETAL.replace(", ", "\n"))
    return tmp_path / "acetal.txt"


def test_json_follows_the_contract_and_a_bad_file_stops_nothing(cli, ester):
    (ester.parent / "bad.csv").write_text("no numbers here")
    done = cli("interpret", ester.parent, "--json")
    (line,) = done.json
    assert (done.status, line["file"], line["state"]) == (1, str(ester), "unknown")
    assert "bad.csv" in done.err
    assert any("state is unknown" in note for note in line["notes"])
    assert [line["groups"][name]["verdict"] for name in ("ESTER", "NITRILE")] == ["present", "absent"]
    assert line["groups"]["ESTER"]["probability"] > 0.9
    assert "probability" not in cli("interpret", ester, "--json", "--rules-only").json[0]["groups"]["ESTER"]


def test_the_three_levels(cli, ester):
    table, trace, commented = (
        cli("interpret", ester, *more).out for more in ([], ["--trace", "ester"], ["--comments"])
    )
    assert len(table.splitlines()) < 50
    assert ["ESTER.carbonyl " in text for text in (table, trace, commented)] == [False, True, True]
    assert ["\n  * " in text for text in (table, trace, commented)] == [False, False, True]
    events = cli("interpret", ester, "--trace", "ESTER", "--json").json[0]["groups"]["ESTER"]["trace"]
    assert (events[1]["id"], events[1]["file"]) == ("ESTER.carbonyl", "rules/esters.concise")


def test_typed_peaks_with_elements_and_an_override(cli):
    done = cli("interpret", "--peaks", ACETAL, "--elements", "C,H,O", *CLASSIC, "--overrule", "ACETAL.2=yes")
    assert "0.58 → 0.71" in done.out
    assert "ACETAL*" in done.out


@pytest.mark.parametrize(
    "more",
    [
        ["--trace", "ESTR"],
        ["--set", "ESTER"],
        ["--overrule", "ESTER.999=yes"],
        ["--formula", "c4"],
        ["--peaks", "1715"],
    ],
)
def test_a_wrong_call_exits_2_and_prints_nothing(cli, ester, more):
    done = cli("interpret", ester, *more)
    assert (done.status, done.out) == (2, "")


def test_plots_are_written_but_not_over_a_file(cli, ester, tmp_path):
    assert cli("peaks", ester, "--plot", tmp_path / "p.svg", "--json").json[0]["peaks"][0]["position"] > 2800
    assert cli("interpret", ester, "--plot", tmp_path / "p.svg").status == 1
    assert cli("interpret", ester, "--plot", tmp_path / "p.svg", "--force").status == 0
    assert "C=O stretch" in (tmp_path / "p.svg").read_text(encoding="utf-8")


def test_why(cli, acetal):
    text = cli("why", acetal, "acetal", "--elements", "C,H,O", *CLASSIC).out
    assert "4 of 5 found; 1030 is 5 cm⁻¹ too low" in " ".join(text.split())
    answer = cli("why", acetal, "acetal", "--elements", "C,H,O", *CLASSIC, "--json").json[0]
    assert answer["would_change"]["verdict"] == "present"


def test_consult_overrules_steps_back_saves_and_replays(cli, acetal, tmp_path, monkeypatch):
    replies = ["", "y", "back", "nonsense", "remove 1500", "add 3350 9 broad", "back", "y", "why", "peaks", "skip"]
    monkeypatch.setattr(sys, "stdin", io.StringIO("\n".join(replies)))
    done = cli("consult", acetal, "ACETAL", "--elements", "C,H,O", *CLASSIC, "--save", tmp_path / "c.json")
    assert done.status == 0
    for words in ("Four coupled bonds", "0.71 → 0.58", "no peak within", "ACETAL.2 answered yes"):
        assert words in done.out
    replayed = cli("consult", tmp_path / "c.json", "--replay", *CLASSIC).out
    assert "0.58 → 0.71" in replayed
    assert "peak added" not in replayed


def test_demo(cli, tmp_path):
    assert "ESTER" in cli("demo", "-o", tmp_path / "demo.jdx").out
    assert cli("interpret", tmp_path / "demo.jdx", "--json").json[0]["state"] == "liquid"


def test_a_batch_shows_progress_on_a_terminal_and_keeps_stdout_clean(ester):
    reader, writer = pty.openpty()
    command = [sys.executable, "-m", "expertir", "peaks", ester, ester, "--json", "--jobs", "2"]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=writer, env=os.environ | {"TERM": "xterm"})
    os.close(writer)
    assert b"Picking peaks" in os.read(reader, 65536)
    os.close(reader)
    assert [line[:8] for line in done.stdout.splitlines()] == [b'{"file":'] * 2


def test_typed_peaks_stand_in_for_the_file(cli):
    assert (
        cli("why", "--peaks", ACETAL, "ACETAL", "--elements", "C,H,O", *CLASSIC, "--json").json[0]["expectation"]
        == 0.58
    )
    assert cli("verify", "--peaks", ACETAL, "--smiles", "CC(OCC)OCC").status == 0
    assert cli("consult", "--peaks", ACETAL, "--replay").status == 0
    assert [cli(*call).status for call in (["why", "ACETAL"], ["consult"], ["verify", "--smiles", "C"])] == [2, 2, 2]


@pytest.mark.parametrize(("word", "state"), [("vapour", "vapor"), ("KBr", "pellet"), ("ATR", "atr")])
def test_everyday_words_for_a_state(cli, word, state):
    assert f"state {state}, 1 peak)" in cli("interpret", "--peaks", "1715", "--state", word).out


def test_a_group_is_known_by_its_title(cli):
    assert "ACID, carboxylic acid" in cli("why", "--peaks", "1715", "Carboxylic acid").out


def test_the_answer_has_a_summary_a_band_table_and_ledgers_that_add_up(cli, ester):
    (answer,) = cli("interpret", ester, "--state", "liquid", "--formula", "C12H14O4", "--json").json
    assert "ester: C=O stretch at 1730" in answer["summary"]
    assert "6 degrees of unsaturation" in answer["summary"]
    vibrations = {round(band["position"]): band["vibration"] for band in answer["bands"]}
    assert vibrations[1730].endswith("ester C=O stretch")
    for group in (group for group in answer["groups"].values() if group["verdict"] != "absent"):
        total = sum(line["log_odds"] for line in group["ledger"])
        assert 1 / (1 + math.exp(-total)) == pytest.approx(group["probability"], abs=0.003)


def test_an_override_moves_the_verdict_by_what_the_ledger_says(cli, ester):
    before, after = (
        cli("why", ester, "ESTER", "--json", *more).json[0]["ledger"]
        for more in ([], ["--overrule", "ESTER.carbonyl=no"])
    )
    assert [line for line in before if line["source"] == "curve"] == [
        line for line in after if line["source"] == "curve"
    ]
    (answered,) = (line for line in after if line["source"] == "user")
    assert answered["log_odds"] <= 0
    assert sum(line["log_odds"] for line in after) < 0 < sum(line["log_odds"] for line in before)


def test_a_formula_binds_every_method(cli, ester):
    groups = cli("interpret", ester, "--formula", "C2H5NO2", "--json").json[0]["groups"]
    assert [groups[name]["probability"] for name in ("AROMATIC", "BENZENE-ORTHO")] == [0.001, 0.001]


@pytest.mark.parametrize("group", ["ESTER", "KETONE", "METHYL", "BENZENE-ORTHO"])
def test_why_fits_on_one_screen(cli, ester, group, monkeypatch):
    monkeypatch.chdir(ester.parent)
    lines = cli("why", ester.name, group).out.splitlines()
    assert (len(lines) <= 30, max(map(len, lines[2:])) <= 100) == (True, True)


def test_watch_numbers_the_firings_and_names_the_nearest_miss(cli):
    text = cli("interpret", "--peaks", "1680 (vs), 1240 (s)", "--watch", "ESTER", "--rules-only").out
    assert re.search(r"FIRE +\d+  ESTER.carbonyl.*\n +on +f-\d+ Belief CARBONYL", text)
    assert re.search(r"1680 \(10\) is \d+ cm⁻¹ too low", " ".join(text.split()))
