"""expertir verify"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.chemistry.names import Compound
from expertir.cli.shared import options as opt
from expertir.cli.shared.consultation import open_consultation
from expertir.cli.shared.structures import drawn_compound, typed_compound
from expertir.cli.shared.terminal import say, say_json, say_lines
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing
from expertir.formats.collections.labels import with_structure_by_cas
from expertir.identification.isomer_match import MatchedVerification, verify_compound
from expertir.identification.prediction import predicted_spectrum
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.identification import draw_predicted
from expertir.reports.plots.peaks import peak_figure
from expertir.reports.text.identification import preference_lines
from expertir.reports.text.verification import plot_labels, verification_json, verification_lines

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
    unexplained, the isomers that fit the whole curve better, an assignment table, and the band list in journal form.

    The structure is a SMILES, a name or a CAS number; with none given, it is the file's own. Give several to see which
    the whole curve prefers. The exit status is 0 for any verdict.

    Example: expertir verify product.jdx --compound "ethyl acetate" --state atr
    """
    if smiles and molfile:
        raise UsageError("give --smiles or --molfile, not both")
    compounds = [drawn_compound(molfile)] if molfile else [typed_compound(one) for one in smiles or ()]
    if plot:
        refuse_existing(plot, force)
    methods = Methods.of(rules, libraries, rules_only)
    consultation = open_consultation(
        path, opt.read_options(state, x_unit, y_unit, read_as, solvent), methods.rules, peaks
    )
    if not compounds and (own := with_structure_by_cas(consultation.table).structure):
        compounds = [Compound(own)]
    if not compounds:
        raise UsageError(f"{path or 'a band list'} names no structure; give one with --smiles or --molfile")
    found = methods.answer(consultation)
    checks = [(compound, verify_compound(found, compound)) for compound in compounds]
    for number, (_, result) in enumerate(checks):
        if json:
            say_json(verification_json(result, result.notes))
        else:
            if number:
                say()
            say_lines(verification_lines(result, result.notes))
    matched = [(compound, result.match) for compound, result in checks if isinstance(result, MatchedVerification)]
    if len(matched) > 1 and not json:
        say_lines(preference_lines(matched))
    if plot:
        curves = [predicted_spectrum(compound, consultation.table.sample.state) for compound, _ in matched]
        figure = peak_figure(consultation.table, plot_labels(checks[0][1]))
        draw_predicted(figure.axes[0], curves)
        save_figure(figure, plot, force)
