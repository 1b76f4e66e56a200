from dataclasses import replace
from pathlib import Path

import pytest

from expertir.errors import InputError
from expertir.library.search.hit_files import SUFFIXES, hit_list_json, hit_lists_text, load_hit_lists
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Method, Settings
from tests.library.makers import compound, library_of, names

SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.fixture(scope="module")
def library():
    return library_of([compound(1, title='=1+1, "x"', structure="CCO"), compound(2)], name="2024 laboratory")


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("suffix", SUFFIXES)
def test_hit_lists_come_back(tmp_path, library, suffix, method):
    saved = [Searcher([library], Settings(method=method)).search(compound(seed, source="u.jdx")) for seed in (1, 2)]
    (tmp_path / "hits").write_bytes(hit_lists_text(saved, suffix).encode())
    if suffix == ".hit":
        saved = [replace(one, file="", searched=0, trust=None) for one in saved]
    loaded = load_hit_lists(tmp_path / "hits", [library])
    assert list(map(hit_list_json, loaded)) == list(map(hit_list_json, saved))


def test_the_iris_columns_and_the_guard_of_the_csv(library):
    found = Searcher([library], Settings(method=Method.CORRELATION)).search(compound(1), hits=1)
    assert hit_lists_text([found], ".hit").splitlines() == [
        "compound 1",
        "Search method: Correlation coefficient",
        "Number of hits = 1",
        "   1 9992024 lab     1",
    ]
    assert "\"'=1+1" in hit_lists_text([found], ".csv")


def test_an_iris_file_without_its_library_says_what_is_missing(tmp_path):
    (tmp_path / "a.hit").write_text("x\nSearch method: Reverse search\nNumber of hits = 1\n   1  87IR13484  13001\n")
    [found] = load_hit_lists(tmp_path / "a.hit")
    assert (found.method, found.hits[0].hqi, found.hits[0].entry.number) == (Method.REVERSE, 87, 13001)
    assert "name IR13484 with --library" in found.notes[0]


@pytest.mark.parametrize("suffix", (".csv", ".json"))
def test_version_1_opens_and_a_newer_one_is_refused(tmp_path, suffix):
    [found] = load_hit_lists(SAMPLES / f"hit-list-1{suffix}")
    assert (names(found), found.hits[0].hqi, found.trust.verdict) == (["compound 1", "compound 2"], 999, "probable")
    text = (SAMPLES / f"hit-list-1{suffix}").read_text()
    (tmp_path / "new").write_text(text.replace('"version": 1', '"version": 2').replace("hit-list 1", "hit-list 2"))
    with pytest.raises(InputError, match="newer expertir"):
        load_hit_lists(tmp_path / "new")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1000,0.5\n", "not a hit list"),
        ("x\nSearch method: Scalar product\nNumber of hits = 2\n   1 999     lab     1\n", "2 hits are announced"),
        ("x\nSearch method: Guessing\nNumber of hits = 0\n", ":2: 'Guessing' is not a search method"),
        ("x\nSearch method: Robust\nNumber of hits = 1\nacetone\n", ":4: 'acetone' is not a hit"),
        ('{"format": "expertir-hit-list", "version": 1, "hit_lists": [{}]}', "'title' is missing"),
    ],
)
def test_a_broken_file_is_explained(tmp_path, text, message):
    (tmp_path / "hits").write_text(text)
    with pytest.raises(InputError, match=message):
        load_hit_lists(tmp_path / "hits")
