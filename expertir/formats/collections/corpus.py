"""A corpus: an index CSV beside an .npz of the same name, whose `absorbance` holds a row for each line."""

import csv
import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.files.documents import reading_fields
from expertir.files.text import read_text
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum


def is_corpus(path: Path) -> bool:
    return path.suffix.lower() == ".csv" and path.with_suffix(".npz").is_file()


def read_corpus(index: Path, only: int | None = None) -> Iterator[Spectrum]:
    """Yield each spectrum, with its line's columns as metadata and `INDEX#N` as source; the first line is 1.

    With `only`, just the spectrum of that number is read.
    """
    try:
        rows = list(csv.DictReader(io.StringIO(read_text(index))))
    except csv.Error as error:
        raise InputError(f"{index}: not a valid CSV file: {error}") from error
    if only is not None and not 1 <= only <= len(rows):
        raise InputError(f"{index}#{only}: the corpus's spectra are numbered from 1 to {len(rows)}")
    wanted = range(len(rows)) if only is None else range(only - 1, only)
    x, curves = _arrays(index, len(rows), wanted)
    for at, curve in zip(wanted, curves, strict=True):
        number, row = at + 1, rows[at]
        seen = np.isfinite(curve)
        with reading_fields(f"{index}:{number + 1}"):
            sample, structure = Sample(State(row["state"])), row.get("smiles") if "material" in row else row["smiles"]
        title, source = row.get("name", ""), f"{index}#{number}"
        reading = f"Read as a line of a corpus: a curve of {seen.sum():,} points in absorbance"
        yield Spectrum(
            x[seen],
            curve[seen],
            title=title,
            source=source,
            reading=reading,
            sample=sample,
            structure=structure,
            metadata=row,
        )


def _arrays(index: Path, lines: int, wanted: range) -> tuple[np.ndarray, np.ndarray]:
    """Return the axis and the wanted rows. Nothing after those rows is unpacked."""
    path = index.with_suffix(".npz")
    try:
        with zipfile.ZipFile(path) as archive, archive.open("absorbance.npy") as stream:
            x = np.load(io.BytesIO(archive.open("wavenumber.npy").read(9 * limits.POINTS)), allow_pickle=False)
            first = np.lib.format.read_magic(stream) == (1, 0)
            read_header = np.lib.format.read_array_header_1_0 if first else np.lib.format.read_array_header_2_0
            shape, by_column, kind = read_header(stream)
            if shape != (lines, x.size):
                raise InputError(f"{index}: {lines} lines do not match an absorbance array of shape {shape}")
            if by_column:
                return x, np.frombuffer(stream.read(), kind).reshape(shape, order="F")[wanted.start : wanted.stop]
            stream.seek(wanted.start * x.size * kind.itemsize, io.SEEK_CUR)
            return x, np.frombuffer(stream.read(len(wanted) * x.size * kind.itemsize), kind).reshape(-1, x.size)
    except (OSError, KeyError, ValueError, EOFError, MemoryError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path}: needs the arrays 'wavenumber' and 'absorbance'") from error
