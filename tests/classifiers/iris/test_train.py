import shutil

import numpy as np
import pytest

from expertir.classifiers.iris.features import Feature, FeatureSet, choose_features
from expertir.classifiers.iris.fit import fit_discriminant, fit_intervals, fit_net, scaling
from expertir.classifiers.iris.icl_reader import read_classifiers
from expertir.classifiers.iris.learning_sets import draw_sets
from expertir.library.store.library import Library
from expertir.spectra.intervals import FeatureKind, PeakArrays
from expertir.spectra.peaks import Peak, PeakTable
from tests.builders import spectrum, write_csv

NITRILE = "[NX1]#[CX2]"


@pytest.fixture
def unknowns(tmp_path):
    others = [(2930, 1, 40), (1100, 0.2, 12), (900, 0.2, 12)]
    bands = {"with.csv": [*others, (2245, 0.9, 30)], "without.csv": others}
    return [write_csv(tmp_path / name, spectrum(own)) for name, own in bands.items()]


@pytest.mark.parametrize(
    "how",
    [
        "--type lda",
        "--type lda --features fixed",
        "--type lda --features expert --interval 2260-2220",
        "--type ann --interval 2220-2260",
        "--type exs --interval 2220-2260",
        "--type exs --features expert --interval 2220-2260",
        "--type ann --features adjusted --interval 2220-2260",
        "--type knn --hits 5",
        "--type knn --measure peaks",
        "--type knn --measure absolute",
    ],
)
def test_every_type_learns_a_band_and_finds_it_again(cli, nitrile_library, unknowns, tmp_path, how):
    file, library = tmp_path / "cn.icl", ("--library", nitrile_library)
    trained = cli("classifiers", "train", NITRILE, "--name", "CN", *library, "-o", file, *how.split())
    assert (trained.status, trained.err) == (0, "")
    assert "L0/1 = 12/12; V0/1 = 12/12" in trained.out
    assert "precisions are rough" in trained.out
    lines = cli("classify", *unknowns, "--classifiers", file, *library, "--json").json
    assert [line["classifiers"][0]["answer"] for line in lines] == ["present", "absent"]


def test_no_compound_is_in_both_sets_even_as_another_stereoisomer():
    chains = ["C" * length for length in range(2, 14)]
    structures = [f"{c}[C{hand}H](F){end}" for c in chains for hand in ("@", "@@", "@") for end in ("O", "Cl")]
    sets = draw_sets(structures, "[OH]", 250, np.random.default_rng(0))
    used = [structures[place].replace("@", "") for place in (*sets.learning, *sets.test)]
    assert len(used) == len(set(used)) == 24


def test_the_net_separates_what_no_straight_line_can():
    random = np.random.default_rng(0)
    values = random.integers(2, size=(400, 2)) + random.normal(0, 0.05, (400, 2))
    present = (values > 0.5).sum(axis=1) == 1
    inputs = scaling([Feature(FeatureKind.INT, low, low + 50) for low in (1000, 2000)], values, present)
    assert np.array_equal(fit_net(inputs, values, present, 0).output(values) > 0.5, present)
    assert np.mean((fit_discriminant(inputs, values, present).output(values) > 0) == present) < 0.85


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["[OH]"], 1, "[OH] is in 0 of 48 compounds"),
        (["[OH"], 1, "not a valid SMARTS"),
        ([NITRILE, "--type", "exs"], 2, "give each with --interval"),
        ([NITRILE, "--name", "far too long a name"], 2, "1 to 11 characters"),
        ([NITRILE, "--interval", "100-300"], 2, "between 400 and 4000"),
        ([NITRILE, "--measure", "robust"], 2, "not a search that KNN can use"),
    ],
)
def test_training_that_cannot_work_says_why(cli, nitrile_library, tmp_path, arguments, status, message):
    done = cli("classifiers", "train", *arguments, "--library", nitrile_library, "-o", tmp_path / "c.icl")
    assert (done.status, message in done.err, (tmp_path / "c.icl").exists()) == (status, True, False)


def test_knn_refuses_a_missing_or_changed_library(cli, nitrile_library, unknowns, tmp_path):
    file, copy = tmp_path / "cn.icl", shutil.copy(nitrile_library, tmp_path)
    cli("classifiers", "train", NITRILE, "--type", "knn", "--library", copy, "-o", file)
    assert "needs its library, nitriles" in cli("classify", unknowns[0], "--classifiers", file).err
    with Library(tmp_path / nitrile_library.name) as library, library.database.transaction(write=True) as sql:
        sql.execute("UPDATE entries SET structure = 'CCO'")
    assert "does not hold the compounds" in cli("classify", unknowns[0], "--classifiers", file, "--library", copy).err


def test_append_rename_and_remove(cli, sample_file, tmp_path):
    file = tmp_path / "mine.icl"
    assert "4 added; 4 in all" in cli("classifiers", "append", file, sample_file).out
    assert "20 added; 24 in all" in cli("classifiers", "append", file, "lda", sample_file).out
    ambiguous = cli("classifiers", "rename", file, "prim-oh", "CH2OH")
    assert (ambiguous.status, "1 (LDA) or 2 (ANN) or 19 (LDA)" in ambiguous.err) == (2, True)
    assert cli("classifiers", "rename", file, "2", "CH2OH").status == 0
    assert "2 removed" in cli("classifiers", "remove", file, "-CH=CH-", "-C(CH3)3").out
    assert "did you mean methyl" in cli("classifiers", "remove", file, "vinyl", "metyl").err
    assert [one.name for one in read_classifiers(file)][:4] == ["prim-OH", "CH2OH", "nitrile", "methyl"]
    assert len(cli("classifiers", "list", file, "--json").json) == 22
    assert "+0.83 × INT(3578, 3278)" in cli("classifiers", "show", file, "1").out


def test_a_rare_substructure_is_learned_against_all_the_other_compounds():
    structures = [f"{'C' * (1 + n % 20)}{'OC' * (n // 20)}{'N' if n < 20 else ''}" for n in range(240)]
    assert str(draw_sets(structures, "N", 5000, np.random.default_rng(0))) == "L0/1 = 165/10; V0/1 = 55/10"


def test_the_net_is_not_sure_where_the_classes_overlap():
    random = np.random.default_rng(0)
    present = np.arange(200) < 40
    values = random.normal(size=(200, 14)) + 0.3 * present[:, None]
    inputs = scaling([Feature(FeatureKind.INT, low, low + 9) for low in range(1000, 1140, 10)], values, present)
    outputs = fit_net(inputs, values, present, 0).output(random.normal(size=(1000, 14)))
    assert np.mean(outputs > 0.99) < 0.01


def bands_where(**having):
    """Peak arrays with a band at each position, such as at_750, in the spectra where its array is true."""
    rows = zip(*having.values(), strict=True)
    positions = [int(name.removeprefix("at_")) for name in having]
    return PeakArrays.of(
        [PeakTable(tuple(Peak(at, 5) for at, has in zip(positions, row, strict=True) if has)) for row in rows]
    )


def test_stepwise_features_skip_a_repeated_band_and_take_the_one_that_exposes_a_mimic():
    kind = np.arange(90) % 3  # ortho, phenyl, neither
    peaks = bands_where(at_1500=kind < 2, at_750=kind < 2, at_700=kind == 1)
    features = choose_features(FeatureSet.STEPWISE, [(1450, 1525), (735, 770)], peaks, kind == 0)
    assert len(features) == 2
    assert any(feature.low <= 700 <= feature.high < 750 for feature in features)


def test_exs_drops_an_interval_that_many_compounds_with_the_substructure_leave_empty():
    number = np.arange(200)
    peaks = bands_where(at_1725=number < 120, at_3570=number < 50)
    (interval,) = fit_intervals([(3550, 3590), (1680, 1710)], peaks, number < 100).intervals
    assert (interval.low, interval.high) == (1680, 1730)
