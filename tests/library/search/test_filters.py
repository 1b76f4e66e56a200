import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.chemistry.formula import Formula
from expertir.errors import UsageError
from expertir.library.search.filters import Filters
from expertir.library.search.names import parse_name_query
from expertir.library.search.searcher import Searcher, find_entries
from expertir.library.search.settings import Method, Settings
from expertir.spectra.sample import State
from tests.library.makers import compound, library_of, names

NAMES = ["Ethyl acetate", "Methyl benzoate", "Acetic acid", "Benzoic acid", "poly(vinyl acetate)", "Norbornene"]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("ACET", [0, 2, 4]),
        ("acet and acid", [2]),
        ("acid acet", [2]),
        ("acet NOT acid", [0, 4]),
        ("ethyl OR benz AND acid", [0, 1, 3]),
        ("(ethyl or benz)and(acid)", [3]),
        ("not (acet or benz)", [5]),
        ("not not nor", [5]),
        ('"(vinyl a"', [4]),
        ('"or"', [5]),
    ],
)
def test_name_search(query, expected):
    assert list(filter(parse_name_query(query), NAMES)) == [NAMES[at] for at in expected]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("", "part of a name"),
        ("acid and", "part of a name"),
        ("(acid", "closing bracket"),
        ("acid)", "never opened\n  acid\\)\n      \\^"),
        ('"acid', "never closed"),
        ("(" * 500, "nested"),
        ("a " * 5000, "limited"),
    ],
)
def test_a_malformed_query_is_explained(query, message):
    with pytest.raises(UsageError, match=message):
        parse_name_query(query)


@given(st.text("abc", min_size=1, max_size=2), st.text("abc", min_size=1, max_size=2), st.text("abc", max_size=5))
def test_de_morgan(one, other, name):
    assert parse_name_query(f"not ({one} or {other})")(name) == parse_name_query(f"not {one} and not {other}")(name)


@pytest.fixture(scope="module")
def library():
    return library_of(
        [
            compound(1, title="ethanol", structure="CCO", metadata={"cas": "64-17-5", "names": "ethyl alcohol"}),
            compound(2, title="dimethyl ether", structure="COC", state=State.VAPOR),
            compound(3, title="chloroethane", metadata={"formula": "C2 H5 Cl"}),
            compound(4, title="residue"),
        ]
    )


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        (Filters(formula=Formula.parse("C2H5OH")), ["ethanol", "dimethyl ether"]),
        (Filters(formula=Formula.of_elements("C,H,Cl")), ["chloroethane"]),
        (Filters(substructures=("[OX2H]",)), ["ethanol"]),
        (Filters(states=(State.VAPOR,), name="eth"), ["dimethyl ether"]),
        (Filters(name="alcohol and 64-17-5"), ["ethanol"]),
        (Filters(name="benzene"), []),
    ],
)
def test_filters_are_a_search_and_narrow_the_others(library, filters, expected):
    assert names(find_entries([library], filters)) == expected
    for method in (Method.ROBUST, Method.SQUARES, Method.REVERSE):
        assert set(names(Searcher([library], Settings(method=method, filters=filters)).search(compound(4)))) == set(
            expected
        )


def test_a_long_list_of_names_is_cut_with_a_note(library):
    found = find_entries([library], Filters(name="e"), hits=2)
    assert (len(found.hits), found.notes) == (2, ("4 entries were found, and only the first 2 are listed",))
