"""expertir teach make, and teach worksheet"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import complain, progress, say, say_table
from expertir.cli.teach.sets import SetFile, open_set
from expertir.concise.loader import load_rules
from expertir.errors import UsageError, counted
from expertir.files.atomic import refuse_existing, write_file
from expertir.teaching.draw import DEFAULT_COUNT, make_set
from expertir.teaching.exercises import Difficulty
from expertir.teaching.set_files import save_set
from expertir.teaching.sources import candidates
from expertir.teaching.worksheets import key_html, worksheet_html


def make(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The set to hand out, a .json file.")],
    paths: Annotated[list[Path] | None, typer.Argument(metavar="PATH", help="Spectra with structures.")] = None,
    libraries: opt.Libraries = None,
    index: opt.Index = None,
    groups: Annotated[
        list[str] | None, typer.Option("--group", metavar="GROUP", help="Take compounds that have it; may be repeated.")
    ] = None,
    difficulty: Annotated[Difficulty | None, typer.Option(case_sensitive=False, help="[default: any]")] = None,
    count: Annotated[int, typer.Option(metavar="N", help="How many exercises.")] = DEFAULT_COUNT,
    seed: opt.Seed = 0,
    title: Annotated[str, typer.Option(metavar="TEXT", help="The set's title.")] = "Infrared exercises",
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Make an exercise set from folders, libraries or the starter spectra.

    Example: expertir teach make -o week3.json --group ALCOHOL --group ESTER --count 5 --seed 3
    """
    refuse_existing(output, force)
    refused: list[str] = []
    spectra = progress(candidates(paths or (), libraries or (), index, refused.append), None, "Choosing")
    try:
        made = make_set(
            spectra,
            load_rules(rules or ()),
            groups=groups or (),
            difficulty=difficulty,
            count=count,
            seed=seed,
            title=title,
        )
    finally:
        for error in refused:
            complain(error)
    save_set(made, output, overwrite=force)
    rows = [(e.number, e.difficulty, e.key.name, " ".join(e.key.groups)) for e in made.exercises]
    say_table(("", "difficulty", "compound", "groups"), rows, right=(0,))
    say(
        f"Wrote {counted(len(rows), 'exercise')} to {output}"
        + f"; no more than that fit, of the {count} asked for" * (len(rows) < count)
    )
    if refused:
        raise typer.Exit(1)


def worksheet(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The worksheets, an .html file.")],
    path: SetFile = None,
    key: Annotated[Path | None, typer.Option(metavar="FILE", help="The key. [default: NAME-key.html]")] = None,
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Write printable worksheets, one page an exercise, and their key as a separate file.

    Example: expertir teach worksheet week3.json -o week3.html
    """
    if output.suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"{output}: worksheets are HTML, so end the name in .html; a browser prints them to PDF")
    key = key or output.with_stem(f"{output.stem}-key")
    if key.resolve() == output.resolve():
        raise UsageError("the worksheets and the key need different names")
    for target in (output, key):
        refuse_existing(target, force)
    base = load_rules(rules or ())
    exercises = open_set(path, base)
    write_file(output, worksheet_html(exercises), overwrite=force)
    write_file(key, key_html(exercises, base), overwrite=force)
    say(f"Wrote the worksheets to {output} and the key to {key}")
