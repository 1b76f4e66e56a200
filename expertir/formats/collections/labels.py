"""What an index, a molfile or a download's metadata says about a spectrum file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from expertir.chemistry.structure import molecule
from expertir.formats.options import ReadOptions
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State


@dataclass(frozen=True)
class Label:
    """Whatever is not empty replaces what the file says."""

    name: str = ""
    structure: str = ""
    state: State | None = None
    solvent: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    def applied_to(self, measurement: Measurement) -> Measurement:
        if self.structure:
            molecule(self.structure)
        return replace(
            ReadOptions(state=self.state, solvent=self.solvent or None).applied_to(measurement),
            title=self.name or measurement.title,
            structure=self.structure or measurement.structure,
            metadata={**measurement.metadata, **self.fields},
            notes=measurement.notes + self.notes,
        )
