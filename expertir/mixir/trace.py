"""How a compound came by its score, as typed events like the interpreter's. They are made only when asked for."""

from dataclasses import dataclass

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.irbase.description import ANY_INTENSITY, BandWindow, CompoundBand, Limits
from expertir.mixir.cycle import Cycle, ScoreAdjustment
from expertir.mixir.overrides import overruled_bands, query_id
from expertir.mixir.queries import MAJOR, MINOR, NO_BAND
from expertir.mixir.sample_peaks import NO_PEAK
from expertir.mixir.scores import Scores
from expertir.spectra.peaks import Peak


@dataclass(frozen=True, slots=True)
class BandAsked:
    """`answer` was followed; `found` is what the spectrum said. The score went from `before` to `after`."""

    id: str
    band: CompoundBand
    window: BandWindow
    limits: Limits
    answer: Answer
    found: Answer
    before: float
    after: float
    peak: Peak | None = None
    peak_intensity: float | None = None
    """On MIXIR's scale, up to 20."""
    remark: str = ""
    """Why it cannot tell, who competes for the peak, what may hide the band, or why a peak there does not fit."""

    @property
    def overruled(self) -> bool:
        return self.answer != self.found


@dataclass(frozen=True, slots=True)
class ScoreAdjusted:
    before: float
    after: float
    reason: ScoreAdjustment


@dataclass(frozen=True)
class Trace:
    """One cycle's events for the compound as a major and as a minor component, then what changed the overall score."""

    name: str
    cycle: int
    major: tuple[BandAsked | ScoreAdjusted, ...]
    minor: tuple[BandAsked | ScoreAdjusted, ...]
    closing: tuple[ScoreAdjusted, ...]
    score: float

    @property
    def asked(self) -> list[BandAsked]:
        """The queries that a user may overrule; the minor description repeats some of them."""
        return [event for event in self.major if isinstance(event, BandAsked)]


def trace_of(scores: Scores, name: str, cycle: int | None = None) -> Trace:
    """Of the last cycle, or of the one given, counted from 1."""
    number, count = scores.named(name).number, cycle or scores.cycles
    beliefs = scores.beliefs[count - 1]
    worked = scores.scorer.cycle(beliefs)
    major, minor = (_events(scores, number, role, worked, beliefs) for role in (MAJOR, MINOR))
    own, score = float(worked.overall[number]), scores.of(number, cycle).score
    reason = ScoreAdjustment.JUSTIFIED if np.isnan(scores.known[number]) else ScoreAdjustment.USER
    closing = (ScoreAdjusted(own, score, reason),) if score != own else ()
    return Trace(scores.catalog.compounds[number].name, count, major, minor, closing, score)


def _events(
    scores: Scores, number: int, role: int, cycle: Cycle, beliefs: np.ndarray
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


def _asked(scores: Scores, at: tuple[int, int, int], before: float, cycle: Cycle, beliefs: np.ndarray) -> BandAsked:
    catalog, queries = scores.catalog, scores.queries
    band, peak = catalog.bands[queries.band[at]], int(queries.peak[at])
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


def _unfit(scores: Scores, row: int) -> str:
    """Names a peak that lies in the window of a query which failed all the same."""
    (peak,) = scores.sample.find(scores.catalog.window[[row]], scores.strategy.widen_cm)
    if peak == NO_PEAK:
        return ""
    return f"{scores.sample.position[peak]:.0f} has intensity {scores.sample.intensity[peak]:g}"


def _essentials(scores: Scores, number: int) -> list[BandAsked]:
    catalog, queries = scores.catalog, scores.queries
    overruled = overruled_bands(catalog, scores.overrides.answers, essential=True)
    events = []
    for place in np.flatnonzero(catalog.owner[queries.essential_rows] == number):
        row, peak = int(queries.essential_rows[place]), int(queries.essential_peak[place])
        band = catalog.bands[row]
        found = Answer.NO if peak == NO_PEAK else Answer.YES
        name = query_id(catalog.compounds[number].name, band, essential=True)
        window, answer = _widened(scores, band.essential or band.window), overruled.get(row, found)
        events.append(BandAsked(name, band, window, ANY_INTENSITY, answer, found, 0, 0, *_peak(scores, peak)))
    return events


def _hidden(scores: Scores, number: int, value: float) -> list[BandAsked]:
    catalog, events = scores.catalog, []
    for row in np.flatnonzero((catalog.owner == number) & catalog.chosen):
        band = catalog.bands[row]
        if (reason := scores.sample.why_hidden(band.position)) and row not in scores.queries.band[MAJOR, number]:
            name, window = query_id(catalog.compounds[number].name, band), _widened(scores, band.window)
            unknown = (Answer.CANNOT_TELL, Answer.CANNOT_TELL)
            events.append(
                BandAsked(name, band, window, band.major or ANY_INTENSITY, *unknown, value, value, remark=reason)
            )
    return events


def _widened(scores: Scores, window: BandWindow) -> BandWindow:
    widen = scores.strategy.widen_cm
    return BandWindow(window.low - widen, window.high + widen, window.rule, window.widths)


def _peak(scores: Scores, peak: int) -> tuple[Peak | None, float | None]:
    if peak == NO_PEAK:
        return None, None
    intensity = float(scores.sample.intensity[peak])
    return scores.sample.peaks[peak], None if np.isnan(intensity) else intensity
