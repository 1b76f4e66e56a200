"""expertir regress"""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from expertir import limits
from expertir.cli.shared import options as opt
from expertir.cli.shared import search_options
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import say, say_json, say_notes, say_reading, say_table
from expertir.errors import InputError, UsageError, counted
from expertir.files.atomic import refuse_existing, write_file
from expertir.formats.export import format_of, to_text
from expertir.library.opening import open_libraries
from expertir.library.regression import files
from expertir.library.regression.distinct_hits import distinct_hits
from expertir.library.regression.least_squares import Course, Regression, Scan, Term, regress, with_curve
from expertir.library.search.hit_files import hit_list_json, load_hit_lists
from expertir.library.search.searcher import DEFAULT_HITS, Searcher
from expertir.library.search.settings import Settings
from expertir.library.search.subtraction import Stripped, strip
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.search import scan_figure
from expertir.spectra.peaks import Measurement

app = opt.new_app()

_Mixtures = Annotated[list[Path] | None, typer.Argument(metavar="PATH", help="Spectrum files or folders.")]
_Hits = Annotated[int, typer.Option("--hits", min=1, max=limits.REGRESSION_HITS, metavar="N", help="Hits to fit.")]
_HitList = Annotated[Path | None, typer.Option("--hit-list", metavar="FILE", help="Fit a saved hit list.")]
_Confidence = Annotated[float, typer.Option("--confidence", metavar="P", help="The confidence of the intervals.")]
_Keep = Annotated[bool, typer.Option("--keep-baseline", help="Fit the curves as they are, with their baselines.")]
_Subtract = Annotated[
    list[int] | None,
    typer.Option("--subtract-hit", min=1, metavar="N", help="Subtract this hit and search the rest; may be repeated."),
]
_Factor = Annotated[float | None, typer.Option("--k", metavar="K", help="The k of --subtract-hit. [default: fitted]")]
_Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write what --subtract-hit leaves (.jdx, .csv).")
]
_Save = Annotated[Path | None, typer.Option("--save", metavar="STEM", help="Write STEM.mrg, STEM.mrs and STEM.mst.")]
_Load = Annotated[Path | None, typer.Option("--load", metavar="FILE", help="Show a saved scan (.mrs); do not fit.")]

_SCAN_HEADINGS = ("mean", "s.d.", "r.s.d. %", "")


@app.command("regress")
def regress_command(
    paths: _Mixtures = None,
    library: opt.Libraries = None,
    method: search_options.MethodOption = None,
    hits: _Hits = DEFAULT_HITS,
    hit_list: _HitList = None,
    ranges: search_options.Ranges = None,
    exclude: search_options.Excluded = None,
    name: search_options.Name = None,
    only_state: search_options.States = None,
    confidence: _Confidence = 0.95,
    keep_baseline: _Keep = False,
    subtract_hit: _Subtract = None,
    k: _Factor = None,
    output: _Output = None,
    plot: opt.Plot = None,
    save: _Save = None,
    load: _Load = None,
    state: opt.StateOption = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    as_json: opt.Json = False,
    force: opt.Force = False,
) -> None:
    """Fit a mixture by regression on its first hits, and scan the hit list: a component's amount stays steady.

    Example: expertir regress mixture.jdx --library lab.irlib --plot scan.png --subtract-hit 1
    """
    if bool(paths) == bool(load) or (load and (save or subtract_hit)):
        raise UsageError("give either a spectrum to fit, or --load with at most --plot; see expertir regress --help")
    if (output or k is not None) and not subtract_hit:
        raise UsageError("--output and --k need --subtract-hit; the results of the regression are written by --save")
    if output and not format_of(output):
        raise UsageError(f"{output}: end the name in .jdx or .csv")
    for path in filter(None, (output, plot, *(files.result_paths(save) if save else ()))):
        refuse_existing(path, force)
    if load:
        return _show_saved(files.load_scan(load), load, plot, as_json, force)
    options, region = opt.read_options(state, x_unit, y_unit), search_options.make_region(ranges, exclude)
    if hit_list or output or plot or save:
        search_options.only_unknown(paths or [], options, "--hit-list, --output, --plot or --save")
    settings = Settings(method=method, region=region, filters=search_options.make_filters(name, None, None, only_state))
    searcher = Searcher(open_libraries(library), settings)
    saved = load_hit_lists(hit_list, searcher.libraries) if hit_list else None
    if saved is not None and len(saved) != 1:
        raise InputError(f"{hit_list}: it holds {len(saved)} hit lists; save that of this one spectrum")

    def analyse(unknown: Measurement) -> tuple[Regression, Stripped | None]:
        found = saved[0] if saved else distinct_hits(with_curve(unknown), searcher, hits)
        found = replace(found, file=unknown.source, title=unknown.title, hits=found.hits[:hits])
        fit = regress(unknown, found, searcher.libraries, region=region, confidence=confidence, level=not keep_baseline)
        chosen = [found.hit(rank) for rank in dict.fromkeys(subtract_hit or ())]
        return fit, strip(unknown, chosen, searcher, k, hits) if chosen else None

    for fit, stripped in each_result(analyse, paths or [], options, "Fitting"):
        (_say_json if as_json else _say_results)(fit, stripped)
        if save:
            files.save_results(fit, save, force)
        if plot:
            save_figure(scan_figure(fit.scan), plot, force)
        if output and stripped and (form := format_of(output)):
            write_file(output, to_text([stripped.remainder], form), overwrite=force)


def _show_saved(scan: Scan, path: Path, plot: Path | None, as_json: bool, force: bool) -> None:
    if as_json:
        say_json({"file": str(path), "title": scan.title, "hits": files.scan_json(scan)})
    else:
        say(scan.title, "bold")
        rows = ([n, c.hit.hqi, c.hit.entry.name, *_scan_cells(c)] for n, c in enumerate(scan.courses, start=1))
        say_table(["", "HQI", "name", *_SCAN_HEADINGS], rows, right=(0, 1, 3, 4, 5))
    if plot:
        save_figure(scan_figure(scan), plot, force)


def _say_json(fit: Regression, stripped: Stripped | None) -> None:
    result = files.regression_json(fit)
    if stripped:
        result["subtracted"] = [{"name": hit.entry.name, "k": k} for hit, k in stripped.subtracted]
        result["rest"] = hit_list_json(stripped.hit_list)
    say_json(result)


def _say_results(fit: Regression, stripped: Stripped | None) -> None:
    say(f"{fit.hit_list.file}: {fit.hit_list.title} (regression on {counted(len(fit.terms), 'hit')})", "bold")
    say_reading(fit.hit_list.reading)
    rows = (
        [rank, term.hit.hqi, term.hit.entry.name, *_term_cells(term), *_scan_cells(course)]
        for rank, (term, course) in enumerate(zip(fit.terms, fit.scan.courses, strict=True), start=1)
    )
    headings = ["", "HQI", "name", "amount", f"± ({100 * fit.confidence:g}%)", "", *_SCAN_HEADINGS]
    say_table(headings, rows, right=(0, 1, 3, 4, 6, 7, 8))
    steady = "; ".join(course.hit.entry.name for course in fit.scan.courses if course.steady)
    say(f"  Steady through the scan: {steady or 'none'}. The fit explains {fit.explained:.1%} of the curve.", "bold")
    say("  Amounts are pseudo-concentrations, not shares of the sample. *** marks one that may be zero.")
    say_notes((*fit.hit_list.notes, *fit.notes))
    if stripped:
        say("\nSubtracted: " + "; ".join(f"{k:.3f} × {hit.entry.name}" for hit, k in stripped.subtracted))
        search_options.say_hit_list(replace(stripped.hit_list, file=""))


def _term_cells(term: Term) -> list[str]:
    return [f"{term.amount:.3f}", f"{term.interval:.3f}", "" if term.significant else "***"]


def _scan_cells(course: Course) -> list[str]:
    deviation = "" if course.deviation is None else f"{course.deviation:.3f}"
    rsd = "" if course.rsd is None else f"{course.rsd:.1f}"
    mark = "negative" if course.mean < 0 else ""
    return [f"{course.mean:.3f}", deviation, rsd, "steady" if course.steady else mark]
