"""Curves and peak tables as plain JSON values, for the files that hold them: consultations and exercise sets.

Reading raises KeyError, TypeError or ValueError on a damaged entry; wrap it in files.documents.reading_fields.
"""

import math
from dataclasses import asdict, fields
from typing import Any

import numpy as np

from expertir.chemistry.formula import Formula
from expertir.files.documents import Document
from expertir.spectra.grid import GRID
from expertir.spectra.measurement import Described
from expertir.spectra.peaks import Hidden, Measurement, Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum, YUnit


def measurement_document(measurement: Measurement) -> Document:
    sample = measurement.sample
    described = {field.name: getattr(measurement, field.name) for field in fields(Described)} | {
        "sample": {"state": sample.state, "solvent": sample.solvent, "formula": sample.formula and str(sample.formula)},
        "metadata": dict(measurement.metadata),
    }
    if isinstance(measurement, Spectrum):
        return described | {
            "x": measurement.wavenumber.tolist(),
            "y": measurement.y.tolist(),
            "y_unit": measurement.y_unit,
        }
    profile = measurement.profile
    return described | {
        "peaks": [asdict(peak) for peak in measurement.peaks],
        "measured": measurement.measured,
        "air": [asdict(region) for region in measurement.air],
        "profile": None if profile is None else [None if math.isnan(y) else y for y in profile.tolist()],
    }


def measurement_from(document: Document) -> Measurement:
    return table_from(document) if "peaks" in document else spectrum_from(document)


def spectrum_from(document: Document) -> Spectrum:
    return Spectrum(document["x"], document["y"], YUnit(document["y_unit"]), **_described(document))


def table_from(document: Document) -> PeakTable:
    profile, measured = document["profile"], tuple((number(low), number(high)) for low, high in document["measured"])
    if not measured:
        raise ValueError("no range was measured")
    return PeakTable(
        tuple(map(peak_from, document["peaks"])),
        measured,
        None
        if profile is None
        else np.array([np.nan if y is None else number(y, 0, 10) for y in profile]).reshape(GRID.shape),
        tuple(
            Hidden(number(r["low"]), number(r["high"]), str(r["reason"]), number(r["level"])) for r in document["air"]
        ),
        **_described(document),
    )


def peak_from(entry: Document) -> Peak:
    intensity = None if entry["intensity"] is None else number(entry["intensity"])
    width, fwhm = (
        Width(entry["width"]) if entry["width"] else None,
        number(entry["fwhm"], 0) if entry["fwhm"] else None,
    )
    return Peak(number(entry["position"]), intensity, width, fwhm, bool(entry["shoulder"]))


def number(value: Any, low: float = -1e9, high: float = 1e9) -> float:
    """Return the value as a float. Raise ValueError unless it lies from `low` to `high`."""
    if not low <= float(value) <= high:
        raise ValueError(f"{value} is not between {low:g} and {high:g}")
    return float(value)


def _described(document: Document) -> Document:
    sample = document["sample"]
    formula = Formula.restore(sample["formula"]) if sample["formula"] else None
    return {
        "title": str(document["title"]),
        "source": str(document["source"]),
        "sample": Sample(State(sample["state"]), str(sample["solvent"]) if sample["solvent"] else None, formula),
        "structure": str(document["structure"]) if document["structure"] else None,
        "metadata": {str(key): str(value) for key, value in document["metadata"].items()},
        "reading": str(document.get("reading", "")),
        "notes": tuple(map(str, document["notes"])),
        "steps": tuple(map(str, document["steps"])),
    }
