"""What outlasts the server: the store, and the files that Save and Report give."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from expertir.web.storage import store
from tests.web.inputs import jcamp_of, rule

SAMPLES = Path(__file__).parents[1] / "samples"


def test_spectra_changes_drafts_and_marks_come_back_after_a_restart(tab, start):
    tab.do("opening.typed", bands="2950 (m), 1715 (s), 1360 (m)")
    tab.do("consult.peak", position=1715)
    tab.do("consult.place_peak", position=1740, intensity=9, replacing=1)
    tab.do("opening.upload", upload=jcamp_of("ethanol"))
    tab.do("consult.overlay", name="methanol")
    tab.do("consult.structure", smiles="CCO")
    tab.do("consult.overrule", query="ESTER.carbonyl", answer="yes", group="ESTER")
    tab.do("search.settings", name="ol", to=1800, method="correlation")
    tab.do("teach.make", source=":starter", compounds="acetone; toluene")
    tab.do("teach.answer", group="KETONE", final=1)
    tab.do("rules.edit", file="mine.concise", text=rule(prior="oops"))
    views = ("consult", "files", "search", "teach", "rules")
    before = [tab.do("page.go", view=view)["html"] for view in views]

    later = start(tab_id=tab.id)
    assert later.id == tab.id and "PRIOR oops" in later.text
    assert [later.do("page.go", view=view)["html"] for view in views] == before
    later.do("files.choose", number=1)
    assert "peak removed at 1715" in later.do("consult.undo")["message"]


def test_the_first_new_page_gets_the_latest_work_and_others_are_offered_it(tab, start):
    tab.do("opening.example", name="ethanol")
    tab.do("consult.set_value", name="ESTER", value=0.99)
    first = start()
    assert "Changes (1)" in first.text and first.id != tab.id
    second = first.another()
    assert second.text.count("1 spectrum (ethanol); 1 change") == 1
    second.do("opening.example", name="toluene")
    second.do("opening.resume", work=tab.id)
    assert "Changes (1)" in second.text
    second.do("opening.toggle")
    assert "1 spectrum (toluene)" in second.text
    second.do("opening.forget", work=tab.id)
    assert "no longer on the list" in second.refused("opening.resume", work=tab.id)


def test_the_sample_store_opens(start, folder):
    shutil.copy(SAMPLES / "workbench-1.sqlite", folder / store.FILE_NAME)
    tab = start()
    assert "Changes (1)" in tab.text
    tab.do("page.go", view="files")
    assert "2 spectra" in tab.text
    tab.do("page.go", view="teach")
    tab.do("teach.pane", pane="answer")
    assert "It is acetone" in tab.text


@pytest.mark.parametrize(("version", "message"), [(99, "newer expertir"), (None, "is damaged")])
def test_a_newer_or_damaged_store_is_refused_and_left_alone(cli, folder, version, message):
    sample = (SAMPLES / "workbench-1.sqlite").read_bytes()
    content = sample[:60] + version.to_bytes(4) + sample[64:] if version else b"not a database" * 100
    (folder / store.FILE_NAME).write_bytes(content)
    finished = cli("serve", "--no-browser", "--folder", folder)
    assert finished.status == 1 and message in " ".join(finished.err.split())
    assert (folder / store.FILE_NAME).read_bytes() == content


def test_one_damaged_spectrum_costs_no_other(tab, start, folder):
    tab.do("opening.typed", bands="1715 (s)")
    tab.do("opening.typed", bands="2250 (m)")
    with closing(sqlite3.connect(folder / store.FILE_NAME)) as sql, sql:
        sql.execute("UPDATE documents SET zipped = x'00' WHERE added = (SELECT max(added) FROM documents)")
    later = start(tab_id=tab.id)
    assert "is damaged" in later.refused("files.choose", number=2)
    assert "1715" in later.do("files.choose", number=1)["html"]


def test_the_page_says_so_when_nothing_can_be_kept(start, folder):
    (folder / store.FILE_NAME).mkdir()
    tab = start()
    tab.do("opening.typed", bands="1715 (s)")
    assert "your work ends with the server" in tab.text


def test_save_and_report_keep_the_structure_check_and_the_mixture(tab, cli, tmp_path):
    tab.do("opening.blend", first="toluene", second="2-propanol")
    tab.do("consult.structure", smiles="CCCC#N")
    tab.do("page.go", view="mixtures")
    tab.do("mixtures.options", fit="on", absent="octane", autocycle="on")
    saved = tab.do("consult.save")["download"]["text"]
    (tmp_path / "saved.json").write_text(saved, encoding="utf-8")
    assert cli("report", tmp_path / "saved.json", "-o", tmp_path / "report.html").status == 0
    for report in (tab.do("consult.report")["download"]["text"], (tmp_path / "report.html").read_text("utf-8")):
        first_page = report.partition("</section>")[0]
        assert all(
            words in first_page for words in ("Inconsistent with this structure", "As a mixture", "<td>2-propanol</td>")
        )

    other = tab.another()
    other.do("opening.upload", upload=("saved.json", saved.encode()))
    assert json.loads(other.do("consult.save")["download"]["text"]) == json.loads(saved)
    other.do("page.go", view="mixtures")
    assert 'value="octane"' in other.do("mixtures.pane", pane="options")["html"]


@pytest.mark.parametrize("name", ["consultation-1.json", "consultation-2.json"])
def test_a_saved_consultation_of_any_version_opens_and_is_saved_whole(tab, name):
    old = json.loads((SAMPLES / name).read_text(encoding="utf-8"))
    tab.do("opening.upload", upload=(name, (SAMPLES / name).read_bytes()))
    new = json.loads(tab.do("consult.save")["download"]["text"])
    assert (new["changes"], new["table"]["peaks"]) == (old["changes"], old["table"]["peaks"])
    assert new["structure"] == old.get("structure") and bool(new["mixture"]) == ("mixture" in old)
