"""Changes what a library already holds. Each change is made wholly or not at all."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from expertir.chemistry.formula import Formula
from expertir.chemistry.names import check_cas, look_up_compound
from expertir.chemistry.structure import formula_of
from expertir.errors import InputError, UsageError
from expertir.library.store.additions import BATCH, Addition, store_records
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.rows import StoredEntry, peak_rows, store_rows, update_entry
from expertir.library.store.views import VIEWS
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State

_OWN_FIELDS = ("name", "cas", "formula", "structure", "state", "solvent", "source", "licence")


def edit(library: Library, number: int, changes: Mapping[str, str]) -> Entry:
    """Change an entry's own fields or any other header fields, and return it. Empty text clears a field."""
    with library.database.transaction(write=True) as sql:
        old = library.entry(number)
        new = _changed(old, {" ".join(key.lower().split()): value.strip() for key, value in changes.items()})
        update_entry(sql, new)
        if new.state != old.state and (spectrum := library.spectrum(new)):  # both picking and search heed the phase
            for view in VIEWS:
                sql.execute(view.definition)
            store_rows(sql, number, StoredEntry.of(spectrum).rows)
    return new


def remove(library: Library, numbers: Iterable[int]) -> list[Entry]:
    with library.database.transaction(write=True) as sql:
        entries = [library.entry(number) for number in dict.fromkeys(numbers)]
        sql.executemany("DELETE FROM entries WHERE number = ?", [(entry.number,) for entry in entries])
    return entries


def merge(target: Library, source: Library, entries: list[Entry], keep_duplicates: bool = False) -> Iterator[Addition]:
    """Copy `entries` of `source` into `target` with their stored peak tables, and yield what became of each."""
    for start in range(0, len(entries), BATCH):
        batch = entries[start : start + BATCH]
        records = [StoredEntry.of(source.measurement(entry), entry, source.peak_table(entry)) for entry in batch]
        yield from store_records(target, records, keep_duplicates)


def repick(library: Library, entries: list[Entry], threshold: float = 0.0) -> Iterator[int | None]:
    """Pick peaks again, and keep those of height `threshold` or more, where the strongest band is 1.

    Yields each entry's number of peaks once it is stored; None for an entry with no curve, whose table stays.
    """
    if not 0 <= threshold <= 1:
        raise UsageError(f"a threshold of {threshold:g} is not usable; choose 0 to 1, where the strongest band is 1")
    for start in range(0, len(entries), BATCH):
        batch, tables = entries[start : start + BATCH], {}
        for entry in batch:
            if spectrum := library.spectrum(entry):
                table = pick_peaks(spectrum)
                kept = tuple(peak for peak in table.peaks if (peak.intensity or 0) >= 10 * threshold)
                tables[entry.number] = replace(table, peaks=kept)
        with library.database.transaction(write=True) as sql:
            for entry in library.entries(tables):
                store_rows(sql, entry.number, peak_rows(tables[entry.number], picked=True))
        yield from (len(tables[entry.number].peaks) if entry.number in tables else None for entry in batch)


def _changed(entry: Entry, changes: dict[str, str]) -> Entry:
    if "smiles" in changes:
        changes["structure"] = changes.pop("smiles")
    if changes.get("structure"):
        changes["structure"] = look_up_compound(changes["structure"]).smiles
    if changes.get("name") == "" or "" in changes:
        raise InputError("neither an entry nor a field can be without a name")
    if changes.get("cas"):
        check_cas(changes["cas"])
    if changes.get("formula"):
        changes["formula"] = str(Formula.parse(changes["formula"]))
    if changes.keys() & {"structure", "formula"} and (structure := changes.get("structure", entry.structure)):
        formula = str(formula_of(structure))
        if changes.get("formula", formula) != formula:
            raise InputError(f"the formula of {structure} is {formula}; change or clear the structure as well")
        changes["formula"] = formula
    state = changes.pop("state", entry.state).lower() or State.UNKNOWN
    if state not in tuple(State):
        raise InputError(f"'{state}' is not a sample state; use one of {', '.join(State)}")
    own: dict = {key: changes.pop(key) for key in _OWN_FIELDS if key in changes}
    fields = {key: value for key, value in {**entry.fields, **changes}.items() if value}
    return replace(entry, state=State(state), fields=fields, **own)
