"""What an index, a molfile or a download's metadata says about a spectrum file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from expertir.chemistry.formula import Formula
from expertir.chemistry.names import compound_with_cas
from expertir.chemistry.structure import formula_of, molecule
from expertir.errors import InputError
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


def with_structure_by_cas(measurement: Measurement) -> Measurement:
    """Return it with the structure of its CAS number, unless it has a structure or its own formula disagrees."""
    cas, stated = (measurement.metadata.get(key, "").strip() for key in ("cas", "formula"))
    if measurement.structure or not (compound := compound_with_cas(cas)):
        return measurement
    formula = formula_of(compound.smiles)
    try:
        agrees = not stated or Formula.parse(stated) == formula
    except InputError:  # a polymer's (C2H4)n, say
        agrees = False
    if agrees:
        return replace(measurement, structure=compound.smiles)
    note = f"CAS {cas} is {compound.name}, {formula}, but the file gives the formula {stated}; no structure was taken"
    return replace(measurement, notes=(*measurement.notes, note))
