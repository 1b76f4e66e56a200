import pytest
from rdkit import Chem

from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.jcamp.writer import write


@pytest.fixture
def butanol(tmp_path):
    (path := tmp_path / "butanol.jdx").write_text(write([starter_spectrum("1-butanol")]), encoding="utf-8")
    return path


@pytest.mark.parametrize("method", [(), ("--rules-only",)])
def test_butanol_is_told_from_its_isomer_and_from_its_aldehyde(cli, butanol, method):
    right, ether, aldehyde = (
        cli("verify", butanol, "--smiles", smiles, "--json", *method).json[0] for smiles in ("CCCCO", "CCOCC", "CCCC=O")
    )
    assert right["verdict"] == "consistent"
    assert {ether["verdict"], aldehyde["verdict"]} <= {"doubtful", "inconsistent"}
    assert "ALCOHOL" in {group["name"] for group in right["confirmed"]} & {g["name"] for g in ether["unexpected"]}
    assert "CARBONYL" in {group["name"] for group in aldehyde["missing"]}
    assert ether["unexplained"] == [pytest.approx(3330, abs=40)]
    assert ("expectation" if method else "probability") in right["confirmed"][0]


def test_the_text_has_the_verdict_the_assignments_and_the_band_list(cli, butanol, tmp_path):
    done = cli("verify", butanol, "--smiles", "CCCC=O", "--plot", tmp_path / "assigned.svg")
    assert done.status == 0
    for part in ("Inconsistent with this structure", "no C=O stretch at", "NOT EXPLAINED; fits", "\nIR (neat) = 3"):
        assert part in done.out
    assert "NOT EXPLAINED" in (tmp_path / "assigned.svg").read_text(encoding="utf-8")


def test_the_structure_may_come_from_a_molfile_or_the_file(cli, butanol, tmp_path):
    (molfile := tmp_path / "ether.mol").write_text(Chem.MolToMolBlock(Chem.MolFromSmiles("CCOCC")))
    assert cli("verify", butanol, "--molfile", molfile, "--json").json[0]["smiles"] == "CCOCC"
    assert cli("verify", butanol, "--json").json[0]["smiles"] == "CCCCO"


@pytest.mark.parametrize(
    ("flags", "status", "message"),
    [
        ((), 2, "names no structure"),
        (("--smiles", "CC(C"), 2, "not a valid SMILES"),
        (("--smiles", ""), 2, "not a valid SMILES"),
        (("--smiles", "*"), 2, "names no element"),
        (("--smiles", "CC CO"), 2, "no spaces"),
        (("--smiles", "C", "--molfile", "a.mol"), 2, "not both"),
        (("--molfile", "absent.mol"), 1, "absent.mol"),
    ],
)
def test_a_wrong_structure_argument_is_refused(cli, tmp_path, flags, status, message):
    (path := tmp_path / "bands.txt").write_text("IR (ATR) = 2960 (m), 1715 (vs), 1460 (w) cm-1")
    done = cli("verify", path, *flags)
    assert (done.status, done.out, message in done.err) == (status, "", True)
