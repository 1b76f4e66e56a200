import csv

import numpy as np
import pytest

from expertir.chemistry.formula import Formula
from expertir.errors import InputError
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read, read_data, read_one
from expertir.spectra.peaks import PeakTable
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import YUnit
from tests.formats.samples import CURVES, PEAK_LISTS, TEXTS, Y, assert_is_sample, jcamp, omnic, read_text, rows

SAVED_AGAIN = {
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252", "replace") + b"\x1a",
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "blank rows": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
}


@pytest.mark.parametrize("name", CURVES)
def test_every_format_gives_the_same_curve_whatever_the_suffix(name):
    (spectrum,) = read_data(CURVES[name], "misnamed.pdf")
    assert_is_sample(spectrum)
    assert spectrum.y_unit == YUnit.ABSORBANCE


@pytest.mark.parametrize("name", PEAK_LISTS)
def test_every_kind_of_peak_list_gives_the_same_peaks(name):
    (table,) = read_text(PEAK_LISTS[name])
    assert isinstance(table, PeakTable)
    assert [(peak.position, peak.intensity) for peak in table.peaks] == [(1240, 6), (1720, 10), (2940, 4)]
    assert table.measured == ((1215, 4000),)


@pytest.mark.parametrize("way", SAVED_AGAIN)
def test_text_saved_another_way_reads_the_same(way):
    for text in TEXTS.values():
        assert_is_sample(read_data(SAVED_AGAIN[way](text), "s")[0])
    for text in PEAK_LISTS.values():
        assert read_data(SAVED_AGAIN[way](text), "s")[0].peaks == read_text(text)[0].peaks


def test_a_number_after_the_name_chooses_one_spectrum(tmp_path):
    path = tmp_path / "group.spg"
    path.write_bytes(omnic([Y, Y / 2]))
    second = read_one(tmp_path / "group.spg#2")
    assert_is_sample(second, Y / 2)
    assert (second.source, second.label) == (str(path), f"{path}#2")
    with pytest.raises(InputError, match="holds 2 spectra"):
        read_one(path)
    with pytest.raises(InputError, match="numbered from 1 to 2"):
        read(tmp_path / "group.spg#3")


def test_a_file_whose_name_ends_in_a_number_is_itself(tmp_path):
    (tmp_path / "run#2").write_text(rows())
    assert read_one(tmp_path / "run#2").title == "run#2"


def test_one_spectrum_of_a_corpus(tmp_path):
    (tmp_path / "c.csv").write_text("name,state,smiles\none,vapor,C\ntwo,liquid,CO\n")
    np.savez_compressed(tmp_path / "c.npz", wavenumber=[1000.0, 1002, 1004], absorbance=[[1, 2, 3], [4, 5, np.nan]])
    second = read_one(tmp_path / "c.csv#2")
    assert (second.title, second.structure, second.y.tolist()) == ("two", "CO", [4, 5])
    assert len(read(tmp_path / "c.csv")) == 2


def test_options_overrule_the_file():
    text = jcamp(STATE="SOLUTION (5% IN CHCl3)", SMILES="CCO")
    (plain,) = read_text(text)
    assert (plain.sample, plain.structure) == (Sample(State.SOLUTION, "chloroform"), "CCO")
    formula = Formula.parse("C2H6O")
    (told,) = read_text(text, ReadOptions(state=State.FILM, y_unit=YUnit.TRANSMITTANCE, formula=formula))
    assert (told.sample, told.y_unit) == (Sample(State.FILM, None, formula), YUnit.TRANSMITTANCE)


def test_the_instrument_files_match_their_record(shared_data):
    with (shared_data / "formats" / "expected.tsv").open() as lines:
        expected = list(csv.DictReader(lines, delimiter="\t"))
    for row in expected:
        path = shared_data / "formats" / row["file"]
        if row["refuse"]:
            with pytest.raises(InputError) as refusal:
                read(path)
            reason = "too short" if row["refuse"].startswith("only") else row["refuse"].split()[0]
            assert reason in str(refusal.value).removeprefix(str(path))
            continue
        first = read(path)[0]
        assert len(first.y) == int(row["npoints"]), path
        assert first.wavenumber[[0, -1]] == pytest.approx([float(row["x_min"]), float(row["x_max"])], abs=0.01), path
        y_range = [float(row["y_min"]), float(row["y_max"])]
        assert [first.y.min(), first.y.max()] == pytest.approx(y_range, abs=1e-5 * y_range[1]), path


def test_every_downloaded_file_opens_as_one_curve(shared_data):
    paths = [*shared_data.glob("webbook_download/*"), *shared_data.glob("chemotion_download/exp/*")]
    assert paths
    assert all(len(read_one(path).y) > 500 for path in paths)
