from dataclasses import replace

import pytest

from tests.library.makers import compound, library_of, save


@pytest.fixture
def lab(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    structures = ["CC#N", "CCC#N", "CCCC#N", "N#Cc1ccccc1", "CCO", "CCCO"]
    library_of(
        [compound(seed, structure=smiles) for seed, smiles in enumerate(structures)], tmp_path / "lab.irlib"
    ).close()
    save(tmp_path / "u.jdx", compound(2, noise=0.002, title="unknown"))
    save(tmp_path / "mix.jdx", replace(compound(1), y=compound(1).y + 0.5 * compound(4).y, title="mix"))
    return "lab.irlib"


def test_adding_goes_on_past_a_bad_file_and_a_second_run_adds_nothing(cli, tmp_path):
    save(tmp_path / "in" / "a.jdx", compound(1, structure="CCO"))
    save(tmp_path / "in" / "untitled.jdx", compound(2, title=""))
    (tmp_path / "in" / "bad.jdx").write_text("nothing")
    first, second = (cli("library", "add", tmp_path / "new.irlib", tmp_path / "in") for _ in range(2))
    assert first.status == 1 and "bad.jdx" in first.err
    assert "2 added (1 without a structure), 1 refused" in first.out
    assert "0 added, 2 there already" in second.out
    listed = cli("library", "list", tmp_path / "new.irlib", "--json").json
    assert [(one["name"], one["smiles"]) for one in listed] == [("compound 1", "CCO"), ("untitled", "")]


def test_a_pool_adds_in_order(cli, tmp_path):
    files = [save(tmp_path / f"{seed}.jdx", compound(seed)) for seed in range(3)]
    added = cli("library", "add", tmp_path / "new.irlib", *files, "--jobs", 2, "--json").json
    assert [(one["number"], one["name"]) for one in added] == [(seed + 1, f"compound {seed}") for seed in range(3)]


def test_a_spectrum_given_as_the_library_is_left_alone(cli, lab, tmp_path):
    before = (tmp_path / "u.jdx").read_bytes()
    done = cli("library", "add", "u.jdx", "mix.jdx")
    assert (done.status, (tmp_path / "u.jdx").read_bytes()) == (1, before)
    assert "not an expertir library" in done.err
    assert cli("library", "create", lab).status == 1


def test_edit_show_remove_repick_and_merge(cli, lab):
    assert cli("library", "edit", lab, 5, "name=ethanol", "cas=64-17-5", "Shelf=B2").status == 0
    assert cli("library", "repick", lab, 5, "--threshold", 0.99).status == 0
    [shown] = cli("library", "show", lab, 5, "--json").json
    assert (shown["name"], shown["cas"], shown["fields"], len(shown["peaks"])) == (
        "ethanol",
        "64-17-5",
        {"shelf": "B2"},
        1,
    )
    assert "shelf: B2" in cli("library", "show", lab, 5).out
    assert cli("library", "remove", lab, 1, 2).status == 0
    assert cli("library", "create", "all.irlib").status == 0
    assert "4 added, 4 there already" in cli("library", "merge", "all.irlib", lab, lab).out
    assert "2 of 4 entries" in cli("library", "list", "all.irlib", "--substructure", "C#N").out


def test_an_export_makes_the_same_library_again(cli, lab):
    cli(
        "library",
        "edit",
        lab,
        1,
        "name==../x, y",
        "licence=CC0",
        "source=us",
        "shelf=B2",
        "state=mull",
        "solvent=nujol",
    )
    assert cli("library", "export", lab, "out").status == 0
    assert cli("library", "export", lab, "out").status == 1
    assert cli("library", "add", "again.irlib", "out").status == 0
    for old, new in zip(*(cli("library", "list", name, "--json").json for name in (lab, "again.irlib")), strict=True):
        assert old["fields"].items() <= new["fields"].items()
        assert all(old[key] == new[key] for key in old.keys() - {"library", "file", "fields"})


def test_search_answers_each_file_and_saves_them_though_one_is_refused(cli, lab):
    done = cli("search", "u.jdx", "gone.jdx", "mix.jdx", "--library", lab, "--json", "-o", "hits.json")
    assert done.status == 1 and "gone.jdx" in done.err
    assert [(one["file"], one["hits"][0]["name"]) for one in done.json] == [
        ("u.jdx", "compound 2"),
        ("mix.jdx", "compound 1"),
    ]
    assert done.json[0]["trust"]["verdict"] == "probable"
    assert cli("search", "--load", "hits.json", "--json").json == done.json


def test_search_by_name_by_typed_peaks_and_with_a_plot(cli, lab, tmp_path):
    assert [hit["number"] for hit in cli("search", "--library", lab, "--name", "3 or 4", "--json").json[0]["hits"]] == [
        4,
        5,
    ]
    peaks = cli("library", "show", lab, 3, "--json").json[0]["peaks"]
    (tmp_path / "typed.txt").write_text(
        "IR (neat): " + ", ".join(f"{p['position']:.0f}" for p in peaks[::-1]) + " cm-1"
    )
    done = cli("search", "typed.txt", "--library", lab, "--plot", "hit.svg", "--hit", 2, "--substructure", "C#N")
    assert "forward search of 4 entries" in done.out and "nitrile" in done.out
    assert "compound 2" in done.out.partition("HQI")[2].splitlines()[1]
    assert "hit 2, HQI" in (tmp_path / "hit.svg").read_text()


def test_with_no_library_the_starter_is_searched_and_said_to_be_small(cli, lab):
    [found] = cli("search", "u.jdx", "--json").json
    assert f"holds only {found['searched']} compounds" in found["notes"][0]
    assert found["trust"]["verdict"] == "not-in-library"


def test_regress_saves_plots_subtracts_and_loads(cli, lab, tmp_path):
    cli("search", "mix.jdx", "--library", lab, "-o", "mix.hit")
    flags = ["--hit-list", "mix.hit", "--save", "mix", "--plot", "scan.svg", "--subtract-hit", 1, "-o", "rest.jdx"]
    [fit] = cli("regress", "mix.jdx", "--library", lab, *flags, "--json").json
    assert [hit["name"] for hit in fit["hits"] if hit["steady"]] == ["compound 1", "compound 4"]
    assert fit["rest"]["hits"][0]["name"] == "compound 4"
    assert all((tmp_path / name).exists() for name in ("mix.mrg", "mix.mst", "scan.svg", "rest.jdx"))
    assert cli("regress", "--load", "mix.mrs", "--json").json[0]["hits"][0]["mean"] == pytest.approx(
        fit["hits"][0]["mean"], abs=1e-5
    )
    assert "Steady through the scan: compound 1; compound 4." in cli("regress", "mix.jdx", "--library", lab).out


@pytest.mark.parametrize(
    "call",
    [
        "search",
        "search u.jdx --range 100-200",
        "search u.jdx --exclude high",
        "search u.jdx --name (a",
        "search u.jdx --substructure C(",
        "search u.jdx --tolerance 0",
        "search u.jdx -o hits.doc",
        "search u.jdx mix.jdx --plot a.png",
        "regress",
        "regress mix.jdx --confidence 95",
        "regress mix.jdx --subtract-hit 30",
        "regress mix.jdx --subtract-hit 1 --k nan",
        "regress mix.jdx -o rest.jdx",
    ],
)
def test_a_wrong_call_exits_with_2(cli, lab, call):
    done = cli(*call.split(), "--library", lab)
    assert (done.status, done.out) == (2, "")
    assert done.err
