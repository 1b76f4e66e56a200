"""Header fields under one set of names, however a file spells them."""

import re
from collections.abc import Mapping
from functools import lru_cache

_NAMES = {
    "TITLE": "title",
    "DATATYPE": "data type",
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
    r"JCAMPDX|DATACLASS|BLOCKS|BLOCKID|NPOINTS|DELTAX|(FIRST|LAST|MIN|MAX)[XY]|[XY]+(UNITS|FACTORS?|START|FINAL)|TEXTFILE|\$WIDTHS"
)


@lru_cache(maxsize=1024)
def squeezed(label: str) -> str:
    """A label as JCAMP-DX compares it: in capitals, without spaces, hyphens, slashes and underscores."""
    return re.sub(r"[\s\-/_.:]", "", label).upper()


def descriptive(fields: Mapping[str, str]) -> dict[str, str]:
    """The fields that describe the sample and its measurement. Those that lay out the numbers are left behind."""
    return {
        _NAMES.get(squeezed(label)) or " ".join(label.lower().split()): value
        for label, value in fields.items()
        if value and not _LAYOUT.fullmatch(squeezed(label))
    }
