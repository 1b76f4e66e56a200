"""Proposes better windows and weights, as new text for the rule files, with the gain on compounds not fitted."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from expertir.concise.loader import rule_text
from expertir.concise.rulebase import RuleBase, fingerprint_all
from expertir.concise.syntax import Functionality, Place
from expertir.workshop.array_evidence import ArrayEvidence
from expertir.workshop.array_rules import ArrayPass, expectation_values, reviewing
from expertir.workshop.dataset import Array, Dataset, Track
from expertir.workshop.edits import Edits, edited_text, real_edits
from expertir.workshop.examples import ExamplePass, ExampleRun, examples_of, run_examples
from expertir.workshop.patches import unified_diff
from expertir.workshop.rule_fit import LEAST_AMOUNT, RuleFit
from expertir.workshop.scores import RuleScore

FEWEST_EXAMPLES = 12
REACH_CM = 12.0

_PARENT_LIKELY_FROM = 0.3


@dataclass(frozen=True)
class Gain:
    """Scores on the held-out compounds, and for comparison the tuned rule's on those it was fitted to."""

    name: str
    before: RuleScore
    after: RuleScore
    fitted: RuleScore
    tuned: bool
    """False where there were too few examples, or no tree to tune."""
    idle: tuple[Place, ...]
    """Actions whose amount fell to nothing: the data do not support their query."""


@dataclass(frozen=True)
class Tuning:
    gains: tuple[Gain, ...]
    texts: Mapping[str, tuple[str, str]]
    """The old and the new text of each file that changed. Comments and layout are kept."""
    rules: RuleBase
    """The rule base with those changes."""

    @property
    def diff(self) -> str:
        return unified_diff(self.texts)

    @cached_property
    def failing(self) -> list[ExampleRun]:
        """The expectations of the tuned rules' examples that are not met."""
        examples = examples_of(self.rules, (gain.name for gain in self.gains if gain.tuned))
        return [trial for trial in run_examples(self.rules, examples) if not trial.passed]

    @property
    def notes(self) -> list[str]:
        """What the author should look at before taking the proposal."""
        notes = []
        for gain in self.gains:
            if not gain.tuned:
                notes.append(
                    f"{gain.name} was not tuned: that needs a tree of its own, and {FEWEST_EXAMPLES} spectra to fit "
                    f"both with the group and without; {gain.fitted.examples} have it"
                )
            elif not gain.after.examples:
                notes.append(f"{gain.name} is in none of the compounds that were kept back, so its gain is not known")
            elif gain.after.f1 < gain.before.f1:
                notes.append(f"{gain.name} does worse than before on the compounds that were kept back")
            notes += [f"{place}: the data give this no weight" for place in gain.idle if gain.tuned]
        return notes + [f"{trial} after tuning" for trial in self.failing]


def tune(
    dataset: Dataset, rules: RuleBase, names: Iterable[str], reach_cm: float = REACH_CM, track: Track = iter
) -> Tuning:
    """Tunes in running order, so each rule is fitted to the tuned values that it reads.

    No edge of a window moves further than `reach_cm`; 0 keeps all windows.
    """
    wanted = set(names)
    before, review = expectation_values(dataset, rules, wanted), reviewing(ArrayEvidence(dataset, rules))
    truths = dataset.truth_of(wanted, rules)
    examples = ExamplePass(rules)
    edits: Edits = {}
    gains, trees = [], dict(rules.functionalities)
    for name in track(rules.needed_for(wanted)):
        written = rules.functionalities[name]
        if name not in wanted:
            review.advance(written)
            examples.within.advance(written)
            continue
        truth, judged = truths[name], dataset.judged(name, rules)
        held, fitting = judged & dataset.held_out, judged & ~dataset.held_out
        fit = fit_of(written, review, truth, examples)
        if fit:
            fit.run(reach_cm)
            trees[name] = fit.functionality
            edits |= real_edits(written, fit.edits)
        value = review.advance(trees[name]).value
        examples.within.advance(trees[name])
        parts = (before[name], held), (value, held), (value, fitting)
        old, new, fitted = (RuleScore.of(values[rows], truth[rows]) for values, rows in parts)
        idle = [one.place for one in trees[name].actions if one.verb != "SET" and one.number <= LEAST_AMOUNT]
        idle += [one.place for one in trees[name].weights if one.verb == "WEIGH" and not one.number]
        gains.append(Gain(name, old, new, fitted, fit is not None, tuple(idle)))
    texts = {file: rule_text(file) for file in dict.fromkeys(place.file for place in edits)}
    return Tuning(
        tuple(gains),
        {file: (text, edited_text(text, file, edits)) for file, text in texts.items()},
        replace(rules, functionalities=trees, fingerprints=fingerprint_all(trees, rules.bands)),
    )


def fit_of(written: Functionality, review: ArrayPass, truth: Array, examples: ExamplePass) -> RuleFit | None:
    """Return a fit of the rule to the training spectra, not yet run; None if it has too few examples or no statements.

    A subgroup with weights is fitted where its parent is likely, since elsewhere the parent caps it.
    """
    dataset = review.evidence.dataset
    rows = ~dataset.held_out & dataset.judged(written.name, review.evidence.rules)
    if written.graded and written.parent:
        rows &= review.runs[written.parent].value >= _PARENT_LIKELY_FROM
    if not written.body or min(truth[rows].sum(), (~truth)[rows].sum()) < FEWEST_EXAMPLES:
        return None
    within = ArrayPass(ArrayEvidence(dataset, review.evidence.rules, rows), review.settlement)
    within.runs = review.runs
    return RuleFit(written, within, truth, np.flatnonzero(rows), examples)
