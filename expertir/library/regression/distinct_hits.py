"""Chooses the hits for a regression, so that the many spectra of one material do not crowd out a second component."""

from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.errors import counted
from expertir.library.regression.near_copies import same_substance, with_near_copies
from expertir.library.search.hits import Hit, HitList
from expertir.library.search.iris_curves import IRIS_GRID, iris_vector
from expertir.library.search.searcher import Searcher, reference_of
from expertir.library.search.subtraction import strip
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum

_CROWDED_FROM = 3  # spectra of one class among the hits
_SEARCHED = 150
_SECOND_HITS = 2


def distinct_hits(unknown: Spectrum, searcher: Searcher, count: int) -> HitList:
    """Return the first `count` hits or, if near-copies crowd them, the best hit of each class.

    A second component may then lie far down the list, so the best hits for what the first leaves are put after it.
    """
    found = searcher.search(unknown, count)
    if np.bincount(_classes(found.hits, searcher), minlength=1).max() < _CROWDED_FROM:
        return found
    first, *others = ranked = searcher.search(unknown, limits.HITS).hits
    by_entry = {(hit.entry.library, hit.entry.number): hit for hit in ranked}
    rest = strip(unknown, [first], searcher).hit_list.hits
    seconds = [by_entry.get((hit.entry.library, hit.entry.number), Hit(hit.entry, 0)) for hit in rest]
    hits = (first, *seconds, *others[:_SEARCHED])
    classes, best = _classes(hits, searcher).tolist(), dict[int, Hit]()
    for place, hit in enumerate(hits):
        if place > len(seconds) or len(best) <= _SECOND_HITS:
            best.setdefault(classes[place], hit)
    chosen = tuple(best.values())[:count]
    passed = counted(sum(hit not in chosen for hit in found.hits), "hit")
    note = f"near-copies count once, so {passed} made way for other materials, first those most like what hit 1 leaves"
    return replace(found, hits=chosen, notes=(*found.notes, note))


def _classes(hits: tuple[Hit, ...], searcher: Searcher) -> np.ndarray:
    entries = [hit.entry for hit in hits]
    substance = same_substance([entry.name for entry in entries], [entry.structure for entry in entries])
    unnamed = {n: e for n, e in enumerate(entries) if not e.structure and e.state != State.VAPOR}
    references: dict[int, Measurement] = {n: reference_of(hits[n], searcher.libraries) for n in unnamed}
    curves = {n: iris_vector(curve) for n, curve in references.items() if isinstance(curve, Spectrum)}
    if not curves:
        return substance
    rows = np.array([curves.get(n, next(iter(curves.values()))) for n in range(len(hits))])
    return with_near_copies(substance, IRIS_GRID, rows, np.isin(np.arange(len(hits)), list(curves)))
