"""Simulated trials for fitting and testing mixture analysis: a library, and samples whose components are known."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from expertir.formats.collections.corpus import read_corpus
from expertir.irbase.description import Phase
from expertir.mixir.catalog import Catalog
from expertir.mixir.references import Reference, References
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats, Spectrum
from tools.mixtures.sums import repeat_measurements, summed, unit_curve

FAMILIES = {
    State.VAPOR: {State.VAPOR},
    State.LIQUID: {State.LIQUID, State.SOLUTION},
    State.ATR: {State.ATR, State.FILM, State.PELLET, State.LIQUID},
}
"""For each state of a sample, the states of the spectra that it is summed from and compared with."""

TRAINING_LIBRARIES = 210

_FAMILY_CYCLE = (State.VAPOR, State.LIQUID) * 3 + (State.ATR,)
_LIBRARY_SIZES = (50, 50, 1000, 50, 12, 50, 1000, 300, 50, 4)
_COMPONENTS = (1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6)
_SAMPLES_EACH, _PURE_EACH, _CANDIDATES, _DECOYS = 20, 2, 25, 1500
_WRONG_NAME_BELOW = 0.5  # two curves that correlate so poorly are not of one compound


@dataclass(frozen=True, eq=False)
class KnownSample:
    table: PeakTable
    listed: tuple[int, ...]
    """The places of its components in the library."""
    unlisted: int
    """How many of its components the library lacks."""


@dataclass(frozen=True, eq=False)
class LibraryTrial:
    state: State
    library: tuple[PeakTable, ...]
    samples: tuple[KnownSample, ...]
    remeasured: bool
    """True if the samples hold other measurements than the library; False if they hold its own, distorted."""
    with_curves: bool
    """False if the references are to be known only by their bands."""


def library_trials(data: Path, split: str, count: int, largest: int = 1000) -> Iterator[LibraryTrial]:
    """Yield `count` trials whose components are compounds of `split`. The other references are training compounds."""
    random = np.random.default_rng(0)
    corpus = list(read_corpus(data / "corpus.csv"))
    pools = {}
    for state, states in FAMILIES.items():
        family = [spectrum for spectrum in corpus if spectrum.sample.state in states]
        decoys = list({s.metadata["compound"]: s for s in family if s.metadata["split"] == "train"}.values())
        own = [spectrum for spectrum in family if spectrum.metadata["split"] == split]
        pairs = repeat_measurements(own, _WRONG_NAME_BELOW if split == "train" else -1)
        pools[state] = pairs, _shuffled(decoys, random)[:_DECOYS], own
    for number in range(count):
        state = _FAMILY_CYCLE[number % len(_FAMILY_CYCLE)]
        yield _trial(*pools[state], state, min(_LIBRARY_SIZES[number % len(_LIBRARY_SIZES)], largest), random)


@cache
def references_of(trial: LibraryTrial) -> References:
    """Return the trial's library as references, in the same order."""
    members = map(_described, trial.library)
    return References(members if trial.with_curves else (Reference(member.description) for member in members))


def catalog_of(trial: LibraryTrial) -> Catalog:
    return references_of(trial).for_phase(Phase.UNKNOWN)


def as_typed(table: PeakTable, random: np.random.Generator) -> PeakTable:
    """Return the strongest maxima as a list gives them: no widths, and intensities exact, in classes or not at all."""
    maxima = sorted((peak for peak in table.peaks if not peak.shoulder), key=lambda peak: -(peak.intensity or 0))
    heights, classes = np.array([peak.intensity for peak in maxima]), np.array([2.0, 5.0, 8.0, 10.0])
    in_classes = classes[np.abs(classes - heights[:, None]).argmin(axis=1)]
    stated = (heights.tolist(), in_classes.tolist(), [None] * len(maxima))[random.integers(3)]
    count = min(random.integers(6, 30), np.count_nonzero(heights >= 0.5))
    peaks = (Peak(round(peak.position), height) for peak, height in zip(maxima[:count], stated, strict=False))
    return replace(table, peaks=tuple(peaks), profile=None, air=())


def _trial(
    pairs: Sequence[tuple[Spectrum, Spectrum]],
    decoys: Sequence[Spectrum],
    strangers: Sequence[Spectrum],
    state: State,
    size: int,
    random: np.random.Generator,
) -> LibraryTrial:
    remeasured, with_curves = bool(random.random() < 0.78), bool(random.random() < 0.85)
    count = min(_CANDIDATES, size, len(pairs))
    if remeasured:
        chosen = [pair[:: random.choice((1, -1))] for pair in _shuffled(pairs, random)[:count]]
        known = [(reference, unit_curve(other)) for reference, other in chosen]
    else:
        unique = {spectrum.metadata["compound"]: spectrum for spectrum in _shuffled(strangers, random)[: 3 * count]}
        known = [(spectrum, _distorted(unit_curve(spectrum), random)) for spectrum in list(unique.values())[:count]]
    taken = {spectrum.metadata["compound"] for spectrum, _ in known}
    library = [spectrum for spectrum, _ in known]
    library += [s for s in _shuffled(decoys, random) if s.metadata["compound"] not in taken][: size - len(known)]
    taken = {spectrum.metadata["compound"] for spectrum in library}
    lacking = [spectrum for spectrum in strangers if spectrum.metadata["compound"] not in taken]
    samples = [_sample([curve for _, curve in known], lacking, state, random) for _ in range(_SAMPLES_EACH)]
    if remeasured:  # or a spectrum as it was measured would always be of an unlisted compound
        samples += [KnownSample(_picked(other), (number,), 0) for number, (_, other) in enumerate(chosen[:_PURE_EACH])]
    return LibraryTrial(state, tuple(map(_picked, library)), tuple(samples), remeasured, with_curves)


def _sample(
    curves: Sequence[Floats], lacking: Sequence[Spectrum], state: State, random: np.random.Generator
) -> KnownSample:
    """Return a pure compound that the library lacks (one in four), or a sum with up to one such component."""
    stranger = lacking[int(random.integers(len(lacking)))]
    if random.random() < 0.25:
        return KnownSample(_picked(stranger), (), 1)
    parts = random.choice(len(curves), min(random.choice(_COMPONENTS), len(curves)), replace=False)
    chosen = [curves[part] for part in parts]
    if random.random() < 0.1:
        chosen.append(unit_curve(stranger))
    amounts = random.dirichlet(np.full(len(chosen), random.choice((2, 4, 4))))
    table = pick_peaks(summed(chosen, amounts, state, random, 10 ** random.uniform(-4, -2.6)))
    return KnownSample(table, tuple(parts.tolist()), len(chosen) - len(parts))


def _distorted(curve: Floats, random: np.random.Generator) -> Floats:
    """Return the curve changed by anything from nothing to the shifts of a hydrogen-bonded blend and ATR's tilt."""
    extent = max(random.uniform(-0.25, 1), 0) ** 2
    knots = np.arange(400, 4001, 200)
    moved = np.interp(GRID + np.interp(GRID, knots, random.normal(0, 8 * extent, len(knots))), GRID, curve)
    changed = moved ** np.exp(random.normal(0, 0.2 * extent)) * (GRID / 1300) ** random.normal(0, 0.8 * extent)
    return changed / changed.max()


def _shuffled(items: Sequence, random: np.random.Generator) -> list:
    return [items[number] for number in random.permutation(len(items))]


_picked = cache(pick_peaks)
_described = cache(Reference.of)
