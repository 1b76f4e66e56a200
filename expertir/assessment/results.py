"""What an assessment holds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from expertir.assessment.materials import Composition, composition, describe
from expertir.assessment.summary import summarise
from expertir.classifiers.iris.panel import Classification
from expertir.classifiers.match.catalogue_vote import CatalogueVote
from expertir.display import Displayable
from expertir.interpreter.band_table import AssignedBand
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.records import Verdict
from expertir.spectra.peaks import Measurement
from expertir.spectra.spectrum import Floats

if TYPE_CHECKING:
    from expertir.library.search.hits import Hit

PRESENT_FROM = 0.8
ABSENT_UP_TO = 0.1

_SAYS_NO_UP_TO, _SAYS_YES_FROM = 0.3, 0.6


class Cause(StrEnum):
    """Why a probability or a verdict is not simply what the votes add up to."""

    FORMULA = "the formula rules it out"
    SET = "you set this value"
    CHANGED = "your overrides or rules moved it"
    SUBGROUP = "you made one of its subgroups this likely"
    PARENT = "a subgroup is never likelier than its parent"
    STRANGE = "the spectrum is unlike the training data"
    MINERAL = "the sample is a mineral, which has no organic groups"
    UNSEEN = "its bands were hidden or not measured"


class Votes(NamedTuple):
    """Each method on its own. None is a method that has nothing to say on this group."""

    rules: float
    """The expectation value."""
    network: float | None = None
    """Its output, from 0 to 1."""
    classifier: Classification | None = None
    library: float | None = None
    """The share of the nearest hits that have the group; the closer a hit, the more it counts."""


class GroupAssessment(NamedTuple):
    conclusion: Conclusion
    """What the rules alone found, with their trace."""
    probability: float
    verdict: Verdict
    votes: Votes
    calibrated: bool
    """False where the probability rests on the user's changes, or on a rule whose record was never measured."""
    causes: tuple[Cause, ...] = ()
    corrections: tuple[LedgerLine, ...] = ()
    """The lines of its ledger that follow the rule's."""

    def __repr__(self) -> str:
        return f"<{self.name} {self.verdict} {self.probability:.2f}>"

    @property
    def ledger(self) -> tuple[LedgerLine, ...]:
        """The lines whose log-odds add up to its probability."""
        return (*self.conclusion.ledger, *self.corrections)

    @property
    def curve_decides(self) -> bool:
        """Whether the `curve` line takes it across one half from where its rule left it."""
        curve = sum(line.log_odds for line in self.corrections if line.source == LineSource.CURVE)
        by_rule = self.expectation >= 0.5
        return by_rule != (self.conclusion.log_odds + curve >= 0) == (self.probability >= 0.5) and bool(curve)

    @property
    def name(self) -> str:
        return self.conclusion.name

    @property
    def expectation(self) -> float:
        return self.conclusion.expectation

    @property
    def disputed(self) -> bool:
        """One of the rules and the network says yes, and the other clearly no. Not knowing is no dispute."""
        network, rules = self.votes.network, self.conclusion
        if network is None or not {Cause.FORMULA, Cause.STRANGE, Cause.MINERAL}.isdisjoint(self.causes):
            return False
        if network >= _SAYS_YES_FROM:
            return rules.expectation <= _SAYS_NO_UP_TO and rules.ceiling < 0.5
        return network <= _SAYS_NO_UP_TO and rules.expectation >= _SAYS_YES_FROM


@dataclass(frozen=True, eq=False)
class Assessment(Displayable):
    measurement: Measurement
    interpretation: Interpretation
    groups: Mapping[str, GroupAssessment]
    """By name, parents before their subgroups."""
    materials: Mapping[str, GroupAssessment]
    strange: bool
    """Whether it is unlike the training data. Then no group is present, and only the formula makes one absent."""
    hits: tuple["Hit", ...]
    """The library hits that voted."""
    notes: tuple[str, ...]
    """Those of the interpretation, and the assessment's own."""
    hidden: Floats = field(repr=False)
    """The network's last hidden layers for this spectrum."""
    catalogue: CatalogueVote | None = field(default=None, repr=False)
    """The vote of the known compounds that match it best, where it counted."""

    @cached_property
    def bands(self) -> tuple[AssignedBand, ...]:
        """The band table: one entry for each peak, by falling wavenumber."""
        judged = (*self.groups.values(), *self.materials.values())
        return self.interpretation.bands_given({one.name: one.probability for one in judged})

    @cached_property
    def composition(self) -> Composition | None:
        """The materials that are present; None where no class is."""
        return composition(self.interpretation, self.materials)

    @cached_property
    def summary(self) -> str:
        """What the spectrum shows, in two or three sentences."""
        if self.composition:
            return describe(self.composition, self.materials, self.bands)
        if self.strange:
            return "This is unlike the organic compounds that expertir knows, so it names no group."
        return summarise(self.groups, self.bands, self.interpretation.table.sample.formula)

    @property
    def ranked(self) -> list[GroupAssessment]:
        return sorted(self.groups.values(), key=lambda group: (-group.probability, group.name))

    @property
    def disputes(self) -> list[GroupAssessment]:
        """The likeliest first. A subgroup is left out where its parent is disputed too."""
        disputed = {name for name, group in self.groups.items() if group.disputed}
        return [g for g in self.ranked if g.name in disputed and g.conclusion.functionality.parent not in disputed]
