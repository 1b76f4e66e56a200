"""A hit list: the result of any search."""

from dataclasses import dataclass, field
from enum import StrEnum

from expertir.display import Displayable
from expertir.errors import UsageError
from expertir.library.search.settings import Method
from expertir.library.store.entry import Entry
from expertir.spectra.peaks import Measurement


@dataclass(frozen=True)
class Hit:
    entry: Entry
    hqi: int
    """The hit quality index, from 0 to 999."""


class SearchVerdict(StrEnum):
    PROBABLE = "probable"
    POSSIBLE = "possible"
    SAME_CLASS = "same-class"
    NOT_IN_LIBRARY = "not-in-library"


@dataclass(frozen=True)
class Trust:
    """The probabilities that the first hit is right, and that the compound is in the library at all.

    Both assume a pure sample that, before the search, was as likely in the library as not.
    """

    verdict: SearchVerdict
    first_right: float
    in_library: float
    material: str = ""
    """The class of material on which the best hits agree, if they do."""

    def __str__(self) -> str:
        right, present = (f"{min(max(p, 0.01), 0.99):.0%}" for p in (self.first_right, self.in_library))
        agreed = f"The best hits agree on the class: {self.material}." if self.material else ""
        return {
            SearchVerdict.PROBABLE: f"The first hit is probably the compound ({right}). {agreed}".rstrip(),
            SearchVerdict.SAME_CLASS: f"{agreed} The sample may differ from them in grade, additives or weathering.",
            SearchVerdict.POSSIBLE: f"The first hit may be the compound ({right}), "
            "or only a relative: compare the curves.",
            SearchVerdict.NOT_IN_LIBRARY: f"The compound is probably not in the library ({present} that it is), "
            "or the sample is a mixture.",
        }[self.verdict]


@dataclass(frozen=True)
class Shared:
    """A substructure that `count` of the first `among` compounds of a hit list have."""

    name: str
    title: str
    count: int
    among: int


@dataclass(frozen=True, kw_only=True)
class HitList(Displayable):
    title: str
    """The unknown's title, or the text of a name search."""
    file: str = ""
    method: Method | None
    """None for entries chosen by name or another filter: they have no order and no HQI."""
    hits: tuple[Hit, ...]
    searched: int = 0
    """How many entries were compared."""
    trust: Trust | None = None
    shared: tuple[Shared, ...] = ()
    notes: tuple[str, ...] = ()
    reading: str = field(default="", compare=False)
    """How the unknown's file was read. It is shown, but not saved."""
    curves: tuple[Measurement, ...] = field(default=(), compare=False)
    """The unknown and the first hit, where they were kept for `plot`. They are not saved."""

    def hit(self, rank: int) -> Hit:
        """Return the hit of this rank, counted from 1."""
        if not 1 <= rank <= len(self.hits):
            raise UsageError(f"there is no hit {rank}: the hit list has {len(self.hits)}")
        return self.hits[rank - 1]
