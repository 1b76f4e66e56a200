"""What an identification holds."""

from dataclasses import dataclass

from expertir.assessment.results import Assessment
from expertir.chemistry.names import Compound
from expertir.chemistry.structure import formula_of
from expertir.display import Displayable
from expertir.identification.narrowing import Narrowing
from expertir.interpreter.ledger import LedgerLine, logistic, total


@dataclass(frozen=True)
class RankedCompound:
    compound: Compound
    ledger: tuple[LedgerLine, ...]
    """Its lines add up to the log-odds that this is the compound."""

    def __repr__(self) -> str:
        return f"<RankedCompound {self.name!r} {self.probability:.2f}>"

    @property
    def smiles(self) -> str:
        return self.compound.smiles

    @property
    def name(self) -> str:
        """Its name, or its SMILES where it has none."""
        return self.compound.name or self.compound.smiles

    @property
    def formula(self) -> str:
        return str(formula_of(self.smiles))

    @property
    def probability(self) -> float:
        return logistic(total(self.ledger))


@dataclass(frozen=True, eq=False)
class Identification(Displayable):
    assessment: Assessment
    """The groups against which the candidates were weighed."""
    candidates: tuple[RankedCompound, ...]
    """The likeliest first."""
    considered: int
    """How many compounds fit the formula, elements and mass."""
    narrowing: Narrowing
    own_candidates: bool
    """Whether the user's structures were ranked in place of the catalogue."""
    notes: tuple[str, ...]

    @property
    def none_of_these(self) -> float:
        """The probability that the compound is not among the candidates."""
        return max(1 - sum(candidate.probability for candidate in self.candidates), 0.0)
