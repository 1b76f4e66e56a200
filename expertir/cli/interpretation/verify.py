"""expertir verify"""

from pathlib import Path
from typing import Annotated

import typer

from expertir import limits
from expertir.assessment.methods import Methods
from expertir.chemistry.names import Compound, look_up_compound
from expertir.chemistry.structure import from_molfile
from expertir.cli.shared import options as opt
from expertir.cli.shared.consultation import open_consultation
from expertir.cli.shared.terminal import say_json, say_lines
from expertir.errors import InputError, UsageError
from expertir.files.atomic import refuse_existing
from expertir.files.text import read_text
from expertir.interpreter.interpretation import Interpretation
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.peaks import peak_figure
from expertir.reports.text.verification import plot_labels, verification_json, verification_lines
from expertir.verification import structure_check

app = opt.new_app()


@app.command()
def verify(
    path: Annotated[Path | None, typer.Argument(metavar="FILE", help="A spectrum or peak table.")] = None,
    peaks: opt.TypedPeaks = None,
    smiles: opt.Structures = None,
    molfile: Annotated[Path | None, typer.Option("--molfile", metavar="FILE", help="The structure, drawn.")] = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    rules_only: opt.RulesOnly = False,
    rules: opt.Rules = None,
    libraries: opt.Libraries = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    json: opt.Json = False,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
) -> None:
    """Check a spectrum against a structure: the groups confirmed, missing and unexpected, the strong bands left
    unexplained, an assignment table, and the band list in journal form.

    With neither --smiles nor --molfile, the structure is the one in the file. The exit status is 0 for any verdict.

    Example: expertir verify product.jdx --smiles "CCOC(C)=O" --state atr
    """
    compound = _compound(smiles or [], molfile)
    if plot:
        refuse_existing(plot, force)
    methods = Methods.of(rules, libraries, rules_only)
    consultation = open_consultation(
        path, opt.read_options(state, x_unit, y_unit, read_as, solvent), methods.rules, peaks
    )
    if not (structure := compound.smiles if compound else consultation.table.structure):
        raise UsageError(f"{path or 'a band list'} names no structure; give one with --smiles or --molfile")
    found = methods.answer(consultation)
    if isinstance(found, Interpretation):
        result = structure_check.verify(found, structure)
    else:
        result = structure_check.verify(found.interpretation, structure, found.groups)
    if json:
        say_json(verification_json(result, found.notes))
    else:
        say_lines(verification_lines(result, found.notes))
    if plot:
        save_figure(peak_figure(result.interpretation.table, plot_labels(result)), plot, force)


def _compound(typed: list[str], molfile: Path | None) -> Compound | None:
    if len(typed) + bool(molfile) > 1:
        raise UsageError("give --smiles or --molfile, not both" if molfile else "--smiles is given twice; give one")
    if molfile:
        return Compound(from_molfile(read_text(molfile, limits.DOCUMENT_BYTES), str(molfile)))
    try:
        return look_up_compound(typed[0]) if typed else None
    except InputError as error:
        raise UsageError(str(error)) from error
