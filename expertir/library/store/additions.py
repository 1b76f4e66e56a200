"""Adds spectra to a library, and notices those that it already holds, even in another format, unit or scale.

They are stored a few at a time: a kill loses only the batch in hand, and searches go on meanwhile.
"""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

import numpy as np

from expertir.batch import Outcome, apply_to_results, map_in_order
from expertir.chemistry.structure import canonical
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.rows import StoredEntry, shape_of, update_entry
from expertir.library.store.views import IRIS, VIEWS
from expertir.spectra.peaks import Measurement

BATCH = 128

_SAME_WITHIN = 1e-3  # of the strongest band, at every point: more than rounding, less than two measurements differ
_SIGNATURES_WITHIN = 1e-4
_MOST_COMPARED = 200


@dataclass(frozen=True)
class Addition:
    """`twin` is an earlier entry with the same curve. If it is also the same compound, nothing was added."""

    entry: Entry
    added: bool = True
    twin: Entry | None = None
    completed: bool = False
    """Whether `twin` was given a structure, CAS number, source or licence that it lacked."""
    guesses: tuple[str, ...] = ()

    @property
    def notes(self) -> list[str]:
        """What the user should be told."""
        notes = list(self.guesses)
        if self.twin:
            twin = f"entry {self.twin.number} ({self.twin.name})"
            if self.added:
                notes.append(f"added as entry {self.entry.number}, but {twin} has the same curve; check which is right")
            else:
                filled = ", whose empty fields it has filled" if self.completed else ""
                notes.append(f"not added again; it is {twin}{filled}")
        return [f"{self.entry.file or self.entry.name}: {note}" for note in notes]


def add(library: Library, measurements: Iterable[Measurement], keep_duplicates: bool = False) -> list[Addition]:
    """Add all the measurements or, if one is refused, none. Return what became of each."""
    return store_records(library, [StoredEntry.of(measurement) for measurement in measurements], keep_duplicates)


def add_outcomes(
    library: Library,
    outcomes: Iterable[Outcome[Measurement]],
    keep_duplicates: bool = False,
    executor: Executor | None = None,
) -> Iterator[Outcome[Addition]]:
    """Add what `read_collection` yields. Yield each outcome only once its entries are safely stored."""
    prepared = map_in_order(partial(apply_to_results, StoredEntry.of), outcomes, executor, lambda one: one.path)
    while batch := list(islice(prepared, BATCH)):
        with library.database.transaction(write=True):
            done = [
                Outcome(outcome.path, tuple(store_records(library, outcome.results, keep_duplicates)), outcome.errors)
                for outcome in batch
            ]
        yield from done


def store_records(library: Library, records: Iterable[StoredEntry], keep_duplicates: bool = False) -> list[Addition]:
    additions = []
    with library.database.transaction(write=True) as sql:
        for view in VIEWS:
            sql.execute(view.definition)
        for record in records:
            twins = _same_measurements(library, record)
            known = next((twin for twin in twins if _same_compound(twin, record.entry)), None)
            if known and not keep_duplicates:
                completed = _completed(known, record.entry)
                if completed != known:
                    update_entry(sql, completed)
                additions.append(Addition(record.entry, added=False, twin=completed, completed=completed != known))
            else:
                entry = replace(record.entry, library=library.name, number=record.insert(sql))
                additions.append(Addition(entry, twin=twins[0] if twins and not known else None, guesses=record.notes))
    return additions


def _same_measurements(library: Library, record: StoredEntry) -> list[Entry]:
    """Return the entries with the same curve or, if it has none, the same peaks. Namesakes come first."""
    bounds = [value + side * _SIGNATURES_WITHIN for value in record.signature for side in (-1, 1)]
    with library.database.transaction() as sql:
        near = sql.execute(
            f"SELECT number, data, peaks FROM entries JOIN peaks USING (number) LEFT JOIN {IRIS.table} USING (number) "
            "WHERE mean BETWEEN ? AND ? AND moment BETWEEN ? AND ? ORDER BY name != ?, number LIMIT ?",
            (*bounds, record.entry.name.encode(errors="replace").decode(), _MOST_COMPARED),
        ).fetchall()
        same = [number for number, view, peaks in near if _same_shape(shape_of(view, peaks), record.shape)]
        return library.entries(same) if same else []


def _same_compound(one: Entry, other: Entry) -> bool:
    """Return whether two entries are of one compound: by structure if both have one, or else by name."""
    if one.structure and other.structure:
        return canonical(one.structure) == canonical(other.structure)
    return one.name.casefold() == other.name.casefold()


def _same_shape(one: np.ndarray, other: np.ndarray) -> bool:
    return one.shape == other.shape and bool(np.abs(one - other).max() < _SAME_WITHIN)


def _completed(known: Entry, again: Entry) -> Entry:
    """Return the known entry with its empty fields filled from a duplicate, as when an index is added later."""
    lacking = {key: getattr(again, key) for key in ("cas", "structure", "source", "licence") if not getattr(known, key)}
    return replace(known, formula=again.formula if lacking.get("structure") else known.formula, **lacking)
