"""What a user has decided in place of the rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from expertir.interpreter.trace import Answer


@dataclass(frozen=True)
class Overrides:
    answers: Mapping[str, Answer] = field(default_factory=dict)
    """By query id, such as ESTER.carbonyl."""
    values: Mapping[str, float] = field(default_factory=dict)
    """Expectation values by functionality."""

    def __bool__(self) -> bool:
        return bool(self.answers or self.values)
