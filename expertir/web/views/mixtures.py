"""The Mixtures view: MIXIR with its options, traces, cycles and either/or, and the fit that confirms it."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from expertir.errors import UsageError
from expertir.interpreter.consultation_file import SavedComponent, SavedMixture
from expertir.interpreter.trace import Answer
from expertir.mixir import wording
from expertir.mixir.analysis import MixtureAnalysis, analyse_mixture
from expertir.mixir.followups import assign_peaks, either_or, rival_pairs
from expertir.mixir.steps import moves
from expertir.mixir.strategy import HELP, MOST_CYCLES, IntensityScheme, Option, Scoring, Strategy
from expertir.mixir.trace import Trace
from expertir.spectra.grid import GRID
from expertir.web import plots, windows
from expertir.web.calls import Call, action
from expertir.web.messages import for_page
from expertir.web.state import Tab, Values
from expertir.web.storage.entries import mixing_document
from expertir.web.views.open_spectrum import open_one, plot_key

_RESIDUAL_GAP = 0.06
_MOVES_TOLD = 3
_RUNNERS_UP_KEPT = 3


def show(call: Call, tab: Tab) -> Values:
    state, analysis = tab.mixing, _analyse(call, tab)
    scores, names = analysis.scores, [component.name for component in analysis.components]
    component = analysis.components[0]
    with suppress(UsageError):  # it was chosen among other references
        component = analysis.component(state.compound) if state.compound else component
    trace = component.trace
    values: Values = {"answers": {asked.id: asked for asked in trace.asked}}
    if state.pane == "options":
        values = {"help": HELP, "schemes": IntensityScheme, "most_cycles": MOST_CYCLES}
    elif state.pane == "either":
        alike = [(first.name, second.name) for first, second in rival_pairs(scores)]
        pair = state.pair or next(iter(alike), None) or (tuple(names[:2]) if len(names) > 1 else None)
        values = {"alike": alike, "pair": pair, "weighed": either_or(scores, *pair) if pair else None}
    elif state.pane == "rest":
        values = {"assignment": assign_peaks(scores, top=5)}
    return values | {
        "state": state,
        "analysis": analysis,
        "scores": scores,
        "trace": trace,
        "component": component,
        "words": wording,
        "plot": _plot(
            plot_key(open_one(tab)), analysis, trace if state.compound and state.pane in ("why", "trace") else None
        ),
    }


@action
def pane(call: Call, tab: Tab) -> Tab:
    return _with(tab, pane=call.text("pane"))


@action
def choose(call: Call, tab: Tab) -> Tab:
    return _with(tab, compound=call.text("name"), pane="trace" if tab.mixing.pane == "trace" else "why")


@action
def options(call: Call, tab: Tab) -> Tab:
    known = {
        key: tuple(filter(None, map(str.strip, call.text(key).split(";"))))
        for key in ("present", "absent", "suspected")
    }
    strategy = Strategy(
        scoring=Scoring.THESIS if "thesis" in call.fields else None,
        options=frozenset(option for option in Option if option in call.fields),
        intensities=call.word("intensities", IntensityScheme) or IntensityScheme.DEFAULT,
        interferences=tuple(call.fields.getlist("interference")),
        widen_cm=call.number("widen") or 0,
        cycles=call.whole("cycles", 0) or None,
        present=known["present"],
        absent=known["absent"],
        suspected=known["suspected"],
    )
    new = _with(tab, strategy=strategy, fit="fit" in call.fields)
    _analyse_as_told(call, _with(new, fit=False, overrides=tab.mixing.overrides[:1]))  # to refuse an unknown name
    return new


@action
def either(call: Call, tab: Tab) -> Tab:
    return _with(tab, pair=(call.text("first"), call.text("second")))


@action
def overrule(call: Call, tab: Tab) -> Tab:
    last, answer = tab.mixing.overrides[-1], call.word("answer", Answer) or Answer.CANNOT_TELL
    changed = replace(last, answers={**last.answers, call.text("query"): answer})
    new = _with(tab, overrides=(*tab.mixing.overrides, changed), compound=call.text("group"))
    moved = moves(_analyse(call, tab).scores, _analyse_as_told(call, new).scores)[:_MOVES_TOLD]
    told = ", ".join(f"{after.name} {before.score:z.2f} → {after.score:z.2f}" for before, after in moved)
    call.said.append(f"{call.text('query')} answered {answer}: {told or 'no score moved'}.")
    return new


@action
def undo(call: Call, tab: Tab) -> Tab:
    if len(tab.mixing.overrides) == 1:
        raise UsageError("there is nothing to undo")
    return _with(tab, overrides=tab.mixing.overrides[:-1])


def saved_mixture(call: Call, tab: Tab) -> SavedMixture:
    """Return the analysis as Save and Report keep it: what is present, or else the nearest few."""
    analysis = _analyse(call, tab)
    components = tuple(
        SavedComponent(one.name, wording.verdict(one), one.probability, one.share if one.present else None, one.ledger)
        for one in analysis.present or analysis.components[:_RUNNERS_UP_KEPT]
    )
    unexplained = tuple(sorted((peak.position for peak in analysis.unexplained), reverse=True))
    notes = tuple(map(for_page, analysis.notes))
    return SavedMixture(wording.finding(analysis), components, unexplained, notes, mixing_document(tab.mixing))


def _analyse(call: Call, tab: Tab) -> MixtureAnalysis:
    """Return the analysis. What the user said of compounds is passed over, with a note, if the references lack one."""
    try:
        return _analyse_as_told(call, tab)
    except UsageError as error:
        analysis = _analyse_as_told(call, replace(tab, mixing=tab.mixing.afresh()))
        note = f"Your answers and the compounds that you named are not applied: {error}"
        return replace(analysis, notes=(note, *analysis.notes))


def _analyse_as_told(call: Call, tab: Tab) -> MixtureAnalysis:
    references = call.bench.in_use(tab.libraries).references(call.progress)
    consultation, state = open_one(tab).consultation, tab.mixing
    table = consultation.table
    removed = tuple(peak for peak in consultation.original.table.peaks if peak not in table.peaks)
    strategy = replace(state.strategy, removed=removed)
    return analyse_mixture(table, references, strategy, state.overrides[-1], fit=state.fit, rules=tab.editing.rules)


def _plot(key: str, analysis: MixtureAnalysis, trace: Trace | None) -> plots.Json:
    fit, table = analysis.fit, analysis.table
    shades = [
        windows.shade((asked.window.low, asked.window.high), asked.answer, asked.band.origin, asked.id)
        for asked in (trace.asked if trace else ())
    ]
    labels = dict.fromkeys(analysis.unexplained, "unexplained")
    if fit is None:
        for component in reversed(analysis.present):
            labels |= dict.fromkeys(analysis.scores.peaks_of(np.array([component.mixir.number])), component.name)
        sample = plots.curve(table) if table.profile is None else plots.line("sample", GRID, table.profile / 10)
        return plots.plot(key, [sample | {"style": "main"}], plots.marks(table.peaks, labels), shades)
    x, lowered = fit.wavenumber, fit.residual - np.nanmax(fit.residual) - _RESIDUAL_GAP
    curves = [
        plots.line("sample", x, fit.sample, "main"),
        *(plots.line(c.name, x, fit.parts[c.mixir.number]) | {"filled": True} for c in analysis.present),
        plots.line("fit", x, fit.fitted, "fit"),
        plots.line("residual, moved down", x, lowered, "residual"),
    ]
    return plots.plot(key, curves, plots.marks(analysis.unexplained, labels), shades) | {"absorbanceOnly": True}


def _with(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, mixing=replace(tab.mixing, **changes))
