"""The Search view: hit lists, browsing, subtraction and the regression scan."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

from expertir import limits
from expertir.errors import InputError
from expertir.library.regression.distinct_hits import distinct_hits
from expertir.library.regression.least_squares import regress, with_curve
from expertir.library.search.filters import Filters
from expertir.library.search.hit_files import hit_lists_text
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import Searcher, find_entries, reference_of
from expertir.library.search.settings import Method, Region, Settings
from expertir.library.search.substructures import Substructures
from expertir.library.search.subtraction import Stripped, strip
from expertir.reports.plots.search import compared_curves
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Measurement
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.processing import normalise, remove_baseline
from expertir.web import plots
from expertir.web.calls import Call, Download, action, file_stem
from expertir.web.libraries import LibrariesInUse
from expertir.web.state import Tab, Values
from expertir.web.views.open_spectrum import open_one, plot_key
from expertir.web.views.opening import with_spectra

PAGE = 20
_HITS_IN_THE_REST = 5


def show(call: Call, tab: Tab) -> Values:
    state, unknown = tab.searching, _unknown(tab)
    values: Values = {"state": state, "unknown": unknown, "methods": Method, "page": PAGE, "hit": None, "refusal": ""}
    values |= {"libraries": _in_use(call, tab).libraries, "found": None, "plot": None, "stripped": None, "fit": None}
    try:
        found = values["found"] = _hit_list(_in_use(call, tab), tab)
        if found.hits:
            values["hit"] = hit = found.hit(min(state.rank, len(found.hits)))
            reference = reference_of(hit, _in_use(call, tab).libraries)
            values["plot"] = _compared(tab, unknown, reference)
            if unknown and state.pane == "subtract":
                values |= _subtraction(_strip(_in_use(call, tab), tab), unknown, plot_key(open_one(tab)))
            elif unknown and state.pane == "scan":
                values |= _scan(_in_use(call, tab), state.settings, unknown, state.hits)
    except InputError as error:  # this spectrum does not suit these settings; the form stays, to change them
        values["refusal"] = str(error)
    return values


@action
def settings(call: Call, tab: Tab) -> Tab:
    filters = Filters(
        name=call.text("name") or None,
        formula=call.formula("formula"),
        substructures=tuple(call.text("substructure").split()),
    )
    within, without = call.window("from", "to"), call.window("without_from", "without_to")
    region = Region((within,) if within else (), (without,) if without else ())
    chosen = Settings(method=call.word("method", Method), region=region, filters=filters)
    return _with(tab, settings=chosen, hits=call.whole("hits", tab.searching.hits), rank=1, k=None)


@action
def browse(call: Call, tab: Tab) -> Tab:
    return _with(tab, browsing=bool(call.text("browsing")), rank=1, k=None)


@action
def choose(call: Call, tab: Tab) -> Tab:
    return _with(tab, rank=max(call.whole("rank", 1), 1), k=None)


@action
def pane(call: Call, tab: Tab) -> Tab:
    return _with(tab, pane=call.text("pane"))


@action
def factor(call: Call, tab: Tab) -> Tab:
    return _with(tab, k=call.number("k"))


@action
def open_rest(call: Call, tab: Tab) -> Tab:
    return with_spectra(call, tab, [replace(_strip(_in_use(call, tab), tab).remainder, structure=None)])


@action
def open_entry(call: Call, tab: Tab) -> Tab:
    return replace(with_spectra(call, tab, [_reference(_in_use(call, tab), tab)]), view="consult")


@action
def overlay(call: Call, tab: Tab) -> Tab:
    state = open_one(tab)
    return replace(tab, view="consult", consulting=replace(state, overlays=(_reference(_in_use(call, tab), tab),)))


@action
def export(call: Call, tab: Tab) -> Download:
    found = _hit_list(_in_use(call, tab), tab)
    return Download(f"{file_stem(found.title)}-hits.csv", hit_lists_text([found], ".csv"))


def _unknown(tab: Tab) -> Measurement | None:
    return tab.consulting.measurement if tab.consulting and not tab.searching.browsing else None


def _hit_list(in_use: LibrariesInUse, tab: Tab) -> HitList:
    return _search(in_use, tab.searching.settings, _unknown(tab), tab.searching.hits)


@lru_cache(maxsize=16)
def _search(in_use: LibrariesInUse, chosen: Settings, unknown: Measurement | None, hits: int) -> HitList:
    if unknown is None:
        return find_entries(in_use.libraries, chosen.filters, sum(map(len, in_use.libraries)))
    return Substructures().added_to(_searcher(in_use, chosen).search(unknown, hits))


@lru_cache(maxsize=2)
def _searcher(in_use: LibrariesInUse, chosen: Settings) -> Searcher:
    return in_use.searcher if chosen == Settings() else Searcher(in_use.libraries, chosen)


def _reference(in_use: LibrariesInUse, tab: Tab) -> Measurement:
    return reference_of(_hit_list(in_use, tab).hit(tab.searching.rank), in_use.libraries)


def _compared(tab: Tab, unknown: Measurement | None, reference: Measurement) -> plots.Json:
    if unknown is None:
        return plots.plot("entry", [plots.curve(reference, "main")], plots.marks(as_peak_table(reference).peaks))
    ours, theirs = compared_curves(unknown, reference, tab.searching.settings.region)
    curves = [
        plots.line(unknown.title or "unknown", GRID, ours, "main"),
        plots.line(f"hit: {reference.title}", GRID, theirs) | {"filled": True},
    ]
    return plots.plot(plot_key(open_one(tab)), curves)


def _strip(in_use: LibrariesInUse, tab: Tab) -> Stripped:
    state = tab.searching
    hit = _hit_list(in_use, tab).hit(state.rank)
    return strip(open_one(tab).measurement, [hit], _searcher(in_use, state.settings), state.k, _HITS_IN_THE_REST)


def _subtraction(stripped: Stripped, unknown: Measurement, key: str) -> Values:
    rest = stripped.remainder
    whole = plots.curve(normalise(remove_baseline(with_curve(unknown))), "faint", top=1)
    return {
        "stripped": stripped,
        "plot": plots.plot(key, [whole, plots.line("what is left", rest.wavenumber, rest.y, "main")]),
    }


@lru_cache(maxsize=4)
def _scan(in_use: LibrariesInUse, chosen: Settings, unknown: Measurement, hits: int) -> Values:
    found = distinct_hits(with_curve(unknown), _searcher(in_use, chosen), min(hits, limits.REGRESSION_HITS))
    fit = regress(unknown, found, in_use.libraries, region=chosen.region)
    amounts = [amount for course in fit.scan.courses for amount in course.amounts]
    return {"fit": fit, "amount_range": (min(0, *amounts), max(1, *amounts))}


def _in_use(call: Call, tab: Tab) -> LibrariesInUse:
    return call.bench.in_use(tab.libraries)


def _with(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, searching=replace(tab.searching, **changes))
