import json
import shlex
import sys

import numpy as np
import pytest

from tools.score.__main__ import main
from tools.score.curves import GRID
from tools.score.measures import recall_at_precision, right_ranks

SAYS_ESTER = """
import json, pathlib, sys
for path in sorted(pathlib.Path(sys.argv[2]).iterdir())[:-1]:
    assert "SMILES" not in path.read_text()
    print(json.dumps({"file": str(path), "groups": {"ESTER": {"probability": 0.9, "verdict": "present"}}}))
"""


def test_groups_are_scored_on_held_out_spectra_and_a_refusal_is_a_miss(tmp_path, capsys):
    rows = ["train,vapor,", "validation,vapor,ESTER", "validation,atr,", "validation,liquid,ESTER"]
    (tmp_path / "corpus.csv").write_text("\n".join(["split,state,groups", *rows]))
    np.savez(tmp_path / "corpus.npz", absorbance=np.ones((len(rows), len(GRID))))
    (tmp_path / "groups.yaml").write_text("ESTER: {sets: [common, iris]}")
    arguments = ["groups", str(tmp_path), "--command", shlex.join([sys.executable, "-c", SAYS_ESTER])]
    assert main([*arguments, "--need", "macro35=0.5"]) == 0
    figures = json.loads(capsys.readouterr().out.splitlines()[-1])
    assert [figures[key] for key in ("macro35", "vapor", "other", "present_right", "decided")] == [
        0.5,
        1,
        0,
        0.5,
        0.667,
    ]
    assert main([*arguments, "--need", "macro35=0.6"]) == 1


def test_a_missing_file_is_named(tmp_path, capsys):
    with pytest.raises(SystemExit):
        main(["lists", str(tmp_path)])
    assert "short_lists.tsv is not there" in capsys.readouterr().err


def test_recall_stops_where_precision_falls():
    truth = np.array([True, True, False, True, True, False])
    assert recall_at_precision(np.arange(6.0)[::-1], truth) == 0.5


def test_a_short_ranking_counts_as_wrong_beyond_its_end():
    assert right_ranks([["a", "b", "c"], []], ["b", "b"], 2).tolist() == [[False, True], [False, False]]
