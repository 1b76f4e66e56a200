"""The three parts of the corpus that the network, the IRIS classifiers and the calibration agree on."""

import zlib
from pathlib import Path

from expertir.files.documents import Document, parse_yaml
from expertir.files.text import read_text
from expertir.spectra.measurement import Described

FIT, CALIBRATION, VALIDATION = "fit", "calibration", "validation"

_HELD_OUT_ONE_IN = 14


def part_of(spectrum: Described) -> str:
    """Return the part of a spectrum's compound. CALIBRATION is never seen by the network or the classifiers."""
    if spectrum.metadata["split"] != "train":
        return VALIDATION
    return FIT if zlib.crc32(spectrum.metadata["compound"].encode()) % _HELD_OUT_ONE_IN else CALIBRATION


def scorecard(data: Path) -> Document:
    """Return the scored groups by name, each with its `smarts` and `sets`."""
    return dict(parse_yaml(read_text(data / "groups.yaml"), "groups.yaml"))
