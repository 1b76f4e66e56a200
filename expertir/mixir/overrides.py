"""Gives MIXIR's queries names, by which a user overrules them as in the interpreter."""

from collections.abc import Mapping

import numpy as np

from expertir.errors import UsageError
from expertir.interpreter.trace import Answer
from expertir.irbase.description import CompoundBand
from expertir.mixir.catalog import Catalog

_ESSENTIAL = "e"


def query_id(name: str, band: CompoundBand, essential: bool = False) -> str:
    """'acetone.1715' seeks that band, as a major and as a minor component; 'acetone.1715e' its essential window."""
    return f"{name}.{band.position:g}{_ESSENTIAL * essential}"


def overruled_bands(catalog: Catalog, answers: Mapping[str, Answer], essential: bool) -> dict[int, Answer]:
    """The user's answers to the essential queries, or to the others, by row of the catalog."""
    rows: dict[int, Answer] = {}
    for query, answer in answers.items():
        name, found = _split(query, catalog)
        owned = np.flatnonzero(catalog.named([name])[catalog.owner])
        known: dict[str, list[tuple[int, bool]]] = {}
        for row in sorted(owned.tolist(), key=lambda row: catalog.position[row]):
            for kind in (False, True) if catalog.bands[row].essential else (False,):
                known.setdefault(query_id("", catalog.bands[row], kind)[1:], []).append((row, kind))
        if found not in known:
            raise UsageError(f"there is no query {query}; those of {name} end in {', '.join(known)}")
        rows |= {row: answer for row, kind in known[found] if kind == essential}
    return rows


def _split(query: str, catalog: Catalog) -> tuple[str, str]:
    """Names and positions may both hold a full stop."""
    name, stop, position = query.rpartition(".")
    if not stop:
        raise UsageError(f"'{query}' is not a query; write it as the trace does, like acetone.1715")
    shorter, stop, whole = name.rpartition(".")
    if stop and whole.isdigit() and all(c.name.casefold() != name.casefold() for c in catalog.compounds):
        return shorter, f"{whole}.{position.lower()}"
    return name, position.lower()
