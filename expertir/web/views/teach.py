"""The Teach view. No part of an exercise's key reaches the page before it is marked or a hint is asked for."""

from dataclasses import replace
from typing import Any

from expertir.errors import UsageError, counted
from expertir.formats.collections.starter import starter_spectra
from expertir.interpreter.trace import Answer
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching import feedback as tutoring
from expertir.teaching.draw import DEFAULT_COUNT, make_set
from expertir.teaching.exercises import Difficulty, Exercise, ExerciseSet, syllabus
from expertir.teaching.marks import Attempt, Marks, results_csv
from expertir.teaching.set_files import parse_set, set_text
from expertir.teaching.sources import candidates
from expertir.teaching.worksheets import key_html, worksheet_html
from expertir.web import plots, windows
from expertir.web.calls import Call, Download, action, file_stem
from expertir.web.state import Tab, Teaching, Values


def show(call: Call, tab: Tab) -> Values:
    state, rules = tab.teaching, tab.editing.rules
    if state.choosing:
        offered = {name: rules.functionalities[name].title for name in syllabus()["choices"]}
        sources = list(call.bench.sources())
        return {"state": state, "offered": offered, "sources": sources, "levels": Difficulty, "count": DEFAULT_COUNT}
    exercises, exercise, attempt = _current(tab)
    table, marked = as_peak_table(exercise.measurement), exercise.number in state.marked
    labels = {
        peak: band.vibration if marked else "?"
        for band in exercise.key.bands
        for peak in table.between(band.position - 1, band.position + 1)
    }
    values: Values = {"marks": None, "steps": []}
    shades: list[plots.Json] = []
    if state.pane == "predict" and state.group:
        conclusion = tutoring.interpretation_for(exercise, rules).groups[rules.find(state.group).name]
        steps = tutoring.predictions(conclusion)
        predicted = sum(step.asked.answer == given for step, given in zip(steps, state.guesses, strict=False))
        values |= {"steps": steps, "conclusion": conclusion, "predicted": predicted}
        asking = windows.shades(step.asked for step in steps[len(state.guesses) :][:1])
        shades, labels = [shade | {"kind": "asked", "always": True} for shade in asking], {}
    elif marked and state.pane == "answer":
        feedback = tutoring.feedback(marks := Marks(exercise, attempt), rules)
        values |= {"marks": marks, "feedback": feedback}
        shades = [shade | {"always": False} for shade in windows.shades(s.asked for one in feedback for s in one.steps)]
    curve = plots.curve(exercise.measurement, "main") | {"name": f"Exercise {exercise.number}"}
    return values | {
        "state": state,
        "exercises": exercises,
        "exercise": exercise,
        "attempt": attempt,
        "hints": tutoring.hints(exercise, exercises),
        "results": _results(tab),
        "plot": plots.plot(f"exercise {exercise.number}", [curve], plots.marks(table.peaks, labels), shades),
    }


def with_set(tab: Tab, text: str, source: str) -> Tab:
    return _started(tab, parse_set(text, source))


@action
def starter(call: Call, tab: Tab) -> Tab:
    return _started(tab, make_set(starter_spectra(), tab.editing.rules, title="Starter exercises"))


@action
def make(call: Call, tab: Tab) -> Tab:
    refused: list[str] = []
    count = call.whole("count", DEFAULT_COUNT)
    made = make_set(
        call.progress.track(
            candidates(*call.bench.source(call.text("source")), None, refused.append), None, "Choosing"
        ),
        tab.editing.rules,
        groups=call.fields.getlist("group"),
        difficulty=call.word("difficulty", Difficulty),
        count=count,
        seed=max(call.whole("seed", 0), 0),
        title=call.text("title") or "Infrared exercises",
    )
    call.said += [f"Only {counted(len(made.exercises), 'compound')} would fit, of the {count} asked for."] * (
        len(made.exercises) < count
    )
    call.said += [f"{len(refused)} left out, the first being {refused[0]}"] if refused else []
    return _with(_started(tab, made), made_here=True, pane="handouts")


@action
def choose_set(call: Call, tab: Tab) -> Tab:
    return _with(tab, choosing=not (tab.teaching.choosing and tab.teaching.exercises))


@action
def go(call: Call, tab: Tab) -> Tab:
    number = call.one_of("number", _current(tab)[0].exercises, first=1).number
    return _with(tab, number=number, guesses=(), pane="predict" if tab.teaching.pane == "predict" else "answer")


@action
def pane(call: Call, tab: Tab) -> Tab:
    return _with(tab, pane=call.text("pane"))


@action
def answer(call: Call, tab: Tab) -> Tab:
    """Keeps what is ticked so far; with `final`, hands it in."""
    exercises, exercise, attempt = _current(tab)
    given = {band.position: call.text(f"band{number}") for number, band in enumerate(exercise.key.bands)}
    groups = frozenset(name for name in call.fields.getlist("group") if name in exercises.choices)
    tab = _attempted(tab, replace(attempt, groups=groups, bands={at: name for at, name in given.items() if name}))
    return _with(tab, marked=tab.teaching.marked | {exercise.number}) if call.text("final") else tab


@action
def hint(call: Call, tab: Tab) -> Tab:
    exercises, exercise, attempt = _current(tab)
    return _attempted(tab, replace(attempt, hints=min(attempt.hints + 1, len(tutoring.hints(exercise, exercises)))))


@action
def predict(call: Call, tab: Tab) -> Tab:
    return _with(tab, group=call.text("group"), guesses=())


@action
def guess(call: Call, tab: Tab) -> Tab:
    return _with(tab, guesses=(*tab.teaching.guesses, call.word("answer", Answer) or Answer.CANNOT_TELL))


@action
def student(call: Call, tab: Tab) -> Tab:
    return _with(tab, student=call.text("student"))


@action
def download(call: Call, tab: Tab) -> Download:
    exercises = _current(tab)[0]
    stem = file_stem(exercises.title)
    match call.text("what"):
        case "set":
            return Download(f"{stem}.json", set_text(exercises))
        case "worksheets":
            return Download(f"{stem}.html", worksheet_html(exercises))
        case "key":
            return Download(f"{stem}-key.html", key_html(exercises, tab.editing.rules))
    return Download(f"{stem}-results.csv", results_csv(exercises, tab.teaching.student, _results(tab)))


def _current(tab: Tab) -> tuple[ExerciseSet, Exercise, Attempt]:
    state = tab.teaching
    if state.exercises is None:
        raise UsageError("open or make an exercise set first")
    return state.exercises, state.exercises.exercises[state.number - 1], state.attempts.get(state.number, Attempt())


def _results(tab: Tab) -> list[Marks]:
    state = tab.teaching
    return [Marks(e, state.attempts[e.number]) for e in _current(tab)[0].exercises if e.number in state.marked]


def _attempted(tab: Tab, attempt: Attempt) -> Tab:
    state = tab.teaching
    if state.number in state.marked:
        raise UsageError(f"exercise {state.number} has been marked")
    return _with(tab, attempts={**state.attempts, state.number: attempt})


def _started(tab: Tab, exercises: ExerciseSet) -> Tab:
    teaching = Teaching(exercises, student=tab.teaching.student, choosing=False)
    return replace(tab, view="teach", opening=False, teaching=teaching)


def _with(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, teaching=replace(tab.teaching, **changes))
