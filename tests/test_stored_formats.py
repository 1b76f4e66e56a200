"""What users stored keeps opening. A file in samples/ is never edited: a new format version adds a new one."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from expertir.formats.collections.starter import starter_spectrum
from tests.builders import write_csv

SAMPLES = Path(__file__).parent / "samples"
RULES = "--rules rules-1.concise --rules bands-1.yaml"
IRBASE_TABLES = "--tables irbase-tables-1"
OPENED_BY = {
    "bands-1.yaml": (f"rules show SAMPLE-ESTER {RULES}", "sample C=O stretch"),
    "bands-2.yaml": ("rules show SAMPLE-ESTER --rules rules-2.concise --rules bands-2.yaml", "mull none"),
    "classifiers-1.icl": ("classifiers list classifiers-1.icl", "KNN"),
    "consultation-1.json": (f"consult consultation-1.json --replay {RULES}", "SAMPLE-ESTER"),
    "consultation-2.json": ("consult consultation-2.json --replay", "ALCOHOL"),
    "exercise-set-1.json": ("teach worksheet exercise-set-1.json -o sheets.html", "sheets.html"),
    "exercise-set-2.json": ("teach page exercise-set-2.json --exam -o exam.html", "exam.html"),
    "hit-list-1.csv": ("search --load hit-list-1.csv", "compound 2"),
    "hit-list-1.hit": ("search --load hit-list-1.hit", "starter"),
    "hit-list-1.json": ("search --load hit-list-1.json", "compound 2"),
    "irbase-tables-1/functionalities.yaml": (f"irbase functionalities {IRBASE_TABLES}", "SAMPLE-HYDROXYL"),
    "irbase-tables-1/metarules.yaml": (f"irbase metarules {IRBASE_TABLES}", "a changed figure"),
    "irbase-tables-1/mixir.yaml": (f"mixture ethanol.csv --interference argon {IRBASE_TABLES}", "ethanol"),
    "knowledge-base-1.yaml": ("irbase list knowledge-base-1.yaml", "acet"),
    "library-1.irlib": ("library list library-1.irlib", "compound"),
    "peak-labels-1.yaml": ("perceptron train peak-labels-1.yaml -o mine.yaml", "mine.yaml"),
    "peak-perceptron-1.yaml": ("perceptron pick ethanol.csv --network peak-perceptron-1.yaml", "belief"),
    "peak-table-1.csv": ("peaks peak-table-1.csv", "broad"),
    "peak-table-1.jdx": ("peaks peak-table-1.jdx", "broad"),
    "results-1.json": ("teach grade exercise-set-2.json results-1.json", "100"),
    "rules-1.concise": (f"rules show SAMPLE-ACETATE {RULES}", "[CH3]C(=O)O[#6]"),
    "rules-2.concise": ("rules test rules-2.concise bands-2.yaml", "2 of 2"),
    "scan-1.mrs": ("regress --load scan-1.mrs", "ethanol"),
}
OPENED_IN_THE_WORKBENCH = {"workbench-1.sqlite"}  # by web/test_stored_work.py
NOT_OURS = (".icl", ".hit", ".mrs", "peak-table-1.csv", ".jdx")
VERSION = re.compile(rb'^((?:CONCISE|version:) |.*?"version": ?|.*,expertir-hit-list )\d+\b', re.MULTILINE)


@pytest.fixture
def copies(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(SAMPLES, tmp_path / "samples"))
    write_csv(Path("ethanol.csv"), starter_spectrum("ethanol"))


def test_every_sample_has_a_command():
    assert {path.relative_to(SAMPLES).as_posix() for path in SAMPLES.rglob("*.*")} == {
        *OPENED_BY,
        *OPENED_IN_THE_WORKBENCH,
    }


@pytest.mark.parametrize("name", OPENED_BY)
def test_a_sample_opens(cli, copies, name):
    command, shown = OPENED_BY[name]
    done = cli(*shlex.split(command))
    assert (done.status, done.err) == (0, "")
    assert shown in done.out


@pytest.mark.parametrize("name", [name for name in OPENED_BY if not name.endswith(NOT_OURS)])
def test_a_newer_version_is_refused_and_left_alone(cli, copies, name):
    old = Path(name).read_bytes()
    sqlite_user_version = old[:60] + (99).to_bytes(4) + old[64:]
    new = sqlite_user_version if name.endswith(".irlib") else VERSION.sub(rb"\g<1>99", old)
    Path(name).write_bytes(new)
    done = cli(*shlex.split(OPENED_BY[name][0]))
    assert done.status == 1
    assert "newer expertir" in " ".join(done.err.split())
    assert Path(name).read_bytes() == new
