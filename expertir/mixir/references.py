"""The compounds that a mixture may contain, gathered from knowledge bases and libraries."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.irbase.description import Description, Phase
from expertir.irbase.knowledge_base import SHIPPED, locate, read_knowledge_base
from expertir.irbase.metarules import describe
from expertir.irbase.tables import Tables, load_tables
from expertir.library.opening import open_libraries
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.mixir.catalog import Catalog
from expertir.mixir.fit.curves import drawn_curve, reference_curve
from expertir.mixir.kept_descriptions import DescriptionCache, key_of_entry
from expertir.mixir.table import load_table
from expertir.resources import data_folder
from expertir.spectra.peaks import Measurement
from expertir.spectra.picker.selection import as_peak_table

Progress = Callable[[Sequence[Entry], int, str], Iterable[Entry]]


@dataclass(frozen=True, eq=False)
class Reference:
    description: Description
    curve: np.ndarray | None = None
    """On the axis of the fit, where a curve was measured."""

    @classmethod
    def of(cls, measurement: Measurement, tables: Tables | None = None) -> "Reference":
        table = as_peak_table(measurement)
        return cls(describe(table, tables=tables), reference_curve(table))


class References:
    """`tables` is a folder of the user's own IRBASE tables. Threads may share one; nothing in it changes."""

    def __init__(self, members: Iterable[Reference], tables: Path | None = None, notes: Iterable[str] = ()) -> None:
        self.members = tuple(members)
        if not self.members:
            raise InputError("there are no reference compounds; add some to the library or knowledge base")
        self.notes = tuple(notes)
        self._tables, self._table = load_tables(tables), load_table(tables)
        self._catalogs: dict[Phase, Catalog] = {}

    def for_phase(self, phase: Phase) -> Catalog:
        """Return those that a sample in this phase is compared with: all, if it is unknown or none has it."""
        if phase not in self._catalogs:
            fitting = [member for member in self.members if member.description.phase in (phase, Phase.UNKNOWN)]
            members = fitting if fitting and phase != Phase.UNKNOWN else self.members
            self._catalogs[phase] = Catalog(
                [member.description for member in members],
                [drawn_curve(member.description) if member.curve is None else member.curve for member in members],
                [member.curve is not None for member in members],
                self._tables,
                self._table,
            )
        return self._catalogs[phase]


def open_references(
    libraries: Iterable[Path] = (),
    knowledge_bases: Iterable[Path] = (),
    tables: Path | None = None,
    progress: Progress | None = None,
) -> References:
    """Return the compounds of the files named; with none, those of our knowledge bases and the starter library."""
    libraries, knowledge_bases = list(libraries), list(knowledge_bases)
    ours = not libraries and not knowledge_bases
    if ours:
        knowledge_bases = [data_folder("knowledgebase") / "mixtures" / f"{name}.yaml" for name in SHIPPED]
    members: list[Reference] = []
    notes: list[str] = []
    for library in open_libraries(libraries) if libraries or ours else ():
        with library:
            members += _library_members(library, load_tables(tables), notes, progress)
    for path in {locate(path).resolve(): path for path in knowledge_bases}.values():
        members += map(Reference, read_knowledge_base(path))
    if ours:
        count = len({member.description.name.casefold() for member in members})
        notes.append(f"Only the {count} compounds that come with expertir were sought; name your own with --library.")
    return References(members, tables, notes)


def _library_members(library: Library, tables: Tables, notes: list[str], progress: Progress | None) -> list[Reference]:
    """Return a reference for each entry that has bands. Only the entries that are new or changed are described."""
    cache = DescriptionCache.of(str(library.path.resolve()) if library.path else library.name, tables)
    kept, peaks = cache.load(), {number: packed for number, _, packed in library.packed_peaks()}
    keys = {entry: key_of_entry(entry, peaks.get(entry.number, b"")) for entry in library.entries()}
    new, before = [entry for entry, key in keys.items() if key not in kept], len(kept)
    for entry in progress(new, len(new), f"describing {library.name}") if progress and new else new:
        table = library.peak_table(entry)
        try:
            made = Reference.of(table, tables)
            kept[keys[entry]] = made.description, made.curve
        except InputError as error:
            notes.append(f"{entry.name} was not sought: {error}.")
    current = {key: kept[key] for key in keys.values() if key in kept}
    if len(kept) > before:
        cache.save(current)
    return [Reference(*one) for one in current.values()]
