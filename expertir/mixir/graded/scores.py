"""Scores every compound by graded matches, while the compounds compete for the sample's peaks."""

from collections.abc import Collection
from functools import cached_property

import numpy as np

from expertir.interpreter.ledger import LedgerLine
from expertir.interpreter.overrides import Overrides
from expertir.mixir.catalog import Catalog
from expertir.mixir.graded import reasons
from expertir.mixir.graded.bands import SoughtBands
from expertir.mixir.graded.essentials import lacking_essentials
from expertir.mixir.graded.matching import match_bands, with_answers
from expertir.mixir.graded.peaks import ObservedPeaks
from expertir.mixir.graded.terms import WEIGHT_SETS, TermWeights, band_terms, compound_terms, shipped_weights
from expertir.mixir.overrides import overruled_bands
from expertir.mixir.scores import Scores, Tally, as_log_odds, as_score
from expertir.mixir.strategy import Option, Strategy
from expertir.mixir.trace import Trace
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.sample import State

_MOST_RIVALS = 16
_HEAD_START = 0.7  # log-odds: a compound explains its peaks somewhat before it is believed
_YIELDS_WITHIN = 3.0  # log-odds: a compound shares peaks with the likelier ones, and with those this close behind
_YIELD_SPREAD = 2.0
_INERTIA = 0.5  # of the beliefs from one cycle to the next; without it, look-alikes take turns for ever
_TYPED_HEIGHT_SLACK = 2  # a typed list gives heights only as strong, medium and weak
_UNKNOWN = -30.0
_SAME_PLACE_SCATTERS = 3


class GradedScores(Scores):
    """Arrays of (compound, band) follow `bands`; arrays of (compound, peak) follow `observed`, then one for no peak."""

    def __init__(
        self,
        table: PeakTable,
        catalog: Catalog,
        strategy: Strategy,
        overrides: Overrides,
        assigned: Collection[Peak] = (),
        weights: TermWeights | None = None,
    ) -> None:
        super().__init__(table, catalog, strategy, overrides, assigned)
        self.bands = bands = catalog.derived(SoughtBands)
        self.overruled = overruled_bands(catalog, overrides.answers, bands.bands, graded=True)
        doubtful = () if table.sample.state == State.VAPOR else catalog.table.doubtful_in_fit
        self.observed = seen = ObservedPeaks(self.table, self.sample.hidden, doubtful, assigned)
        self.as_found = match_bands(bands, seen, strategy.widen_cm)
        self.matches = matches = with_answers(self.as_found, bands, self.overruled, len(seen))
        """As the user answered."""
        self.essential_lacking = np.zeros_like(bands.exists)
        if Option.ESSENTIAL_PEAKS in strategy.options:
            self.essential_lacking = lacking_essentials(bands, seen, matches, strategy, self.overruled)
        self.ruled_out = np.asarray(self.essential_lacking.any(axis=1))

        weights = weights or shipped_weights()
        column = catalog.vapor.astype(int) if seen.has_widths else np.full(len(catalog), WEIGHT_SETS.index("typed"))
        self.terms_for, self.terms_against = band_terms(bands, seen, matches)
        self._fixed = -np.einsum("tcb,tc->cb", self.terms_against, weights.against[:, column])
        self._contested = np.einsum("tcb,tc->cb", self.terms_for, weights.matched[:, column])
        self._compound_weights = weights.compound[:, column]
        self._place = matches.peak + (len(seen) + 1) * np.arange(len(catalog))[:, None]
        self.shares = self._shares_of_peaks()
        """How much of each peak a compound can account for, from 0 to 1."""
        self._standing = np.where(np.isnan(self.known), _UNKNOWN, as_log_odds(self.known))
        self._run()

    @cached_property
    def claims(self) -> np.ndarray:  # type: ignore[override]
        column = {peak: number for number, peak in enumerate(self.observed.peaks)}
        return self.shares[:, [column.get(peak, -1) for peak in self.sample.peaks]] > 0

    def ledger(self, number: int) -> list[LedgerLine]:
        return reasons.graded_ledger(self, number)

    def lacking(self, number: int) -> tuple[float, ...]:
        return tuple(self.bands.bands[number][slot].position for slot in np.flatnonzero(self.essential_lacking[number]))

    def trace(self, number: int) -> Trace:
        return reasons.graded_trace(self, number)

    def on_own_bands(self, first: int, second: int) -> tuple[Tally, Tally]:
        def tally(ours: int, theirs: int) -> Tally:
            bands = self.bands
            apart = np.abs(bands.position[ours, :, None] - bands.position[theirs])
            reach = _SAME_PLACE_SCATTERS * bands.scatter[ours, :, None] + self.strategy.widen_cm
            rivalled = (apart <= reach) & (3 * bands.intensity[theirs] > bands.intensity[ours, :, None])
            own = ~(rivalled & bands.exists[theirs]).any(axis=1)
            log_odds = (self._fixed[ours] + self._contested[ours])[own].sum()
            return Tally(float(np.tanh(log_odds / 2)), *self._counts(ours, own))

        return tally(first, second), tally(second, first)

    def _shares_of_peaks(self) -> np.ndarray:
        matches, columns = self.matches, len(self.observed) + 1
        tall = matches.expected if self.observed.has_widths else _TYPED_HEIGHT_SLACK * matches.expected
        share = np.sqrt(matches.degree) * matches.found * np.minimum(tall / (matches.height + 1e-6), 1)
        shares = np.bincount(self._place.ravel(), share.ravel(), len(share) * columns).reshape(-1, columns)
        shares[:, -1] = 0
        return np.minimum(shares, 1).astype(np.float32)

    def _cycle(self) -> np.ndarray:
        standing, identity = self._standing.astype(np.float32), self.catalog.identity
        best = np.argsort(-standing, kind="stable")[: 4 * _MOST_RIVALS]
        self.rivals = best[np.sort(np.unique(identity[best], return_index=True)[1])][:_MOST_RIVALS]
        """The likeliest compounds as the last cycle began."""
        believed = _logistic(standing[self.rivals] + _HEAD_START) * (identity[:, None] != identity[self.rivals])
        self.yielding = believed * _logistic(
            (standing[self.rivals] - standing[:, None] + _YIELDS_WITHIN) / _YIELD_SPREAD
        )
        """As (compound, rival): how far the compound gives up the peaks that the rival explains."""
        taken = np.minimum(self.yielding @ self.shares[self.rivals], 1)
        self.shared = taken.take(self._place)
        """How much of each band's peak the rivals explain."""
        own = np.minimum(self.shares, 1 - taken)
        left = np.maximum(1 - believed @ self.shares[self.rivals] - self.shares, 0)
        self.terms_of_compound = compound_terms(self.observed, self.matches.level, own[:, :-1], left[:, :-1])
        self.compound_log_odds = self.terms_of_compound * self._compound_weights
        self.band_log_odds = self._fixed + self._contested * (1 - self.shared)
        self.log_odds = self.band_log_odds.sum(axis=1, dtype=float) + self.compound_log_odds.sum(axis=0, dtype=float)
        self._decided = self.decided(self.log_odds)
        inertia = _INERTIA if self.cycles else 0
        self._standing = inertia * self._standing + (1 - inertia) * self._decided
        return as_score(self._decided)

    def _tallies(self, number: int, cycle: int | None) -> tuple[Tally, Tally]:
        strong = self.bands.in_minor[number]
        minor = self.log_odds[number] - self.band_log_odds[number, ~strong].sum()
        major = self.beliefs[cycle or -1][number] if np.isnan(self.known[number]) else as_score(self.log_odds[number])
        return (
            Tally(float(major), *self._counts(number, self.bands.exists[number])),
            Tally(float(as_score(minor)), *self._counts(number, strong)),
        )

    def _counts(self, number: int, chosen: np.ndarray) -> tuple[int, int]:
        """Return how many of the chosen bands were found, and of how many it could be told."""
        return int(self.matches.found[number, chosen].sum()), int(self.matches.told[number, chosen].sum())

    def _order(self) -> np.ndarray:
        return np.argsort(-self._decided, kind="stable")

    def _attributable(self, compounds: np.ndarray) -> np.ndarray:
        return np.asarray(self.claims[compounds].any(axis=0))


def _logistic(log_odds: np.ndarray) -> np.ndarray:
    return np.asarray((1 + np.tanh(log_odds / 2)) / 2)
