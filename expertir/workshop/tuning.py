"""Proposes better windows and weights, as new text for the rule files, with the gain on compounds not fitted."""

import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from expertir.concise.loading import rule_text
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality, Place, tests_of
from expertir.workshop.answers import Answers
from expertir.workshop.dataset import Array, Dataset, Track
from expertir.workshop.fitting import LEAST_AMOUNT, Edits, Fit
from expertir.workshop.scores import Score
from expertir.workshop.values import advance, expectation_values

FEWEST_EXAMPLES = 12
REACH_CM = 12.0


@dataclass(frozen=True)
class Gain:
    """Scores on the held-out compounds, and for comparison the tuned rule's on those it was fitted to."""

    name: str
    before: Score
    after: Score
    fitted: Score
    tuned: bool
    """False where there were too few examples, or no tree to tune."""
    idle: tuple[Place, ...]
    """Actions whose amount fell to nothing: the data do not support their query."""


@dataclass(frozen=True)
class Tuning:
    gains: tuple[Gain, ...]
    texts: Mapping[str, tuple[str, str]]
    """The old and the new text of each file that changed. Comments and layout are kept."""

    @property
    def diff(self) -> str:
        return "".join(
            "".join(difflib.unified_diff(old.splitlines(True), new.splitlines(True), file, file))
            for file, (old, new) in self.texts.items()
        )


def tune(
    dataset: Dataset, rules: RuleBase, names: Iterable[str], reach_cm: float = REACH_CM, track: Track = iter
) -> Tuning:
    """Tunes in running order, so each rule is fitted to the tuned values that it reads.

    No edge of a window moves further than `reach_cm`; 0 keeps all windows.
    """
    wanted = set(names)
    answers, before = Answers(dataset, rules), expectation_values(dataset, rules, wanted)
    truths = dataset.truth(rules.functionalities[name].smarts for name in wanted)
    held, fitting = dataset.held_out, ~dataset.held_out
    values: dict[str, Array] = {}
    edits: Edits = {}
    gains = []
    for name in track(rules.needed_for(wanted)):
        written = rules.functionalities[name]
        if name not in wanted:
            advance(written, answers, values)
            continue
        truth = truths[written.smarts]
        fit = Fit(written, answers, values, truth, np.flatnonzero(fitting))
        tuned = bool(written.body) and min(truth[fitting].sum(), (~truth)[fitting].sum()) >= FEWEST_EXAMPLES
        if tuned:
            fit.run(reach_cm)
        advance(fit.functionality, answers, values)
        edits |= _changed(written, fit.edits)
        parts = (before[name], held), (values[name], held), (values[name], fitting)
        old, new, fitted = (Score.of(value[rows], truth[rows]) for value, rows in parts)
        idle = tuple(a.place for a in fit.functionality.actions if a.verb != "SET" and a.number <= LEAST_AMOUNT)
        gains.append(Gain(name, old, new, fitted, bool(tuned), idle))
    texts = {file: rule_text(file) for file in dict.fromkeys(place.file for place in edits)}
    return Tuning(tuple(gains), {file: (text, _rewritten(text, file, edits)) for file, text in texts.items()})


def _changed(written: Functionality, edits: Edits) -> Edits:
    nodes = [*written.actions, *(test for query in written.queries for test in tests_of(query.condition))]
    return {node.place: edits[node.place] for node in nodes if edits.get(node.place, node) != node}


def _rewritten(text: str, file: str, edits: Edits) -> str:
    for place in sorted((place for place in edits if place.file == file), key=lambda place: -place.start):
        old = text[place.start : place.end]
        text = text[: place.start] + _with_comments(edits[place], old) + text[place.end :]
    return text


def _with_comments(node: object, old: str) -> str:
    """The new form of a test or action. Comments from inside one that ran over several lines follow it."""
    unquoted = re.sub(r'"[^"\n]*"', "", old)
    return str(node) + "".join(f" {comment}\n" for comment in re.findall(r"[*#][^\n]*", unquoted))
