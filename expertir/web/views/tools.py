"""The Tools pane of Consult: processing the open spectrum, and exporting it."""

from dataclasses import replace

from expertir.errors import UsageError
from expertir.formats.export import SUFFIXES, Format, to_text
from expertir.reports.group_tree import assignments
from expertir.reports.plots.figures import render
from expertir.reports.plots.peaks import peak_figure
from expertir.spectra import processing
from expertir.spectra.spectrum import Spectrum, YUnit
from expertir.web.calls import Call, Download, action
from expertir.web.state import Tab
from expertir.web.storage.entries import get_measurement
from expertir.web.views.open_spectrum import assessed, download_stem, open_one
from expertir.web.views.opening import with_spectra

_PEAK_FORMATS = {"peaks-csv": Format.CSV, "peaks-jcamp": Format.JCAMP, "peaks-iris": Format.IRIS_PEAKS}


@action
def process(call: Call, tab: Tab) -> Tab:
    """Open a processed copy. The spectrum as it was stays under Files."""
    recipe = processing.Recipe(
        kramers_kronig="kramers_kronig" in call.fields,
        window=call.window("from", "to"),
        reference=_reference(call, tab),
        k=call.number("k"),
        atr_correction="atr" in call.fields,
        smoothing_cm=call.number("smooth"),
        baseline="baseline" in call.fields,
        normalise="normalise" in call.fields,
    )
    if recipe == processing.Recipe():
        raise UsageError("choose a step first")
    measurement = open_one(tab).measurement
    done = processing.process(measurement, recipe)
    title = f"{(measurement.title or measurement.label).removesuffix(', processed')}, processed"
    steps = "; ".join(done.steps[len(measurement.steps) :])
    call.said.append(f"{steps[:1].upper()}{steps[1:]}. The spectrum as it was is under Files.")
    return with_spectra(call, tab, [replace(done, title=title)])


@action
def export(call: Call, tab: Tab) -> Download:
    """Give the curve, the peak table with the user's changes, or the labelled plot."""
    state, what = open_one(tab), call.text("what")
    stem, table = download_stem(state), state.consultation.table
    if what == "plot":
        return Download(f"{stem}.svg", render(peak_figure(table, assignments(assessed(call, tab))), "svg").decode())
    if form := _PEAK_FORMATS.get(what):
        return Download(f"{stem}-peaks{SUFFIXES[form][0]}", to_text([table], form))
    form, measurement = call.word("what", Format) or Format.JCAMP, state.measurement
    if isinstance(measurement, Spectrum) and (unit := call.word("unit", YUnit)):
        measurement = processing.in_unit(measurement, unit)
    measurement = replace(measurement, structure=state.smiles or measurement.structure)
    return Download(f"{stem}{SUFFIXES[form][0]}", to_text([measurement], form))


def _reference(call: Call, tab: Tab) -> Spectrum | None:
    if not call.text("reference"):
        return None
    for entry in tab.files:
        if entry.number == call.whole("reference", 0) and entry.key:
            if isinstance(found := get_measurement(call.bench.store, entry.key), Spectrum):
                return found
            raise UsageError(f"{entry.name} is a peak table; only a curve can be subtracted")
    raise UsageError("that is no longer on the list; choose again")
