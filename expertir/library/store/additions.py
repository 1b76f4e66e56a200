"""Adds spectra to a library, a few at a time: a kill loses only the batch in hand, and searches go on meanwhile."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from expertir.batch import Outcome, apply_to_results, map_in_order
from expertir.library.store.duplicates import same_compound, same_measurements
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.rows import StoredEntry, update_entry
from expertir.library.store.views import VIEWS
from expertir.spectra.peaks import Measurement

BATCH = 128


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
    """Adds all of them or, if one is refused, none."""
    return store_records(library, [StoredEntry.of(measurement) for measurement in measurements], keep_duplicates)


def add_outcomes(
    library: Library,
    outcomes: Iterable[Outcome[Measurement]],
    keep_duplicates: bool = False,
    executor: Executor | None = None,
) -> Iterator[Outcome[Addition]]:
    """Adds what `read_collection` yields. An outcome is passed on only when its entries are safely stored."""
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
            twins = same_measurements(library, record)
            known = next((twin for twin in twins if same_compound(twin, record.entry)), None)
            if known and not keep_duplicates:
                completed = _completed(known, record.entry)
                if completed != known:
                    update_entry(sql, completed)
                additions.append(Addition(record.entry, added=False, twin=completed, completed=completed != known))
            else:
                entry = replace(record.entry, library=library.name, number=record.insert(sql))
                additions.append(Addition(entry, twin=twins[0] if twins and not known else None, guesses=record.notes))
    return additions


def _completed(known: Entry, again: Entry) -> Entry:
    """What the library lacks is taken from the duplicate, so that adding a folder again with an index is of use."""
    lacking = {key: getattr(again, key) for key in ("cas", "structure", "source", "licence") if not getattr(known, key)}
    return replace(known, formula=again.formula if lacking.get("structure") else known.formula, **lacking)
