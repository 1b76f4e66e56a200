import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.formats.options import Kind, ReadOptions, XUnit
from expertir.formats.reading import read_data
from expertir.spectra.peaks import PeakTable, Width
from expertir.spectra.spectrum import Spectrum, YUnit
from tests.formats.samples import X, Y, assert_is_sample, read_text, rows, workbook


def table(*columns, heading=""):
    return heading + "\n" + "\n".join(",".join(map(str, row)) for row in zip(*columns, strict=True))


@given(
    separator=st.sampled_from([",", ";", "\t", " ", "   ", "|", ", ", " ; "]),
    mark=st.sampled_from(".,"),
    quote=st.sampled_from(["", '"']),
    title=st.sampled_from(
        ["", "Sample 7, run 2\n", "# gas, 12 scans\n\n", "2024\n", "Échantillon;;\n", "IR 2024-01-05\n"]
    ),
    headed=st.booleans(),
    rising=st.booleans(),
    end=st.sampled_from(["\n", "\n\n", "\r\n"]),
)
def test_any_spelling_of_a_table_gives_the_same_spectrum(separator, mark, quote, title, headed, rising, end):
    cells = [(f"{x:.1f}".replace(".", mark), f"{y:.4f}".replace(".", mark)) for x, y in zip(X, Y, strict=True)]
    cells = [("cm-1", "Abs")] * headed + (cells[::-1] if rising else cells)
    (spectrum,) = read_text(title + end.join(separator.join(quote + c + quote for c in row) for row in cells))
    assert_is_sample(spectrum)
    assert (spectrum.y_unit, spectrum.sample.state) == (YUnit.ABSORBANCE, "unknown")


@pytest.mark.parametrize(
    "text",
    [
        table(range(len(X)), X, Y, heading=",x,y"),
        table(X, Y, heading="0,1"),
        table(Y, X),
        table(X, Y, heading="UV-cured film,NMR tube 2"),
        table(["a"] * len(X), X, Y, heading="sample,wavenumber,absorbance"),
        table([f'"{x:,.1f}"' for x in X], Y),
        "\n".join(f"{x:,.1f};{y}".translate(str.maketrans(".,", ",.")) for x, y in zip(X, Y, strict=True)),
        table(1e4 / X, Y, heading="Wavelength (µm),A"),
        table(1e7 / X, Y, heading="nm,A"),
        rows().replace("\n", ",,\n") + "Total,,\n",
        "x,y\n" + rows().replace("2000.0", "x,y\n# paused\n2000.0"),
    ],
    ids=range(11),
)
def test_layouts(text):
    (spectrum,) = read_text(text)
    assert_is_sample(spectrum)


@pytest.mark.parametrize(
    ("y", "unit"),
    [(Y, YUnit.ABSORBANCE), (10**-Y, YUnit.TRANSMITTANCE), (100 * 10**-Y, YUnit.PERCENT_TRANSMITTANCE)],
)
def test_a_guessed_unit_is_said_to_be_a_guess(y, unit):
    (guessed,) = read_text(rows(y=y))
    assert guessed.y_unit == unit
    assert "guess" in guessed.notes[0] and "--y-unit" in guessed.notes[0]
    assert read_text(rows(y=y), ReadOptions(y_unit=unit))[0].notes == ()


@pytest.mark.parametrize("heading", ["Wavenumber (cm-1) Transmittance (%)", "cm-1 %T", "# x / cm-1   T / %"])
def test_headings_parted_by_spaces(heading):
    (spectrum,) = read_text(f"{heading}\n{rows(' ', 100 * 10**-Y)}")
    assert (spectrum.y_unit, spectrum.notes) == (YUnit.PERCENT_TRANSMITTANCE, ())


def test_spectra_side_by_side_on_one_axis():
    first, second = read_text(table(X, Y, 100 * 10**-Y, heading="cm-1,B,A"))
    assert (first.title, second.title, second.y_unit) == ("B", "A", YUnit.PERCENT_TRANSMITTANCE)


def test_numbers_as_headings_are_titles():
    assert [each.title for each in read_text(table(X, Y, Y / 2, heading="cm-1,10,20"))] == ["10", "20"]


def test_spectra_side_by_side_each_on_its_own_axis():
    padding = [""] * 21
    first, second = read_text(table(X, Y, [*(X[:80] + 5), *padding], [*Y[:80], *padding], heading="one,,two,\nx,A,x,A"))
    assert_is_sample(first)
    assert (second.title, len(second.y), second.wavenumber[-1]) == ("two", 80, 3005)


def test_a_spectrum_in_each_row():
    lines = (",".join(map(str, [name, *values])) for name, values in (("id", X), ("one", Y), ("two", Y / 2)))
    _, second = read_text("\n".join(lines))
    assert_is_sample(second, Y / 2)
    assert second.title == "two"


def test_tables_one_below_another():
    _, second = read_text(f"cm-1,A\n{rows()}cm-1,A\n{rows(y=Y / 2)}")
    assert_is_sample(second, Y / 2)


def test_workbook_sheets_and_columns():
    wide = [["Measured on Monday"], [], ["cm-1", "one", "two"], *zip(X, Y, Y / 2, strict=True)]
    data = workbook(notes=[["nothing here"]], wide=wide, typed=[(str(x), str(y)) for x, y in zip(X, Y, strict=True)])
    found = read_data(data, "book")
    assert [each.title for each in found] == ["one", "two", "typed"]
    assert_is_sample(found[1], Y / 2)
    assert_is_sample(found[2])


@given(st.lists(st.integers(400, 4000), min_size=1, max_size=50, unique=True), st.sampled_from(",;\t "))
def test_a_short_list_is_never_a_curve(positions, separator):
    (found,) = read_text("\n".join(f"{x}{separator}{1 + x % 10}" for x in positions))
    assert {(peak.position, peak.intensity) for peak in found.peaks} == {(x, 1 + x % 10) for x in positions}


def test_evenly_spaced_peaks_are_peaks_until_told_otherwise():
    text = table(range(1000, 3000, 200), range(1, 11))
    assert isinstance(read_text(text)[0], PeakTable)
    assert isinstance(read_text(text, ReadOptions(kind=Kind.CURVE))[0], Spectrum)


def test_a_curve_traced_from_paper_is_a_curve_with_a_note():
    x = np.sort(np.random.default_rng(0).uniform(1000, 3000, 250))
    (spectrum,) = read_text(table(x, np.interp(x, X[::-1], Y[::-1]), heading="cm-1,A"))
    assert "--read-as peaks" in spectrum.notes[0]


def test_peak_columns_by_heading():
    (found,) = read_text("No.;Position;FWHM;%T\n1;3300;210;50\n2;1715;12;10\n3;1600;;\n")
    assert [(peak.grade, peak.width) for peak in found.peaks] == [(None, None), (10, Width.SHARP), (3, Width.BROAD)]


def test_positions_alone():
    assert [peak.intensity for peak in read_text("3300\n1715\n1600\n")[0].peaks] == [None] * 3


def test_unlabelled_micrometres_need_the_flag():
    with pytest.raises(InputError, match="--x-unit um"):
        read_text(table(1e4 / X, Y))
    assert_is_sample(read_text(table(1e4 / X, Y), ReadOptions(x_unit=XUnit.MICROMETRE))[0])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rows().replace("2000.0,0.0200", "2000.0,0.O2"), ":51: '2000.0,0.O2' is not a row of numbers"),
        (rows().replace("1000.0,0.0200", "1000.0,inf"), ":101:"),
        (rows()[:-10], "cut short"),
        ("NPOINTS,200\n" + rows(), "promises 200 points"),
        (rows() + rows(y=Y / 2), "side by side"),
        (rows().replace(".0,", ",").replace(".", ","), "both the separator and the decimal mark"),
        ("position,intensity,width\n1715,9,shrap\n1600,2,sharp", ":2: 'shrap' is no width"),
        (f'{{"x": {X.tolist()}, "y": {Y.tolist()}}}', "this is JSON"),
        ('<?xml version="1.0"?>\n' + rows(), "this is XML"),
        (f"x = {X.tolist()}", "are a curve"),
        (f"{Y.tolist()}\n{Y.tolist()}", "numbers stand in a row"),
        (rows().replace("\n", "; "), "are a curve"),
        (rows(y=np.where(Y > 0.8, 1012, Y)), "thousands mark"),
    ],
    ids=range(13),
)
def test_damage_and_ambiguity_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_text(text)


def test_strengths_as_words():
    (found,) = read_text("cm-1,strength,assignment\n1715,very strong,C=O\n3300,br m,O-H\n1050,,S=O\n")
    assert [(peak.intensity, peak.width) for peak in found.peaks] == [(None, None), (9.5, None), (4.5, Width.BROAD)]


@pytest.mark.parametrize(
    ("text", "positions"),
    [
        ("3400 500\n1715 999\n1600 250", [1600, 1715, 3400]),
        ("3400 1715\n1600 700", [700, 1600, 1715, 3400]),
        ("1715,1600", [1600, 1715]),
        ("IR spectrum: 2024\nx,y\n1715,9\n1600,2\n", [1600, 1715]),
    ],
)
def test_columns_are_told_from_a_wrapped_list(text, positions):
    assert [peak.position for peak in read_text(text)[0].peaks] == positions


def test_a_spoilt_first_row_is_not_dropped_in_silence():
    assert "line 1 ('#REF!;4')" in read_text("#REF!;4\n1720;10\n1240;6\n")[0].notes[0]


@pytest.mark.parametrize(
    ("before", "after", "line"),
    [
        ("2026,12\n", "", 1),
        ("101,1\n", "", 1),
        ("5000,2\n", "", 1),
        ("about 3020,0.1\n", "", 1),
        ("3020,#REF!\n", "", 1),
        ("", "2000,0.3", 102),
    ],
)
def test_numbers_that_break_the_axis_are_no_points(before, after, line):
    (spectrum,) = read_text(before + rows() + after)
    assert_is_sample(spectrum)
    assert f"line {line} " in spectrum.notes[0]


@pytest.mark.parametrize(
    "text",
    [
        rows(y=100 * Y).replace("\n", "%\n"),
        "".join(f"{x:.4E} {100 * y:.4E}\n" for x, y in zip(X, Y, strict=True)).replace("E", "D"),
    ],
    ids=["percent signs", "Fortran"],
)
def test_other_spellings_of_numbers(text):
    assert_is_sample(read_text(text)[0], 100 * Y)


def test_a_word_in_the_first_row_does_not_change_the_separator():
    assert "line 1 " in read_text("about " + rows("\t"))[0].notes[0]


def test_a_row_of_dashes_under_the_headings():
    (spectrum,) = read_text("Wavenumber,Absorbance\ncm-1,a.u.\n--,--\n" + rows())
    assert spectrum.notes == ()


@pytest.mark.parametrize(("label", "y", "seeming"), [("Abs", 10**-Y, "transmittance"), ("%T", Y, "absorbance")])
def test_a_label_that_the_shape_belies_is_questioned(label, y, seeming):
    assert f"looks like {seeming}" in read_text(f"cm-1,{label}\n{rows(y=y)}")[0].notes[0]


def test_unlabelled_counts_are_questioned():
    assert "Raman" in read_text(rows(y=20_000 * Y))[0].notes[-1]


def test_a_zero_at_each_end_is_padding_and_no_band():
    (spectrum,) = read_text(f"3020,0\n{rows(y=100 * 10**-Y)}980,0\n", ReadOptions(y_unit=YUnit.PERCENT_TRANSMITTANCE))
    assert spectrum.y[0] == 0
    assert spectrum.absorbance.max() == pytest.approx(Y.max(), abs=1e-3)
