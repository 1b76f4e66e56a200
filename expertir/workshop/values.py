"""Works out expectation values for a whole dataset, exactly as the engine does for one spectrum."""

from collections.abc import Iterable, Mapping, MutableMapping
from dataclasses import dataclass, field

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import HIGHEST, LOWEST, Action, Block, Functionality
from expertir.workshop.answers import CANNOT_TELL, NO, YES, Answers
from expertir.workshop.dataset import Array, Dataset


@dataclass
class TreeRun:
    """One pass over one tree. `values` holds those of other functionalities, and gains the tree's own."""

    answers: Answers
    values: MutableMapping[str, Array]
    forced: Mapping[str, int] = field(default_factory=dict)
    """Answers to give in place of the spectra's, by query id."""
    asked: dict[str, tuple[Array, Array]] = field(default_factory=dict)
    """By query id: the spectra that reached it, and their answers."""

    def run(self, block: Block, rows: Array) -> None:
        for statement in block:
            if isinstance(statement, Action):
                target = self.values.setdefault(statement.target, np.zeros(len(self.answers.dataset)))
                source = self.values.get(statement.source, 0 * target)[rows] if statement.source else 1.0
                target[rows] = statement.apply(target[rows], source)
                continue
            if statement.id in self.forced:
                codes = np.full(len(rows), self.forced[statement.id])
            else:
                codes = self.answers.to(statement.condition, self.values)[rows]
            self.asked[statement.id] = rows, codes
            for code, branch in ((YES, statement.then), (CANNOT_TELL, statement.unsure), (NO, statement.otherwise)):
                if branch and len(taking := rows[codes == code]):
                    self.run(branch, taking)


def run_tree(
    functionality: Functionality,
    answers: Answers,
    others: Mapping[str, Array],
    rows: Array,
    forced: Mapping[str, int] | None = None,
) -> TreeRun:
    """Runs it on `rows`, leaving `others` as they are. Its own values come out before rounding and limits."""
    own = {functionality.name, *(action.target for action in functionality.actions)}
    fresh = {name: np.zeros(len(answers.dataset)) for name in own}
    if not functionality.body and functionality.name in others:  # its parent's tree has set it
        fresh[functionality.name] = others[functionality.name]
    tree = TreeRun(answers, {**others, **fresh}, forced or {})
    tree.run(functionality.body, rows)
    return tree


def finished(raw: Array, functionality: Functionality, others: Mapping[str, Array]) -> Array:
    values = np.clip(np.floor(raw * 100 + 0.500001) / 100, LOWEST, HIGHEST)
    return np.minimum(values, others[functionality.parent]) if functionality.parent else values


def advance(functionality: Functionality, answers: Answers, values: dict[str, Array]) -> TreeRun:
    """Runs the next functionality on every spectrum, and adds its finished value to `values`."""
    tree = run_tree(functionality, answers, values, np.arange(len(answers.dataset)))
    values |= {action.target: tree.values[action.target] for action in functionality.actions}
    values[functionality.name] = finished(tree.values[functionality.name], functionality, values)
    return tree


def expectation_values(dataset: Dataset, rules: RuleBase, names: Iterable[str] | None = None) -> dict[str, Array]:
    """For those named and what they depend on, or for all."""
    answers = Answers(dataset, rules)
    values: dict[str, Array] = {}
    needed = list(rules.functionalities) if names is None else rules.needed_for(names)
    for name in needed:
        advance(rules.functionalities[name], answers, values)
    return {name: values[name] for name in needed}
