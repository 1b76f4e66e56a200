"""How well regression and subtraction name the parts of a sum of two spectra that the library holds other copies of."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from expertir.library.regression.least_squares import regress
from expertir.library.search.searcher import Searcher
from expertir.library.search.subtraction import strip
from expertir.spectra.baseline import levelled
from expertir.spectra.grid import GRID, filled, on_grid
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum
from tools.calibrate_search.trials import Bench, compound

_MIXTURES = 100
_COMPARED = (GRID >= 650) & (GRID <= 3700)


def binary_mixtures(unknowns: list[Spectrum]) -> Iterator[tuple[Spectrum, set[str]]]:
    """Yield sums of two spectra of one phase, each with its compounds. The lesser is a third to a half of the sum."""
    random = np.random.default_rng(0)
    phases = [[one for one in unknowns if (one.sample.state == State.VAPOR) == vapor] for vapor in (True, False)]
    for number in range(_MIXTURES):
        phase = phases[number % 2]
        parts = [phase[at] for at in random.choice(len(phase), 2, replace=False)]
        curves = [levelled(filled(on_grid(part)))[_COMPARED] for part in parts]
        y = curves[0] / curves[0].max() + random.uniform(0.5, 1) * curves[1] / curves[1].max()
        yield replace(parts[0], wavenumber=GRID[_COMPARED], y=y), set(map(compound, parts))


def mixture_figures(bench: Bench, split: str) -> dict[str, list[bool]]:
    """Return the outcomes of each kind of trial, in a library of the repeated compounds and a few others."""
    searcher = Searcher([bench.few, *bench.folds])
    unknowns = [one for fold in bench.unknowns for one in fold if one.metadata["split"] == split]
    listed, found, right, uncovered = [], [], [], []
    for mixture, parts in binary_mixtures(unknowns):
        hit_list = searcher.search(mixture)
        hits = [hit.entry.fields["compound"] for hit in hit_list.hits]
        courses = regress(mixture, hit_list, searcher.libraries).scan.courses
        steady = {name for name, course in zip(hits, courses, strict=False) if course.steady}
        listed += [part in hits for part in parts]
        found += [part in steady for part in parts]
        right += [name in parts for name in steady]
        rest = strip(mixture, hit_list.hits[:1], searcher).hit_list.hits
        uncovered.append(parts <= {hits[0], *(hit.entry.fields["compound"] for hit in rest[:1])})
    return {
        "A component of a sum of two spectra is among the ten hits": listed,
        "Regression on a sum of two spectra marks a component steady": found,
        "A steady hit is a component": right,
        "The first hit, and the first after subtracting it, are the two components": uncovered,
    }
