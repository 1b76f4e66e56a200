import os
import subprocess
import sys
from pathlib import Path

import pytest

from expertir.files.cache import cache_path, fetch, store
from expertir.formats.collections import starter
from expertir.formats.jcamp.writer import write
from expertir.library.opening import starter_library
from expertir.workshop.dataset import load_dataset


def test_what_is_in_use_outlives_what_is_not(tmp_path):
    for number in range(12):
        store(tmp_path / f"{number}.json", "kept")
        os.utime(tmp_path / f"{number}.json", (number, number))
    assert fetch(tmp_path / "0.json") == b"kept"
    store(tmp_path / "new.json", "kept")
    assert [(tmp_path / f"{number}.json").exists() for number in range(3)] == [True, False, True]


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("EXPERTIR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def damaged(data):
    middle = len(data) // 2
    return [b"", data[:middle], bytes(len(data)), data[:middle] + bytes([data[middle] ^ 1]) + data[middle + 1 :]]


def test_any_change_to_a_stored_file_is_noticed(tmp_path):
    path = tmp_path / "a.json"
    store(path, '{"weight": 2.5}')
    store(tmp_path / "b.json", '{"weight": 3.5}')
    sound = path.read_bytes()
    flipped = [sound[:at] + bytes([sound[at] ^ 1]) + sound[at + 1 :] for at in range(len(sound))]
    for data in (*flipped, *damaged(sound), (tmp_path / "b.json").read_bytes()):
        path.write_bytes(data)
        with pytest.raises(OSError, match="damaged"):
            fetch(path)


def test_a_damaged_starter_library_is_made_again(empty_cache, monkeypatch):
    few = list(starter.starter_spectra())[:2]
    monkeypatch.setattr(starter, "starter_spectra", lambda **_: few)
    names = [entry.name for entry in starter_library().entries()]
    (path,) = empty_cache.glob("libraries/*")
    for data in damaged(path.read_bytes()):
        path.write_bytes(data)
        assert [entry.name for entry in starter_library().entries()] == names
        assert fetch(path)
    monkeypatch.setattr(starter, "starter_spectra", lambda **_: [])
    assert len(starter_library()) == 2


def test_damaged_peaks_of_a_dataset_are_picked_again(empty_cache, tmp_path):
    spectrum = next(one for one in starter.starter_spectra() if one.structure)
    (tmp_path / "a.jdx").write_text(write([spectrum]), encoding="utf-8")

    def loaded():
        dataset = load_dataset([tmp_path / "a.jdx"])
        return dataset.titles.tolist(), dataset.truth(["[#6]"])["[#6]"].tolist()

    first = loaded()
    paths = list(empty_cache.glob("*/*"))
    assert paths
    for path in paths:
        for data in damaged(path.read_bytes()):
            path.write_bytes(data)
            assert loaded() == first


def test_damaged_rules_are_read_again(empty_cache):
    command = [sys.executable, "-m", "expertir", "rules", "list", "--json"]
    command += ["--rules", "classic"]  # the built-in rules alone may have been compiled by the build
    first = subprocess.run(command, capture_output=True, check=True).stdout
    (path,) = empty_cache.glob("rules/*")
    path.write_bytes(path.read_bytes().replace(b"ESTER", b"ESTHR"))
    assert subprocess.run(command, capture_output=True, check=True).stdout == first


def test_with_no_home_folder_nothing_is_kept(monkeypatch):
    def no_home():
        raise RuntimeError("Could not determine home directory.")

    for name in ("EXPERTIR_CACHE", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(Path, "home", no_home)
    path = cache_path("rules", ".json", b"source")
    store(path, "made")
    with pytest.raises(OSError, match="expertir"):
        fetch(path)
