from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.formats.export import Format, file_name, to_text
from expertir.formats.reading import read_one
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum, YUnit
from tests.formats.samples import X, Y, read_text


@st.composite
def spectra(draw):
    x = draw(st.floats(400, 2000)) + draw(st.floats(2, 20)) * np.arange(draw(st.integers(70, 120)))
    x = np.delete(x, slice(30, draw(st.sampled_from([30, 35]))))
    unit = draw(st.sampled_from(YUnit))
    y = np.random.default_rng(draw(st.integers(0, 99))).uniform(-0.05, 1, len(x))
    scale = 100 if "percent" in unit else draw(st.sampled_from([1, 1e-6]))
    return Spectrum(x, y * scale, unit, title=draw(st.sampled_from(["a", "=1+1", 'x, "y"; z', "café $5", "7"])))


def tables(intensities, widths):
    peak = st.builds(Peak, st.integers(4000, 40000).map(lambda tenths: tenths / 10), intensities, widths)
    peaks = st.lists(peak, min_size=1, max_size=40, unique_by=lambda peak: round(peak.position))
    return peaks.map(lambda peaks: PeakTable(tuple(peaks), title="ester"))


@given(st.lists(spectra(), min_size=1, max_size=3), st.sampled_from([Format.JCAMP, Format.CSV]))
def test_curves_come_back(written, form):
    for before, after in zip(written, read_text(to_text(written, form)), strict=True):
        np.testing.assert_allclose(after.wavenumber, before.wavenumber, atol=1e-5)
        np.testing.assert_allclose(after.y, before.y, atol=1e-7 * before.y.max())
        assert after.y_unit == before.y_unit
        assert after.title == (before.title if form == Format.JCAMP or len(written) > 1 else "sample")


@given(
    tables(st.none() | st.integers(0, 1000).map(lambda n: n / 100), st.sampled_from([None, *Width])),
    st.sampled_from([Format.JCAMP, Format.CSV]),
)
def test_peak_tables_come_back(table, form):
    assert read_text(to_text([table], form))[0].peaks == table.peaks


@given(tables(st.integers(1, 100).map(lambda n: n / 10), st.none()))
def test_iris_keeps_whole_wavenumbers_and_relative_heights(table):
    (again,) = read_text(to_text([table], Format.IRIS_PEAKS))
    top = max(peak.intensity for peak in table.peaks)
    assert again.title == "ester"
    assert [peak.position for peak in again.peaks] == [round(peak.position) for peak in table.peaks]
    assert [p.intensity for p in again.peaks] == pytest.approx([10 * p.intensity / top for p in table.peaks], abs=1e-3)


def test_iris_invents_no_height():
    with pytest.raises(InputError, match="has no intensity"):
        to_text([PeakTable((Peak(1700),))], Format.IRIS_PEAKS)


def test_jcamp_keeps_the_description_and_a_title_starts_no_record():
    sample, metadata = Sample(State.SOLUTION, "chloroform"), {"resolution": "4", "instrument": "Alpha", "state": "gas"}
    title = "a\n##YFACTOR=5 $$ b"
    text = to_text([Spectrum(X, Y, title=title, sample=sample, structure="CCO", metadata=metadata)], Format.JCAMP)
    (again,) = read_text(text)
    assert (again.sample, again.structure, again.title) == (sample, "CCO", "a ##YFACTOR=5 $ $ b")
    assert (again.metadata["resolution"], again.metadata["instrument"]) == ("4", "Alpha")
    assert max(map(len, text.splitlines())) <= 80


def test_a_title_is_no_formula_in_a_spreadsheet():
    assert to_text([Spectrum(X, Y, title="=1+1"), Spectrum(X, Y, title="b")], Format.CSV).startswith(",'=1+1,b")


def test_file_names_do_not_collide():
    taken = set()
    names = [file_name(Spectrum(X, Y, source=s), Format.CSV, taken) for s in ("x/a.spa", "y/A.sp", "a.0", "c.csv#7")]
    assert names == ["a.csv", "A (2).csv", "a.0.csv", "c-7.csv"]


@pytest.mark.parametrize("name", ["peak-table-1.jdx", "peak-table-1.csv"])
def test_peak_tables_written_by_the_first_release_still_open(name):
    table = read_one(Path(__file__).parents[1] / "samples" / name)
    assert table.peaks == (Peak(1050), Peak(1715, 10, Width.SHARP), Peak(3400, 2.5, Width.BROAD))
