"""Reads a spectral library. additions.py and edits.py change one."""

import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import numpy as np

from expertir.errors import InputError
from expertir.library.store import blobs
from expertir.library.store.database import Database
from expertir.library.store.entry import Entry
from expertir.library.store.rows import TEXT_COLUMNS
from expertir.library.store.views import View
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Hidden, Measurement, PeakTable
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum

_ENTRIES = f"SELECT number, {', '.join(TEXT_COLUMNS)}, fields FROM entries"
_WITH_CURVES = "SELECT number FROM peaks WHERE picked = 1 ORDER BY number"  # by an index: no curve is read
_PEAKS = "SELECT measured, peaks, data, air FROM peaks LEFT JOIN profiles USING (number) WHERE number = ?"


class Library:
    """An open library; with no path, an empty one in memory. Threads may share it; a process opens its own."""

    def __init__(self, path: Path | None = None, *, create: bool = False, name: str = "") -> None:
        self.path = path
        self.name = name or (path.stem if path else "unsaved")
        self.database = Database(path, create)
        self.notes: tuple[str, ...] = ()
        """What a user should be told beside any result that comes from it."""

    def close(self) -> None:
        self.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __len__(self) -> int:
        with self._reading() as sql:
            return int(sql.execute("SELECT count(*) FROM entries").fetchone()[0])

    def entries(self, numbers: Iterable[int] | None = None) -> list[Entry]:
        """Return all entries by rising number, or those of `numbers` that exist, in that order."""
        with self._reading() as sql:
            if numbers is None:
                return [self._entry(row) for row in sql.execute(f"{_ENTRIES} ORDER BY number")]
            wanted = [int(number) for number in numbers]
            rows = sql.execute(f"{_ENTRIES} WHERE number IN (SELECT value FROM json_each(?))", (json.dumps(wanted),))
            found = {row[0]: self._entry(row) for row in rows}
        return [found[number] for number in wanted if number in found]

    def entry(self, number: int) -> Entry:
        for entry in self.entries([number]):
            return entry
        raise InputError(f"{self.database.label}: there is no entry {number}; 'expertir library list' shows them")

    def spectrum(self, entry: Entry) -> Spectrum | None:
        """Return the curve as it was added, or None for an entry that was added as a peak table."""
        with self._reading() as sql:
            row = sql.execute("SELECT y_unit, wavenumber, y FROM curves WHERE number = ?", (entry.number,)).fetchone()
            return Spectrum(*blobs.unpack_curve(*row[1:]), row[0], **self._described(entry)) if row else None

    def peak_table(self, entry: Entry) -> PeakTable:
        """Return the stored peaks, with the levelled curve that they were picked from as `profile`."""
        with self._reading() as sql:
            row = sql.execute(_PEAKS, (entry.number,)).fetchone()
            if row is None:
                raise InputError(f"{self.database.label}: entry {entry.number} has been removed")
            measured = tuple((float(low), float(high)) for low, high in json.loads(row[0]))
            profile = np.frombuffer(row[2], "<f2").astype(float).reshape(GRID.shape) if row[2] else None
            air = tuple(Hidden(*hidden) for hidden in json.loads(row[3] or "[]"))
            return PeakTable(blobs.unpack_peaks(row[1]), measured, profile, air, **self._described(entry))

    def measurement(self, entry: Entry) -> Measurement:
        return self.spectrum(entry) or self.peak_table(entry)

    def peak_tables(self, entries: Sequence[Entry]) -> list[PeakTable]:
        with self._reading():
            return [self.peak_table(entry) for entry in entries]

    def curves(self, entries: Sequence[Entry]) -> np.ndarray:
        """Return the absorbance on GRID, a float32 row for each entry, with NaN where it was not measured."""
        rows = np.full((len(entries), len(GRID)), np.nan, dtype=np.float32)
        with self._reading():
            for row, entry in zip(rows, entries, strict=True):
                if spectrum := self.spectrum(entry):
                    row[:] = on_grid(spectrum)
        return rows

    def view(self, view: View) -> tuple[np.ndarray, np.ndarray]:
        """Return the rising numbers of the entries that have a curve, and a float32 row of `view` for each."""
        with self._reading() as sql:
            numbers = np.fromiter((number for (number,) in sql.execute(_WITH_CURVES)), dtype=int)
            rows = np.empty((len(numbers), view.length), dtype="<f4")
            stored = sql.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (view.table,)).fetchone()
            waiting = {number: row for row, number in enumerate(numbers.tolist())}
            raw, size = rows.reshape(-1).view(np.uint8).data, 4 * view.length
            for number, data in sql.execute(f"SELECT number, data FROM {view.table}") if stored else ():
                start = waiting.pop(number) * size
                raw[start : start + size] = data
            for entry in self.entries(waiting):  # added by an expertir that did not have this view
                if spectrum := self.spectrum(entry):
                    rows[waiting[entry.number]] = view.make(spectrum)
        if waiting:
            with suppress(InputError), self.database.transaction(write=True) as sql:  # read-only costs only time
                sql.execute(view.definition)
                made = ((number, rows[row].tobytes()) for number, row in waiting.items())
                sql.executemany(f"INSERT OR REPLACE INTO {view.table} VALUES (?, ?)", made)
        return numbers, rows

    def packed_peaks(self) -> list[tuple[int, bool, bytes]]:
        """Return for each entry its number, whether its peaks were picked from a curve, and the packed peaks."""
        with self._reading() as sql:
            return list(sql.execute("SELECT number, picked, peaks FROM peaks ORDER BY number"))

    @contextmanager
    def _reading(self) -> Iterator[Any]:
        with self.database.transaction() as sql:
            try:
                yield sql
            except (ValueError, TypeError, KeyError, IndexError) as error:
                raise InputError(f"{self.database.label}: the library is damaged ({error}); restore a copy") from error

    def _entry(self, row: tuple[Any, ...]) -> Entry:
        texts = dict(zip(TEXT_COLUMNS, row[1:-1], strict=True))
        texts["state"] = State(texts["state"])
        return Entry(library=self.name, number=row[0], fields=json.loads(row[-1]), **texts)

    def _described(self, entry: Entry) -> dict[str, Any]:
        return {
            "title": entry.name,
            "source": f"{self.name}:{entry.number}",
            "sample": Sample(entry.state, entry.solvent or None),
            "structure": entry.structure or None,
            "metadata": entry.metadata,
        }
