"""A compound's description: its bands, and the windows in which a mixture should show them."""

import math
from dataclasses import dataclass
from enum import StrEnum

from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Width

STRONGEST = 20
"""IRBASE and MIXIR scale intensities so that the strongest band is 20, and compare them as whole numbers."""

Limits = tuple[int, int]
"""The least and the greatest intensity."""
Widths = tuple[Width, Width]
"""The narrowest and the broadest."""

ANY_INTENSITY: Limits = (1, STRONGEST)
ANY_WIDTH: Widths = (Width.SHARP, Width.BROAD)


class Phase(StrEnum):
    CONDENSED = "condensed"
    VAPOR = "vapor"
    UNKNOWN = "unknown"


class Shape(StrEnum):
    NORMAL = "normal"
    SPLIT = "split"
    SHOULDER = "shoulder"
    POORLY_FORMED = "poorly-formed"


def whole(intensity: float) -> int:
    """Return the nearest whole intensity, with halves rounded up."""
    return math.floor(intensity + 0.5)


def rounded(intensity: float) -> str:
    """Return an intensity as it is shown: whole, or to a tenth for a faint band."""
    return str(whole(intensity)) if intensity >= 1 else f"{intensity:.1f}"


@dataclass(frozen=True, slots=True)
class BandWindow:
    """Where a peak is sought, in cm⁻¹. `rule` names the metarules that made the window."""

    low: float
    high: float
    rule: str
    widths: Widths = ANY_WIDTH


@dataclass(frozen=True, slots=True)
class CompoundBand:
    """A band of the pure compound. One without `major` limits is never sought, but still rivals other compounds'."""

    position: float
    intensity: float
    window: BandWindow
    major: Limits | None = None
    minor: Limits | None = None
    width: Width | None = None
    fwhm: float | None = None
    shape: Shape = Shape.NORMAL
    origin: str = ""
    """The functionality and vibration it was assigned to."""
    essential: BandWindow | None = None
    alternative: BandWindow | None = None

    @property
    def uncertain(self) -> bool:
        """A peak picker may well miss it in a mixture."""
        return self.shape in (Shape.SPLIT, Shape.POORLY_FORMED)


@dataclass(frozen=True)
class MissingBand:
    """A band that a functionality should show, and the free peaks near its region: (position, intensity)."""

    origin: str
    region: Window
    neighbours: tuple[tuple[float, float], ...]

    def __str__(self) -> str:
        near = ", ".join(f"{position:.0f} ({whole(intensity)})" for position, intensity in self.neighbours)
        low, high = self.region
        return f"{self.origin} is missing from {low:g}-{high:g}; " + (f"near it: {near}" if near else "no peak is near")


@dataclass(frozen=True, kw_only=True)
class Description:
    name: str
    phase: Phase
    bands: tuple[CompoundBand, ...]
    """By rising wavenumber."""
    structure: str = ""
    functionalities: tuple[str, ...] = ()
    source: str = ""
    """Who measured the spectrum, or the file it came from."""
    missing: tuple[MissingBand, ...] = ()
    """Reported when the description is made, and not stored."""
