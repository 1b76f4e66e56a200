"""Brings the stored search arrays of several libraries into memory as one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir.library.search.iris_peaks import PeakLists
from expertir.library.search.settings import Settings
from expertir.library.store import blobs
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.views import View


@dataclass(frozen=True, eq=False)
class Places:
    """The library and the entry number of each row of a loaded array."""

    libraries: Sequence[Library]
    library: np.ndarray
    number: np.ndarray

    @classmethod
    def of(cls, libraries: Sequence[Library], numbers: Sequence[np.ndarray]) -> "Places":
        return cls(libraries, np.repeat(np.arange(len(numbers)), [len(n) for n in numbers]), np.concatenate(numbers))

    def __len__(self) -> int:
        return len(self.number)

    def entries(self, rows: np.ndarray) -> list[Entry | None]:
        """Return the entry of each row, or None for one that has been removed since it was loaded."""
        wanted = list(zip(self.library[rows].tolist(), self.number[rows].tolist(), strict=True))
        found = {
            (which, entry.number): entry
            for which in {which for which, _ in wanted}
            for entry in self.libraries[which].entries(number for other, number in wanted if other == which)
        }
        return [found.get(place) for place in wanted]


def load_view(libraries: Sequence[Library], view: View, settings: Settings) -> tuple[Places, np.ndarray]:
    """Return the places and the rows of `view` for all entries that have a curve and pass the filters."""
    numbers, arrays = [], []
    for library in libraries:
        present, rows = library.view(view)
        kept = _passing(library, present, settings)
        numbers.append(present[kept])
        arrays.append(rows if kept.all() else rows[kept])
    return Places.of(libraries, numbers), arrays[0] if len(arrays) == 1 else np.concatenate(arrays)


def load_peaks(libraries: Sequence[Library], settings: Settings) -> tuple[Places, PeakLists]:
    """Return the places and the searchable peaks of all entries that pass the filters."""
    numbers, tables = [], []
    for library in libraries:
        stored = library.packed_peaks()
        present = np.array([number for number, _, _ in stored], dtype=int)
        kept = _passing(library, present, settings)
        numbers.append(present[kept])
        tables += [table for table, keep in zip(stored, kept.tolist(), strict=True) if keep]
    rows = blobs.peak_rows(b"".join(data for _, _, data in tables))
    sizes = np.array([len(data) for _, _, data in tables], dtype=int) // (rows.itemsize * rows.shape[1])
    picked = np.repeat(np.array([picked for _, picked, _ in tables], dtype=bool), sizes)
    counted = searched_peaks(rows, picked, settings)
    owner = np.repeat(np.arange(len(tables)), sizes)
    return Places.of(libraries, numbers), PeakLists(
        rows[counted, 0], rows[counted, 1] / 10, owner[counted], len(tables)
    )


def searched_peaks(rows: np.ndarray, picked: np.ndarray | bool, settings: Settings) -> np.ndarray:
    """Return a mask of the peaks, rows of blobs.PEAK_COLUMNS, that a search uses.

    Of peaks picked from a curve, as in IRIS, it uses only maxima above the threshold.
    """
    position, intensity, _, _, shoulder = rows.T
    minor = (intensity < 10 * settings.tolerances.threshold) | (shoulder > 0)
    return settings.region.holds(position) & ~(picked & minor)


def _passing(library: Library, numbers: np.ndarray, settings: Settings) -> np.ndarray:
    if not settings.filters:
        return np.ones(len(numbers), dtype=bool)
    return np.isin(numbers, [entry.number for entry in settings.filters.select(library)])
