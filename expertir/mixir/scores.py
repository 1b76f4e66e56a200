"""MIXIR's view of one sample, whichever scoring made it: the dynamic database, the scores and their reasons."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from expertir.errors import UsageError
from expertir.interpreter.changes import RemovePeak
from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.overrides import Overrides
from expertir.mixir.catalog import Catalog
from expertir.mixir.overrides import OverruledBand
from expertir.mixir.sample_peaks import SamplePeaks
from expertir.mixir.strategy import CERTAIN, MOST_CYCLES, PRESENT_FROM, Option, Strategy
from expertir.mixir.trace import Trace
from expertir.spectra.peaks import Peak, PeakTable

RULED_OUT = -6.0
"""The greatest log-odds of a compound that lacks an essential band."""

_SETTLED_WITHIN = 0.05
_STRONG_PEAK = 4
_EVEN_ODDS = np.arctanh(PRESENT_FROM)


def as_score(log_odds: np.ndarray | float) -> np.ndarray:
    """Return the score from -0.999 to 0.999 that stands for these log-odds. Even odds are PRESENT_FROM."""
    return np.asarray(np.clip(np.tanh(np.asarray(log_odds, dtype=float) / 2 + _EVEN_ODDS), -CERTAIN, CERTAIN))


def as_log_odds(score: np.ndarray | float) -> np.ndarray:
    """Return the log-odds that a score stands for."""
    return np.asarray(2 * (np.arctanh(score) - _EVEN_ODDS))


@dataclass(frozen=True)
class Tally:
    score: float
    matched: int
    sought: int


@dataclass(frozen=True)
class Score:
    number: int
    """Its place in the catalog."""
    name: str
    score: float
    major: Tally
    """Over all the bands sought."""
    minor: Tally
    """Over the strong bands, which a minor component would still show."""

    @property
    def present(self) -> bool:
        return self.score >= PRESENT_FROM


@dataclass(frozen=True)
class Unclaimed:
    """A strong peak that no compound judged present explains, and the two best of those that could."""

    peak: Peak
    explanations: tuple[Score, ...]


class Scores(ABC):
    """What both scorings share. `assigned` peaks are neglected. Arrays run over the catalog's compounds."""

    final: np.ndarray
    """The scores, from -0.999 to 0.999."""
    log_odds: np.ndarray
    """What the bands say, before the user's scores and the essential bands have their say."""
    ruled_out: np.ndarray
    """True where an essential band is missing."""
    claims: np.ndarray
    """Which compound matches which of `sample.peaks`."""
    overruled: Sequence[OverruledBand]
    settled: bool

    def __init__(
        self, table: PeakTable, catalog: Catalog, strategy: Strategy, overrides: Overrides, assigned: Collection[Peak]
    ) -> None:
        for peak in strategy.removed:
            if peak in table.peaks:
                table = RemovePeak(peak).apply(table)
        self.table, self.catalog, self.strategy, self.overrides = table, catalog, strategy, overrides
        self.sample = SamplePeaks(table, catalog.table.hidden_by(strategy.interferences), assigned)
        self.known = _static_database(catalog, strategy, overrides)
        """The scores that the user has set; NaN for the rest."""
        self.beliefs = [np.nan_to_num(self.known)]
        """The dynamic database before the first cycle and after each."""

    @property
    def cycles(self) -> int:
        return len(self.beliefs) - 1

    def of(self, number: int, cycle: int | None = None) -> Score:
        """Return a compound's score at the end, or after that cycle, counted from 1."""
        score = self.beliefs[cycle][number] if cycle else self.final[number]
        return Score(int(number), self.catalog.compounds[number].name, float(score), *self._tallies(number, cycle))

    def named(self, name: str) -> Score:
        """Return the score of that substance's best entry."""
        entries = self.catalog.named([name])
        return self.of(next(int(number) for number in self._order() if entries[number]))

    def ranked(self) -> Iterator[Score]:
        """Yield the scores, best first, with each substance once."""
        return map(self.of, self.ranking())

    def ranking(self) -> np.ndarray:
        """Return the compounds' numbers, best first, with each substance once."""
        order = self._order()
        return order[np.sort(np.unique(self.catalog.identity[order], return_index=True)[1])]

    def decided(self, log_odds: np.ndarray) -> np.ndarray:
        """Return all compounds' log-odds with the essential bands and the user's scores applied."""
        limited = np.where(self.ruled_out, np.minimum(log_odds, RULED_OUT), log_odds)
        return np.where(np.isnan(self.known), limited, as_log_odds(self.known))

    def closing_lines(self, number: int, log_odds: float) -> list[LedgerLine]:
        """Return the line, if any, by which `decided` changes a ledger that adds up to `log_odds`."""
        if not np.isnan(self.known[number]):
            return [LedgerLine(LineSource.USER, float(as_log_odds(self.known[number])) - log_odds, "set by you")]
        if self.ruled_out[number] and log_odds > RULED_OUT:
            lacking = self.lacking(number)
            return [
                LedgerLine(LineSource.LIMIT, RULED_OUT - log_odds, "ruled out: an essential band is missing", lacking)
            ]
        return []

    def peaks_of(self, compounds: np.ndarray) -> tuple[Peak, ...]:
        """Return the sample's peaks that can be attributed to these compounds, given as a mask or by their numbers."""
        return tuple(self.sample.peaks[peak] for peak in np.flatnonzero(self._attributable(compounds)))

    def unclaimed(self) -> tuple[Unclaimed, ...]:
        """Return the strong peaks that no likely compound explains (peak justification)."""
        return tuple(
            Unclaimed(self.sample.peaks[peak], tuple(self.of(number) for number in self._explanations(peak)[:2]))
            for peak in self._unclaimed_peaks()
        )

    @abstractmethod
    def ledger(self, number: int) -> list[LedgerLine]:
        """Return the lines that add up to `log_odds[number]`."""

    @abstractmethod
    def lacking(self, number: int) -> tuple[float, ...]:
        """Return the positions of the essential bands that the compound lacks."""

    @abstractmethod
    def trace(self, number: int) -> Trace:
        """Return the compound's queries in the last cycle."""

    @abstractmethod
    def on_own_bands(self, first: int, second: int) -> tuple[Tally, Tally]:
        """Return how two compounds score, with no competition, on the bands that they do not share."""

    @abstractmethod
    def _cycle(self) -> np.ndarray:
        """Return each compound's score after one more cycle."""

    @abstractmethod
    def _tallies(self, number: int, cycle: int | None) -> tuple[Tally, Tally]:
        """Return the major and the minor tally."""

    @abstractmethod
    def _order(self) -> np.ndarray:
        """Return the numbers of all entries, best first."""

    @abstractmethod
    def _attributable(self, compounds: np.ndarray) -> np.ndarray:
        """Return a mask of the peaks that these compounds can account for."""

    def _run(self) -> None:
        """Cycle as the strategy asks, and set `final` and `settled`."""
        most = self.strategy.cycles or (MOST_CYCLES if Option.AUTOCYCLE in self.strategy.options else 1)
        self.settled = False
        while self.cycles < most and not (self.settled and self.strategy.cycles is None):
            self.beliefs.append(np.where(np.isnan(self.known), self._cycle(), self.known))
            self.settled = bool(np.abs(self.beliefs[-1] - self.beliefs[-2]).max() <= _SETTLED_WITHIN)
        self.final = self.beliefs[-1].copy()

    def _unclaimed_peaks(self) -> Iterator[int]:
        """Yield them strongest first. Each is judged when reached, so a compound just justified claims its peaks."""
        for peak in np.argsort(-self.sample.intensity, kind="stable"):
            if self.sample.intensity[peak] >= _STRONG_PEAK and not self._attributable(self.final >= PRESENT_FROM)[peak]:
                yield int(peak)

    def _explanations(self, peak: int) -> np.ndarray:
        able = np.flatnonzero(self.claims[:, peak] & np.isnan(self.known) & (self.final > -CERTAIN))
        return able[np.argsort(-self.final[able], kind="stable")]


def _static_database(catalog: Catalog, strategy: Strategy, overrides: Overrides) -> np.ndarray:
    present, absent = catalog.named(strategy.present), catalog.named(strategy.absent)
    for both in np.flatnonzero(absent & (present | catalog.named(strategy.suspected))):
        raise UsageError(f"{catalog.compounds[both].name} cannot be absent and also present or suspected")
    known = np.select([present, absent], [CERTAIN, -CERTAIN], np.nan)
    for name, value in overrides.values.items():
        if not -1 <= value <= 1:
            raise UsageError(f"the score of {name} must be from -1 to 1, not {value:g}")
        known[catalog.named([name])] = np.clip(value, -CERTAIN, CERTAIN)
    return known
