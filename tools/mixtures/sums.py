"""Simulated mixtures: sums of measured spectra, in which no band shifts as it would in a real blend."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from expertir.spectra.baseline import levelled
from expertir.spectra.grid import GRID, filled, on_grid
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Floats, Spectrum

USUAL_RANGE = (GRID >= 650) & (GRID <= 3700)

_COPIES_FROM = 0.99  # two curves that correlate so well are one measurement, published twice


def unit_curve(spectrum: Spectrum) -> Floats:
    """Return the levelled curve on GRID, with its strongest band at 1."""
    curve = levelled(filled(on_grid(spectrum)))
    return curve / curve[USUAL_RANGE].max()


def summed(
    curves: Sequence[Floats], amounts: Iterable[float], state: State, random: np.random.Generator, noise: float = 0.001
) -> Spectrum:
    """Return the weighted sum of curves on GRID, with noise and a sloping baseline."""
    shares = np.array(list(amounts), dtype=float)
    curve = shares / shares.sum() @ np.array(curves) + random.normal(0, noise, len(GRID))
    curve += np.linspace(random.uniform(0, 0.03), random.uniform(0, 0.03), len(GRID))
    return Spectrum(GRID[USUAL_RANGE], curve[USUAL_RANGE], sample=Sample(state), title="simulated sum")


def correlation(first: Spectrum, second: Spectrum) -> float:
    """Return Pearson's r of two curves over the usual range."""
    return float(np.min(np.corrcoef([filled(on_grid(spectrum))[USUAL_RANGE] for spectrum in (first, second)])))


def differ(first: Spectrum, second: Spectrum) -> bool:
    """Return whether two spectra are separate measurements."""
    return correlation(first, second) < _COPIES_FROM


def repeat_measurements(spectra: Iterable[Spectrum], least_correlation: float = -1) -> list[tuple[Spectrum, Spectrum]]:
    """Return two different measurements of each corpus compound that has them."""
    by_compound = defaultdict(list)
    for spectrum in spectra:
        by_compound[spectrum.metadata["compound"]].append(spectrum)
    pairs = []
    for first, *others in by_compound.values():
        same = (other for other in others if other.structure == first.structure)
        pairs += [(first, other) for other in same if least_correlation <= correlation(first, other) < _COPIES_FROM][:1]
    return pairs
