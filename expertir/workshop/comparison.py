"""What an edit of the rules did: which spectra changed from no to yes or back, and whether rightly."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import LOWEST
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Array, Dataset
from expertir.workshop.evaluation import Case, Split
from expertir.workshop.scores import SAYS_YES_FROM, RuleScore
from expertir.workshop.selection import in_tree_order


@dataclass(frozen=True)
class Change:
    case: Case
    """With the new value."""
    old_expectation: float
    has_group: bool


@dataclass(frozen=True)
class Comparison:
    name: str
    old: RuleScore | None
    new: RuleScore | None
    """None on the side that lacks this functionality, where every answer counts as no."""
    better: tuple[Change, ...]
    worse: tuple[Change, ...]
    """Both from the largest change of value down."""


def differing(old: RuleBase, new: RuleBase) -> list[str]:
    """The functionalities that were added, removed or edited, and those that read an edited one."""
    names = dict.fromkeys(f.name for rules in (new, old) for f in in_tree_order(rules))
    return [name for name in names if old.fingerprints.get(name) != new.fingerprints.get(name)]


def compare(
    dataset: Dataset, old: RuleBase, new: RuleBase, names: Iterable[str], split: Split = Split.ALL
) -> list[Comparison]:
    """Both sides are judged by the new STRUCTURE."""
    wanted, in_split = list(names), split.rows(dataset)
    truths = dataset.truth_of((name for name in wanted if name in new.functionalities), new)
    truths |= dataset.truth_of((name for name in wanted if name not in new.functionalities), old)
    sides = [expectation_values(dataset, rules, wanted) for rules in (old, new)]
    comparisons = []
    for name in wanted:
        truth, rows = truths[name], in_split & dataset.judged(name, new if name in new.functionalities else old)
        before, after = (side.get(name, np.full(len(dataset), LOWEST)) for side in sides)
        old_score, new_score = (RuleScore.of(side[name][rows], truth[rows]) if name in side else None for side in sides)
        was_right, is_right = ((values >= SAYS_YES_FROM) == truth for values in (before, after))
        better, worse = (
            _changes(dataset, rows & changed, before, after, truth)
            for changed in (is_right & ~was_right, was_right & ~is_right)
        )
        comparisons.append(Comparison(name, old_score, new_score, better, worse))
    return comparisons


def _changes(dataset: Dataset, changed: Array, before: Array, after: Array, truth: Array) -> tuple[Change, ...]:
    rows = sorted(np.flatnonzero(changed).tolist(), key=lambda row: -abs(after[row] - before[row]))
    return tuple(Change(Case.of(dataset, row, after), round(float(before[row]), 2), bool(truth[row])) for row in rows)
