"""The graded scoring's account of one compound, as a trace of its queries and as a ledger of the same figures."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from expertir.errors import counted
from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.trace import Answer
from expertir.irbase.description import ANY_INTENSITY, STRONGEST, BandWindow
from expertir.mixir.graded.bands import essential_window
from expertir.mixir.graded.essentials import blank_windows
from expertir.mixir.graded.matching import FOUND_WITHIN_SCATTERS, Matches
from expertir.mixir.graded.terms import FOR_A_COMPOUND
from expertir.mixir.overrides import query_id
from expertir.mixir.scores import as_score
from expertir.mixir.trace import BandAsked, Event, ScoreAdjusted, Trace

if TYPE_CHECKING:
    from expertir.mixir.graded.scores import GradedScores

_SHARED_FROM = 0.35
_RARE_FROM = 2.7  # minus the log of the share of references that absorb there
_OUT_OF_PROPORTION = 2.0
_ALONE_FROM = 0.6
_WELL_PLACED = 0.45


def graded_ledger(scores: "GradedScores", number: int) -> list[LedgerLine]:
    """Return the prior, a line for each band that could be judged, and the lines for the compound as a whole."""
    prior, *whole = _compound_lines(scores, number)
    lines = [prior]
    for asked in _queries(scores, number):
        if asked.answer != Answer.CANNOT_TELL or asked.overruled:
            source = LineSource.USER if asked.overruled else LineSource.QUERY
            position = asked.peak.position if asked.peak and asked.answer == Answer.YES else asked.band.position
            lines.append(LedgerLine(source, asked.log_odds or 0.0, _label(asked), (position,), query=asked.id))
    return lines + whole


def graded_trace(scores: "GradedScores", number: int) -> Trace:
    """Return the ledger's lines as events with a running score, and with the bands that could not be judged."""
    prior, *whole = map(_as_event, _compound_lines(scores, number))
    queries, total = list(_queries(scores, number)), float(scores.log_odds[number])
    strong = [asked for asked, keep in zip(queries, scores.bands.in_minor[number], strict=False) if keep]
    major, minor = (_running([prior, *chosen, *whole], 0.0) for chosen in (queries, strong))
    closing = _running(map(_as_event, scores.closing_lines(number, total)), total)
    name, score = scores.catalog.compounds[number].name, float(scores.final[number])
    events = (*_essential_queries(scores, number), *major)
    return Trace(name, scores.cycles, events, minor, closing, score, graded=True)


def _running(events: Iterable[Event], total: float) -> tuple:
    placed = []
    for event in events:
        before, total = total, total + (event.log_odds or 0)
        placed.append(replace(event, before=float(as_score(before)), after=float(as_score(total))))
    return tuple(placed)


def _as_event(line: LedgerLine) -> ScoreAdjusted:
    return ScoreAdjusted(0, 0, line.label, line.log_odds)


def _compound_lines(scores: "GradedScores", number: int) -> list[LedgerLine]:
    term = dict(zip(FOR_A_COMPOUND, scores.terms_of_compound[:, number].tolist(), strict=True))
    weight = dict(zip(FOR_A_COMPOUND, scores.compound_log_odds[:, number].tolist(), strict=True))
    level = float(np.exp(term["level"]))
    left = (
        weight["left over"]
        + weight["left over beside a main component"]
        + weight["left over beside the only component"]
    )
    left_share = -term["left over beside a main component"] / level
    among = counted(len(scores.catalog), "reference")
    lines = [LedgerLine(LineSource.PRIOR, weight["prior"] + weight["references"], f"prior, among {among}")]
    own = term["own peaks"] ** 2
    caution = "; alone, an unlisted relative would do as well" if own >= _ALONE_FROM else ""
    for log_odds, label in (
        (weight["level"], f"it reaches only {level:.0%} of the strongest band"),
        (weight["own peaks"] + weight["alone"], f"it is the best explanation of {own:.0%} of the peaks{caution}"),
        (left, f"the likely compounds together fall {left_share:.0%} short of the peaks, weak ones included"),
    ):
        if abs(log_odds) > 1e-6:
            lines.append(LedgerLine(LineSource.QUERY, log_odds, label))
    return lines


def _queries(scores: "GradedScores", number: int) -> Iterator[BandAsked]:
    name, found = scores.catalog.compounds[number].name, scores.as_found
    for slot, band in enumerate(scores.bands.bands[number]):
        at = number, slot
        peak = scores.observed.peaks[found.peak[at]] if found.found[at] else None
        height = round(STRONGEST * float(found.height[at]), 1) if peak and peak.intensity is not None else None
        answers = _answer(scores.matches, at), _answer(found, at)
        window, weight = _window(scores, at), float(scores.band_log_odds[at])
        remark = _remark(scores, at)
        yield BandAsked(query_id(name, band), band, window, ANY_INTENSITY, *answers, 0, 0, peak, height, remark, weight)


def _essential_queries(scores: "GradedScores", number: int) -> Iterator[BandAsked]:
    blank = blank_windows(scores.bands, scores.observed, scores.as_found, scores.strategy.widen_cm)[number]
    said = {one.band: one.answer for one in scores.overruled if one.number == number and one.essential}
    start = float(as_score(0.0))
    for slot, band in enumerate(scores.bands.bands[number]):
        if (blank[slot] or band in said) and (window := essential_window(band, scores.catalog.tables)):
            found = Answer.NO if blank[slot] else Answer.YES
            name = query_id(scores.catalog.compounds[number].name, band, essential=True)
            yield BandAsked(name, band, window, ANY_INTENSITY, said.get(band, found), found, start, start)


def _answer(matches: Matches, at: tuple[int, int]) -> Answer:
    return Answer.YES if matches.found[at] else Answer.NO if matches.told[at] else Answer.CANNOT_TELL


def _window(scores: "GradedScores", at: tuple[int, int]) -> BandWindow:
    """Return the stretch in which a peak matches to some degree."""
    band, scatter = scores.bands.bands[at[0]][at[1]], float(scores.bands.scatter[at])
    centre, reach = band.position + float(scores.as_found.drift[at[0]]), FOUND_WITHIN_SCATTERS * scatter
    low, high, widen = (
        min(band.window.low, centre - reach),
        max(band.window.high, centre + reach),
        scores.strategy.widen_cm,
    )
    return BandWindow(round(low - widen), round(high + widen), f"{band.window.rule} + scatter {scatter:.1f}")


def _remark(scores: "GradedScores", at: tuple[int, int]) -> str:
    """Return what there is to say of the band as the spectrum shows it, besides yes or no."""
    matches, position = scores.as_found, float(scores.bands.position[at])
    expected = STRONGEST * float(matches.expected[at])
    if not matches.sought[at]:
        return scores.observed.why_hidden(position)
    if not matches.told[at]:
        return "too faint to show" if matches.expected[at] < scores.observed.floor else "buried under a stronger band"
    if not matches.found[at]:
        return f"it should reach {expected:.1f} of {STRONGEST}" if scores.observed.has_heights else ""
    remarks = []
    if scores.shared[at] >= _SHARED_FROM and matches.peak[at] == scores.matches.peak[at]:
        taking = scores.yielding[at[0]] * scores.shares[scores.rivals, matches.peak[at]]
        remarks.append(f"shared with {scores.catalog.compounds[scores.rivals[taking.argmax()]].name}")
    elif scores.bands.rarity[at] >= _RARE_FROM:
        remarks.append("few references absorb here")
    if matches.degree[at] < _WELL_PLACED:
        remarks.append("a poor match")
    if scores.observed.has_heights and _OUT_OF_PROPORTION * matches.observed[at] < matches.expected[at]:
        remarks.append(f"too weak: it should reach {expected:.1f} of {STRONGEST}")
    return "; ".join(remarks)


def _label(asked: BandAsked) -> str:
    """Return words such as 'C=O stretch matched; shared with acetone'."""
    vibration = asked.band.origin.partition(" ")[2]
    outcome = {Answer.YES: "matched", Answer.NO: "missed", Answer.CANNOT_TELL: "not judged"}[asked.answer]
    remark = "by your answer" if asked.overruled else asked.remark
    return "; ".join(filter(None, (f"{vibration} {outcome}".strip(), remark)))
