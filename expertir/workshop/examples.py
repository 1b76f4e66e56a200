"""Runs the EXAMPLE blocks of rule files."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from expertir.chemistry.formula import Formula
from expertir.concise.loader import builtin_texts
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import COMPARISONS, HIGHEST, Example, Functionality, ValueTest
from expertir.interpreter.engine.tally import ASKS_SUBGROUPS_FROM
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.ledger import logit
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from expertir.workshop.array_evidence import ArrayEvidence
from expertir.workshop.array_rules import reviewing
from expertir.workshop.dataset import Array, Dataset


@dataclass(frozen=True)
class ExampleRun:
    """One expectation of one example, and the value that the rules gave."""

    example: Example
    expected: ValueTest
    value: float

    @property
    def passed(self) -> bool:
        return bool(COMPARISONS[self.expected.comparison](self.value, self.expected.value))

    def __str__(self) -> str:
        return f'{self.expected.place}: "{self.example.title}" expects {self.expected}, and gets {self.value:.2f}'


def example_table(example: Example) -> PeakTable:
    peaks = tuple(Peak(position, height, Width(width) if width else None) for position, height, width in example.peaks)
    formula = Formula.restore(example.formula) if example.formula else None
    return PeakTable(peaks, title=example.title, sample=Sample(State(example.state), formula=formula))


def own_examples(rules: RuleBase) -> list[Example]:
    """Those that come from a user's files."""
    builtin = builtin_texts()
    return [example for example in rules.examples if example.place.file not in builtin]


def examples_of(rules: RuleBase, names: Iterable[str]) -> list[Example]:
    """Those that expect something of one of these functionalities."""
    wanted = set(names)
    return [example for example in rules.examples if any(test.name in wanted for test in example.expected)]


def run_examples(rules: RuleBase, examples: Iterable[Example]) -> list[ExampleRun]:
    trials = []
    for example in examples:
        groups = run_rules(example_table(example), rules).conclusions
        trials += [ExampleRun(example, test, groups[test.name].expectation) for test in example.expected]
    return trials


class ExamplePass:
    """The examples as arrays, so that a fit can try each form of a rule on them. Advance it with the fit's own pass."""

    def __init__(self, rules: RuleBase) -> None:
        self._rules = rules
        tables = [*map(example_table, rules.examples), PeakTable(())]
        self.within = reviewing(ArrayEvidence(Dataset.of(replace(table, structure="C") for table in tables), rules))

    def expected_of(self, functionality: Functionality) -> tuple[Array, Array, Array]:
        """Return the rows that bind a rule with weights, each with +1 or -1 for above or below, and a bar in log-odds.

        What a subgroup must reach, its parent must too. An example that the parent keeps low binds nothing.
        """
        name, found = functionality.name, []
        cap = self.within.runs[functionality.parent].value if functionality.parent else None
        for row, example in enumerate(self._rules.examples if functionality.graded else ()):
            for test in (test for test in example.expected if test.comparison != "=" and 0 < test.value < 1):
                above, highest = test.comparison.startswith(">"), HIGHEST if cap is None else cap[row]
                own = test.name == name or (above and name in self._rules.ancestors(test.name))
                if own and highest >= (ASKS_SUBGROUPS_FROM if above else test.value):
                    found.append((row, 1 if above else -1, logit(test.value)))
        rows, signs, bars = np.array(found).reshape(-1, 3).T
        return rows.astype(int), signs, bars
