"""Opening a spectrum: from a dropped file, the working folder, a typed band list or the examples."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from expertir.errors import InputError, UsageError
from expertir.files.documents import reading_fields
from expertir.files.text import decode, read_bytes
from expertir.formats.band_lists.parser import parse_band_lists
from expertir.formats.collections.starter import starter_names, starter_spectrum
from expertir.formats.options import Kind, ReadOptions, XUnit
from expertir.formats.reading import read_data
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import is_consultation, parse_consultation
from expertir.spectra.peaks import Measurement
from expertir.spectra.processing import normalise, subtract
from expertir.spectra.sample import State
from expertir.spectra.spectrum import YUnit
from expertir.teaching.set_files import KIND as EXERCISE_SET
from expertir.web.bench import LIBRARY_SUFFIX
from expertir.web.calls import Call, action
from expertir.web.rule_files import OWN_FOLDER
from expertir.web.state import Consulting, FileEntry, Mixing, Tab, Values
from expertir.web.storage.entries import entry_of, mixing_from, new_entry, with_entry, with_opened
from expertir.web.storage.tab_rows import load_tab
from expertir.web.views.teach import with_set


def show(call: Call, tab: Tab) -> Values:
    files, measured = call.bench.folder.files(), starter_names()
    return {
        "measured": measured,
        "redrawn": sorted(starter_names(redrawn=True)[len(measured) :], key=by_parent_name),
        "examples": example_names(),
        "others": _others(tab),
        "earlier": call.bench.store.tabs(unlike=call.tab_id),
        "files": [name for name in files if not name.endswith(LIBRARY_SUFFIX) and not name.startswith(OWN_FOLDER)],
        "folders": [name for name in call.bench.folder.folders() if name != OWN_FOLDER],
        "units": {"x_unit": XUnit, "y_unit": YUnit, "kind": Kind},
    }


@cache
def example_names() -> tuple[str, ...]:
    """Return the names of all the starter spectra, in a catalogue's order."""
    return tuple(sorted(starter_names(redrawn=True), key=by_parent_name))


def by_parent_name(name: str) -> tuple[str, str]:
    """Return a key that sorts 2-butanol and tert-butanol under b."""
    return re.sub(r"^((\d[\d,']*|[A-Z](,[A-Z])*|[omnp]|cis|trans|sec|tert)-)+", "", name).casefold(), name


@action
def toggle(call: Call, tab: Tab) -> Tab:
    return replace(tab, opening=not tab.opening)


@action
def upload(call: Call, tab: Tab) -> Tab:
    return _from_data(call, tab, *call.upload())


@action
def stored(call: Call, tab: Tab) -> Tab:
    return _from_data(call, tab, call.text("name"), read_bytes(call.bench.folder.path(call.text("name"))))


@action
def typed(call: Call, tab: Tab) -> Tab:
    if not call.text("bands"):
        raise UsageError("type or paste some bands first, such as 2980 (m), 1740 (s), 1240 (s)")
    return with_spectra(call, tab, parse_band_lists(call.text("bands"), _options(call)))


@action
def example(call: Call, tab: Tab) -> Tab:
    return with_spectra(call, tab, [starter_spectrum(call.text("name"))])


@action
def blend(call: Call, tab: Tab) -> Tab:
    first, second = (normalise(starter_spectrum(call.text(name))) for name in ("first", "second"))
    title = f"{first.title} + {second.title}"
    both = replace(subtract(first, second, -1), title=title, structure=None, metadata={})
    return with_spectra(call, tab, [replace(both, steps=("computed as the sum of two spectra of equal height",))])


@action
def other(call: Call, tab: Tab) -> Tab:
    return _opened(call, tab, call.one_of("number", _others(tab)))


@action
def resume(call: Call, tab: Tab) -> Tab:
    """Go on with a copy of another tab's work. What this tab held joins the earlier work."""
    if (found := load_tab(call.bench, call.text("work"))) is None:
        raise UsageError("that is no longer on the list; choose again")
    call.bench.store.set_tab_aside(call.tab_id)
    return replace(found, opening=False)


@action
def forget(call: Call, tab: Tab) -> Tab:
    call.bench.store.forget_tab(call.text("work"), with_copies=True)
    return tab


def with_spectra(call: Call, tab: Tab, found: Sequence[Measurement]) -> Tab:
    """Return the tab with these spectra among its files, and the first of them open."""
    listed = []
    for measurement in found:
        tab, entry = with_entry(tab, new_entry(call.bench.store, measurement))
        listed.append(entry)
    if len(found) > 1:
        call.said.append(f"This is the first of {len(found)} spectra; all are under Files.")
    return _opened(call, tab, listed[0], Consultation.start(found[0], tab.editing.rules))


def entries_in(call: Call, tab: Tab, name: str, data: bytes) -> list[FileEntry]:
    """Return an entry for each spectrum in a file, or for the consultation that it holds."""
    if _is_exercise_set(data):
        raise InputError(f"{name}: an exercise set, not a spectrum; drop it on its own")
    if is_consultation(data):
        return [_saved_entry(call, tab, name, data)]
    return [new_entry(call.bench.store, one) for one in read_data(data, name, _options(call))]


def _from_data(call: Call, tab: Tab, name: str, data: bytes) -> Tab:
    if _is_exercise_set(data):
        return with_set(tab, decode(data), name)
    if is_consultation(data):
        return _opened(call, *with_entry(tab, _saved_entry(call, tab, name, data)))
    return with_spectra(call, tab, read_data(data, name, _options(call)))


def _is_exercise_set(data: bytes) -> bool:
    return f'"expertir-{EXERCISE_SET}"' in decode(data[:400])


def _saved_entry(call: Call, tab: Tab, name: str, data: bytes) -> FileEntry:
    saved = parse_consultation(decode(data), name, tab.editing.rules)
    with reading_fields(name):
        mixing = mixing_from(saved.mixture.settings) if saved.mixture else Mixing()
    return entry_of(call.bench.store, Consulting(saved, smiles=saved.structure), mixing)


def _opened(call: Call, tab: Tab, entry: FileEntry, consultation: Consultation | None = None) -> Tab:
    view = tab.view if tab.view in ("search", "mixtures", "rules") else "consult"
    return replace(with_opened(call.bench.store, tab, entry, consultation), view=view)


def _others(tab: Tab) -> tuple[FileEntry, ...]:
    """Return the spectra that are not open, the latest first."""
    return tuple(
        one for one in reversed(tab.files) if one.key and one.number != (tab.consulting and tab.consulting.number)
    )


def _options(call: Call) -> ReadOptions:
    return ReadOptions(
        state=call.word("state", State),
        x_unit=call.word("x_unit", XUnit),
        y_unit=call.word("y_unit", YUnit),
        kind=call.word("kind", Kind),
    )
