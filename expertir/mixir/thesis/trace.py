"""The trace of the 1990 scoring."""

from typing import TYPE_CHECKING

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.irbase.description import ANY_INTENSITY, BandWindow
from expertir.mixir.overrides import query_id
from expertir.mixir.sample_peaks import NO_PEAK
from expertir.mixir.thesis.cycle import Cycle
from expertir.mixir.thesis.queries import MAJOR, MINOR, NO_BAND
from expertir.mixir.trace import BandAsked, ScoreAdjusted, ScoreAdjustment, Trace
from expertir.spectra.peaks import Peak

if TYPE_CHECKING:
    from expertir.mixir.thesis.scores import ThesisScores


def thesis_trace(scores: "ThesisScores", number: int) -> Trace:
    """Return the compound's events in the last cycle, as a major and as a minor component."""
    beliefs = scores.beliefs[-2]
    worked = scores.scorer.cycle(beliefs)
    major, minor = (_events(scores, number, role, worked, beliefs) for role in (MAJOR, MINOR))
    own, score = float(worked.overall[number]), scores.of(number).score
    reason = ScoreAdjustment.JUSTIFIED if np.isnan(scores.known[number]) else ScoreAdjustment.USER
    closing = (ScoreAdjusted(own, score, reason),) if score != own else ()
    return Trace(scores.catalog.compounds[number].name, scores.cycles, major, minor, closing, score)


def _events(
    scores: "ThesisScores", number: int, role: int, cycle: Cycle, beliefs: np.ndarray
) -> tuple[BandAsked | ScoreAdjusted, ...]:
    slots = np.flatnonzero(scores.queries.band[role, number] != NO_BAND)
    if role == MINOR and not len(slots):
        return ()
    events: list[BandAsked | ScoreAdjusted] = [*_essentials(scores, number)] if role == MAJOR else []
    value = 0.0
    for slot in slots:
        events.append(asked := _asked(scores, (role, number, int(slot)), value, cycle, beliefs))
        value = asked.after
    if role == MAJOR:
        events += _hidden(scores, number, value)
    for reason, stage in cycle.stages:
        if abs(stage[role, number] - value) > 1e-9:
            events.append(ScoreAdjusted(value, value := float(stage[role, number]), reason))
    return tuple(events)


def _asked(
    scores: "ThesisScores", at: tuple[int, int, int], before: float, cycle: Cycle, beliefs: np.ndarray
) -> BandAsked:
    catalog, queries = scores.catalog, scores.queries
    band, peak = scores.bands.bands[queries.band[at]], int(queries.peak[at])
    remark = scores.sample.why_hidden(band.position)
    found = Answer.YES if peak != NO_PEAK else Answer.CANNOT_TELL if remark else Answer.NO
    answer = Answer.CANNOT_TELL if not queries.sought[at] else Answer.YES if queries.matched[at] else Answer.NO
    rivals = np.flatnonzero(scores.scorer.claims[:, peak] & (beliefs > beliefs[at[1]]))
    if answer == Answer.YES and len(rivals):
        remark = f"{catalog.compounds[rivals[beliefs[rivals].argmax()]].name} explains it better"
    elif queries.swamping[at] < 1:
        remark = f"a neighbour may hide it, so it counts {queries.swamping[at]:.0%}"
    elif found == Answer.NO:
        remark = _unfit(scores, int(queries.band[at]))
    after = before + float(cycle.credit[at] if queries.matched[at] else -queries.absence_weight[at])
    low, high = map(int, queries.limits[at])
    name = query_id(catalog.compounds[at[1]].name, band)
    window = _widened(scores, band.window)
    return BandAsked(name, band, window, (low, high), answer, found, before, after, *_peak(scores, peak), remark)


def _unfit(scores: "ThesisScores", row: int) -> str:
    """Return words for a peak that lies in the window of a query which failed all the same."""
    (peak,) = scores.sample.find(scores.bands.window[[row]], scores.strategy.widen_cm)
    if peak == NO_PEAK:
        return ""
    return f"{scores.sample.position[peak]:.0f} has intensity {scores.sample.intensity[peak]:g}"


def _essentials(scores: "ThesisScores", number: int) -> list[BandAsked]:
    catalog, queries = scores.catalog, scores.queries
    overruled = scores.bands.answers_by_row(scores.overruled, essential=True)
    events = []
    for place in np.flatnonzero(scores.bands.owner[queries.essential_rows] == number):
        row, peak = int(queries.essential_rows[place]), int(queries.essential_peak[place])
        band = scores.bands.bands[row]
        found = Answer.NO if peak == NO_PEAK else Answer.YES
        name = query_id(catalog.compounds[number].name, band, essential=True)
        window, answer = _widened(scores, band.essential or band.window), overruled.get(row, found)
        events.append(BandAsked(name, band, window, ANY_INTENSITY, answer, found, 0, 0, *_peak(scores, peak)))
    return events


def _hidden(scores: "ThesisScores", number: int, value: float) -> list[BandAsked]:
    catalog, events = scores.catalog, []
    for row in np.flatnonzero((scores.bands.owner == number) & scores.bands.chosen):
        band = scores.bands.bands[row]
        if (reason := scores.sample.why_hidden(band.position)) and row not in scores.queries.band[MAJOR, number]:
            name, window = query_id(catalog.compounds[number].name, band), _widened(scores, band.window)
            unknown = (Answer.CANNOT_TELL, Answer.CANNOT_TELL)
            events.append(
                BandAsked(name, band, window, band.major or ANY_INTENSITY, *unknown, value, value, remark=reason)
            )
    return events


def _widened(scores: "ThesisScores", window: BandWindow) -> BandWindow:
    widen = scores.strategy.widen_cm
    return BandWindow(window.low - widen, window.high + widen, window.rule, window.widths)


def _peak(scores: "ThesisScores", peak: int) -> tuple[Peak | None, float | None]:
    if peak == NO_PEAK:
        return None, None
    intensity = float(scores.sample.intensity[peak])
    return scores.sample.peaks[peak], None if np.isnan(intensity) else intensity
