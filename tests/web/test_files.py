"""Many files at once, libraries, processing and export."""

import csv
import io
import re

from expertir import limits
from expertir.formats.reading import read_data
from tests.web.inputs import jcamp_of, rule


def names_in(tab):
    return re.findall(r'data-do="files.choose"[^>]*>([^<]*)<', tab.html)


def summarise(tab):
    while "data-next" in tab.html:
        tab.do("files.summarise")


def test_every_file_gets_a_row_which_sorts_and_exports(tab):
    files = [(name, jcamp_of(compound)[1]) for name, compound in (("=run10", "acetone"), ("=run2", "ethanol"))]
    tab.do("files.add", uploads=[*files, ("notes.txt", b"no spectrum here")], too_large="movie.jdx")
    assert "2 spectra 2 could not be read" in tab.text and "Interpreting: 0 of 2" in tab.text
    assert "Already on the list: =run2" in tab.do("files.add", uploads=files[1:])["message"]
    tab.do("files.sort", by="file")
    assert names_in(tab) == ["=run2", "=run10"]
    tab.do("files.sort", by="file")
    assert names_in(tab) == ["=run10", "=run2"]
    rows = list(csv.DictReader(io.StringIO(tab.do("files.export")["download"]["text"].lstrip("\ufeff"))))
    assert [row["file"] for row in rows] == ["notes.txt", "movie.jdx", "'=run10", "'=run2"]
    assert "over the workbench's limit" in rows[1]["notes"] and "alcohol" in rows[3]["summary"]
    summarise(tab)
    assert rows[3]["summary"] in tab.text
    assert len(read_data(tab.do("files.export", what="spectra")["download"]["text"].encode(), "all.jdx")) == 2


def test_a_row_follows_changes_and_rules_and_work_is_not_closed_in_bulk(tab):
    tab.do("files.add", uploads=[jcamp_of("ethanol"), jcamp_of("acetonitrile")])
    summarise(tab)
    tab.do("files.choose", number=1)
    tab.do("consult.set_value", name="NITRO", value=0.99)
    tab.do("page.go", view="files")
    assert "Interpreting: 1 of 2" in tab.text
    tab.do("rules.edit", file="mine.concise", text=rule(prior=3))
    tab.do("page.go", view="files")
    summarise(tab)
    assert "NITRO" in tab.text and "MINE" in tab.text
    tab.do("files.close")
    assert names_in(tab) == ["ethanol.jdx"]


def test_too_many_files_are_refused_aloud(tab, folder, monkeypatch):
    monkeypatch.setattr(limits, "WORKBENCH_SPECTRA", 1)
    (folder / "runs").mkdir()
    for name, data in map(jcamp_of, ("ethanol", "toluene")):
        (folder / "runs" / name).write_bytes(data)
    assert "holds up to 1 spectra" in tab.refused("files.add_folder", folder="runs")
    monkeypatch.undo()
    tab.do("files.add_folder", folder="runs")
    assert names_in(tab) == ["runs/ethanol.jdx", "runs/toluene.jdx"]


def test_a_library_is_made_chosen_and_read_again_when_it_changes_on_disk(tab, folder, cli):
    tab.do("files.add", uploads=[jcamp_of("ethanol"), jcamp_of("toluene")])
    assert "Added 2 spectra to lab.irlib" in tab.do("libraries.add", name="lab", source=":files")["message"]
    assert "not a name for a library" in tab.refused("libraries.add", name="../lab", source=":files")
    tab.do("opening.example", name="octane")
    for view in ("mixtures", "search"):
        assert "decane" not in tab.do("page.go", view=view)["html"]

    (folder / "more.jdx").write_bytes(jcamp_of("octane")[1].replace(b"TITLE=octane", b"TITLE=decane"))
    cli("library", "add", folder / "lab.irlib", folder / "more.jdx")
    assert "lab.irlib has changed on disk" in tab.do("page.go", view="search")["message"] and "decane" in tab.text
    assert not tab.do("page.go", view="mixtures")["message"] and "decane" in tab.text

    (folder / "lab.irlib").unlink()
    tab.do("page.go", view="search")
    assert "no such library" in tab.text
    tab.do("libraries.choose")
    assert "no such library" not in tab.text and "starter library" in tab.text


def test_a_mixture_still_shows_and_saves_when_its_named_compound_is_not_in_the_new_library(tab):
    tab.do("opening.example", name="ethanol")
    tab.do("page.go", view="mixtures")
    assert "toluene" in tab.refused("mixtures.options", absent="tolune")
    tab.do("mixtures.options", absent="toluene")
    tab.do("libraries.add", name="lab", source=":open")
    tab.do("mixtures.choose", name="toluene")
    assert "are not applied" in tab.text and "Present: ethanol" in tab.text
    assert '"absent": ["toluene"]' in tab.do("consult.save")["download"]["text"]


def test_processing_opens_a_copy_and_export_gives_files_that_read_back(tab):
    tab.do("opening.example", name="toluene")
    tab.do("opening.blend", first="toluene", second="2-propanol")
    assert "choose a step" in tab.refused("tools.process")
    assert "toluene subtracted" in tab.do("tools.process", reference=1, normalise="on", to=3800)["message"]
    for what in ("jcamp", "csv", "peaks-csv", "peaks-jcamp", "peaks-iris"):
        download = tab.do("tools.export", what=what, unit="percent")["download"]
        (found,) = read_data(download["text"].encode(), download["name"])
        assert found.peaks if what.startswith("peaks") else found.y_unit == "percent" and found.wavenumber[-1] <= 3800
    assert "<svg" in tab.do("tools.export", what="plot")["download"]["text"]
    tab.do("page.go", view="files")
    assert names_in(tab) == ["toluene", "toluene + 2-propanol", "toluene + 2-propanol, processed"]
