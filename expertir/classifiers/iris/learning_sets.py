"""Draws a learning set and a test set that share no compound (Penchev 1999, section 3.2.1)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.structure import compound_key, contains
from expertir.errors import InputError, counted
from expertir.spectra.spectrum import Floats

FEWEST_COMPOUNDS = 10
ENOUGH_TESTED = 50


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
    """Return `draw_labelled` for SMILES, each labelled by whether it contains `smarts`."""
    facts = {smiles: (compound_key(smiles), contains(smiles, smarts)) for smiles in set(structures)}
    present = np.array([facts[smiles][1] for smiles in structures], dtype=bool)
    return draw_labelled([facts[smiles][0] for smiles in structures], present, smarts, size, random)


def draw_labelled(
    compounds: Sequence[str], present: NDArray[np.bool_], smarts: str, size: int, random: np.random.Generator
) -> Sets:
    """Draw one spectrum of each compound into a learning set and a test set, each with up to `size` of a class.

    A quarter of each class is tested, or up to half where that gives under ENOUGH_TESTED. The classes keep their own
    sizes: cutting the common one to match the rare one would discard most of the bands that mimic the substructure.
    """
    one_each = {compounds[place]: place for place in random.permutation(len(compounds))}
    places = random.permutation(np.array(list(one_each.values()), dtype=np.int64))
    without, having = places[~present[places]], places[present[places]]
    if min(len(without), len(having)) < FEWEST_COMPOUNDS:
        raise InputError(
            f"{smarts} is in {len(having):,} of {counted(len(having) + len(without), 'compound')}; "
            f"a classifier needs at least {FEWEST_COMPOUNDS} with it and as many without, "
            "so add spectra with structures to the library"
        )
    learning, test = [], []
    for members in (without, having):
        tested = min(size, max(len(members) // 4, min(len(members) // 2, ENOUGH_TESTED)))
        test.append(members[:tested])
        learning.append(members[tested : tested + size])
    return Sets(np.concatenate(learning), np.concatenate(test), present)


def class_weights(present: NDArray[np.bool_]) -> Floats:
    """Return a weight for each spectrum, such that each class sums to a half."""
    return np.where(present, 0.5 / present.sum(), 0.5 / (~present).sum())
