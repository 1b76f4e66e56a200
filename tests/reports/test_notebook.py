"""Every result has a short repr, safe HTML, a plot, tables for pandas, and the command's JSON."""

import ast
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest
from matplotlib.figure import Figure

import expertir
from expertir.interpreter.ledger import logistic

MARKUP = r"<script>$\bad{$</script>"
KINDS = {
    "info s.jdx": lambda: expertir.read("s.jdx")[0],
    "peaks s.jdx": lambda: expertir.pick_peaks("s.jdx"),
    "interpret s.jdx": lambda: expertir.interpret("s.jdx"),
    "interpret s.jdx --rules-only": lambda: expertir.interpret("s.jdx", rules_only=True),
    "why s.jdx alcohol": lambda: expertir.why(expertir.interpret("s.jdx"), "alcohol"),
    "verify s.jdx --compound acetone": lambda: expertir.verify(expertir.interpret("s.jdx"), "acetone"),
    "identify s.jdx --formula C4H10O": lambda: expertir.identify("s.jdx", formula="C4H10O"),
    "predict CCO": lambda: expertir.predict("CCO"),
    "search s.jdx --library lab.irlib": lambda: expertir.search("s.jdx", libraries="lab.irlib"),
    "mixture s.jdx --library lab.irlib": lambda: expertir.mixture("s.jdx", libraries="lab.irlib"),
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    named = replace(expertir.starter_spectrum("1-butanol"), title=MARKUP)
    expertir.write(named, folder / "s.jdx")
    expertir.add_to_library(folder / "lab.irlib", [named, expertir.starter_spectrum("toluene")])
    return folder


@pytest.fixture(autouse=True)
def inside(folder, monkeypatch):
    monkeypatch.chdir(folder)


@pytest.mark.parametrize("command", KINDS)
def test_each_kind_of_result(command, cli):
    result = KINDS[command]()
    assert [result.to_dict()] == cli(*command.split(), "--json").json
    assert len(repr(result)) < 450
    assert " at 0x" not in repr(result)
    html = result._repr_html_()
    assert ("<script" in html, "<img" in html, "<table" in html) == (False, True, True)
    assert "&lt;script&gt;" in html or command.startswith("predict")
    assert len(pd.DataFrame(next(iter(result.tables.values())))) > 0
    for name, columns in result.tables.items():
        assert list(pd.DataFrame(columns)) == list(columns), name
        assert all(isinstance(cell, str | int | float | None) for cells in columns.values() for cell in cells), name
    figure = Figure()
    ours, other = figure.subplots(2)
    assert result.plot(ours) is ours
    assert (ours.has_data(), ours.xaxis_inverted(), other.has_data(), figure.texts) == (True, True, False, [])


def test_the_parts_of_a_result_have_short_reprs_too():
    consultation = expertir.consult("s.jdx").remove_peak(1072)
    result = expertir.interpret(consultation)
    reasons, checked = expertir.why(result, "ALCOHOL"), expertir.verify(result, "CCCCO")
    parts = [consultation, result.ranked[0], result.interpretation.ranked[0], result.bands[0], checked.confirmed[0]]
    parts += [reasons.supporting[0], reasons.ledger[0], KINDS["mixture s.jdx --library lab.irlib"]().components[0]]
    assert [type(part).__name__ for part in parts if len(repr(part)) > 2000] == []
    assert len(repr(replace(expertir.read("s.jdx")[0], title="x\x1b\n" * 10**5))) < 200


def test_the_ledger_table_adds_up_to_the_group_table():
    tables = {name: pd.DataFrame(columns) for name, columns in expertir.interpret("s.jdx").tables.items()}
    sums = tables["ledger"].groupby("name").log_odds.sum().map(logistic)
    likely = tables["groups"].set_index("name").query("verdict != 'absent'").probability
    assert "ALCOHOL" in likely
    assert (sums[likely.index] - likely).abs().max() < 0.02


def test_results_with_nothing_in_them_are_shown():
    empty = expertir.PeakTable([])
    nothing = expertir.identify("s.jdx", formula="C4H10O", has="NITRO")
    assert list(pd.DataFrame(nothing.tables["candidates"])[["name", "probability"]].index) == []
    for result in (empty, expertir.interpret(empty, rules_only=True), nothing):
        assert "<img" in result._repr_html_()


def test_curves_drawn_into_the_same_axes_all_stay_in_view():
    axes = Figure().subplots()
    for window in ((600, 1000), (2000, 3000)):
        expertir.process("s.jdx", window=window).plot(axes)
    assert axes.get_xlim() == pytest.approx((3000, 600), abs=20)
    assert len({line.get_color() for line in axes.lines}) == 2


def test_the_manual_s_notebook_runs(tmp_path):
    """Its cells run in order as one script, which shows each cell's last value as Jupyter would."""
    notebook = json.loads((Path(__file__).parents[2] / "docs" / "notebook.ipynb").read_text(encoding="utf-8"))
    script = ["def show(value): print(ascii(value), len(getattr(value, '_repr_html_', str)()))"]
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            *statements, last = ast.parse("".join(cell["source"])).body
            script += [*map(ast.unparse, statements), f"show({ast.unparse(last)})"]
    script.append("assert result.plot().figure is plt.gcf() is not figure")
    (tmp_path / "cells.py").write_text("\n".join(script), encoding="utf-8")
    settings = os.environ | {"MPLBACKEND": "agg", "TMPDIR": str(tmp_path)}
    done = subprocess.run([sys.executable, tmp_path / "cells.py"], capture_output=True, text=True, env=settings)
    assert done.returncode == 0, done.stderr
    assert "ALCOHOL, alcohol: present" in done.stdout
    assert "Inconsistent with this structure" in done.stdout
    assert all(name in done.stdout.partition("<MixtureAnalysis")[2].splitlines()[0] for name in ("toluene", "butanol"))
