"""Calibrates by classical least squares on whole spectra, tests Beer's law, and gives concentrations with intervals.

Each constituent's signal is the concentration that Beer's law would give. Where that is not linear in the true one,
a smooth rising curve through the standards corrects it.
"""

from dataclasses import dataclass

import numpy as np

from expertir.errors import InputError
from expertir.mixir.concentration.standards import Constituent, Standards
from expertir.spectra.air.subtraction import without_air
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement
from expertir.spectra.spectrum import Floats, Spectrum

CONFIDENCE = 0.95

_FEWEST_LEVELS = 3
_SATURATED_ABSORBANCE = 2.0
_FEWEST_POINTS = 25
_STRAIGHT_WITHIN = 0.02  # of the range of concentrations
_BEERS_LAW_WITHIN = 0.05  # of the standards' differences from their mean spectrum
_FOREIGN_FROM = 3.0  # times what a standard leaves when it is itself left out
_FOREIGN_AT_LEAST = 0.03  # of the standards' differences from their mean spectrum
_RANGE_SLACK = 0.05


@dataclass(frozen=True)
class Concentration:
    """`value` ± `interval` holds the truth with CONFIDENCE. Both are None where `doubt` forbids a figure."""

    curve: "CalibrationCurve"
    value: float | None
    interval: float | None
    doubt: str = ""


@dataclass(frozen=True, eq=False)
class CalibrationCurve:
    """One constituent's concentration as a function of its signal."""

    constituent: Constituent
    standards: int
    bend: float
    """The greatest distance of a standard from the straight line, in the constituent's unit."""
    misfit: float
    """The share of the differences between the standards' spectra that Beer's law cannot explain, noise aside."""
    linear: bool
    straight: bool
    """False if a curve through the standards is used in place of the line."""
    left_out: Floats
    """The error of each inner standard, when predicted without those of its concentration."""
    signals: Floats
    known: Floats

    def at(self, signal: float) -> tuple[float, float]:
        """Return the concentration for a signal, and the half-width of its prediction interval."""
        from scipy.special import stdtrit

        def student(freedom: int) -> float:
            return float(stdtrit(freedom, (1 + CONFIDENCE) / 2))

        interval = student(len(self.left_out)) * np.sqrt(np.mean(self.left_out**2))
        if not self.straight:
            return _on_curve(self.signals, self.known, signal), float(interval)
        rest, away = _on_line(self.signals, self.known, self.signals) - self.known, self.signals - self.signals.mean()
        leverage = 1 / self.standards + (signal - self.signals.mean()) ** 2 / (away @ away)
        by_fit = student(self.standards - 2) * np.sqrt(rest @ rest / (self.standards - 2) * (1 + leverage))
        return float(_on_line(self.signals, self.known, signal)), float(max(interval, by_fit))


class Calibrator:
    """Samples must be measured as the standards were: on the same instrument, cell or crystal."""

    def __init__(self, standards: Standards) -> None:
        known = standards.concentrations
        _check_levels(standards)
        curves = np.array([on_grid(without_air(spectrum)) for spectrum in standards.spectra])
        self._used = np.all(curves < _SATURATED_ABSORBANCE, axis=0)
        if self._used.sum() < _FEWEST_POINTS:
            raise InputError(f"{standards.source}: the standards share too little range below absorbance 2")
        spectra = self._levelled(curves)
        self._law = _BeersLaw(spectra, known)
        self._spread = float(np.linalg.norm(spectra - spectra.mean(axis=0), axis=1).max())
        if self._spread < 1e-9 * np.abs(curves[:, self._used]).max() + 1e-30:
            raise InputError(f"{standards.source}: the standards all have the same spectrum")
        self._spectra = spectra
        others = ~np.eye(len(known), dtype=bool)
        self._usual_rest = float(np.median([_rest(spectra[kept], spectra[~kept][0]) for kept in others]))
        misfit = self._law.misfit(spectra)
        self.curves = tuple(_curve(standards, number, spectra, misfit) for number in range(known.shape[1]))

    def concentrations(self, sample: Measurement) -> tuple[Concentration, ...]:
        """Return each constituent's concentration in the sample, or the reason why none can be given."""
        if not isinstance(sample, Spectrum):
            return self._refused("a peak table has no absorbance to calibrate")
        curve = on_grid(without_air(sample))
        if np.isnan(curve[self._used]).any():
            return self._refused("the sample does not cover the range of the standards")
        spectrum = self._levelled(curve[None])
        if _rest(self._spectra, spectrum[0]) > max(_FOREIGN_FROM * self._usual_rest, _FOREIGN_AT_LEAST * self._spread):
            return self._refused("the sample has bands that the standards lack, or was measured in another way")
        found = []
        for one, signal in zip(self.curves, self._law.signals(spectrum)[0], strict=True):
            slack = _RANGE_SLACK * np.ptp(one.signals)
            if one.signals.min() - slack <= signal <= one.signals.max() + slack:
                found.append(Concentration(one, *one.at(signal)))
            else:
                side = "above the highest" if signal > one.signals.max() else "below the lowest"
                value, interval = one.at(signal) if one.linear else (None, None)
                found.append(Concentration(one, value, interval, f"it lies {side} standard"))
        return tuple(found)

    def _refused(self, doubt: str) -> tuple[Concentration, ...]:
        return tuple(Concentration(curve, None, None, doubt) for curve in self.curves)

    def _levelled(self, curves: Floats) -> Floats:
        """Return the used points of curves on GRID, less the parabola that a drifting baseline could give."""
        baseline = np.linalg.qr(np.vander(GRID[self._used] / 2000 - 1, 3))[0]
        return np.asarray(curves[:, self._used] - curves[:, self._used] @ baseline @ baseline.T)


class _BeersLaw:
    """Spectra as a mean, plus each constituent's absorptivity times its concentration's distance from the mean."""

    def __init__(self, spectra: Floats, known: Floats) -> None:
        self._spectrum, self._known, self._scale = (
            spectra.mean(axis=0),
            known.mean(axis=0),
            np.ptp(known, axis=0) + 1e-300,
        )
        self._absorptivity = np.linalg.pinv((known - self._known) / self._scale, 1e-3) @ (spectra - self._spectrum)
        self._inverse = np.linalg.pinv(self._absorptivity, 1e-9)

    def signals(self, spectra: Floats) -> Floats:
        """Return the concentrations by this law, as (spectrum, constituent)."""
        return np.asarray(self._known + (spectra - self._spectrum) @ self._inverse * self._scale)

    def misfit(self, spectra: Floats) -> float:
        """Return the share of the spectra's differences that it leaves, in shape rather than in amount."""
        differences = spectra - self._spectrum
        rest = differences - differences @ self._inverse @ self._absorptivity
        shared_by_neighbours = np.sum(rest[:, 2:] * rest[:, :-2])  # which noise is not
        return float(np.sqrt(max(shared_by_neighbours, 0)) / np.linalg.norm(differences))


def _check_levels(standards: Standards) -> None:
    known = standards.concentrations
    for constituent, column in zip(standards.constituents, known.T, strict=True):
        if (levels := len(np.unique(column))) < _FEWEST_LEVELS:
            wanted = f"at least {_FEWEST_LEVELS} different concentrations"
            raise InputError(f"{standards.source}: {constituent.name} needs {wanted}, and has {levels}")
    varied = np.linalg.matrix_rank((known - known.mean(axis=0)) / np.ptp(known, axis=0), rtol=1e-3)
    if len(known) < varied + 2:
        raise InputError(f"{standards.source}: {varied} constituents that vary need at least {varied + 2} standards")


def _rest(standards: Floats, spectrum: Floats) -> float:
    """Return the length of what no blend of the standards' spectra can make of a spectrum."""
    return float(np.linalg.norm(spectrum - np.linalg.lstsq(standards.T, spectrum)[0] @ standards))


def _curve(standards: Standards, number: int, spectra: Floats, misfit: float) -> CalibrationCurve:
    """Return one constituent's line or, if the standards bend away from that, a curve that predicts them better."""
    from scipy.special import fdtrc

    table = standards.concentrations
    known, signals = table[:, number], _BeersLaw(spectra, table).signals(spectra)[:, number]
    low, high, count = float(known.min()), float(known.max()), len(known)
    rest = _on_line(signals, known, signals) - known
    bend = float(np.abs(rest).max())
    curved = bend > _STRAIGHT_WITHIN * (high - low)
    if curved and count > 2 * _FEWEST_LEVELS:  # with this many, scatter can be told from a bend
        design = np.vander((signals - low) / (high - low), 3)
        parabola = np.sum((design @ np.linalg.lstsq(design, known)[0] - known) ** 2) + 1e-300
        curved = fdtrc(1, count - 3, max(float(rest @ rest - parabola), 0.0) / parabola * (count - 3)) < 1 - CONFIDENCE
    by_line, by_curve = [], []
    for level in np.unique(known)[1:-1]:
        kept = known != level
        without = _BeersLaw(spectra[kept], table[kept]).signals(spectra)[:, number]
        by_line += [_on_line(without[kept], known[kept], signal) - level for signal in without[~kept]]
        by_curve += [_on_curve(without[kept], known[kept], signal) - level for signal in without[~kept]]
    rising = np.isfinite(_on_curve(signals, known, signals[0]))
    straight = not (curved and rising and np.linalg.norm(by_curve) < np.linalg.norm(by_line))
    linear, errors = bool(not curved and misfit <= _BEERS_LAW_WITHIN), np.array(by_line if straight else by_curve)
    return CalibrationCurve(
        standards.constituents[number], count, bend, misfit, linear, straight, errors, signals, known
    )


def _on_line(signals: Floats, known: Floats, signal: Floats | float) -> Floats:
    """Return the concentration at `signal` on the least-squares line through the standards."""
    away = signals - signals.mean()
    return np.asarray(known.mean() + (signal - signals.mean()) * (away @ known) / (away @ away + 1e-300))


def _on_curve(signals: Floats, known: Floats, signal: float) -> float:
    """Return the concentration on a monotone cubic through the standards; NaN if their signals do not rise."""
    from scipy.interpolate import PchipInterpolator

    levels, level_of = np.unique(known, return_inverse=True)
    means = np.bincount(level_of, signals) / np.bincount(level_of)
    return float(PchipInterpolator(means, levels)(signal)) if (np.diff(means) > 0).all() else np.nan
