"""The Teach view. No part of an exercise's key reaches the page before it is marked or a hint is asked for."""

from dataclasses import replace
from typing import Any

from expertir.batch import list_files
from expertir.errors import InputError, UsageError, counted
from expertir.interpreter.trace import Answer
from expertir.spectra.grid import GRID
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching import feedback as tutoring
from expertir.teaching.curves import shown_absorbance
from expertir.teaching.draw import DEFAULT_COUNT, make_set
from expertir.teaching.exercises import OPTION_LETTERS, Ask, Difficulty, Exercise, ExerciseSet
from expertir.teaching.gradebook import class_mistakes, grade_files, gradebook_csv, mistakes_csv
from expertir.teaching.hand_ins import hand_in_text, student_name
from expertir.teaching.marks import Attempt, Marks, results_csv
from expertir.teaching.set_files import parse_set, set_text
from expertir.teaching.sources import candidates, starter_set, worked_example
from expertir.teaching.student_page import student_page
from expertir.teaching.syllabus import usual_choices
from expertir.teaching.worksheets import key_html, worksheet_html
from expertir.web import plots, windows
from expertir.web.calls import Call, Download, action, file_stem
from expertir.web.state import Tab, Teaching, Values

_QUESTIONS = ((Ask.GROUPS, "which groups?"), (Ask.STRUCTURE, "which structure?"), (Ask.BOTH, "each in turn"))


def show(call: Call, tab: Tab) -> Values:
    state, rules = tab.teaching, tab.editing.rules
    if state.choosing:
        return {
            "state": state,
            "offered": usual_choices(),
            "sources": list(call.bench.sources()),
            "levels": Difficulty,
            "questions": _QUESTIONS,
            "count": DEFAULT_COUNT,
        }
    exercises, exercise, attempt = _current(tab)
    marked, shown = exercise.number in state.marked, exercise
    labels = {band.position: band.vibration if marked else "?" for band in exercise.key.bands}
    values: Values = {"marks": None, "steps": []}
    shades: list[plots.Json] = []
    if state.pane == "predict" and state.group:
        group = rules.find(state.group).name
        if not marked:
            shown = worked_example(exercises, group, rules)
        conclusion = tutoring.interpretation_for(shown, rules).groups[group]
        steps = tutoring.predictions(conclusion)
        predicted = sum(step.asked.answer == given for step, given in zip(steps, state.guesses, strict=False))
        values |= {"steps": steps, "conclusion": conclusion, "predicted": predicted}
        asking = windows.shades(step.asked for step in steps[len(state.guesses) :][:1])
        shades, labels = [shade | {"kind": "asked", "always": True} for shade in asking], {}
    elif marked and state.pane == "answer":
        feedback = tutoring.feedback(marks := Marks(exercise, attempt), exercises, rules)
        values |= {"marks": marks, "feedback": feedback}
        shades = [shade | {"always": False} for shade in windows.shades(s.asked for one in feedback for s in one.steps)]
    heading = f"Exercise {exercise.number}" if shown is exercise else "Worked example"
    return values | {
        "state": state,
        "exercises": exercises,
        "exercise": exercise,
        "plotted": shown,
        "heading": heading,
        "attempt": attempt,
        "letters": OPTION_LETTERS,
        "hints": tutoring.hints(exercise, exercises),
        "results": {marks.exercise.number: marks for marks in _results(tab)},
        "folders": call.bench.folder.folders(),
        "plot": _plot(shown, heading, labels, shades),
    }


def with_set(tab: Tab, text: str, source: str) -> Tab:
    return _started(tab, parse_set(text, source))


@action
def starter(call: Call, tab: Tab) -> Tab:
    return _started(tab, starter_set(tab.editing.rules))


@action
def make(call: Call, tab: Tab) -> Tab:
    refused: list[str] = []
    count = call.whole("count", 0) if call.text("count") else None
    spectra = candidates(*call.bench.source(call.text("source")), None, refused.append, redrawn=True)
    made = make_set(
        call.progress.track(spectra, None, "Choosing"),
        tab.editing.rules,
        groups=call.fields.getlist("group"),
        compounds=[name.strip() for name in call.text("compounds").split(";") if name.strip()],
        difficulty=call.word("difficulty", Difficulty),
        count=count,
        ask=call.word("ask", Ask) or Ask.GROUPS,
        draw=call.whole("draw", 0) or None,
        seed=max(call.whole("seed", 0), 0),
        title=call.text("title") or "Infrared exercises",
    )
    if len(made.exercises) < (asked := count or (0 if call.text("compounds") else DEFAULT_COUNT)):
        call.said.append(f"Only {counted(len(made.exercises), 'compound')} would fit, of the {asked} asked for.")
    if refused:
        call.said.append(f"{len(refused)} left out, the first being {refused[0]}")
    return _with(_started(tab, made, asked_for=True), made_here=True, pane="handouts")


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
    """Keep what is ticked so far; with `final`, mark it."""
    exercises, exercise, attempt = _current(tab)
    given = {band.position: call.text(f"band{number}") for number, band in enumerate(exercise.key.bands)}
    bands = {position: name for position, name in given.items() if name in exercises.choices}
    groups = frozenset(name for name in call.fields.getlist("group") if name in exercises.choices)
    option = exercise.options.index(call.one_of("option", exercise.options)) if call.text("option") else None
    tab = _attempted(tab, replace(attempt, groups=groups, bands=bands, option=option))
    return _with(tab, marked=tab.teaching.marked | {exercise.number}, guesses=()) if call.text("final") else tab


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
        case "practice" | "exam" as kind:
            return Download(f"{stem}-{kind}.html", student_page(exercises, tab.editing.rules, exam=kind == "exam"))
    name = student_name(call.text("student") or tab.teaching.student)
    if call.text("what") == "hand-in":
        attempts = {marks.exercise.number: marks.attempt for marks in _results(tab)}
        return Download(f"{stem}-{file_stem(name)}-results.json", hand_in_text(exercises, name, attempts))
    return Download(f"{stem}-results.csv", results_csv(exercises, name, _results(tab)))


@action
def grade(call: Call, tab: Tab) -> Download:
    """Mark the results files in a folder of the working folder, and give the gradebook or the class's mistakes."""
    if not call.text("folder"):
        raise UsageError("put the handed-in files in a folder inside the working folder, and choose it")
    exercises = _current(tab)[0]
    refused: list[str] = []
    grades = grade_files(exercises, list_files([call.bench.folder.collection(call.text("folder"))]), refused.append)
    if not grades:
        raise InputError(f"nothing there could be marked: {refused[0]}")
    call.said.append(f"Marked {counted(len(grades), 'student')}.")
    if refused:
        call.said.append(f"{counted(len(refused), 'file')} could not be marked: {'; '.join(refused[:5])}")
    stem = file_stem(exercises.title)
    if call.text("what") == "mistakes":
        return Download(f"{stem}-mistakes.csv", mistakes_csv(class_mistakes(exercises, grades)))
    return Download(f"{stem}-gradebook.csv", gradebook_csv(exercises, grades))


def _plot(exercise: Exercise, heading: str, labels: dict[float, str], shades: list[plots.Json]) -> plots.Json:
    table = as_peak_table(exercise.measurement)
    by_peak = {peak: label for at, label in labels.items() for peak in table.between(at - 1, at + 1)}
    curve = plots.line(heading, GRID, shown_absorbance(exercise), "main", relative=False)
    return plots.plot(heading, [curve], plots.marks(table.peaks, by_peak), shades) | {"transmittance": True}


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


def _started(tab: Tab, exercises: ExerciseSet, asked_for: bool = False) -> Tab:
    """Return the tab at work on a set. The set in hand keeps its marks, and a stray drop of another wipes none."""
    state = tab.teaching
    if state.exercises and state.exercises.fingerprint == exercises.fingerprint:
        teaching = replace(state, exercises=exercises, choosing=False)
    elif state.marked and not (state.choosing or asked_for):
        raise UsageError("that is another set, and it would replace your marks; press 'Another set' in Teach first")
    else:
        teaching = Teaching(exercises, student=state.student, choosing=False)
    return replace(tab, view="teach", opening=False, teaching=teaching)


def _with(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, teaching=replace(tab.teaching, **changes))
