"""expertir why"""

from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.assessment.results import Assessment
from expertir.cli.shared import options as opt
from expertir.cli.shared.consultation import Overrules, Values, file_and_groups, open_consultation, overridden
from expertir.cli.shared.terminal import say_json, say_lines
from expertir.errors import UsageError
from expertir.reports.json.groups import why_json
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.regions import regions_figure
from expertir.reports.text.why import why_lines

app = opt.new_app()


@app.command()
def why(
    words: Annotated[
        list[str], typer.Argument(metavar="FILE GROUP", help="A spectrum, and a functionality such as ESTER.")
    ],
    peaks: opt.TypedPeaks = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    everything: Annotated[bool, typer.Option("--all", help="Show every line, and all that is behind them.")] = False,
    overrules: Overrules = None,
    values: Values = None,
    rules_only: opt.RulesOnly = False,
    rules: opt.Rules = None,
    libraries: opt.Libraries = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Say why a group got its verdict: the ledger of its bands, each with its weight and its reason.

    FILE may be a saved consultation. --plot draws the regions that drove the network's answer.

    Example: expertir why sample.jdx KETONE
    """
    options = opt.read_options(state, x_unit, y_unit, kind, solvent, formula, elements)
    methods = Methods.of(rules, libraries, rules_only)
    path, groups = file_and_groups(words, peaks)
    if len(groups) != 1:
        raise UsageError("name one group after the file, as in: expertir why sample.jdx KETONE")
    name = methods.rules.find(groups[0]).name
    consultation = open_consultation(path, options, methods.rules, peaks)
    result = methods.answer(overridden(consultation, overrules or (), values or ()))
    if plot:
        if not isinstance(result, Assessment):
            raise UsageError("--plot draws where the network looked, which --rules-only leaves out")
        save_figure(regions_figure(result, name), plot, force)
    if as_json:
        say_json(why_json(result, name))
    else:
        say_lines(why_lines(result, name, everything))
