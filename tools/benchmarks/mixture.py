"""Mixture analysis: MIXIR's cost against the number of compounds, and the whole analysis against plain NNLS.

Both sides start from a sample's curve, with their references ready in memory.
"""

from dataclasses import replace

import numpy as np
from scipy.optimize import nnls

from expertir.irbase.description import Phase
from expertir.mixir.analysis import analyse_mixture
from expertir.mixir.references import Reference, References
from expertir.mixir.scoring import run_mixir
from expertir.spectra.grid import GRID
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import State
from tools.benchmarks.measure import Comparison, best_times
from tools.benchmarks.synthetic_library import made_up_spectra
from tools.mixtures.sums import USUAL_RANGE, summed, unit_curve

_FEWEST, _USUAL, _MOST = 50, 1000, 5000
_SAMPLES = 8


def run() -> list[Comparison]:
    random = np.random.default_rng(0)
    spectra = [replace(spectrum, structure=None) for spectrum in made_up_spectra(_USUAL, seed=0)]
    members, curves = [Reference.of(spectrum) for spectrum in spectra], np.array([unit_curve(s) for s in spectra])
    remeasured = [np.interp(GRID + 3, GRID, curve) ** 1.2 for curve in curves[:_FEWEST]]
    samples = [
        summed([remeasured[n] for n in random.choice(_FEWEST, 3, replace=False)], (3, 2, 1), State.LIQUID, random)
        for _ in range(_SAMPLES)
    ]
    tables = [as_peak_table(sample) for sample in samples]
    few, usual, most = (_references(members, size) for size in (_FEWEST, _USUAL, _MOST))
    small, large = (references.for_phase(Phase.CONDENSED) for references in (few, most))
    basis = curves[:, USUAL_RANGE].T
    analyse_mixture(samples[0], usual)
    at_fewest, at_most, whole, plain = best_times(
        lambda: [run_mixir(table, small) for table in tables],
        lambda: [run_mixir(table, large) for table in tables],
        lambda: [analyse_mixture(sample, usual) for sample in samples],
        lambda: [nnls(basis, unit_curve(sample)[USUAL_RANGE]) for sample in samples],
    )
    return [
        Comparison("MIXIR on 5,000 compounds against 50", at_most / _SAMPLES, at_fewest / _SAMPLES, _MOST / _FEWEST),
        Comparison("whole analysis against NNLS, 1,000 references", whole / _SAMPLES, plain / _SAMPLES, 1),
    ]


def _references(members: list[Reference], size: int) -> References:
    """Return `size` references. Past the end of `members` they come round again under new names."""
    chosen = (members[number % len(members)] for number in range(size))
    return References(replace(m, description=replace(m.description, name=str(n))) for n, m in enumerate(chosen))
