"""Finds the essential bands that a compound lacks. A shift cannot cause that: only a blank, or the user's word."""

from collections.abc import Iterable

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.mixir.graded.bands import SoughtBands
from expertir.mixir.graded.matching import Matches
from expertir.mixir.graded.peaks import ObservedPeaks, at_cm
from expertir.mixir.overrides import OverruledBand
from expertir.mixir.strategy import Strategy

_BLANK_BELOW = 0.15  # of the band's expected height
_REMOVED_WITHIN_SCATTERS = 4


def lacking_essentials(
    bands: SoughtBands, sample: ObservedPeaks, matches: Matches, strategy: Strategy, overruled: Iterable[OverruledBand]
) -> np.ndarray:
    """Return a mask of (compound, band): the strong bands without which their compounds are ruled out.

    A band is lacking if its essential window is all but blank, or if the user denies it or has removed its peak.
    """
    lacking = blank_windows(bands, sample, matches, strategy.widen_cm)
    for peak in strategy.removed:
        reach = np.maximum(_REMOVED_WITHIN_SCATTERS * bands.scatter, (bands.fwhm + (peak.fwhm or 0)) / 2)
        inside = (bands.window[0] <= peak.position) & (peak.position <= bands.window[1])
        gone = ~matches.found | (matches.height < matches.expected / 2)
        lacking |= bands.strong & matches.sought & gone & (inside | (np.abs(bands.position - peak.position) <= reach))
    for one in sorted(overruled, key=lambda one: one.essential):
        at = one.number, bands.slot(one.number, one.band)
        lacking[at] = one.answer == Answer.NO and (one.essential or bands.strong[at])
    return lacking


def blank_windows(bands: SoughtBands, sample: ObservedPeaks, matches: Matches, widen_cm: float) -> np.ndarray:
    """Return a mask of (compound, band): the essential windows in which the sample hardly absorbs."""
    least = _BLANK_BELOW * matches.expected
    blank = np.isfinite(bands.essential[0]) & matches.told & ~matches.found & (matches.observed < least)
    blank &= sample.trust[at_cm(bands.position)] == 1
    low, high = (edge[blank][:, None] for edge in bands.essential)
    inside = (low - widen_cm <= sample.position) & (sample.position <= high + widen_cm)
    blank[blank] = (sample.height * inside).max(axis=1, initial=0) < least[blank]
    return np.asarray(blank)
