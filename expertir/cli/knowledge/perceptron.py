"""expertir perceptron: label peaks, train the peak perceptron and pick with it."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.dialogue import read_reply
from expertir.cli.shared.terminal import say, say_json, say_lines, say_notes, say_reading, say_table
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.formats.reading import read_one
from expertir.reports.json.trace import peak_json, subject_json
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.peaks import peak_figure
from expertir.reports.text.pattern import pattern_lines
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Measurement
from expertir.spectra.perceptron import labels as labelling
from expertir.spectra.perceptron import picker
from expertir.spectra.perceptron.network import network_text
from expertir.spectra.perceptron.patterns import find_patterns

app = opt.new_app(
    "Label peaks, train the peak perceptron and pick with it.\n\nExample: expertir perceptron pick noisy.jdx"
)

Noise = Annotated[
    list[str] | None,
    typer.Option("--noise", metavar="LOW-HIGH", help="A stretch of bare noise; may be repeated. [default: estimated]"),
]

_KEYS = "  0 surely noise, 1 likely noise, 2 cannot tell, 3 likely a peak, 4 surely a peak; Enter skips; back; done"


@app.command()
def pick(
    paths: opt.Paths,
    least_belief: Annotated[
        float, typer.Option("--belief", min=0, max=1, metavar="0-1", help="The threshold; higher is more cautious.")
    ] = picker.THRESHOLD,
    network: Annotated[Path | None, typer.Option(metavar="FILE", help="A perceptron that you trained.")] = None,
    noise: Noise = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    state: opt.StateOption = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
) -> None:
    """List the maxima that the perceptron takes for peaks, with its belief in each.

    Example: expertir perceptron pick noisy.jdx --belief 0.8 --noise 2450-2550
    """
    perceptron, regions = picker.load_perceptron(network), _regions(noise)
    if plot:
        opt.only_file(paths, "--plot")
        refuse_existing(plot, force)

    def job(measurement: Measurement) -> picker.Picked:
        return picker.pick_with_perceptron(picker.as_curve(measurement), perceptron, least_belief, regions)

    for picked in each_result(job, paths, opt.read_options(state, x_unit, y_unit), "picking"):
        pairs = list(zip(picked.table.peaks, picked.beliefs, strict=True))[::-1]
        if plot:
            save_figure(peak_figure(picked.table), plot, overwrite=True)
        if as_json:
            say_json({**subject_json(picked.table), "peaks": [peak_json(p) | {"belief": b} for p, b in pairs]})
            continue
        say(f"{picked.table.label}: {len(pairs)} peaks with a belief above {least_belief:g}", "bold")
        say_reading(picked.table.reading)
        say_notes(picked.table.notes)
        rows = ((f"{p.position:.0f}", f"{p.grade:g}", p.width or "", f"{belief:.2f}") for p, belief in pairs)
        say_table(("cm⁻¹", "intensity", "width", "belief"), rows, right=(0, 1, 3))


@app.command()
def label(
    labels: Annotated[Path, typer.Argument(metavar="LABELS", help="A YAML file; it is created or added to.")],
    path: opt.OnePath,
    count: Annotated[int, typer.Option(min=1, metavar="N", help="How many patterns to show.")] = 40,
    noise: Noise = None,
    seed: opt.Seed = 0,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
) -> None:
    """Judge possible peaks one by one. Each answer is saved at once.

    Example: expertir perceptron label labels.yaml noisy.jdx
    """
    done = labelling.read_labels(labels) if labels.exists() else []
    spectrum = picker.as_curve(read_one(path, opt.read_options(None, x_unit, y_unit)))
    waiting = labelling.worth_labelling(find_patterns(spectrum, _regions(noise)), path.name, done, count, seed)
    beliefs: list[float | None] = []
    answers = {"": None, **{str(key): belief for key, belief in enumerate(labelling.BELIEFS)}}
    new: list[labelling.PatternLabel] = []
    say(_KEYS)
    while len(beliefs) < len(waiting):
        say()
        say_lines(pattern_lines(waiting[len(beliefs)]))
        reply = read_reply(f"{len(beliefs) + 1} of {len(waiting)}: a peak? 0-4 > ")
        if reply is None or reply.lower() in ("done", "q", "quit"):
            break
        if reply not in answers and reply.lower() not in ("back", "b"):
            say(_KEYS, "yellow")
            continue
        beliefs = [*beliefs, answers[reply]] if reply in answers else beliefs[:-1]
        new = [labelling.PatternLabel(path.name, p, b) for p, b in zip(waiting, beliefs, strict=False) if b is not None]
        labelling.write_labels(labels, [*done, *new])
    say(f"{labels}: {len(new)} labelled; {len(done) + len(new)} in all")


@app.command()
def train(
    labels: Annotated[list[Path], typer.Argument(metavar="LABELS", help="Files from 'perceptron label'.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="Write the perceptron to this file.")],
    nodes: Annotated[int, typer.Option(min=1, max=50, metavar="N", help="Hidden nodes.")] = 3,
    seed: opt.Seed = 0,
    force: opt.Force = False,
) -> None:
    """Train a perceptron to judge as you did.

    Example: expertir perceptron train labels.yaml -o mine.yaml
    """
    refuse_existing(output, force)
    judged = [each for path in labels for each in labelling.read_labels(path)]
    training = labelling.train_on_labels(judged, nodes, seed)
    write_file(
        output, network_text(training.network, picker.KIND, f"Trained on {len(judged)} labels."), overwrite=force
    )
    say(f"{output}: trained on {len(judged)} labels", "bold")
    rows = [
        ("yours, on the labels it learned from", f"{training.fitted_error:.3f}"),
        ("yours, on labels held out in turn", f"{training.held_out_error:.3f}"),
        ("ours", f"{training.shipped_error:.3f}"),
    ]
    say_table(("perceptron", "mean difference from your beliefs"), rows, right=(1,))


def _regions(typed: list[str] | None) -> list[Window]:
    try:
        return [(min(a, b), max(a, b)) for a, b in (map(float, text.split("-")) for text in typed or ())]
    except ValueError:
        raise UsageError("--noise takes two wavenumbers, like 2450-2550") from None
