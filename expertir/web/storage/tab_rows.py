"""A whole tab as a row of the store, and back. Results are not kept: they are worked out again from the inputs."""

from contextlib import suppress
from dataclasses import replace

from expertir.chemistry.formula import Formula
from expertir.errors import InputError, counted
from expertir.files.documents import Document, reading_fields
from expertir.interpreter.trace import Answer
from expertir.library.search.filters import Filters
from expertir.library.search.settings import Method, Region, Settings
from expertir.teaching.marks import Attempt
from expertir.teaching.set_files import parse_set, set_text
from expertir.web.bench import Bench
from expertir.web.state import FileEntry, Searching, Tab, Teaching
from expertir.web.storage.entries import with_opened
from expertir.web.storage.store import FILE_NAME, WorkStore
from expertir.web.views.rules import first_editing

_PLAIN = {
    "editing": ("file", "group", "pane"),
    "searching": ("hits", "browsing", "rank", "pane", "k"),
    "teaching": ("made_here", "number", "pane", "student", "group", "choosing"),
}
_TITLES_TOLD = 3


def save_tab(store: WorkStore, tab_id: str, tab: Tab) -> None:
    """Keep the tab under its id. One that holds no work is not kept."""
    if not (title := _title(tab)):
        store.forget_tab(tab_id)
        return
    state: Document = {part: {key: getattr(getattr(tab, part), key) for key in keys} for part, keys in _PLAIN.items()}
    state["editing"]["drafts"] = {name: draft.kept_as for name, draft in tab.editing.drafts.items()}
    state["searching"] |= _settings_document(tab.searching.settings)
    state["teaching"] |= _marks_document(store, tab.teaching)
    state |= {"view": tab.view, "opening": tab.opening, "libraries": tab.libraries, "order": tab.order}
    state |= {"files": [vars(entry) for entry in tab.files], "open": tab.consulting and tab.consulting.number}
    store.save_tab(tab_id, title, state)


def load_tab(bench: Bench, tab_id: str) -> Tab | None:
    """Return the tab as it was last kept, or None if the store does not have it."""
    if (state := bench.store.tab(tab_id)) is None:
        return None
    with reading_fields(FILE_NAME):
        plain = {part: {key: state[part][key] for key in keys} for part, keys in _PLAIN.items()}
        drafts = {}
        for name, kept_as in state["editing"]["drafts"].items():
            with suppress(InputError):  # another tab has saved it or set it aside since
                drafts[name] = bench.rule_files.draft(kept_as)
        files = tuple(FileEntry(**entry) for entry in state["files"])
        tab = Tab(replace(first_editing(bench, drafts), **plain["editing"]), files=files)
        for entry in files:
            if entry.number == state["open"]:
                with suppress(InputError):  # a damaged spectrum says so when it is opened; the others serve
                    tab = with_opened(bench.store, tab, entry)
        return replace(
            tab,
            view=state["view"],
            opening=state["opening"],
            libraries=None if state["libraries"] is None else tuple(state["libraries"]),
            order=tuple(state["order"]),
            searching=Searching(_settings_from(state["searching"]), **plain["searching"]),
            teaching=replace(_marks_from(bench.store, state["teaching"]), **plain["teaching"]),
        )


def _title(tab: Tab) -> str:
    """Return what the tab holds, in a few words; empty if that is nothing."""
    parts = []
    if tab.files:
        names = ", ".join(entry.name for entry in tab.files[: -_TITLES_TOLD - 1 : -1])
        more = " ..." if len(tab.files) > _TITLES_TOLD else ""
        parts.append(f"{counted(len(tab.files), 'spectrum', 'spectra')} ({names}{more})")
    if changes := sum(entry.changes for entry in tab.files):
        parts.append(counted(changes, "change"))
    if tab.editing.drafts:
        parts.append(f"edits to {', '.join(tab.editing.drafts)}")
    if tab.teaching.exercises:
        parts.append(f"{tab.teaching.exercises.title}, {len(tab.teaching.marked)} marked")
    if tab.libraries:
        parts.append(f"with {', '.join(tab.libraries)}")
    return "; ".join(parts)


def _settings_document(settings: Settings) -> Document:
    filters, region = settings.filters, settings.region
    return {
        "method": settings.method,
        "within": region.within,
        "without": region.without,
        "name": filters.name,
        "formula": filters.formula and str(filters.formula),
        "substructures": filters.substructures,
    }


def _settings_from(document: Document) -> Settings:
    formula = Formula.restore(document["formula"]) if document["formula"] else None
    return Settings(
        method=Method(document["method"]) if document["method"] else None,
        region=Region(*(tuple((low, high) for low, high in document[key]) for key in ("within", "without"))),
        filters=Filters(name=document["name"], formula=formula, substructures=tuple(document["substructures"])),
    )


def _marks_document(store: WorkStore, state: Teaching) -> Document:
    attempts = {
        number: {"groups": sorted(one.groups), "bands": [*one.bands.items()], "hints": one.hints, "option": one.option}
        for number, one in state.attempts.items()
    }
    exercises = store.put(state.exercises, set_text) if state.exercises else None
    return {"exercises": exercises, "attempts": attempts, "marked": sorted(state.marked), "guesses": state.guesses}


def _marks_from(store: WorkStore, document: Document) -> Teaching:
    key = document["exercises"]
    attempts = {
        int(number): Attempt(
            groups=frozenset(one["groups"]), bands=dict(one["bands"]), hints=one["hints"], option=one["option"]
        )
        for number, one in document["attempts"].items()
    }
    return Teaching(
        store.get(key, lambda text: parse_set(text, FILE_NAME)) if key else None,
        attempts=attempts,
        marked=frozenset(document["marked"]),
        guesses=tuple(map(Answer, document["guesses"])),
    )
