"""Peaks and peak tables: what the rules read."""

import math
from dataclasses import dataclass, field
from enum import StrEnum

from expertir import limits
from expertir.display import Displayable
from expertir.errors import InputError
from expertir.spectra.measurement import Described, Window
from expertir.spectra.spectrum import Floats, Spectrum

SHARP_BELOW_CM = 16.0
BROAD_FROM_CM = 75.0
WHOLE_RANGE: Window = (400.0, 4000.0)


class Width(StrEnum):
    SHARP = "sharp"
    AVERAGE = "average"
    BROAD = "broad"

    @classmethod
    def of(cls, fwhm: float) -> "Width":
        return cls.SHARP if fwhm < SHARP_BELOW_CM else cls.AVERAGE if fwhm < BROAD_FROM_CM else cls.BROAD


def grade(intensity: float) -> float:
    """Round an intensity: to whole numbers from 3 to 10 as in PAIRS, to tenths below 3, to hundredths below 0.3."""
    digits = 0 if intensity >= 3 else 1 if intensity >= 0.3 else 2
    return math.floor(intensity * 10**digits + 0.5) / 10**digits


@dataclass(frozen=True)
class Peak:
    """A band at `position` cm⁻¹. None means unknown, never weak or narrow."""

    position: float
    intensity: float | None = None
    """Baseline-corrected absorbance, where the strongest band is 10."""
    width: Width | None = None
    fwhm: float | None = None
    """Full width at half height in cm⁻¹, where it was measured."""
    shoulder: bool = False

    def __post_init__(self) -> None:
        if not 10 <= self.position <= 15000:
            raise InputError(f"a peak at {self.position:g} cm⁻¹ is not in the infrared")
        if self.intensity is not None and not 0 <= self.intensity <= 10:
            raise InputError(f"the peak at {self.position:g} has intensity {self.intensity:g}; use 0 to 10")

    @property
    def grade(self) -> float | None:
        """The intensity as tables show it and as rules compare it."""
        return None if self.intensity is None else grade(self.intensity)

    def __str__(self) -> str:
        intensity = "" if self.grade is None else f"{self.grade:g}"
        details = [intensity, self.width, "shoulder" if self.shoulder else ""]
        return f"{self.position:.0f}" + (f" ({', '.join(d for d in details if d)})" if any(details) else "")


@dataclass(frozen=True)
class Hidden:
    """A stretch in which bands up to intensity `level` can be neither seen nor trusted."""

    low: float
    high: float
    reason: str
    level: float = math.inf


@dataclass(frozen=True, eq=False)
class PeakTable(Described, Displayable):
    """Peaks, kept by rising wavenumber."""

    peaks: tuple[Peak, ...]
    measured: tuple[Window, ...] = (WHOLE_RANGE,)
    profile: Floats | None = field(default=None, repr=False)
    """The curve the peaks were picked from: levelled, on grid.GRID, on the peaks' scale, NaN where not measured."""
    air: tuple[Hidden, ...] = ()
    """What water vapour and CO2 hid in that curve."""

    def __post_init__(self) -> None:
        if len(self.peaks) > limits.PEAKS:
            name = self.source or self.title or "peak table"
            raise InputError(f"{name}: {len(self.peaks):,} peaks are over the limit of {limits.PEAKS:,}")
        object.__setattr__(self, "peaks", tuple(sorted(self.peaks, key=lambda peak: peak.position)))

    def between(self, low: float, high: float) -> tuple[Peak, ...]:
        return tuple(peak for peak in self.peaks if low <= peak.position <= high)


Measurement = Spectrum | PeakTable
