"""The flags that several commands share, so that each means the same everywhere."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared.help import new_app as new_app
from expertir.errors import UsageError
from expertir.formats.options import Kind, ReadOptions, XUnit, state_named
from expertir.spectra.sample import State
from expertir.spectra.spectrum import YUnit

Paths = Annotated[list[Path], typer.Argument(metavar="PATH", help="Spectrum files, peak tables or folders.")]
OnePath = Annotated[Path, typer.Argument(metavar="FILE", help="A spectrum or peak table; FILE#2 is its second.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object a line, and nothing else.")]
Force = Annotated[bool, typer.Option("--force", help="Replace output files that already exist.")]
Plot = Annotated[Path | None, typer.Option("--plot", metavar="FILE", help="Draw it to a .png, .svg or .pdf file.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", min=1, metavar="N", help="Processes to use. [default: all cores, if it pays]")
]
Seed = Annotated[int, typer.Option("--seed", min=0, metavar="N", help="The same seed gives the same result.")]
Libraries = Annotated[
    list[Path] | None, typer.Option("--library", metavar="FILE", help="A spectral library; may be repeated.")
]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PATH", help="Your rule files or folders, laid over ours; may be repeated."),
]
Tables = Annotated[
    Path | None, typer.Option("--tables", metavar="FOLDER", help="Your IRBASE correlation tables, laid over ours.")
]
RulesOnly = Annotated[bool, typer.Option("--rules-only", help="Leave out the network, the classifiers and libraries.")]
TypedPeaks = Annotated[
    str | None, typer.Option("--peaks", metavar="LIST", help='Typed bands in place of a file: "1715 (s), 2950 (m)".')
]
Structures = Annotated[
    list[str] | None,
    typer.Option("--smiles", "--compound", metavar="STRUCTURE", help="The structure: a SMILES, name or CAS number."),
]
Index = Annotated[Path | None, typer.Option("--index", metavar="CSV", help="A table with columns file, name, smiles.")]
StateOption = Annotated[
    State | None,
    typer.Option("--state", parser=state_named, metavar="STATE", help=f"The sample state: {', '.join(State)}."),
]
Background = Annotated[
    str | None,
    typer.Option("--background", metavar="FILE", help="Subtract its water vapour and CO2 lines; or 'model' or 'none'."),
]
Solvent = Annotated[str | None, typer.Option("--solvent", metavar="NAME", help="The solvent or mulling oil.")]
FormulaOption = Annotated[str | None, typer.Option("--formula", metavar="C4H8O2", help="The molecular formula.")]
Elements = Annotated[str | None, typer.Option("--elements", metavar="C,H,O", help="The only elements present.")]
XUnitOption = Annotated[XUnit | None, typer.Option("--x-unit", case_sensitive=False, help="The unit of x.")]
YUnitOption = Annotated[
    YUnit | None,
    typer.Option("--y-unit", case_sensitive=False, metavar="UNIT", help=f"The unit of y: {', '.join(YUnit)}."),
]
KindOption = Annotated[Kind | None, typer.Option("--read-as", help="Read a table as a curve or as a list of peaks.")]


read_options = ReadOptions.of


def only_file(paths: list[Path], flag: str) -> Path:
    if len(paths) > 1 or paths[0].is_dir():
        raise UsageError(f"{flag} takes one spectrum; name a single file")
    return paths[0]
