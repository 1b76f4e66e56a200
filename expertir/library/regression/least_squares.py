"""Mixture analysis by regression on a hit list, as in IRIS (guide, section 1.2).

The amounts are pseudo-concentrations: every curve is scaled to 0-1 first, so they are not shares of the sample.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir import limits
from expertir.errors import InputError, UsageError
from expertir.library.search.hits import Hit, HitList
from expertir.library.search.iris_curves import IRIS_GRID, iris_vector
from expertir.library.search.searcher import reference_of
from expertir.library.search.settings import Region
from expertir.library.store.library import Library
from expertir.spectra.peaks import Measurement
from expertir.spectra.processing import remove_baseline
from expertir.spectra.spectrum import Floats, Spectrum

_DEPENDENT_BELOW = 0.02  # the share of a spectrum's length that the spectra before it cannot make up
_ENOUGH_RANGE = 0.9
_POOR_FIT = 0.9
_ROUNDING = 5e-4  # an amount below this comes from the digits that the files kept, and its sign means nothing
_STEADY_RSD = 30.0
_STEADY_VALUES = 3
_LEAST_FLOOR, _USUAL_FLOOR, _HIGHEST_FLOOR = 0.05, 0.25, 0.35


@dataclass(frozen=True)
class Term:
    """A hit's pseudo-concentration is `amount` ± `interval`."""

    hit: Hit
    amount: float
    interval: float

    @property
    def significant(self) -> bool:
        return abs(self.amount) > self.interval


@dataclass(frozen=True)
class Course:
    """A hit's pseudo-concentration in each regression that it took part in: a column of the guide's matrix (6)."""

    hit: Hit
    amounts: tuple[float, ...]
    floor: float = _USUAL_FLOOR
    """An amount below this may come from the misfit alone."""

    @property
    def mean(self) -> float:
        return float(np.mean(self.amounts))

    @property
    def deviation(self) -> float | None:
        return float(np.std(self.amounts, ddof=1)) if len(self.amounts) > 1 else None

    @property
    def rsd(self) -> float | None:
        """The relative standard deviation, in per cent."""
        return None if self.deviation is None or not self.mean else 100 * self.deviation / abs(self.mean)

    @property
    def steady(self) -> bool:
        """Whether the amount stays clearly above zero and hardly moves, as a component's does."""
        return (
            len(self.amounts) >= _STEADY_VALUES and min(self.amounts) >= self.floor and (self.rsd or 0) <= _STEADY_RSD
        )


@dataclass(frozen=True)
class Scan:
    """Regressions on the first hit, the first two, and so on."""

    title: str
    courses: tuple[Course, ...]


@dataclass(frozen=True)
class Regression:
    hit_list: HitList
    confidence: float
    terms: tuple[Term, ...]
    """The regression on all the hits that were used."""
    explained: float
    """The share of the unknown's sum of squares that it accounts for."""
    scan: Scan
    notes: tuple[str, ...] = ()


def regress(
    unknown: Measurement,
    hit_list: HitList,
    libraries: Sequence[Library],
    *,
    region: Region | None = None,
    confidence: float = 0.95,
    level: bool = True,
) -> Regression:
    """Return the fit of the hits, up to the first that depends on those before it. `level` removes baselines."""
    if not 0.5 <= confidence < 1:
        raise UsageError(f"a confidence of {confidence:g} is not usable; choose from 0.5 to under 1, such as 0.95")
    if not 1 <= len(hit_list.hits) <= limits.REGRESSION_HITS:
        wanted = f"from 1 to {limits.REGRESSION_HITS} hits"
        raise InputError(f"{unknown.label}: a regression needs {wanted}, and the hit list has {len(hit_list.hits)}")
    spectra = [with_curve(unknown), *(with_curve(reference_of(hit, libraries)) for hit in hit_list.hits)]
    fitted, notes = _fitted_points(spectra, region or Region())
    vectors = np.array([iris_vector(remove_baseline(spectrum) if level else spectrum)[fitted] for spectrum in spectra])
    mixture, references = vectors[0], vectors[1:].T
    used = independent_columns(references)
    if not used or not mixture.any():
        raise InputError(f"{unknown.label}: it or its first hit has no bands in the range that is fitted")
    steps = [least_squares(references[:, :count], mixture, confidence) for count in range(1, used + 1)]
    steps = [(np.where(np.abs(amounts) < _ROUNDING, 0.0, amounts), intervals) for amounts, intervals in steps]
    hits, (amounts, intervals) = hit_list.hits[:used], steps[-1]
    residual = mixture - references[:, :used] @ amounts
    explained = float(1 - residual @ residual / (mixture @ mixture))
    if used < len(hit_list.hits):
        notes.append(f"stopped at {used}: hit {used + 1} is almost a linear combination of the hits before it")
    if explained < _POOR_FIT:
        notes.append(
            "the fit is poor: a component may be missing from the hits, or have been measured in another state"
        )
    floor = float(np.clip(1.2 * np.sqrt(max(1 - explained, 0)), _LEAST_FLOOR, _HIGHEST_FLOOR))
    courses = (Course(hit, tuple(float(step[0][at]) for step in steps[at:]), floor) for at, hit in enumerate(hits))
    terms = tuple(map(Term, hits, amounts.tolist(), intervals.tolist()))
    return Regression(hit_list, confidence, terms, explained, Scan(hit_list.title, tuple(courses)), tuple(notes))


def _fitted_points(spectra: list[Spectrum], region: Region) -> tuple[np.ndarray, list[str]]:
    """Return a mask of where the unknown and its hits were all measured, but for short hits, which get notes."""
    wanted = region.holds(IRIS_GRID) & Region(spectra[0].measured).holds(IRIS_GRID)
    fitted, notes = wanted.copy(), []
    for rank, spectrum in enumerate(spectra[1:], start=1):
        measured = Region(spectrum.measured).holds(IRIS_GRID)
        if measured[wanted].sum() >= _ENOUGH_RANGE * wanted.sum():
            fitted &= measured
        else:
            notes.append(
                f"hit {rank} covers only {measured[wanted].mean():.0%} of the range, and counts as flat elsewhere"
            )
    if fitted.sum() < 2 * len(spectra):
        raise InputError(f"{spectra[0].label}: too little range is left to fit; widen it, or use fewer hits")
    return fitted, notes


def least_squares(references: Floats, mixture: Floats, confidence: float) -> tuple[Floats, Floats]:
    """Return the amounts of the columns of `references` (equation 5), and the half-widths of their intervals."""
    from scipy.special import stdtrit

    inverse = np.linalg.pinv(references)
    amounts = inverse @ mixture
    residual, freedom = mixture - references @ amounts, references.shape[0] - references.shape[1]
    errors = np.sqrt(residual @ residual / freedom * np.vecdot(inverse, inverse))
    return amounts, stdtrit(freedom, (1 + confidence) / 2) * errors


def independent_columns(references: Floats) -> int:
    """Return how many columns come before the first that the earlier ones nearly make up."""
    new = np.abs(np.diag(np.linalg.qr(references, mode="r")))
    dependent = np.flatnonzero(new <= _DEPENDENT_BELOW * np.linalg.norm(references, axis=0))
    return int(dependent[0]) if len(dependent) else references.shape[1]


def with_curve(measurement: Measurement) -> Spectrum:
    if not isinstance(measurement, Spectrum):
        raise InputError(f"{measurement.label}: a peak table has no curve to fit or subtract")
    return measurement
