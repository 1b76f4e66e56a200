import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.formats.options import Kind, ReadOptions
from expertir.spectra.peaks import Width
from expertir.spectra.spectrum import Spectrum, YUnit
from tests.formats.samples import PEAK_LISTS, TEXTS, X, Y, assert_is_sample, difdup, jcamp, ntuples, read_text, rows


def short(table, count, **changes):
    header = {"FIRSTX": 1000, "LASTX": 1000 + 100 * (count - 1), "NPOINTS": count, "YFACTOR": 1} | changes
    return read_text(jcamp(table, **header))[0]


@pytest.mark.parametrize(
    "table",
    [
        "1000 1 2 3 3 2 1 0 -1 -2 -3",
        "1000,1.0,2E0,.3e+01,30E-1\n1400 2 1 0 -1 -2 -3",
        "1000+1+2+3+3+2+1+0-1-2-3",
        "1000ABCCBA@abc",
        "1000ABCTBA@abc",
        "1000AJJ%jjjjjj",
        "1000AJT%jX\n1900c",
        "1000AJJ%j\n1500AjU\n1900c",
        "1000AJT $$ a comment\n\n1200C%jU\n1600@abc",
    ],
)
def test_each_number_form(table):
    assert short(table, 10).y.tolist() == [1, 2, 3, 3, 2, 1, 0, -1, -2, -3]


@given(st.lists(st.integers(-3, 3) | st.integers(-(10**9), 10**9), min_size=3, max_size=28), st.integers(1, 25))
def test_difdup_gives_back_any_whole_numbers(counts, per_line):
    x = 1000 + 100 * np.arange(len(counts))
    assert short(difdup(counts, x, per_line), len(counts)).y.tolist() == counts


def test_squeezed_fives_are_no_exponents():
    assert short("1000E1E2e3", 3).y.tolist() == [51, 52, -53]


def test_missing_values_leave_a_gap_and_a_note():
    spectrum = short("1000 1 ? 3 4", 4)
    assert spectrum.wavenumber.tolist() == [1000, 1200, 1300]
    assert "1 of the points have no y value" in spectrum.notes[0]


def test_loose_labels_and_comments():
    text = jcamp().replace("##FIRSTX=3000", "  ## First_X = 3000 $$ cm-1").replace("##XYDATA", "##xy data ")
    assert_is_sample(read_text("$$ exported\n" + text.replace("##END=", "##End"))[0])


def test_micrometres():
    assert short("5 1 2 3", 3, XUNITS="MICROMETERS", FIRSTX=5, LASTX=10).wavenumber == pytest.approx(
        [1000, 1e4 / 7.5, 2000]
    )


def test_lines_may_count_points_in_place_of_x():
    assert short("4 1 2\n2 3 4", 4, LASTX=3000).wavenumber[-1] == 3000


def test_blocks_keep_their_own_axes_and_share_the_links_state():
    other = jcamp("500 1 2 3", FIRSTX=500, LASTX=900, NPOINTS=3)
    nmr = jcamp(DATATYPE="NMR SPECTRUM")
    first, second = read_text(f"##TITLE=all\n##DATA TYPE=LINK\n##STATE=gas\n##BLOCKS=3\n{nmr}{jcamp()}{other}##END=")
    assert_is_sample(first)
    assert (second.wavenumber.tolist(), second.sample.state) == ([500, 700, 900], "vapor")


def test_a_peak_table_beside_its_curve_is_read_on_request():
    text = jcamp() + PEAK_LISTS["jcamp-peaks"]
    (spectrum,) = read_text(text)
    assert "--read-as peaks" in spectrum.notes[0]
    assert len(read_text(text, ReadOptions(kind=Kind.PEAKS))[0].peaks) == 3


def test_a_curve_labelled_as_a_peak_table_is_a_curve():
    assert isinstance(read_text(jcamp(rows(" "), "PEAK TABLE=(XY..XY)"))[0], Spectrum)


def test_peak_widths_and_transmittance():
    text = jcamp("1700,10,12 3300,50,200", "PEAK TABLE=(XYW..XYW)", NPOINTS=2, YFACTOR=1, YUNITS="TRANSMITTANCE")
    assert [(peak.grade, peak.width) for peak in read_text(text)[0].peaks] == [(10, Width.SHARP), (3, Width.BROAD)]


@pytest.mark.parametrize(
    ("label", "factor", "unit"),
    [
        ("TRANSMITTANCE", 1e-4, YUnit.TRANSMITTANCE),
        ("TRANSMITTANCE", 1e-1, YUnit.PERCENT_TRANSMITTANCE),
        ("Reflectance", 1e-4, YUnit.REFLECTANCE),
        ("KUBELKA-MUNK", 1e-4, YUnit.KUBELKA_MUNK),
        ("absorption index", 1e-4, YUnit.ABSORPTION_INDEX),
        ("(micromol/mol)-1m-1 (base 10)", 1e-4, YUnit.ABSORPTIVITY),
    ],
)
def test_units_of_y(label, factor, unit):
    assert read_text(jcamp(YUNITS=label, YFACTOR=factor))[0].y_unit == unit


def test_a_first_y_that_disagrees_is_noted():
    assert "FIRSTY" in read_text(jcamp(FIRSTY=Y[0] * 10))[0].notes[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (jcamp(NPOINTS=len(X) + 2), "promises 103 points but the file holds 101"),
        (jcamp(NPOINTS=10**12), "the limit is"),
        (jcamp("3000As99999999999", NPOINTS=None), "repeat count"),
        (jcamp("3000AJJ\n2000DJJ", NPOINTS=5), r":12: the check value 4 should repeat 3"),
        (jcamp(LASTX=400), "the header implies"),
        (jcamp(YFACTOR="1O"), "is not a number"),
        (jcamp("3000 1 2.3.4 5", NPOINTS=3), ":11: this line"),
        (jcamp("3000 1 1E999 5", NPOINTS=3), "infinite"),
        (jcamp()[:-80], "cut short"),
        (jcamp()[:-9], "cut short"),
        (TEXTS["jcamp-xypoints"][:-100], "cut short"),
        (f"##TITLE=all\n##BLOCKS=2\n{jcamp()}", "cut short"),
        (jcamp(" "), "no data"),
        ("##TITLE=x\n##JCAMP-DX=4.24\n##END=", "no data"),
    ],
    ids=lambda value: value[-12:],
)
def test_damage_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_text(text)


def test_a_curves_point_count_does_not_bind_the_peak_table_after_it():
    assert_is_sample(read_text(jcamp().replace("##END=", "##PEAK TABLE=(XY..XY)\n1720,9000\n##END="))[0])


def test_each_page_of_ntuples_is_a_spectrum():
    _, second = read_text(ntuples([Y, Y / 2]))
    assert_is_sample(second, Y / 2)
    assert (second.title, second.y_unit, second.notes) == ("ester T=2", YUnit.ABSORBANCE, ())


def test_ntuples_of_pairs():
    head = ntuples().partition("##DATA TABLE")[0]
    (table,) = read_text(f"{head}##NPOINTS=2\n##DATA TABLE=(XA..XA), PEAKS\n172,9000; 124,4500\n##END=\n")
    assert [(peak.position, peak.intensity) for peak in table.peaks] == [(1240, 5), (1720, 10)]


@pytest.mark.parametrize("form", ["jcamp", "jcamp-difdup", "jcamp-xypoints"])
@pytest.mark.parametrize("claimed", [100, 102])
def test_a_count_that_is_one_off_costs_a_note(form, claimed):
    (spectrum,) = read_text(TEXTS[form].replace("NPOINTS=101", f"NPOINTS={claimed}"))
    assert_is_sample(spectrum)
    assert f"##NPOINTS says {claimed}" in spectrum.notes[0]


def test_a_last_point_that_is_missing_does_not_stretch_the_axis():
    assert_is_sample(read_text(jcamp(NPOINTS=102, LASTX=980))[0])


@pytest.mark.parametrize("count", [None, 4])
@pytest.mark.parametrize(
    "pairs",
    [
        "3380,20 2920,30\n1742,90 820,45",
        "3380,20; 2920,30\n1742,90; 820,45",
        "3380,20,2920,30\n1742,90,820,45",
        "3380,20 2920,30\n1742,90\n820,45",
        "3380,0 20,0\n2920,0 30,0\n1742,0 90,0\n820,0 45,0",
    ],
)
def test_whole_pairs_and_decimal_commas(pairs, count):
    (table,) = read_text(jcamp(pairs, "PEAK TABLE=(XY..XY)", NPOINTS=count))
    assert [(peak.position, peak.grade) for peak in table.peaks] == [(820, 5), (1742, 10), (2920, 3), (3380, 2.2)]


@pytest.mark.parametrize("label", ["% ABSORPTION", "PERCENT ABSORPTION", "Absorption (%)", "%A", "ABSORPTANCE"])
def test_percent_absorption(label):
    (spectrum,) = read_text(jcamp(rows(" ", 100 - 100 * 10**-Y), "XYPOINTS=(XY..XY)", YFACTOR=1, YUNITS=label))
    assert spectrum.absorbance == pytest.approx(Y[::-1], abs=1e-4)


def test_a_first_y_that_is_the_lowest_or_is_outweighed_by_the_highest_raises_no_doubt():
    dipping = jcamp("3000 95 13 90", NPOINTS=3, YFACTOR=1, YUNITS="%T", FIRSTY=13)
    assert not any(
        "YFACTOR" in note for text in (dipping, jcamp(FIRSTY=0.5, MAXY=Y.max())) for note in read_text(text)[0].notes
    )


@pytest.mark.parametrize("end", ["##END=\n##END=\n", "##END=\n", ""])
def test_assignments_that_are_left_open(end):
    assigned = "##TITLE=p\n##NPOINTS=2\n##PEAK ASSIGNMENTS=(XYA)\n(1720.0, 0.9\n(1240.0, 0.6\n"
    text = f"##TITLE=all\n##DATA TYPE=LINK\n##BLOCKS=2\n{jcamp()}{assigned}{end}"
    assert_is_sample(read_text(text)[0])
    assert [peak.position for peak in read_text(text, ReadOptions(kind=Kind.PEAKS))[0].peaks] == [1240, 1720]


def test_a_damaged_peak_table_does_not_cost_the_curve():
    (spectrum,) = read_text(jcamp() + PEAK_LISTS["jcamp-peaks"].replace("1720", "17x0"))
    assert "damaged and was passed over" in spectrum.notes[0]
