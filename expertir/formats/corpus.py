"""A corpus: an index CSV beside an .npz of the same name, whose `absorbance` holds a row for each line."""

import csv
import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.files.documents import reading_fields
from expertir.files.text import read_text
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum


def is_corpus(path: Path) -> bool:
    return path.suffix.lower() == ".csv" and path.with_suffix(".npz").is_file()


def read_corpus(index: Path) -> Iterator[Spectrum]:
    """Each spectrum has its line's columns as metadata, and `INDEX#N` as source, where the first line is 1."""
    rows = list(csv.DictReader(io.StringIO(read_text(index))))
    try:
        with np.load(index.with_suffix(".npz"), allow_pickle=False) as arrays:
            x, curves = arrays["wavenumber"], arrays["absorbance"]
    except (OSError, KeyError, ValueError, zipfile.BadZipFile) as error:
        raise InputError(f"{index.with_suffix('.npz')}: needs the arrays 'wavenumber' and 'absorbance'") from error
    if curves.shape != (len(rows), len(x)):
        raise InputError(f"{index}: {len(rows)} lines do not match an absorbance array of shape {curves.shape}")
    for number, (row, curve) in enumerate(zip(rows, curves, strict=True), start=1):
        seen = np.isfinite(curve)
        with reading_fields(f"{index}:{number + 1}"):
            sample, structure = Sample(State(row["state"])), row["smiles"]
        title, source = row.get("name", ""), f"{index}#{number}"
        yield Spectrum(
            x[seen], curve[seen], title=title, source=source, sample=sample, structure=structure, metadata=row
        )
