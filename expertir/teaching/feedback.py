"""Hints, feedback that walks through a rule, and the queries that a student predicts."""

from dataclasses import dataclass

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import PeakTest, StrengthTest, tests_of
from expertir.interpreter import wording
from expertir.interpreter.explanation import explain
from expertir.interpreter.interpretation import Conclusion, Interpretation, run_rules
from expertir.interpreter.trace import Asked, RuledOut
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.exercises import Exercise, ExerciseSet, syllabus
from expertir.teaching.marks import Marks

_STEPS_SHOWN = 4


@dataclass(frozen=True)
class FeedbackStep:
    asked: Asked
    question: str
    answer: str

    @property
    def comment(self) -> str:
        return self.asked.query.comment


@dataclass(frozen=True)
class Feedback:
    name: str
    headline: str
    steps: tuple[FeedbackStep, ...]
    """The queries of the group's rule that point most clearly to the truth."""
    remark: str = ""


def hints(exercise: Exercise, exercises: ExerciseSet) -> list[str]:
    """From gentle to telling: where to look, what vibrates, how many groups there are, and at last which."""
    bands, key = exercise.key.bands, exercise.key
    where = [
        f"Look at the band at {band.position:.0f} cm⁻¹: {text}."
        for band in bands
        for low, high, text in syllabus()["regions"]
        if low <= band.position < high
    ]
    what = [f"The band at {band.position:.0f} cm⁻¹ is the {band.vibration}." for band in bands]
    count = f"The compound has {len(key.groups)} of the groups offered."
    return [*where, count, *what, *(f"One of them is {name} ({exercises.choices[name]})." for name in key.groups)]


def interpretation_for(exercise: Exercise, rules: RuleBase) -> Interpretation:
    return run_rules(as_peak_table(exercise.measurement), rules)


def feedback(marks: Marks, rules: RuleBase) -> list[Feedback]:
    """Mistakes first, then what was right."""
    result = interpretation_for(marks.exercise, rules)
    return [
        *(walk_through(result, name, True, f"{name} is there, and you missed it.") for name in marks.missed),
        *(walk_through(result, name, False, f"{name} is not there.") for name in marks.wrong),
        *(walk_through(result, name, True, f"{name} is right.") for name in marks.right),
    ]


def walk_through(result: Interpretation, name: str, present: bool, headline: str) -> Feedback:
    if name not in result.groups:
        return Feedback(name, headline, (), "These rules have none for this group.")
    why = explain(result, name)
    reasons = why.supporting if present else why.against
    # Bands that are there teach more about a present group than look-alikes that are not.
    ranked = sorted(reasons, key=lambda r: (not _reads_spectrum(r.asked), present and r.asked.answer != "yes"))
    chosen = {reason.asked.query.id: reason for reason in ranked[:_STEPS_SHOWN]}
    steps = tuple(
        FeedbackStep(asked, wording.question(asked), wording.reason(asked, result.table, chosen[asked.query.id].effect))
        for asked in why.conclusion.asked
        if asked.query.id in chosen
    )
    value = why.conclusion.expectation
    remarks = [
        f"The formula rules it out: it needs {' or '.join(map(str, limit.need))}."
        for limit in why.limits
        if isinstance(limit, RuledOut)
    ]
    if (value >= 0.5) != present:
        remarks.append(f"This one is hard: the rule itself gets it wrong here ({value:.2f}). The structure decides.")
    return Feedback(name, headline, steps, " ".join(remarks))


def predictions(group: Conclusion) -> list[FeedbackStep]:
    """The queries of a trace that can be answered by looking at the spectrum."""
    return [
        FeedbackStep(asked, wording.question(asked), wording.answer(asked))
        for asked in group.asked
        if _reads_spectrum(asked)
    ]


def _reads_spectrum(asked: Asked) -> bool:
    return any(isinstance(test, PeakTest | StrengthTest) for test in tests_of(asked.query.condition))
