"""How each member of the ensemble is made. They differ on purpose: members that err alike gain nothing together."""

from dataclasses import dataclass

Stages = tuple[tuple[int, int, int], ...]


@dataclass(frozen=True)
class Recipe:
    stages: Stages
    """Channels, kernel and stride of the convolution that opens each stage."""
    steps: int
    pace: float = 1.5
    """A factor on the learning rates."""
    decay: float = 0.1
    mixed: float = 0.55
    """The share of each batch that is sums of two spectra."""
    fragment_weight: float = 0.1
    relatives: bool = False
    """Whether bands move and change height one by one, as they do from a compound to its relatives."""


RECIPES = (
    Recipe(((48, 12, 4), (80, 4, 2), (112, 4, 2), (160, 4, 2)), 11000, mixed=0.45, fragment_weight=0.3),
    Recipe(((40, 12, 4), (64, 4, 2), (96, 4, 2), (128, 4, 2)), 13000, relatives=True),
    Recipe(((24, 6, 2), (40, 4, 2), (56, 4, 2), (80, 4, 2), (128, 4, 2)), 8000),
    Recipe(((48, 12, 4), (72, 4, 2), (96, 4, 2), (128, 4, 2)), 12000, fragment_weight=0.2, relatives=True),
)
