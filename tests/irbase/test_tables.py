import pytest

from expertir.chemistry.structure import pattern
from expertir.errors import InputError
from expertir.irbase.tables import load_tables
from tests.mixture_builders import compound

METARULES = "format: expertir-metarules\nversion: 1\nmetarules:\n  default-window: {%s}\n"


def test_there_are_39_functionalities_with_valid_patterns():
    groups = load_tables().functionalities.values()
    assert len(groups) == 39
    assert all(pattern(group.smarts) and group.bands for group in groups)


@pytest.mark.parametrize(
    ("smiles", "names"),
    [
        ("CC(=O)c1ccccc1", {"KETONE-ARYL", "PHENYL"}),
        ("CCC(=O)OC", {"ESTER-PROPIONATE"}),
        ("CN(C)C=O", {"AMIDE-TERTIARY-SATURATED"}),
        ("CC(Cl)CCl", {"CHLORO-MONO-PRIMARY", "CHLORO-MONO-SECONDARY"}),
        ("CC(C)[N+](=O)[O-]", {"NITRO-SECONDARY"}),
        ("CCCCCC", set()),
    ],
)
def test_functionalities_are_found_in_a_structure(smiles, names):
    assert {group.name for group in load_tables().found_in(smiles)} == names


def test_a_users_tables_are_laid_over_ours(tmp_path):
    (tmp_path / "metarules.yaml").write_text(METARULES % "reach_cm: 7")
    (tmp_path / "functionalities.yaml").write_text(
        "format: expertir-functionalities\nversion: 1\nfunctionalities:\n"
        "  SULFOXIDE: {smarts: 'S=O', bands: {S=O stretch: {region: [1000, 1080], shift: [-40, 15]}}}\n"
    )
    tables = load_tables(tmp_path)
    bands = compound("x", {1050: 20, 1400: 5}, structure="CS(C)=O", tables=tables).bands
    assert [(band.window.low, band.window.high) for band in bands] == [(1010, 1065), (1393, 1407)]
    assert len(tables.functionalities) == 40


@pytest.mark.parametrize(("entry", "message"), [("reach: 7", "did you mean reach_cm"), ("reach_cm: wide", "'wide'")])
def test_a_slip_in_a_table_is_named(tmp_path, entry, message):
    (tmp_path / "metarules.yaml").write_text(METARULES % entry)
    with pytest.raises(InputError, match=f"default-window.*{message}"):
        load_tables(tmp_path)


def test_a_folder_without_tables_is_refused(tmp_path):
    with pytest.raises(InputError, match="not a folder with any of"):
        load_tables(tmp_path)
