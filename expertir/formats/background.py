"""Reads the background that a user gives for the subtraction of water vapour and CO2."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read
from expertir.formats.record import OtherDataError
from expertir.spectra.air.background import measured_air
from expertir.spectra.air.lines import modelled_air
from expertir.spectra.spectrum import Spectrum, YUnit

_MODEL, _NONE = "model", "none"
_LEAST_LIGHT = 1e-4  # of the greatest


def with_background(options: ReadOptions, background: str | None) -> ReadOptions:
    """Return options that subtract the air lines of a file, or of the 'model' however weak they are, or 'none'."""
    if background is None:
        return options
    if background in (_MODEL, _NONE) and not Path(background).is_file():
        return replace(options, air=modelled_air() if background == _MODEL else False)
    return replace(options, air=measured_air(read_background(Path(background))))


def read_background(path: Path) -> Spectrum:
    """Return the file's first curve, which may be a single beam or a ratioed spectrum of the empty beam."""
    try:
        curve = read(path)[0]
    except OtherDataError as refusal:
        if "single beam" not in str(refusal):
            raise
        curve = read(path, ReadOptions(y_unit=YUnit.ABSORBANCE))[0]
        if isinstance(curve, Spectrum) and curve.y.max() > 0:
            curve = replace(curve, y=-np.log10(np.maximum(curve.y / curve.y.max(), _LEAST_LIGHT)))
    if not isinstance(curve, Spectrum):
        raise InputError(f"{path}: a background must be a curve, and this is a peak table")
    return curve
