"""expertir consult"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.cli.shared import options as opt
from expertir.cli.shared.consultation import file_and_groups, open_consultation
from expertir.cli.shared.dialogue import Dialogue
from expertir.cli.shared.terminal import say, say_lines
from expertir.files.atomic import refuse_existing
from expertir.interpreter.consultation_file import save_consultation
from expertir.interpreter.records import Verdict
from expertir.interpreter.stepper import Stepper
from expertir.reports.group_tree import findings
from expertir.reports.text.groups import group_lines
from expertir.reports.text.trace import change_lines

app = opt.new_app()


@app.command()
def consult(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="FILE GROUP", help="A spectrum; then functionalities, 'all', or none for the likely."),
    ] = None,
    peaks: opt.TypedPeaks = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    save: Annotated[Path | None, typer.Option(metavar="FILE", help="Save the consultation when it ends.")] = None,
    replay: Annotated[
        bool, typer.Option("--replay", help="Show a saved consultation's result, without pausing.")
    ] = False,
    force: opt.Force = False,
    rules_only: opt.RulesOnly = False,
    rules: opt.Rules = None,
    libraries: opt.Libraries = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Step through the queries; agree, overrule, step back, or add and remove peaks.

    FILE may be a saved consultation, which goes on with its changes in place.

    Example: expertir consult sample.jdx ESTER --save sample.json
    """
    options = opt.read_options(state, x_unit, y_unit, kind, solvent, formula, elements)
    methods = Methods.of(rules, libraries, rules_only)
    path, groups = file_and_groups(words, peaks)
    everything = [name.lower() for name in groups] == ["all"]
    names = list(methods.rules.functionalities) if everything else [methods.rules.find(name).name for name in groups]
    if save:
        refuse_existing(save, force)
    consultation = open_consultation(path, options, methods.rules, peaks)
    if not replay:
        result = methods.answer(consultation)
        say_lines(group_lines(result))
        shown = {row.name for row in findings(result) if row.verdict != Verdict.ABSENT}
        dialogue = Dialogue(
            Stepper(consultation, names or [n for n in methods.rules.functionalities if n in shown]), force
        )
        consultation = dialogue.run()
        say()
    say_lines(group_lines(methods.answer(consultation)) + change_lines(consultation))
    if save:
        save_consultation(consultation, save, overwrite=force)
        say(f"Saved as {save}")
