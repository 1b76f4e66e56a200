"""Runs MIXIR on a peak table: the cycles, the dynamic database, and the scores that come of them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from expertir.errors import UsageError
from expertir.interpreter.overrides import Overrides
from expertir.mixir.catalog import Catalog
from expertir.mixir.cycle import Scorer
from expertir.mixir.queries import MAJOR, MINOR, ask
from expertir.mixir.sample_peaks import SamplePeaks
from expertir.mixir.strategy import CERTAIN, MOST_CYCLES, PRESENT_FROM, Option, Strategy
from expertir.spectra.peaks import Peak, PeakTable

_SETTLED_WITHIN = 0.05
_STRONG_PEAK = 4


@dataclass(frozen=True)
class Tally:
    score: float
    matched: int
    sought: int


@dataclass(frozen=True)
class Score:
    """`score` comes from the two tallies as in Cycle.overall, unless the user or automatic justification set it."""

    number: int
    """Its place in the catalog."""
    name: str
    score: float
    major: Tally
    minor: Tally

    @property
    def present(self) -> bool:
        return self.score >= PRESENT_FROM


@dataclass(frozen=True)
class Unclaimed:
    """A strong peak that no compound judged present explains, and the two best of those that could."""

    peak: Peak
    explanations: tuple[Score, ...]


class Scores:
    """MIXIR's view of one sample. `only` marks the bands to seek, and `assigned` peaks are neglected."""

    def __init__(
        self,
        table: PeakTable,
        catalog: Catalog,
        strategy: Strategy | None = None,
        overrides: Overrides | None = None,
        *,
        only: np.ndarray | None = None,
        assigned: Collection[Peak] = (),
    ) -> None:
        self.table, self.catalog = table, catalog
        self.strategy, self.overrides = strategy or Strategy(), overrides or Overrides()
        self.sample = SamplePeaks(table, catalog.table.hidden_by(self.strategy.interferences), assigned)
        self.known = _static_database(catalog, self.strategy, self.overrides)
        """The scores that the user has set; NaN for the rest."""
        self.queries = ask(catalog, self.sample, self.strategy, self.overrides.answers, only)
        self._counts = np.count_nonzero([self.queries.matched, self.queries.sought], axis=-1)
        self.scorer = Scorer(catalog, self.sample, self.queries, self.strategy.options)
        self.beliefs = [np.nan_to_num(self.known)]
        """The dynamic database before the first cycle and after each."""
        self._by_role: list[np.ndarray] = []
        self.settled = self._run()
        self.final = self.beliefs[-1].copy()
        if Option.AUTO_JUSTIFY in self.strategy.options:
            for peak in self._unclaimed_peaks():
                self.final[self._explanations(peak)[:1]] = PRESENT_FROM

    @property
    def cycles(self) -> int:
        return len(self._by_role)

    def of(self, number: int, cycle: int | None = None) -> Score:
        """At the end, or after that cycle, counted from 1."""
        by_role = self._by_role[(cycle or 0) - 1][:, number]
        matched, sought = self._counts[:, :, number].tolist()
        major, minor = (Tally(float(by_role[role]), matched[role], sought[role]) for role in (MAJOR, MINOR))
        score = self.beliefs[cycle][number] if cycle else self.final[number]
        return Score(int(number), self.catalog.compounds[number].name, float(score), major, minor)

    def named(self, name: str) -> Score:
        """The best entry of that substance."""
        return self.of(int(np.where(self.catalog.named([name]), self.final, -np.inf).argmax()))

    def ranked(self, cycle: int | None = None) -> Iterator[Score]:
        """Best first, with each substance once. Of equal scores, the one with more bands matched comes first."""
        scores = self.beliefs[cycle] if cycle else self.final
        order = np.lexsort((-self._counts[0, MAJOR], -scores))
        firsts = np.sort(np.unique(self.catalog.identity[order], return_index=True)[1])
        return (self.of(number, cycle) for number in order[firsts])

    def peaks_of(self, compounds: np.ndarray) -> tuple[Peak, ...]:
        """The sample's peaks that can be attributed to these compounds, given as a mask or by their numbers."""
        return tuple(self.sample.peaks[peak] for peak in np.flatnonzero(self._attributable(compounds)))

    def unclaimed(self) -> tuple[Unclaimed, ...]:
        """Peak justification."""
        return tuple(
            Unclaimed(self.sample.peaks[peak], tuple(self.of(number) for number in self._explanations(peak)[:2]))
            for peak in self._unclaimed_peaks()
        )

    def _run(self) -> bool:
        most = self.strategy.cycles or (MOST_CYCLES if Option.AUTOCYCLE in self.strategy.options else 1)
        settled = False
        while self.cycles < most and not (settled and self.strategy.cycles is None):
            cycle = self.scorer.cycle(self.beliefs[-1])
            self._by_role.append(cycle.scores)
            self.beliefs.append(np.where(np.isnan(self.known), cycle.overall, self.known))
            settled = bool(np.abs(self.beliefs[-1] - self.beliefs[-2]).max() <= _SETTLED_WITHIN)
        return settled

    def _unclaimed_peaks(self) -> Iterator[int]:
        """Strongest first, and judged only when it is reached, so that a compound just justified claims its peaks."""
        for peak in np.argsort(-self.sample.intensity, kind="stable"):
            if self.sample.intensity[peak] >= _STRONG_PEAK and not self._attributable(self.final >= PRESENT_FROM)[peak]:
                yield int(peak)

    def _attributable(self, compounds: np.ndarray) -> np.ndarray:
        """A band that was not queried, such as a dropped C-H stretch, still accounts for a peak in its window."""
        rows = np.isin(self.catalog.owner, np.arange(len(self.catalog))[compounds])
        windows = np.vstack([self.catalog.window[rows], self.catalog.alternative[rows]])
        low, high = windows[:, :1] - self.strategy.widen_cm, windows[:, 1:2] + self.strategy.widen_cm
        positions = np.rint(self.sample.position)
        return np.asarray(((low <= positions) & (positions <= high)).any(axis=0))

    def _explanations(self, peak: int) -> np.ndarray:
        able = np.flatnonzero(self.scorer.claims[:, peak] & np.isnan(self.known) & (self.final > -CERTAIN))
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
