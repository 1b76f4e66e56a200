"""Hints, feedback that walks through a rule, and the queries that a student predicts."""

from collections import defaultdict
from dataclasses import dataclass

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import PeakTest, StrengthTest, tests_of
from expertir.interpreter import wording
from expertir.interpreter.interpretation import Conclusion, Interpretation, run_rules
from expertir.interpreter.trace import Adjusted, Asked, RuledOut
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.exercises import Exercise, ExerciseSet
from expertir.teaching.marks import Marks
from expertir.teaching.syllabus import syllabus

HEADLINES = {"missed": "Missed: {}", "wrong": "Not there: {}", "right": "Found: {}"}

_STEPS_SHOWN = 4


@dataclass(frozen=True)
class FeedbackStep:
    """One query of a rule, in words."""

    asked: Asked
    question: str
    answer: str

    @property
    def comment(self) -> str:
        return self.asked.query.comment

    @property
    def positions(self) -> list[float]:
        """The peaks that answered it, in cm⁻¹."""
        return [peak.position for finding in self.asked.findings for peak in finding.peaks]


@dataclass(frozen=True)
class Feedback:
    name: str
    headline: str
    steps: tuple[FeedbackStep, ...]
    """The queries of the group's rule that point most clearly to the truth."""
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
    weights = _weights(group)
    telling = [asked for asked in group.asked if weights[asked.query.id] * (1 if present else -1) > 0]
    # Bands that are there teach more about a present group than look-alikes that are not.
    telling.sort(key=lambda a: (not _reads_spectrum(a), present and a.answer != "yes", -abs(weights[a.query.id])))
    steps = tuple(
        FeedbackStep(asked, wording.question(asked), wording.answer(asked)) for asked in telling[:_STEPS_SHOWN]
    )
    value = group.expectation
    remarks = [
        f"The formula rules it out: it needs {' or '.join(map(str, limit.need))}."
        for limit in group.trace
        if isinstance(limit, RuledOut)
    ]
    if (value >= 0.5) != present:
        remarks.append(f"This one is hard: the rule itself gets it wrong here ({value:.2f}). The structure decides.")
    return Feedback(name, headline, steps, " ".join(remarks))


def _weights(group: Conclusion) -> dict[str, float]:
    """Return how far each query moved the group's value, by the query's id."""
    weights: dict[str, float] = defaultdict(float)
    query = ""
    for event in group.trace:
        if isinstance(event, Asked):
            query = event.query.id
        elif not isinstance(event, RuledOut | Adjusted):
            weights[query] += event.after - event.before
    return weights


def predictions(group: Conclusion) -> list[FeedbackStep]:
    """Return the queries of a trace that can be answered by looking at the spectrum."""
    return [
        FeedbackStep(asked, wording.question(asked), wording.answer(asked))
        for asked in group.asked
        if _reads_spectrum(asked)
    ]


def _reads_spectrum(asked: Asked) -> bool:
    return any(isinstance(test, PeakTest | StrengthTest) for test in tests_of(asked.query.condition))
