"""Descriptions are kept between runs, and near-copies count once."""

import numpy as np
import pytest

from expertir.library.regression.distinct_hits import distinct_hits
from expertir.library.regression.least_squares import regress
from expertir.library.search.searcher import Searcher
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.mixir.analysis import analyse_mixture
from expertir.mixir.references import Reference, open_references
from tests.builders import spectrum
from tests.mixture_builders import CURVES, blend


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path / "cache"))
    with Library(tmp_path / "lab.irlib", create=True) as library:
        add(library, [spectrum(CURVES["alcohol"], title="alcohol", structure="CCO")])
    return tmp_path / "lab.irlib"


def test_only_new_entries_are_described_and_a_damaged_cache_is_made_again(path, monkeypatch):
    described, describe = [], Reference.of
    monkeypatch.setattr(Reference, "of", lambda table, tables: described.append(table.title) or describe(table, tables))
    (made,), (kept,) = (open_references([path]).members for _ in range(2))
    assert described == ["alcohol"]
    assert kept.description.bands == made.description.bands and np.array_equal(kept.curve, made.curve)
    assert (kept.description.structure, kept.description.functionalities) == ("CCO", ("ALCOHOL-PRIMARY",))
    with Library(path) as library:
        add(library, [spectrum(CURVES["ester"], title="ester")])
    assert (len(open_references([path]).members), described) == (2, ["alcohol", "ester"])
    next((path.parent / "cache" / "descriptions").glob("*.npz")).write_bytes(b"PK")
    assert (len(open_references([path]).members), len(described)) == (2, 4)


def test_many_copies_of_one_material_do_not_hide_a_second(path):
    random = np.random.default_rng(0)
    copies = [
        [(p + random.normal(0, 0.7), h * random.uniform(0.85, 1.15), w) for p, h, w in CURVES["ester"]]
        for _ in range(15)
    ]
    sample = blend({"ester": 1, "alcohol": 0.4})
    with Library(path) as library:
        add(library, [spectrum(bands, title=f"fibre {n}") for n, bands in enumerate(copies)])
        add(library, [spectrum(CURVES[name], title=name) for name in ("arene", "other arene", "nitrile")])
        searcher = Searcher([library])
        assert all(hit.entry.name.startswith("fibre") for hit in searcher.search(sample).hits)
        courses = regress(sample, distinct_hits(sample, searcher, 10), [library]).scan.courses
    assert [course.hit.entry.name[:5] for course in courses if course.steady] == ["fibre", "alcoh"]
    analysis = analyse_mixture(sample, open_references([path]))
    assert sorted(component.name[:5] for component in analysis.present) == ["alcoh", "fibre"]
    assert "stands for its near-copies" in analysis.notes[-1]
