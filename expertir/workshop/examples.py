"""Runs the EXAMPLE blocks of rule files."""

from collections.abc import Iterable
from dataclasses import dataclass

from expertir.chemistry.formula import Formula
from expertir.concise.loader import builtin_texts
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import COMPARISONS, Example, ValueTest
from expertir.interpreter.interpretation import Conclusion, run_rules
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State


@dataclass(frozen=True)
class ExampleRun:
    """One expectation of one example, and the value that the rules gave."""

    example: Example
    expected: ValueTest
    conclusion: Conclusion

    @property
    def value(self) -> float:
        return self.conclusion.expectation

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
        trials += [ExampleRun(example, test, groups[test.name]) for test in example.expected]
    return trials
