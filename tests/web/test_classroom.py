"""The student's page in Chromium, opened from a file with no server; and the Teach view's handling of marks."""

import base64
import csv
import html
import io
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

from expertir.concise.loader import load_rules
from expertir.teaching.exercises import BandKey, Difficulty, Key
from expertir.teaching.marks import Attempt, Marks
from expertir.teaching.set_files import load_set, set_text
from expertir.teaching.student_page import student_page

MARKUP = '</script><img id="injected" src=x>'
SAMPLE = Path(__file__).parents[1] / "samples" / "exercise-set-2.json"
DESK = {"viewport": {"width": 1280, "height": 720}}
PHONE = {"viewport": {"width": 360, "height": 700}, "has_touch": True, "is_mobile": True}


class Student:
    def __init__(self, page, frame=None):
        self.page, self.view = page, frame or page

    def press(self, *names):
        for name in names:
            self.view.get_by_role("button", name=name, exact=True).click()

    def begin(self, name):
        self.view.locator("#first-name").fill(name)
        self.press("Begin")

    def answer(self, exercises, attempt):
        for name in attempt.groups:
            self.view.get_by_label(exercises.choices[name], exact=True).check()
        if attempt.option is not None:
            self.view.get_by_label(f"Structure {'ABCD'[attempt.option]}").check()
        for position, name in attempt.bands.items():
            self.view.locator("#tags button", has_text=str(position)).click()
            self.press(exercises.choices[name])

    def hand_in(self, folder):
        self.press("Hand in")
        with self.page.expect_download() as started:
            self.press("Save results file")
        started.value.save_as(saved := folder / started.value.suggested_filename)
        return saved

    def text(self, selector):
        return " ".join(self.view.locator(selector).inner_text().split())


@pytest.fixture
def student(browser):
    """Opens a file in a browser of its own, offline. Any console error, dialog or request fails the test."""
    contexts, faults = [], []

    def opened(path, device=DESK):
        contexts.append(context := browser.new_context(offline=True, **device))
        context.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("dialog", lambda dialog: (faults.append(dialog.type), dialog.accept()))
        context.on("request", lambda asked: asked.url.startswith((path.as_uri(), "data:")) or faults.append(asked.url))
        page = context.new_page()
        page.goto(path.as_uri())
        return Student(page)

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


def right_answer(exercise):
    bands = {band.position: band.groups[0] for band in exercise.key.bands}
    if exercise.options:
        return Attempt(bands=bands, option=exercise.right_option)
    return Attempt(frozenset(exercise.key.groups), bands)


def test_an_instructor_sets_an_examination_two_students_sit_it_and_the_gradebook_is_right(cli, student, tmp_path):
    made, page, handed_in = tmp_path / "exam.json", tmp_path / "exam.html", tmp_path / "handed-in"
    flags = ("--group", "ketone", "--group", "alkene", "--count", 9, "--draw", 3, "--ask", "both", "--title", MARKUP)
    assert cli("teach", "make", "-o", made, *flags).status == 0
    assert cli("teach", "page", made, "--exam", "-o", page).status == 0
    exercises, one = load_set(made), f"Zoe\u0308 Ⅻ {MARKUP}"
    other = next(name for n in range(99) if exercises.drawn_for(name := f"=1+{n}") != exercises.drawn_for(one))
    assert not any(exercise.key.name in page.read_text(encoding="utf-8") for exercise in exercises.exercises)

    first = student(page)
    first.begin("  ")
    assert "Type your name" in first.text("#welcome")
    first.begin(one)
    for place, exercise in enumerate(exercises.drawn_for(one), start=1):
        first.press(f"Exercise {place}")
        first.answer(exercises, right_answer(exercise))
        first.page.reload()
    first.hand_in(handed_in)
    assert MARKUP in first.text("h1") and first.page.locator("#name").input_value() == one
    assert not first.page.locator("#injected").count()

    second = student(page, PHONE)
    second.begin(other)
    by_groups, by_structure, skipped = exercises.drawn_for(other)
    assert "NITRO" not in by_groups.key.groups
    second.answer(
        exercises, Attempt(frozenset({*by_groups.key.groups, "NITRO"}), {by_groups.key.bands[0].position: "NITRO"})
    )
    second.press("Next exercise")
    second.answer(exercises, replace(right_answer(by_structure), option=(by_structure.right_option + 1) % 4))
    assert second.page.evaluate("document.documentElement.scrollWidth") == 360
    second.hand_in(handed_in)
    assert "Exercise 3 not answered" in second.text("#summary")

    done = cli("teach", "grade", made, handed_in, "-o", tmp_path / "book.csv")
    assert (done.status, done.err) == (0, "")
    low, high = csv.DictReader(io.StringIO((tmp_path / "book.csv").read_text(encoding="utf-8-sig")))

    def points(row):
        return {int(column.split(".")[0]): int(cell) for column, cell in row.items() if column[0].isdigit() and cell}

    def worth(exercise):
        return (2 if exercise.options else len(exercise.key.groups)) + len(exercise.key.bands)

    assert (high["student"], high["percent"], high["page"], high["notes"]) == (one, "100.0", "exam", "")
    assert points(high) == {exercise.number: worth(exercise) for exercise in exercises.drawn_for(one)}
    assert (low["student"], low["attempted"]) == (f"'{other}", "2")
    assert points(low) == {
        by_groups.number: len(by_groups.key.groups) - 1,
        by_structure.number: len(by_structure.key.bands),
        skipped.number: 0,
    }
    assert int(low["points"]) == sum(points(low).values())
    assert int(low["out_of"]) == sum(map(worth, exercises.drawn_for(other)))
    assert "nitro 1/3" in " ".join(done.out.split()) and by_structure.key.name in done.out


def test_an_examination_page_is_the_same_whatever_the_key():
    exercises = load_set(SAMPLE)

    def rekeyed(exercise):
        bands = tuple(BandKey(band.position, "another vibration", ("AMIDE",)) for band in exercise.key.bands)
        smiles = exercise.options[0].smiles if exercise.options else "NC=O"
        key = Key("formamide", smiles, ("AMIDE",), bands)
        return replace(exercise, key=key, difficulty=Difficulty.HARD, credit="Formamide.jdx")

    other = replace(exercises, seed=7, exercises=tuple(map(rekeyed, exercises.exercises)))
    page = student_page(exercises, load_rules(), exam=True)
    assert page == student_page(other, load_rules(), exam=True)
    assert student_page(exercises, load_rules()) != student_page(other, load_rules())
    drawings = [base64.b64decode(text).decode() for text in re.findall(r"base64,([\w+/=]+)", page)]
    assert len(drawings) == 6 and not any("CC#N" in drawing for drawing in drawings)


def test_a_practice_page_zooms_hints_marks_as_the_gradebook_does_and_moves_to_another_browser(student, tmp_path):
    exercises = replace(load_set(SAMPLE), draw=None)
    (page := tmp_path / "page.html").write_text(student_page(exercises, load_rules()), encoding="utf-8")
    one = student(page)
    assert "transmittance / %" in one.text("#plot")
    dot = one.page.locator("#plot .dot").bounding_box()
    x, y = dot["x"] + dot["width"] / 2, dot["y"] - 100
    one.page.mouse.move(x - 150, y)
    one.page.mouse.down()
    one.page.mouse.move(x + 150, y)
    one.page.mouse.up()
    assert "1800" not in one.text("#plot") and "1720" in one.text("#plot")
    one.press("All wavenumbers", "Hint")
    one.page.mouse.click(x, y)
    one.press("ketone")
    assert one.text("#hints").startswith("Look at the band at 1716") and "synthetic" not in one.text("body")

    attempts = {1: Attempt(frozenset({"KETONE", "ESTER", "AMINE"}), {1716: "KETONE"}), 3: Attempt(option=1)}
    for number, attempt in attempts.items():
        one.press(f"Exercise {number}")
        one.answer(exercises, attempt)
        one.press("Mark my answer")
        one.page.reload()
        marks = Marks(exercises.exercises[number - 1], attempt)
        assert f"{marks.points} of {marks.out_of} points. {marks.breakdown}" in one.text("#work")
    one.press("Exercise 1")
    assert "Not there: ester" in one.text("#work") and one.page.locator(".reason").count()
    one.press("Hand in", "Save results file")
    assert "Type your name" in one.text("#finish-error")
    one.page.locator("#name").fill("S1")
    saved = one.hand_in(tmp_path)

    elsewhere = student(page, PHONE)
    elsewhere.press("Hand in")
    elsewhere.page.locator("#finish .resume").set_input_files(saved)
    elsewhere.page.wait_for_selector("#outcome")
    assert "1 (1/3)" in elsewhere.text("nav")
    touch, y = (
        elsewhere.page.context.new_cdp_session(elsewhere.page),
        elsewhere.page.locator("#plot").bounding_box()["y"] + 80,
    )
    assert "1600" in elsewhere.text("#plot")
    for kind, gap in (("touchStart", 30), ("touchMove", 50), ("touchMove", 70), ("touchMove", 100)):
        fingers = [{"x": 190 - gap, "y": y, "id": 0}, {"x": 190 + gap, "y": y, "id": 1}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert "1600" not in elsewhere.text("#plot") and "1700" in elsewhere.text("#plot")


def test_the_page_works_in_a_course_site_s_frame_that_allows_no_storage(student, tmp_path):
    inner = html.escape(student_page(load_set(SAMPLE), load_rules(), exam=True))
    (site := tmp_path / "site.html").write_text(
        f'<meta charset="utf-8"><iframe sandbox="allow-scripts" width="1200" height="680" srcdoc="{inner}"></iframe>',
        encoding="utf-8",
    )
    page = student(site).page
    framed = Student(page, page.frame_locator("iframe"))
    framed.begin("S1")
    framed.answer(load_set(SAMPLE), Attempt(frozenset({"METHYL"})))
    framed.press("Hand in")
    assert framed.view.locator("#no-storage").is_visible()
    assert json.loads(framed.view.locator("#results").input_value())["answers"][0]["groups"] == ["METHYL"]


def test_the_teach_view_keeps_marks_gives_nothing_away_and_marks_a_folder(tab, folder):
    whole = replace(load_set(SAMPLE), draw=None)
    dropped = ("set.json", set_text(whole).encode())
    tab.do("opening.upload", upload=dropped)
    tab.do("teach.pane", pane="predict")
    tab.do("teach.predict", group="KETONE")
    assert "Worked example" in tab.text
    tab.do("teach.pane", pane="answer")
    tab.do("teach.answer", group=["KETONE", "ESTER"], final=1)
    assert "0 of 3 points" in tab.text and "✓" not in tab.text
    tab.do("teach.go", number=3)
    tab.do("teach.answer", option=1, final=1)
    tab.do("opening.upload", upload=dropped)
    assert "would replace your marks" in tab.refused("opening.upload", upload=("other.json", SAMPLE.read_bytes()))
    assert "1 (0/3) 2 3 (2/3)" in tab.text

    assert "name is empty" in tab.refused("teach.download", what="results")
    tab.do("teach.student", student="S1")
    (folder / "in").mkdir()
    (folder / "in" / "s1.json").write_text(tab.do("teach.download", what="hand-in")["download"]["text"])
    (folder / "in" / "essay.txt").write_text("not results")
    graded = tab.do("teach.grade", folder="in")
    assert "\nS1,2,12," in graded["download"]["text"] and "essay.txt: not a results file" in graded["message"]
