"""Makes each rule's record: verdict thresholds from the training compounds, and figures from the held-out ones."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import HIGHEST
from expertir.interpreter.records import RuleRecord, phase_of
from expertir.spectra.sample import State
from expertir.workshop.array_evidence import ArrayEvidence
from expertir.workshop.array_rules import RuleRun, reviewing
from expertir.workshop.dataset import Array, Dataset
from expertir.workshop.evaluation import FEWEST_TO_JUDGE, Firing
from expertir.workshop.examples import run_examples
from expertir.workshop.scores import SAYS_YES_FROM, RuleScore

FEWEST_TO_CHOOSE = 20
"""Training examples in one phase, under which the thresholds start from the defaults."""
NEVER = 1.0

_RIGHT_IN_ALL = 0.8  # of all spectra called present
_RIGHT_AT_THE_EDGE = 0.7  # of those that only just are
_LOST = 0.08  # of the true examples, by being called absent
_WRONG_AT_THE_EDGE = 0.15  # of the spectra that are only just called absent
_RARE_ALARMS = 1 / 2000
_BEARABLE_ALARMS = 1 / 500
_STEPS = np.arange(1, 101) / 100
_DEFAULT = RuleRecord()


def make_records(dataset: Dataset, rules: RuleBase) -> dict[str, dict[str, RuleRecord]]:
    """Return the groups' records, by name and phase."""
    review = reviewing(ArrayEvidence(dataset, rules))
    runs = {name: review.advance(functionality) for name, functionality in rules.groups.items()}
    truths = dataset.truth(functionality.smarts for functionality in rules.groups.values())
    phases = np.array([phase_of(State(state)) for state in dataset.states])
    textbook = dict(sorted(_textbook_values(rules)))
    records: dict[str, dict[str, RuleRecord]] = {name: {} for name in rules.groups}
    for phase in np.unique(phases).tolist():
        train, held = (phases == phase) & ~dataset.held_out, (phases == phase) & dataset.held_out
        absent: dict[str | None, Array] = {None: np.full(len(dataset), False)}
        for name, functionality in rules.groups.items():
            value, truth = runs[name].value, truths[functionality.smarts]
            if truth[train].sum() >= FEWEST_TO_CHOOSE:
                undecided = train & ~absent[functionality.parent]
                limits = present_from(value[train], truth[train]), absent_below(value[undecided], truth[undecided])
            else:
                limits = guarded_default(value[train & ~truth], textbook.get(name, HIGHEST)), _DEFAULT.absent_below
            absent[name] = absent[functionality.parent] | (value < limits[1])
            record = _record(RuleScore.of(value[held], truth[held]), *limits)
            records[name][phase] = replace(
                record, queries=tuple(_query_shares(runs[name], held & truth, held & ~truth))
            )
    return records


def make_material_records(dataset: Dataset, rules: RuleBase) -> dict[str, dict[str, RuleRecord]]:
    """Return the records of the materials that the dataset has examples of. Their thresholds are not fitted."""
    review = reviewing(ArrayEvidence(dataset, rules))
    names = [name for name in rules.functionalities if name not in rules.groups]
    runs = {name: review.advance(rules.functionalities[name]) for name in rules.needed_for(names)}
    records = {}
    for name, truth in dataset.truth_of(names, rules).items():
        if truth.any():
            held = dataset.held_out & dataset.judged(name, rules)
            score = RuleScore.of(runs[name].value[held], truth[held])
            record = _record(score, _DEFAULT.present_from, _DEFAULT.absent_below)
            shares = tuple(_query_shares(runs[name], held & truth, held & ~truth))
            records[name] = {phase_of(State.ATR): replace(record, queries=shares)}
    return records


def present_from(values: Array, truth: Array) -> float:
    """The lowest value from which the rule is usually right, or NEVER. One false alarm is added, against luck."""
    values, truth = np.append(values, values.max()), np.append(truth, False)
    share = _share_with_group(values, truth)
    for step in _STEPS[_STEPS >= SAYS_YES_FROM]:
        said = values >= step
        if said.any() and share[said].min() >= _RIGHT_AT_THE_EDGE and truth[said].mean() >= _RIGHT_IN_ALL:
            return float(step)
    return NEVER


def absent_below(values: Array, truth: Array) -> float:
    """The highest value under which few true examples lie. At 0.01, the lowest, the rule never says absent."""
    if not truth.any():
        return float(_STEPS[0])
    share = _share_with_group(values, truth)
    return max(
        float(step)
        for step in _STEPS[_STEPS <= SAYS_YES_FROM]
        if (values[truth] < step).mean() <= _LOST and share[values < step].max(initial=0) <= _WRONG_AT_THE_EDGE
    )


def guarded_default(without_group: Array, textbook: float) -> float:
    """The default, raised until false alarms are rare; or the value of the textbook case, if they are few enough there.

    Under the default they must be rare, and above it bearable.
    """

    def alarms_from(value: float) -> float:
        return float((without_group >= value).sum() / max(len(without_group), 1))

    guarded = next(float(s) for s in _STEPS[_STEPS >= _DEFAULT.present_from] if alarms_from(s) <= _RARE_ALARMS)
    allowed = _BEARABLE_ALARMS if textbook >= _DEFAULT.present_from else _RARE_ALARMS
    return textbook if SAYS_YES_FROM <= textbook < guarded and alarms_from(textbook) <= allowed else guarded


def _share_with_group(values: Array, truth: Array) -> Array:
    """For each spectrum, the share of those with about its value that have the group; it rises with the value."""
    from scipy.optimize import isotonic_regression

    _, level, counts = np.unique(values, return_inverse=True, return_counts=True)
    return isotonic_regression(np.bincount(level, truth) / counts, weights=counts).x[level]


def _textbook_values(rules: RuleBase) -> Iterator[tuple[str, float]]:
    """The values of the rule files' own examples that are meant to be high."""
    trials = run_examples(rules, rules.examples)
    return ((trial.expected.name, trial.value) for trial in trials if trial.expected.comparison.startswith(">"))


def _query_shares(run: RuleRun, with_group: Array, without: Array) -> Iterator[tuple[str, tuple[float, float]]]:
    for query_id, answers in run.asked.items():
        having, lacking = Firing.of(answers, with_group), Firing.of(answers, without)
        if min(having.asked, lacking.asked) >= FEWEST_TO_JUDGE:
            yield (
                query_id.partition(".")[2],
                (round(having.yes / having.asked, 2), round(lacking.yes / lacking.asked, 2)),
            )


def _record(score: RuleScore, present: float, absent: float) -> RuleRecord:
    measured = score.examples >= FEWEST_TO_JUDGE
    precision, recall = (round(x, 3) if measured and x is not None else None for x in (score.precision, score.recall))
    return RuleRecord(score.examples, precision, recall, present, absent)
