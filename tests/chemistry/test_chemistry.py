import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.chemistry.formula import ELEMENTS, Formula
from expertir.chemistry.structure import compound_key, contains, formula_of
from expertir.errors import InputError


@pytest.mark.parametrize(
    ("text", "hill"),
    [
        ("CH3(CH2)2OH", "C3H8O"),
        ("C 6 H 5 Cl", "C6H5Cl"),
        ("C₄H₈O₂", "C4H8O2"),
        ("C6H7N.HCl", "C6H8ClN"),
        ("CuSO4·5H2O", "CuH10O9S"),
    ],
)
def test_formulas(text, hill):
    assert str(Formula.parse(text)) == hill


@pytest.mark.parametrize("text", ["", "c4h8", "C4H8(", "C4H8)", "C6H5CL", "C4-H8"])
def test_bad_formulas_are_refused(text):
    with pytest.raises(InputError):
        Formula.parse(text)


@given(st.dictionaries(st.sampled_from(sorted(ELEMENTS)), st.integers(1, 200), min_size=1, max_size=6))
def test_a_formula_and_a_list_of_elements_survive_being_written(counts):
    exact = Formula.parse("".join(f"{element}{count}" for element, count in counts.items()))
    elements = Formula.of_elements(" ".join(counts))
    assert dict(exact.counts) == counts
    assert (Formula.restore(str(exact)), Formula.restore(str(elements))) == (exact, elements)


def test_structures():
    assert contains("CC(=O)OCC", "C=O")
    assert not contains("CCO", "C=O")
    assert str(formula_of("CC(=O)OCC")) == "C4H8O2"
    assert compound_key("C/C=C/C") == compound_key("C/C=C\\C")
    with pytest.raises(InputError, match="not a valid SMILES"):
        contains("C1CC", "C")
