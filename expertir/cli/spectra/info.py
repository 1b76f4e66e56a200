"""expertir info"""

from dataclasses import asdict

from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import say, say_json, say_notes, say_reading
from expertir.errors import counted
from expertir.formats.summary import Summary, summarise
from expertir.formats.units import SPELLED

app = opt.new_app()

_SHOWN = ("sampling", "resolution", "instrument", "formula", "cas", "origin", "date", "data processing")


@app.command()
def info(
    paths: opt.Paths,
    state: opt.StateOption = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
    json: opt.Json = False,
) -> None:
    """Say what each file holds and how it was read: range, units, sample state, and any guess that was made.

    Example: expertir info sample.spa
    """
    for summary in each_result(summarise, paths, opt.read_options(state, x_unit, y_unit, read_as), "Reading"):
        if json:
            say_json(asdict(summary))
        else:
            _show(summary)


def _show(summary: Summary) -> None:
    say(f"{summary.file}#{summary.block}" if summary.block else summary.file, "bold")
    say_reading(summary.reading)
    unit = SPELLED[summary.y_read_as] if summary.y_read_as else summary.y_unit
    what = counted(summary.points, "point" if summary.y_read_as else "peak")
    lines = {
        "title": summary.title,
        "x": f"{summary.x_min:.1f} to {summary.x_max:.1f} cm⁻¹, {what}",
        "y": "not given" if summary.y_min is None else f"{summary.y_min:.4g} to {summary.y_max:.4g}, {unit}",
        "state": f"{summary.state} ({summary.solvent})" if summary.solvent else summary.state,
        "SMILES": summary.smiles,
        **{key.replace("cas", "CAS").removeprefix("data "): summary.metadata.get(key) for key in _SHOWN},
    }
    for heading, value in lines.items():
        if value:
            say(f"  {heading:<11} {' '.join(value.split())}")
    say_notes(summary.notes)
