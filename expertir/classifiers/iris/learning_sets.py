"""Draws a learning set and a test set that share no compound (Penchev 1999, section 3.2.1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.structure import compound_key, contains
from expertir.errors import InputError, counted

FEWEST_COMPOUNDS = 10

_compound = lru_cache(maxsize=20_000)(compound_key)  # several substructures are often drawn from one library


@dataclass(frozen=True, eq=False)
class Sets:
    """`learning` and `test` are places in the list of structures; `present` has a value for every structure."""

    learning: NDArray[np.int64]
    test: NDArray[np.int64]
    present: NDArray[np.bool_]

    def __str__(self) -> str:
        learning, test = (np.bincount(self.present[part], minlength=2) for part in (self.learning, self.test))
        return f"L0/1 = {learning[0]}/{learning[1]}; V0/1 = {test[0]}/{test[1]}"


def draw_sets(structures: Sequence[str], smarts: str, size: int, random: np.random.Generator) -> Sets:
    """One spectrum of each compound. The learning set has up to `size` of each class, and as many of one as the other.

    The test set takes up to `size` of each class from the rest.
    """
    facts = {smiles: (_compound(smiles), contains(smiles, smarts)) for smiles in set(structures)}
    present = np.array([facts[smiles][1] for smiles in structures], dtype=bool)
    one_each = {facts[structures[place]][0]: place for place in random.permutation(len(structures))}
    places = random.permutation(np.array(list(one_each.values()), dtype=np.int64))
    without, having = places[~present[places]], places[present[places]]
    if min(len(without), len(having)) < FEWEST_COMPOUNDS:
        raise InputError(
            f"{smarts} is in {len(having):,} of {counted(len(having) + len(without), 'compound')}; "
            f"a classifier needs at least {FEWEST_COMPOUNDS} with it and as many without, "
            "so add spectra with structures to the library"
        )
    half = min(size, len(without) // 2, len(having) // 2)
    learning = np.concatenate([without[:half], having[:half]])
    return Sets(learning, np.concatenate([without[half : half + size], having[half : half + size]]), present)
