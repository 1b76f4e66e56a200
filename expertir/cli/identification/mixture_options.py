"""The flags of `expertir mixture`, and the overrides typed with them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from expertir.cli.shared.overrides import answers_in, pairs_in
from expertir.errors import UsageError
from expertir.interpreter.overrides import Overrides
from expertir.mixir.strategy import CERTAIN, HELP, MOST_CYCLES, IntensityScheme, Option

_SCORES = {"present": CERTAIN, "absent": -CERTAIN}


def _switch(option: Option) -> Any:
    return typer.Option(f"--{option}/--no-{option}", help=HELP[option])


def _names(flag: str, text: str) -> Any:
    return typer.Option(flag, metavar="NAME", help=text)


Paths = Annotated[list[Path] | None, typer.Argument(metavar="PATH", help="Spectra, peak tables or folders.")]
Bases = Annotated[
    list[Path] | None,
    typer.Option("--knowledge-base", metavar="FILE", help="From irbase, or 'condensed' or 'vapor'; may be repeated."),
]
Present = Annotated[list[str] | None, _names("--present", "A compound known to be there; may be repeated.")]
Absent = Annotated[list[str] | None, _names("--absent", "A compound known not to be there.")]
Suspected = Annotated[list[str] | None, _names("--suspected", "Always fit it, and check it for swamped bands.")]
Fit = Annotated[bool, typer.Option("--fit/--no-fit", help="Confirm by a fit to the curve, or let MIXIR decide alone.")]
RelativeIntensity = Annotated[bool, _switch(Option.RELATIVE_INTENSITY)]
EssentialPeaks = Annotated[bool, _switch(Option.ESSENTIAL_PEAKS)]
ExtendedScoring = Annotated[bool, _switch(Option.EXTENDED_SCORING)]
Autocycle = Annotated[bool, _switch(Option.AUTOCYCLE)]
ReducedPeakSet = Annotated[bool, _switch(Option.REDUCED_PEAK_SET)]
Swamping = Annotated[bool, _switch(Option.SWAMPING)]
DynamicQueries = Annotated[bool, _switch(Option.DYNAMIC_QUERIES)]
SquaredWeights = Annotated[bool, _switch(Option.SQUARED_WEIGHTS)]
AutoJustify = Annotated[bool, _switch(Option.AUTO_JUSTIFY)]
Intensities = Annotated[
    IntensityScheme,
    typer.Option(case_sensitive=False, help="Accept any intensity, the described limits, or the compound's own level."),
]
Interferences = Annotated[list[str] | None, _names("--interference", "Leave out the regions of water or co2.")]
Widen = Annotated[float, typer.Option(metavar="CM", help="Widen every window, for a spectrum from another instrument.")]
Traced = Annotated[list[str] | None, _names("--trace", "Show the queries of a compound, of the 'likely' or of 'all'.")]
Consulted = Annotated[list[str] | None, _names("--consult", "Pause at each of those queries, to agree or overrule.")]
Overrules = Annotated[
    list[str] | None,
    typer.Option("--overrule", metavar="QUERY=yes|no", help="Answer a query yourself, as in acetone.1710=yes."),
]
Values = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Set a score yourself, as in acetone=0.5 or acetone=absent."),
]
Justify = Annotated[bool, typer.Option("--justify", help="List strong peaks that no likely compound claims.")]
AssignFrom = Annotated[
    float | None,
    typer.Option(min=-1, max=1, metavar="SCORE", help="Take out the peaks of compounds that score this, and go again."),
]
Either = Annotated[str | None, _names("--either", "With --or: weigh two look-alikes on the bands they do not share.")]
Or = Annotated[str | None, _names("--or", "The other of the two.")]
Cycles = Annotated[
    int | None, typer.Option(min=1, max=MOST_CYCLES, metavar="N", help="Run N cycles, and show the scores after each.")
]
Top = Annotated[int, typer.Option(min=1, metavar="N", help="How many compounds to list; all those present are.")]


def overrides_of(overrules: Sequence[str], values: Sequence[str]) -> Overrides:
    scores = {name: score_of(value) for name, value in pairs_in(values, "acetone=absent")}
    return Overrides(dict(answers_in(overrules, "acetone.1710=yes")), scores)


def score_of(text: str) -> float:
    try:
        return _SCORES.get(text.lower()) or float(text)
    except ValueError:
        raise UsageError(f"'{text}' is not a score; give -1 to 1, present or absent") from None
