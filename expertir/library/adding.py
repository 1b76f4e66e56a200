"""Adds spectra to a library, a few at a time: a kill loses only the batch in hand, and searches go on meanwhile."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from itertools import islice

from expertir.batch import Outcome
from expertir.errors import InputError
from expertir.library.duplicates import same_compound, same_measurements
from expertir.library.entry import Entry
from expertir.library.record import Record
from expertir.library.store import Library
from expertir.library.views import VIEWS
from expertir.spectra.peaks import Measurement

BATCH = 128


@dataclass(frozen=True)
class Addition:
    """`twin` is an earlier entry with the same curve. If it is also the same compound, nothing was added."""

    entry: Entry
    added: bool = True
    twin: Entry | None = None

    @property
    def note(self) -> str:
        if self.twin is None:
            return ""
        name, twin = self.entry.file or self.entry.name, f"entry {self.twin.number} ({self.twin.name})"
        if self.added:
            return f"{name}: added as entry {self.entry.number}, but {twin} has the same curve; check which is right"
        return f"{name}: not added again; it is {twin}"


def add(library: Library, measurements: Iterable[Measurement], keep_duplicates: bool = False) -> list[Addition]:
    """Adds all of them or, if one is refused, none."""
    return store_records(library, [Record.of(measurement) for measurement in measurements], keep_duplicates)


def add_outcomes(
    library: Library,
    outcomes: Iterable[Outcome[Measurement]],
    keep_duplicates: bool = False,
    executor: Executor | None = None,
) -> Iterator[Outcome[Addition]]:
    """Adds what `read_collection` yields. An outcome is passed on only when its entries are safely stored."""
    for batch in _prepared(iter(outcomes), executor):
        with library.database.transaction(write=True):
            done = [
                Outcome(outcome.path, tuple(store_records(library, outcome.results, keep_duplicates)), outcome.errors)
                for outcome in batch
            ]
        yield from done


def store_records(library: Library, records: Iterable[Record], keep_duplicates: bool = False) -> list[Addition]:
    additions = []
    with library.database.transaction(write=True) as sql:
        for view in VIEWS:
            sql.execute(view.definition)
        for record in records:
            twins = same_measurements(library, record)
            known = next((twin for twin in twins if same_compound(twin, record.entry)), None)
            if known and not keep_duplicates:
                additions.append(Addition(record.entry, added=False, twin=known))
            else:
                entry = replace(record.entry, library=library.name, number=record.insert(sql))
                additions.append(Addition(entry, twin=twins[0] if twins and not known else None))
    return additions


def _prepared(outcomes: Iterator[Outcome[Measurement]], executor: Executor | None) -> Iterator[list[Outcome[Record]]]:
    """Batches of records. A pool works on the next batch while this process stores the last and reads more."""
    ahead: Iterable[Outcome[Record]] = ()
    while batch := list(islice(outcomes, BATCH)):
        if executor is None:
            yield [_prepare(outcome) for outcome in batch]
            continue
        running, ahead = ahead, executor.map(_prepare, batch, chunksize=16)
        yield list(running)
    yield list(ahead)


def _prepare(outcome: Outcome[Measurement]) -> Outcome[Record]:
    records, errors = [], list(outcome.errors)
    for measurement in outcome.results:
        try:
            records.append(Record.of(measurement))
        except InputError as error:
            errors.append(str(error) if str(outcome.path) in str(error) else f"{measurement.source}: {error}")
    return Outcome(outcome.path, tuple(records), tuple(errors))
