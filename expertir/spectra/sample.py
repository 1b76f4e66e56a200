"""What is known about the sample, apart from its spectrum."""

from dataclasses import dataclass
from enum import StrEnum

from expertir.chemistry.formula import Formula


class State(StrEnum):
    VAPOR = "vapor"
    LIQUID = "liquid"
    FILM = "film"
    SOLUTION = "solution"
    MULL = "mull"
    PELLET = "pellet"
    ATR = "atr"
    UNKNOWN = "unknown"

    @classmethod
    def _missing_(cls, value: object) -> "State | None":
        everyday = {"vapour": cls.VAPOR, "gas": cls.VAPOR, "neat": cls.LIQUID, "kbr": cls.PELLET, "nujol": cls.MULL}
        return everyday.get(str(value))


@dataclass(frozen=True)
class Sample:
    """`formula` is what the user gave. A formula in a file's header stays in its metadata and steers no rule."""

    state: State = State.UNKNOWN
    solvent: str | None = None
    formula: Formula | None = None
