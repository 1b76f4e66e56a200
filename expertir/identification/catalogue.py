"""The catalogue: the organic compounds of chemistry/known_compounds.py, each placed by the match model."""

import io
import math
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry import known_compounds
from expertir.chemistry.formula import Formula
from expertir.chemistry.known_compounds import KnownCompound
from expertir.chemistry.names import Compound
from expertir.chemistry.structure import as_amide, formula_of, molecule, nominal_mass, pattern
from expertir.classifiers.match import graphs, towers
from expertir.classifiers.match.towers import load_towers
from expertir.errors import InputError
from expertir.files import cache

Progress = Callable[[Iterable[Any], int, str], Iterable[Any]]
"""Takes steps, their number and a label, and yields the steps."""

MOST_HEAVY_ATOMS = 80
SIGNS_OF_COMMONNESS = ("names", "handbook", "age", "smallness")

_ORGANIC = re.compile(rf"C\d*(?![a-z])(?:(?:H|{'|'.join(graphs.ELEMENTS)}|Se)\d*)+")
_STEREOCENTRES = re.compile(r"/[tms][^/]*")
_DOUBLE_BONDS = re.compile(r"/b[^/]*")
_CHARGED_OR_LABELLED = re.compile("/[qpi]")
_MOST_NAMES = 12
_SMALL_UP_TO_CARBONS = 12
_NEWEST_CAS = 1_000_000
_AT_A_TIME = 48
_FULL_BYTE = 127

_whole: dict[Path, "Catalogue"] = {}


@dataclass(frozen=True, eq=False)
class Catalogue:
    """A row for each compound."""

    text: NDArray[np.uint8]
    """The SMILES, name and CAS number of each, between tabs, in UTF-8."""
    ends: NDArray[np.int64]
    """Where each compound's text ends."""
    formulas: NDArray[np.bytes_]
    """The different formulas."""
    masses: NDArray[np.int64]
    """The nominal mass of each formula."""
    formula_numbers: NDArray[np.int64]
    commonness: NDArray[np.float32]
    """A column for each of SIGNS_OF_COMMONNESS: how many names it has, whether the CRC Handbook lists it, how early
    it got its CAS number, and how few carbons it has. None says whether a spectrum of it is known."""
    directions: NDArray[np.int8]
    lengths: NDArray[np.float32]
    """Of the rows of `directions`."""

    @classmethod
    def of(cls, compounds: Sequence[Compound], progress: Progress | None = None) -> "Catalogue":
        """Return a catalogue of these compounds, all equally common."""
        plain = [0.0] * len(SIGNS_OF_COMMONNESS)
        return _placed([(one, str(formula_of(one.smiles)), plain) for one in compounds], progress, every=True)

    def __len__(self) -> int:
        return len(self.ends)

    def compound(self, row: int) -> Compound:
        start = self.ends[row - 1] if row else 0
        return Compound(*self.text[start : self.ends[row]].tobytes().decode().split("\t"))

    def matches(self, direction: NDArray[np.float32]) -> NDArray[np.float32]:
        """Return the cosine between a spectrum's direction and each compound's."""
        return np.einsum("cd,d->c", self.directions, direction) / self.lengths


def whole_catalogue(progress: Progress | None = None) -> Catalogue:
    """Return every compound. The first call indexes them, in under a minute, and keeps the index in the cache."""
    path = index_path()
    if path not in _whole:
        with (
            suppress(OSError, KeyError, ValueError, EOFError, zipfile.BadZipFile),
            np.load(io.BytesIO(cache.fetch(path)), allow_pickle=False) as arrays,
        ):
            _whole[path] = Catalogue(*(arrays[field.name] for field in fields(Catalogue)))
    if path not in _whole:
        _whole[path] = made = _of_known(known_compounds.every_compound(), progress)
        stream = io.BytesIO()
        np.savez(stream, allow_pickle=False, **{field.name: getattr(made, field.name) for field in fields(made)})
        cache.store(path, stream.getvalue())
    return _whole[path]


@lru_cache(maxsize=256)
def isomers(formula: Formula) -> Catalogue:
    """Return the catalogue's compounds of one formula. It needs no index."""
    return _of_known(known_compounds.with_formula(str(formula)), None)


@lru_cache(maxsize=1)
def _sources() -> tuple[bytes, ...]:
    made_by = (__file__, known_compounds.__file__, graphs.__file__, towers.__file__, towers.WEIGHTS_FILE)
    sizes = [path.stat().st_size if path.exists() else 0 for path in known_compounds.table_files()]
    load_towers()  # says what to do if the weights are missing
    return repr(sizes).encode(), *(Path(file).read_bytes() for file in made_by)


def index_path() -> Path:
    """Return the file in the cache that holds the index, or will."""
    return cache.cache_path("catalogue", ".npz", *_sources())


def _of_known(lines: Iterable[KnownCompound], progress: Progress | None) -> Catalogue:
    """Compounds that differ only in their stereocentres become one, under the name of the commonest."""
    best: dict[str, tuple[tuple[Compound, str], list[float]]] = {}
    for line in lines:
        formula = line.inchi.partition("/")[0]
        if _ORGANIC.fullmatch(formula) and "." not in line.smiles and not _CHARGED_OR_LABELLED.search(line.inchi):
            key, entry = _STEREOCENTRES.sub("", line.inchi), (Compound(line.smiles, line.name, line.cas), formula)
            signs = _signs_of_commonness(line)
            known, known_signs = best.get(key, (entry, signs))
            best[key] = entry if sum(signs) > sum(known_signs) else known, list(map(max, signs, known_signs))
    # Where both cis and trans are listed, an entry that does not say which adds nothing.
    stated = Counter(_DOUBLE_BONDS.sub("", key) for key in best if "/b" in key)
    return _placed([(*entry, signs) for key, (entry, signs) in best.items() if stated[key] < 2], progress, every=False)


def _signs_of_commonness(line: KnownCompound) -> list[float]:
    carbons = int(re.split("[A-Z/]", line.inchi)[1] or 1)
    return [
        math.log(min(len(line.names), _MOST_NAMES)),
        line.cas in known_compounds.in_handbook(),
        math.log(_NEWEST_CAS / min(int(line.cas.partition("-")[0]), _NEWEST_CAS)),
        -math.log(max(carbons / _SMALL_UP_TO_CARBONS, 1)),
    ]


def _placed(entries: Sequence[tuple[Compound, str, list[float]]], progress: Progress | None, every: bool) -> Catalogue:
    """Return the catalogue of (compound, formula, commonness). Unless `every`, those unfit for it are dropped."""
    model, kept = load_towers(), []
    directions = [np.empty((0, len(model.weights["embed.bias"])), dtype=np.float32)]
    starts = range(0, len(entries), _AT_A_TIME)
    for start in progress(starts, len(starts), "Indexing compounds") if progress else starts:
        found = []
        for compound, formula, signs in entries[start : start + _AT_A_TIME]:
            if smiles := compound.smiles if every else _usable(compound.smiles):
                found.append(graphs.graph_of(molecule(smiles)))
                kept.append((f"{smiles}\t{' '.join(compound.name.split())}\t{compound.cas}".encode(), formula, signs))
        if found:
            directions.append(model.structure_directions(model.structure_features(found)))
    exact = np.vstack(directions)
    rounded = np.rint(_FULL_BYTE * exact / np.abs(exact).max(axis=1, keepdims=True))
    formulas, numbers = np.unique(np.array([formula for _, formula, _ in kept], dtype=np.bytes_), return_inverse=True)
    return Catalogue(
        np.frombuffer(b"".join(text for text, _, _ in kept), dtype=np.uint8),
        np.cumsum([len(text) for text, _, _ in kept], dtype=np.int64),
        formulas,
        np.array([nominal_mass(Formula.parse(formula.decode())) for formula in formulas], dtype=np.int64),
        numbers,
        np.array([signs for _, _, signs in kept], dtype=np.float32).reshape(-1, len(SIGNS_OF_COMMONNESS)),
        rounded.astype(np.int8),
        np.linalg.norm(rounded, axis=1),
    )


def _usable(smiles: str) -> str | None:
    """Return a table's SMILES as the catalogue keeps it; None for a radical, a giant, or one that is not valid."""
    try:
        parsed = molecule(smiles)
    except InputError:
        return None
    radical = "[" in smiles and any(atom.GetNumRadicalElectrons() for atom in parsed.GetAtoms())
    if parsed.GetNumAtoms() > MOST_HEAVY_ATOMS or radical:
        return None
    return as_amide(smiles) if parsed.HasSubstructMatch(pattern("[OH]-C=[NX2]")) else smiles
