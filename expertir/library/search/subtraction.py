"""Subtracts hits from a mixture and searches what is left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from expertir.errors import InputError, UsageError
from expertir.library.regression.least_squares import with_curve
from expertir.library.search.hits import Hit, HitList
from expertir.library.search.searcher import DEFAULT_HITS, Searcher, reference_of
from expertir.spectra.peaks import Measurement
from expertir.spectra.processing import fit_factor, normalise, remove_baseline, subtract
from expertir.spectra.spectrum import Spectrum

_NOTHING_LEFT = 0.002
_LITTLE_LEFT = 0.1


@dataclass(frozen=True)
class Stripped:
    subtracted: tuple[tuple[Hit, float], ...]
    """Each hit with its k. The unknown and the hits were levelled and scaled to a height of 1."""
    remainder: Spectrum
    hit_list: HitList


def strip(
    unknown: Measurement, hits: Sequence[Hit], searcher: Searcher, k: float | None = None, count: int = DEFAULT_HITS
) -> Stripped:
    """Subtract k times each hit from the unknown in turn, and search the remainder.

    k is fitted unless it is given. The subtracted hits are left out of the new hit list.
    """
    if k is not None and not math.isfinite(k):
        raise UsageError(f"k must be a number, not {k}")
    remainder, subtracted = _levelled(unknown), []
    for hit in hits:
        reference = _levelled(reference_of(hit, searcher.libraries))
        subtracted.append((hit, fit_factor(remainder, reference) if k is None else k))
        remainder = subtract(remainder, reference, subtracted[-1][1])
    remainder = replace(remainder, title=f"{unknown.title} less {', '.join(hit.entry.name for hit in hits)}", notes=())
    left, gone = float(remainder.y.max()), {(hit.entry.library, hit.entry.number) for hit in hits}
    if left < _NOTHING_LEFT:
        nothing = HitList(title=remainder.title, method=None, hits=(), notes=("nothing is left to search for",))
        return Stripped(tuple(subtracted), remainder, nothing)
    try:  # a band that was subtracted too far would read as a dip of the baseline, with false bands beside it
        found = searcher.search(replace(remainder, y=np.maximum(remainder.y, 0)), count + len(hits))
    except InputError as error:
        raise InputError(f"after the subtraction, {error}") from error
    rest = tuple(hit for hit in found.hits if (hit.entry.library, hit.entry.number) not in gone)[:count]
    notes = (f"the highest band left is only {left:.0%} of the unknown's; it may be no more than a misfit",)
    hit_list = replace(found, hits=rest, trust=None, notes=notes if left < _LITTLE_LEFT else ())
    return Stripped(tuple(subtracted), remainder, hit_list)


def _levelled(measurement: Measurement) -> Spectrum:
    return normalise(remove_baseline(with_curve(measurement)))
