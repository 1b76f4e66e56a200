"""Moves a spectrum between its two forms: open, with its interpretation, and as a light entry of the file list."""

import json
from dataclasses import replace

from expertir import limits
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.files.documents import Document, parse_json, reading_fields
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import change_document, change_from
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.mixir.strategy import IntensityScheme, Option, Scoring, Strategy
from expertir.spectra.peaks import Measurement
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum
from expertir.spectra.stored import measurement_document, measurement_from, number
from expertir.web.state import Consulting, FileEntry, Mixing, Sketching, Tab
from expertir.web.storage.store import FILE_NAME, WorkStore

_NAME_LISTS = ("interferences", "present", "absent", "suspected")


def put_measurement(store: WorkStore, measurement: Measurement) -> str:
    """Keep a curve or a peak table, and return its key."""
    return store.put(measurement, lambda one: json.dumps(measurement_document(one)))


def get_measurement(store: WorkStore, key: str) -> Measurement:
    with reading_fields(FILE_NAME):
        return store.get(key, lambda text: measurement_from(parse_json(text, FILE_NAME)))


def with_entry(tab: Tab, entry: FileEntry) -> tuple[Tab, FileEntry]:
    """Return the tab with the entry listed, and the entry as numbered. The same spectrum, untouched, is listed once."""
    for known in tab.files if entry.key and not entry.touched else ():
        if known.key == entry.key and not known.touched:
            return tab, known
    if len(tab.files) >= limits.WORKBENCH_SPECTRA:
        raise InputError(f"a tab holds up to {limits.WORKBENCH_SPECTRA:,} spectra; close some under Files first")
    entry = replace(entry, number=1 + max((known.number for known in tab.files), default=0))
    return replace(tab, files=(*tab.files, entry)), entry


def new_entry(store: WorkStore, measurement: Measurement) -> FileEntry:
    return FileEntry(0, measurement.label, measurement.title, put_measurement(store, measurement))


def entry_of(store: WorkStore, state: Consulting, mixing: Mixing) -> FileEntry:
    """Return all that is needed to open this spectrum again as it stands."""
    consultation = state.consultation
    work = {
        "table": put_measurement(store, consultation.original.table),
        "changes": [change_document(change) for change in consultation.history],
        "steps": state.steps,
        "group": state.group,
        "pane": state.pane,
        "everything": state.everything,
        "smiles": state.smiles,
        "sketch": state.sketch.molfiles[-1] if state.sketch else None,
        "overlays": [put_measurement(store, overlay) for overlay in state.overlays],
        "mixing": mixing_document(mixing) if mixing.analysed else None,
    }
    entry = new_entry(store, consultation.spectrum or consultation.original.table)
    return replace(entry, number=state.number, work=work)


def with_open_one_filed(store: WorkStore, tab: Tab) -> Tab:
    """Return the tab with the open spectrum's entry brought up to date."""
    if tab.consulting is None:
        return tab
    new = entry_of(store, tab.consulting, tab.mixing)
    files = (replace(new, row=old.row, row_for=old.row_for) if old.number == new.number else old for old in tab.files)
    return replace(tab, files=tuple(files))


def consultation_of(store: WorkStore, entry: FileEntry, rules: RuleBase) -> Consultation:
    """Return the entry's spectrum, interpreted with these rules, and with the user's changes."""
    if not entry.key:
        raise InputError(entry.refusal)
    measurement = get_measurement(store, entry.key)
    table = as_peak_table(get_measurement(store, entry.work["table"]) if entry.work else measurement)
    with reading_fields(FILE_NAME):
        history = tuple(map(change_from, entry.work.get("changes", ())))
    return Consultation(run_rules(table, rules), measurement if isinstance(measurement, Spectrum) else None, history)


def with_opened(store: WorkStore, tab: Tab, entry: FileEntry, consultation: Consultation | None = None) -> Tab:
    """Return the tab with this entry open. `consultation` is the entry's own, if it is at hand."""
    work = entry.work
    state = Consulting(consultation or consultation_of(store, entry, tab.editing.rules), entry.number)
    mixing = tab.mixing.afresh()
    with reading_fields(FILE_NAME):
        if work:
            state = replace(
                state,
                steps=tuple(work["steps"]),
                sketch=None if work["sketch"] is None else Sketching((work["sketch"],)),
                overlays=tuple(get_measurement(store, key) for key in work["overlays"]),
                **{key: work[key] for key in ("group", "pane", "everything", "smiles")},
            )
            mixing = mixing_from(work["mixing"]) if work["mixing"] else mixing
    searching = replace(tab.searching, browsing=False, rank=1, pane="entry", k=None)
    return replace(tab, opening=False, consulting=state, searching=searching, mixing=mixing)


def mixing_document(mixing: Mixing) -> Document:
    """Return the options and answers of a mixture's analysis as JSON values."""
    strategy = mixing.strategy
    return {
        name: getattr(strategy, name) for name in (*_NAME_LISTS, "scoring", "intensities", "widen_cm", "cycles")
    } | {
        "options": sorted(strategy.options),
        "fit": mixing.fit,
        "answers": [dict(step.answers) for step in mixing.overrides[1:]],
        "compound": mixing.compound,
        "pane": mixing.pane,
    }


def mixing_from(document: Document) -> Mixing:
    """Return what `mixing_document` was given. Wrap it in `reading_fields`."""
    names: Document = {key: tuple(map(str, document[key])) for key in _NAME_LISTS}
    strategy = Strategy(
        scoring=Scoring(document["scoring"]) if document["scoring"] else None,
        options=frozenset(map(Option, document["options"])),
        intensities=IntensityScheme(document["intensities"]),
        widen_cm=number(document["widen_cm"]),
        cycles=int(document["cycles"]) if document["cycles"] else None,
        **names,
    )
    steps = (Overrides({query: Answer(word) for query, word in step.items()}) for step in document["answers"])
    compound, pane = str(document["compound"]), str(document["pane"])
    return Mixing(strategy, bool(document["fit"]), (Overrides(), *steps), compound, pane, analysed=True)
