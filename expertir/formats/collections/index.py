"""An index CSV: a line for each spectrum file, with its name, structure and any other fields."""

import csv
import io
import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path, PureWindowsPath

from expertir import limits
from expertir.chemistry.names import look_up_compound
from expertir.errors import InputError
from expertir.files.spreadsheet import unguard_cell
from expertir.files.text import decode, read_bytes, read_text
from expertir.formats.collections.labels import Label
from expertir.spectra.sample import State

_COLUMNS = {
    "filename": "file",
    "file name": "file",
    "title": "name",
    "structure": "smiles",
    "cas number": "cas",
    "cas no": "cas",
    "license": "licence",
}
_LINES_ABOVE_THE_HEADER = 10


@dataclass(frozen=True)
class IndexLine:
    place: str
    """FILE:LINE, for messages."""
    cells: dict[str, str]
    notes: tuple[str, ...] = ()

    @property
    def file(self) -> tuple[str, ...]:
        """The parts of the path in the file column, whichever way its slashes lean, without its drive or root."""
        path = PureWindowsPath(self.cells.get("file", ""))
        return path.parts[1:] if path.anchor else path.parts

    @property
    def is_absolute(self) -> bool:
        return bool(PureWindowsPath(self.cells.get("file", "")).anchor) or self.file[:1] == ("~",)

    @property
    def stated_path(self) -> Path:
        """The file column as a path of this computer, with ~ for the home folder where there is one."""
        try:
            return Path(self.cells["file"]).expanduser()
        except RuntimeError:
            return Path(self.cells["file"])

    def folders_shared(self, folders: list[str]) -> int:
        """Return how many of the last `folders` of a file this line names too, or -1 if it is about another file.

        An absolute path at which no file lies is from another computer, so only its end needs to agree.
        """
        own = [part.casefold() for part in self.file[:-1] if part not in ("..", "~")]
        count = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], zip(own[::-1], folders[::-1], strict=False)))
        if count == len(own) or not self.is_absolute:
            return count if count == len(own) else -1
        named = self.stated_path.resolve()
        if not named.is_file():
            return count
        return len(own) if [part.casefold() for part in named.parts[:-1]] == folders else -1

    def label(self) -> Label:
        fields = {column: cell for column, cell in self.cells.items() if column != "file"}
        state = fields.pop("state", "").lower()
        if state and state not in tuple(State):
            raise InputError(f"{self.place}: '{state}' is not a sample state; use one of {', '.join(State)}")
        name, smiles, solvent = (fields.pop(column, "") for column in ("name", "smiles", "solvent"))
        try:
            if smiles:
                smiles = look_up_compound(smiles).smiles
        except InputError as error:
            raise InputError(f"{self.place}: {error}") from error
        return Label(name, smiles, State(state) if state else None, solvent, fields, self.notes)


class Index:
    """Lines are joined to spectra by the `file` column; a line with no file is joined by its CAS number."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lines = _lines(path)
        self._by_name: dict[str, list[IndexLine]] = defaultdict(list)
        for line in self.lines:
            self._by_name[line.file[-1].casefold() if line.file else line.cells.get("cas", "")].append(line)

    def files(self) -> list[Path]:
        """Return the files that it names: by an absolute path, beside it, or in the folder that has its name."""
        folders = self.path.parent, self.path.with_suffix("")
        files = []
        for line in (line for line in self.lines if line.file):
            tails = [line.file[at:] for at in range(len(line.file))] if line.is_absolute else [line.file]
            tried = [folder.joinpath(*tail) for tail in tails for folder in folders]
            if line.is_absolute:  # as it stands, or else as the end of a path from another computer
                tried.insert(0, line.stated_path)
            files.append(next((path for path in tried if path.is_file()), tried[0]))
        return files

    def line_for(self, path: Path, cas: str = "") -> IndexLine | None:
        """Return the line that names most of a file's path, or else the one with its CAS number."""
        spellings = [[part.casefold() for part in one.parts[:-1]] for one in (path.absolute(), path.resolve())]
        named = self._by_name.get(path.name.casefold()) or self._by_name.get(path.stem.casefold(), [])
        shared = [max(line.folders_shared(folders) for folders in spellings) for line in named]
        lines = [line for line, count in zip(named, shared, strict=True) if count == max(shared) >= 0]
        lines = lines or (self._by_name.get(cas, []) if cas else [])
        if differing := [line for line in lines[1:] if line.cells != lines[0].cells]:
            raise InputError(f"{lines[0].place} and {differing[0].place} both describe {path}; keep one")
        return lines[0] if lines else None


def is_index(path: Path) -> bool:
    """Return whether a file is a .csv or .tsv with a `file` column and a `name` or `smiles` column."""
    if path.suffix.lower() not in (".csv", ".tsv"):
        return False
    try:
        found = _header(read_text(path, limits.DOCUMENT_BYTES))
    except InputError:
        return False
    return found is not None and "file" in found[2]


def column_name(heading: str) -> str:
    name = re.sub(r"[\s_.,]+", " ", heading).strip(" \"'").lower()
    return _COLUMNS.get(name, name)


def _header(text: str) -> tuple[int, str, list[str]] | None:
    """Return the header's line number from 0, its separator and its columns."""
    for number, line in enumerate(text[:20_000].split("\n")[:_LINES_ABOVE_THE_HEADER]):
        for separator in ",;\t|":
            columns = [column_name(cell) for cell in line.split(separator)]
            if {"file", "cas"} & set(columns) and {"name", "smiles"} & set(columns):
                return number, separator, columns
    return None


def _lines(path: Path) -> list[IndexLine]:
    data = read_bytes(path, limits.DOCUMENT_BYTES)
    text = decode(data)
    if (found := _header(text)) is None:
        raise InputError(f"{path}: an index needs a header with 'file' (or 'cas') and 'name' or 'smiles'")
    above, separator, columns = found
    if twice := [column for column in columns if column and columns.count(column) > 1]:
        raise InputError(f"{path}:{above + 1}: the column '{twice[0]}' is given twice; keep one")
    body = "".join(text.split("\n", above + 1)[above + 1 :])
    reader = csv.reader(io.StringIO(body), delimiter=separator, skipinitialspace=True)
    lines, doubt = [], _doubt_about_encoding(path, data)
    try:
        for row in reader:
            place = f"{path}:{above + 1 + reader.line_num}"
            if any(cell.strip() for cell in row[len(columns) :]):
                raise InputError(f"{place}: more cells than the header has; put a name with '{separator}' in quotes")
            cells = {column: unguard_cell(cell.strip()) for column, cell in zip(columns, row, strict=False)}
            if cells := {column: cell for column, cell in cells.items() if column and cell}:
                lines.append(IndexLine(place, cells, (doubt,) if doubt and not "".join(row).isascii() else ()))
    except csv.Error as error:
        raise InputError(f"{path}:{above + 1 + reader.line_num}: not readable as CSV: {error}") from error
    return lines


def _doubt_about_encoding(path: Path, data: bytes) -> str:
    if b"\0" in data or data.decode(errors="ignore").encode() == data:  # UTF-16 or UTF-32, or else UTF-8
        return ""
    return f"{path.name} was read as Windows-1252; if the name looks wrong, save the index as UTF-8"
