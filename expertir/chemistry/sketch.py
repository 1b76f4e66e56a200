"""Draws a structure one click at a time. A sketch is a molfile, so that its atoms keep their numbers and places.

RDKit lays it out, checks its valences and draws it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from expertir import limits
from expertir.chemistry.structure import molecule, quiet_rdkit
from expertir.errors import InputError

_BOND_PIXELS = 42


class Spot(NamedTuple):
    """Where an atom or the middle of a bond is drawn, in pixels."""

    name: str
    x: float
    y: float


class SketchPicture(NamedTuple):
    svg: str
    atoms: list[Spot]
    bonds: list[Spot]


def start(smiles: str = "") -> str:
    """Return a sketch of this structure, or an empty one."""
    from rdkit import Chem

    return _finished(_kekulised(smiles) if smiles else Chem.RWMol(), {})


def attach(sketch: str, atom: int | None, piece: str) -> str:
    """Bond the first atom of a SMILES to `atom`, doubly if it starts with '='. With no atom, it stands alone."""
    from rdkit import Chem

    mol = _parsed(sketch)
    places, first = _places(mol), mol.GetNumAtoms()
    mol.InsertMol(_kekulised(piece.removeprefix("=")))
    if atom is not None:
        mol.AddBond(atom, first, Chem.BondType.DOUBLE if piece.startswith("=") else Chem.BondType.SINGLE)
    return _finished(mol, places)


def fuse(sketch: str, bond: int, ring: str) -> str:
    """Build a carbon ring, given as a SMILES, on an existing bond."""
    from rdkit import Chem

    mol, pattern = _parsed(sketch), molecule(ring)
    places, shared = _places(mol), mol.GetBondWithIdx(bond)
    added = [mol.AddAtom(Chem.Atom(6)) for _ in range(pattern.GetNumAtoms() - 2)]
    path = [shared.GetBeginAtomIdx(), *added, shared.GetEndAtomIdx()]
    for step in range(len(path) - 1):
        double = pattern.GetAtomWithIdx(0).GetIsAromatic() and step % 2
        mol.AddBond(path[step], path[step + 1], Chem.BondType.DOUBLE if double else Chem.BondType.SINGLE)
    return _finished(mol, places)


def join(sketch: str, one: int, other: int) -> str:
    """Bond two atoms, or raise the order of the bond between them."""
    from rdkit import Chem

    mol = _parsed(sketch)
    if bond := mol.GetBondBetweenAtoms(one, other):
        return next_order(sketch, bond.GetIdx())
    mol.AddBond(one, other, Chem.BondType.SINGLE)
    return _finished(mol, {})


def next_order(sketch: str, bond: int) -> str:
    """Make a single bond double, a double bond triple where the valences allow it, and otherwise single."""
    from rdkit import Chem

    mol, kinds = _parsed(sketch), Chem.BondType
    changed = mol.GetBondWithIdx(bond)
    room = changed.GetBeginAtom().GetTotalNumHs() and changed.GetEndAtom().GetTotalNumHs()
    higher = {kinds.SINGLE: kinds.DOUBLE, kinds.DOUBLE: kinds.TRIPLE if room else kinds.SINGLE}
    changed.SetBondType(higher.get(changed.GetBondType(), kinds.SINGLE))
    return _finished(mol, {} if changed.GetBondType() == kinds.TRIPLE else _places(mol))


def set_element(sketch: str, atom: int, symbol: str) -> str:
    from rdkit import Chem

    mol = _parsed(sketch)
    mol.ReplaceAtom(atom, Chem.Atom(symbol))
    return _finished(mol, _places(mol))


def add_charge(sketch: str, atom: int, charge: int) -> str:
    mol = _parsed(sketch)
    changed = mol.GetAtomWithIdx(atom)
    changed.SetFormalCharge(changed.GetFormalCharge() + charge)
    return _finished(mol, _places(mol))


def erase(sketch: str, atom: int | None, bond: int | None) -> str:
    """Remove an atom or else a bond."""
    mol = _parsed(sketch)
    if atom is not None:
        mol.RemoveAtom(atom)
    else:
        removed = mol.GetBondWithIdx(bond)
        mol.RemoveBond(removed.GetBeginAtomIdx(), removed.GetEndAtomIdx())
    return _finished(mol, _places(mol))


def smiles_of(sketch: str) -> str:
    """Return the sketch's SMILES, without the stereochemistry that its layout happens to show."""
    from rdkit import Chem

    mol = _parsed(sketch)
    Chem.SanitizeMol(mol)
    return str(Chem.MolToSmiles(mol, isomericSmiles=False))


def picture(sketch: str, width: int, height: int) -> SketchPicture:
    """Return the drawing, and where its atoms and bonds are."""
    from rdkit.Chem.Draw import rdMolDraw2D

    mol, drawer = _parsed(sketch), rdMolDraw2D.MolDraw2DSVG(width, height)
    drawer.drawOptions().fixedBondLength = _BOND_PIXELS / 1.5
    drawer.drawOptions().padding = 0.1
    drawer.drawOptions().prepareMolsBeforeDrawing = False
    if mol.GetNumAtoms():
        drawer.DrawMolecule(mol)
    drawer.FinishDrawing()
    atoms = []
    for atom in mol.GetAtoms():
        place = drawer.GetDrawCoords(atom.GetIdx())
        atoms.append(Spot(f"{atom.GetSymbol()}{atom.GetIdx() + 1}", place.x, place.y))
    ends = ((atoms[bond.GetBeginAtomIdx()], atoms[bond.GetEndAtomIdx()]) for bond in mol.GetBonds())
    bonds = [Spot(f"{a.name}-{b.name}", (a.x + b.x) / 2, (a.y + b.y) / 2) for a, b in ends]
    return SketchPicture(drawer.GetDrawingText(), atoms, bonds)


def _kekulised(smiles: str) -> Any:
    from rdkit import Chem

    mol = Chem.RWMol(molecule(smiles))
    Chem.Kekulize(mol, clearAromaticFlags=True)
    return mol


def _parsed(sketch: str) -> Any:
    from rdkit import Chem

    with _checked():
        mol = Chem.RWMol(Chem.MolFromMolBlock(sketch, sanitize=False))
        mol.UpdatePropertyCache()
        Chem.GetSymmSSSR(mol)
    return mol


def _places(mol: Any) -> dict[int, Any]:
    from rdkit.Geometry import Point2D

    positions = mol.GetConformer().GetPositions() if mol.GetNumAtoms() > 1 else ()
    return {number: Point2D(x, y) for number, (x, y, _) in enumerate(positions)}


def _finished(mol: Any, places: dict[int, Any]) -> str:
    """Return the molfile, with new atoms laid out around those that keep their `places`."""
    from rdkit import Chem
    from rdkit.Chem import rdDepictor

    if mol.GetNumAtoms() > limits.SKETCH_ATOMS:
        raise InputError(f"a drawing holds up to {limits.SKETCH_ATOMS} atoms; give a SMILES or a molfile")
    for atom in mol.GetAtoms():  # hydrogens fill whatever valence is left
        atom.SetNoImplicit(False)
        atom.SetNumExplicitHs(0)
        atom.SetNumRadicalElectrons(0)
    with _checked():
        Chem.RemoveStereochemistry(mol)
        Chem.SanitizeMol(mol, Chem.SANITIZE_ALL ^ Chem.SANITIZE_SETAROMATICITY)
        rdDepictor.Compute2DCoords(mol, canonOrient=not places, coordMap=places)
        return str(Chem.MolToMolBlock(mol, includeStereo=False, kekulize=False))


@contextmanager
def _checked() -> Iterator[None]:
    try:
        with quiet_rdkit():
            yield
    except ValueError as error:
        raise InputError("that would give an atom more bonds than it can have") from error
