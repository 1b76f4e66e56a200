"""expertir plot"""

from functools import partial
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

from expertir import limits
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.spectra import recipes
from expertir.files.atomic import refuse_existing
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.overlay import overlay_figure
from expertir.spectra.processing import process

app = opt.new_app()


@app.command()
def plot(
    paths: opt.Paths,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="A .png, .svg or .pdf file.")],
    stack: Annotated[bool, typer.Option("--stack", help="One above another, instead of overlaid.")] = False,
    kramers_kronig: recipes.KramersKronig = False,
    window: recipes.Range = None,
    subtract: recipes.Subtract = None,
    k: recipes.Factor = None,
    atr_correct: recipes.Atr = False,
    smooth: recipes.Smooth = None,
    baseline: recipes.Baseline = False,
    normalise: recipes.Normalise = False,
    to: recipes.To = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
    force: opt.Force = False,
) -> None:
    """Draw spectra over one another or stacked, after any processing. Peak tables are drawn as sticks.

    Example: expertir plot before.jdx after.jdx -o reaction.png --stack --range 600-1900
    """
    refuse_existing(output, force)
    options = opt.read_options(None, x_unit, y_unit, read_as)
    recipe = recipes.make_recipe(
        kramers_kronig, window, subtract, k, atr_correct, smooth, baseline, normalise, to, options
    )
    processed = each_result(partial(process, recipe=recipe), paths, options, "Reading")
    with recipes.gathered(islice(processed, limits.PLOTTED_SPECTRA + 1)) as measurements:
        save_figure(overlay_figure(measurements, stack), output, force)
        recipes.say_written(measurements, output)
