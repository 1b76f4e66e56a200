from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.formats.collections.collection import read_collection
from expertir.formats.collections.starter import starter_spectra
from expertir.library.search.hits import SearchVerdict
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Region, Settings
from expertir.library.search.substructures import Substructures
from expertir.spectra.grid import GRID
from expertir.spectra.processing import cut
from tests.builders import curve
from tests.library.makers import bands, compound, library_of, names

DISTORTIONS = {
    "baseline": lambda y: y + 0.5 + (GRID / 3000) ** 2,
    "path length": lambda y: y / 50,
    "saturation": lambda y: -np.log10(10 ** (-4 * y) + 0.02),
    "shift": lambda y: np.interp(GRID + 5, GRID, y),
    "ATR": lambda y: np.interp(GRID + 3, GRID, y) * 1000 / GRID,
    "noise": lambda y: y + np.random.default_rng(0).normal(0, 0.01, len(y)),
}


@pytest.fixture(scope="module")
def library():
    return library_of(map(compound, range(80)))


@pytest.mark.parametrize("distortion", DISTORTIONS)
def test_a_distorted_spectrum_is_found_and_trusted(library, distortion):
    found = Searcher([library]).search(replace(compound(7), y=DISTORTIONS[distortion](compound(7).y)))
    assert names(found)[0] == "compound 7"
    assert found.trust.verdict == SearchVerdict.PROBABLE


@given(st.integers(0, 79), st.permutations(list(DISTORTIONS)[1:5]), st.integers(400, 900), st.integers(1600, 4000))
def test_several_distortions_and_a_shorter_range_together(library, seed, order, low, high):
    y = compound(seed).y
    for distortion in (*order[:2], "baseline"):
        y = DISTORTIONS[distortion](y)
    assert names(Searcher([library]).search(cut(replace(compound(seed), y=y), (low, high))))[0] == f"compound {seed}"


def test_a_reference_with_a_shorter_range_is_found_but_a_mere_scrap_does_not_win(library):
    scraps = library_of([cut(compound(100), (800, 3500)), cut(compound(100, title="scrap"), (2700, 3300))], name="b")
    found = Searcher([library, scraps]).search(compound(100, noise=0.002), hits=82)
    scores = {hit.entry.name: hit.hqi for hit in found.hits}
    assert names(found)[0] == "compound 100"
    assert scores["compound 100"] > 900 > 600 > scores["scrap"]


def test_a_region_left_out_does_not_count(library):
    dirty = replace(compound(7), y=curve([*bands(7), (2000, 1, 20), (2100, 1, 20), (2200, 1, 20)]))
    whole, clean = (
        Searcher([library], Settings(region=region)).search(dirty).hits[0].hqi
        for region in (Region(), Region(without=((1900, 2300),)))
    )
    assert whole < 950 < clean


def test_a_compound_that_is_not_there_is_said_not_to_be(library):
    trust = Searcher([library]).search(compound(500)).trust
    assert trust.verdict == SearchVerdict.NOT_IN_LIBRARY
    assert "probably not in the library" in str(trust)


def test_trust_counts_a_second_entry_of_the_compound_as_no_rival_and_ignores_the_length_of_the_list():
    unknown = compound(1, noise=0.01)
    twice, rival = (
        Searcher([library_of([compound(1), compound(1, noise=0.001, title=title), compound(2)])])
        for title in ("compound 1", "its isomer")
    )
    assert twice.search(unknown).trust.first_right > rival.search(unknown).trust.first_right + 0.1
    assert rival.search(unknown, hits=1).trust == rival.search(unknown).trust


def test_shared_substructures_are_those_of_most_hits():
    shared = Substructures().shared_by(["CC#N", "CC#N", "", "CCC#N", "N#Cc1ccccc1", "N#CCO", "OCCO", "ClCCl"])
    counts = {one.name: (one.count, one.among) for one in shared}
    assert counts["NITRILE"] == (4, 5)
    assert "AROMATIC" not in counts
    assert Substructures().shared_by(["CC#N", "CCC#N"]) == ()


def test_old_spectra_from_paper_find_their_starter_entries(shared_data):
    starters = starter_spectra()
    known = {spectrum.metadata["cas"]: spectrum.title for spectrum in starters}
    index = (shared_data / "webbook_download.csv").read_text().splitlines()
    files = [shared_data / "webbook_download" / line.split(",")[0] for line in index if line.split(",")[-2] in known]
    unknowns = [one for outcome in read_collection(files) for one in outcome.results if one.wavenumber[-1] > 3000]
    searcher = Searcher([library_of(starters)])
    assert unknowns
    assert [names(searcher.search(one))[0] for one in unknowns] == [known[one.metadata["cas"]] for one in unknowns]
