"""expertir peaks"""

from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import say, say_json, say_lines
from expertir.files.atomic import refuse_existing
from expertir.formats.reading import read_one
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.peaks import peak_figure
from expertir.reports.text.peaks import peak_lines, peaks_json
from expertir.spectra.picker.selection import as_peak_table

app = opt.new_app()


@app.command()
def peaks(
    paths: opt.Paths,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    jobs: opt.Jobs = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Print the peak table that the rules read: position, intensity (the strongest band is 10) and width.

    Example: expertir peaks sample.jdx --plot sample.png
    """
    options = opt.read_options(state, x_unit, y_unit, kind, solvent)
    if plot:
        refuse_existing(plot, force)
        table = as_peak_table(read_one(opt.only_file(paths, "--plot"), options))
        save_figure(peak_figure(table), plot, force)
    for found in [table] if plot else each_result(as_peak_table, paths, options, "Picking peaks", jobs):
        if as_json:
            say_json(peaks_json(found))
        else:
            say_lines(peak_lines(found))
            say()
