"""Curves and peak tables as the bytes that a library stores: little-endian floats, nothing else."""

import math

import numpy as np

from expertir.spectra.peaks import Peak, Width
from expertir.spectra.spectrum import Floats, Spectrum

PEAK_COLUMNS = ("position", "intensity", "fwhm", "width", "shoulder")

_WIDTHS = (None, *Width)
_EVEN_WITHIN_CM = 1e-6


def pack_curve(spectrum: Spectrum) -> tuple[str, bytes, bytes]:
    """Return the unit of y, and the bytes of x and y. Of evenly spaced wavenumbers only the two ends are kept."""
    x = spectrum.wavenumber
    even = np.abs(x - np.linspace(x[0], x[-1], len(x))).max() < _EVEN_WITHIN_CM
    return str(spectrum.y_unit), (x[[0, -1]] if even else x).astype("<f8").tobytes(), spectrum.y.astype("<f4").tobytes()


def unpack_curve(wavenumber: bytes, y: bytes) -> tuple[Floats, Floats]:
    x, values = np.frombuffer(wavenumber, "<f8"), np.frombuffer(y, "<f4").astype(float)
    return np.linspace(x[0], x[1], len(values)) if len(x) == 2 else x, values


def pack_peaks(peaks: tuple[Peak, ...]) -> bytes:
    """Return a float32 row of PEAK_COLUMNS for each peak, as bytes. NaN stands for unknown."""
    rows = [(p.position, p.intensity, p.fwhm, _WIDTHS.index(p.width), p.shoulder) for p in peaks]
    return np.array(rows, dtype="<f4").tobytes()


def peak_rows(data: bytes) -> np.ndarray:
    return np.frombuffer(data, "<f4").reshape(-1, len(PEAK_COLUMNS))


def unpack_peaks(data: bytes) -> tuple[Peak, ...]:
    return tuple(
        Peak(position, _known(intensity), _WIDTHS[int(width)], _known(fwhm), bool(shoulder))
        for position, intensity, fwhm, width, shoulder in peak_rows(data).astype(float).round(3).tolist()
    )


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value
