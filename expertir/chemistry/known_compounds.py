"""The compounds in the tables of the `chemicals` package (Caleb Bell and contributors, MIT; mostly from PubChem).

The tables are read as files, since importing that package would load pandas. A line holds a PubChem number, a CAS
number, the formula, the mass, SMILES, InChI, InChIKey, a systematic name, a common name and any number of synonyms.
"""

import importlib.util
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from expertir.errors import InputError

_CORE_TABLES = ("chemical identifiers example user db", "chemical identifiers pubchem small", "Inorganic db")
_TABLES = (*_CORE_TABLES, "chemical identifiers pubchem large")
_HANDBOOK = "Misc/Physical Constants of Organic Compounds.csv"
_FIRST_NAME = 7
_LOOSE_ATOM = re.compile(r"\.\[[A-Z]\](?:\.|$)|^\[[A-Z]\]\.")  # how the tables spoil some salts and oxides


@dataclass(frozen=True, slots=True)
class KnownCompound:
    cas: str
    smiles: str
    inchi: str
    """Without its 'InChI=1S/'."""
    names: tuple[str, ...]
    """A systematic name, a common name, and then synonyms. Most are in lower case."""
    core: bool
    """Whether it is among the few thousand everyday compounds that the package keeps in tables of their own."""

    @property
    def name(self) -> str:
        return self.names[1] or self.names[0]


def package_folder() -> Path:
    """Return the folder of the `chemicals` package."""
    found = importlib.util.find_spec("chemicals")
    if not found or not found.submodule_search_locations:
        raise InputError("names and CAS numbers need the package 'chemicals', which is missing; install expertir again")
    return Path(found.submodule_search_locations[0])


def table_files() -> list[Path]:
    """Return the tables, those of everyday compounds first."""
    return [package_folder() / "Identifiers" / f"{name}.tsv" for name in _TABLES]


def every_compound() -> Iterator[KnownCompound]:
    """Yield each line that has a structure. A compound may come more than once."""
    for text, core in _tables():
        yield from filter(None, (_compound(line, core) for line in text.split(b"\n")))


def with_cas(cas: str) -> KnownCompound | None:
    """Return the compound that has this CAS number as its own."""
    found = _lines_by_cas().get(cas.encode(errors="replace"))
    if not found:
        return None
    text, core = _tables()[found[0]]
    return _compound(_line_at(text, found[1]), core)


def with_name(name: str) -> list[KnownCompound]:
    """Return the compounds that have this among their names, whatever its capitals."""
    wanted = re.compile(b"\t" + re.escape(name.encode(errors="replace").lower()) + rb"(?=[\t\r\n]|$)")
    found = (
        _compound(_line_at(text, match.start()), core)
        for (text, core), lowered in zip(_tables(), _lowered_tables(), strict=True)
        for match in wanted.finditer(lowered)
    )
    return [one for one in dict.fromkeys(found) if one and name.lower() in map(str.lower, one.names)]


def with_formula(formula: str) -> list[KnownCompound]:
    """Return the compounds of a formula, which is written in Hill order."""
    wanted = re.compile(b"\t" + re.escape(formula.encode()) + b"/")  # the start of an InChI
    found = (_compound(_line_at(text, at.start()), core) for text, core in _tables() for at in wanted.finditer(text))
    return [one for one in found if one and one.inchi.startswith(f"{formula}/")]


@cache
def in_handbook() -> frozenset[str]:
    """Return the CAS numbers of the organic compounds whose physical constants the CRC Handbook lists."""
    path = package_folder() / _HANDBOOK
    return frozenset(re.findall(r"\n([\d-]+)", path.read_text("utf-8", "replace")) if path.is_file() else ())


@cache
def _tables() -> list[tuple[bytes, bool]]:
    try:
        return [(path.read_bytes(), path.stem in _CORE_TABLES) for path in table_files()]
    except OSError as error:
        raise InputError(f"{error.filename}: this table of compounds cannot be read; install expertir again") from error


@cache
def _lowered_tables() -> list[bytes]:
    return [text.lower() for text, _ in _tables()]


@cache
def _lines_by_cas() -> dict[bytes, tuple[int, int]]:
    """Return the table and the place in it of each CAS number; the first table that has a number wins."""
    found = {}
    for number, (text, _) in reversed(list(enumerate(_tables()))):
        found.update({match[1]: (number, match.start()) for match in re.finditer(rb"\n-?\d+\t([\d-]+)", b"\n" + text)})
    return found


def _line_at(text: bytes, place: int) -> bytes:
    end = text.find(b"\n", place)
    return text[text.rfind(b"\n", 0, place) + 1 : end if end >= 0 else None]


def _compound(line: bytes, core: bool) -> KnownCompound | None:
    cells = line.decode(errors="replace").rstrip("\r").split("\t")
    if len(cells) < _FIRST_NAME + 2 or not cells[4] or _LOOSE_ATOM.search(cells[4]):
        return None
    return KnownCompound(cells[1], cells[4], cells[5], tuple(cells[_FIRST_NAME:]), core)
