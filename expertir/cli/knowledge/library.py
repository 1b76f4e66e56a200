"""expertir library"""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from expertir.batch import Outcome
from expertir.chemistry.structure import from_molfile
from expertir.cli.shared import options as opt
from expertir.cli.shared import search_options
from expertir.cli.shared.batches import worker_pool
from expertir.cli.shared.terminal import complain, progress, say, say_json, say_notes, say_table
from expertir.errors import InputError, UsageError, counted
from expertir.files.atomic import refuse_existing
from expertir.files.text import read_text
from expertir.formats.collections.collection import Collection
from expertir.library.opening import open_library
from expertir.library.search.hit_files import entry_json
from expertir.library.store import edits
from expertir.library.store import export as library_export
from expertir.library.store.additions import Addition, add_outcomes
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.overlay import overlay_figure
from expertir.spectra.peaks import Measurement

app = opt.new_app(
    "Make and edit spectral libraries. Where one is only read, 'starter' names the starter library.\n\n"
    "Example: expertir library add lab.irlib spectra/"
)

_Library = Annotated[Path, typer.Argument(metavar="LIBRARY", help="The library file.")]
_Number = Annotated[int, typer.Argument(metavar="ENTRY", help="The entry's number.")]
_Numbers = Annotated[list[int] | None, typer.Argument(metavar="ENTRY", help="Entry numbers. [default: all]")]
_Keep = Annotated[bool, typer.Option("--keep-duplicates", help="Add a measurement even if it is there already.")]


@app.command()
def create(library: _Library) -> None:
    """Make an empty library.

    Example: expertir library create lab.irlib
    """
    if library.exists():
        raise InputError(f"{library} already exists; choose another name")
    Library(library, create=True).close()
    say(f"{library}: created")


@app.command()
def add(
    library: _Library,
    paths: opt.Paths,
    index: opt.Index = None,
    keep_duplicates: _Keep = False,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
    jobs: opt.Jobs = None,
    as_json: opt.Json = False,
) -> None:
    """Add spectra, making the library if need be.

    Structures come from the file, a molfile of the same name, an index CSV, or else the file's CAS number. Zip and tar
    archives, and downloads from the NIST WebBook, Chemotion, RRUFF and OpenSpecy, are taken as they come.

    Example: expertir library add lab.irlib spectra/ --index spectra.csv
    """
    collection = Collection(paths, index, opt.read_options(state, x_unit, y_unit, read_as, solvent))
    counts: Counter[str] = Counter()
    forms: Counter[str] = Counter()

    def noted(outcome: Outcome[Measurement]) -> Outcome[Measurement]:
        forms.update(re.split(r":| \(", one.reading)[0] for one in outcome.results if one.reading)
        return outcome

    with Library(library, create=True) as opened, worker_pool(jobs, len(collection)) as pool:
        for outcome in progress(
            add_outcomes(opened, map(noted, collection), keep_duplicates, pool), len(collection), "Adding"
        ):
            for error in outcome.errors:
                complain(error)
                counts["refused"] += 1
            _tell(outcome.results, counts, as_json)
        for reading, count in () if as_json else forms.most_common():
            say(f"{reading}: {counted(count, 'spectrum', 'spectra')}")
        _sum_up(opened, counts, as_json)
    raise typer.Exit(1 if counts["refused"] else 0)


@app.command("list")
def list_entries(
    library: _Library,
    name: search_options.Name = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    substructure: search_options.Substructures = None,
    only_state: search_options.States = None,
    as_json: opt.Json = False,
) -> None:
    """List the entries, or those that pass the filters.

    Example: expertir library list lab.irlib --name "acetate AND NOT vinyl"
    """
    filters = search_options.make_filters(
        name, opt.read_options(formula=formula, elements=elements).formula, substructure, only_state
    )
    with open_library(library) as opened:
        entries, size = filters.select(opened), len(opened)
    if as_json:
        for entry in entries:
            say_json(entry_json(entry))
    else:
        say(f"{library}: {f'{len(entries):,} of ' if filters else ''}{counted(size, 'entry', 'entries')}", "bold")
        rows = ([entry.number, entry.name, entry.formula, entry.cas, entry.state] for entry in entries)
        say_table(["entry", "name", "formula", "CAS", "state"], rows, right=(0,))


@app.command()
def show(
    library: _Library, number: _Number, plot: opt.Plot = None, as_json: opt.Json = False, force: opt.Force = False
) -> None:
    """Show an entry's fields and peaks.

    Example: expertir library show lab.irlib 12 --plot entry.png
    """
    if plot:
        refuse_existing(plot, force)
    with open_library(library) as opened:
        entry = opened.entry(number)
        table, measurement = opened.peak_table(entry), opened.measurement(entry)
    if as_json:
        peaks = [{"position": p.position, "intensity": p.intensity, "width": p.width} for p in table.peaks]
        say_json(entry_json(entry) | {"measured": table.measured, "peaks": peaks})
    else:
        _say_entry(entry)
        say("  measured: " + ", ".join(f"{low:.0f}-{high:.0f} cm⁻¹" for low, high in table.measured))
        rows = (
            [f"{p.position:.0f}", "" if p.grade is None else f"{p.grade:g}", p.width or ""] for p in table.peaks[::-1]
        )
        say_table(["cm⁻¹", "intensity", "width"], rows, right=(0, 1))
    if plot:
        save_figure(overlay_figure([measurement]), plot, force)


@app.command()
def edit(
    library: _Library,
    number: _Number,
    changes: Annotated[list[str] | None, typer.Argument(metavar="FIELD=VALUE", help="FIELD= clears it.")] = None,
    molfile: Annotated[Path | None, typer.Option(metavar="FILE", help="Take the structure from a molfile.")] = None,
) -> None:
    """Change an entry's fields.

    They are name, cas, formula, smiles, state, solvent, source, licence, and any other that you name.

    Example: expertir library edit lab.irlib 12 "name=ethyl acetate" "smiles=CCOC(C)=O" state=liquid
    """
    if not (changes or molfile) or any("=" not in change for change in changes or ()):
        raise UsageError("give each change as FIELD=VALUE, such as name=acetone; put quotes round one with spaces")
    fields = {key: value for key, _, value in (change.partition("=") for change in changes or ())}
    if molfile:
        fields["smiles"] = from_molfile(read_text(molfile), str(molfile))
    with Library(library) as opened:
        _say_entry(edits.edit(opened, number, fields))


@app.command()
def remove(library: _Library, numbers: Annotated[list[int], typer.Argument(metavar="ENTRY")]) -> None:
    """Remove entries. The others keep their numbers.

    Example: expertir library remove lab.irlib 12 13
    """
    with Library(library) as opened:
        for entry in edits.remove(opened, numbers):
            say(f"{library}: removed entry {entry.number} ({entry.name})")


@app.command()
def merge(
    library: _Library,
    others: Annotated[list[Path], typer.Argument(metavar="OTHER", help="The libraries to copy from.")],
    keep_duplicates: _Keep = False,
    as_json: opt.Json = False,
) -> None:
    """Copy other libraries into this one, making it if need be.

    Example: expertir library merge all.irlib lab.irlib chemotion.irlib starter
    """
    if library.resolve() in (other.resolve() for other in others):
        raise UsageError(f"{library} cannot be merged into itself; name it only once, first")
    sources, counts = [open_library(other) for other in others], Counter[str]()
    with Library(library, create=True) as opened:
        for source in sources:
            entries = source.entries()
            _tell(
                progress(edits.merge(opened, source, entries, keep_duplicates), len(entries), "Merging"),
                counts,
                as_json,
            )
        _sum_up(opened, counts, as_json)


@app.command()
def export(
    library: _Library,
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Where the files go.")],
    numbers: _Numbers = None,
    force: opt.Force = False,
) -> None:
    """Write entries as JCAMP-DX files with an index CSV.

    Example: expertir library export starter spectra/
    """
    with open_library(library) as opened:
        entries = _chosen(opened, numbers)
        written = sum(
            1 for _ in progress(library_export.export(opened, entries, folder, force), len(entries), "Writing")
        )
    say(f"{folder}: {written:,} written, with {library_export.INDEX}")


@app.command()
def repick(
    library: _Library,
    numbers: _Numbers = None,
    threshold: Annotated[float, typer.Option(metavar="0-1", help="Keep the peaks from this height.")] = 0.0,
) -> None:
    """Pick peaks again from the stored curves.

    Example: expertir library repick lab.irlib --threshold 0.02
    """
    with Library(library) as opened:
        entries = _chosen(opened, numbers)
        counts = list(progress(edits.repick(opened, entries, threshold), len(entries), "Picking"))
    picked = [count for count in counts if count is not None]
    say(f"{library}: {sum(picked):,} peaks in {counted(len(picked), 'entry', 'entries')}")
    if None in counts:
        say_notes([f"{counts.count(None)} entries have no curve, and keep their peaks"])


def _chosen(library: Library, numbers: list[int] | None) -> list[Entry]:
    return [library.entry(number) for number in dict.fromkeys(numbers)] if numbers else library.entries()


def _tell(additions: Iterable[Addition], counts: Counter[str], as_json: bool) -> None:
    for addition in additions:
        counts["added" if addition.added else "there already"] += 1
        if addition.added and not addition.entry.structure:
            counts["added without a structure"] += 1
        if as_json:
            twin = addition.twin.number if addition.twin else None
            number = addition.entry.number if addition.added else twin
            say_json(
                {
                    "file": addition.entry.file,
                    "name": addition.entry.name,
                    "number": number,
                    "added": addition.added,
                    "same_curve_as": twin,
                }
            )
        else:
            say_notes(addition.notes)


def _sum_up(library: Library, counts: Counter[str], as_json: bool) -> None:
    if not as_json:
        others = "".join(f", {counts[kind]:,} {kind}" for kind in ("there already", "refused") if counts[kind])
        bare = f" ({bare_count:,} without a structure)" if (bare_count := counts["added without a structure"]) else ""
        say(f"{library.path}: {counts['added']:,} added{bare}{others}; it now holds {len(library):,}")


def _say_entry(entry: Entry) -> None:
    say(f"{search_options.place_of(entry)}: {entry.name}", "bold")
    own = {key: value for key, value in entry_json(entry).items() if key not in ("library", "number", "name", "fields")}
    for key, value in [*own.items(), *entry.fields.items()]:
        if value:
            say(f"  {key}: {' '.join(value.split())}")
