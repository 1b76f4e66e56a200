"""The commands mixture, irbase and perceptron."""

import io

import pytest

from expertir.irbase.writer import add_compounds
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.mixir.strategy import Option
from tests.builders import spectrum, write_csv
from tests.mixture_builders import CURVES, KETONE, blend, curve_references

ARENE = "698 (vs), 748 (s), 1496 (m), 1604 (w), 1030 (w), 3030 (w)"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("mixture")
    with Library(made / "lab.irlib", create=True) as library:
        add(library, [spectrum(bands, title=name) for name, bands in CURVES.items()])
    add_compounds(made / "base.yaml", [member.description for member in curve_references().members])
    write_csv(made / "blend.csv", blend({"ester": 1, "arene": 0.6}))
    write_csv(made / "ketone.csv", spectrum(KETONE, noise=0.003))
    return made


@pytest.fixture
def on_peaks(cli, folder):
    return lambda *flags: cli("mixture", "--peaks", ARENE, "--knowledge-base", folder / "base.yaml", *flags)


def test_json_holds_the_contract_and_a_bad_file_does_not_stop_the_rest(cli, folder):
    done = cli("mixture", folder / "none.csv", folder / "blend.csv", "--library", folder / "lab.irlib", "--json")
    (line,) = done.json
    assert (done.status, line["file"], line["method"]) == (1, str(folder / "blend.csv"), "fit")
    assert [c["name"] for c in line["components"] if c["present"] and c["score"] > 0.5] == ["ester", "arene"]
    assert line["components"][0]["mixir"]["major"] == {"score": 0.999, "matched": 6, "sought": 6}


@pytest.mark.parametrize("method", ["--fit", "--no-fit"])
def test_the_table_and_the_plot(cli, folder, tmp_path, method):
    arguments = (
        "mixture",
        folder / "blend.csv",
        "--library",
        folder / "lab.irlib",
        method,
        "--plot",
        tmp_path / "p.svg",
    )
    done = cli(*arguments)
    assert "ester" in done.out.splitlines()[0]
    assert ("share" in done.out) == (method == "--fit")
    assert (tmp_path / "p.svg").read_text(encoding="utf-8").count("<path") > 10
    assert "already exists" in cli(*arguments).err


def test_each_option_is_a_flag_that_reaches_mixir(cli, on_peaks):
    assert all(f"--{option} / --no-{option}" in cli("mixture", "--help").out for option in Option)
    bare = ("--no-extended-scoring", "--no-reduced-peak-set", "--json")
    once, cycled = (on_peaks(flag, *bare).json[0]["components"][1] for flag in ("--no-autocycle", "--autocycle"))
    assert once["name"] == "other arene" and once["score"] > cycled["score"]


@pytest.mark.parametrize("as_json", [False, True])
def test_traces_and_follow_ups(on_peaks, as_json):
    flags = (
        "--scoring",
        "1990",
        "--trace",
        "other arene",
        "--either",
        "arene",
        "--or",
        "other arene",
        "--cycles",
        3,
        "--justify",
    )
    done = on_peaks(*flags, "--assign-from", 0.9, "--overrule", "other arene.1604=no", *["--json"] * as_json)
    if as_json:
        (line,) = done.json
        assert line["either_or"]["preferred"] == "arene"
        assert (len(line["cycles"][0]["scores"]), line["unclaimed"], line["assignment"]["peaks_left"]) == (3, [], [])
        assert [e["id"] for e in line["traces"][0]["major"] if e.get("overruled")] == ["other arene.1604"]
    else:
        for text in ("NO, overruled (the spectrum says yes: 1604", "If only one is there, it is arene", "each cycle"):
            assert text in done.out


def test_consulting_overrules_and_goes_back(on_peaks, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("n\nback\n\nn\nset ester 7\nset ester present\nwhy\nskip\n\n"))
    out = on_peaks("--consult", "arene").out
    assert "must be from -1 to 1" in out
    assert out.partition("Your changes\n")[2].splitlines()[:2] == ["  arene.748 answered no", "  ester set to 1.00"]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--present", "estr"), "did you mean ester"),
        (("--either", "ester"), "go together"),
        (("--overrule", "ester.1742=perhaps"), "not an answer"),
        (("--consult", "ester", "--json"), "cannot go with --json"),
        (("--widen", "nan"), "0 to 100"),
    ],
)
def test_wrong_calls(on_peaks, flags, message):
    done = on_peaks(*flags)
    assert (done.status, done.out) == (2, "") and message in done.err


def test_irbase_reports_a_missing_band_and_takes_its_assignment(cli, folder, tmp_path):
    base = tmp_path / "mine.yaml"
    adding = ("irbase", "add", base, folder / "ketone.csv", "--name", "odd ester", "--functionality", "ESTER-ACETATE")
    assert "C=O stretch is missing from 1730-1775; near it: 1714 (20)" in cli(*adding).out
    assert cli(*adding).status == 1
    assert cli(*adding, "--force", "--assign", "C=O stretch=1714", "--mark", "1360=poorly-formed").status == 0
    bands = {band["position"]: band for band in cli("irbase", "show", base, "odd ester", "--json").json[0]["bands"]}
    assert (bands[1714]["window"], bands[1714]["weight"], bands[1360]["window"]) == ([1702, 1719], 1, [1352, 1368])
    assert "1702-1719" in cli("irbase", "show", base, "odd ester").out


def test_irbase_turns_a_library_into_a_knowledge_base(cli, folder, tmp_path):
    base = tmp_path / "mine.yaml"
    cli("irbase", "add", base, "--library", folder / "lab.irlib")
    cli("irbase", "remove", base, "ester")
    assert [line["name"] for line in cli("irbase", "list", base, "--json").json] == list(CURVES)[1:]
    assert cli("irbase", "add", base, "--library", folder / "lab.irlib", "--name", "one").status == 2


def test_irbase_lists_its_tables(cli):
    assert "-12/+5" in cli("irbase", "functionalities", "ester-acetate").out
    assert "most_bands 15" in cli("irbase", "metarules").out


def test_perceptron_labels_trains_and_picks(cli, folder, tmp_path, monkeypatch):
    labels, network, curve = tmp_path / "labels.yaml", tmp_path / "net.yaml", folder / "ketone.csv"
    monkeypatch.setattr("sys.stdin", io.StringIO("4\n0\n" * 4 + "what\n2\nback\n\ndone\n"))
    assert "8 labelled; 8 in all" in cli("perceptron", "label", labels, curve).out
    assert "held out" in cli("perceptron", "train", labels, "-o", network).out
    ours, theirs = (cli("perceptron", "pick", curve, "--json", *more).json[0] for more in ((), ("--network", network)))
    strong = [peak["position"] for peak in ours["peaks"] if peak["intensity"] > 1]
    assert strong == pytest.approx([2960, 1714, 1416, 1360, 1172], abs=3)
    assert theirs["peaks"] != ours["peaks"]
    assert cli("perceptron", "pick", curve, "--noise", "quiet").status == 2
