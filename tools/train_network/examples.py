"""The corpus as arrays, with the targets that the network learns."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.structure import contains, molecule
from expertir.classifiers.network.inputs import STATES, Singles, prepared
from expertir.formats.collections.corpus import read_corpus
from expertir.spectra.grid import GRID, on_grid
from tools.corpus_parts import part_of

_FEWEST_WITH_A_FRAGMENT = 25


@dataclass(frozen=True)
class Examples:
    curves: Singles
    """Prepared, on GRID, with the highest point at 1."""
    states: NDArray[np.int64]
    smiles: NDArray[np.str_]
    parts: NDArray[np.str_]


def read_examples(data: Path) -> Examples:
    curves, states, smiles, parts = [], [], [], []
    for spectrum in read_corpus(data / "corpus.csv"):
        curve = prepared(on_grid(spectrum))
        curves.append((curve / np.nanmax(curve[GRID >= 600])).astype(np.float32))
        states.append(STATES.index(spectrum.sample.state))
        smiles.append(spectrum.structure)
        parts.append(part_of(spectrum))
    return Examples(np.array(curves), np.array(states), np.array(smiles), np.array(parts))


def labels(smiles: NDArray[np.str_], patterns: list[str]) -> NDArray[np.bool_]:
    """Return whether each SMILES contains each SMARTS, shaped (structures, patterns)."""
    distinct, places = np.unique(smiles, return_inverse=True)
    return np.array([[contains(str(one), smarts) for smarts in patterns] for one in distinct])[places]


def fragments(smiles: NDArray[np.str_]) -> NDArray[np.bool_]:
    """Return side targets: whether each SMILES has each common atom neighbourhood once, twice and four times."""
    from rdkit.Chem.rdFingerprintGenerator import GetMorganGenerator

    generator = GetMorganGenerator(radius=1)
    found = []
    for one in smiles:
        counts = generator.GetSparseCountFingerprint(molecule(str(one))).GetNonzeroElements()
        found.append({(key, least) for key, count in counts.items() for least in (1, 2, 4) if count >= least})
    tally = Counter(key for keys in found for key in keys)
    common = sorted(key for key, count in tally.items() if count >= _FEWEST_WITH_A_FRAGMENT)
    return np.array([[key in keys for key in common] for keys in found])
