"""The Libraries view: which libraries this tab uses, and making or adding to one."""

import re
from collections.abc import Iterable
from dataclasses import replace

from expertir.batch import Outcome
from expertir.errors import InputError, UsageError, counted
from expertir.formats.collections.collection import Collection
from expertir.library.opening import open_library
from expertir.library.store.additions import Addition, add_outcomes
from expertir.library.store.library import Library
from expertir.spectra.peaks import Measurement
from expertir.web.bench import LIBRARY_SUFFIX
from expertir.web.calls import Call, action
from expertir.web.rule_files import OWN_FOLDER
from expertir.web.state import Tab, Values
from expertir.web.views.files import measurements_of
from expertir.web.views.open_spectrum import open_one

OPEN_ONE, ALL_FILES = ":open", ":files"

_NAME = re.compile(r"(\w[\w .+()-]{0,80}/)?\w[\w .+()-]{0,80}")
_REFUSALS_TOLD = 3


def show(call: Call, tab: Tab) -> Values:
    used = call.bench.in_use(tab.libraries).stamps
    sources = []
    if tab.consulting:
        sources.append((OPEN_ONE, "the open spectrum"))
    if count := sum(bool(entry.key) for entry in tab.files):
        sources.append((ALL_FILES, f"all under Files ({count})"))
    sources += [(name, f"the folder {name}/") for name in call.bench.folder.folders() if name != OWN_FOLDER]
    names = dict.fromkeys([*call.bench.library_names(), *used])
    return {"sizes": {name: _size(call, name) for name in names}, "used": used, "sources": sources}


@action
def choose(call: Call, tab: Tab) -> Tab:
    names = tuple(dict.fromkeys(call.fields.getlist("library")))
    for name, problem in call.bench.in_use(names).problems.items():
        if name not in call.bench.in_use(tab.libraries).stamps:
            raise InputError(problem)
    return _using(tab, names)


@action
def add(call: Call, tab: Tab) -> Tab:
    """Add spectra to a library in the working folder, making it if need be, and use it from now on."""
    stem = call.text("name").removesuffix(LIBRARY_SUFFIX)
    if not _NAME.fullmatch(stem):
        raise UsageError(f"'{stem}' is not a name for a library; use letters, digits and hyphens, as in lab-2")
    name, (outcomes, count) = stem + LIBRARY_SUFFIX, _outcomes(call, tab)
    additions: list[Addition] = []
    refusals: list[str] = []
    with Library(call.bench.folder.path(name), create=True) as library:
        read = call.progress.track(outcomes, count, "Adding", if_stopped="Stopped; what had been stored stays.")
        for outcome in add_outcomes(library, read):
            additions += outcome.results
            refusals += outcome.errors
        added = [one.entry for one in additions if one.added]
        call.said.append(f"Added {counted(len(added), 'spectrum', 'spectra')} to {name}, which holds {len(library)}.")
    if known := len(additions) - len(added):
        call.said.append(f"It had {known} already.")
    if bare := sum(not entry.structure for entry in added):
        call.said.append(f"With no structure, {bare} of them can be found but cannot vote on groups.")
    if refusals:
        call.said.append(f"{len(refusals)} refused: {'; '.join(refusals[:_REFUSALS_TOLD])}")
    return _using(tab, tuple(dict.fromkeys([*call.bench.in_use(tab.libraries).stamps, name])))


def _outcomes(call: Call, tab: Tab) -> tuple[Iterable[Outcome[Measurement]], int]:
    """Return the spectra of the chosen source, file by file, and the number of files."""
    if (source := call.text("source")) not in (OPEN_ONE, ALL_FILES):
        collection = Collection([call.bench.folder.collection(source)])
        return collection, len(collection)
    if source == OPEN_ONE:
        state = open_one(tab)
        found = [replace(state.measurement, structure=state.smiles or state.measurement.structure)]
    else:
        found = measurements_of(call, tab)
    return [Outcome(call.bench.folder.root / "upload", (one,), ()) for one in found], len(found)


def _size(call: Call, name: str) -> str:
    """Return how many entries a library has, or why it cannot be opened."""
    try:
        with open_library(call.bench.library_path(name)) as library:
            return counted(len(library), "entry", "entries")
    except InputError as error:
        return str(error)


def _using(tab: Tab, names: tuple[str, ...]) -> Tab:
    mixing = replace(tab.mixing, compound="", pair=None)
    return replace(tab, libraries=names, searching=replace(tab.searching, rank=1, k=None), mixing=mixing)
