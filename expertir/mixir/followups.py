"""Questions to ask once MIXIR has scored a sample."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import combinations, islice, takewhile

import numpy as np

from expertir.errors import UsageError
from expertir.interpreter.overrides import Overrides
from expertir.mixir.analysis import MixtureAnalysis
from expertir.mixir.scores import Score, Scores, Unclaimed
from expertir.mixir.strategy import PRESENT_FROM, Option
from expertir.mixir.trace import Trace, trace_of
from expertir.spectra.peaks import Peak

CLEAR_LEAD = 0.5

_SHARED_BY_LOOK_ALIKES = 0.5
_MOST_COMPARED = 12


@dataclass(frozen=True)
class PeakOwners:
    """The peaks that the compounds scoring `level` or more explain, and how others score on what is left."""

    level: float
    accepted: tuple[Score, ...]
    assigned: tuple[Peak, ...]
    left: tuple[Peak, ...]
    others: tuple[Score, ...]


@dataclass(frozen=True)
class EitherOr:
    """Two compounds scored on the bands that they do not share."""

    first: Score
    second: Score

    @property
    def preferred(self) -> Score | None:
        """None where neither leads by CLEAR_LEAD, or the leader has no band of its own: both may be there."""
        low, high = sorted((self.first, self.second), key=lambda compound: compound.score)
        return high if high.score - low.score >= CLEAR_LEAD and high.major.matched else None


def assign_peaks(scores: Scores, level: float = PRESENT_FROM, top: int = 10) -> PeakOwners:
    accepted = scores.final >= level
    assigned = scores.peaks_of(accepted)
    again = Scores(scores.table, scores.catalog, scores.strategy, scores.overrides, assigned=set(assigned))
    identity = scores.catalog.identity
    others = (
        other
        for other in takewhile(lambda s: s.major.matched, again.ranked())
        if identity[other.number] not in identity[accepted]
    )
    leading = takewhile(lambda compound: compound.score >= level, scores.ranked())
    return PeakOwners(level, tuple(leading), assigned, again.sample.peaks, tuple(islice(others, top)))


def either_or(scores: Scores, first: str, second: str) -> EitherOr:
    """Scores the two in one cycle, with no competition, by the queries whose windows the other's do not touch."""
    catalog, pair = scores.catalog, [scores.named(name).number for name in (first, second)]
    if pair[0] == pair[1]:
        raise UsageError(f"'{first}' and '{second}' are the same compound; name two different ones")
    ours, theirs = (np.flatnonzero(catalog.owner == number) for number in pair)
    low, high = catalog.window[:, 0], catalog.window[:, 1] + 2 * scores.strategy.widen_cm
    coincide = (low[ours, None] <= high[theirs]) & (low[theirs] <= high[ours, None])
    only = np.zeros(len(catalog.owner), dtype=bool)
    only[ours[~coincide.any(axis=1)]] = only[theirs[~coincide.any(axis=0)]] = True
    options = scores.strategy.options - {Option.EXTENDED_SCORING, Option.AUTO_JUSTIFY}
    strategy = replace(scores.strategy, options=options, cycles=1, present=(), absent=())
    again = Scores(scores.table, catalog, strategy, Overrides(scores.overrides.answers), only=only & catalog.chosen)
    return EitherOr(*(replace(s, score=s.major.score) for s in map(again.of, pair)))


def look_alikes(scores: Scores) -> list[tuple[Score, Score]]:
    """Pairs judged present where half or more of one's peaks are also the other's: the cases for either/or."""
    present = list(islice(takewhile(lambda compound: compound.present, scores.ranked()), _MOST_COMPARED))
    pairs = []
    for first, second in combinations(present, 2):
        claims = scores.scorer.claims[[first.number, second.number]]
        if claims.all(axis=0).sum() >= max(_SHARED_BY_LOOK_ALIKES * claims.sum(axis=1).min(), 1):
            pairs.append((first, second))
    return pairs


@dataclass(frozen=True, kw_only=True)
class Questions:
    """What the user wants to see beside the result."""

    trace: tuple[str, ...] = ()
    """Compound names, or 'likely' or 'all' of those listed."""
    justify: bool = False
    assign_from: float | None = None
    either_or: tuple[str, str] | None = None


@dataclass(frozen=True)
class FollowUpAnswers:
    """None where it was not asked."""

    traces: tuple[Trace, ...] = ()
    unclaimed: tuple[Unclaimed, ...] | None = None
    assignment: PeakOwners | None = None
    either_or: EitherOr | None = None
    cycles: tuple[tuple[Score, ...], ...] | None = None
    """For each listed compound, its score after each cycle, where the strategy fixed their number."""


def follow_up(analysis: MixtureAnalysis, questions: Questions) -> FollowUpAnswers:
    scores, cycles = analysis.scores, None
    if scores.strategy.cycles:
        numbers = (component.mixir.number for component in analysis.components)
        cycles = tuple(tuple(scores.of(n, cycle + 1) for cycle in range(scores.cycles)) for n in numbers)
    return FollowUpAnswers(
        tuple(trace_of(scores, name) for name in compounds_meant(analysis, questions.trace)),
        scores.unclaimed() if questions.justify else None,
        None if questions.assign_from is None else assign_peaks(scores, questions.assign_from),
        either_or(scores, *questions.either_or) if questions.either_or else None,
        cycles,
    )


def compounds_meant(analysis: MixtureAnalysis, names: Iterable[str]) -> list[str]:
    """'all' is every listed compound, and 'likely' those that the fit or MIXIR takes to be present."""
    listed = analysis.components
    groups = {"all": [c.name for c in listed], "likely": [c.name for c in listed if c.present or c.mixir.present]}
    return list(dict.fromkeys(meant for name in names for meant in groups.get(name, [name])))
