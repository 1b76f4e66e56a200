"""expertir library: make and edit spectral libraries."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.cli import options as shared
from expertir.cli.batches import worker_pool
from expertir.cli.terminal import complain, progress, say
from expertir.formats.collection import Collection
from expertir.library.adding import add_outcomes
from expertir.library.store import Library

app = shared.new_app("Make and edit spectral libraries.\n\nExample: expertir library add lab.irlib spectra/")

LibraryPath = Annotated[Path, typer.Argument(metavar="LIBRARY", help="The library file.")]


@app.callback()
def _group() -> None:
    pass


@app.command()
def add(
    library: LibraryPath,
    paths: shared.Paths,
    index: Annotated[
        Path | None, typer.Option(metavar="CSV", help="Names and structures, a line for each file.")
    ] = None,
    state: shared.StateOption = None,
    jobs: shared.Jobs = None,
) -> None:
    """Add spectra, creating the library if need be.

    Example: expertir library add lab.irlib spectra/ --index spectra.csv
    """
    collection = Collection(paths, index, shared.read_options(state))
    added, refused = 0, False
    with Library(library, create=True) as opened, worker_pool(jobs, len(collection)) as pool:
        for outcome in progress(add_outcomes(opened, collection, executor=pool), len(collection), "adding"):
            for line in (*outcome.errors, *(addition.note for addition in outcome.results if addition.note)):
                complain(line)
            refused |= bool(outcome.errors)
            added += sum(addition.added for addition in outcome.results)
        say(f"{library}: {added} added; {len(opened)} in all")
    raise typer.Exit(int(refused))
