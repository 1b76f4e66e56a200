"""Precision, recall and F1 of a rule."""

from dataclasses import dataclass

import numpy as np

from expertir.workshop.dataset import Array

SAYS_YES_FROM = 0.5


@dataclass(frozen=True)
class RuleScore:
    found: int
    missed: int
    false_alarms: int

    @classmethod
    def of(cls, values: Array, truth: Array, threshold: float = SAYS_YES_FROM) -> "RuleScore":
        said = values >= threshold
        return cls(*(int(np.count_nonzero(rows)) for rows in (said & truth, ~said & truth, said & ~truth)))

    @property
    def examples(self) -> int:
        return self.found + self.missed

    @property
    def precision(self) -> float | None:
        return self.found / (self.found + self.false_alarms) if self.found + self.false_alarms else None

    @property
    def recall(self) -> float | None:
        return self.found / self.examples if self.examples else None

    @property
    def f1(self) -> float:
        return 2 * self.found / max(2 * self.found + self.missed + self.false_alarms, 1)
