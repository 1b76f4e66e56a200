"""Materials through every command that shows them."""

import csv
import io
import json

import numpy as np
import pytest

from expertir import api
from expertir.concise.loader import load_rules
from expertir.interpreter.ledger import logistic, total
from expertir.interpreter.materials import material_classes, material_table
from expertir.library.search.material_class import class_of
from expertir.library.store.entry import Entry
from expertir.spectra.grid import GRID
from expertir.spectra.sample import State
from tests.builders import curve, spectrum, write_csv

HDPE = [(2915, 1, 22), (2848, 0.85, 14), (1472, 0.3, 7), (1462, 0.3, 7), (730, 0.27, 6), (719, 0.32, 7)]
WEATHERED = [*HDPE, (1714, 0.14, 30)]
CALCITE = [(1400, 1, 130), (872, 0.7, 12), (712, 0.3, 8)]
KETONE = [(2965, 0.3, 30), (1715, 1, 20), (1362, 0.4, 15), (1170, 0.4, 20), (945, 0.1, 15)]


def saved(path, bands):
    return write_csv(path, spectrum(bands))


def test_weathered_polyethylene_is_polyethylene_with_its_kind_and_carbonyl_index(cli, tmp_path):
    answer = json.loads(cli("interpret", saved(tmp_path / "a.csv", WEATHERED), "--state", "atr", "--json").out)
    assert len(answer["materials"]) == 24
    assert [name for name, one in answer["materials"].items() if one["verdict"] == "present"] == ["POLYETHYLENE"]
    assert answer["materials"]["POLYETHYLENE"]["kinds"]["HDPE"]["verdict"] == "present"
    assert answer["companions"]["OXIDATION"]["verdict"] == "present"
    assert answer["carbonyl_index"] == pytest.approx(0.14 * 30 / (2 * 0.3 * 7), rel=0.15)
    assert answer["summary"].startswith("High-density polyethylene")
    assert "carbonyl index" in answer["summary"]
    assert "wax" in answer["summary"]


def test_a_mineral_shows_no_group_and_no_warning(cli, tmp_path):
    path = saved(tmp_path / "a.csv", CALCITE)
    for method in ([], ["--rules-only"]):
        text = cli("interpret", path, "--state", "atr", *method).out
        assert "Calcite, a carbonate: CO3 antisymmetric stretch at 1400" in text
        assert "  group  " not in text
        assert "Warning" not in text
    result = api.interpret(path, state="atr")
    assert max(group.probability for group in result.groups.values()) < 0.5
    assert all(band.smarts == "[O-]C(=O)[O-]" for band in result.bands)
    carbonate = result.materials["CARBONATE-SALT"]
    assert logistic(total(carbonate.ledger)) == pytest.approx(carbonate.probability, abs=0.001)


def test_why_overrides_and_the_report_take_a_material(cli, tmp_path):
    path = saved(tmp_path / "a.csv", HDPE)
    assert "POLYETHYLENE.chain" in cli("why", path, "polyethylene").out
    overruled = json.loads(cli("interpret", path, "--overrule", "POLYETHYLENE.chain=no", "--json").out)
    assert overruled["materials"]["POLYETHYLENE"]["verdict"] == "absent"
    assert (
        cli("interpret", path, "--set", "POLYETHYLENE=0.01", "--set", "GYPSUM=0.95").out.count("Gypsum, a sulfate") == 1
    )
    assert cli("report", path, "-o", tmp_path / "a.html").status == 0
    assert "Materials and groups" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_survey_counts_each_class_and_keeps_the_good_files(cli, tmp_path):
    folder = tmp_path / "batch"
    folder.mkdir()
    for name, bands in {"=a": HDPE, "b": WEATHERED, "c": CALCITE, "d": KETONE}.items():
        saved(folder / f"{name}.csv", bands)
    (folder / "bad.csv").write_text("nothing")
    files = ["-o", tmp_path / "each.csv", "--counts", tmp_path / "counts.csv", "--plot", tmp_path / "bars.svg"]
    done = cli("survey", folder, "--state", "atr", *files)
    assert done.status == 1
    assert "HDPE 2, OXIDATION 1" in done.out
    each, counts = (
        list(csv.DictReader(io.StringIO((tmp_path / name).read_text(encoding="utf-8-sig"))))
        for name in ("each.csv", "counts.csv")
    )
    assert [(row["material"], row["count"]) for row in counts] == [
        ("POLYETHYLENE", "2"),
        ("CARBONATE-SALT", "1"),
        ("unidentified", "1"),
    ]
    assert (each[0]["title"], each[2]["kind"]) == ("'=a", "CALCITE")
    assert "2 (50.0%)" in (tmp_path / "bars.svg").read_text(encoding="utf-8")
    assert cli("survey", folder, "-o", tmp_path / "each.txt").status == 2


def test_a_material_column_is_the_truth_of_an_evaluation(cli, tmp_path):
    labels = {"HDPE": HDPE, "POLYETHYLENE": WEATHERED, "CALCITE": CALCITE, "none": HDPE, "unlabelled": HDPE}
    (tmp_path / "set.csv").write_text("name,material,state\n" + "".join(f"x,{label},atr\n" for label in labels))
    np.savez(tmp_path / "set.npz", wavenumber=GRID, absorbance=np.array([curve(bands) for bands in labels.values()]))
    done = cli("rules", "evaluate", tmp_path / "set.csv", "--json")
    scores = {one["name"]: one for one in map(json.loads, done.out.splitlines())}
    assert "ESTER" not in scores
    found = {name: [scores[name][key] for key in ("spectra", "examples", "found", "false_alarms")] for name in scores}
    assert (found["POLYETHYLENE"], found["HDPE"], found["MINERAL"]) == ([4, 2, 2, 1], [3, 1, 1, 1], [4, 1, 1, 0])


def test_a_search_names_the_class_on_which_its_best_hits_agree(cli, tmp_path):
    references = {"HDPE film 12": HDPE, "poly(ethylene)": [*HDPE, (1377, 0.05, 9)], "calcite": CALCITE}
    library = tmp_path / "lab.irlib"
    cli("library", "add", library, *(saved(tmp_path / f"{name}.csv", bands) for name, bands in references.items()))
    unknown = write_csv(tmp_path / "u.csv", spectrum([*WEATHERED, (1030, 0.2, 90)], State.ATR))
    said = "The best hits agree on the class: POLYETHYLENE."
    for name in ("hits.csv", "hits.json"):
        assert said in cli("search", unknown, "--library", library, "-o", tmp_path / name).out
        assert said in cli("search", "--load", tmp_path / name).out
    assert "agree" not in cli("search", saved(tmp_path / "k.csv", KETONE), "--library", library).out


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Poly(ethylene terephthalate)", "POLYTEREPHTHALATE"),
        ("fibre polyamide 6,6", "NYLON"),
        ("PP LL532410_27.01", "POLYPROPYLENE"),
        ("polyethylene glycol", ""),
        ("ethyl cellulose", ""),
        ("12", ""),
    ],
)
def test_a_library_name_stands_for_a_class_only_as_a_whole(name, expected):
    assert class_of(Entry(name=name)) == expected


def test_the_table_of_materials_names_the_shipped_classes():
    table, classes = material_table(), {one.name for one in material_classes(load_rules())}
    assert set(table["names"]) == classes >= {*table["limits"], *table["carbonyl_index"]["of"]}


def test_each_top_material_has_one_gate_and_each_band_a_smarts():
    rules = load_rules()
    for one in (one for one in rules.children(None) if one.material):
        assert len([query for query in one.queries if query in one.body]) == 1, one.name
    assert [band.name for band in rules.bands.values() if not band.smarts] == []
