import csv
import io
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.files.atomic import write_file
from expertir.files.documents import parse_json, parse_yaml
from expertir.files.spreadsheet import to_csv, unguard_cell
from expertir.files.text import decode, read_bytes


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(encoding, end):
    assert decode(f"5 µm, 25 °C{end}Länge{end}\x1a".encode(encoding)) == "5 µm, 25 °C\nLänge\n"


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf_8_file():
    assert decode("Länge, cm⁻¹, ".encode() + "25 °C".encode("cp1252")) == "Länge, cm⁻¹, 25 °C"


def test_what_is_no_ordinary_file_is_refused(tmp_path):
    (tmp_path / "big").write_bytes(b"x" * 11)
    for path, words in (
        (tmp_path, "a folder"),
        (tmp_path / "none", "no such file"),
        (tmp_path / "big", "over the limit"),
    ):
        with pytest.raises(InputError, match=words):
            read_bytes(path, limit=10)


@pytest.mark.parametrize(
    ("failure", "raised"), [(OSError(28, "No space left"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)]
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, failure, raised):
    write_file(tmp_path / "kept", "old")
    with pytest.raises(InputError, match="--force"):
        write_file(tmp_path / "kept", "new")

    def fail(_):
        raise failure

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_file(tmp_path / "kept", "new", overwrite=True)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("kept", "old")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "aliases"),
        ("a: &a [*a]", "aliases"),
        ("[" * 500 + "]" * 500, "nested"),
        ("a: 1\na: 2", "f:2: 'a' is given twice"),
        ("a: !!python/name:os.getcwd", "not valid YAML"),
        ("a: [1", "not valid YAML"),
    ],
)
def test_yaml_that_is_unsafe_or_ambiguous_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        parse_yaml(text, "f")


def test_deep_json_is_refused():
    with pytest.raises(InputError, match="nested"):
        parse_json("[" * 200_000, "f")


@given(st.text("=+-@'\t a1,\"", min_size=1))
def test_text_in_a_spreadsheet_stays_text_and_reads_back(text):
    ((cell, number),) = csv.reader(io.StringIO(to_csv([[text, -1.5]])))
    assert not cell.startswith(("=", "+", "-", "@", "\t"))
    assert (unguard_cell(cell), number) == (text, "-1.5")
