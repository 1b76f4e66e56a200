from dataclasses import replace

import pytest

import expertir
from expertir.chemistry.structure import contains
from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.jcamp.writer import write
from expertir.interpreter.ledger import logistic, total
from tests.builders import spectrum

BUTANOL = starter_spectrum("1-butanol")


def part(candidate, source):
    return total(line for line in candidate.ledger if line.source == source)


def test_it_names_each_file_with_ledgers_that_add_up(cli, files, small_catalogue):
    found = cli("identify", files, "--json", "--jobs", 1).json
    assert [line["candidates"][0]["name"] for line in found] == ["1-butanol", "toluene"]
    for line in found:
        chances = [candidate["probability"] for candidate in line["candidates"]]
        assert (len(chances), chances) == (10, sorted(chances, reverse=True))
        assert sum(chances) + line["none_of_these"] == pytest.approx(1, abs=0.001)
        for candidate in line["candidates"]:
            added = sum(entry["log_odds"] for entry in candidate["ledger"])
            assert logistic(added) == pytest.approx(candidate["probability"], abs=0.003)


def test_the_text_gives_the_answer_and_its_reasons(cli, files):
    out = cli("identify", "1-butanol.jdx", "--formula", "C4H10O").out
    for words in ("1-butanol (0.", "none of these", "a common compound", "has ALCOHOL", "O-H stretch", "whole curve"):
        assert words in out
    assert "common compound" not in cli("identify", "1-butanol.jdx", "--formula", "C4H10O", "--no-common").out


def test_the_file_s_own_structure_and_name_play_no_part():
    nameless = replace(BUTANOL, structure=None, title="", metadata={})
    assert expertir.identify(nameless, formula="C4H10O").candidates == (
        expertir.identify(BUTANOL, formula="C4H10O").candidates
    )


@pytest.mark.parametrize(
    ("given", "holds"),
    [
        ({"mass": 106}, lambda one: one.formula == "C8H10"),
        ({"elements": "C,H"}, lambda one: one.formula in ("C7H8", "C8H10", "C8H18")),
        ({"has": "ether"}, lambda one: contains(one.smiles, "[#6]O[#6]")),
        ({"lacks": ["[OX2H]", "AROMATIC"]}, lambda one: not contains(one.smiles, "[$([OH]),a]")),
    ],
)
def test_narrowing_leaves_only_what_fits(small_catalogue, given, holds):
    found = expertir.identify(BUTANOL, **given).candidates
    assert found and all(map(holds, found))


def test_a_consultation_s_values_narrow_or_move_the_groups_and_leave_the_curve_alone():
    start = expertir.consult(BUTANOL, formula="C4H10O")
    ethers = expertir.identify(start.set_value("HYDROXYL", 0.01))
    assert not any(contains(one.smiles, "[OH]") for one in ethers.candidates)
    assert ethers.none_of_these > 0.5
    before, after = (
        next(one for one in expertir.identify(each).candidates if one.name == "1-butanol")
        for each in (start, start.set_value("ALCOHOL-PRIMARY", 0.2))
    )
    assert part(after, "group") < part(before, "group")
    assert part(after, "curve") == pytest.approx(part(before, "curve"), abs=1e-3)


def test_own_candidates_are_ranked_and_may_all_be_wrong():
    found = expertir.identify(BUTANOL, candidates=["butanal", "CCCCO", "butyric acid"])
    assert (found.candidates[0].smiles, found.none_of_these < 0.2) == ("CCCCO", True)
    assert expertir.identify(BUTANOL, candidates=["butanal", "toluene"]).none_of_these > 0.9


def test_a_band_list_is_enough_with_a_formula(cli):
    bands = "2983 m, 1742 vs, 1447 w, 1373 m, 1240 vs, 1047 s, 847 w"
    assert (
        cli("identify", "--peaks", bands, "--formula", "C4H8O2", "--json").json[0]["candidates"][0]["cas"] == "141-78-6"
    )


def test_a_mineral_is_given_no_name(small_catalogue):
    assert expertir.identify(spectrum([(1050, 1, 200), (460, 0.6, 80)], noise=0.01)).none_of_these >= 0.89


def test_a_library_spectrum_counts_and_brings_a_compound_that_the_catalogue_lacks(cli, files, small_catalogue):
    (files / "shelf.jdx").write_text(write([starter_spectrum("diethyl phthalate")]))
    cli("library", "add", "lab.irlib", "shelf.jdx", "toluene.jdx", "1-butanol.jdx")
    first = expertir.identify("shelf.jdx", libraries="lab.irlib").candidates[0]
    assert (first.name, first.probability > 0.9, part(first, "library") > 0) == ("diethyl phthalate", True, True)
    toluene = expertir.identify(starter_spectrum("styrene"), candidates=["toluene"], libraries="lab.irlib")
    assert part(toluene.candidates[0], "library") < 0


def test_the_header_s_formula_is_taken_and_a_file_without_one_stops_no_other(cli, files):
    for name, fields in (("1-butanol", {"formula": "C4 H10 O"}), ("toluene", {})):
        (files / f"{name}.jdx").write_text(write([replace(starter_spectrum(name), structure=None, metadata=fields)]))
    done = cli("identify", files, "--formula", "header", "--json", "--jobs", 1)
    assert (done.status, "toluene.jdx: its header gives no formula" in done.err) == (1, True)
    assert {candidate["formula"] for line in done.json for candidate in line["candidates"]} == {"C4H10O"}


def test_a_formula_that_nothing_has_is_an_answer(cli, files):
    done = cli("identify", "toluene.jdx", "--formula", "C41H7N3")
    assert (done.status, "Nothing in the catalogue fits" in done.out) == (0, True)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--has", "ESTR"], "ESTER"),
        (["--has", "ESTER", "--lacks", "ester"], "both have and lack"),
        (["--constraints", "lists"], "needs the molecular formula"),
        (["--versus", "toluene", "Cc1ccccc1"], "two different"),
        (["--versus", "1", "99", "--formula", "C7H8"], "not there"),
        (["--versus", "toluene", "benzene", "--formula", "C7H8"], "does not fit"),
    ],
)
def test_a_wrong_call_is_explained(cli, files, flags, message):
    done = cli("identify", "toluene.jdx", *flags)
    assert (done.status, message in done.err) == (2, True)
