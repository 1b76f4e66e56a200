"""expertir mixture"""

from dataclasses import replace
from functools import partial

import typer

from expertir.cli.identification import mixture_options as flags
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import progress, say, say_json, say_lines
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing
from expertir.formats.background import with_background
from expertir.formats.band_lists.parser import parse_band_list
from expertir.mixir.analysis import MixtureAnalysis, analyse_mixture
from expertir.mixir.concentration.calibration import Calibrator, Concentration
from expertir.mixir.concentration.standards import read_standards
from expertir.mixir.followups import FollowUpAnswers, Questions, compounds_meant, follow_up
from expertir.mixir.references import open_references
from expertir.mixir.steps import Step
from expertir.mixir.strategy import IntensityScheme, Option, Strategy
from expertir.reports.json.mixture import mixture_json
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.mixture import mixture_figure
from expertir.reports.text.mixture import change_lines, concentration_lines, mixture_lines
from expertir.reports.text.mixture_questions import answer_lines
from expertir.spectra.peaks import Measurement
from expertir.spectra.picker.selection import as_peak_table

app = opt.new_app()

_Result = tuple[MixtureAnalysis, FollowUpAnswers, tuple[Concentration, ...], MixtureAnalysis | None]
"""The last is the analysis without the user's changes, where it is to be shown."""


@app.command()
def mixture(
    context: typer.Context,
    paths: flags.Paths = None,
    peaks: opt.TypedPeaks = None,
    libraries: opt.Libraries = None,
    bases: flags.Bases = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    present: flags.Present = None,
    absent: flags.Absent = None,
    suspected: flags.Suspected = None,
    fit: flags.Fit = True,
    standards: flags.Standards = None,
    scoring: flags.ScoringOption = None,
    autocycle: flags.Autocycle = True,
    essential_peaks: flags.EssentialPeaks = True,
    extended_scoring: flags.ExtendedScoring = True,
    reduced_peak_set: flags.ReducedPeakSet = True,
    relative_intensity: flags.RelativeIntensity = False,
    swamping: flags.Swamping = False,
    dynamic_queries: flags.DynamicQueries = False,
    squared_weights: flags.SquaredWeights = False,
    auto_justify: flags.AutoJustify = False,
    intensities: flags.Intensities = IntensityScheme.DEFAULT,
    interferences: flags.Interferences = None,
    widen: flags.Widen = 0.0,
    trace: flags.Traced = None,
    consulted: flags.Consulted = None,
    overrules: flags.Overrules = None,
    values: flags.Values = None,
    removed: flags.RemovedPeaks = None,
    justify: flags.Justify = False,
    assign_from: flags.AssignFrom = None,
    either: flags.Either = None,
    other: flags.Or = None,
    cycles: flags.Cycles = None,
    top: flags.Top = 10,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    rules: opt.Rules = None,
    tables: opt.Tables = None,
    background: opt.Background = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Name the components of a mixture.

    MIXIR weighs every reference's bands against the peaks. For a curve, a fit adds its own line to each ledger and
    gives the shares. With no --library or --knowledge-base, the compounds that come with expertir are sought.
    Changing an option marked 1990 chooses that scoring.

    Example: expertir mixture waste.jdx --library lab.irlib --plot fit.png
    """
    if bool(paths) == (peaks is not None):
        raise UsageError("give files or --peaks, one or the other")
    if bool(either) != bool(other):
        raise UsageError("--either and --or go together, each with the name of a compound")
    if consulted and as_json:
        raise UsageError("--consult asks questions, so it cannot go with --json; use --overrule")
    if paths and (plot or consulted):
        opt.only_file(paths, "--plot" if plot else "--consult")
    if plot:
        refuse_existing(plot, force)
    strategy = Strategy(
        scoring=scoring,
        options=frozenset(option for option in Option if context.params[option.name.lower()]),
        intensities=intensities,
        interferences=tuple(interferences or ()),
        widen_cm=widen,
        cycles=cycles,
        present=tuple(present or ()),
        absent=tuple(absent or ()),
        suspected=tuple(suspected or ()),
    )
    overrides = flags.overrides_of(overrules or (), values or ())
    pair = (either, other) if either and other else None
    questions = Questions(trace=tuple(trace or ()), justify=justify, assign_from=assign_from, either_or=pair)
    options = opt.read_options(state, x_unit, y_unit, kind, solvent)
    options = with_background(options, background)
    references = open_references(libraries or (), bases or (), tables, progress)
    own_rules = load_rules(rules) if rules else None

    calibrator = Calibrator(read_standards(standards, options)) if standards else None

    def job(measurement: Measurement) -> _Result:
        table = as_peak_table(measurement)
        analyse = partial(analyse_mixture, table, references, fit=fit, top=top, rules=own_rules)
        own = replace(strategy, removed=flags.peaks_at(removed or (), table))
        analysis = analyse(own, overrides)
        if consulted:
            from expertir.cli.identification.mixture_dialogue import consult

            analysis = analyse(own, consult(Step(analysis.scores, compounds_meant(analysis, consulted))))
        unchanged = analyse(strategy) if (analysis.scores.overrides or removed) and not as_json else None
        concentrations = calibrator.concentrations(measurement) if calibrator else ()
        return analysis, follow_up(analysis, questions), concentrations, unchanged

    typed = [] if peaks is None else [parse_band_list(peaks, options)]
    results = each_result(job, paths, options, "analysing") if paths else map(job, typed)
    for analysis, answers, concentrations, unchanged in results:
        if plot:
            save_figure(mixture_figure(analysis), plot, overwrite=True)
        if as_json:
            say_json(mixture_json(analysis, answers, concentrations))
            continue
        say_lines([*mixture_lines(analysis), *concentration_lines(concentrations)])
        say_lines([*(change_lines(unchanged, analysis) if unchanged else ()), *answer_lines(answers)])
        say()
