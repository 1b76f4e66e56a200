"""Wrong structures of similar formula, drawn from the other compounds of the corpus."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from expertir.chemistry.formula import Formula

ISOMER, NEAR_ISOMER = "isomer", "near-isomer"

Skeleton = tuple[str, ...]
"""The atoms other than hydrogen, sorted."""

_MOST_HYDROGENS_APART = 2


class Decoys:
    """A near-isomer has another formula: up to one atom added, removed or exchanged, and up to two hydrogens."""

    def __init__(self, rows: Iterable[Mapping[str, str]]) -> None:
        """`rows` are lines of the corpus, with `compound`, `formula` and `smiles`."""
        self._near: dict[Skeleton, list[tuple[Mapping[str, str], int]]] = defaultdict(list)
        for row in {row["compound"]: row for row in rows}.values():
            skeleton, hydrogens = _atoms(row["formula"])
            for key in _with_one_fewer(skeleton):
                self._near[key].append((row, hydrogens))

    def for_compound(self, row: Mapping[str, str]) -> dict[str, str]:
        """A SMILES of each kind that the corpus has. The same compound always gets the same ones."""
        skeleton, hydrogens = _atoms(row["formula"])
        pools: dict[str, set[str]] = defaultdict(set)
        for other, other_hydrogens in (entry for key in _with_one_fewer(skeleton) for entry in self._near[key]):
            if other["compound"] != row["compound"] and abs(other_hydrogens - hydrogens) <= _MOST_HYDROGENS_APART:
                pools[ISOMER if other["formula"] == row["formula"] else NEAR_ISOMER].add(other["smiles"])
        return {kind: random.Random(row["compound"]).choice(sorted(pool)) for kind, pool in pools.items()}


def _atoms(formula: str) -> tuple[Skeleton, int]:
    counts = Counter({element: count or 0 for element, count in Formula.parse(re.split("[+-]", formula)[0]).counts})
    hydrogens = counts.pop("H", 0)
    return tuple(sorted(counts.elements())), hydrogens


def _with_one_fewer(skeleton: Skeleton) -> Iterator[Skeleton]:
    """Itself, and itself without each kind of atom. Two near skeletons share one of these."""
    yield skeleton
    for at in map(skeleton.index, dict.fromkeys(skeleton)):
        yield skeleton[:at] + skeleton[at + 1 :]
