"""The three users' journeys in Chromium, against the real `expertir serve`."""

import csv
import io
import re

from expertir.formats.collections.starter import starter_names
from expertir.teaching.set_files import parse_set
from tests.web.inputs import jcamp_of, rule

MARKUP = "<b id=injected>bold</b> & <img src=x onerror=alert(1)> 'quoted'"


def probability(visitor, name):
    return float(visitor.text(f'[id="group {name}"] b'))


def wavenumbers_shown(visitor):
    """From left to right."""
    in_order = "texts => texts.sort((a, b) => a.getBBox().x - b.getBBox().x).map(text => text.textContent)"
    ticks = visitor.page.locator(".axes text:not(.level)").evaluate_all(in_order)
    return [int(tick) for tick in ticks if tick.isdigit()]


def log_odds(visitor):
    return float(visitor.text(".ledger .sum > b").replace("−", "-"))


def ledger_line(visitor, query):
    return visitor.page.locator(f'[id="line {query}"]')


def test_a_chemist_consults_overrules_checks_a_structure_and_reopens_the_work(visit):
    chemist = visit()
    chemist.drop(jcamp_of("diethyl phthalate"))
    assert "ester" in chemist.text("#summary") and "Read as JCAMP-DX" in chemist.text("#reading-line")
    chemist.press("ESTER")
    assert probability(chemist, "ESTER") > 0.8
    assert chemist.count(".stage .shade.found") and "band found" in chemist.text(".legend")
    before, carbonyl = log_odds(chemist), ledger_line(chemist, "ESTER.carbonyl")
    carbonyl.hover()
    assert 1715 < float(chemist.page.get_attribute(".stage .lit", "data-at")) < 1745

    chemist.press("no", within=carbonyl)
    assert log_odds(chemist) < before - 2 and "you said no" in chemist.text(".ledger .user")
    assert re.search(r"answered no: .*→", chemist.text("#message"))
    assert "ester C=O stretch" not in " ".join(chemist.page.locator(".peak text").all_text_contents())
    chemist.press("Undo")
    assert log_odds(chemist) == before

    chemist.page.locator(".peak text", has_text=re.compile(r"^17\d\d$")).first.click()
    assert "C=O stretch" in chemist.text() and "ESTER" in chemist.text("#uses")
    chemist.press("Remove")
    assert "Peak removed at 17" in chemist.text("#message")
    chemist.press("Undo", "Structure")
    chemist.enter("Name, CAS number or SMILES", "84-66-2")
    assert "diethyl phthalate" in chemist.text("#message").lower() and "confirmed" in chemist.text("dl")
    assert chemist.page.locator("img.structure").evaluate("img => img.naturalWidth")
    chemist.press("Draw", "Clear", "benzene", "Empty sheet", "C≡N", "atom C1")
    assert chemist.text("#drawn") == "N#Cc1ccccc1"
    chemist.press("Check this structure")
    assert "Inconsistent" in chemist.text() and "NITRILE" in chemist.text("dd")
    chemist.press("ESTER", "absent")
    saved, report = chemist.download("Save"), chemist.download("Report")

    later = visit()
    later.drop(("saved.json", saved))
    later.press("Changes (1)")
    assert probability(later, "ESTER") < 0.5 and "ESTER set to 0.01" in later.text()
    later.press("Structure")
    assert "Inconsistent" in later.text() and "NITRILE" in later.text("dd")

    later.page.goto("about:blank")
    later.page.set_viewport_size({"width": 680, "height": 1009})  # A4 within the report's margins
    later.page.emulate_media(media="print")
    later.page.set_content(report)
    assert later.page.locator("#first-page").bounding_box()["height"] < 1009
    assert all(part in later.page.inner_text("#first-page") for part in ("Bands", "Structure check", "set to 0.01"))


def test_a_chemist_drops_fifty_files_overrules_a_band_and_finds_all_after_a_kill(visit, served):
    others = [name for name in starter_names(redrawn=True) if name != "pentyl acetate"]
    chemist = visit()
    chemist.drop(*map(jcamp_of, ["pentyl acetate", *others[:49]]))
    assert chemist.text("h1") == "50 spectra" and "…" not in chemist.text(".files tbody")
    chemist.press("File", "pentyl acetate.jdx", "ESTER")
    chemist.press("no", within=ledger_line(chemist, "ESTER.carbonyl"))
    ledger = chemist.text(".ledger")
    chemist.press("Files")
    rows = chemist.text(".files tbody")
    assert "1 change" in rows and "you said no" in ledger

    served.kill()
    served.start()
    newcomer = visit()
    chemist.page.reload()
    for visitor in (chemist, newcomer):
        assert visitor.text(".files tbody") == rows
        visitor.press("Consult")
        assert visitor.text(".ledger") == ledger
    chemist.press("Undo", "Files")
    table = list(csv.DictReader(io.StringIO(chemist.download("Table as CSV").lstrip("\ufeff"))))
    assert len(table) == 50 and all(row["summary"] for row in table)


def test_back_and_reload_keep_the_place(visit):
    chemist = visit()
    chemist.press("diethyl phthalate", "ESTER", "Trace", "Zoom in")
    zoomed, pane = wavenumbers_shown(chemist), chemist.page.locator("[data-focus]")
    pane.evaluate("pane => pane.scrollTop = 300")
    chemist.page.reload()
    chemist.page.wait_for_function("() => document.querySelector('[data-focus]')?.scrollTop === 300")
    assert wavenumbers_shown(chemist) == zoomed
    chemist.press("Open…", "ethanol", "Search")
    for _ in range(3):
        chemist.page.go_back()
        chemist.settle()
    assert chemist.text("h1") == "diethyl phthalate" and "ESTER.carbonyl" in chemist.text(".trace")
    chemist.page.go_forward()
    chemist.page.wait_for_selector("#opening")


def test_every_view_fits_a_phone_and_no_list_is_clipped(visit):
    faults = """() => {
        const pen = document.createElement("canvas").getContext("2d");
        const clipped = [...document.querySelectorAll("select")].filter((list) => {
            pen.font = getComputedStyle(list).font;
            return list.clientWidth && pen.measureText(list.selectedOptions[0].text).width > list.clientWidth - 24;
        });
        const parts = [document.documentElement, ...document.querySelectorAll(".card, rule-editor, textarea")];
        const wide = parts.filter((part) => part.scrollWidth > part.clientWidth + 1);
        return [...clipped, ...wide].map((part) => part.cloneNode().outerHTML);
    }"""
    chemist = visit()
    chemist.page.set_viewport_size({"width": 375, "height": 700})
    panes = ("Trace", "Bands", "Structure", "Draw", "Identify", "Tools")
    for name in ("Consult", "diethyl phthalate", *panes, "Files", "Search", "Mixtures", "Libraries", "Rules", "Teach"):
        chemist.press(name)
        assert (name, chemist.page.evaluate(faults)) == (name, [])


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
    chemist.press("Tools")
    chemist.choose("Overlay an example", "methanol")
    assert wavenumbers_shown(chemist) == zoomed and "methanol" in chemist.text(".legend")
    chemist.press("All wavenumbers", "Transmittance")
    assert wavenumbers_shown(chemist) == whole and "transmittance / %" in chemist.page.text_content(".axes")
    mouse.dblclick(box["x"] + 0.56 * box["width"], y)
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
    chemist.press("no", within=chemist.page.locator(".ledger [data-query]").first)
    assert re.search(r"answered no: .*toluene .*→", chemist.text("#message"))
    chemist.press("Undo", "Options")
    chemist.enter("Cycles", "3")
    chemist.press("Cycles")
    assert chemist.text("[aria-label=Reasons] thead") == "Compound 1 2 3"
    chemist.press("Either/or")
    chemist.page.get_by_label("Either", exact=True).fill("octane")
    chemist.enter("Or", "toluene")
    assert "it is toluene" in chemist.text()


def test_a_knowledge_engineer_edits_a_rule_and_sees_which_spectra_changed(visit):
    engineer = visit()
    engineer.drop(*map(jcamp_of, ("acetonitrile", "ethanol", "toluene")))
    engineer.press("acetonitrile.jdx", "NITRILE", "Edit the rule")
    editor = engineer.page.locator("rule-editor textarea")
    shipped = editor.input_value()
    editor.fill(re.sub(r"(FUNCTIONALITY NITRILE .*?PRIOR) \S+", r"\1 -19", shipped, count=1, flags=re.DOTALL))
    assert re.match(r"0\.\d\d → 0\.01", engineer.text("#value"))
    editor.press("Tab")
    assert not engineer.count("textarea:focus")
    engineer.page.get_by_role("button", name="Effect of your edits").click()
    engineer.settle()
    engineer.press("Compare")
    changed = engineer.text("#changed-spectra")
    assert changed.startswith("1 of 3 spectra changed") and "ethanol" not in changed
    assert re.search(r"acetonitrile.jdx NITRILE 0\.\d\d → 0\.01 ✗ now wrong", changed)
    engineer.press("acetonitrile.jdx")
    assert "−19.0 prior" in engineer.text(".ledger")
    engineer.press("Edit the rule", "Drop edits")
    assert editor.input_value() == shipped and "rules have changed since" in engineer.text("#results")


def test_a_knowledge_engineer_writes_mends_evaluates_and_saves_a_rule(visit, served, cli):
    engineer, copy = visit(), served.folder / "my-rules" / "mine.concise"
    engineer.press("acetonitrile", "Rules")
    engineer.enter("Name of a new file", "mine")
    assert "No errors" in engineer.text("#problems")
    editor = engineer.page.get_by_label("Text of mine.concise")
    editor.fill(rule("2300-2200", comment=MARKUP))
    assert re.search(r"error line 6:\d+ .*2200-2300", engineer.text("#problems"))
    assert engineer.page.locator(".copy > div").nth(5).get_attribute("class") == "error"
    engineer.press("Save my copy")
    assert "draft is kept" in engineer.text("#error")

    editor.fill(rule("2000-2100", comment=MARKUP))
    assert engineer.text("#value").startswith("0.05") and engineer.count(".stage .shade.missing") == 1
    editor.fill(final := rule(comment=MARKUP))
    engineer.keys("Control+]", "Control+[")
    assert engineer.text(".branch.taken .action") == "+5.0" and "add up to +3.0" in engineer.text(".sum")
    engineer.page.reload()
    engineer.settle()
    assert editor.input_value() == final

    engineer.press("Evaluate", "This rule")
    assert "MINE 1 0 1.00 1.00 1.00" in engineer.text("#scores")
    engineer.keys("Control+s")
    assert copy.read_text(encoding="utf-8") == final
    assert "MINE" in [one["name"] for one in cli("rules", "list", "--json", "--rules", copy.parent).json]
    engineer.press("Consult", "MINE")
    assert MARKUP in engineer.text(".ledger") and not engineer.count("#injected")
    engineer.press("Edit the rule", "Remove my copy")
    assert not copy.exists()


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
    student.drop(("week1.json", handout))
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
    tab_to(chemist, ".ledger [aria-pressed=false]")
    chemist.keys("Space")
    assert chemist.count(".ledger [aria-pressed=true]:focus") and "you said" in chemist.text(".ledger")
    chemist.keys("Control+z")
    assert "you said" not in chemist.text(".ledger")

    for view in ("Files", "Search", "Mixtures", "Libraries", "Rules", "Teach", "Consult"):
        chemist.press(view)
        controls = chemist.page.locator("#app").aria_snapshot()
        assert not re.findall(r"- (?:button|textbox|combobox|checkbox|spinbutton)(?! \")", controls)  # all have names
    chemist.enter("Find a group", "NITRILE")
    chemist.press("All wavenumbers")
    assert "✗" in chemist.page.text_content(".stage .shade.missing") and "band missing" in chemist.text(".legend")
    assert "● present" in chemist.text("#groups")
