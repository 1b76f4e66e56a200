"""What a library says about one of its spectra."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from expertir.chemistry.structure import formula_of
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State


@dataclass(frozen=True, kw_only=True)
class Entry:
    """Text that is not known is empty."""

    library: str = ""
    """The name of its library: the file's name without the suffix."""
    number: int = 0
    """From 1. It never changes, and is not used again after the entry is removed."""
    name: str
    cas: str = ""
    formula: str = ""
    structure: str = ""
    """SMILES."""
    state: State = State.UNKNOWN
    solvent: str = ""
    source: str = ""
    """Who measured or published it."""
    licence: str = ""
    file: str = ""
    """The name of the file it was read from."""
    fields: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The other header fields, under lower-case keys."""

    @classmethod
    def describing(cls, measurement: Measurement) -> "Entry":
        fields = dict(measurement.metadata)
        for repeated in ("name", "smiles", "state"):
            fields.pop(repeated, None)
        cas, formula, source, licence = (fields.pop(key, "") for key in ("cas", "formula", "source", "licence"))
        if measurement.structure and "polymer" not in fields:  # a polymer is drawn as a short piece of its chain
            formula = str(formula_of(measurement.structure))
        file = PurePath(measurement.source)
        return cls(
            name=" ".join(measurement.title.split()) or file.stem or "unnamed",
            cas=cas,
            formula="".join(formula.split()),
            structure=measurement.structure or "",
            state=measurement.sample.state,
            solvent=measurement.sample.solvent or "",
            source=source or fields.get("origin", ""),
            licence=licence,
            file=file.name,
            fields=fields,
        )

    @property
    def metadata(self) -> dict[str, str]:
        """All header fields, as a spectrum holds them."""
        own = {"cas": self.cas, "formula": self.formula, "source": self.source, "licence": self.licence}
        return {**self.fields, **{key: value for key, value in own.items() if value}}
