"""What a search compares, and how."""

from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from expertir.errors import UsageError
from expertir.library.search.filters import Filters
from expertir.spectra.measurement import Window


class Method(StrEnum):
    ROBUST = "robust"
    SQUARES = "squares"
    ABSOLUTE = "absolute"
    PRODUCT = "product"
    CORRELATION = "correlation"
    FORWARD = "forward"
    REVERSE = "reverse"
    PEAK_PRODUCT = "peak-product"

    @property
    def uses_peaks(self) -> bool:
        return self in (Method.FORWARD, Method.REVERSE, Method.PEAK_PRODUCT)


@dataclass(frozen=True)
class Region:
    """The wavenumbers that count: those in any window of `within` (all, if it is empty) and in none of `without`."""

    within: tuple[Window, ...] = ()
    without: tuple[Window, ...] = ()

    def holds(self, wavenumber: np.ndarray) -> np.ndarray:
        """Return for each wavenumber whether it counts."""
        inside = np.full(wavenumber.shape, not self.within)
        for low, high in self.within:
            inside |= (wavenumber >= low) & (wavenumber <= high)
        for low, high in self.without:
            inside &= (wavenumber < low) | (wavenumber > high)
        return inside

    def __bool__(self) -> bool:
        return bool(self.within or self.without)

    def __str__(self) -> str:
        within, without = (", ".join(f"{a:g}-{b:g}" for a, b in part) for part in (self.within, self.without))
        return (f"{within} cm⁻¹" if within else "the whole range") + (f" without {without}" if without else "")


@dataclass(frozen=True)
class Tolerances:
    """Two peaks match within `wavenumber` cm⁻¹ and within `height`, where the strongest band is 1."""

    wavenumber: float = 8.0
    height: float = 0.4
    threshold: float = 0.03
    """Peaks picked from a curve count from this height. A table that was given as peaks is used whole."""

    def __post_init__(self) -> None:
        if not 0 < self.wavenumber <= 100:
            raise UsageError(f"a tolerance of {self.wavenumber:g} cm⁻¹ is not usable; choose above 0 and up to 100")
        for name, value in (("height tolerance", self.height), ("threshold", self.threshold)):
            if not 0 <= value <= 1:
                raise UsageError(f"a {name} of {value:g} is not usable; choose 0 to 1, where the strongest band is 1")


@dataclass(frozen=True, kw_only=True)
class Settings:
    method: Method | None = None
    """None is ROBUST for a curve and FORWARD for a peak table."""
    region: Region = field(default_factory=Region)
    tolerances: Tolerances = field(default_factory=Tolerances)
    filters: Filters = field(default_factory=Filters)
