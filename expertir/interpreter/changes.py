"""The things a user can change in a consultation. str() of each says it in words."""

from dataclasses import dataclass, replace

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.spectra.band_shapes import band_shape, drawn
from expertir.spectra.peaks import Peak, PeakTable


@dataclass(frozen=True)
class Overrule:
    """`condition` is the query's source, by which it is recognised after the rules have been edited."""

    query: str
    condition: str
    answer: Answer

    def __str__(self) -> str:
        return f"{self.query} answered {self.answer}"


@dataclass(frozen=True)
class SetValue:
    name: str
    value: float

    def __str__(self) -> str:
        return f"{self.name} set to {self.value:.2f}"


@dataclass(frozen=True)
class AddPeak:
    peak: Peak

    def apply(self, table: PeakTable) -> PeakTable:
        profile = None if table.profile is None else np.maximum(table.profile, drawn([self.peak]))
        return replace(table, peaks=(*table.peaks, self.peak), profile=profile)

    def __str__(self) -> str:
        return f"peak added at {self.peak}"


@dataclass(frozen=True)
class RemovePeak:
    peak: Peak

    def apply(self, table: PeakTable) -> PeakTable:
        """The curve is lowered too, as far as the other peaks allow, so that ABSORPTION queries follow."""
        kept = list(table.peaks)
        if self.peak in kept:
            kept.remove(self.peak)
        profile = table.profile
        if profile is not None:
            without = profile - (self.peak.intensity or 0) * band_shape(self.peak)
            profile = np.maximum(without, np.minimum(profile, drawn(kept))).round(3)
        return replace(table, peaks=tuple(kept), profile=profile)

    def __str__(self) -> str:
        return f"peak removed at {self.peak}"


Change = Overrule | SetValue | AddPeak | RemovePeak
