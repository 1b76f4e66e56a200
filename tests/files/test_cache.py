import os

from expertir.files.cache import fetch, store


def test_what_is_in_use_outlives_what_is_not(tmp_path):
    for number in range(12):
        store(tmp_path / f"{number}.json", "kept")
        os.utime(tmp_path / f"{number}.json", (number, number))
    assert fetch(tmp_path / "0.json") == b"kept"
    store(tmp_path / "new.json", "kept")
    assert [(tmp_path / f"{number}.json").exists() for number in range(3)] == [True, False, True]
