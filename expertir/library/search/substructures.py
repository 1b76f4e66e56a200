"""The substructures that the first hits share: a hint at the unknown even when it is not in the library."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from expertir.chemistry.structure import contains
from expertir.concise.loader import load_rules
from expertir.concise.syntax import Functionality
from expertir.library.search.hits import HitList, Shared

_COMPOUNDS_READ = 5
_FEWEST_COMPOUNDS = 3
_SHARE = 0.8


class Substructures:
    """Looks for the structures of `functionalities`; by default, those of the built-in rules."""

    def __init__(self, functionalities: Iterable[Functionality] | None = None) -> None:
        chosen = load_rules().functionalities.values() if functionalities is None else functionalities
        self._known = {functionality.name: functionality for functionality in chosen if functionality.smarts}
        self._in = lru_cache(maxsize=4096)(self._names_in)

    def added_to(self, hit_list: HitList) -> HitList:
        """Return the hit list with the substructures that its first hits share."""
        return replace(hit_list, shared=self.shared_by(hit.entry.structure for hit in hit_list.hits))

    def shared_by(self, structures: Iterable[str]) -> tuple[Shared, ...]:
        """Return the substructures found in four of the first five different SMILES.

        A class is left out if one of its subclasses is found as often.
        """
        first = list(dict.fromkeys(filter(None, structures)))[:_COMPOUNDS_READ]
        if len(first) < _FEWEST_COMPOUNDS:
            return ()
        counts = Counter(name for structure in first for name in self._in(structure))
        implied = {(self._known[name].parent, count) for name, count in counts.items()}
        return tuple(
            Shared(name, self._known[name].title, count, len(first))
            for name, count in counts.most_common()
            if count >= _SHARE * len(first) and (name, count) not in implied
        )

    def _names_in(self, structure: str) -> tuple[str, ...]:
        return tuple(name for name, known in self._known.items() if contains(structure, known.smarts))
