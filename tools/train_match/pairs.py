"""Turns the corpus into the pairs of spectrum and structure that the match model is trained on."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.structure import molecule
from expertir.classifiers.network.inputs import AXIS, STATES, Singles, Source

_COMPONENTS = 512
_EVENING = 0.3  # 0 would keep each component's spread, and 0.5 make them all equal
_CONTRAST_WEIGHT, _CONTEXT_WEIGHT = 0.7, 3.0
_NEAREST = 24


@dataclass(frozen=True, eq=False)
class Reduction:
    """Cuts the group network's hidden layers down to their principal components. It is linear."""

    centre: Singles
    matrix: Singles

    @classmethod
    def of(cls, features: NDArray[np.float16]) -> "Reduction":
        context = len(STATES) + len(Source)
        rest = np.diag([_CONTRAST_WEIGHT] * len(AXIS) + [_CONTEXT_WEIGHT] * context)
        centre = features.mean(axis=0, dtype=np.float32)
        hidden = (features - centre)[:, : -len(rest)]
        variances, directions = np.linalg.eigh(hidden.T @ hidden / len(hidden))
        variances, directions = variances[-_COMPONENTS:], directions[:, -_COMPONENTS:]
        projection = directions / variances**_EVENING / np.sqrt(np.mean(variances ** (1 - 2 * _EVENING)))
        matrix = np.zeros((len(centre), _COMPONENTS + len(rest)), dtype=np.float32)
        matrix[: -len(rest), :_COMPONENTS], matrix[-len(rest) :, _COMPONENTS:] = projection, rest
        return cls(centre, matrix)

    def __call__(self, features: NDArray[np.floating]) -> Singles:
        return (features - self.centre) @ self.matrix


def relatives(smiles: NDArray[np.str_]) -> NDArray[np.int64]:
    """Return, for each row, the rows of the other structures that have most nearly the same atom neighbourhoods."""
    from rdkit.Chem.rdFingerprintGenerator import GetMorganGenerator

    generator = GetMorganGenerator(radius=1, fpSize=1024)
    counts = np.sqrt([generator.GetCountFingerprintAsNumPy(molecule(str(one))) for one in smiles], dtype=np.float32)
    counts /= np.linalg.norm(counts, axis=1, keepdims=True)
    compounds = np.unique(smiles, return_inverse=True)[1]
    likeness = np.where(compounds[:, None] == compounds, 0, counts @ counts.T)
    return np.argpartition(-likeness, _NEAREST, axis=1)[:, :_NEAREST].copy()
