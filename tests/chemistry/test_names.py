from dataclasses import replace

import pytest

import expertir
from expertir.chemistry.names import compound_with_cas, look_up_compound
from expertir.chemistry.structure import as_amide, canonical
from expertir.errors import InputError
from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.jcamp.writer import write

ASPIRIN = canonical("CC(=O)Oc1ccccc1C(=O)O")


@pytest.mark.parametrize("text", ["aspirin", " Acetylsalicylic  Acid ", "50-78-2", "CAS 50‑78‑2", ASPIRIN])
def test_a_name_a_cas_number_and_a_smiles_give_one_structure(text):
    assert look_up_compound(text).smiles == ASPIRIN


def test_a_smiles_is_kept_as_typed_and_comes_before_a_name():
    assert [look_up_compound(text).smiles for text in ("OCC", "CO", "OCC |(0,0,;1,0,;2,0,)|")] == ["OCC", "CO", "OCC"]


def test_shorthand_greek_letters_and_double_bonds():
    assert [look_up_compound(text).cas for text in ("THF", "α-pinene")] == ["109-99-9", "80-56-8"]
    assert look_up_compound("maleic acid").smiles != look_up_compound("fumaric acid").smiles


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("benzofenone", "did you mean 'benzophenone'"),
        ("CC O", "no spaces"),
        ("CC(C", "check its brackets"),
        ("67-64-2", "check it for a slip"),
        ("9999999-99-5", "not in the catalogue"),
        ("*", "names no element"),
    ],
)
def test_what_is_no_structure_is_refused_with_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        look_up_compound(text)


def test_an_imidic_acid_is_redrawn_as_its_amide():
    assert as_amide("C/C(O)=N/c1ccccc1") == canonical("CC(=O)Nc1ccccc1")
    assert compound_with_cas("not a number") is None


def test_the_api_takes_a_name_and_refuses_a_space():
    result = expertir.interpret(starter_spectrum("ethanol"), rules_only=True)
    assert expertir.verify(result, "ethanol").smiles == "CCO"
    with pytest.raises(InputError, match="no spaces"):
        expertir.verify(result, "CC O")


def test_library_add_finds_a_structure_by_cas_number_unless_the_formula_disagrees(cli, tmp_path):
    for name, fields in (("ethanol", {"cas": "64-17-5"}), ("toluene", {"cas": "71-43-2", "formula": "C7H8"})):
        (tmp_path / f"{name}.jdx").write_text(write([replace(starter_spectrum(name), structure=None, metadata=fields)]))
    added = cli("library", "add", tmp_path / "lab.irlib", tmp_path / "ethanol.jdx", tmp_path / "toluene.jdx")
    assert "CAS 71-43-2 is benzene" in added.out + added.err
    assert [entry["smiles"] for entry in cli("library", "list", tmp_path / "lab.irlib", "--json").json] == ["CCO", ""]
