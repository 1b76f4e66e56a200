"""Structures as graphs of heavy atoms: what the match model sees of them. Training and use share this module."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.network.inputs import Singles

ELEMENTS = ("C", "N", "O", "S", "F", "Cl", "Br", "I", "P", "Si", "B")
"""Those that the model tells apart. All others look alike to it."""

# The first column of each block of an atom's features.
_HYDROGENS, _DEGREE, _CHARGE, _BONDS, _RING, _FUSED, _CIS, _TRANS, FEATURES = 12, 16, 21, 23, 26, 32, 33, 34, 35

_features_by_invariant: dict[int, NDArray[np.uint8]] = {}


@dataclass(frozen=True, eq=False)
class Graph:
    atoms: NDArray[np.uint8]
    """(atoms, FEATURES)"""
    bonds: NDArray[np.intp]
    """(2, bonds x 2): the atoms at the ends of each bond, both ways round, sorted by the first."""


def graph_of(molecule: Any) -> Graph:
    """Return the graph of an rdkit molecule. It keeps cis and trans double bonds, and ignores stereocentres."""
    from rdkit import Chem
    from rdkit.Chem.rdMolDescriptors import GetConnectivityInvariants

    # Asking rdkit about each atom is slow, so atoms of one invariant share one answer.
    invariants = GetConnectivityInvariants(molecule)
    for number, invariant in enumerate(invariants):
        if invariant not in _features_by_invariant:
            _features_by_invariant[invariant] = _own_features(molecule.GetAtomWithIdx(number))
    atoms = np.array([_features_by_invariant[invariant] for invariant in invariants])
    orders = Chem.GetAdjacencyMatrix(molecule, useBO=True, force=True)
    atoms[:, _BONDS:_RING] = (orders[:, :, None] == (1.5, 2, 3)).sum(axis=1)
    for ring in molecule.GetRingInfo().AtomRings():
        members = list(ring)
        atoms[members, _FUSED] = atoms[members, _RING:_FUSED].any(axis=1)
        atoms[members, _RING + min(len(ring), 8) - 3] = 1
    for first, second in np.argwhere(np.triu(orders == 2)).tolist():
        stereo = molecule.GetBondBetweenAtoms(first, second).GetStereo()
        if stereo in (Chem.BondStereo.STEREOZ, Chem.BondStereo.STEREOCIS):
            atoms[[first, second], _CIS] = 1
        elif stereo in (Chem.BondStereo.STEREOE, Chem.BondStereo.STEREOTRANS):
            atoms[[first, second], _TRANS] = 1
    return Graph(atoms, np.array(np.nonzero(orders)))


def joined(graphs: Sequence[Graph]) -> tuple[Singles, NDArray[np.intp], NDArray[np.intp]]:
    """Return the atoms and the bonds of all graphs as those of one, and the number of atoms in each graph."""
    sizes = np.array([len(graph.atoms) for graph in graphs])
    starts = np.cumsum(sizes) - sizes
    bonds = np.hstack([graph.bonds + start for graph, start in zip(graphs, starts, strict=True)])
    return np.vstack([graph.atoms for graph in graphs], dtype=np.float32), bonds, sizes


def _own_features(atom: Any) -> NDArray[np.uint8]:
    """Return the features that follow from an atom's invariant: its element, hydrogens, neighbours and charge."""
    features = np.zeros(FEATURES, dtype=np.uint8)
    symbol, hydrogens = atom.GetSymbol(), atom.GetTotalNumHs(includeNeighbors=True)
    features[ELEMENTS.index(symbol) if symbol in ELEMENTS else len(ELEMENTS)] = 1
    features[_HYDROGENS + min(hydrogens, 3)] = 1
    features[_DEGREE + min(atom.GetTotalDegree() - hydrogens, 4)] = 1
    features[_CHARGE : _CHARGE + 2] = atom.GetFormalCharge() > 0, atom.GetFormalCharge() < 0
    return features
