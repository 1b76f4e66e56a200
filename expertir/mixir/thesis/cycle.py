"""One cycle of MIXIR: compounds compete for the sample's peaks, given what the last cycle made of them."""

from dataclasses import dataclass

import numpy as np

from expertir.mixir.sample_peaks import NO_PEAK, SamplePeaks
from expertir.mixir.strategy import CERTAIN, Option
from expertir.mixir.thesis.bands import ThesisBands
from expertir.mixir.thesis.queries import MAJOR, MINOR, Queries
from expertir.mixir.trace import ScoreAdjustment

_CREDIT_FOR_TWO, _CREDIT_FOR_THREE = 1.20, 1.10
_REDUCED_SET_CREDIT = 1.25
_LEAST_REDUCED_SET = 3

# These are ours; the thesis does not give them.
_IN_CONTENTION_FROM = -0.85
_LEAST_MINOR_BANDS = 4  # fewer weak peaks than this are too often matched by chance
_RATIO_STEPS = (1 / 3, 2 / 3, 3 / 2, 3)  # much less, less, about equal, greater, much greater
_MISMATCH_PENALTY = 0.85


@dataclass(frozen=True, eq=False)
class Cycle:
    credit: np.ndarray
    """UWT of equation 1, for each query: what its match is worth."""
    stages: tuple[tuple[ScoreAdjustment, np.ndarray], ...]
    """The scores, as (role, compound), after each adjustment in turn."""
    overall: np.ndarray
    """For each compound the major score, or the minor one if that is higher and rests on enough bands."""

    @property
    def scores(self) -> np.ndarray:
        return self.stages[-1][1]


class Scorer:
    """Holds what stays the same from one cycle to the next."""

    def __init__(self, bands: ThesisBands, sample: SamplePeaks, queries: Queries, options: frozenset[Option]) -> None:
        self._queries, self._options, self._peaks = queries, options, len(sample)
        self._count = queries.sought.sum(axis=-1)
        self._loss = (queries.absence_weight * ~queries.matched).sum(axis=-1)
        self._hits = np.nonzero(queries.matched)
        self._hit_peak = queries.peak[self._hits]
        self._identity = bands.catalog.identity
        self.claims = np.zeros((len(bands), len(sample) + 1), dtype=bool)
        """Which compound matches which peak. The last column, for NO_PEAK, stays empty."""
        self.claims[self._hits[1], self._hit_peak] = self._hit_peak != NO_PEAK
        self._claims = np.nonzero(self.claims)
        self._factors = {}
        if Option.RELATIVE_INTENSITY in options:
            self._factors[ScoreAdjustment.RELATIVE_INTENSITY] = _MISMATCH_PENALTY ** _mismatches(bands, sample, queries)
        if Option.REDUCED_PEAK_SET in options:
            self._factors[ScoreAdjustment.REDUCED_PEAK_SET] = np.where(_diluted(queries), _REDUCED_SET_CREDIT, 1.0)
        self.ruled_out = np.zeros(len(bands), dtype=bool)
        self.ruled_out[bands.owner[queries.essential_rows[queries.essential_lacking]]] = True

    def cycle(self, beliefs: np.ndarray) -> Cycle:
        """Return one cycle's scores, given each compound's score so far (the dynamic database), or 0 at first."""
        role, compound, _ = self._hits
        standing = (beliefs + 1) / 2
        best = np.zeros(self._peaks + 1)
        np.maximum.at(best, self._claims[1], standing[self._claims[0]])
        credit = np.zeros(self._queries.band.shape)
        own = standing[compound]
        credit[self._hits] = own / np.maximum(best[self._hit_peak], own) / self._count[role, compound]
        scores = credit.sum(axis=-1) - self._loss
        factors = dict(self._factors)
        if Option.EXTENDED_SCORING in self._options:
            factors[ScoreAdjustment.EXTENDED_SCORING] = self._extended(beliefs)
        stages = []
        for reason, factor in factors.items():
            scores = (scores + 1) * factor - 1
            stages.append((reason, scores))
        scores = np.where(self.ruled_out, -CERTAIN, scores)
        stages.append((ScoreAdjustment.ESSENTIAL_PEAKS, scores))
        scores = np.clip(scores, -CERTAIN, CERTAIN)
        scores[MINOR, self._count[MINOR] == 0] = -CERTAIN
        scores[MAJOR, self._count[MAJOR] == 0] = 0
        overall = np.where(self._count[MINOR] >= _LEAST_MINOR_BANDS, scores.max(axis=0), scores[MAJOR])
        return Cycle(credit, (*stages, (ScoreAdjustment.RANGE, scores)), overall)

    def _extended(self, beliefs: np.ndarray) -> np.ndarray:
        """Return the credit for peaks that few explain. Only compounds still in contention count, or earn it."""
        contending = beliefs >= _IN_CONTENTION_FROM
        compound, peak = (index[contending[self._claims[0]]] for index in self._claims)
        substances = np.zeros_like(self.claims)
        substances[self._identity[compound], peak] = True
        rivals = substances.sum(axis=0)
        credit = np.select([rivals == 0, rivals <= 2, rivals == 3], [1, _CREDIT_FOR_TWO, _CREDIT_FOR_THREE], 1)
        factor = np.ones(self._count.shape)
        earning = np.flatnonzero(contending[self._hits[1]])
        np.multiply.at(factor, (self._hits[0][earning], self._hits[1][earning]), credit[self._hit_peak[earning]])
        return factor


def _mismatches(bands: ThesisBands, sample: SamplePeaks, queries: Queries) -> np.ndarray:
    """Return how many neighbouring matches differ from the pure compound by more than one class of intensity ratio."""
    observed = np.where(queries.matched, sample.intensity_of(queries.peak), np.nan)
    order = np.argsort(np.where(np.isfinite(observed), bands.position[queries.band], np.inf), axis=-1)
    pure, mixed = (np.take_along_axis(values, order, -1) for values in (bands.intensity[queries.band], observed))
    pure_class, mixed_class = (np.digitize(v[..., :-1] / v[..., 1:], _RATIO_STEPS) for v in (pure, mixed))
    return np.asarray(((np.abs(pure_class - mixed_class) > 1) & np.isfinite(mixed[..., 1:])).sum(axis=-1))


def _diluted(queries: Queries) -> np.ndarray:
    """Return whether the matched bands are the strongest: exactly if there are three, but for one if more."""
    matched, missed = queries.matched, queries.sought & ~queries.matched
    count = matched.sum(axis=-1)
    anomalies = (np.cumsum(missed, axis=-1) + count[..., None] - np.cumsum(matched, axis=-1)).min(axis=-1)
    return np.asarray((count >= _LEAST_REDUCED_SET) & (anomalies <= (count > _LEAST_REDUCED_SET)))
