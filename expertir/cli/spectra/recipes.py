"""What convert and plot share: the processing flags, and the account of what was written."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared.terminal import complain, say, say_notes, say_reading
from expertir.errors import UsageError
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read_one
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Measurement
from expertir.spectra.processing import Recipe
from expertir.spectra.spectrum import YUnit


class OutputUnit(StrEnum):
    ABSORBANCE = "absorbance"
    TRANSMITTANCE = "transmittance"
    PERCENT = "percent"


KramersKronig = Annotated[
    bool, typer.Option("--kramers-kronig", help="Turn specular reflectance into the absorption index.")
]
Range = Annotated[str | None, typer.Option("--range", metavar="LOW-HIGH", help="Keep only these wavenumbers.")]
Subtract = Annotated[Path | None, typer.Option("--subtract", metavar="FILE", help="Subtract k times this reference.")]
Factor = Annotated[float | None, typer.Option("--k", metavar="K", help="The k of --subtract. [default: fitted]")]
Atr = Annotated[bool, typer.Option("--atr-correct", help="Correct for the depth of ATR, which grows with wavelength.")]
Smooth = Annotated[float | None, typer.Option("--smooth", metavar="WIDTH", help="Smooth over this many cm⁻¹.")]
Baseline = Annotated[bool, typer.Option("--baseline", help="Remove the baseline.")]
Normalise = Annotated[bool, typer.Option("--normalise", "--normalize", help="Scale the highest absorbance to 1.")]
To = Annotated[OutputUnit | None, typer.Option("--to", case_sensitive=False, help="The unit of y in the result.")]


def parse_window(text: str, flag: str) -> Window:
    """Return the range in a flag's value, such as 600-1800. The two ends may come in either order."""
    if not (ends := re.fullmatch(r"\s*(\d+\.?\d*)\s*[-–:,]\s*(\d+\.?\d*)\s*", text)):
        raise UsageError(f"{flag} {text}: write two wavenumbers, such as 600-1800")
    low, high = sorted(map(float, ends.groups()))
    return low, high


def make_recipe(
    kramers_kronig: bool,
    window: str | None,
    subtract: Path | None,
    k: float | None,
    atr_correct: bool,
    smooth: float | None,
    baseline: bool,
    normalise: bool,
    to: OutputUnit | None,
    options: ReadOptions,
) -> Recipe:
    """Return the recipe that the processing flags ask for, with its reference read."""
    ends = None if window is None else parse_window(window, "--range")
    reference = read_one(subtract, options) if subtract else None
    for note in reference.notes if reference else ():
        complain(f"{subtract}: {note}")
    return Recipe(
        kramers_kronig=kramers_kronig,
        window=ends,
        reference=reference,
        k=k,
        atr_correction=atr_correct,
        smoothing_cm=smooth,
        baseline=baseline,
        normalise=normalise,
        y_unit=YUnit(to) if to else None,
    )


@contextmanager
def gathered(results: Iterable[Measurement]) -> Iterator[list[Measurement]]:
    """Yield all that could be read. If some files were refused, exit with 1 after the work on the others."""
    measurements: list[Measurement] = []
    try:
        measurements.extend(results)
    except typer.Exit:
        if measurements:
            yield measurements
        raise
    yield measurements


def say_written(measurements: list[Measurement], path: Path) -> None:
    """Print how each measurement was read, what was done to it, and where it went."""
    for measurement in measurements:
        say(f"{measurement.label} -> {path}")
        say_reading(measurement.reading)
        for step in measurement.steps:
            say(f"  {step}")
        say_notes(measurement.notes)
