"""Archives and libraries as they are downloaded."""

import gc
import gzip
import io
import random
import tarfile
import tempfile
import zipfile

import numpy as np
import pytest

from expertir import limits
from expertir.formats.collections.collection import Collection
from tests.formats.samples import CURVES, X, Y, assert_is_sample

FILES = {"set/a.jdx": CURVES["jcamp"], "set/b.txt": CURVES["rruff"], "set/README.txt": b"About"}
FILES["set/index.csv"] = b"file,name\na.jdx,first\n"


def packed(files, suffix):
    stream = io.BytesIO()
    if suffix == "zip":
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in files.items():
                archive.writestr(name, data)
        return stream.getvalue()
    with tarfile.open(fileobj=stream, mode=f"w:{suffix.partition('.')[2]}") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            if isinstance(data, str):
                member.type, member.linkname = tarfile.SYMTYPE, data
                archive.addfile(member)
            else:
                member.size = len(data)
                archive.addfile(member, io.BytesIO(data))
    return stream.getvalue()


def collected(path, data, index=None):
    path.write_bytes(data)
    collection = Collection([path], index)
    outcomes = list(collection)
    assert len(outcomes) == len(collection)
    return [one for each in outcomes for one in each.results], " ".join(e for each in outcomes for e in each.errors)


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The folder that archives are unpacked in."""
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    return tmp_path / "scratch"


@pytest.mark.parametrize(
    ("suffix", "name"), [(s, f"d.{s}") for s in ("zip", "tar", "tar.gz", "tar.xz")] + [("zip", "d")]
)
def test_an_archive_is_read_like_its_folder_and_leaves_nothing_behind(tmp_path, scratch, suffix, name):
    found, errors = collected(tmp_path / name, packed(FILES, suffix))
    assert ([one.title for one in found], errors) == (["first", "Ester"], "")
    assert found[0].source == str(tmp_path / name / "set" / "a.jdx")
    gc.collect()
    assert list(scratch.iterdir()) == []


def test_an_archive_within_an_archive(tmp_path, scratch):
    inner = packed({"bad.jdx": b"", **FILES}, "tar.xz")
    found, errors = collected(tmp_path / "d.tar", packed({"inner.tar.xz": inner}, "tar"))
    assert len(found) == 2
    assert errors == f"{tmp_path / 'd.tar' / 'inner.tar.xz' / 'bad.jdx'}: the file is empty"


@pytest.mark.parametrize("suffix", ["zip", "tar"])
@pytest.mark.parametrize(
    "member", ["../../out.jdx", "set/../../../out.jdx", "..\\..\\out.jdx", "{}/out.jdx", "C:out.jdx"]
)
def test_nothing_is_written_outside(tmp_path, scratch, suffix, member):
    found, errors = collected(tmp_path / f"d.{suffix}", packed({member.format(tmp_path): CURVES["jcamp"]}, suffix))
    assert not found and "leads outside the archive" in errors
    assert not list(tmp_path.rglob("out.jdx"))


def test_links_are_not_followed(tmp_path, scratch):
    (tmp_path / "mine").mkdir()
    found, _ = collected(
        tmp_path / "d.tar", packed({"link": str(tmp_path / "mine"), "link/a.jdx": CURVES["jcamp"]}, "tar")
    )
    assert len(found) == 1 and not list((tmp_path / "mine").iterdir())


@pytest.mark.parametrize("suffix", ["zip", "tar.gz"])
@pytest.mark.parametrize(("limit", "value"), [("ARCHIVE_BYTES", 1000), ("ARCHIVE_FILES", 2), ("ARCHIVE_NESTING", 1)])
def test_limits(tmp_path, scratch, monkeypatch, suffix, limit, value):
    monkeypatch.setattr(limits, limit, value)
    found, errors = collected(tmp_path / f"d.{suffix}", packed({"inner.zip": packed(FILES, "zip")}, suffix))
    assert not found and "the limit of" in errors
    assert list(scratch.iterdir()) == []


def open_specy(tmp_path, **parts):
    rdata, pandas = pytest.importorskip("rdata"), pytest.importorskip("pandas")
    spectra = pandas.DataFrame({"a": Y, "b": Y, "c": np.where(X < 1200, np.nan, Y / 2)})
    metadata = {"spectrum_identity": ["pet", "pet", "nylon"], "spectrum_type": ["ftir", "raman", "FTIR"]}
    metadata = pandas.DataFrame(metadata | {"instrument_mode": ["ATR", "", ""]}, dtype=object)
    rdata.write_rds(tmp_path / "made", {"wavenumber": X, "spectra": spectra, "metadata": metadata} | parts)
    return (tmp_path / "made").read_bytes()


def test_openspecys_infrared_spectra_are_taken(tmp_path):
    (first, second), errors = collected(tmp_path / "raw.rds", open_specy(tmp_path))
    assert_is_sample(first)
    assert (first.title, first.sample.state, second.title, second.wavenumber[0], errors) == (
        "pet",
        "atr",
        "nylon",
        1200,
        "",
    )
    assert "1 spectrum" in first.notes[0] and second.source.endswith("raw.rds#3")


def test_other_r_data_are_refused_by_cause(tmp_path, monkeypatch):
    data = open_specy(tmp_path)
    assert "derivative spectra" in collected(tmp_path / "derivative.rds", data)[1]
    assert "not a library of OpenSpecy" in collected(tmp_path / "raw.rds", open_specy(tmp_path, wavenumber=X[1:]))[1]
    assert "cut short" in collected(tmp_path / "raw.rds", data[:-50])[1]
    monkeypatch.setattr(limits, "R_DATA_BYTES", 3000)
    assert "unpacked, it is over the limit" in collected(tmp_path / "raw.rds", gzip.compress(bytes(10_000)))[1]


@pytest.mark.parametrize("suffix", ["zip", "tar", "tar.gz", "rds"])
def test_a_damaged_download_ends_in_spectra_or_a_refusal(tmp_path, scratch, suffix):
    sound = gzip.decompress(open_specy(tmp_path)) if suffix == "rds" else packed(FILES, suffix)
    chance, refused = random.Random(suffix), 0
    for _ in range(25):
        data = bytearray(sound)
        for _ in range(3):
            data[chance.randrange(min(len(data), 3000))] = chance.randrange(256)
        found, errors = collected(tmp_path / f"d.{suffix}", bytes(data))
        assert found or errors
        refused += bool(errors)
    assert refused


@pytest.mark.parametrize(
    "cell", ["{}/run/a.jdx", "{}/other/../run/a.jdx", "C:\\Users\\lab\\run\\a.jdx", "/old/disk/run/a.jdx"]
)
def test_an_index_may_name_files_by_absolute_paths(tmp_path, cell):
    for folder in ("run", "other"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "a.jdx").write_bytes(CURVES["jcamp"])
    index = tmp_path / "index.csv"
    index.write_text(f"file,name\n{cell.format(tmp_path)},first\n{tmp_path}/other/a.jdx,second\n")
    for collection in (Collection([tmp_path / "run", tmp_path / "other"], index), Collection([index])):
        assert [outcome.results[0].title for outcome in collection] == ["first", "second"]


def test_library_add_takes_an_archive(cli, tmp_path):
    (tmp_path / "d.zip").write_bytes(packed(FILES, "zip"))
    said = cli("library", "add", tmp_path / "lab.irlib", tmp_path / "d.zip").out
    assert "Read as RRUFF text: 1 spectrum" in said and "2 added" in said
