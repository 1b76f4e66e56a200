"""Header fields under one set of names, however a file spells them."""

import re
from collections.abc import Mapping
from functools import lru_cache

_NAMES = {
    "TITLE": "title",
    "DATATYPE": "data type",
    "TECHNIQUE": "data type",
    "SPECTRUMTYPE": "data type",
    "MEASUREMENTTYPE": "data type",
    "CASREGISTRYNO": "cas",
    "CAS": "cas",
    "MOLFORM": "formula",
    "SPECTROMETERDATASYSTEM": "instrument",
    "SPECTROMETER": "instrument",
    "SAMPLINGPROCEDURE": "sampling",
    "SAMPLESTATE": "state",
    "$STATE": "state",
    "$SMILES": "smiles",
    "$SOLVENT": "solvent",
    "$LICENCE": "licence",
    "DATAPROCESSING": "data processing",
    "LICENSE": "licence",
}
_LAYOUT = re.compile(
    r"JCAMPDX|DATACLASS|BLOCKS|BLOCKID|NPOINTS|DELTAX|(FIRST|LAST|MIN|MAX)[XY]|[XY]{1,2}(UNITS|FACTORS?|START"
    r"|FINAL)|TEXTFILE"
    r"|\$WIDTHS|(END)?NTUPLES|VAR(NAME|TYPE|FORM|DIM)|SYMBOL|UNITS|FIRST|LAST|MIN|MAX|FACTOR|PAGE"
)


@lru_cache(maxsize=1024)
def squeezed(label: str) -> str:
    """Return a label as JCAMP-DX compares it: in capitals, without spaces, hyphens, slashes and underscores."""
    return re.sub(r"[\s\-/_.:]", "", label).upper()


@lru_cache(maxsize=1024)
def lays_out(squeezed_label: str) -> bool:
    """Return whether a field says how the numbers are stored, and so is of no use once they are read."""
    return bool(_LAYOUT.fullmatch(squeezed_label))


def descriptive(fields: Mapping[str, str]) -> dict[str, str]:
    """Return the fields that describe the sample and its measurement, under our names for them."""
    return {
        _NAMES.get(squeezed(label)) or " ".join(label.lower().split()): value
        for label, value in fields.items()
        if value and not lays_out(squeezed(label))
    }
