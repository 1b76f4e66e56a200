"""Searches one library or several."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from expertir import limits
from expertir.errors import InputError, UsageError
from expertir.library.search import trust
from expertir.library.search.filters import Filters
from expertir.library.search.hits import Hit, HitList
from expertir.library.search.iris_curves import IRIS_GRID, IrisCurves, iris_vector
from expertir.library.search.iris_peaks import IrisPeaks
from expertir.library.search.material_class import agreed_class
from expertir.library.search.outline import FINGERPRINT, OUTLINE_GRID
from expertir.library.search.ranking import BEST_HQI, Ranking
from expertir.library.search.robust import RobustCurves
from expertir.library.search.settings import Method, Region, Settings
from expertir.library.store import blobs, views
from expertir.library.store.arrays import Places, load_peaks, load_view, searched_peaks
from expertir.library.store.library import Library
from expertir.spectra.air.subtraction import without_air
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum

DEFAULT_HITS = 10

_FEWEST_POINTS = 10
_FINGERPRINT_CM = OUTLINE_GRID[FINGERPRINT]
_LITTLE_COVERAGE = 0.6
_HELD_LEVEL_CM = 200


class Searcher:
    """Searches libraries. It loads what a method needs at the first search, and does not see later additions."""

    def __init__(self, libraries: Sequence[Library], settings: Settings | None = None) -> None:
        self.libraries = tuple(libraries)
        self.settings = settings or Settings()
        region, method = self.settings.region, self.settings.method
        self._on_iris_grid, self._in_fingerprint = region.holds(IRIS_GRID), region.holds(_FINGERPRINT_CM)
        if not (method and method.uses_peaks) and self._on_iris_grid.sum() < _FEWEST_POINTS:
            raise UsageError(f"{region} leaves under 40 cm⁻¹ between 500 and 3700 cm⁻¹ to compare; widen it")

    def search(self, unknown: Measurement, hits: int = DEFAULT_HITS) -> HitList:
        """Return the best hits for a spectrum or peak table, and how far to trust the first."""
        if not 1 <= hits <= limits.HITS:
            raise UsageError(f"a hit list holds from 1 to {limits.HITS} hits, not {hits}")
        unknown = without_air(unknown) if isinstance(unknown, Spectrum) else unknown
        method = self.settings.method or (Method.ROBUST if isinstance(unknown, Spectrum) else Method.FORWARD)
        places, ranking = self._rank(unknown, method, max(hits, trust.HITS_READ))
        found = zip(places.entries(ranking.rows), ranking.hqi.tolist(), strict=True)
        ranked = tuple(Hit(entry, min(max(round(hqi), 0), BEST_HQI)) for entry, hqi in found if entry)
        coverage = self.coverage(unknown)
        material = agreed_class(ranked) if method == Method.ROBUST else ""  # other methods scale their HQI otherwise
        return HitList(
            title=unknown.title,
            file=unknown.source,
            reading=unknown.reading,
            method=method,
            hits=ranked[:hits],
            searched=len(places),
            trust=trust.trust(method, trust.evidence(ranked, coverage), material) if ranked else None,
            notes=(*unknown.notes, *self._notes(unknown, method, coverage, len(places))),
        )

    def coverage(self, unknown: Measurement) -> float:
        """Return the share of the fingerprint region, 600-1800 cm⁻¹, that is compared."""
        compared = self._in_fingerprint & Region(unknown.measured).holds(_FINGERPRINT_CM)
        return np.count_nonzero(compared) / len(compared)

    def _rank(self, unknown: Measurement, method: Method, count: int) -> tuple[Places, Ranking]:
        if method.uses_peaks:
            rows = blobs.peak_rows(blobs.pack_peaks(as_peak_table(unknown).peaks))
            rows = rows[searched_peaks(rows, isinstance(unknown, Spectrum), self.settings)]
            if not len(rows):
                raise InputError(f"{unknown.label}: it has no peaks to search for in {self.settings.region}")
            return self._peaks[0], self._peaks[1].best(method, rows[:, 0], rows[:, 1] / 10, count)
        if isinstance(unknown, PeakTable):
            raise InputError(
                f"{unknown.label}: a peak table has no curve; search it by forward, reverse or peak-product"
            )
        if method == Method.ROBUST:
            return self._robust[0], self._robust[1].best(unknown, count)
        vector = iris_vector(unknown)
        if not np.ptp(vector[self._on_iris_grid]):
            raise InputError(f"{unknown.label}: it has no bands to search for in {self.settings.region}")
        return self._iris[0], getattr(self._iris[1], method)(vector, count)

    def _notes(self, unknown: Measurement, method: Method, coverage: float, searched: int) -> list[str]:
        notes = [note for library in self.libraries for note in library.notes]
        if not searched:
            kind = "entry" if method.uses_peaks else "entry with a curve"
            notes.append(f"no {kind} passes the filters" if self.settings.filters else f"the library has no {kind}")
        if coverage < _LITTLE_COVERAGE:
            notes.append(f"only {coverage:.0%} of the fingerprint region (600-1800 cm⁻¹) was compared")
        if method != Method.ROBUST and not method.uses_peaks:
            missing = np.count_nonzero(self._on_iris_grid & ~Region(unknown.measured).holds(IRIS_GRID))
            if (missing_cm := missing * (IRIS_GRID[1] - IRIS_GRID[0])) > _HELD_LEVEL_CM:
                notes.append(f"{missing_cm:.0f} cm⁻¹ were not measured and count as flat; leave them out with --range")
        return notes

    @cached_property
    def _robust(self) -> tuple[Places, RobustCurves]:
        places, rows = load_view(self.libraries, views.ROBUST, self.settings)
        return places, RobustCurves(rows, self.settings.region.holds(OUTLINE_GRID))

    @cached_property
    def _iris(self) -> tuple[Places, IrisCurves]:
        places, rows = load_view(self.libraries, views.IRIS, self.settings)
        return places, IrisCurves(rows, self._on_iris_grid)

    @cached_property
    def _peaks(self) -> tuple[Places, IrisPeaks]:
        places, peaks = load_peaks(self.libraries, self.settings)
        return places, IrisPeaks(peaks, self.settings.tolerances)


def find_entries(libraries: Sequence[Library], filters: Filters, hits: int = limits.HITS) -> HitList:
    """Return the entries that pass `filters` as a hit list without scores, in the order of their libraries."""
    entries = [entry for library in libraries for entry in filters.select(library)]
    notes = [note for library in libraries for note in library.notes]
    if len(entries) > hits:
        notes.append(f"{len(entries):,} entries were found, and only the first {hits} are listed")
    return HitList(
        title=filters.name or "filters",
        method=None,
        hits=tuple(Hit(entry, 0) for entry in entries[:hits]),
        searched=sum(map(len, libraries)),
        notes=tuple(notes),
    )


def reference_of(hit: Hit, libraries: Sequence[Library]) -> Measurement:
    """Return a hit's curve or, if it has none, its peak table."""
    for library in libraries:
        if library.name == hit.entry.library:
            entry = library.entry(hit.entry.number)
            if hit.entry.name not in ("", entry.name):
                place = f"entry {entry.number} of {library.name}"
                raise InputError(f"{place} is now '{entry.name}', not '{hit.entry.name}'; search again")
            return library.measurement(entry)
    raise InputError(f"the hit list needs the library '{hit.entry.library}'; name it with --library")
