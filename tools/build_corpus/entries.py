"""Turns one downloaded spectrum into a line of corpus.csv and a curve, or says why it is left out."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray
from rdkit import Chem

from expertir.chemistry.formula import Formula
from expertir.chemistry.structure import as_amide, contains, formula_of, molecule, quiet_rdkit
from expertir.errors import InputError
from expertir.formats.collections.starter import starter_spectra
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement
from expertir.spectra.spectrum import Spectrum, YUnit

COLUMNS = tuple("compound name cas smiles formula state sampling source split groups repository path".split())  # noqa: SIM905

_NON_METALS = {"H", "B", "C", "N", "O", "F", "Si", "P", "S", "Cl", "Se", "Br", "I"}
_SOURCES = {"CHEMOTION": "chemotion", "COBLENTZ": "coblentz", "IARPA": "pnnl", "QUANT": "nist-quant"}
_NEEDED = (GRID >= 800) & (GRID <= 3400)
_LEAST_SHARE_MEASURED = 0.9
_VALIDATION_ONE_IN = 8


class LeftOutError(InputError):
    """The spectrum was read, but does not belong in a corpus of pure organic compounds."""


@dataclass(frozen=True, eq=False)
class CorpusEntry:
    cells: dict[str, str]
    curve: NDArray[np.float16]
    """Absorbance on GRID, not levelled; NaN where it was not measured."""


def entry_of(
    spectrum: Measurement, repository: str, path: str, groups: Mapping[str, str], splits: Mapping[str, str]
) -> CorpusEntry:
    """Return a spectrum's entry. `groups` has a SMARTS by name, and `splits` the splits that compounds are to keep."""
    if not isinstance(spectrum, Spectrum):
        raise LeftOutError("a peak table")
    smiles, fields = _checked_structure(spectrum), spectrum.metadata
    compound, origin = _compound_key(smiles), fields.get("source", "").upper()
    cells = {
        "compound": compound,
        "name": " ".join(spectrum.title.split()),
        "cas": fields.get("cas", ""),
        "smiles": smiles,
        "formula": str(formula_of(smiles)),
        "state": spectrum.sample.state.value,
        "sampling": " ".join((fields.get("state") or fields.get("sampling", "")).split()),
        "source": next((source for word, source in _SOURCES.items() if word in origin), "nist-epa"),
        "split": splits.get(compound) or split_of(compound),
        "groups": " ".join(name for name, smarts in groups.items() if contains(smiles, smarts)),
        "repository": repository,
        "path": path,
    }
    return CorpusEntry(cells, _curve(spectrum))


def split_of(compound: str) -> str:
    """Return a compound's split. It rests on the key alone, so more downloads move no compound across."""
    drawn = zlib.crc32(f"split {compound}".encode()) % _VALIDATION_ONE_IN == 0
    return "validation" if drawn and compound not in _shipped_compounds() else "train"


@cache
def _shipped_compounds() -> set[str]:
    """Return the compounds whose redrawn spectra come with expertir. No figure may be reported on those."""
    redrawn = (spectrum for spectrum in starter_spectra(redrawn=True) if "redrawn" in spectrum.metadata)
    return {_compound_key(spectrum.structure) for spectrum in redrawn if spectrum.structure}


def _compound_key(smiles: str) -> str:
    """Return the first block of the InChIKey, which stereoisomers and most tautomers share."""
    with quiet_rdkit():
        key = Chem.MolToInchiKey(molecule(smiles))
    if not key:
        raise LeftOutError("a structure with no InChIKey")
    return key[:14]


def _checked_structure(spectrum: Spectrum) -> str:
    if not spectrum.structure:
        raise LeftOutError("no structure")
    drawn = molecule(spectrum.structure)
    elements = {atom.GetSymbol() for atom in drawn.GetAtoms()}
    if len(Chem.GetMolFrags(drawn)) > 1 or Chem.GetFormalCharge(drawn):
        raise LeftOutError("a salt or a mixture")
    if "C" not in elements or not elements <= _NON_METALS:
        raise LeftOutError("a metal, or no carbon")
    if any(atom.GetIsotope() for atom in drawn.GetAtoms()):
        raise LeftOutError("a labelled isotope")
    if stated := spectrum.metadata.get("formula"):
        try:
            agrees = Formula.parse(stated) == formula_of(spectrum.structure)
        except InputError:  # a polymer's (C2H4)n, or a hydrate
            agrees = False
        if not agrees:
            raise LeftOutError("a structure that does not have the file's formula")
    return as_amide(spectrum.structure)


def _curve(spectrum: Spectrum) -> NDArray[np.float16]:
    curve = on_grid(spectrum)
    if np.isfinite(curve[_NEEDED]).mean() < _LEAST_SHARE_MEASURED:
        raise LeftOutError("too short a range")
    if np.nanmax(curve) <= max(np.nanmin(curve), 0):
        raise LeftOutError("no bands")
    if spectrum.y_unit in (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY):  # no path length, and too small for float16
        curve = curve / np.nanmax(curve)
    return curve.astype(np.float16)
