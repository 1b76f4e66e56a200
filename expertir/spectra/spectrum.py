"""A measured curve."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from expertir import limits
from expertir.display import Displayable
from expertir.errors import InputError
from expertir.spectra.measurement import Described, Window

Floats = NDArray[np.float64]

_LEAST_TRANSMITTANCE = 1e-3  # no instrument measures less light than this reliably; it is absorbance 3
_OPAQUE_BELOW = 0.05
_GAP_CM = 24.0


class YUnit(StrEnum):
    ABSORBANCE = "absorbance"
    TRANSMITTANCE = "transmittance"
    PERCENT_TRANSMITTANCE = "percent"
    REFLECTANCE = "reflectance"
    PERCENT_REFLECTANCE = "percent-reflectance"
    KUBELKA_MUNK = "kubelka-munk"
    ABSORPTION_INDEX = "absorption-index"
    ABSORPTIVITY = "absorptivity"


@dataclass(frozen=True, eq=False)
class Spectrum(Described, Displayable):
    """A curve: `y`, in `y_unit` as the file holds it, over `wavenumber` in cm⁻¹.

    Points may be given in any order. They are kept finite, read-only and by rising wavenumber; a stretch that was
    not measured is a gap between points.
    """

    wavenumber: Floats
    y: Floats
    y_unit: YUnit = YUnit.ABSORBANCE

    def __post_init__(self) -> None:
        name = self.source or self.title or "spectrum"
        x, y = as_floats(self.wavenumber, f"{name}: wavenumber"), as_floats(self.y, f"{name}: y")
        if self.y_unit not in tuple(YUnit):
            raise InputError(f"{name}: y_unit {self.y_unit!r} is not one of {', '.join(YUnit)}")
        if x.shape != y.shape:
            raise InputError(f"{name}: {x.size} wavenumbers do not match {y.size} y values")
        if not 2 <= len(x) <= limits.POINTS:
            raise InputError(f"{name}: {len(x):,} points; a spectrum needs from 2 to {limits.POINTS:,}")
        if not (np.isfinite(x).all() and np.isfinite(y).all()):
            raise InputError(f"{name}: some values are not finite numbers")
        if not (x[1:] >= x[:-1]).all():
            order = np.argsort(x, kind="stable")
            x, y = x[order], y[order]
        x.flags.writeable = y.flags.writeable = False
        object.__setattr__(self, "wavenumber", x)
        object.__setattr__(self, "y", y)
        object.__setattr__(self, "y_unit", YUnit(self.y_unit))

    @cached_property
    def absorbance(self) -> Floats:
        """Absorbance, or a quantity proportional to it; reflectance becomes log(1/R)."""
        match self.y_unit:
            case YUnit.TRANSMITTANCE | YUnit.REFLECTANCE:
                return _attenuation(self.y)
            case YUnit.PERCENT_TRANSMITTANCE | YUnit.PERCENT_REFLECTANCE:
                return _attenuation(self.y / 100)
            case YUnit.ABSORPTION_INDEX:  # the absorbance of a layer 1 µm thick
                return self.y * self.wavenumber * (4e-4 * np.pi / np.log(10))
            case _:
                return self.y

    @cached_property
    def measured(self) -> tuple[Window, ...]:
        """The stretches that hold points. A gap is a step far longer than the steps on both sides of it."""
        x = self.wavenumber
        steps = np.diff(x)
        beside = np.pad(steps, 1, mode="edge")
        gaps = np.flatnonzero((steps > _GAP_CM) & (steps > 4 * np.minimum(beside[:-2], beside[2:])))
        return tuple((float(x[a]), float(x[b])) for a, b in zip([0, *(gaps + 1)], [*gaps, -1], strict=True))


def as_floats(values: object, name: str) -> Floats:
    """Return a copy of a sequence of real numbers, with NaN for masked ones. Raise InputError for anything else."""
    try:
        array = np.asanyarray(values)
        if array.dtype.kind not in "fiuOU":
            raise ValueError(f"it holds {array.dtype}")
        floats = array.astype(float)
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"{name} must be real numbers ({error})") from None
    if floats.ndim != 1:
        raise InputError(f"{name} must be one row of numbers, and has the shape {floats.shape}")
    return np.asarray(floats.filled(np.nan) if hasattr(floats, "filled") else floats)


def _attenuation(light: Floats) -> Floats:
    """Return −log10 of a transmitted or reflected fraction.

    The zero with which OMNIC pads each end of an export is no band, and is replaced by its neighbour.
    """
    ends, inner = light[[0, -1]], light[[1, -2]]
    light = light.copy()
    light[[0, -1]] = np.where((ends == 0) & (inner > _OPAQUE_BELOW), inner, ends)
    return -np.log10(np.maximum(light, _LEAST_TRANSMITTANCE))
