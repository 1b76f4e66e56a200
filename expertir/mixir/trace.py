"""How a compound came by its score, as typed events like the interpreter's. They are made only when asked for."""

from dataclasses import dataclass
from enum import StrEnum

from expertir.interpreter.trace import Answer
from expertir.irbase.description import BandWindow, CompoundBand, Limits
from expertir.spectra.peaks import Peak


class ScoreAdjustment(StrEnum):
    RELATIVE_INTENSITY = "matched peaks are out of proportion"
    EXTENDED_SCORING = "few other compounds can explain its peaks"
    REDUCED_PEAK_SET = "its strongest bands are the ones found"
    ESSENTIAL_PEAKS = "an essential band is missing"
    RANGE = "scores run from -0.999 to 0.999"
    JUSTIFIED = "it best explains a strong peak that nothing else claims"
    USER = "set by the user"


@dataclass(frozen=True, slots=True)
class BandAsked:
    """`answer` was followed; `found` is what the spectrum said. The score went from `before` to `after`."""

    id: str
    band: CompoundBand
    window: BandWindow
    limits: Limits
    answer: Answer
    found: Answer
    before: float
    after: float
    peak: Peak | None = None
    peak_intensity: float | None = None
    """On MIXIR's scale, up to 20."""
    remark: str = ""
    """Why it cannot tell, who competes for the peak, what may hide the band, or why a peak there does not fit."""
    log_odds: float | None = None
    """Its line in the ledger; None in the 1990 scoring."""

    @property
    def overruled(self) -> bool:
        return self.answer != self.found


@dataclass(frozen=True, slots=True)
class ScoreAdjusted:
    before: float
    after: float
    reason: str
    log_odds: float | None = None
    """Its line in the ledger; None in the 1990 scoring."""


Event = BandAsked | ScoreAdjusted


@dataclass(frozen=True)
class Trace:
    """The last cycle's events for one compound."""

    name: str
    cycle: int
    major: tuple[Event, ...]
    minor: tuple[Event, ...]
    """The same for only the strong bands, which a minor component would still show."""
    closing: tuple[ScoreAdjusted, ...]
    """What changed the overall score after that."""
    score: float
    graded: bool = False

    @property
    def asked(self) -> list[BandAsked]:
        """The queries that a user may overrule; the minor description repeats some of them."""
        return [event for event in self.major if isinstance(event, BandAsked)]

    @property
    def sections(self) -> dict[str, tuple[Event, ...]]:
        """The events to show, by heading. The graded scoring finds a compound's level itself, so it has no roles."""
        roles = {"As a major component": self.major, "As a minor component": self.minor}
        parts = ({"Its bands, strongest first": self.major} if self.graded else roles) | {"Overall": self.closing}
        return {heading: events for heading, events in parts.items() if events}
