import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

from expertir.concise.loader import builtin_texts, load_rules
from expertir.formats.jcamp.writer import write
from expertir.resources import data_folder
from tests.workshop_builders import NITRILE_RULE, chain_tables

MINE = ("--rules", "cyano.concise")


@pytest.fixture(scope="module")
def spectra(tmp_path_factory):
    folder = tmp_path_factory.mktemp("my spectra")
    for table in chain_tables():
        (folder / table.source).write_text(write([table]), encoding="utf-8")
    return folder


@pytest.fixture(autouse=True)
def rule_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := Path("cyano.concise")).write_bytes(NITRILE_RULE.encode())
    return path


def edit(path, old, new):
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))


@pytest.mark.parametrize("command", ["list", "show", "chart", "check", "test", "evaluate", "compare", "tune"])
def test_help_has_an_example(cli, command):
    assert f"Example: expertir rules {command}" in cli("rules", command, "--help").out


def test_list_gives_name_smarts_and_queries(cli):
    listed = {line["name"]: line for line in cli("rules", "list", "--json", *MINE).json}
    assert (listed["CYANO"]["smarts"], listed["CYANO"]["queries"]) == ("C#N", 1)
    assert listed["CYANO"]["records"]["vapor"]["recall"] is None
    assert listed["ESTER"]["parent"] == "CARBONYL"


def test_list_takes_a_family_or_a_group_with_its_subgroups(cli):
    assert [line["name"] for line in cli("rules", "list", "cyano.concise", "--json", *MINE).json] == ["CYANO"]
    out = cli("rules", "list", "alcohol").out
    assert "ALCOHOL-PRIMARY" in out
    assert "ESTER" not in out
    assert "did you mean alkanes?" in cli("rules", "list", "alkanse").err


def test_show_prints_the_rule_as_written_with_its_record_and_examples(cli):
    out = cli("rules", "show", "cyano", *MINE).out
    assert NITRILE_RULE[NITRILE_RULE.index("* A triple") : NITRILE_RULE.index("EXAMPLE")] in out
    assert "unmeasured; present from 0.75" in out
    assert "CYANO >= 0.50  0.60" in out
    assert "C=O stretch (strong): condensed" in cli("rules", "show", "CARBONYL").out


def test_chart_draws_or_lists_and_keeps_an_existing_file(cli):
    assert cli("rules", "chart", "ACID", "-o", "acids.svg").status == 0
    assert "carboxylic acid" in Path("acids.svg").read_text(encoding="utf-8")
    assert "already exists" in cli("rules", "chart", "-o", "acids.svg").err
    assert cli("rules", "chart", "ACID").out != cli("rules", "chart", "ACID", "--state", "vapor").out
    assert cli("rules", "chart", "CYANO", *MINE).status == 2


def test_check_reports_every_problem_and_fails_only_on_errors(cli, rule_file):
    edit(rule_file, "* The stretch lies where little else does.", "")
    warned = cli("rules", "check", rule_file)
    assert (warned.status, "has no comment" in warned.out) == (0, True)
    edit(rule_file, "2222-2250", "2250-2222")
    edit(rule_file, "0.40 TO CYANO", "0.40 TO CYANNO")
    failed = cli("rules", "check", *MINE, "--json")
    assert failed.status == 1
    assert [(line["line"], line["warning"]) for line in failed.json] == [(8, True), (8, False), (9, False)]
    assert "did you mean CYANO?" in failed.json[2]["message"]


def test_test_runs_the_examples_of_the_file(cli, rule_file):
    assert [line["passed"] for line in cli("rules", "test", rule_file, "--json").json] == [True]
    edit(rule_file, "2248 6", "2255 6")
    failed = cli("rules", "test", rule_file)
    assert failed.status == 1
    assert 'cyano.concise:15:10: "a nitrile" expects CYANO >= 0.50, and gets 0.20' in failed.out


def test_evaluate_prints_commands_that_reproduce_the_worst_miss(cli, spectra):
    out = cli("rules", "evaluate", spectra, *MINE).out
    assert "CYANO.1" in out
    command = shlex.split(out.partition("Worst misses\n")[2].splitlines()[0], comments=True)
    assert command[:2] == ["expertir", "why"]
    assert "0.20 by the rules" in cli(*command[1:], "--rules-only").out


def test_evaluate_as_json_and_as_a_summary(cli, spectra):
    (line,) = cli("rules", "evaluate", spectra, *MINE, "--json", "--worst", "2").json
    assert (line["examples"], set(line["states"]), len(line["worst_misses"])) == (40, {"vapor", "liquid"}, 2)
    assert "Mean F1" in cli("rules", "evaluate", spectra, "--group", "alkanes", "--split", "validation").out


def test_evaluate_reports_a_bad_file_and_measures_the_rest(cli, spectra):
    Path("empty.jdx").touch()
    done = cli("rules", "evaluate", spectra, "empty.jdx", *MINE, "--json")
    assert (done.status, done.json[0]["spectra"], "empty.jdx" in done.err) == (1, 80, True)


def test_compare_names_the_spectra_that_changed(cli, spectra, rule_file):
    shutil.copy(rule_file, "new.concise")
    assert "same logic" in cli("rules", "compare", rule_file, "new.concise", spectra).err
    edit(Path("new.concise"), "2222-2250", "2240-2260")
    (line,) = cli("rules", "compare", rule_file, "new.concise", spectra, "--json").json
    assert (line["new"]["f1"], line["worse"]) == (1, [])
    out = cli("rules", "compare", "new.concise", rule_file, spectra).out
    assert f"for the better: 0; for the worse: {len(line['better'])}." in out
    assert "0.60 → 0.20, has it" in out
    assert cli("rules", "compare", "builtin", rule_file, spectra, "--json").json[0]["old"] is None


@pytest.mark.skipif(not shutil.which("patch") or os.name == "nt", reason="needs the patch program")
@pytest.mark.parametrize(
    ("name", "saved"),
    [
        ("cyano.concise", NITRILE_RULE),
        ("my rules.concise", "\ufeff" + NITRILE_RULE.replace("\n", "\r\n")),
        ("short.concise", NITRILE_RULE.partition("\n\nEXAMPLE")[0]),
    ],
    ids=["plain", "windows", "no last line end"],
)
def test_patch_turns_the_diff_into_the_file_that_o_writes(cli, spectra, name, saved):
    Path(name).write_bytes(saved.encode())
    done = cli("rules", "tune", spectra, "--rules", Path(name).absolute(), "-o", "tuned.concise")
    assert Path(name).read_bytes() == saved.encode()
    assert "1.00" in done.err
    subprocess.run(["patch", "-p0"], input=done.out.encode(), check=True, capture_output=True)
    assert Path(name).read_bytes() == Path("tuned.concise").read_bytes() != saved.encode()


def test_tuning_a_built_in_rule_gives_a_copy(cli, spectra):
    before = builtin_texts()
    assert cli("rules", "tune", spectra, "--group", "NITRILE", "-o", data_folder("rules"), "--force").status == 2
    done = cli("rules", "tune", spectra, "--group", "NITRILE", "--reach", "0", "-o", "mine", "--json")
    assert done.json[0]["gains"][0]["tuned"]
    assert builtin_texts() == before
    (copy,) = Path("mine").iterdir()
    assert copy.read_text(encoding="utf-8") != before[f"rules/{copy.name}"]


def test_tune_refuses_a_vague_call_and_an_existing_file(cli, spectra, rule_file):
    assert cli("rules", "tune", spectra).status == 2
    refused = cli("rules", "tune", spectra, *MINE, "-o", rule_file)
    assert (refused.status, refused.out, rule_file.read_bytes()) == (1, "", NITRILE_RULE.encode())


def test_band_says_what_absorbs_in_that_state(cli):
    assert "ketone C=O stretch" in cli("band", 1715).out
    assert "KETONE." in cli("band", 1715, "--details").out
    liquid, vapor = (cli("band", 1715, 3580, "--state", state, "--json").json for state in ("liquid", "vapor"))
    assert ["ACID" in {band["group"] for band in line["bands"]} for line in liquid + vapor] == [
        True,
        False,
        False,
        True,
    ]
    assert cli("band", 17150).status == 2


@pytest.mark.parametrize(("name", "more"), [("ESTER", []), ("ACETAL", ["--rules", "classic"])])
def test_what_show_prints_is_a_rule_file(cli, tmp_path, name, more):
    (tmp_path / "mine.concise").write_text(cli("rules", "show", name, *more).out, encoding="utf-8")
    mine, shown = load_rules([tmp_path / "mine.concise"]), load_rules(more[1:])
    assert mine.functionalities[name] == shown.functionalities[name]


def test_the_starter_spectra_serve_to_evaluate_and_few_examples_are_named(cli):
    ester, azide = cli("rules", "evaluate", "starter", "--group", "ESTER", "--group", "AZIDE", "--json").json
    assert (ester["examples"] >= 8, ester["notes"]) == (True, [])
    assert "Too few examples" in azide["notes"][0]
