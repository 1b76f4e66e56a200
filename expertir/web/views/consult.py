"""The Consult view: the groups, the reasons for each, and the user's changes."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from expertir.assessment.results import Assessment
from expertir.chemistry.names import look_up_compound
from expertir.chemistry.structure import from_molfile
from expertir.errors import InputError, UsageError
from expertir.files.text import decode
from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.reading import read_data
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import AnnotatedConsultation, consultation_text
from expertir.interpreter.records import Verdict
from expertir.interpreter.trace import Answer
from expertir.interpreter.wording import listed
from expertir.reports.group_tree import GroupRow, group_tree, key_bands, material_tree, other_groups, row_of, shown
from expertir.reports.html.report import REPORTED_HITS, report_html
from expertir.spectra.peaks import Measurement, Peak, Width
from expertir.spectra.sample import Sample, State
from expertir.web import plots
from expertir.web.calls import Call, Download, action
from expertir.web.messages import for_page
from expertir.web.state import Tab, Values
from expertir.web.views import consult_panes
from expertir.web.views.mixtures import saved_mixture
from expertir.web.views.open_spectrum import assessed, download_stem, open_one, plot_key, with_consulting

_MOVES_TOLD = 3
_MOST_OVERLAYS = 5


def show(call: Call, tab: Tab) -> Values:
    state, result = open_one(tab), assessed(call, tab)
    consultation = state.consultation
    rows = group_tree(result, state.everything)
    known = state.group in result.interpretation.conclusions
    chosen = row_of(result, state.group) if known else _most_telling(result)
    untouched = assessed(call, tab, replace(consultation, history=()))
    pane = consult_panes.pane_of(state, result, untouched, chosen)
    marks = plots.marks(consultation.table.peaks, pane.labels, state.peak if state.pane == "peaks" else None)
    curves = plots.overlaid(state.measurement, (*state.overlays, *pane.curves))
    return pane.values | {
        "state": state,
        "consultation": consultation,
        "result": result,
        "untouched": untouched if consultation.history else None,
        "rows": rows,
        "materials": material_tree(result, state.everything, state.group),
        "others": {} if state.everything or result.strange else other_groups(result),
        "chosen": chosen,
        "key_bands": key_bands,
        "plot": plots.plot(plot_key(state), curves, marks, pane.shades, "consult.peak", "consult.place_peak"),
    }


@action
def pane(call: Call, tab: Tab) -> Tab:
    return with_consulting(tab, pane=call.text("pane"), peak=None, turning=bool(call.text("turning")))


@action
def group(call: Call, tab: Tab) -> Tab:
    name = tab.editing.rules.find(call.text("name")).name
    return with_consulting(tab, group=name, turning=False, pane="trace" if open_one(tab).pane == "trace" else "why")


@action
def everything(call: Call, tab: Tab) -> Tab:
    return with_consulting(tab, everything=not open_one(tab).everything)


@action
def sample(call: Call, tab: Tab) -> Tab:
    """Describe the sample, and pick its peaks again: the state decides what is hidden. The user's changes stay."""
    old, formula = open_one(tab).consultation, call.formula("formula")
    state = call.word("state", State) or State.UNKNOWN
    solvent = call.text("solvent") if state in (State.SOLUTION, State.MULL) else ""
    described = replace(old.spectrum or old.original.table, sample=Sample(state, solvent or None, formula))
    tab = replace(tab, mixing=tab.mixing.afresh()) if state != old.table.sample.state else tab
    return with_consulting(tab, consultation=replace(Consultation.start(described, old.rules), history=old.history))


@action
def overrule(call: Call, tab: Tab) -> Tab:
    changed = open_one(tab).consultation.overrule(call.text("query"), call.word("answer", Answer) or "")
    return _changed(call, with_consulting(tab, group=call.text("group")), changed)


@action
def set_value(call: Call, tab: Tab) -> Tab:
    changed = open_one(tab).consultation.set_value(call.text("name"), call.number("value") or 0)
    return _changed(call, with_consulting(tab, group=call.text("name")), changed)


@action
def undo(call: Call, tab: Tab) -> Tab:
    state = open_one(tab)
    history = state.consultation.history
    if not history:
        raise UsageError("there is nothing to undo")
    kept = state.steps[-1] if state.steps else len(history) - 1
    call.said.append(f"Undone: {'; '.join(map(str, history[kept:]))}.")
    return with_consulting(
        tab, consultation=replace(state.consultation, history=history[:kept]), steps=state.steps[:-1]
    )


@action
def peak(call: Call, tab: Tab) -> Tab:
    position, peaks = call.number("position") or 0, open_one(tab).consultation.table.peaks
    return with_consulting(
        tab, pane="peaks", peak=min(peaks, key=lambda one: abs(one.position - position), default=None)
    )


@action
def place_peak(call: Call, tab: Tab) -> Tab:
    """Add a peak, or with `replacing` put it in place of the chosen one."""
    state, position = open_one(tab), call.number("position")
    if position is None:
        raise UsageError("give the peak's position in cm⁻¹")
    consultation, intensity = state.consultation, call.number("intensity")
    if "intensity" not in call.fields:
        intensity = plots.height_at(consultation.table, position)
    if call.text("replacing") and state.peak:
        consultation = consultation.remove_peak(state.peak.position)
    placed = Peak(position, intensity, call.word("width", Width))
    return with_consulting(_changed(call, tab, consultation.add_peak(placed)), pane="peaks", peak=placed)


@action
def remove_peak(call: Call, tab: Tab) -> Tab:
    return _changed(call, tab, open_one(tab).consultation.remove_peak(call.number("position") or 0))


@action
def structure(call: Call, tab: Tab) -> Tab:
    if call.file:
        name, data = call.upload()
        return with_consulting(tab, smiles=from_molfile(decode(data), name))
    if not call.text("smiles"):
        return with_consulting(tab, smiles="")
    compound = look_up_compound(call.text("smiles"))
    if compound.name:
        call.said.append(f"Taken as {compound}.")
    return with_consulting(tab, smiles=compound.smiles, sketch=None, pane="structure")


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
    return with_consulting(tab, overlays=overlays)


@action
def clear_overlays(call: Call, tab: Tab) -> Tab:
    return with_consulting(tab, overlays=())


@action
def save(call: Call, tab: Tab) -> Download:
    return Download(f"{download_stem(open_one(tab))}.consultation.json", consultation_text(_annotated(call, tab)))


@action
def report(call: Call, tab: Tab) -> Download:
    state, in_use, hits = open_one(tab), call.bench.in_use(tab.libraries), None
    if in_use.paths:
        with suppress(InputError):  # a curve with no bands still has a report
            hits = in_use.searcher.search(state.measurement, REPORTED_HITS)
    result = assessed(call, tab)
    result = replace(result, notes=tuple(map(for_page, result.notes)))
    return Download(f"{download_stem(state)}.html", report_html(_annotated(call, tab), result, hits))


def _annotated(call: Call, tab: Tab) -> AnnotatedConsultation:
    """Return the open consultation, with the structure that was checked and the analysis as a mixture."""
    state, mixture = open_one(tab), saved_mixture(call, tab) if tab.mixing.analysed else None
    plain = state.consultation
    return AnnotatedConsultation(plain.original, plain.spectrum, plain.history, state.smiles, mixture)


@lru_cache(maxsize=8)
def _most_telling(result: Assessment) -> GroupRow:
    """Return the narrowest material that is present, or else the likely group with the strongest bands."""
    if materials := [row for row in material_tree(result) if row.verdict == Verdict.PRESENT]:
        return max(materials, key=lambda row: row.depth)
    likely = [row for row in group_tree(result) if row.likely] or group_tree(result, everything=True)[:1]
    return max(likely, key=lambda row: sum(peak.intensity or 0 for peak in key_bands(result, row.name)))


def _changed(call: Call, tab: Tab, changed: Consultation) -> Tab:
    """Return the tab after one more step, and say what that moved."""
    state = open_one(tab)
    results = (assessed(call, tab, one) for one in (state.consultation, changed))
    before, after = ({**result.groups, **result.materials} for result in results)
    pairs = [(name, before[name], now) for name, now in after.items() if now is not before[name]]
    probabilities = _told([(name, old.probability, now.probability) for name, old, now in pairs])
    by_rules = _told([(name, old.votes.rules, now.votes.rules) for name, old, now in pairs])
    effect = probabilities or (f"in the rules alone, {by_rules}" if by_rules else "no value moved")
    done = "; ".join(map(str, changed.history[len(state.consultation.history) :]))
    call.said.append(f"{done[:1].upper()}{done[1:]}: {effect}.")
    return with_consulting(tab, consultation=changed, steps=(*state.steps, len(state.consultation.history)))


def _told(moves: list[tuple[str, float, float]]) -> str:
    largest = sorted((move for move in moves if move[1] != move[2]), key=lambda move: -abs(move[1] - move[2]))
    told = [f"{name} {shown(old)} → {shown(new)}" for name, old, new in largest if shown(old) != shown(new)]
    return listed(told, _MOVES_TOLD)
