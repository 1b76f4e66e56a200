"""Moving between the views, and back to an earlier place."""

from contextlib import suppress
from dataclasses import replace

from expertir.errors import UsageError
from expertir.web.calls import Call, action
from expertir.web.state import Tab
from expertir.web.storage.entries import with_opened

VIEWS = ("consult", "files", "search", "mixtures", "libraries", "rules", "teach")

_PLACES = {
    "consult": ("consulting", "group"),
    "search": ("searching", ""),
    "mixtures": ("mixing", "compound"),
    "rules": ("editing", "file"),
    "teach": ("teaching", ""),
}
"""For a view with panes: its part of the tab, and the field there that says what is chosen."""


def place_of(tab: Tab) -> dict[str, str]:
    """Return where the user is, as the fields of `place`. The browser keeps them in its history."""
    where = {"view": "open" if tab.opening else tab.view}
    if tab.consulting:
        where["spectrum"] = str(tab.consulting.number)
    part, chosen = _PLACES.get(where["view"], ("", ""))
    if state := getattr(tab, part, None):
        where |= {"pane": state.pane, "chosen": getattr(state, chosen, "")}
    if where["view"] == "teach" and not tab.teaching.choosing:
        where["chosen"] = str(tab.teaching.number)
    return {key: value for key, value in where.items() if value}


@action
def load(call: Call, tab: Tab) -> Tab:
    return tab


@action
def go(call: Call, tab: Tab) -> Tab:
    return _in_view(tab, call.text("view"))


@action
def place(call: Call, tab: Tab) -> Tab:
    """Go to a place of the browser's history. No work is undone."""
    number = call.whole("spectrum", 0)
    for entry in tab.files:
        if entry.number == number and entry.key and not (tab.consulting and tab.consulting.number == number):
            tab = with_opened(call.bench.store, tab, entry)
    if call.text("view") == "open" or (call.text("view") in ("consult", "mixtures") and not number):
        return replace(tab, opening=True)
    tab = _in_view(tab, call.text("view"))
    part, chosen = _PLACES.get(tab.view, ("", ""))
    if state := getattr(tab, part, None):
        state = replace(state, pane=call.text("pane"), **({chosen: call.text("chosen")} if chosen else {}))
        if tab.view == "teach" and state.exercises:
            state = replace(state, choosing=True)
            with suppress(UsageError):  # the choice of a set, or an exercise of an earlier one
                number = call.one_of("chosen", state.exercises.exercises, first=1).number
                state = replace(state, choosing=False, number=number, guesses=())
        tab = replace(tab, **{part: state})
    return tab


def _in_view(tab: Tab, view: str) -> Tab:
    if view not in VIEWS:
        raise UsageError(f"there is no view '{view}'")
    return replace(tab, view=view, opening=False)
