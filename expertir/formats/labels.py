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

    def apply(self, measurement: Measurement, options: ReadOptions) -> Measurement:
        """The user's options outrank the label, as they outrank the file."""
        structure = self.structure or measurement.structure
        if structure:
            molecule(structure)
        sample = replace(
            measurement.sample,
            state=options.state or self.state or measurement.sample.state,
            solvent=options.solvent or self.solvent or measurement.sample.solvent,
        )
        return replace(
            measurement,
            title=self.name or measurement.title,
            structure=structure,
            sample=sample,
            metadata={**measurement.metadata, **self.fields},
        )
