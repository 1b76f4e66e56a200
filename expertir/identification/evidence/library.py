"""What measured spectra in the user's libraries say of the candidates.

The search's own calibration gives the chance that its first hit is the compound, and that another entry is. A
candidate's line is the log-odds of its chance, less those of a candidate for which no spectrum is known.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from expertir.chemistry.names import Compound
from expertir.chemistry.structure import compound_key, formula_of
from expertir.interpreter.ledger import LedgerLine, LineSource, logit
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import Searcher
from expertir.library.store.entry import Entry
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State

_WITHOUT_A_SPECTRUM = 0.1
_LEAST, _MOST = 0.005, 0.999
_WORTH_ADDING_FROM = 0.25


class References:
    """The libraries of a run."""

    def __init__(self, searcher: Searcher) -> None:
        self.searcher = searcher

    def consulted_on(self, unknown: Measurement) -> "LibraryEvidence":
        return LibraryEvidence(self, self.searcher.search(unknown), unknown.sample.state == State.VAPOR)

    def entries_of(self, smiles: str) -> list[Entry]:
        """Return the entries that are this compound, or a stereoisomer of it."""
        return [entry for entry in self._by_formula.get(str(formula_of(smiles)), ()) if _is(entry, smiles)]

    @cached_property
    def _by_formula(self) -> dict[str, list[Entry]]:
        found = defaultdict(list)
        for entry in (entry for library in self.searcher.libraries for entry in library.entries()):
            found[entry.formula].append(entry)
        return found


@dataclass(frozen=True)
class LibraryEvidence:
    references: References
    found: HitList
    vapor: bool

    def newcomers(self, listed: Sequence[str]) -> list[Compound]:
        """Return the first hit's compound, if it may well be right and is none of the `listed` SMILES."""
        if not self.found.trust or self.found.trust.first_right < _WORTH_ADDING_FROM:
            return []
        entry = self.found.hits[0].entry
        if not entry.structure or any(_is(entry, smiles) for smiles in listed):
            return []
        return [Compound(entry.structure, entry.name, entry.cas)]

    def line_for(self, smiles: str) -> LedgerLine | None:
        """Return a candidate's line, or None where no library has a spectrum of it to compare."""
        if not (trust := self.found.trust):
            return None
        first = self.found.hits[0]
        if _is(first.entry, smiles):
            chance, label = trust.first_right, f"its measured spectrum is the first hit, HQI {first.hqi}"
            entry = first.entry
        else:
            comparable = (one for one in self.references.entries_of(smiles) if (one.state == State.VAPOR) == self.vapor)
            if not (other := next(comparable, None)):
                return None
            entry, chance = other, min(trust.in_library - trust.first_right, _WITHOUT_A_SPECTRUM)
            label = f"its measured spectrum fits less well than that of {first.entry.name}"
        log_odds = logit(min(max(chance, _LEAST), _MOST)) - logit(_WITHOUT_A_SPECTRUM)
        return LedgerLine(LineSource.LIBRARY, log_odds, f"{label} ({entry.library} {entry.number})")


def _is(entry: Entry, smiles: str) -> bool:
    return bool(entry.structure) and compound_key(entry.structure) == compound_key(smiles)
