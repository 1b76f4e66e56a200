import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from rdkit import Chem

from expertir.chemistry.formula import Formula
from expertir.chemistry.names import Compound
from expertir.chemistry.structure import canonical, flat_key
from expertir.errors import InputError
from expertir.identification import catalogue
from expertir.identification.candidate_files import read_candidates
from expertir.identification.evidence.curve import structure_features

STRUCTURES = ["C", "CCO", "C/C=C\\C", "C/C=C/C", "CC(=O)Oc1ccccc1C(=O)O", "c1ccc2ncccc2c1", "FS(F)(F)(F)(F)C#N"]


def structures_of(formula):
    found = catalogue.isomers(Formula.parse(formula))
    return [canonical(found.compound(row).smiles) for row in range(len(found))]


def test_cis_and_trans_stay_apart_and_enantiomers_become_one():
    butenes, butanols = structures_of("C4H8"), structures_of("C4H10O")
    assert {"C/C=C/C", "C/C=C\\C"} <= set(butenes)
    assert "CC=CC" not in butenes
    assert [flat_key(smiles) for smiles in butanols].count("CCC(C)O") == 1


@pytest.mark.parametrize("formula", ["C2H3NaO2", "Cl2", "H2O", "C99H2"])
def test_salts_and_inorganic_compounds_are_not_ranked(formula):
    assert structures_of(formula) == []


def test_a_damaged_index_is_made_again(small_catalogue, monkeypatch, tmp_path):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path))
    first, steps = catalogue.whole_catalogue(), []

    def reopened():
        catalogue._whole.clear()
        return catalogue.whole_catalogue(lambda items, total, label: steps.append(label) or items)

    assert (reopened().compound(5), steps) == (first.compound(5), [])
    catalogue.index_path().write_bytes(catalogue.index_path().read_bytes()[:1000])
    assert np.array_equal(reopened().directions, first.directions)
    assert steps == ["Indexing compounds"]


@given(st.sampled_from(STRUCTURES), st.integers(1, 1000))
def test_the_model_heeds_neither_the_order_of_atoms_nor_the_rest_of_a_batch(smiles, seed):
    (shuffled,) = Chem.MolToRandomSmilesVect(Chem.MolFromSmiles(smiles), 1, randomSeed=seed)
    among_others = structure_features([*STRUCTURES, shuffled])[-1]
    assert np.allclose(structure_features([smiles])[0], among_others, atol=2e-3)


def test_the_model_sees_cis_and_trans():
    assert not np.allclose(*structure_features(["C/C=C\\C", "C/C=C/C"]), atol=0.01)


def molfile(smiles, title):
    return title + Chem.MolToMolBlock(Chem.MolFromSmiles(smiles))


@pytest.mark.parametrize(
    "text",
    [
        "# mine\nCCO  product\n\nN,N-dimethylaniline\nOCC\n",
        "CCO,product\r\n121-69-7\r\n",
        'Name,SMILES\nproduct,CCO\n"N,N-dimethylaniline",\n',
        f"{molfile('CCO', 'product')}$$$$\n{molfile('CN(C)c1ccccc1', '')}$$$$\n",
    ],
)
def test_candidates_are_read_from_lists_tables_and_sd_files(tmp_path, text):
    (tmp_path / "mine").write_text(text, newline="")
    first, second = read_candidates(tmp_path / "mine")
    assert (first, second.smiles) == (Compound("CCO", "product"), "CN(C)c1ccccc1")


@pytest.mark.parametrize(("text", "message"), [("CCO\nC1CC\n", "mine:2: 'C1CC'"), ("# nothing\n", "no candidate")])
def test_a_bad_candidate_is_refused_with_its_line(tmp_path, text, message):
    (tmp_path / "mine").write_text(text)
    with pytest.raises(InputError, match=message):
        read_candidates(tmp_path / "mine")
