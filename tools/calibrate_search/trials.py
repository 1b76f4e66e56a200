"""Searches for repeat measurements, with and without their compound in the library."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expertir.cli.shared.terminal import progress
from expertir.errors import InputError
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Method, Region, Settings
from expertir.library.search.trust import evidence
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.spectra.grid import GRID, filled, on_grid
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum

LARGE, SMALL, NARROW = "The whole corpus as library", "A small library", "A narrow range"

_NARROW_RANGES = ((1300, 3700), (650, 1300), (900, 1800), (1500, 3700))  # one for each fold
_FOLDS = len(_NARROW_RANGES)
_FEW = 50
_A_COPY_FROM = 0.99


@dataclass(frozen=True)
class Trial:
    setting: str
    unknown: Spectrum
    in_library: bool
    hit_list: HitList
    evidence: list[float]

    def found_within(self, hits: int) -> bool:
        return any(hit.entry.fields["compound"] == compound(self.unknown) for hit in self.hit_list.hits[:hits])


def compound(spectrum: Spectrum) -> str:
    return spectrum.metadata["compound"]


def repeat_measurements(spectra: Sequence[Spectrum]) -> Iterator[tuple[Spectrum, Spectrum]]:
    """Yield (reference, unknown) as tools.score pairs them: one compound, one phase, and not merely a copy."""
    groups = defaultdict(list)
    for spectrum in spectra:
        if spectrum.sample.state != State.UNKNOWN:
            groups[spectrum.metadata["cas"], spectrum.structure, _is_vapor(spectrum)].append(spectrum)
    for group in (group for group in groups.values() if len(group) > 1):
        curves = np.array([filled(on_grid(spectrum))[(GRID >= 650) & (GRID <= 3700)] for spectrum in group])
        for other in np.flatnonzero(np.corrcoef(curves)[0] < _A_COPY_FROM)[:1]:
            yield group[0], group[other]


class Bench:
    """The corpus less the unknowns, as several libraries. Leaving one fold out removes its compounds altogether."""

    def __init__(self, spectra: Sequence[Spectrum], folder: Path) -> None:
        pairs = list(repeat_measurements(spectra))
        fold = {name: number % _FOLDS for number, name in enumerate(dict.fromkeys(compound(a) for a, _ in pairs))}
        paired = {(compound(a), _is_vapor(a)) for a, _ in pairs}
        references = [a for a, _ in pairs] + [s for s in spectra if (compound(s), _is_vapor(s)) not in paired]
        others = [s for s in references if compound(s) not in fold]
        step = len(others) // _FEW
        self.unknowns = [[b for _, b in pairs if fold[compound(b)] == number] for number in range(_FOLDS)]
        self.few = _library(folder / "few", others[::step])
        self.rest = _library(folder / "rest", [s for number, s in enumerate(others) if number % step])
        self.folds = [
            _library(folder / f"fold{number}", [s for s in references if fold.get(compound(s)) == number])
            for number in range(_FOLDS)
        ]

    def trials(self, method: Method) -> Iterator[Trial]:
        """Search for each unknown in each setting, once with its compound in the library and once without."""
        for number in progress(range(_FOLDS), _FOLDS, method):
            own, other_folds = self.folds[number], self.folds[:number] + self.folds[number + 1 :]
            large, narrow = [self.few, self.rest, *other_folds], Region((_NARROW_RANGES[number],))
            for setting, region, present, absent in (
                (LARGE, Region(), [*large, own], large),
                (NARROW, narrow, [*large, own], large),
                (SMALL, Region(), [self.few, own], [self.few, other_folds[0]]),
            ):
                for libraries in (present, absent):
                    searcher = Searcher(libraries, Settings(method=method, region=region))
                    yield from _searched(searcher, self.unknowns[number], setting, libraries is present)


def _searched(searcher: Searcher, unknowns: list[Spectrum], setting: str, in_library: bool) -> Iterator[Trial]:
    for unknown in unknowns:
        try:
            hit_list = searcher.search(unknown)
        except InputError:
            if setting != NARROW:  # only a narrow range can be empty of bands
                raise
        else:
            yield Trial(setting, unknown, in_library, hit_list, evidence(hit_list.hits, searcher.coverage(unknown)))


def _is_vapor(spectrum: Spectrum) -> bool:
    return spectrum.sample.state == State.VAPOR


def _library(path: Path, spectra: list[Spectrum]) -> Library:
    library = Library(path.with_suffix(".irlib"), create=True)
    if not len(library):
        add(library, progress(spectra, len(spectra), path.name), keep_duplicates=True)
    return library
