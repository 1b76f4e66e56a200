"""Chooses the wrong structures for 'which of these is it?'."""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterable
from functools import lru_cache

from expertir.chemistry.structure import formula_of
from expertir.concise.rulebase import RuleBase
from expertir.formats.collections.redrawn import redrawn_entries
from expertir.teaching.exercises import OPTION_LETTERS, StructureOption
from expertir.teaching.syllabus import groups_in, syllabus, telling_groups

_ATOMS_FOR_A_GROUP = 2  # one differing group counts as much as this many differing atoms
_CHANCE = 3.0  # up to this many atoms are added by lot, so that a compound does not always meet the same rivals


def structure_options(
    smiles: str, others: Iterable[str], choices: Collection[str], rules: RuleBase, seed: int
) -> tuple[StructureOption, ...]:
    """Return the true structure and three like it, from `others` and the textbook compounds, in an order set by lot.

    No two have the same groups, leaving aside those that a spectrum hardly shows, so the bands always decide.
    Each rival is like the one chosen before it, so the true structure is not the one that all the others resemble.
    """

    def lot(other: str, purpose: str) -> float:
        return int(hashlib.sha256(f"{seed} {purpose} {smiles} {other}".encode()).hexdigest()[:8], 16) / 16**8

    pool = dict.fromkeys([*others, *(entry["smiles"] for entry in redrawn_entries())])
    chosen = [smiles]
    while len(chosen) < len(OPTION_LETTERS):
        taken = {_visible_groups(one, rules) for one in chosen}
        rivals = [other for other in pool if _visible_groups(other, rules) not in taken]
        chosen.append(min(rivals, key=lambda one: _distance(one, chosen[-1], rules) + _CHANCE * lot(one, "rival")))
    chosen.sort(key=lambda one: lot(one, "order"))
    return tuple(StructureOption(one, tuple(groups_in(one, choices, rules))) for one in chosen)


@lru_cache(maxsize=1024)
def _visible_groups(smiles: str, rules: RuleBase) -> frozenset[str]:
    return telling_groups(smiles, rules) - set(syllabus()["faint"])


@lru_cache(maxsize=1024)
def _heavy_atoms(smiles: str) -> Counter[str]:
    return Counter({element: count or 0 for element, count in formula_of(smiles).counts if element != "H"})


def _distance(one: str, other: str, rules: RuleBase) -> int:
    first, second = _heavy_atoms(one), _heavy_atoms(other)
    groups = _visible_groups(one, rules) ^ _visible_groups(other, rules)
    return (first - second).total() + (second - first).total() + _ATOMS_FOR_A_GROUP * len(groups)
