"""expertir convert"""

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import complain
from expertir.cli.spectra import recipes
from expertir.errors import InputError, UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.formats.export import Format, file_name, format_of, to_text
from expertir.spectra.peaks import Measurement
from expertir.spectra.processing import process

app = opt.new_app()

_Output = Annotated[
    Path,
    typer.Option("--output", "-o", metavar="PATH", help="A file for all the spectra, or a folder for one file each."),
]
_Format = Annotated[
    Format | None,
    typer.Option("--format", case_sensitive=False, help="[default: by the suffix, .jdx, .csv or .pkt; else jcamp]"),
]


@app.command()
def convert(
    paths: opt.Paths,
    output: _Output,
    form: _Format = None,
    kramers_kronig: recipes.KramersKronig = False,
    window: recipes.Range = None,
    subtract: recipes.Subtract = None,
    k: recipes.Factor = None,
    atr_correct: recipes.Atr = False,
    smooth: recipes.Smooth = None,
    baseline: recipes.Baseline = False,
    normalise: recipes.Normalise = False,
    to: recipes.To = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
    force: opt.Force = False,
) -> None:
    """Write spectra as JCAMP-DX, CSV or an IRIS peak table, after any processing.

    The steps are taken in the order in which they are listed below.

    Example: expertir convert sample.spa -o sample.jdx --range 600-4000 --baseline --normalise
    """
    to_folder = output.is_dir() or not output.suffix
    form = form or (Format.JCAMP if to_folder else format_of(output))
    if form is None:
        raise UsageError(f"{output}: end the name in .jdx, .csv or .pkt, or pass --format")
    if not to_folder:
        refuse_existing(output, force)
    options = opt.read_options(state, x_unit, y_unit, read_as, solvent)
    recipe = recipes.make_recipe(
        kramers_kronig, window, subtract, k, atr_correct, smooth, baseline, normalise, to, options
    )
    processed = each_result(partial(process, recipe=recipe), paths, options, "Converting")
    if to_folder:
        _write_each(processed, output, form, force)
    else:
        with recipes.gathered(processed) as measurements:
            write_file(output, to_text(measurements, form), overwrite=force)
            recipes.say_written(measurements, output)


def _write_each(measurements: Iterable[Measurement], folder: Path, form: Format, force: bool) -> None:
    taken: set[str] = set()
    refused = False
    for measurement in measurements:
        path = folder / file_name(measurement, form, taken)
        try:
            write_file(path, to_text([measurement], form), overwrite=force)
            recipes.say_written([measurement], path)
        except InputError as error:
            complain(str(error))
            refused = True
    if refused:
        raise typer.Exit(1)
