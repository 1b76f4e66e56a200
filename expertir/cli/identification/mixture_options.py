"""The flags of `expertir mixture`, and the overrides typed with them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from expertir.cli.shared.overrides import answers_in, pairs_in
from expertir.errors import UsageError
from expertir.interpreter.overrides import Overrides
from expertir.mixir.strategy import CERTAIN, GRADED_OPTIONS, HELP, MOST_CYCLES, IntensityScheme, Option, Scoring
from expertir.spectra.peaks import Peak, PeakTable

_SAME_PEAK_CM = 5
_SCORES = {"present": CERTAIN, "absent": -CERTAIN}


def _switch(option: Option) -> Any:
    return typer.Option(
        f"--{option}/--no-{option}", help=HELP[option] if option in GRADED_OPTIONS else f"1990: {HELP[option]}"
    )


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
Fit = Annotated[bool, typer.Option("--fit/--no-fit", help="Add a fit to the curve, or let MIXIR decide alone.")]
ScoringOption = Annotated[
    Scoring | None,
    typer.Option(
        "--scoring", case_sensitive=False, help="Graded matches, or the fixed windows of 1990. [default: graded]"
    ),
]
Standards = Annotated[
    Path | None, typer.Option("--standards", metavar="CSV", help="Files of known concentration, to give the sample's.")
]
RemovedPeaks = Annotated[
    list[float] | None, typer.Option("--remove-peak", metavar="CM", help="A peak that is not the sample's.")
]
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
    typer.Option(case_sensitive=False, help="1990: Accept any intensity, the described limits, or its own level."),
]
Interferences = Annotated[list[str] | None, _names("--interference", "Leave out the regions of water or co2.")]
Widen = Annotated[float, typer.Option(metavar="CM", help="Widen every window, for a poorly calibrated spectrum.")]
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


def peaks_at(positions: Sequence[float], table: PeakTable) -> tuple[Peak, ...]:
    """Return the peak nearest to each typed position. Raises UsageError if one has none near it."""
    peaks = []
    for position in positions:
        if not (near := table.between(position - _SAME_PEAK_CM, position + _SAME_PEAK_CM)):
            raise UsageError(f"{table.label}: there is no peak within {_SAME_PEAK_CM} cm⁻¹ of {position:g}")
        peaks.append(min(near, key=lambda peak: abs(peak.position - position)))
    return tuple(dict.fromkeys(peaks))


def score_of(text: str) -> float:
    """Return the score that a number, 'present' or 'absent' stands for."""
    try:
        return _SCORES.get(text.lower()) or float(text)
    except ValueError:
        raise UsageError(f"'{text}' is not a score; give -1 to 1, present or absent") from None
