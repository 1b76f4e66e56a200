"""What the user says about a file, where the file itself is silent or wrong."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import TypeVar

from expertir.chemistry.formula import Formula
from expertir.spectra.measurement import Described
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import YUnit

Read = TypeVar("Read", bound=Described)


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

    def applied_to(self, measurement: Read) -> Read:
        """The measurement with what the user says of its sample. A new state drops the file's solvent."""
        if not (self.state or self.solvent or self.formula):
            return measurement
        old = measurement.sample
        state = self.state or old.state
        solvent = self.solvent or (old.solvent if state == old.state else None)
        return replace(measurement, sample=Sample(state, solvent, self.formula or old.formula))
