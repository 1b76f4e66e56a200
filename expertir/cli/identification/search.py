"""expertir search"""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated

import typer

from expertir import limits
from expertir.cli.shared import options as opt
from expertir.cli.shared import search_options
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import say, say_json
from expertir.errors import InputError, UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.formats.background import with_background
from expertir.library.opening import open_libraries
from expertir.library.search.hit_files import check_suffix, hit_list_json, hit_lists_text, load_hit_lists
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import DEFAULT_HITS, Searcher, find_entries, reference_of
from expertir.library.search.settings import Settings, Tolerances
from expertir.library.search.substructures import Substructures
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.search import hit_figure

app = opt.new_app()

_Unknowns = Annotated[list[Path] | None, typer.Argument(metavar="PATH", help="Spectrum files, peak tables or folders.")]
_Hits = Annotated[
    int | None,
    typer.Option("--hits", min=1, max=limits.HITS, metavar="N", help="Hits to list. [default: 10; by name, 999]"),
]
_Wavenumber = Annotated[float, typer.Option("--tolerance", metavar="CM-1", help="Peaks match within this distance,")]
_Height = Annotated[float, typer.Option("--height-tolerance", metavar="0-1", help="and this difference in height.")]
_Threshold = Annotated[float, typer.Option("--threshold", metavar="0-1", help="Picked peaks count from this height.")]
_Rank = Annotated[int, typer.Option("--hit", min=1, metavar="N", help="The hit that --plot draws under the unknown.")]
_Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Save the hit list as .csv, .json or .hit (IRIS).")
]
_Load = Annotated[Path | None, typer.Option("--load", metavar="FILE", help="Show a saved hit list; do not search.")]


@app.command()
def search(
    paths: _Unknowns = None,
    library: opt.Libraries = None,
    method: search_options.MethodOption = None,
    hits: _Hits = None,
    ranges: search_options.Ranges = None,
    exclude: search_options.Excluded = None,
    tolerance: _Wavenumber = Tolerances.wavenumber,
    height_tolerance: _Height = Tolerances.height,
    threshold: _Threshold = Tolerances.threshold,
    name: search_options.Name = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    substructure: search_options.Substructures = None,
    only_state: search_options.States = None,
    plot: opt.Plot = None,
    hit: _Rank = 1,
    output: _Output = None,
    load: _Load = None,
    state: opt.StateOption = None,
    background: opt.Background = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
    as_json: opt.Json = False,
    force: opt.Force = False,
) -> None:
    """Find spectra in libraries; with no --library, in a small starter library.

    --name, --formula, --elements, --substructure and --only-state narrow the search. With no PATH, they are the search.

    Example: expertir search sample.jdx --library lab.irlib --exclude 2800-3000 --plot hit.png
    """
    options = opt.read_options(state, x_unit, y_unit, read_as, formula=formula, elements=elements)
    options = with_background(options, background)
    settings = Settings(
        method=method,
        region=search_options.make_region(ranges, exclude),
        tolerances=Tolerances(tolerance, height_tolerance, threshold),
        filters=search_options.make_filters(name, options.formula, substructure, only_state),
    )
    if not (paths or load or settings.filters):
        raise UsageError("give a spectrum to search for, or --name or another filter; see expertir search --help")
    if load and (method or hits or settings.filters or (paths and not plot)):
        raise UsageError(
            "--load shows a hit list as it was saved: it takes no method or filter, and a PATH only to plot"
        )
    if output:
        check_suffix(output)
    for path in filter(None, (output, plot)):
        refuse_existing(path, force)
    searcher = Searcher(open_libraries(library), settings)
    unknown = search_options.only_unknown(paths or [], options, "--plot") if plot else None
    found: Iterable[HitList]
    if load:
        found = load_hit_lists(load, searcher.libraries)
    elif not paths:
        found = [find_entries(searcher.libraries, settings.filters, hits or limits.HITS)]
    else:
        count = hits or max(DEFAULT_HITS, min(hit, limits.HITS))
        searched = each_result(lambda one: searcher.search(one, count), paths, options, "Searching")
        found = map(Substructures().added_to, searched)
    for number, hit_list in enumerate(_saved(found, output, force) if output else found):
        if as_json:
            say_json(hit_list_json(hit_list))
        else:
            if number:
                say()
            search_options.say_hit_list(hit_list)
        if plot and unknown:
            if number:
                raise InputError(f"{load}: it holds several hit lists, and only the first was plotted")
            reference = reference_of(hit_list.hit(hit), searcher.libraries)
            save_figure(hit_figure(unknown, reference, hit_list, hit, settings.region), plot, force)


def _saved(found: Iterable[HitList], path: Path, force: bool) -> Iterator[HitList]:
    """Passes the hit lists on and saves them at the end, also when some unknowns were refused."""
    kept, refusal = [], None
    try:
        for hit_list in found:
            kept.append(hit_list)
            yield hit_list
    except typer.Exit as stop:
        refusal = stop
    if kept:
        write_file(path, hit_lists_text(kept, check_suffix(path)), overwrite=force)
    if refusal:
        raise refusal
