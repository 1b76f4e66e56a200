"""Textbook compounds whose curves are drawn from the peak tables in knowledgebase/redrawn.json.

`python -m tools.redraw DATA` fits those tables to measured spectra. The measured curves themselves are not shipped.
"""

from functools import cache

import numpy as np

from expertir.files.documents import Document, read_json
from expertir.resources import data_folder
from expertir.spectra.grid import GRID
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Floats, Spectrum

KIND, VERSION = "redrawn", 1
FILE = data_folder("knowledgebase") / "redrawn.json"
LABEL = "redrawn from a peak table"

GAUSSIAN_SHARE = 0.6
WING_REACH = 60.0
"""The squared distance, in half widths, at which a Lorentzian wing has been damped by a factor of e."""


def band_shapes(wavenumber: Floats, bands: Floats) -> Floats:
    """Return a column of height 1 for each band, a row of position and full width at half height in cm⁻¹."""
    distance = (2 * (wavenumber[:, None] - bands[:, 0]) / bands[:, 1]) ** 2
    wings = np.exp(-distance / WING_REACH) / (1 + distance)
    return GAUSSIAN_SHARE * np.exp2(-np.minimum(distance, 100)) + (1 - GAUSSIAN_SHARE) * wings


def redraw(entry: Document) -> Spectrum:
    """Return the absorbance curve of an entry: the sum of its bands, each [position, width, absorbance]."""
    low, high = entry["range"]
    x, bands = GRID[(GRID >= low) & (GRID <= high)], np.array(entry["bands"], dtype=float)
    metadata = {"cas": entry["cas"], "origin": entry["credit"], "source": f"{LABEL}; {entry['credit']}"}
    return Spectrum(
        x,
        (band_shapes(x, bands) @ bands[:, 2]).round(4),
        title=entry["name"],
        sample=Sample(State(entry["state"])),
        structure=entry["smiles"],
        metadata=metadata | {"redrawn": "yes"},
    )


@cache
def redrawn_entries() -> list[Document]:
    return list(read_json(FILE, KIND, VERSION)["compounds"])
