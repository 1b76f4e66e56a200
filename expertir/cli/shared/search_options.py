"""What search, regress and library share: the flags of a search, and the printing of a hit list."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.batch import list_files
from expertir.chemistry.formula import Formula
from expertir.cli.shared.terminal import say, say_notes, say_reading, say_table
from expertir.cli.spectra.recipes import parse_window
from expertir.errors import UsageError, counted
from expertir.formats.options import ReadOptions, state_named
from expertir.formats.reading import read_one
from expertir.library.search.filters import Filters
from expertir.library.search.hits import HitList
from expertir.library.search.settings import Method, Region
from expertir.library.store.entry import Entry
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State

MethodOption = Annotated[
    Method | None,
    typer.Option(
        "--method",
        case_sensitive=False,
        metavar="NAME",
        help="For curves: robust, or IRIS's squares, absolute, product or correlation. For peaks: forward, reverse or "
        "peak-product. [default: robust; for a peak table, forward]",
    ),
]
Ranges = Annotated[
    list[str] | None, typer.Option("--range", metavar="LOW-HIGH", help="Use only these wavenumbers; may be repeated.")
]
Excluded = Annotated[
    list[str] | None,
    typer.Option("--exclude", metavar="LOW-HIGH", help="Leave out these wavenumbers; may be repeated."),
]
Name = Annotated[
    str | None,
    typer.Option("--name", metavar="QUERY", help="Only names that fit, such as 'ethyl AND NOT (acid OR ol)'."),
]
Substructures = Annotated[
    list[str] | None, typer.Option("--substructure", metavar="SMARTS", help="Only structures with it; may be repeated.")
]
States = Annotated[
    list[State] | None,
    typer.Option(
        "--only-state", parser=state_named, metavar="STATE", help="Only entries in this state; may be repeated."
    ),
]


def make_region(ranges: list[str] | None, excluded: list[str] | None) -> Region:
    return Region(
        tuple(parse_window(text, "--range") for text in ranges or ()),
        tuple(parse_window(text, "--exclude") for text in excluded or ()),
    )


def make_filters(
    name: str | None, formula: Formula | None, substructures: list[str] | None, states: list[State] | None
) -> Filters:
    return Filters(name=name, formula=formula, substructures=tuple(substructures or ()), states=tuple(states or ()))


def only_unknown(paths: list[Path], options: ReadOptions, flag: str) -> Measurement:
    files = list_files(paths)
    if len(files) != 1:
        raise UsageError(f"{flag} needs one unknown, not {len(files)}")
    return read_one(files[0], options)


def place_of(entry: Entry) -> str:
    return f"{entry.library}:{entry.number}"


def say_hit_list(hit_list: HitList) -> None:
    heading = hit_list.title if hit_list.file in ("", hit_list.title) else f"{hit_list.file}: {hit_list.title}"
    among = f" of {counted(hit_list.searched, 'entry', 'entries')}" if hit_list.searched else ""
    say(f"{heading} ({hit_list.method or 'name'} search{among})", "bold")
    say_reading(hit_list.reading)
    rows = [
        [
            rank,
            hit.hqi if hit_list.method else "",
            hit.entry.name,
            hit.entry.formula,
            f"{hit.entry.state}, redrawn" if "redrawn" in hit.entry.fields else hit.entry.state,
            place_of(hit.entry),
        ]
        for rank, hit in enumerate(hit_list.hits, start=1)
    ]
    if rows:
        say_table(["", "HQI" if hit_list.method else "", "name", "formula", "state", "entry"], rows, right=(0, 1))
    else:
        say("  No hits.")
    if hit_list.trust:
        say(f"  {hit_list.trust}", "bold")
    if hit_list.shared:
        shared = ", ".join(f"{one.title} ({one.count})" for one in hit_list.shared)
        say(f"  The first {hit_list.shared[0].among} compounds share: {shared}.")
    say_notes(hit_list.notes)
