"""Scores every compound as MIXIR did in 1990."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.overrides import Overrides
from expertir.mixir.catalog import Catalog
from expertir.mixir.overrides import overruled_bands
from expertir.mixir.scores import Scores, Tally
from expertir.mixir.strategy import PRESENT_FROM, Option, Scoring, Strategy
from expertir.mixir.thesis.bands import ThesisBands
from expertir.mixir.thesis.cycle import Scorer
from expertir.mixir.thesis.queries import MAJOR, MINOR, ask
from expertir.mixir.thesis.trace import thesis_trace
from expertir.mixir.trace import Trace
from expertir.spectra.peaks import Peak, PeakTable

_LOG_ODDS_OF_A_POINT = 4.0  # ours: the thesis has no probabilities, and the fit needs log-odds to add to


class ThesisScores(Scores):
    """`only` marks the bands to seek, in place of those that IRBASE chose."""

    def __init__(
        self,
        table: PeakTable,
        catalog: Catalog,
        strategy: Strategy,
        overrides: Overrides,
        assigned: Collection[Peak] = (),
        only: np.ndarray | None = None,
    ) -> None:
        super().__init__(table, catalog, strategy, overrides, assigned)
        self.bands = catalog.derived(ThesisBands)
        self.overruled = overruled_bands(catalog, overrides.answers, self.bands.by_compound, graded=False)
        self.queries = ask(self.bands, self.sample, strategy, self.overruled, only)
        self._counts = np.count_nonzero([self.queries.matched, self.queries.sought], axis=-1)
        self.scorer = Scorer(self.bands, self.sample, self.queries, strategy.options)
        self.claims, self.ruled_out = self.scorer.claims[:, :-1], self.scorer.ruled_out
        self._by_role: list[np.ndarray] = []
        self._run()
        if Option.AUTO_JUSTIFY in strategy.options:
            for peak in self._unclaimed_peaks():
                self.final[self._explanations(peak)[:1]] = PRESENT_FROM
        self.log_odds = _LOG_ODDS_OF_A_POINT * (self.final - PRESENT_FROM)

    def ledger(self, number: int) -> list[LedgerLine]:
        tally = self.of(number).major
        label = f"1990 score {self.final[number]:z.2f}: {tally.matched} of {tally.sought} bands found"
        return [LedgerLine(LineSource.QUERY, float(self.log_odds[number]), label)]

    def lacking(self, number: int) -> tuple[float, ...]:
        rows = self.queries.essential_rows[self.queries.essential_lacking]
        return tuple(self.bands.position[rows[self.bands.owner[rows] == number]].tolist())

    def trace(self, number: int) -> Trace:
        return thesis_trace(self, number)

    def on_own_bands(self, first: int, second: int) -> tuple[Tally, Tally]:
        bands = self.bands
        ours, theirs = (np.flatnonzero(bands.owner == number) for number in (first, second))
        low, high = bands.window[:, 0], bands.window[:, 1] + 2 * self.strategy.widen_cm
        coincide = (low[ours, None] <= high[theirs]) & (low[theirs] <= high[ours, None])
        only = np.zeros(len(bands.owner), dtype=bool)
        only[ours[~coincide.any(axis=1)]] = only[theirs[~coincide.any(axis=0)]] = True
        options = self.strategy.options - {Option.EXTENDED_SCORING, Option.AUTO_JUSTIFY}
        strategy = replace(self.strategy, scoring=Scoring.THESIS, options=options, cycles=1, present=(), absent=())
        answers = Overrides(self.overrides.answers)
        again = ThesisScores(self.table, self.catalog, strategy, answers, only=only & bands.chosen)
        return again.of(first).major, again.of(second).major

    def _cycle(self) -> np.ndarray:
        cycle = self.scorer.cycle(self.beliefs[-1])
        self._by_role.append(cycle.scores)
        return cycle.overall

    def _tallies(self, number: int, cycle: int | None) -> tuple[Tally, Tally]:
        by_role = self._by_role[(cycle or 0) - 1][:, number]
        matched, sought = self._counts[:, :, number].tolist()
        major, minor = (Tally(float(by_role[role]), matched[role], sought[role]) for role in (MAJOR, MINOR))
        return major, minor

    def _order(self) -> np.ndarray:
        """Of equal scores, the one with more bands matched comes first."""
        return np.lexsort((-self._counts[0, MAJOR], -self.final))

    def _attributable(self, compounds: np.ndarray) -> np.ndarray:
        """A band that was not queried, such as a dropped C-H stretch, still accounts for a peak in its window."""
        rows = np.isin(self.bands.owner, np.arange(len(self.catalog))[compounds])
        windows = np.vstack([self.bands.window[rows], self.bands.alternative[rows]])
        low, high = windows[:, :1] - self.strategy.widen_cm, windows[:, 1:2] + self.strategy.widen_cm
        positions = np.rint(self.sample.position)
        return np.asarray(((low <= positions) & (positions <= high)).any(axis=0))
