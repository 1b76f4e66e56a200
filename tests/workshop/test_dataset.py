import pytest

from expertir.errors import InputError
from expertir.formats.jcamp.writer import write
from expertir.spectra.picker import selection
from expertir.workshop.dataset import load_dataset
from tests.builders import spectrum


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path / "cache"))
    (spectra := tmp_path / "spectra").mkdir()
    (spectra / "ketone.jdx").write_text(write([spectrum([(1715, 1, 20)], structure="CC(C)=O")]))
    (spectra / "unnamed.jdx").write_text(write([spectrum([(2950, 1, 30)])]))
    return spectra


def test_a_spectrum_without_a_structure_is_named_and_left_out(folder):
    dataset = load_dataset([folder])
    assert dataset.smiles.tolist() == ["CC(C)=O"]
    assert "unnamed.jdx: no structure" in dataset.refused[0]


def test_a_folder_with_no_structure_at_all_is_refused(folder):
    (folder / "ketone.jdx").unlink()
    with pytest.raises(InputError, match="no spectrum with a structure"):
        load_dataset([folder])


def test_peaks_are_picked_once(folder, monkeypatch):
    first = load_dataset([folder])
    monkeypatch.setattr(selection, "as_peak_table", None)
    again = load_dataset([folder])
    assert (again.peaks == first.peaks).all()
    assert again.refused.tolist() == first.refused.tolist()


def test_a_changed_reader_picks_them_again(folder, tmp_path, monkeypatch):
    load_dataset([folder])
    monkeypatch.setattr("expertir.workshop.dataset._reading_code", lambda: [b"another reader"])
    load_dataset([folder])
    assert len(list((tmp_path / "cache" / "peaks").iterdir())) == 2


def test_an_index_put_beside_the_folder_or_edited_is_noticed(folder):
    assert len(load_dataset([folder])) == 1
    for smiles, has_oxygen in (("CCCC", False), ("CCCCO", True)):
        folder.with_suffix(".csv").write_text(f"file,name,smiles\nunnamed.jdx,it,{smiles}\n")
        assert load_dataset([folder]).truth(["O"])["O"].tolist() == [True, has_oxygen]


def test_a_damaged_cache_costs_only_time(folder, tmp_path):
    load_dataset([folder]).truth(["C=O"])
    for file in (tmp_path / "cache").rglob("*.npz"):
        file.write_bytes(file.read_bytes()[:200])
    assert load_dataset([folder]).truth(["C=O"])["C=O"].tolist() == [True]
