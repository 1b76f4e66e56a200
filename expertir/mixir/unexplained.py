"""The bands that no component explains, and what the interpreter makes of them."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from expertir.concise.loader import load_rules
from expertir.concise.rulebase import RuleBase
from expertir.interpreter.interpretation import Conclusion, run_rules
from expertir.mixir.fit.confirmation import Fit
from expertir.mixir.scores import Scores
from expertir.mixir.strategy import PRESENT_FROM
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable

_WEAKEST = 0.5  # where the sample's strongest band is 10
_TELLING = 1.5  # without a band this strong, what is left is most likely the misfit of the listed components
_LEFT_AT_LEAST = 0.7  # of the peak's height
_SUGGESTED_FROM = 0.5
_MOST_SUGGESTED = 8
_UNLISTED_FROM = 0.25  # of the signal, or without a fit of the peaks' heights
_ALIKE_FROM = 0.5  # of the unexplained peaks' heights
_MOST_LOOK_ALIKES, _MOST_TRIED = 3, 8


def unexplained_peaks(scores: Scores, fit: Fit | None) -> tuple[Peak, ...]:
    """Return the peaks that no component explains, if one is of telling strength. After a fit, at the height left."""
    if fit is None:
        claimed = scores.peaks_of(scores.final >= PRESENT_FROM)
        left = [peak for peak in scores.sample.peaks if peak not in claimed]
    else:
        positions = scores.sample.position
        residual, sample = (np.interp(positions, fit.wavenumber, y, np.nan, np.nan) for y in (fit.residual, fit.sample))
        left = [
            replace(peak, intensity=round(min(10 * float(rest), 10), 2))
            for peak, rest, height in zip(scores.sample.peaks, residual, sample, strict=True)
            if rest >= _LEFT_AT_LEAST * height
        ]
    heights = [_TELLING if peak.intensity is None else peak.intensity for peak in left]
    kept = tuple(peak for peak, height in zip(left, heights, strict=True) if height >= _WEAKEST)
    return kept if max(heights, default=0) >= _TELLING else ()


def lacks_a_component(scores: Scores, fit: Fit | None, left: tuple[Peak, ...]) -> bool:
    """Return whether so much is left that the sample must hold something which is not listed."""
    if not left:
        return False
    return (fit.unexplained_share if fit else _height(left) / _height(scores.sample.peaks)) >= _UNLISTED_FROM


def look_alikes(scores: Scores, fit: Fit | None, log_odds: np.ndarray, left: tuple[Peak, ...]) -> list[int]:
    """Return the absent compounds that match most of what an unlisted component leaves, likeliest first."""
    if not lacks_a_component(scores, fit, left):
        return []
    identity, positions = scores.catalog.identity, {peak.position for peak in left}
    alike: dict[int, int] = {}
    for number in np.argsort(-log_odds, kind="stable")[:_MOST_TRIED].tolist():
        if identity[number] not in identity[log_odds >= 0] and np.isnan(scores.known[number]):
            matched = positions & {peak.position for peak in scores.peaks_of(np.array([number]))}
            if _height(peak for peak in left if peak.position in matched) >= _ALIKE_FROM * _height(left):
                alike.setdefault(identity[number], number)
    return list(alike.values())[:_MOST_LOOK_ALIKES]


def _height(peaks: Iterable[Peak]) -> float:
    return sum(_TELLING if peak.intensity is None else peak.intensity for peak in peaks)


def as_own_spectrum(peaks: tuple[Peak, ...], scores: Scores, fit: Fit | None) -> PeakTable:
    """Return the unexplained peaks as if they were one pure compound's, with the strongest at 10."""
    scale = 10 / (max(peak.intensity or 0 for peak in peaks) or 10)
    scaled = tuple(replace(peak, intensity=peak.intensity and min(peak.intensity * scale, 10)) for peak in peaks)
    profile = None
    if fit is not None:
        profile = np.clip(10 * scale * np.interp(GRID, fit.wavenumber, fit.residual, np.nan, np.nan), 0, 10)
    return replace(scores.table, peaks=scaled, profile=profile, notes=())


def suggest_groups(table: PeakTable, rules: RuleBase | None = None) -> tuple[Conclusion, ...]:
    """Return the likeliest functionalities, best first."""
    ranked = run_rules(table, rules or load_rules()).ranked
    return tuple(group for group in ranked if group.expectation >= _SUGGESTED_FROM)[:_MOST_SUGGESTED]
