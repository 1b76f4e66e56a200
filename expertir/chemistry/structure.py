"""Structures, passed around as SMILES, and substructures, as SMARTS. rdkit is imported only when one is used."""

import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from expertir import limits
from expertir.chemistry.formula import Formula
from expertir.errors import InputError

_LOG_LOCK = threading.RLock()


def _chem() -> Any:
    from rdkit import Chem

    return Chem


@contextmanager
def quiet_rdkit() -> Iterator[None]:
    """Hold back rdkit's log within the block, and then leave it as the host program had it."""
    from rdkit import rdBase

    with _LOG_LOCK:  # the log is global, so threads that overlapped would restore each other's silence
        block = rdBase.BlockLogs()
        try:
            yield
        finally:
            del block


@lru_cache(maxsize=256)
@quiet_rdkit()
def molecule(smiles: str) -> Any:
    """Return the rdkit molecule of a SMILES. It is shared between callers: copy it before changing it."""
    if len(smiles) > limits.SMILES_CHARACTERS:
        raise InputError(f"a SMILES of {len(smiles):,} characters is over the limit of {limits.SMILES_CHARACTERS:,}")
    parsed = _chem().MolFromSmiles(smiles) if smiles.strip() and smiles.isascii() else None
    if parsed is None:
        raise InputError(f"'{smiles}' is not a valid SMILES; check its brackets, ring numbers and valences")
    return parsed


@lru_cache(maxsize=1024)
@quiet_rdkit()
def pattern(smarts: str) -> Any:
    """Return the rdkit query of a SMARTS. Raise InputError if it is not valid."""
    usable = smarts.strip() and smarts.isascii() and len(smarts) <= limits.SMILES_CHARACTERS
    parsed = _chem().MolFromSmarts(smarts) if usable else None
    if parsed is None:
        raise InputError(f"'{smarts}' is not a valid SMARTS; check its brackets and ring numbers")
    return parsed


def contains(smiles: str, smarts: str) -> bool:
    return bool(molecule(smiles).HasSubstructMatch(pattern(smarts)))


def canonical(smiles: str) -> str:
    return str(_chem().MolToSmiles(molecule(smiles)))


def compound_key(smiles: str) -> str:
    """Return the canonical SMILES without stereochemistry or isotopes: the unit by which data are split."""
    return str(_chem().MolToSmiles(molecule(smiles), isomericSmiles=False))


def flat_key(smiles: str) -> str:
    """Return one string for all structures that differ only in their stereocentres. Cis and trans stay apart."""
    return canonical(re.sub("@+", "", smiles))


def mirror_image(smiles: str) -> str:
    """Return the canonical SMILES of the enantiomer."""
    return canonical(re.sub("@+", lambda marks: "@@" if marks[0] == "@" else "@", smiles))


def is_smiles(text: str) -> bool:
    """Return whether typed text is one SMILES. rdkit would take what follows a space for a title: 'CC O' for ethane."""
    try:
        return len(text.split()) == 1 and molecule(text) is not None
    except InputError:
        return False


@quiet_rdkit()
def as_amide(smiles: str) -> str:
    """Return the canonical SMILES, with any imidic acid (HO-C=N) redrawn as the amide that a sample really is."""
    chem = _chem()
    redrawn = chem.RWMol(molecule(smiles))
    while match := redrawn.GetSubstructMatch(pattern("[OH]-C=[NX2]")):
        oxygen, carbon, nitrogen = match
        redrawn.GetBondBetweenAtoms(carbon, nitrogen).SetStereo(chem.BondStereo.STEREONONE)
        redrawn.GetBondBetweenAtoms(carbon, nitrogen).SetBondType(chem.BondType.SINGLE)
        redrawn.GetBondBetweenAtoms(carbon, oxygen).SetBondType(chem.BondType.DOUBLE)
        for atom in (redrawn.GetAtomWithIdx(oxygen), redrawn.GetAtomWithIdx(nitrogen)):
            atom.SetNoImplicit(False)
            atom.SetNumExplicitHs(0)
        chem.SanitizeMol(redrawn)
    return str(chem.MolToSmiles(redrawn))


@quiet_rdkit()
def from_molfile(text: str, source: str) -> str:
    """Return the SMILES of the structure in a molfile's text. `source` names the file in errors."""
    parsed = _chem().MolFromMolBlock(text)
    if parsed is None or not parsed.GetNumAtoms():
        raise InputError(f"{source}: not a readable molfile")
    return str(_chem().MolToSmiles(parsed))


def formula_of(smiles: str) -> Formula:
    atoms = _chem().AddHs(molecule(smiles)).GetAtoms()
    return Formula.parse("".join(atom.GetSymbol() for atom in atoms if atom.GetAtomicNum()))


def nominal_mass(formula: Formula) -> int:
    """Return the mass of an exact formula, with the commonest isotope of each element."""
    table = _chem().GetPeriodicTable()
    return sum(table.GetMostCommonIsotope(element) * (count or 0) for element, count in formula.counts)


@quiet_rdkit()
def fragment_molfile(smiles: str, title: str) -> str:
    """Return the molfile of a fragment. Written hydrogens stay atoms, and aromatic bonds stay aromatic."""
    fragment = _chem().MolFromSmiles(smiles, sanitize=False)
    fragment.UpdatePropertyCache(strict=False)
    for atom in fragment.GetAtoms():
        atom.SetNoImplicit(False)  # or the file would fix the valence of a charged atom
    fragment.UpdatePropertyCache(strict=False)
    fragment.SetProp("_Name", title)
    return str(_chem().MolToMolBlock(fragment, kekulize=False))


@quiet_rdkit()
def draw_svg(smiles: str, width: int = 240, height: int = 160, highlight: str | None = None) -> str:
    """Return a drawing as an <svg> element of that size in pixels. Matches of the SMARTS `highlight` are shaded."""
    from rdkit.Chem.Draw import rdMolDraw2D

    shown = _chem().Mol(molecule(smiles))
    for atom in shown.GetAtoms():
        atom.ClearProp("atomLabel")
    matches = shown.GetSubstructMatches(pattern(highlight)) if highlight else ()
    canvas = rdMolDraw2D.MolDraw2DSVG(width, height)
    canvas.drawOptions().clearBackground = False
    canvas.drawOptions().setHighlightColour((0.65, 0.82, 1.0))
    rdMolDraw2D.PrepareAndDrawMolecule(canvas, shown, highlightAtoms=sorted({a for m in matches for a in m}))
    canvas.FinishDrawing()
    svg = str(canvas.GetDrawingText())
    return svg[svg.index("<svg") :]
