"""expertir predict"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.structures import typed_compound
from expertir.cli.shared.terminal import say_json, say_lines
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.formats.export import Format, format_of, to_text
from expertir.identification import prediction
from expertir.reports.json.identification import prediction_json
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.identification import prediction_figure
from expertir.reports.text.identification import prediction_lines
from expertir.spectra.sample import State

app = opt.new_app()


@app.command()
def predict(
    structure: Annotated[str, typer.Argument(metavar="STRUCTURE", help="A SMILES, name, CAS number or molfile.")],
    state: opt.StateOption = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the curve to a JCAMP-DX file.")
    ] = None,
    rules: opt.Rules = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
) -> None:
    """Give the bands to expect of a structure, with their assignments, and a predicted curve.

    With no --state, it is a condensed phase.

    Example: expertir predict "ethyl benzoate" --state liquid --plot expected.png
    """
    compound = typed_compound(structure)
    if output and format_of(output) != Format.JCAMP:
        raise UsageError(f"{output}: the name must end in .jdx, since only JCAMP-DX can mark a curve as predicted")
    for path in filter(None, (output, plot)):
        refuse_existing(path, force)
    result = prediction.predict(compound, state or State.UNKNOWN, load_rules(rules or ()))
    if plot:
        save_figure(prediction_figure(result), plot, force)
    if output:
        write_file(output, to_text([result.spectrum], Format.JCAMP), overwrite=force)
    if as_json:
        say_json(prediction_json(result))
    else:
        say_lines(prediction_lines(result))
