"""expertir interpret"""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.consultation import Overrules, Values, overridden
from expertir.cli.shared.terminal import say_lines
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing
from expertir.formats.background import with_background
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.reading import read_one
from expertir.interpreter.consultation import Consultation
from expertir.reports.group_tree import assignments, findings
from expertir.reports.json.groups import result_json
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.peaks import peak_figure
from expertir.reports.text.groups import group_lines
from expertir.reports.text.lines import Line
from expertir.reports.text.trace import change_lines, trace_lines
from expertir.reports.text.watch import watch_lines
from expertir.spectra.peaks import Measurement, PeakTable

app = opt.new_app()

_ALL, _LIKELY = "all", "likely"


@dataclass(frozen=True)
class Interpret:
    """Interprets one spectrum and renders it. It holds only paths and flags, so that other processes can run it."""

    methods: Methods
    overrules: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    traced: tuple[str, ...] = ()
    comments: bool = False
    everything: bool = False
    as_json: bool = False
    plot: Path | None = None
    watched: tuple[str, ...] = ()

    def __call__(self, measurement: Measurement) -> list[Line]:
        consultation = overridden(Consultation.start(measurement, self.methods.rules), self.overrules, self.values)
        result = self.methods.answer(consultation)
        traced: list[str] = []
        for name in self.traced:
            traced += [row.name for row in findings(result, name == _ALL)] if name in (_ALL, _LIKELY) else [name]
        if self.plot:
            save_figure(peak_figure(consultation.table, assignments(result)), self.plot, overwrite=True)
        if self.as_json:
            return [Line(json.dumps(result_json(result, traced), allow_nan=False, check_circular=False))]
        lines = group_lines(result, self.everything) + change_lines(consultation)
        for name in dict.fromkeys(traced):
            lines += [Line(), *trace_lines(consultation.result.conclusions[name], self.comments)]
        for name in self.watched:
            lines += [Line(), *watch_lines(consultation.result, name)]
        return [*lines, Line()]


@app.command()
def interpret(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="PATH", help="Spectra, peak tables or folders.")] = None,
    peaks: opt.TypedPeaks = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    trace: Annotated[
        list[str] | None,
        typer.Option(metavar="GROUP", help="Show the queries of a group, of the 'likely' or of 'all'."),
    ] = None,
    watch: Annotated[
        list[str] | None,
        typer.Option(metavar="GROUP", help="Show the engine's firings for a group, with the facts that each cites."),
    ] = None,
    comments: Annotated[bool, typer.Option("--comments", help="Show the rules' comments in the trace.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="List every group and every peak.")] = False,
    overrules: Overrules = None,
    values: Values = None,
    rules_only: opt.RulesOnly = False,
    rules: opt.Rules = None,
    libraries: opt.Libraries = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    jobs: opt.Jobs = None,
    background: opt.Background = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Find the functional groups in spectra, and name plastics, fibres and minerals.

    Example: expertir interpret sample.jdx --state atr --trace ESTER --comments
    """
    options = opt.read_options(state, x_unit, y_unit, kind, solvent, formula, elements)
    options = with_background(options, background)
    if bool(paths) == (peaks is not None):
        raise UsageError("give files or --peaks, one or the other; `expertir demo` needs neither")
    methods = Methods.of(rules, libraries, rules_only)
    asked = trace or ([_LIKELY] if comments else [])
    traced = tuple(name.lower() if name.lower() in (_ALL, _LIKELY) else methods.rules.find(name).name for name in asked)
    changes = tuple(overrules or ()), tuple(values or ())
    if any(changes):
        overridden(
            Consultation.start(PeakTable(()), methods.rules), *changes
        )  # a mistyped name should stop the batch at once
    if watch and as_json:
        raise UsageError("--watch is for reading; with --json, use --trace")
    watched = tuple(methods.rules.find(name).name for name in watch or ())
    job = Interpret(methods, *changes, traced, comments, everything, as_json, plot, watched)
    if plot:
        refuse_existing(plot, force)
    answers: Iterable[list[Line]]
    if not paths:
        answers = [job(parse_band_list(peaks or "", options))]
    elif plot:
        answers = [job(read_one(opt.only_file(paths, "--plot"), options))]
    else:
        answers = each_result(job, paths, options, "Interpreting", jobs)
    for lines in answers:
        say_lines(lines)
