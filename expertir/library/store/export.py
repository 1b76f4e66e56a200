"""Writes entries out as JCAMP-DX files with an index CSV, from which `library add` makes the same library again."""

import re
from collections.abc import Iterator
from pathlib import Path

from expertir.files.atomic import refuse_existing, write_file
from expertir.files.spreadsheet import to_csv
from expertir.formats.collections.index import column_name
from expertir.formats.export import Format, to_text
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library

INDEX = "index.csv"

_COLUMNS = ("file", "name", "cas", "formula", "smiles", "state", "solvent", "source", "licence")
_LONGEST_NAME = 60


def export(library: Library, entries: list[Entry], folder: Path, overwrite: bool = False) -> Iterator[Path]:
    """Write the entries into a folder, and yield each file. If any of the files exists already, none is written."""
    paths = [folder / _file_name(entry) for entry in entries]
    for path in (folder / INDEX, *paths):
        refuse_existing(path, overwrite)
    for entry, path in zip(entries, paths, strict=True):
        write_file(path, to_text([library.measurement(entry)], Format.JCAMP), overwrite=overwrite)
        yield path
    write_file(folder / INDEX, _index(entries), overwrite=overwrite)


def _file_name(entry: Entry) -> str:
    words = re.sub(r"[^A-Za-z0-9]+", "-", entry.name)[:_LONGEST_NAME].strip("-")
    return f"{entry.number:05d}-{words or 'entry'}.jdx"


def _index(entries: list[Entry]) -> str:
    fields = [{column_name(key): value for key, value in entry.fields.items()} for entry in entries]
    others = sorted({key for one in fields for key in one} - set(_COLUMNS))
    rows = (
        [_file_name(e), e.name, e.cas, e.formula, e.structure, e.state, e.solvent, e.source, e.licence]
        + [one.get(key, "") for key in others]
        for e, one in zip(entries, fields, strict=True)
    )
    return to_csv([[*_COLUMNS, *others], *rows])
