"""What the user says about a file, where the file itself is silent or wrong."""

from dataclasses import dataclass
from enum import StrEnum

from expertir.chemistry.formula import Formula
from expertir.spectra.sample import State
from expertir.spectra.spectrum import YUnit


class XUnit(StrEnum):
    WAVENUMBER = "cm-1"
    MICROMETRE = "um"


class Kind(StrEnum):
    CURVE = "curve"
    PEAKS = "peaks"


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """Each value that is not None overrides the file."""

    x_unit: XUnit | None = None
    y_unit: YUnit | None = None
    kind: Kind | None = None
    state: State | None = None
    solvent: str | None = None
    formula: Formula | None = None
