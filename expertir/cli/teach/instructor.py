"""expertir teach make, teach page and teach worksheet"""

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
from expertir.teaching.exercises import OPTION_LETTERS, Ask, Difficulty
from expertir.teaching.set_files import save_set
from expertir.teaching.sources import candidates
from expertir.teaching.student_page import student_page
from expertir.teaching.worksheets import key_html, worksheet_html

Absorbance = Annotated[bool, typer.Option("--absorbance", help="Show absorbance, not transmittance.")]


def make(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The set with its key, a .json file.")],
    paths: Annotated[list[Path] | None, typer.Argument(metavar="PATH", help="Spectra with structures.")] = None,
    libraries: opt.Libraries = None,
    index: opt.Index = None,
    groups: Annotated[
        list[str] | None, typer.Option("--group", metavar="GROUP", help="Take compounds that have it; may be repeated.")
    ] = None,
    compounds: Annotated[
        list[str] | None,
        typer.Option(
            "--compound", metavar="NAME", help="Take this one, by name, CAS number or SMILES; may be repeated."
        ),
    ] = None,
    ask: Annotated[
        Ask, typer.Option(case_sensitive=False, help="Which groups, which of four structures, or each in turn.")
    ] = Ask.GROUPS,
    difficulty: Annotated[Difficulty | None, typer.Option(case_sensitive=False, help="[default: any]")] = None,
    count: Annotated[
        int | None, typer.Option(metavar="N", help=f"How many exercises. [default: {DEFAULT_COUNT}, or those named]")
    ] = None,
    draw: Annotated[
        int | None, typer.Option(metavar="N", help="Give each student N of them, drawn by name. [default: all]")
    ] = None,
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
    spectra = progress(candidates(paths or (), libraries or (), index, refused.append, redrawn=True), None, "Choosing")
    try:
        made = make_set(
            spectra,
            load_rules(rules or ()),
            groups=groups or (),
            difficulty=difficulty,
            compounds=compounds or (),
            count=count,
            ask=ask,
            draw=draw,
            seed=seed,
            title=title,
        )
    finally:
        for error in refused:
            complain(error)
    save_set(made, output, overwrite=force)
    rows = [
        (
            *(e.number, e.difficulty, e.key.name, ", ".join(made.choices[name] for name in e.key.groups)),
            " ".join(f"{band.position:.0f}" for band in e.key.bands),
            f"structure {OPTION_LETTERS[e.right_option]}" if e.options else "",
        )
        for e in made.exercises
    ]
    say_table(("", "difficulty", "compound", "groups", "bands asked", ""), rows, right=(0,))
    said = f"Wrote {counted(len(rows), 'exercise')} to {output}"
    if count and len(rows) < count:
        said += f"; no more than that fit, of the {count} asked for"
    if draw:
        said += f"; each student gets {draw}"
    say(said)
    if refused:
        raise typer.Exit(1)


def page(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The page, an .html file.")],
    path: SetFile = None,
    exam: Annotated[bool, typer.Option("--exam", help="Leave out the key, the names, hints and feedback.")] = False,
    absorbance: Absorbance = False,
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Write one HTML file on which students answer a set, offline or on a course site, and save a file to hand in.

    For each student to get different exercises, make the set with --draw.

    Example: expertir teach page exam.json --exam -o exam.html
    """
    if output.suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"{output}: the page is HTML, so end the name in .html")
    if exam and path is None:
        raise UsageError("an examination needs a set to be marked against; make one with 'expertir teach make'")
    refuse_existing(output, force)
    base = load_rules(rules or ())
    write_file(output, student_page(open_set(path, base), base, exam=exam, absorbance=absorbance), overwrite=force)
    if exam:
        say(f"Wrote the examination to {output}. Hand out only that: {path} holds the key, and 'teach grade' needs it.")
    else:
        say(f"Wrote the practice page to {output}. It holds the answers; for an examination, pass --exam.")


def worksheet(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The worksheets, an .html file.")],
    path: SetFile = None,
    key: Annotated[Path | None, typer.Option(metavar="FILE", help="The key. [default: NAME-key.html]")] = None,
    absorbance: Absorbance = False,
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
    write_file(output, worksheet_html(exercises, absorbance), overwrite=force)
    write_file(key, key_html(exercises, base, absorbance), overwrite=force)
    say(f"Wrote the worksheets to {output} and the key to {key}")
