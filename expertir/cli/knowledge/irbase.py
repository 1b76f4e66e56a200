"""expertir irbase: write and read the compound descriptions that `expertir mixture` uses."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from expertir.chemistry.names import look_up_compound
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import complain, progress, say, say_json, say_lines, say_notes
from expertir.errors import InputError, UsageError
from expertir.formats.collections.collection import Collection
from expertir.irbase.description import Description, Shape
from expertir.irbase.knowledge_base import read_knowledge_base
from expertir.irbase.metarules import describe
from expertir.irbase.significance import weigh
from expertir.irbase.tables import load_tables
from expertir.irbase.writer import add_compounds, as_document, find_compound, remove_compounds
from expertir.library.store.library import Library
from expertir.reports.text import irbase as irbase_text
from expertir.spectra.peaks import Measurement

app = opt.new_app(
    "Write compound descriptions for mixture analysis.\n\nExample: expertir irbase add solvents.yaml spectra/"
)

Written = Annotated[Path, typer.Argument(metavar="BASE", help="The knowledge base, a YAML file.")]
Read = Annotated[Path, typer.Argument(metavar="BASE", help="A knowledge base; ours are 'condensed' and 'vapor'.")]
Names = Annotated[list[str], typer.Argument(metavar="NAME", help="Compounds, by name.")]


@app.command()
def add(
    base: Written,
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="PATH", help="Spectra or peak tables of pure compounds.")
    ] = None,
    libraries: opt.Libraries = None,
    name: Annotated[str, typer.Option(metavar="TEXT", help="The compound's name. [default: the file's title]")] = "",
    smiles: opt.Structures = None,
    functionalities: Annotated[
        list[str] | None, typer.Option("--functionality", metavar="NAME", help="Name one yourself; may be repeated.")
    ] = None,
    assign: Annotated[
        list[str] | None, typer.Option(metavar="BAND=CM", help='Assign a band yourself: "C=O stretch=1725".')
    ] = None,
    mark: Annotated[
        list[str] | None, typer.Option(metavar="CM=SHAPE", help=f"Mark a band yourself: {', '.join(Shape)}.")
    ] = None,
    tables: opt.Tables = None,
    force: Annotated[bool, typer.Option("--force", help="Replace compounds that are already described.")] = False,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Describe pure compounds, creating the knowledge base if need be.

    Example: expertir irbase add solvents.yaml ethyl_acetate.jdx --smiles "CCOC(C)=O"
    """
    if not paths and not libraries:
        raise UsageError("name the spectra to describe, or a library with --library")
    collection = Collection(paths or [], None, opt.read_options(state, x_unit, y_unit, kind, solvent))
    if (name or smiles or functionalities or assign or mark) and (libraries or len(collection) > 1):
        raise UsageError("--name, --smiles, --functionality, --assign and --mark take one spectrum; name one file")
    if len(smiles or ()) > 1:
        raise UsageError("--smiles is given twice; a spectrum is of one compound")
    structure = look_up_compound(smiles[0]).smiles if smiles else ""
    known, assignments, shapes = load_tables(tables), _assignments(assign or []), _shapes(mark or [])
    refusals: list[str] = []
    described: list[Description] = []
    for measurement in _measurements(collection, libraries or [], refusals):
        try:
            compound = describe(
                measurement,
                name=name,
                structure=structure,
                functionalities=functionalities or (),
                assignments=assignments,
                shapes=shapes,
                tables=known,
            )
            described.append(compound)
        except InputError as error:
            refusals.append(str(error))
    if described:
        described = add_compounds(base, described, replace=force)
        say(f"{base}: {len(described)} described", "bold")
        say_lines(irbase_text.summary_lines(described))
        say_lines(line for compound in described for line in irbase_text.missing_lines(compound))
        say_notes(irbase_text.advice(described))
    for refusal in refusals:
        complain(refusal)
    raise typer.Exit(int(bool(refusals)))


@app.command("list")
def list_compounds(base: Read, as_json: opt.Json = False) -> None:
    """List the compounds of a knowledge base.

    Example: expertir irbase list condensed
    """
    compounds = read_knowledge_base(base)
    if not as_json:
        return say_lines(irbase_text.summary_lines(compounds))
    for compound in compounds:
        say_json(as_document(compound))


@app.command()
def show(base: Read, names: Names, tables: opt.Tables = None, as_json: opt.Json = False) -> None:
    """Show a compound's windows, the metarule behind each, and the weights that decide which bands are sought.

    Example: expertir irbase show condensed "ethyl acetate"
    """
    compounds = read_knowledge_base(base)
    weightings = weigh(compounds, load_tables(tables))
    for number in [number for name in names for number in find_compound(name, compounds, str(base))]:
        weighting, document = weightings[number], as_document(compounds[number])
        for band, weight, chosen in zip(document["bands"], weighting.significance, weighting.chosen, strict=True):
            band |= {"weight": round(float(weight), 3), "sought": bool(chosen)}
        if as_json:
            say_json(document)
        else:
            say_lines(irbase_text.description_lines(compounds[number], weighting))


@app.command()
def remove(base: Written, names: Names) -> None:
    """Remove compounds from a knowledge base.

    Example: expertir irbase remove solvents.yaml acetone
    """
    say(f"{base}: {remove_compounds(base, names)} removed")


@app.command()
def functionalities(
    names: Annotated[list[str] | None, typer.Argument(metavar="NAME", help="[default: all]")] = None,
    tables: opt.Tables = None,
) -> None:
    """List the functionalities, where their bands lie and how far they may shift.

    Example: expertir irbase functionalities ESTER-ACETATE
    """
    known = load_tables(tables)
    say_lines(irbase_text.functionality_lines(known.named(names or known.functionalities)))


@app.command()
def metarules(tables: opt.Tables = None) -> None:
    """List the metarules that make windows and choose bands.

    Example: expertir irbase metarules
    """
    say_lines(irbase_text.metarule_lines(load_tables(tables)))


def _measurements(collection: Collection, libraries: list[Path], refusals: list[str]) -> Iterator[Measurement]:
    for outcome in progress(collection, len(collection), "describing") if len(collection) else ():
        refusals += outcome.errors
        yield from outcome.results
    for path in libraries:
        with Library(path) as library:
            yield from map(library.peak_table, progress(library.entries(), len(library), f"describing {library.name}"))


def _assignments(typed: list[str]) -> dict[str, float]:
    try:
        return {band: float(position) for band, position in (text.rsplit("=", 1) for text in typed)}
    except ValueError:
        raise UsageError('--assign takes a band and a wavenumber, like "C=O stretch=1725"') from None


def _shapes(typed: list[str]) -> dict[float, Shape]:
    try:
        return {float(position): Shape(shape.strip().lower()) for position, shape in (t.split("=") for t in typed)}
    except ValueError:
        raise UsageError(f"--mark takes a wavenumber and one of {', '.join(Shape)}, like 1098=split") from None
