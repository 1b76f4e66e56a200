"""How MIXIR is to reason, and what the user already knows about the sample."""

from dataclasses import dataclass
from enum import StrEnum

from expertir import limits
from expertir.errors import UsageError
from expertir.spectra.peaks import Peak

PRESENT_FROM = 0.20
CERTAIN = 0.999
"""Scores run from -CERTAIN to CERTAIN."""
MOST_CYCLES = limits.MIXIR_CYCLES


class Scoring(StrEnum):
    GRADED = "graded"
    """Bands match by degree and weigh by their rarity. It allows for another instrument than the references'."""
    THESIS = "1990"
    """Bands match or miss in fixed windows, as Wythoff published it."""


class Option(StrEnum):
    """The options that change scores. Overrides, traces and justification are asked of a result instead."""

    RELATIVE_INTENSITY = "relative-intensity"
    ESSENTIAL_PEAKS = "essential-peaks"
    EXTENDED_SCORING = "extended-scoring"
    AUTOCYCLE = "autocycle"
    REDUCED_PEAK_SET = "reduced-peak-set"
    SWAMPING = "swamping"
    DYNAMIC_QUERIES = "dynamic-queries"
    SQUARED_WEIGHTS = "squared-weights"
    AUTO_JUSTIFY = "auto-justify"


HELP = {
    Option.RELATIVE_INTENSITY: "Lower the score where matched peaks are grossly out of proportion.",
    Option.ESSENTIAL_PEAKS: "Rule out a compound when nothing lies near one of its essential bands.",
    Option.EXTENDED_SCORING: "Give more credit for peaks that at most three compounds can explain.",
    Option.AUTOCYCLE: f"Let compounds compete for peaks until the scores settle, for at most {MOST_CYCLES} cycles.",
    Option.REDUCED_PEAK_SET: "Raise the score when only the weakest bands are missing, as on dilution.",
    Option.SWAMPING: "Count a missing band for less when a large neighbour may hide it.",
    Option.DYNAMIC_QUERIES: "Seek only the bands that are strong enough to show at the compound's apparent level.",
    Option.SQUARED_WEIGHTS: "Weigh a missing band by the square of its intensity.",
    Option.AUTO_JUSTIFY: f"Raise the best explanation of each unclaimed strong peak to {PRESENT_FROM:.2f}.",
}
BEST_OPTIONS = frozenset({Option.AUTOCYCLE, Option.ESSENTIAL_PEAKS, Option.EXTENDED_SCORING, Option.REDUCED_PEAK_SET})
"""The best combination that Wythoff found."""
GRADED_OPTIONS = frozenset({Option.AUTOCYCLE, Option.ESSENTIAL_PEAKS})
"""Those that both scorings have."""


class IntensityScheme(StrEnum):
    NULL = "null"
    """Any intensity matches."""
    DEFAULT = "default"
    """The limits of the description."""
    DYNAMIC = "dynamic"
    """Within 4 of what the compound's other matches predict."""


@dataclass(frozen=True, kw_only=True)
class Strategy:
    scoring: Scoring | None = None
    """None is the graded scoring, unless an option that only the 1990 one has was changed."""
    options: frozenset[Option] = BEST_OPTIONS
    intensities: IntensityScheme = IntensityScheme.DEFAULT
    interferences: tuple[str, ...] = ()
    """Names from mixir.yaml, such as water and co2, whose regions are left out."""
    widen_cm: float = 0.0
    """Added to both ends of every window, for spectra from another instrument than the references'."""
    cycles: int | None = None
    """Run exactly this many cycles, in place of one or of autocycling."""
    present: tuple[str, ...] = ()
    absent: tuple[str, ...] = ()
    suspected: tuple[str, ...] = ()
    """These get the swamping check, and a place in the fit."""
    removed: tuple[Peak, ...] = ()
    """Peaks that the user says are not the sample's."""

    def __post_init__(self) -> None:
        if self.cycles is not None and not 1 <= self.cycles <= MOST_CYCLES:
            raise UsageError(f"MIXIR runs from 1 to {MOST_CYCLES} cycles, not {self.cycles}")
        if not 0 <= self.widen_cm <= 100:
            raise UsageError(f"windows can be widened by 0 to 100 cm⁻¹, not {self.widen_cm:g}")
        if self.scoring == Scoring.GRADED and self.thesis_settings:
            raise UsageError(f"the graded scoring has no option {self.thesis_settings[0]}; choose the 1990 scoring")

    @property
    def thesis_settings(self) -> list[str]:
        """The names of the changed settings that only the 1990 scoring has."""
        changed = sorted(map(str, (self.options ^ BEST_OPTIONS) - GRADED_OPTIONS))
        return changed if self.intensities == IntensityScheme.DEFAULT else [*changed, "intensities"]

    @property
    def graded(self) -> bool:
        return self.scoring != Scoring.THESIS and not self.thesis_settings
