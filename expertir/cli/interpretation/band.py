"""expertir band"""

from dataclasses import asdict
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import say, say_json, say_table
from expertir.concise.loader import load_rules
from expertir.spectra.measurement import Window
from expertir.spectra.sample import State
from expertir.verification.band_lookup import Lookup, look_up

app = opt.new_app()


@app.command()
def band(
    wavenumbers: Annotated[list[float], typer.Argument(metavar="WAVENUMBER", help="Positions in cm⁻¹.")],
    state: opt.StateOption = None,
    details: Annotated[bool, typer.Option("--details", help="Add each band's note, and the queries.")] = False,
    rules: opt.Rules = None,
    json: opt.Json = False,
) -> None:
    """Say what absorbs at a wavenumber, the likeliest bands first, and which rules ask about it.

    Example: expertir band 1715 --state liquid
    """
    base = load_rules(rules or ())
    for number, found in enumerate([look_up(wavenumber, base, state or State.UNKNOWN) for wavenumber in wavenumbers]):
        if json:
            say_json(_as_json(found))
            continue
        if number:
            say()
        _show(found, details)


def _as_json(found: Lookup) -> dict[str, object]:
    return {
        "wavenumber": found.wavenumber,
        "state": found.state,
        "bands": [asdict(candidate) for candidate in found.bands],
        "skeleton": [asdict(candidate) for candidate in found.skeleton],
        "matrices": found.matrices,
        "queries": [{"id": q.query.id, "label": q.label, "window": q.window} for q in found.questions],
    }


def _show(found: Lookup, details: bool) -> None:
    state = "condensed phase (choose another with --state)" if found.state == State.UNKNOWN else found.state
    say(f"{found.wavenumber:g} cm⁻¹, {state}", "bold")
    if found.bands:
        columns = 5 if details else 4
        rows = ((_span(c.window), c.strength, c.name, c.group, c.note)[:columns] for c in found.bands)
        say_table(("window", "strength", "band", "group", "note")[:columns], rows, right=[0])
    else:
        say("  No group has a characteristic band here.")
    if found.skeleton:
        say(f"  General bands: {', '.join(candidate.name for candidate in found.skeleton)}")
    if found.matrices:
        say(f"  Not the sample's: {', '.join(found.matrices)}")
    if found.questions and details:
        say()
        questions = ((q.query.id, _span(q.window), q.label) for q in found.questions)
        say_table(("query", "window", "assignment"), questions, right=[1])
    elif found.questions:
        say(f"  Queries that look here: {len({q.query.id for q in found.questions})}; --details lists them")


def _span(window: Window) -> str:
    return f"{window[0]:g}-{window[1]:g}"
