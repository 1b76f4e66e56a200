"""expertir demo"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import say, say_lines
from expertir.files.atomic import write_file
from expertir.formats.collections.starter import credit_line, starter_spectrum
from expertir.formats.export import Format, format_of, to_text
from expertir.interpreter.consultation import Consultation
from expertir.reports.group_tree import group_tree, key_bands
from expertir.reports.text.groups import group_lines
from expertir.reports.text.lines import wrapped
from expertir.reports.text.why import explained_ledger, fitted_ledger, verdict_line

app = opt.new_app()

_LEDGER_LINES = 16


@app.command()
def demo(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="A starter compound's name or CAS number.")
    ] = "diethyl phthalate",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Also save the spectrum, to try other commands."),
    ] = None,
    force: opt.Force = False,
) -> None:
    """Interpret a spectrum that comes with expertir, and show the reasoning behind one group.

    Example: expertir demo ethanol -o ethanol.jdx
    """
    spectrum = starter_spectrum(name)
    if output:
        write_file(output, to_text([spectrum], format_of(output) or Format.JCAMP), overwrite=force)
    methods = Methods.of()
    result = methods.answer(Consultation.start(spectrum, methods.rules))
    say_lines(wrapped(f"{credit_line(spectrum)} The interpreter is told only the sample state."))
    say()
    say_lines(group_lines(result))
    if rows := [row for row in group_tree(result) if row.likely]:
        telling = max(rows, key=lambda row: sum(peak.intensity or 0 for peak in key_bands(result, row.name)))
        say()
        say_lines(
            [
                verdict_line(result.groups[telling.name]),
                *fitted_ledger(explained_ledger(result, telling.name), _LEDGER_LINES),
            ]
        )
        file = output or "sample.jdx"
        say()
        say("Next:", "bold")
        say(f'  expertir demo "{spectrum.title}" -o {file}' if not output else f"  expertir interpret {file} --all")
        say(f"  expertir why {file} {telling.name}")
        say(f"  expertir consult {file} {telling.name}")
        say("  expertir serve")
