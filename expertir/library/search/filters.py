"""Chooses library entries by name, formula, substructure and sample state."""

from dataclasses import dataclass
from functools import lru_cache

from expertir.chemistry.formula import Formula
from expertir.chemistry.structure import contains, pattern
from expertir.errors import InputError, UsageError
from expertir.library.search.names import parse_name_query
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.spectra.sample import State


@dataclass(frozen=True, kw_only=True)
class Filters:
    """An entry must pass all that are given. One with no formula or structure fails a filter that needs it."""

    name: str | None = None
    """A name search. It also looks at the CAS number and at the header's other names."""
    formula: Formula | None = None
    """The exact formula, or the only elements allowed."""
    substructures: tuple[str, ...] = ()
    """SMARTS."""
    states: tuple[State, ...] = ()

    def __post_init__(self) -> None:
        if self.name is not None:
            parse_name_query(self.name)
        try:
            for smarts in self.substructures:
                pattern(smarts)
        except InputError as error:
            raise UsageError(str(error)) from error

    def __bool__(self) -> bool:
        return bool(self.name or self.formula or self.substructures or self.states)

    def select(self, library: Library) -> list[Entry]:
        named = parse_name_query(self.name) if self.name else None
        return [
            entry
            for entry in library.entries()
            if (not self.states or entry.state in self.states)
            and (not named or named("\n".join([entry.name, entry.fields.get("names", ""), entry.cas])))
            and (not self.formula or _fits(entry.formula, self.formula))
            and all(entry.structure and contains(entry.structure, smarts) for smarts in self.substructures)
        ]


@lru_cache(maxsize=4096)
def _fits(written: str, wanted: Formula) -> bool:
    try:
        formula = Formula.parse(written)
    except InputError:
        return False
    return formula == wanted if wanted.exact else all(wanted.count(element) is None for element, _ in formula.counts)
