import ast
import html
import json
import re
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import expertir
from expertir.errors import ExpertirError
from expertir.formats.collections.starter import starter_names, starter_spectrum
from expertir.web.calls import ACTIONS
from expertir.web.messages import for_page
from expertir.web.progress import Progress
from tests.builders import spectrum
from tests.web.inputs import jcamp, rule

PANES = {
    "consult": ("trace", "why", "peaks", "structure", "identify", "tools", "changes"),
    "search": ("entry", "subtract", "scan"),
    "mixtures": ("why", "trace", "options", "cycles", "either", "rest"),
    "rules": ("tree", "effect", "evaluate"),
}
FIELDS = "name position intensity value number rank k hits from to cycles widen count seed smiles pane formula present"
FIELDS += " atom bond by chosen folder library reference smooth source spectrum view what work"


def plot_of(tab):
    return json.loads(re.search(r"data-plot='([^']*)'", tab.html)[1])


def test_every_pane_copes_with_bare_positions_and_with_a_flat_curve(tab):
    for action, fields in (("typed", {"bands": "2950, 1715, 1360"}), ("upload", {"upload": jcamp(spectrum([]))})):
        tab.do(f"opening.{action}", **fields)
        for view, panes in PANES.items():
            tab.do("page.go", view=view)
            for pane in panes:
                assert f'id="pane {pane}' in tab.do(f"{view}.pane", pane=pane)["html"]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sampled_from(sorted(ACTIONS)), st.sampled_from(["", "-1", "1e99", "nan", "1715", "ESTER", "\0<é"]))
def test_any_field_gives_a_view_or_a_message(tab, action, value):
    if "Drop a spectrum" in tab.text:
        tab.do("opening.example", name="ethanol")
    answer = tab.send(action, **dict.fromkeys(FIELDS.split(), value))
    assert answer.get("html") or answer.get("error") or answer.get("download")


def test_the_page_gives_the_probabilities_of_the_command_line(tab, cli, tmp_path):
    name, data = jcamp(starter_spectrum("oleic acid"))
    (tmp_path / name).write_bytes(data)
    (line,) = cli("interpret", tmp_path / name, "--json").json
    tab.do("opening.upload", upload=(name, data))
    tab.do("consult.everything")
    shown = dict(re.findall(r'id="group ([^"]+)".*?<meter value="([\d.]+)"', tab.html, re.DOTALL))
    assert shown.keys() >= (judged := line["groups"] | line["materials"]).keys() and line["summary"] in tab.text
    assert all(float(shown[name]) == pytest.approx(judged[name]["probability"], abs=0.011) for name in judged)


def test_windows_are_found_missing_or_unknown_and_look_alikes_stay_off(tab):
    queries = [
        "IF ANY PEAK IN 1700-1730 THEN ADD 0.3 TO MINE END",
        "IF NO PEAK IN 2200-2300 THEN SUBTRACT 0.1 FROM MINE END",
        "IF ANY PEAK IN 800-900 THEN ADD 0.1 TO MINE END",
        "IF ANY PEAK IN 3300-3400 THEN SUBTRACT 0.1 FROM MINE END",
    ]
    tab.do("opening.typed", bands="1715 (s), 1360 (m)")
    tab.do("rules.edit", file="mine.concise", text=f'FUNCTIONALITY MINE "m" STRUCTURE "C" {" ".join(queries)} END')
    shades = [(shade["low"], shade["kind"], shade["always"]) for shade in plot_of(tab)["shades"]]
    assert shades == [(1700, "found", True), (2200, "missing", True), (800, "unknown", True), (3300, "missing", False)]


def test_the_ledger_adds_up_and_the_trace_and_tree_show_a_graded_answer(tab):
    tab.do("opening.typed", bands="2950 (m), 2296 (s)")
    tab.do("rules.edit", file="mine.concise", text=rule("2300-2340 FADING 10"))
    assert "yes, 60% +5.0 → +3.0" in tab.text and "add up to +1.0" in tab.text
    tab.do("page.go", view="consult")
    tab.do("consult.group", name="MINE")
    assert re.search(r"−2.0 prior \+3.0 2296 C≡N stretch, in part .*The triple bond is stiff.* in all", tab.text)
    tab.do("consult.pane", pane="trace")
    assert "+3.0 of +5.0, as it holds only in part sum so far +1.0" in tab.text
    tab.do("consult.overrule", query="MINE.stretch", answer="no", group="MINE")
    tab.do("consult.pane", pane="why", turning=1)
    assert "yes to any peak in 2300-2340" in tab.text and "The rule would then give 0.95" in tab.text


def test_candidates_are_ranked_with_a_ledger_and_a_predicted_curve(tab):
    tab.do("opening.example", name="1-butanol")
    tab.do("consult.sample", state="liquid", formula="C4H10O")
    tab.do("identify.rank")
    assert "butanol" in re.search(r'id="candidate 1".*?</li>', tab.html, re.DOTALL)[0].lower()
    tab.do("identify.rank", candidates="diethyl ether; CCCCO")
    tab.do("identify.choose", rank=2)
    assert "2 ranked" in tab.text and "whole curve" in tab.text
    assert re.search("ether.*predicted|predicted.*ether", plot_of(tab)["curves"][1]["name"], re.IGNORECASE)
    tab.do("consult.set_value", name="ETHER", value=0.99)
    assert "changes since this was ranked" in tab.text


def test_a_material_is_explained_overruled_and_reported_like_a_group(tab):
    tab.do("opening.example", name="polystyrene")
    assert 'id="pane why POLYSTYRENE"' in tab.html
    assert '<th colspan="3">POLYSTYRENE' in tab.do("consult.report")["download"]["text"]
    assert re.search(r"POLYSTYRENE 0.\d\d → 0.01", tab.do("consult.set_value", name="POLYSTYRENE", value=0)["message"])
    for pane in PANES["consult"]:
        tab.do("consult.pane", pane=pane)
    tab.do("rules.group", name="POLYSTYRENE")
    assert "The weights add up to" in tab.text


def test_plot_labels_follow_an_override(tab):
    tab.do("opening.example", name="pentyl acetate")
    for pane in ("why", "peaks", "changes"):
        for value in (0.99, 0.01):
            tab.do("consult.set_value", name="ESTER", value=value)
            tab.do("consult.pane", pane=pane)
            assert any("ester" in (mark["label"] or "") for mark in plot_of(tab)["marks"]) == (value > 0.5)


def test_every_starter_compound_is_offered_and_credited(tab):
    offered = re.findall(r'data-do="opening.example"[^>]*>([^<]*)<', tab.html)
    assert sorted(map(html.unescape, offered)) == sorted(starter_names(redrawn=True))
    tab.do("opening.example", name="benzophenone")
    assert "Redrawn from a peak table" in tab.text
    assert "Redrawn from a peak table" in tab.do("consult.report")["download"]["text"]


def test_a_share_of_the_first_hits_is_told_as_it_is(start, folder, cli):
    names = ("methanol", "ethanol", "2-propanol", "1-butanol", "toluene")
    (folder / "five.jdx").write_bytes(jcamp(*map(starter_spectrum, names))[1])
    cli("library", "add", folder / "lab.irlib", folder / "five.jdx")
    tab = start(libraries=[folder / "lab.irlib"])
    tab.do("opening.example", name="ethanol")
    tab.do("page.go", view="search")
    assert re.search(r"4 of the first 5 have: [^.]*alcohol", tab.text)
    assert not re.search(r"All of the first 5 have: [^.]*alcohol", tab.text)


def test_no_message_that_a_page_can_show_names_a_flag(tab):
    package = Path(expertir.__file__).parent
    parts = ("formats/**/*.py", "spectra/**/*.py", "mixir/**/*.py", "library/opening.py", "library/search/searcher.py")
    texts = [
        node.value
        for path in (path for part in parts for path in package.glob(part))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and re.search(r" --[a-z]", node.value)
    ]
    assert len(texts) > 20 and [text for text in texts if re.search(r" --[a-z]", for_page(text))] == []
    tab.do("opening.typed", bands="1715 (s)")
    assert "give it in the list above the plot" in tab.text
    assert "expertir" not in tab.refused("consult.group", name="qqqq")


def test_changing_a_peak_is_one_step_and_changes_outlast_a_new_state(tab):
    tab.do("opening.typed", bands="1715 (s), 1360 (m)")
    tab.do("consult.peak", position=1715)
    tab.do("consult.place_peak", position=1740, intensity=9, replacing=1)
    tab.do("consult.sample", state="vapor", formula="C3H6O2")
    assert [mark["x"] for mark in plot_of(tab)["marks"]] == [1360, 1740]
    tab.do("consult.undo")
    assert [mark["x"] for mark in plot_of(tab)["marks"]] == [1360, 1715]


def test_opening_another_file_loses_no_changes_and_a_bad_one_changes_nothing(tab):
    tab.do("opening.example", name="ethanol")
    tab.do("consult.set_value", name="ESTER", value=0.99)
    assert "notes.txt" in tab.refused("opening.upload", upload=("notes.txt", b"no spectrum here"))
    both = jcamp(starter_spectrum("octane"), starter_spectrum("toluene"))
    assert "first of 2" in tab.do("opening.upload", upload=both)["message"]
    tab.do("opening.toggle")
    assert "toluene ethanol (changes: 1)" in tab.text
    tab.do("opening.other", number=1)
    assert "Changes (1)" in tab.text


def test_libraries_and_folders_serve_search_reports_sets_and_evaluation(start, folder, cli):
    (folder / "known").mkdir()
    for name in ("ethanol", "toluene", "1-butanol"):
        (folder / "known" / f"{name}.jdx").write_bytes(jcamp(starter_spectrum(name))[1])
    cli("library", "add", folder / "lab.irlib", folder / "known")
    tab = start(libraries=[folder / "lab.irlib"])
    tab.do("opening.example", name="methanol")
    assert "1-butanol" in tab.do("consult.report")["download"]["text"]
    assert len(tab.do("search.export")["download"]["text"].splitlines()) == 4
    for source in ("known", "lab.irlib", ":libraries"):
        assert "Only 2 compounds would fit" in tab.do("teach.make", source=source, group="ALCOHOL")["message"]
        tab.do("rules.group", name="ALCOHOL")
        tab.do("rules.pane", pane="evaluate")
        tab.do("rules.evaluate", source=source, names="ALCOHOL")
        assert "3 spectra" in tab.text and "ALCOHOL 2 " in tab.text


def test_a_seed_repeats_a_set_and_a_marked_answer_stands(tab):
    def made(seed):
        tab.do("teach.make", source=":starter", count=2, seed=seed)
        return tab.do("teach.download", what="set")["download"]["text"]

    assert made(1) == made(1) != made(2)
    tab.do("teach.answer", final=1)
    assert "has been marked" in tab.refused("teach.answer", group="ALCOHOL", final=1)


def test_long_work_counts_its_progress_and_can_be_stopped():
    progress = Progress()
    work = progress.track("abc", 3, "Evaluating")
    assert (next(work), next(work), progress.done, progress.total) == ("a", "b", 1, 3)
    progress.stopped = True
    with pytest.raises(ExpertirError, match="Stopped"):
        next(work)
