"""expertir rules tune"""

import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.knowledge.rules import figures
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import say, say_json, say_notes, say_table
from expertir.concise.loader import builtin_texts, load_rules
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.reports.json.evaluation import score_json
from expertir.workshop import tuner
from expertir.workshop.patches import as_saved, destinations
from expertir.workshop.selection import own_names
from expertir.workshop.tuner import REACH_CM, Tuning


def tune(
    paths: figures.Data,
    group: figures.Groups = None,
    rules: opt.Rules = None,
    reach: Annotated[
        int, typer.Option("--reach", min=0, max=100, metavar="CM-1", help="How far a window's edge may move; 0: none.")
    ] = int(REACH_CM),
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="PATH", help="Write the tuned .concise file, or a folder.")
    ] = None,
    force: opt.Force = False,
    index: opt.Index = None,
    state: opt.StateOption = None,
    json: opt.Json = False,
) -> None:
    """Propose windows, intensities and weights for the groups named, or else for those of your --rules.

    The diff goes to stdout, for `patch -p0`, and keeps every comment. The gain on compounds that were not fitted goes
    to stderr. No file is changed unless -o names it.

    Example: expertir rules tune spectra/ --rules nitrile.concise -o tuned.concise
    """
    base = load_rules(rules or ())
    if not group and not own_names(base):
        raise UsageError("say what to tune: --group NAME, or --rules with your own rule file")
    names = figures.names_meant(base, group)
    places = destinations({base.functionalities[name].place.file for name in names}, output) if output else {}
    for place in places.values():
        refuse_existing(place, force)
    with figures.opened(paths, index, state) as dataset:
        result = tuner.tune(dataset, base, names, reach, figures.tracked("Tuning"))
        if json:
            say_json(_as_json(result))
        elif sys.stdout.isatty():
            for line in result.diff.splitlines():
                say(line, {"+": "green", "-": "red"}.get(line[:1]))
        else:
            print(result.diff, end="", flush=True)
        with redirect_stdout(sys.stderr):
            _show(result, int(dataset.held_out.sum()), len(dataset))
            _write(result, places, force)


def _as_json(result: Tuning) -> dict[str, object]:
    gains = [
        {
            "name": gain.name,
            "tuned": gain.tuned,
            "before": score_json(gain.before),
            "after": score_json(gain.after),
        }
        for gain in result.gains
    ]
    return {"diff": result.diff, "gains": gains, "notes": result.notes}


def _show(result: Tuning, held: int, spectra: int) -> None:
    say(f"Fitted to {spectra - held:,} spectra; F1 before and after is on the {held:,} of other compounds.")
    rows = (
        (g.name, g.after.examples, *(figures.figure(figures.f1_of(score)) for score in (g.before, g.after, g.fitted)))
        for g in result.gains
    )
    say_table(("functionality", "examples", "before", "after", "after, where fitted"), rows, right=range(1, 5))
    say_notes(result.notes)


def _write(result: Tuning, places: dict[str, Path], force: bool) -> None:
    if not result.texts:
        say("Nothing to propose, so nothing was written." if places else "Nothing to propose.")
    elif not places and not result.texts.keys().isdisjoint(builtin_texts()):
        say("These are built-in rules. For a tuned copy to use with --rules, add -o PATH.")
    for file, place in places.items():
        if file in result.texts:
            write_file(place, as_saved(result.texts[file][1], file), overwrite=force)
            say(f"Wrote {place}")
