import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from expertir.errors import InputError
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Method, Settings
from expertir.library.store import edits
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.library.store.views import ROBUST
from expertir.spectra.grid import on_grid
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.processing import in_unit
from expertir.spectra.sample import State
from expertir.spectra.spectrum import YUnit
from tests.library.makers import compound, library_of, names, table

SAMPLE = Path(__file__).parents[2] / "samples" / "library-1.irlib"


def change(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as sql:
        sql.execute(statement)


def test_an_entry_comes_back_as_it_was_added(tmp_path):
    x = np.concatenate([np.geomspace(500, 1900, 700), np.arange(2600, 3600.0)])
    fields = {"cas": "67-64-1", "licence": "CC0", "instrument": "x'); DROP TABLE entries; --"}
    added = in_unit(compound(1, x=x, title="Ацетон", structure="CC(C)=O", metadata=fields), YUnit.TRANSMITTANCE)
    library_of([added], tmp_path / "a.irlib").close()
    assert [path.name for path in tmp_path.iterdir()] == ["a.irlib"]
    with Library(tmp_path / "a.irlib") as library:
        [entry] = library.entries()
        spectrum, peaks = library.spectrum(entry), library.peak_table(entry)
        np.testing.assert_allclose(library.curves([entry])[0], on_grid(added), atol=1e-5)
        np.testing.assert_allclose(peaks.profile, pick_peaks(added).profile, atol=0.005)
    assert (entry.name, entry.formula, entry.state) == ("Ацетон", "C3H6O", State.LIQUID)
    assert spectrum.metadata == fields | {"formula": "C3H6O"}
    assert (spectrum.y_unit, spectrum.measured) == (YUnit.TRANSMITTANCE, added.measured)
    np.testing.assert_array_equal(spectrum.wavenumber, added.wavenumber)
    assert peaks.peaks == pick_peaks(added).peaks


def test_a_peak_table_is_an_entry_for_peak_searches_only():
    library = library_of([compound(1), table((1700, 1), (1200, None))])
    assert library.spectrum(library.entry(2)) is None
    assert library.peak_table(library.entry(2)).peaks == table((1700, 1), (1200, None)).peaks
    assert names(Searcher([library]).search(compound(2))) == ["compound 1"]
    assert names(Searcher([library]).search(table((1700, 1), (1200, 0.3))))[0] == "table"


def test_the_same_curve_in_another_unit_and_scale_is_not_added_again():
    library = library_of([compound(1)])
    copy = in_unit(replace(compound(1), y=compound(1).y * 0.5), YUnit.PERCENT_TRANSMITTANCE)
    [addition] = add(library, [replace(copy, y=copy.y.round(3), structure="CCO")])
    assert (addition.added, addition.twin.number, len(library)) == (False, 1, 1)
    assert (library.entry(1).structure, library.entry(1).formula) == ("CCO", "C2H6O")


def test_a_second_measurement_is_kept_and_a_curve_under_two_names_is_pointed_out():
    again, renamed = add(library_of([compound(1)]), [compound(1, noise=0.001), compound(1, title="other")])
    assert again.added and not again.notes
    assert renamed.added and "entry 1 (compound 1) has the same curve" in renamed.notes[0]


def test_numbers_are_not_used_again_and_a_bad_number_removes_nothing():
    library = library_of([compound(1), compound(2)])
    with pytest.raises(InputError, match="no entry 7"):
        edits.remove(library, [1, 7])
    edits.remove(library, [2])
    add(library, [compound(3)])
    assert [entry.number for entry in library.entries()] == [1, 3]
    assert sorted(names(Searcher([library]).search(compound(2)))) == ["compound 1", "compound 3"]


def test_an_entry_removed_during_a_batch_drops_out_of_the_hits():
    library = library_of([compound(1), compound(2)])
    searcher = Searcher([library])
    searcher.search(compound(1))
    edits.remove(library, [1])
    assert names(searcher.search(compound(1))) == ["compound 2"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"cas": "67-64-2"}, "last digit"),
        ({"smiles": "C1CC"}, "not a valid SMILES"),
        ({"formula": "C9H20"}, "formula of CCO is C2H6O"),
        ({"state": "plasma"}, "not a sample state"),
        ({"name": " "}, "without a name"),
    ],
)
def test_a_bad_edit_changes_nothing(changes, message):
    library = library_of([compound(1, structure="CCO")])
    before = library.entry(1)
    with pytest.raises(InputError, match=message):
        edits.edit(library, 1, {"source": "new"} | changes)
    assert library.entry(1) == before


def test_a_change_of_phase_reaches_the_search():
    library = library_of([compound(1, noise=0.02)])
    before = Searcher([library]).search(compound(1)).hits[0].hqi
    edits.edit(library, 1, {"state": "vapor"})
    assert Searcher([library]).search(compound(1)).hits[0].hqi < before


def test_picking_again_keeps_the_peaks_above_the_threshold_and_merging_keeps_them():
    library = library_of([compound(1), table((1700, 0.1))])
    strong = [peak for peak in pick_peaks(compound(1)).peaks if peak.intensity >= 5]
    assert list(edits.repick(library, library.entries(), 0.5)) == [len(strong), None]
    target = library_of([compound(2), table((1700, 0.1))])
    assert [one.added for one in edits.merge(target, library, library.entries())] == [True, False]
    assert list(target.peak_table(target.entry(3)).peaks) == strong


@pytest.mark.parametrize("method", Method)
def test_a_search_reads_no_stored_curve(tmp_path, method):
    library = library_of([compound(1), compound(2)], tmp_path / "a.irlib")
    change(tmp_path / "a.irlib", "DROP TABLE curves")
    assert names(Searcher([library], Settings(method=method)).search(compound(2)))[0] == "compound 2"


def test_a_missing_view_is_made_once(tmp_path):
    library = library_of([compound(1), compound(2)], tmp_path / "a.irlib")
    stored = library.view(ROBUST)[1]
    for statement in (f"DROP TABLE {ROBUST.table}", "DROP TABLE curves"):
        change(tmp_path / "a.irlib", statement)
        np.testing.assert_allclose(library.view(ROBUST)[1], stored, atol=1e-4)


def test_a_library_of_version_1_opens(tmp_path):
    with Library(Path(shutil.copy(SAMPLE, tmp_path))) as library:
        entry = library.entry(1)
        assert (entry.name, entry.structure, entry.cas) == ("compound 1", "CCO", "64-17-5")
        assert len(library.peak_table(entry).peaks) > 5
        assert Searcher([library]).search(compound(1)).hits[0].hqi > 990


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("PRAGMA user_version = 2", "newer expertir"),
        ("PRAGMA application_id = 0", "not an expertir library"),
        (f"UPDATE {ROBUST.table} SET data = x'00'", "damaged"),
        ("UPDATE entries SET state = 'plasma'", "damaged"),
    ],
)
def test_a_foreign_newer_or_damaged_file_is_refused(tmp_path, statement, message):
    library_of([compound(1)], tmp_path / "a.irlib").close()
    change(tmp_path / "a.irlib", statement)
    with pytest.raises(InputError, match=message):
        Searcher([Library(tmp_path / "a.irlib")]).search(compound(1))
