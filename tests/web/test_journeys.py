"""The three users' journeys in Chromium, against the real `expertir serve`."""

import csv
import io
import re

from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.export import Format, to_text
from expertir.teaching.set_files import parse_set

MARKUP = "<b id=injected>bold</b> & <img src=x onerror=alert(1)> 'quoted'"
RULE = """* {comment}
FUNCTIONALITY MINE "my nitrile"
  STRUCTURE "C#N"
  IF ANY PEAK IN {window} AS "C≡N stretch" INTENSITY 2-10 THEN
    SET MINE TO 0.90
  ELSE
    SET MINE TO 0.10
  END
END
"""


def probability(visitor, name):
    return float(visitor.text(f'[id="group {name}"] b'))


def wavenumbers_shown(visitor):
    """From left to right."""
    in_order = "texts => texts.sort((a, b) => a.getBBox().x - b.getBBox().x).map(text => text.textContent)"
    ticks = visitor.page.locator(".axes text:not(.level)").evaluate_all(in_order)
    return [int(tick) for tick in ticks if tick.isdigit()]


def test_a_chemist_consults_overrules_checks_a_structure_and_reopens_the_work(visit):
    chemist = visit()
    chemist.drop("unknown.jdx", to_text([starter_spectrum("diethyl phthalate")], Format.JCAMP))
    chemist.press("ESTER")
    assert probability(chemist, "ESTER") > 0.8
    assert chemist.count(".stage .shade.found") and "band found" in chemist.text(".legend")

    chemist.press("no", within=chemist.page.locator(".trace [data-query]").first)
    assert probability(chemist, "ESTER") < 0.5
    assert re.search(r"answered no: .*→", chemist.text("#message"))
    assert "overruled" in chemist.text(".trace") and "was" in chemist.text('[id="group ESTER"]')
    saved, report = chemist.download("Save"), chemist.download("Report")
    assert "answered no" in report and "data:image/svg+xml" in report
    chemist.press("Undo")
    assert probability(chemist, "ESTER") > 0.8

    chemist.page.locator(".peak text", has_text=re.compile(r"^17\d\d$")).first.click()
    assert "C=O stretch" in chemist.text() and "ESTER" in chemist.text("#uses")
    chemist.press("Remove")
    assert "Peak removed at 17" in chemist.text("#message")
    chemist.press("Undo", "Structure")
    chemist.enter("SMILES", "CCOC(=O)c1ccccc1C(=O)OCC")
    assert "Consistent" in chemist.text() and chemist.page.locator("img.structure").evaluate("img => img.naturalWidth")
    chemist.enter("SMILES", "CCCCC#N")
    assert "NITRILE is missing" in chemist.text()

    later = visit()
    later.drop("saved.json", saved)
    later.press("Changes (1)")
    assert probability(later, "ESTER") < 0.5 and "answered no" in later.text()


def test_the_plot_zooms_changes_units_overlays_and_takes_new_peaks(visit):
    chemist = visit()
    chemist.press("ethanol")
    chemist.page.wait_for_selector(".axes")
    whole, box = wavenumbers_shown(chemist), chemist.page.locator(".stage").bounding_box()
    mouse, y = chemist.page.mouse, box["y"] + box["height"] / 2
    assert whole == sorted(whole, reverse=True)
    mouse.move(box["x"] + 0.70 * box["width"], y)
    mouse.down()
    mouse.move(box["x"] + 0.85 * box["width"], y, steps=2)
    mouse.up()
    zoomed = wavenumbers_shown(chemist)
    assert max(zoomed) < 2000
    chemist.choose("Overlay an example", "methanol")
    assert wavenumbers_shown(chemist) == zoomed and "methanol" in chemist.text(".legend")
    chemist.press("All wavenumbers", "Transmittance")
    assert wavenumbers_shown(chemist) == whole and "transmittance / %" in chemist.page.text_content(".axes")
    mouse.dblclick(box["x"] + 0.5 * box["width"], y)
    assert "Peak added at 2" in chemist.text("#message")


def test_a_chemist_takes_a_mixture_apart(visit):
    chemist = visit()
    chemist.press("Mix", "Search")
    first, second = (text.split("\n")[0].strip() for text in chemist.page.locator(".hits .row").all_inner_texts()[:2])
    assert {first, second} == {"toluene", "2-propanol"} and chemist.count(".hits img") == 10
    chemist.press("Subtract it")
    assert f"nearest to {second}" in chemist.text("#rest")
    chemist.page.get_by_role("slider").fill("0.25")
    assert f"0.250 × {first}" in chemist.text()
    chemist.press("Regression scan")
    assert chemist.count(".courses .steady") == 2
    chemist.press("Browse the library")
    chemist.enter("Name", "phosphonate AND NOT diisopropyl")
    assert chemist.count(".hits .row") == 1 and chemist.text("h1") == "dimethyl methylphosphonate"

    chemist.press("Mixtures", "toluene")
    assert all(name in chemist.text(".legend") for name in ("toluene", "2-propanol", "fit", "residual"))
    chemist.press("no", within=chemist.page.locator(".trace [data-query]").first)
    assert re.search(r"answered no: .*toluene .*→", chemist.text("#message"))
    chemist.press("Undo", "Options")
    chemist.enter("Cycles", "3")
    chemist.press("Cycles")
    assert chemist.text("[aria-label=Reasons] thead") == "Compound 1 2 3"
    chemist.press("Either/or")
    chemist.page.get_by_label("Either", exact=True).fill("octane")
    chemist.enter("Or", "toluene")
    assert "it is toluene" in chemist.text()


def test_a_knowledge_engineer_writes_mends_evaluates_and_saves_a_rule(visit, served, cli):
    engineer = visit()
    engineer.press("acetonitrile", "Rules")
    engineer.enter("Name of a new file", "mine")
    editor = engineer.page.get_by_label("Text of mine.concise")
    editor.fill(RULE.format(comment=MARKUP, window="2300-2200"))
    assert re.search(r"error line 4:\d+ .*2200-2300", engineer.text("#problems"))
    assert engineer.page.locator(".copy > div").nth(3).get_attribute("class") == "error"
    engineer.press("Save my copy")
    assert "draft is kept" in engineer.text("#error")

    editor.fill(RULE.format(comment=MARKUP, window="2000-2100"))
    assert engineer.text("#value").startswith("0.10") and engineer.count(".stage .shade.missing") == 1
    editor.fill(final := RULE.format(comment=MARKUP, window="2200-2300"))
    assert engineer.text(".taken > .action") == "SET MINE TO 0.90 → 0.90" and engineer.count(".taken > .action") == 1
    engineer.page.reload()
    engineer.settle()
    assert editor.input_value() == final

    engineer.press("Evaluate", "This rule")
    assert "MINE 1 0 1.00 1.00 1.00" in engineer.text("#scores")
    engineer.keys("Control+s")
    assert (served[1] / "my-rules" / "mine.concise").read_text(encoding="utf-8") == final
    assert "MINE" in [rule["name"] for rule in cli("rules", "list", "--json", "--rules", served[1] / "my-rules").json]
    engineer.press("Consult", "MINE")
    assert MARKUP in engineer.text(".trace") and not engineer.count("#injected")
    engineer.press("Edit the rule", "Remove my copy")
    assert not (served[1] / "my-rules" / "mine.concise").exists()


def test_an_instructor_hands_out_a_set_and_a_student_works_through_it(visit):
    instructor = visit()
    instructor.press("Teach")
    instructor.page.get_by_label("alcohol", exact=True).check()
    instructor.page.get_by_label("Exercises", exact=True).fill("2")
    instructor.enter("Title", MARKUP)
    handout = instructor.download("Download the set")
    exercises = parse_set(handout, "set")
    key = exercises.exercises[0].key
    assert key.name not in instructor.download("Worksheets") and key.name in instructor.download("Key")

    student = visit()
    student.drop("week1.json", handout)
    assert key.name not in student.page.content()
    assert MARKUP in student.text() and not student.count("#injected")
    student.press("Hint", "Hint")
    assert student.count("#hints p") == 2
    assert "transmittance / %" in student.text(".stage")
    for name in (*key.groups, "NITRILE"):
        student.page.get_by_label(exercises.choices[name], exact=True).check()
    for band in key.bands:
        student.choose(f"{band.position:.0f} cm⁻¹", band.groups[0])
    student.press("Mark my answer")
    out_of = len(key.groups) + len(key.bands)
    assert f"It is {key.name}" in student.text() and f"{out_of - 1} of {out_of} points" in student.text()
    assert "Not there: nitrile" in student.text() and "Found: alcohol" in student.text()

    student.press("Predict")
    student.choose("Step through the rule for", "ALCOHOL")
    assert student.count(".stage .shade.asked") and not student.count(".stage .shade:is(.found, .missing)")
    student.press("cannot tell")
    assert "Question 2" in student.text() and student.count("#guessed li") == 1
    student.press("Results")
    student.page.get_by_label("Your name").fill("=1+1")
    (row,) = csv.DictReader(io.StringIO(student.download("Results as CSV").lstrip("\ufeff")))
    assert (row["student"], row["points"], row["wrong"], row["hints"]) == ("'=1+1", str(out_of - 1), "NITRILE", "2")


def test_a_duplicated_tab_has_a_consultation_of_its_own(visit):
    first = visit()
    first.page.get_by_label("Paste a band list").fill("IR (neat): 2980 (m), 1740 (s), 1372 (m), 1240 (s), 1047 (s)")
    first.press("Interpret", "absent")
    with first.page.expect_popup() as opened:  # like a duplicate, it inherits the session storage
        first.page.evaluate("window.open(location.href)")
    second = visit(opened.value)
    second.press("Changes (1)", "Undo")
    first.page.reload()
    first.press("Changes (1)")
    assert "set to 0.01" in first.text() and "set to 0.01" not in second.text()


def tab_to(visitor, selector, key="Tab"):
    for _ in range(150):
        visitor.page.keyboard.press(key)
        if visitor.page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    raise AssertionError(f"{key} never reaches {selector}")


def test_a_consultation_needs_no_pointer_and_no_colour(visit):
    chemist = visit()
    tab_to(chemist, '[data-with*="oleic acid"]')
    chemist.keys("Enter")
    tab_to(chemist, ".stage")
    whole = wavenumbers_shown(chemist)
    chemist.keys("ArrowLeft", "ArrowLeft", "+", "Enter")
    assert "Peak at" in chemist.text() and wavenumbers_shown(chemist) != whole
    tab_to(chemist, "#groups .row")
    chemist.keys("ArrowDown")
    assert chemist.text("[aria-label=Reasons] h2").startswith(chemist.text("#groups .row:focus"))
    tab_to(chemist, ".trace [aria-pressed=false]")
    chemist.keys("Space")
    assert chemist.count(".trace [aria-pressed=true]:focus") and "overruled" in chemist.text(".trace")
    chemist.keys("Control+z")
    assert "overruled" not in chemist.text(".trace")

    for view in ("Search", "Mixtures", "Rules", "Teach", "Consult"):
        chemist.press(view)
        controls = chemist.page.locator("#app").aria_snapshot()
        assert not re.findall(r"- (?:button|textbox|combobox|checkbox|spinbutton)(?! \")", controls)  # all have names
    chemist.enter("Find a group", "ALKYNE")
    chemist.press("All wavenumbers")
    assert "✗" in chemist.page.text_content(".stage .shade.missing") and "band missing" in chemist.text(".legend")
    assert "● present" in chemist.text("#groups")
