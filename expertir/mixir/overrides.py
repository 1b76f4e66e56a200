"""Gives MIXIR's queries names, by which a user overrules them as in the interpreter."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from expertir.errors import UsageError
from expertir.interpreter.trace import Answer
from expertir.irbase.description import CompoundBand, whole
from expertir.mixir.catalog import Catalog

_ESSENTIAL = "e"
_SAME_BAND_CM = 15


@dataclass(frozen=True)
class OverruledBand:
    number: int
    """The compound's place in the catalog."""
    band: CompoundBand
    essential: bool
    """True if the answer is to the band's essential query."""
    answer: Answer


def query_id(name: str, band: CompoundBand, essential: bool = False) -> str:
    """Return 'acetone.1715' for the query that seeks that band, or 'acetone.1715e' for its essential window."""
    return f"{name}.{band.position:g}{_ESSENTIAL if essential else ''}"


def overruled_bands(
    catalog: Catalog, answers: Mapping[str, Answer], sought: Sequence[Sequence[CompoundBand]], graded: bool
) -> list[OverruledBand]:
    """Return the bands that the user's answers name, of each compound's `sought` ones. Raises UsageError for others."""
    overruled, strong = [], catalog.tables.metarules["essential-band"]["least_intensity"]
    for query, answer in answers.items():
        name, ending = _split(query, catalog)
        known: dict[str, list[OverruledBand]] = {}
        for number in np.flatnonzero(catalog.named([name])).tolist():
            for band in sorted(sought[number], key=lambda band: band.position):
                for essential in (
                    (False, True) if band.essential or (graded and whole(band.intensity) >= strong) else (False,)
                ):
                    meant = OverruledBand(number, band, essential, answer)
                    known.setdefault(query_id("", band, essential)[1:], []).append(meant)
        if ending not in known:
            raise UsageError(f"there is no query {query}; those of {name} end in {', '.join(known)}")
        overruled += known[ending]
        named, entries = known[ending][0], np.flatnonzero(catalog.named([name])).tolist()
        for number in set(entries) - {one.number for one in known[ending]}:  # or another spectrum of it would step in
            reach = max(_SAME_BAND_CM, (named.band.fwhm or 0) / 2)
            near = [band for band in sought[number] if abs(band.position - named.band.position) <= reach]
            if near:
                overruled.append(replace(named, number=number, band=max(near, key=lambda band: band.intensity)))
    return overruled


def _split(query: str, catalog: Catalog) -> tuple[str, str]:
    """Return the compound's name and the rest of the id. Both may hold a full stop."""
    name, stop, position = query.rpartition(".")
    if not stop:
        raise UsageError(f"'{query}' is not a query; write it as the trace does, like acetone.1715")
    shorter, stop, whole = name.rpartition(".")
    if stop and whole.isdigit() and all(c.name.casefold() != name.casefold() for c in catalog.compounds):
        return shorter, f"{whole}.{position.lower()}"
    return name, position.lower()
