"""The Consult view: the groups, the reasons for each, and the user's changes."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePath
from typing import Any

from expertir.assessment.assessor import Assessor
from expertir.assessment.curve_reasons import regions_behind
from expertir.assessment.results import Assessment
from expertir.chemistry.names import look_up_compound
from expertir.chemistry.structure import from_molfile
from expertir.errors import InputError, UsageError
from expertir.files.text import decode
from expertir.formats.collections.starter import starter_names, starter_spectrum
from expertir.formats.reading import read_data
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import consultation_text
from expertir.interpreter.explanation import explain
from expertir.interpreter.trace import Answer, Asked
from expertir.reports.group_tree import GroupRow, assignments, group_tree, key_bands, other_groups, row_of, shown
from expertir.reports.html.report import report_html
from expertir.reports.text import verification as verification_text
from expertir.spectra.peaks import Measurement, Peak, Width
from expertir.spectra.sample import Sample, State
from expertir.verification.band_lookup import look_up, uses_of
from expertir.verification.structure_check import verify
from expertir.web import plots, windows
from expertir.web.calls import Call, Download, action, file_stem
from expertir.web.state import Consulting, Tab, Values

_MOVES_TOLD = 3
_HITS_REPORTED = 5
_MOST_OVERLAYS = 5


def show(call: Call, tab: Tab) -> Values:
    state = open_one(tab)
    consultation, result = state.consultation, _review(call.bench.assessor, state.consultation)
    rows = group_tree(result, state.everything)
    chosen = row_of(result, state.group) if state.group in result.groups else _most_telling(result)
    labels, shades = assignments(result), []
    values: Values = {}
    if state.pane in ("trace", "why"):
        labels, shades = key_bands(result, chosen.name), windows.shades(chosen.conclusion.asked)
    if state.pane == "why":
        values = {"why": explain(consultation.result, chosen.name), "regions": regions_behind(result, chosen.name)}
    elif state.pane == "peaks":
        values = _about_peak(state.peak if state.peak in consultation.table.peaks else None, result)
    elif state.pane == "structure":
        checked = verify(result.interpretation, state.smiles, result.groups) if state.smiles else None
        labels = verification_text.plot_labels(checked) if checked else labels
        values = {"checked": checked, "conclusion": checked and verification_text.conclusion(checked)}
    marks = plots.marks(consultation.table.peaks, labels, state.peak if state.pane == "peaks" else None)
    curves = plots.overlaid(state.measurement, state.overlays)
    return values | {
        "state": state,
        "consultation": consultation,
        "result": result,
        "untouched": _untouched(call.bench.assessor, consultation),
        "rows": rows,
        "others": {} if state.everything or result.strange else other_groups(result),
        "chosen": chosen,
        "key_bands": key_bands,
        "examples": starter_names(),
        "plot": plots.plot(plot_key(state), curves, marks, shades, "consult.peak", "consult.place_peak"),
    }


def open_one(tab: Tab) -> Consulting:
    if tab.consulting is None:
        raise UsageError("open a spectrum first")
    return tab.consulting


def plot_key(state: Consulting) -> str:
    return f"{state.measurement.label} {state.measurement.title}"


@action
def pane(call: Call, tab: Tab) -> Tab:
    return _with(tab, pane=call.text("pane"), peak=None)


@action
def group(call: Call, tab: Tab) -> Tab:
    name = tab.editing.rules.find(call.text("name")).name
    return _with(tab, group=name, pane="why" if open_one(tab).pane == "why" else "trace")


@action
def everything(call: Call, tab: Tab) -> Tab:
    return _with(tab, everything=not open_one(tab).everything)


@action
def sample(call: Call, tab: Tab) -> Tab:
    """Peaks are picked again, since the state and the solvent decide what is hidden. The user's changes stay."""
    old, formula = open_one(tab).consultation, call.formula("formula")
    state = call.word("state", State) or State.UNKNOWN
    solvent = call.text("solvent") if state in (State.SOLUTION, State.MULL) else ""
    described = replace(old.spectrum or old.original.table, sample=Sample(state, solvent or None, formula))
    tab = replace(tab, mixing=tab.mixing.afresh()) if state != old.table.sample.state else tab
    return _with(tab, consultation=replace(Consultation.start(described, old.rules), history=old.history))


@action
def overrule(call: Call, tab: Tab) -> Tab:
    changed = open_one(tab).consultation.overrule(call.text("query"), call.word("answer", Answer) or "")
    return _changed(call, _with(tab, group=call.text("group")), changed)


@action
def set_value(call: Call, tab: Tab) -> Tab:
    changed = open_one(tab).consultation.set_value(call.text("name"), call.number("value") or 0)
    return _changed(call, _with(tab, group=call.text("name")), changed)


@action
def undo(call: Call, tab: Tab) -> Tab:
    state = open_one(tab)
    history = state.consultation.history
    if not history:
        raise UsageError("there is nothing to undo")
    kept = state.steps[-1] if state.steps else len(history) - 1
    call.said.append(f"Undone: {'; '.join(map(str, history[kept:]))}.")
    return _with(tab, consultation=replace(state.consultation, history=history[:kept]), steps=state.steps[:-1])


@action
def peak(call: Call, tab: Tab) -> Tab:
    position, peaks = call.number("position") or 0, open_one(tab).consultation.table.peaks
    return _with(tab, pane="peaks", peak=min(peaks, key=lambda one: abs(one.position - position), default=None))


@action
def place_peak(call: Call, tab: Tab) -> Tab:
    """Adds a peak, or with `replacing` puts it in place of the chosen one."""
    state, position = open_one(tab), call.number("position")
    if position is None:
        raise UsageError("give the peak's position in cm⁻¹")
    consultation, intensity = state.consultation, call.number("intensity")
    if "intensity" not in call.fields:
        intensity = plots.height_at(consultation.table, position)
    if call.text("replacing") and state.peak:
        consultation = consultation.remove_peak(state.peak.position)
    placed = Peak(position, intensity, call.word("width", Width))
    return _with(_changed(call, tab, consultation.add_peak(placed)), pane="peaks", peak=placed)


@action
def remove_peak(call: Call, tab: Tab) -> Tab:
    return _changed(call, tab, open_one(tab).consultation.remove_peak(call.number("position") or 0))


@action
def structure(call: Call, tab: Tab) -> Tab:
    if call.file:
        name, data = call.upload()
        return _with(tab, smiles=from_molfile(decode(data), name))
    typed = call.text("smiles")
    return _with(tab, smiles=look_up_compound(typed).smiles if typed else "")


@action
def overlay(call: Call, tab: Tab) -> Tab:
    added: list[Measurement]
    if call.file:
        name, data = call.upload()
        added = read_data(data, name)
    else:
        added = [starter_spectrum(call.text("name"))] if call.text("name") else []
    if len(overlays := (*open_one(tab).overlays, *added)) > _MOST_OVERLAYS:
        raise UsageError(f"up to {_MOST_OVERLAYS} spectra can be overlaid, and that would make {len(overlays)}")
    return _with(tab, overlays=overlays)


@action
def clear_overlays(call: Call, tab: Tab) -> Tab:
    return _with(tab, overlays=())


@action
def save(call: Call, tab: Tab) -> Download:
    state = open_one(tab)
    return Download(f"{_stem(state)}.consultation.json", consultation_text(state.consultation))


@action
def report(call: Call, tab: Tab) -> Download:
    state, hits = open_one(tab), None
    if call.bench.library_paths:
        with suppress(InputError):  # a curve with no bands still has a report
            hits = call.bench.searcher.search(state.measurement, _HITS_REPORTED)
    result = _review(call.bench.assessor, state.consultation)
    return Download(f"{_stem(state)}.html", report_html(state.consultation, result, hits))


@lru_cache(maxsize=32)
def _review(assessor: Assessor, consultation: Consultation) -> Assessment:
    return assessor.review(consultation)


def _untouched(assessor: Assessor, consultation: Consultation) -> Assessment | None:
    return assessor.review(replace(consultation, history=())) if consultation.history else None


def _most_telling(result: Assessment) -> GroupRow:
    likely = [row for row in group_tree(result) if row.likely] or group_tree(result, everything=True)[:1]
    return max(likely, key=lambda row: sum(peak.intensity or 0 for peak in key_bands(result, row.name)))


def _about_peak(chosen: Peak | None, result: Assessment) -> Values:
    """Of the bands that it could be, those of the likeliest groups come first."""
    found, lookup = result.interpretation, None
    if chosen:
        with suppress(UsageError):  # it lies outside the tables
            lookup = look_up(chosen.position, found.rules, found.table.sample.state)
    likelihood = {name: round(group.probability, 1) for name, group in result.groups.items()}
    candidates = sorted(lookup.bands if lookup else (), key=lambda band: -likelihood.get(band.group, 0))
    uses: dict[str, dict[str, Asked]] = {}
    for asked in uses_of(chosen, found) if chosen else ():
        uses.setdefault(asked.query.id.partition(".")[0], {})[asked.query.id] = asked
    return {"peak": chosen, "lookup": lookup, "candidates": candidates, "uses": uses, "widths": Width}


def _changed(call: Call, tab: Tab, changed: Consultation) -> Tab:
    """Takes one step, and says what it moved."""
    state = open_one(tab)
    before, after = (_review(call.bench.assessor, one).groups for one in (state.consultation, changed))
    probabilities = _told([(name, before[name].probability, after[name].probability) for name in after])
    by_rules = _told([(name, before[name].votes.rules, after[name].votes.rules) for name in after])
    effect = probabilities or (f"in the rules alone, {by_rules}" if by_rules else "no value moved")
    done = "; ".join(map(str, changed.history[len(state.consultation.history) :]))
    call.said.append(f"{done[:1].upper()}{done[1:]}: {effect}.")
    return _with(tab, consultation=changed, steps=(*state.steps, len(state.consultation.history)))


def _told(moves: list[tuple[str, float, float]]) -> str:
    largest = sorted(moves, key=lambda move: -abs(move[1] - move[2]))
    told = [f"{name} {shown(old)} → {shown(new)}" for name, old, new in largest if shown(old) != shown(new)]
    return ", ".join(told[:_MOVES_TOLD]) + f" and {len(told) - _MOVES_TOLD} more" * (len(told) > _MOVES_TOLD)


def _with(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, consulting=replace(open_one(tab), **changes))


def _stem(state: Consulting) -> str:
    return file_stem(PurePath(state.measurement.source).stem or state.measurement.title)
