"""Opening a spectrum: from a dropped file, the working folder, a typed band list or the examples."""

from collections.abc import Sequence
from dataclasses import replace

from expertir.errors import UsageError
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
from expertir.web.state import Consulting, Tab, Values
from expertir.web.views.teach import with_set

_UNTOUCHED_KEPT = 8


def show(call: Call, tab: Tab) -> Values:
    files = call.bench.folder.files()
    return {
        "examples": starter_names(),
        "files": [name for name in files if not name.endswith(LIBRARY_SUFFIX) and not name.startswith(OWN_FOLDER)],
        "units": {"x_unit": XUnit, "y_unit": YUnit, "kind": Kind},
    }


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
    chosen = call.one_of("number", tab.others)
    tab = replace(tab, others=tuple(one for one in tab.others if one is not chosen))
    if not isinstance(chosen, Consulting):
        chosen = Consulting(Consultation.start(chosen, tab.editing.rules))
    elif chosen.consultation.rules is not tab.editing.rules:
        chosen = replace(chosen, consultation=chosen.consultation.with_rules(tab.editing.rules))
    return _with(tab, chosen)


def with_spectra(call: Call, tab: Tab, found: Sequence[Measurement]) -> Tab:
    first, *rest = found
    tab = _with(tab, Consulting(Consultation.start(first, tab.editing.rules)))
    if rest:
        call.said.append(f"This is the first of {len(found)} spectra; the others are under Open.")
        tab = replace(tab, others=(*rest, *(one for one in tab.others if isinstance(one, Consulting))))
    return tab


def _from_data(call: Call, tab: Tab, name: str, data: bytes) -> Tab:
    if f'"expertir-{EXERCISE_SET}"' in decode(data[:400]):
        return with_set(tab, decode(data), name)
    if is_consultation(data):
        return _with(tab, Consulting(parse_consultation(decode(data), name, tab.editing.rules)))
    return with_spectra(call, tab, read_data(data, name, _options(call)))


def _with(tab: Tab, consulting: Consulting) -> Tab:
    """What was open stays within reach, and for good if the user had changed something in it."""
    others = (tab.consulting, *tab.others) if tab.consulting else tab.others
    untouched = [one for one in others if isinstance(one, Consulting) and not one.consultation.history]
    return replace(
        tab,
        view="consult" if tab.view == "teach" else tab.view,
        opening=False,
        consulting=consulting,
        others=tuple(one for one in others if one not in untouched[_UNTOUCHED_KEPT:]),
        searching=replace(tab.searching, browsing=False, rank=1, pane="entry", k=None),
        mixing=tab.mixing.afresh(),
    )


def _options(call: Call) -> ReadOptions:
    return ReadOptions(
        state=call.word("state", State),
        x_unit=call.word("x_unit", XUnit),
        y_unit=call.word("y_unit", YUnit),
        kind=call.word("kind", Kind),
    )
