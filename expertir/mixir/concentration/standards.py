"""Reads a table of standards: a column `file`, and a column of concentrations for each constituent."""

import csv
import io
import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.files.text import read_text
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read_one
from expertir.spectra.spectrum import Floats, Spectrum

_EXAMPLE = "a first line like 'file,acetone (vol %)'"
_WITH_UNIT = re.compile(r"(.+?)\s+[(\[]([^()\[\]]*)[)\]]")


@dataclass(frozen=True)
class Constituent:
    name: str
    unit: str
    """As the heading gives it in brackets; empty if it does not."""


@dataclass(frozen=True, eq=False)
class Standards:
    source: str
    constituents: tuple[Constituent, ...]
    spectra: tuple[Spectrum, ...]
    concentrations: Floats
    """As (standard, constituent)."""


def read_standards(path: Path, options: ReadOptions | None = None) -> Standards:
    """Return the standards in a CSV file, whose file names are relative to its folder. Raises InputError."""
    text = read_text(path, limits.DOCUMENT_BYTES).lstrip()
    first = text.partition("\n")[0]
    delimiter = next((mark for mark in "\t;" if mark in first), ",")
    try:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if "".join(row).strip()]
    except csv.Error as error:
        raise InputError(f"{path}: not a table of standards ({error}); it needs {_EXAMPLE}") from None
    headings = rows.pop(0)[1] if rows else []
    while headings and not headings[-1]:
        headings.pop()
    folded = [heading.casefold() for heading in headings]
    if "file" not in folded or len(headings) < 2 or len(set(folded)) < len(folded) or "" in folded:
        raise InputError(f"{path}: a table of standards needs {_EXAMPLE}, with each heading once")
    if len(rows) > limits.STANDARDS:
        raise InputError(f"{path}: {len(rows):,} standards are over the limit of {limits.STANDARDS}")
    files, spectra, values = folded.index("file"), [], []
    del headings[files]
    for line, row in rows:
        if len(row) < len(folded) or any(row[len(folded) :]):
            raise InputError(f"{path}:{line}: {len(row)} cells under {len(folded)} headings")
        spectrum = read_one(path.parent / row.pop(files), options)
        if not isinstance(spectrum, Spectrum):
            raise InputError(f"{path}:{line}: {spectrum.label} is a peak table, and a standard must be a curve")
        spectra.append(spectrum)
        values.append([_number(cell, delimiter, f"{path}:{line}") for cell in row[: len(headings)]])
    concentrations = np.array(values).reshape(len(rows), len(headings))
    return Standards(str(path), tuple(map(_constituent, headings)), tuple(spectra), concentrations)


def _constituent(heading: str) -> Constituent:
    parts = _WITH_UNIT.fullmatch(heading) if len(heading) < 200 else None
    return Constituent(parts[1], parts[2].strip()) if parts else Constituent(heading, "")


def _number(cell: str, delimiter: str, place: str) -> float:
    try:
        value = float(cell if delimiter == "," else cell.replace(",", "."))
    except ValueError:
        value = math.nan
    if not 0 <= value < 1e30:
        raise InputError(f"{place}: '{cell[:30]}' is not a concentration; give a number, and the unit in the heading")
    return value
