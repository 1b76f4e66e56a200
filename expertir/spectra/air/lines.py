"""A model of the absorbance of air, from lists of lines, at any resolution."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from expertir.files.documents import read_yaml
from expertir.resources import data_folder
from expertir.spectra.matrix import matrices
from expertir.spectra.spectrum import Floats

STEP_CM = 0.25
AXIS: Floats = np.arange(400, 4000 + STEP_CM, STEP_CM)
KIND, VERSION = "water-lines", 1
LINES_FILE = data_folder("knowledgebase") / "water_lines.yaml"

_RESOLUTIONS_CM = (2.4, 3.2, 4.2, 5.5, 7.0, 9.5)
_KT_CM = 205.7  # at 296 K


@dataclass(frozen=True, eq=False)
class Air:
    """Absorbance on AXIS, with no baseline. Each gas has a row for each resolution that is to be tried."""

    water: Floats
    carbon_dioxide: Floats
    origin: str
    """Words for a note: 'a model', or the background's file."""


@cache
def modelled_air() -> Air:
    """Return the listed lines of water vapour and the calculated ones of CO2, at resolutions from 2 to 9 cm⁻¹."""
    from scipy.ndimage import gaussian_filter1d

    gases = []
    for lines in (np.array(read_yaml(LINES_FILE, KIND, VERSION)["lines"]), _carbon_dioxide_lines()):
        sticks = np.bincount(np.rint((lines[:, 0] - AXIS[0]) / STEP_CM).astype(int), lines[:, 1], len(AXIS))
        gases.append(np.array([gaussian_filter1d(sticks, fwhm / 2.355 / STEP_CM) for fwhm in _RESOLUTIONS_CM]))
    return Air(gases[0], gases[1], "a model")


def _carbon_dioxide_lines() -> Floats:
    """Return rows of position and strength for a rigid linear rotor, which as CO2 has only even J."""
    gas = matrices()["air"]["carbon dioxide"]
    j, lower = np.arange(0, 90, 2), gas["rotational_constant"]
    population, lines = np.exp(-lower * j * (j + 1) / _KT_CM), []
    for band in gas["bands"]:
        factors = {1: j + 2, 0: 2 * j + 1, -1: np.maximum(j - 1, 0)} if band["q_branch"] else {1: j + 1, -1: j}
        total = sum((factor * population).sum() for factor in factors.values())
        for change, factor in factors.items():
            position = band["origin"] + band["upper_constant"] * (j + change) * (j + change + 1) - lower * j * (j + 1)
            lines.append(np.column_stack([position, band["strength"] * factor * population / total]))
    return np.vstack(lines)
