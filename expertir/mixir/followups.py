"""Questions to ask once MIXIR has scored a sample."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import combinations, islice, takewhile

from expertir.errors import UsageError
from expertir.mixir.analysis import Component, MixtureAnalysis
from expertir.mixir.scores import Score, Scores, Unclaimed
from expertir.mixir.scoring import run_mixir
from expertir.mixir.strategy import PRESENT_FROM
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
    """Return the peaks of the compounds that score `level` or more, and the `top` best explanations of the rest."""
    accepted = scores.final >= level
    assigned = scores.peaks_of(accepted)
    again = run_mixir(scores.table, scores.catalog, scores.strategy, scores.overrides, assigned=set(assigned))
    identity = scores.catalog.identity
    others = (
        other
        for other in takewhile(lambda s: s.major.matched, again.ranked())
        if identity[other.number] not in identity[accepted]
    )
    leading = takewhile(lambda compound: compound.score >= level, scores.ranked())
    return PeakOwners(level, tuple(leading), assigned, again.sample.peaks, tuple(islice(others, top)))


def either_or(scores: Scores, first: str, second: str) -> EitherOr:
    """Return the two compounds' scores, with no competition, on the bands that they do not share."""
    pair = [scores.named(name) for name in (first, second)]
    if pair[0].number == pair[1].number:
        raise UsageError(f"'{first}' and '{second}' are the same compound; name two different ones")
    tallies = scores.on_own_bands(pair[0].number, pair[1].number)
    return EitherOr(*(replace(one, score=own.score, major=own) for one, own in zip(pair, tallies, strict=True)))


def rival_pairs(scores: Scores) -> list[tuple[Score, Score]]:
    """Return the pairs judged present where half or more of one's peaks are the other's too."""
    present = list(islice(takewhile(lambda compound: compound.present, scores.ranked()), _MOST_COMPARED))
    pairs = []
    for first, second in combinations(present, 2):
        claims = scores.claims[[first.number, second.number]]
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

    traced: tuple[Component, ...] = ()
    unclaimed: tuple[Unclaimed, ...] | None = None
    assignment: PeakOwners | None = None
    either_or: EitherOr | None = None
    cycles: tuple[tuple[Score, ...], ...] | None = None
    """For each listed compound, its score after each cycle, where the strategy fixed their number."""


def follow_up(analysis: MixtureAnalysis, questions: Questions) -> FollowUpAnswers:
    """Return the answers to the questions that were asked."""
    scores, cycles = analysis.scores, None
    if scores.strategy.cycles:
        numbers = (component.mixir.number for component in analysis.components)
        cycles = tuple(tuple(scores.of(n, cycle + 1) for cycle in range(scores.cycles)) for n in numbers)
    return FollowUpAnswers(
        tuple(analysis.component(name) for name in compounds_meant(analysis, questions.trace)),
        scores.unclaimed() if questions.justify else None,
        None if questions.assign_from is None else assign_peaks(scores, questions.assign_from),
        either_or(scores, *questions.either_or) if questions.either_or else None,
        cycles,
    )


def compounds_meant(analysis: MixtureAnalysis, names: Iterable[str]) -> list[str]:
    """Return the names meant: 'all' is every listed compound, and 'likely' those present or favoured by MIXIR."""
    listed = analysis.components
    groups = {"all": [c.name for c in listed], "likely": [c.name for c in listed if c.present or c.mixir.present]}
    return list(dict.fromkeys(meant for name in names for meant in groups.get(name, [name])))
