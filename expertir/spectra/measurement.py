"""What a curve and a peak table have in common."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from expertir.spectra.sample import Sample

Window = tuple[float, float]
"""Lowest and highest wavenumber, in cm⁻¹."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Described:
    title: str = ""
    source: str = ""
    """The file it was read from, as the user named it."""
    sample: Sample = field(default_factory=Sample)
    structure: str | None = None
    """SMILES, where the file or an index gives one. Interpretation never looks at it."""
    metadata: Mapping[str, str] = field(default_factory=dict)
    """Header fields, under lower-case keys: cas, formula, instrument, resolution, sampling, origin, licence ..."""
    reading: str = ""
    """One line on how the input was read: its format, kind, unit and range. Empty if it came from no file or text."""
    notes: tuple[str, ...] = ()
    """Guesses made in reading it and warnings about its quality, each a sentence for the user."""
    steps: tuple[str, ...] = ()
    """The processing applied since it was read, in order."""

    @property
    def label(self) -> str:
        """Return what to call it on screen: its file, as FILE#N if that holds several, or else its title."""
        block = self.metadata.get("block")
        return f"{self.source}#{block}" if self.source and block else self.source or self.title
