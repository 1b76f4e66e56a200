"""The Files view: a row for every spectrum of the tab, with its summary."""

import hashlib
import re
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial

from expertir import limits
from expertir.batch import list_files
from expertir.errors import InputError, UsageError, counted
from expertir.files.spreadsheet import to_csv
from expertir.files.text import read_bytes
from expertir.formats.export import Format, to_text
from expertir.reports.html.report import SUMMARY_HEADINGS, summary_row
from expertir.spectra.peaks import Measurement
from expertir.web.calls import Call, Download, action
from expertir.web.messages import for_page
from expertir.web.state import FileEntry, Tab, Values
from expertir.web.storage.entries import consultation_of, get_measurement, with_entry, with_opened
from expertir.web.views.opening import entries_in

COLUMNS = {
    "number": "#",
    "file": "File",
    "state": "State",
    "summary": "Summary",
    "present": "Found",
    "first hit": "First hit",
    "changes": "Changes",
}

_TURN_S = 0.7  # how long one request works on the summaries before the page shows them


def show(call: Call, tab: Tab) -> Values:
    columns = dict(COLUMNS)
    if not call.bench.in_use(tab.libraries).paths:
        del columns["first hit"]
    return {
        "entries": _sorted(tab),
        "columns": columns,
        "waiting": {entry.number for entry in _waiting(call, tab)},
        "refused": [entry for entry in tab.files if entry.refusal],
        "folders": call.bench.folder.folders(),
    }


@action
def add(call: Call, tab: Tab) -> Tab:
    """List dropped files. The page names one that was too large to send in the field `too_large`."""
    for name in call.fields.getlist("too_large"):
        refusal = f"{name}: it is over the workbench's limit of {limits.UPLOAD_BYTES / 1e6:g} MB"
        tab = with_entry(tab, FileEntry(0, name, refusal=refusal))[0]
    return _with_files(call, tab, ((name, partial(bytes, data)) for name, data in call.uploads()))


@action
def add_folder(call: Call, tab: Tab) -> Tab:
    """List the files of a folder inside the working folder."""
    root = call.bench.folder.root
    paths = list_files([call.bench.folder.collection(call.text("folder"))])
    if len(tab.files) + len(paths) > limits.WORKBENCH_SPECTRA:
        raise InputError(f"that is {len(paths):,} files, and a tab holds up to {limits.WORKBENCH_SPECTRA:,} spectra")
    files = ((path.relative_to(root).as_posix(), partial(read_bytes, path)) for path in paths)
    return _with_files(call, tab, call.progress.track(files, len(paths), "Reading"))


@action
def summarise(call: Call, tab: Tab) -> Tab:
    """Interpret the next few spectra that lack a summary. The page asks again until none does."""
    end = time.monotonic() + _TURN_S
    for entry in _waiting(call, tab):
        tab = _summarised(call, tab, entry)
        if time.monotonic() > end:
            break
    return tab


@action
def choose(call: Call, tab: Tab) -> Tab:
    tab = replace(with_opened(call.bench.store, tab, _entry(call, tab)), view="consult")
    if call.text("group") and tab.consulting:
        return replace(tab, consulting=replace(tab.consulting, group=call.text("group"), pane="why"))
    return tab


@action
def sort(call: Call, tab: Tab) -> Tab:
    if (column := call.text("by")) not in COLUMNS:
        raise UsageError(f"there is no column '{column}'")
    return replace(tab, order=(column, tab.order == (column, False)))


@action
def close(call: Call, tab: Tab) -> Tab:
    """Take one spectrum off the list, or with no number all that the user has done nothing with."""
    closed = {_entry(call, tab).number} if call.text("number") else {one.number for one in tab.files if not one.touched}
    kept = tuple(entry for entry in tab.files if entry.number not in closed)
    call.said.append(f"Closed {counted(len(closed), 'file')}.")
    if kept and not call.text("number"):
        call.said.append("Those that hold your work stay.")
    consulting = None if tab.consulting and tab.consulting.number in closed else tab.consulting
    return replace(tab, files=kept, consulting=consulting)


@action
def export(call: Call, tab: Tab) -> Download:
    """Give the table as CSV, in the order shown, or with `what` set to spectra all of them as one JCAMP-DX file."""
    if call.text("what") == "spectra":
        return Download("spectra.jdx", to_text(measurements_of(call, tab), Format.JCAMP))
    waiting = _waiting(call, tab)
    for entry in call.progress.track(waiting, len(waiting), "Interpreting"):
        tab = _summarised(call, tab, entry)
    rows = [
        [*(_cells(entry).get(heading, "") for heading in SUMMARY_HEADINGS), entry.changes] for entry in _sorted(tab)
    ]
    return Download("summary.csv", "\ufeff" + to_csv([(*SUMMARY_HEADINGS, "changes"), *rows]))


def measurements_of(call: Call, tab: Tab) -> list[Measurement]:
    """Return all the tab's spectra, each with the structure that it was checked against, if it was."""
    found = [(get_measurement(call.bench.store, one.key), one.work.get("smiles")) for one in _sorted(tab) if one.key]
    if not found:
        raise UsageError("open or drop some spectra first")
    return [replace(one, structure=smiles) if smiles else one for one, smiles in found]


def _with_files(call: Call, tab: Tab, files: Iterable[tuple[str, Callable[[], bytes]]]) -> Tab:
    """Return the tab with a row for each spectrum in the files, and one for each file that is refused."""
    again = []
    for name, read in files:
        try:
            entries = entries_in(call, tab, name, read())
        except (InputError, UsageError) as error:
            entries = [FileEntry(0, name, refusal=for_page(str(error)))]
        tab = replace(tab, files=tuple(one for one in tab.files if one.key or one.label != name))
        for entry in entries:
            before, (tab, _) = tab, with_entry(tab, entry)
            if tab is before:
                again.append(entry.name)
    if again:
        call.said.append(f"Already on the list: {', '.join(again)}.")
    return replace(tab, view="files", opening=False)


def _entry(call: Call, tab: Tab) -> FileEntry:
    for entry in tab.files:
        if entry.number == call.whole("number", 0):
            return entry
    raise UsageError("that is no longer on the list; choose again")


def _row_for(call: Call, tab: Tab) -> Callable[[FileEntry], str]:
    """Return a function that gives a digest of all that an entry's row rests on."""
    methods = tab.editing.rules.version, call.bench.in_use(tab.libraries).stamps
    return lambda entry: hashlib.sha256(
        repr((methods, entry.key, entry.work.get("changes") or 0)).encode()
    ).hexdigest()[:12]


def _waiting(call: Call, tab: Tab) -> list[FileEntry]:
    row_for = _row_for(call, tab)
    return [entry for entry in _sorted(tab) if entry.key and entry.row_for != row_for(entry)]


def _summarised(call: Call, tab: Tab, entry: FileEntry) -> Tab:
    in_use = call.bench.in_use(tab.libraries)
    try:
        consultation = consultation_of(call.bench.store, entry, tab.editing.rules)
        result = in_use.assessor.review(consultation)
        searchable = in_use.paths and consultation.table.peaks
        hits = in_use.searcher.search(consultation.spectrum or consultation.table, 1) if searchable else None
        row = dict(zip(SUMMARY_HEADINGS, summary_row(result, hits), strict=True))
    except InputError as error:
        row = {"summary": "It could not be interpreted.", "notes": str(error)}
    row["notes"] = for_page(str(row["notes"]))
    done = replace(entry, row=row, row_for=_row_for(call, tab)(entry))
    return replace(tab, files=tuple(done if one.number == entry.number else one for one in tab.files))


def _cells(entry: FileEntry) -> dict[str, object]:
    return {"notes": entry.refusal, **entry.row, "file": entry.name, "number": entry.number, "changes": entry.changes}


def _sorted(tab: Tab) -> Sequence[FileEntry]:
    """Return the entries in the chosen order. Digits count as numbers, so that run2 comes before run10."""
    column, falling = tab.order

    def key(entry: FileEntry) -> list[str]:
        parts = re.split(r"([0-9]+)", str(_cells(entry).get(column, "")).casefold())
        return [part.zfill(12) if place % 2 else part for place, part in enumerate(parts)]

    return sorted(tab.files, key=key, reverse=falling)
