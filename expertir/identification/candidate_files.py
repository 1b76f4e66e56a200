"""Reads the user's own candidates: an SD file or molfile, or a list of SMILES, names and CAS numbers."""

import csv
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from expertir import limits
from expertir.chemistry.names import Compound, look_up_compound
from expertir.chemistry.structure import canonical, from_molfile, is_smiles
from expertir.errors import InputError
from expertir.files.text import read_text

_STRUCTURE_COLUMNS = ("smiles", "structure", "cas", "name", "compound")
_NAME_COLUMNS = ("name", "compound", "title", "id")


def read_candidates(path: Path) -> list[Compound]:
    """Return the file's compounds, each once. One that cannot be read is refused with its place, not passed over."""
    text = read_text(path, limits.DOCUMENT_BYTES)
    drawn = bool(re.search(r"^M  END", text, re.MULTILINE))
    entries = _records(text) if drawn else list(_lines(text))
    if len(entries) > limits.CANDIDATES:
        raise InputError(f"{path}: {len(entries):,} candidates are over the limit of {limits.CANDIDATES:,}")
    if not entries:
        raise InputError(f"{path}: it holds no candidate; give a SMILES, name or CAS number on each line")
    compounds = []
    for number, structure, name in entries:
        try:
            found = Compound(from_molfile(structure, "this record")) if drawn else look_up_compound(structure)
        except InputError as error:
            raise InputError(f"{path}:{number}: {error}") from error
        compounds.append(Compound(found.smiles, name or found.name, found.cas))
    return distinct(compounds)


def distinct(compounds: Iterable[Compound]) -> list[Compound]:
    """Return the first of each structure."""
    first: dict[str, Compound] = {}
    for compound in compounds:
        first.setdefault(canonical(compound.smiles), compound)
    return list(first.values())


def _records(text: str) -> list[tuple[int, str, str]]:
    """Return the first line's number, the text and the title of each molfile in an SD file."""
    found, number = [], 1
    for record in re.split(r"^\$\$\$\$.*\n?", text, flags=re.MULTILINE):
        if record.strip():
            found.append((number, record, record.partition("\n")[0].strip()))
        number += record.count("\n") + 1
    return found


def _lines(text: str) -> Iterator[tuple[int, str, str]]:
    """Yield the number, the structure and the name of each line. A header makes it a table; # starts a remark."""
    lines = [(number, line) for number, line in enumerate(text.splitlines(), 1) if line.strip()[:1] not in ("", "#")]
    separator = next((sign for sign in "\t;," if lines and sign in lines[0][1]), "\t")
    columns = [cell.strip(' "').lower() for cell in lines[0][1].split(separator)] if lines else []
    if set(columns) & set(_STRUCTURE_COLUMNS):
        for number, line in lines[1:]:
            cells = next(csv.reader([line[: csv.field_size_limit()].replace("\0", "")], delimiter=separator))
            row = dict(zip(columns, map(str.strip, cells), strict=False))
            if any(row.values()):
                yield number, _first(row, _STRUCTURE_COLUMNS), _first(row, _NAME_COLUMNS)
        return
    for number, line in lines:
        first, *name = re.split(r"[\s,;]+", line.strip(), maxsplit=1)
        if name and is_smiles(first) and not _is_name(line):  # a .smi line: the SMILES, then a title
            yield number, first, name[0]
        else:
            yield number, line.strip().strip('"'), ""


def _is_name(line: str) -> bool:
    """Return whether a line that starts like a SMILES is one name, such as 'N,N-dimethylaniline'."""
    return bool(re.match(r"\s*[A-Za-z]['′]*,[A-Za-z]['′]*[,-]", line))


def _first(row: dict[str, str], columns: Iterable[str]) -> str:
    return next((row[column] for column in columns if row.get(column)), "")
