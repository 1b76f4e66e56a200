"""Notices a measurement that a library already holds, even in another format, unit or scale."""

import numpy as np

from expertir.chemistry.structure import canonical
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.rows import StoredEntry, shape_of
from expertir.library.store.views import IRIS

_SAME_WITHIN = 1e-3  # of the strongest band, at every point: more than rounding, less than two measurements differ
_SIGNATURES_WITHIN = 1e-4
_MOST_COMPARED = 200


def same_measurements(library: Library, record: StoredEntry) -> list[Entry]:
    """The entries with the same curve (or, having none, the same peaks); those of the same name come first."""
    bounds = [value + side * _SIGNATURES_WITHIN for value in record.signature for side in (-1, 1)]
    with library.database.transaction() as sql:
        near = sql.execute(
            f"SELECT number, data, peaks FROM entries JOIN peaks USING (number) LEFT JOIN {IRIS.table} USING (number) "
            "WHERE mean BETWEEN ? AND ? AND moment BETWEEN ? AND ? ORDER BY name != ?, number LIMIT ?",
            (*bounds, record.entry.name.encode(errors="replace").decode(), _MOST_COMPARED),
        ).fetchall()
        same = [number for number, view, peaks in near if _same_shape(shape_of(view, peaks), record.shape)]
        return library.entries(same) if same else []


def same_compound(one: Entry, other: Entry) -> bool:
    """By structure where both have one, else by name."""
    if one.structure and other.structure:
        return canonical(one.structure) == canonical(other.structure)
    return one.name.casefold() == other.name.casefold()


def _same_shape(one: np.ndarray, other: np.ndarray) -> bool:
    return one.shape == other.shape and bool(np.abs(one - other).max() < _SAME_WITHIN)
