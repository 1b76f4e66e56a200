from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.library.regression import files
from expertir.library.regression.least_squares import Course, Scan, least_squares, regress
from expertir.library.search.hits import Hit, HitList
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Region
from expertir.library.search.subtraction import strip
from expertir.library.store.entry import Entry
from expertir.spectra.processing import cut
from tests.library.makers import compound, library_of, names


def mixture(shares, noise=0.002):
    y = sum(share * compound(seed).y / compound(seed).y.max() for seed, share in shares.items())
    return replace(compound(0), y=y + np.random.default_rng(0).normal(0, noise, len(y)), title="mixture")


def in_order(library):
    return HitList(title="mixture", method=None, hits=tuple(Hit(entry, 500) for entry in library.entries()))


@pytest.fixture(scope="module")
def library():
    return library_of(map(compound, range(12)))


def test_the_interval_on_a_worked_case():
    # c = 59.7 / 30; the residuals square to 0.097, so the error is √(0.097 / 3 / 30), and t(3; 0.975) = 3.1824
    amounts, intervals = least_squares(np.array([[1.0], [2], [3], [4]]), np.array([2.1, 3.9, 6.2, 7.8]), 0.95)
    assert (amounts[0], intervals[0]) == pytest.approx((1.99, 0.10448), abs=1e-4)


def test_intervals_hold_the_truth_as_often_as_they_claim():
    random = np.random.default_rng(0)
    references, truth = random.random((12, 3)), np.array([0.5, 0.2, 0.0])
    fits = [least_squares(references, references @ truth + random.normal(0, 0.05, 12), 0.9) for _ in range(600)]
    assert np.mean([np.abs(amounts - truth) < intervals for amounts, intervals in fits]) == pytest.approx(0.9, abs=0.03)


@given(st.floats(0.3, 0.7))
def test_the_components_come_out_steady_and_in_their_ratio(library, share):
    unknown = mixture({3: share, 8: 1 - share})
    fit = regress(unknown, Searcher([library]).search(unknown), [library])
    amounts = {term.hit.entry.name: term.amount for term in fit.terms}
    assert amounts["compound 3"] / amounts["compound 8"] == pytest.approx(share / (1 - share), rel=0.05)
    assert {course.hit.entry.name for course in fit.scan.courses if course.steady} == {"compound 3", "compound 8"}
    assert [len(course.amounts) for course in fit.scan.courses] == list(range(10, 0, -1))


def test_the_scan_stops_at_linear_dependence():
    library = library_of([compound(1), compound(2), mixture({1: 0.5, 2: 0.5}, noise=0), compound(3)])
    fit = regress(mixture({1: 0.7, 2: 0.3}), in_order(library), [library], level=False)
    assert len(fit.terms) == len(fit.scan.courses) == 2
    assert "hit 3 is almost a linear combination" in fit.notes[0]


def test_a_missing_component_a_short_hit_and_a_region():
    library = library_of([compound(1), cut(compound(2), (400, 900))])
    fit = regress(mixture({1: 0.5, 3: 0.5}), in_order(library), [library])
    assert "hit 2 covers only 13%" in fit.notes[0]
    assert "fit is poor" in fit.notes[1]
    with pytest.raises(InputError, match="too little range"):
        regress(mixture({1: 1}), in_order(library), [library], region=Region(((1000, 1010),)))


def test_subtracting_the_major_component_uncovers_the_minor(library):
    unknown, searcher = mixture({3: 0.9, 8: 0.1}, noise=0.0005), Searcher([library])
    before = searcher.search(unknown)
    stripped = strip(unknown, before.hits[:1], searcher)
    assert names(before)[0] == "compound 3" and "compound 3" not in names(stripped.hit_list)
    assert names(stripped.hit_list)[0] == "compound 8"
    assert stripped.hit_list.hits[0].hqi > 800
    assert strip(compound(3), before.hits[:1], searcher).hit_list.notes == ("nothing is left to search for",)


SCAN = Scan(
    "mix",
    (
        Course(Hit(Entry(name="p-xylene 2", library="lab", number=12), 950), (0.9, 0.6, 0.6)),
        Course(Hit(Entry(name="toluene", library="lab", number=7), 900), (-0.1, -0.3)),
        Course(Hit(Entry(name="cumene", library="lab", number=3), 850), (0.05,)),
    ),
)


def test_the_statistics_file():
    assert files.statistics_text(SCAN).splitlines()[3:] == [
        f"{'   1 950     lab    12 p-xylene 2':60}   0.700        0.173    24.7",
        f"{'   2 900     lab     7 toluene':60}  -0.200 ***    0.141    70.7",
        f"{'   3 850     lab     3 cumene':60}   0.050     ",
    ]


def test_the_regression_file_stars_what_may_be_zero():
    library = library_of([compound(1), compound(2)])
    fit = regress(compound(1), in_order(library), [library])
    fit = replace(fit, terms=(fit.terms[0], replace(fit.terms[1], amount=0.01, interval=0.02)))
    lines = files.regression_text(fit).splitlines()
    assert lines[1] == "Number of spectra = 2; significance = 0.05"
    assert lines[3:] == [f"{'compound 1':60}    1.000   0.000", f"{'compound 2':60}    0.010   0.020 *** "]


def test_the_scan_file_loads_again_unless_it_is_cut_short(tmp_path):
    (tmp_path / "a.mrs").write_text(files.scan_text(SCAN))
    assert files.load_scan(tmp_path / "a.mrs") == SCAN
    (tmp_path / "a.mrs").write_text(files.scan_text(SCAN)[:-20])
    with pytest.raises(InputError, match="ends in hit 3 of the 3"):
        files.load_scan(tmp_path / "a.mrs")
