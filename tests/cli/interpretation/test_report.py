import csv
import io
import re

from expertir.formats.collections.starter import starter_spectrum
from tests.builders import write_csv


def test_a_report_is_self_contained_and_complete(cli, tmp_path):
    sample = write_csv(tmp_path / "<i>.csv", starter_spectrum("ethanol"))
    cli("library", "add", tmp_path / "lab.irlib", sample)
    output = tmp_path / "report.html"
    assert cli("report", sample, "-o", output, "--library", tmp_path / "lab.irlib", "--set", "ETHER=0.9").status == 0
    html = output.read_text(encoding="utf-8")
    for words in ("O-H stretch", "ETHER set to 0.90", "baseline removed", "HQI", "Rule base", "&lt;i&gt;"):
        assert words in html
    assert "<i>" not in html
    assert {link[:5] for link in re.findall(r'(?:src|href)="([^"]*)"', html)} == {"data:"}
    assert cli("report", sample, "-o", output).status == 1


def test_a_summary_keeps_the_good_files_and_guards_its_cells(cli, tmp_path):
    folder = tmp_path / "batch"
    folder.mkdir()
    write_csv(folder / "=A1.csv", starter_spectrum("acetonitrile"))
    (folder / "bad.csv").write_text("nothing")
    assert cli("report", folder, "-o", tmp_path / "summary.csv").status == 1
    (row,) = csv.DictReader(io.StringIO((tmp_path / "summary.csv").read_text(encoding="utf-8-sig")))
    assert row["title"] == "'=A1"
    assert "NITRILE" in row["present"]
