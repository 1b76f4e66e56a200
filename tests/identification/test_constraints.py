import pytest
from rdkit import Chem

from expertir.chemistry.structure import contains, fragment_molfile
from expertir.concise.loader import load_rules
from expertir.formats.collections.starter import starter_spectra
from expertir.identification.constraints import fragments


def holds(smiles, molfile):
    fragment = Chem.MolFromMolBlock(molfile, sanitize=False, removeHs=False)
    return Chem.AddHs(Chem.MolFromSmiles(smiles)).HasSubstructMatch(fragment)


def survives(smiles, folder):
    """By the SMARTS, and by the molfiles."""
    smarts = {
        s: [line.split()[0] for line in (folder / f"{s}.smarts").read_text().splitlines()] for s in ("good", "bad")
    }
    drawn = {side: [file.read_text() for file in (folder / side).glob("*.mol")] for side in ("good", "bad")}
    return [
        all(test(smiles, one) for one in lists["good"]) and not any(test(smiles, one) for one in lists["bad"])
        for test, lists in ((contains, smarts), (holds, drawn))
    ]


def test_the_lists_keep_the_compound_and_remove_its_isomers(cli, files):
    assert cli("identify", "1-butanol.jdx", "--formula", "C4H10O", "--constraints", "lists").status == 0
    assert (files / "lists" / "formula.txt").read_text() == "C4H10O\n"
    assert (survives("CCCCO", files / "lists"), survives("CCOCC", files / "lists")) == ([True] * 2, [False] * 2)
    assert "NITRILE" not in (files / "lists" / "bad.smarts").read_text()


def test_a_used_folder_needs_force_and_then_keeps_no_old_fragment(cli, files):
    cli("identify", "1-butanol.jdx", "--formula", "C4H10O", "--constraints", "lists")
    again = ("identify", "toluene.jdx", "--formula", "C7H8", "--constraints", "lists")
    assert [cli(*again).status, cli(*again, "--force").status] == [1, 0]
    assert survives("Cc1ccccc1", files / "lists") == [True, True]


def test_the_user_s_word_goes_on_the_lists_and_overrules_a_verdict(cli, files):
    flags = ("--formula", "C4H10O", "--has", "ETHER", "--lacks", "HYDROXYL", "--constraints", "lists", "--json")
    lists = cli("identify", "1-butanol.jdx", *flags).json[0]["constraints"]
    good, bad = ({one["name"] for one in lists[side]} for side in ("good", "bad"))
    assert ("ETHER" in good - bad, "HYDROXYL" in bad - good, "ALCOHOL" in good) == (True, True, False)


@pytest.mark.parametrize("side", ["good", "bad"])
def test_each_fragment_says_no_more_than_its_group(side):
    structures = [one.structure for one in starter_spectra(redrawn=True) if one.structure][::2]
    structures = [smiles for smiles in structures if contains(smiles, "[#6]") and not contains(smiles, "c=O")]
    groups = load_rules().functionalities
    wrong = [
        (name, smiles)
        for name, drawn in fragments().items()
        if side in drawn and (molfile := fragment_molfile(drawn[side], name))
        for smiles in structures
        if contains(smiles, groups[name].smarts) == (side == "good") != holds(smiles, molfile)
    ]
    assert wrong == []
