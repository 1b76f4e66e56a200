"""An entry with everything that is stored for it, made outside any transaction and in any process."""

import json
import sqlite3
from dataclasses import astuple, dataclass

import numpy as np

from expertir.errors import InputError
from expertir.library.store import blobs
from expertir.library.store.entry import Entry
from expertir.library.store.views import IRIS, VIEWS
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import pick_peaks

TEXT_COLUMNS = ("name", "cas", "formula", "structure", "state", "solvent", "source", "licence", "file")


@dataclass(frozen=True, eq=False)
class StoredEntry:
    entry: Entry
    rows: dict[str, tuple[object, ...]]
    """For each table but `entries`, the values that follow the entry's number."""
    shape: np.ndarray
    """What duplicates are known by: see `shape_of`."""
    notes: tuple[str, ...]
    """The guesses that were made in reading it."""

    @classmethod
    def of(cls, measurement: Measurement, entry: Entry | None = None, table: PeakTable | None = None) -> "StoredEntry":
        """Return what is stored for a measurement. The entry and the peak table are made, unless they are given."""
        entry = entry or Entry.describing(measurement)
        if isinstance(measurement, PeakTable):
            if not measurement.peaks:
                raise InputError(f"{measurement.label}: the peak table is empty, so there is nothing to search for")
            shape = shape_of(None, blobs.pack_peaks(measurement.peaks))
            return cls(entry, peak_rows(measurement, picked=False), shape, measurement.notes)
        if not np.ptp(measurement.y) or np.abs(measurement.y).max() > np.finfo("f4").max:
            raise InputError(f"{measurement.label}: the curve is flat or out of all range, so it cannot be searched")
        rows = peak_rows(table or pick_peaks(measurement), picked=True)
        views = {view.table: view.pack(measurement) for view in VIEWS}
        rows |= {"curves": blobs.pack_curve(measurement), **{name: (data,) for name, data in views.items()}}
        return cls(entry, rows, shape_of(views[IRIS.table], b""), measurement.notes)

    @property
    def signature(self) -> tuple[float, float]:
        """Two averages of the shape. Equal shapes have nearly equal signatures, which an index can find."""
        return float(self.shape.mean()), float(np.mean(self.shape * np.cos(np.arange(len(self.shape)) / 40)))

    def insert(self, sql: sqlite3.Connection) -> int:
        values = (*entry_row(self.entry), *self.signature)
        number = int(sql.execute(f"INSERT INTO entries VALUES (NULL{', ?' * len(values)})", values).lastrowid or 0)
        store_rows(sql, number, self.rows)
        return number


def shape_of(iris_view: bytes | None, peaks: bytes) -> np.ndarray:
    """Return the vector by which duplicates are found: the IRIS curve, or else scaled peak positions and heights."""
    if iris_view:
        return np.frombuffer(iris_view, "<f4")
    return np.nan_to_num(blobs.peak_rows(peaks)[:, :2] / (100, 10)).ravel()


def entry_row(entry: Entry) -> tuple[str, ...]:
    """Return the values of TEXT_COLUMNS, and then the other fields as JSON."""
    texts = (str(getattr(entry, column)).encode(errors="replace").decode() for column in TEXT_COLUMNS)
    return *texts, json.dumps(dict(entry.fields))


def update_entry(sql: sqlite3.Connection, entry: Entry) -> None:
    columns = ", ".join(f"{column} = ?" for column in (*TEXT_COLUMNS, "fields"))
    sql.execute(f"UPDATE entries SET {columns} WHERE number = ?", (*entry_row(entry), entry.number))


def peak_rows(table: PeakTable, picked: bool) -> dict[str, tuple[object, ...]]:
    rows: dict[str, tuple[object, ...]] = {"peaks": (picked, json.dumps(table.measured), blobs.pack_peaks(table.peaks))}
    if table.profile is not None:
        rows["profiles"] = json.dumps([astuple(hidden) for hidden in table.air]), table.profile.astype("<f2").tobytes()
    return rows


def store_rows(sql: sqlite3.Connection, number: int, rows: dict[str, tuple[object, ...]]) -> None:
    for table, values in rows.items():
        sql.execute(f"INSERT OR REPLACE INTO {table} VALUES (?{', ?' * len(values)})", (number, *values))
