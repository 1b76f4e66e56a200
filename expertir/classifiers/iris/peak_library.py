"""The peak tables that the shipped KNN classifiers search, and the search that compares peak tables."""

import json
import zlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from expertir.classifiers.iris.features import USUALLY_MEASURED_CM
from expertir.files.documents import header, read_json, reading_fields
from expertir.resources import data_folder
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import PeakTable

SHIPPED_PREFIX = "exir"
"""How the LIBNAME of the shipped KNN classifiers starts."""

_KIND = "knn-peak-tables"
_STEP_CM = 4
_SIGMA_CM = 12  # bands move about this far between states and between related compounds
_HEIGHT_POWER = 0.3  # lets weak bands count; heights differ between states far more than positions do


def band_vectors(peaks: PeakArrays) -> NDArray[np.float32]:
    """Return a row for each spectrum, such that the product of two rows is the correlation of their bands.

    Every peak is drawn as a Gaussian of one width. A spectrum with no peak in USUALLY_MEASURED_CM gets zeros.
    """
    from scipy.ndimage import gaussian_filter1d

    low, high = USUALLY_MEASURED_CM
    positions, heights = np.rint(peaks.positions), np.rint(peaks.heights)
    inside = (positions >= low) & (positions <= high)
    sticks = np.zeros((peaks.count, (high - low) // _STEP_CM + 1), dtype=np.float32)
    columns = np.rint((positions[inside] - low) / _STEP_CM).astype(int)
    np.add.at(sticks, (peaks.owners[inside], columns), heights[inside] ** _HEIGHT_POWER)
    vectors = gaussian_filter1d(sticks, _SIGMA_CM / _STEP_CM, axis=1)
    vectors -= vectors.mean(axis=1, keepdims=True)
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-9), dtype=np.float32)


def peak_library_path() -> Path:
    return data_folder("knowledgebase") / "classifiers" / "knn-peak-tables.json"


def library_name(structures: Sequence[str | None]) -> str:
    """Return the LIBNAME for these compounds in this order, so that a copied classifier never searches others."""
    return f"{SHIPPED_PREFIX}{zlib.crc32(json.dumps(list(structures)).encode()) % 16**4:04x}"


@cache
def shipped_library() -> tuple[str, NDArray[np.float32]]:
    """Return the name of the shipped peak tables, and their `band_vectors` in the order of their entry numbers."""
    name, peaks = read_peak_library(peak_library_path())
    return name, band_vectors(peaks)


def read_peak_library(path: Path) -> tuple[str, PeakArrays]:
    """Return the LIBNAME and the peaks of a file that `format_peak_library` made."""
    with reading_fields(str(path)):
        compounds = read_json(path, _KIND, 1)["compounds"]
        name = library_name([one["smiles"] for one in compounds])
        owners = np.repeat(np.arange(len(compounds)), [len(one["cm-1"]) for one in compounds])
        positions, heights = (np.concatenate([one[key] for one in compounds]) for key in ("cm-1", "height"))
        return name, PeakArrays(len(compounds), owners, positions, heights)


def format_peak_library(tables: Sequence[PeakTable], credit: str) -> str:
    """Return JSON with one compound a line, holding the peaks that `band_vectors` reads as whole numbers."""
    lines = []
    for table in tables:
        peaks = PeakArrays.of([table])
        positions, heights = np.rint([peaks.positions, peaks.heights]).astype(int)
        inside = (positions >= USUALLY_MEASURED_CM[0]) & (positions <= USUALLY_MEASURED_CM[1])
        compound = {
            "name": table.title,
            "smiles": table.structure,
            "state": table.sample.state,
            "source": table.metadata.get("source", ""),
            "cm-1": positions[inside].tolist(),
            "height": heights[inside].tolist(),
        }
        lines.append(json.dumps(compound, separators=(",", ":")))
    opening = json.dumps(header(_KIND, 1) | {"credit": credit}).removesuffix("}")
    return opening + ', "compounds": [\n' + ",\n".join(lines) + "\n]}\n"
