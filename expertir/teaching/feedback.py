"""Hints, feedback that walks through a rule, and the queries that a student predicts."""

from dataclasses import dataclass, replace

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import PeakTest, StrengthTest, tests_of
from expertir.interpreter import wording
from expertir.interpreter.interpretation import Conclusion, Interpretation, run_rules
from expertir.interpreter.ledger import LedgerLine
from expertir.interpreter.trace import Adjusted, Adjustment, Asked, RuledOut
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.exercises import Exercise, ExerciseSet
from expertir.teaching.marks import Marks
from expertir.teaching.syllabus import syllabus

HEADLINES = {"missed": "Missed: {}", "wrong": "Not there: {}", "right": "Found: {}"}

_STEPS_SHOWN = 4
_LEAST_WEIGHT = 0.1  # log-odds


@dataclass(frozen=True)
class FeedbackStep:
    """One query of a rule, in words."""

    asked: Asked
    question: str
    answer: str

    @property
    def comment(self) -> str:
        return self.asked.query.comment


@dataclass(frozen=True)
class FeedbackReason:
    """One line of a group's ledger, and the query that it came from."""

    line: LedgerLine
    asked: Asked

    @property
    def finding(self) -> str:
        """What the spectrum shows, as in 'ester C=O stretch: 1742'."""
        at = ", ".join(f"{position:.0f}" for position in self.line.positions)
        return f"{self.line.label}: {at}" if at else self.line.label


@dataclass(frozen=True)
class Feedback:
    name: str
    headline: str
    steps: tuple[FeedbackReason, ...]
    """The lines of the group's ledger that point most clearly to the truth."""
    remark: str = ""


def hints(exercise: Exercise, exercises: ExerciseSet) -> list[str]:
    """Return hints from gentle to telling: where to look, how many groups there are, what vibrates, and the groups."""
    bands, key = exercise.key.bands, exercise.key
    where = [
        f"Look at the band at {band.position:.0f} cm⁻¹: {text}."
        for band in bands
        for low, high, text in syllabus()["regions"]
        if low <= band.position < high
    ]
    what = [f"The band at {band.position:.0f} cm⁻¹ is the {band.vibration}." for band in bands]
    count = f"The compound has {len(key.groups)} of the groups in the list."
    return [*where, count, *what, *(f"One of its groups: {exercises.choices[name]}." for name in key.groups)]


def interpretation_for(exercise: Exercise, rules: RuleBase) -> Interpretation:
    return run_rules(as_peak_table(exercise.measurement), rules)


def feedback(marks: Marks, exercises: ExerciseSet, rules: RuleBase) -> list[Feedback]:
    """Return feedback on each group that was missed or marked in error, and then on each that was found."""
    result = interpretation_for(marks.exercise, rules)
    return [
        walk_through(result, name, outcome != "wrong", HEADLINES[outcome].format(exercises.choices[name]))
        for outcome, names in (("missed", marks.missed), ("wrong", marks.wrong), ("right", marks.right))
        for name in reversed(names)  # the choices begin with methyl and methylene, which teach least
    ]


def walk_through(result: Interpretation, name: str, present: bool, headline: str) -> Feedback:
    """Return the reasons that the group's rule gives for what is true: that it is `present`, or that it is not."""
    if name not in result.groups:
        return Feedback(name, headline, (), "These rules have none for this group.")
    group = result.groups[name]
    queries = {asked.query.id: asked for asked in group.asked}
    direction = 1 if present else -1
    telling = [line for line in group.ledger if line.query in queries and direction * line.log_odds >= _LEAST_WEIGHT]
    # Bands that are there teach more about a present group than look-alikes that are not.
    telling.sort(key=lambda line: (present and not line.positions, -abs(line.log_odds)))
    steps = tuple(FeedbackReason(line, queries[line.query]) for line in telling[:_STEPS_SHOWN])
    value = group.expectation
    remarks = [
        f"The formula rules it out: it needs {' or '.join(map(str, limit.need))}."
        for limit in group.trace
        if isinstance(limit, RuledOut)
    ]
    unasked = any(isinstance(event, Adjusted) and event.reason == Adjustment.NOT_ASKED for event in group.trace)
    if unasked and not present and (parent := group.functionality.parent):
        # There is no ester where there is no carbonyl, and the parent's rule says why.
        return replace(walk_through(result, parent, False, headline), name=name)
    if (value >= 0.5) != present:
        remarks.append(f"This one is hard: the rule itself gets it wrong here ({value:.2f}). The structure decides.")
    return Feedback(name, headline, steps, " ".join(remarks))


def predictions(group: Conclusion) -> list[FeedbackStep]:
    """Return the queries of a trace that can be answered by looking at the spectrum."""
    return [
        FeedbackStep(asked, wording.question(asked), wording.answer(asked))
        for asked in group.asked
        if _reads_spectrum(asked)
    ]


def _reads_spectrum(asked: Asked) -> bool:
    return any(isinstance(test, PeakTest | StrengthTest) for test in tests_of(asked.query.condition))
