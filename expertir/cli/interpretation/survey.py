"""expertir survey"""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.assessment.survey import Particle, class_counts, particle
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import complain, say_json, say_lines
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.interpreter.consultation import Consultation
from expertir.reports.group_tree import interpretation_of
from expertir.reports.plots.figures import figure_kind, save_figure
from expertir.reports.survey import counts_csv, particles_csv, survey_figure, survey_lines
from expertir.spectra.peaks import Measurement

app = opt.new_app()

_Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write a .csv with a line for each spectrum.")
]
_Counts = Annotated[Path | None, typer.Option(metavar="FILE", help="Write a .csv with a line for each class.")]


@dataclass(frozen=True)
class NameMaterial:
    methods: Methods

    def __call__(self, measurement: Measurement) -> Particle:
        result = self.methods.answer(Consultation.start(measurement, self.methods.rules))
        return particle(interpretation_of(result), result.materials)


@app.command()
def survey(
    paths: opt.Paths,
    output: _Output = None,
    counts: _Counts = None,
    plot: opt.Plot = None,
    state: opt.StateOption = None,
    rules: opt.Rules = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    jobs: opt.Jobs = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Count the plastics, fibres and minerals among many spectra, by class.

    Example: expertir survey particles/ --state atr -o particles.csv --plot classes.png
    """
    options = opt.read_options(state, x_unit, y_unit, kind)
    for table in filter(None, (output, counts)):
        if table.suffix.lower() != ".csv":
            raise UsageError(f"{table}: the name must end in .csv")
    if output and counts and output.resolve() == counts.resolve():
        raise UsageError("--output and --counts name the same file")
    if plot:
        figure_kind(plot)
    for path in filter(None, (output, counts, plot)):
        refuse_existing(path, force)
    particles: list[Particle] = []
    try:
        for found in each_result(NameMaterial(Methods.of(rules, None, False)), paths, options, "Surveying", jobs):
            particles.append(found)
    finally:  # refusals and Ctrl-C end the loop, and lose none of the work before them
        if particles:
            _report(particles, output, counts, plot, as_json, force)


def _report(
    particles: list[Particle], output: Path | None, counts: Path | None, plot: Path | None, as_json: bool, force: bool
) -> None:
    classes = class_counts(particles)
    if as_json:
        say_json({"classes": list(map(asdict, classes)), "spectra": list(map(asdict, particles))})
    else:
        say_lines(survey_lines(classes))
    for path, text in ((output, particles_csv(particles)), (counts, counts_csv(classes))):
        if path:
            write_file(path, "\ufeff" + text, overwrite=force)
            complain(f"Wrote {path}")
    if plot:
        save_figure(survey_figure(classes), plot, force)
        complain(f"Wrote {plot}")
