"""Names, units and shapes of tables of curves."""

import numpy as np
import pytest

from expertir import limits
from expertir.errors import InputError
from expertir.formats.export import Format, to_text
from expertir.formats.options import ReadOptions, XUnit
from expertir.formats.reading import read_data
from expertir.formats.tables import cells, large
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import YUnit
from tests.formats.samples import PEAK_LISTS, X, Y, assert_is_sample, read_text, rows

PERCENT = 100 * 10**-Y
NAMES = [
    "ABS",
    "KM",
    "K",
    "A",
    "R",
    "trans",
    "trans-cinnamic acid",
    "poly(ε-caprolactone)",
    "ABS 2",
    "absorbent pad",
    "PC/ABS",
]
NAMES += ["transmission oil", "reflective paint", "TiO2 20 nm", "5% T resin", "cellulose derivative", "imaginary 3"]


def table(heading, *columns, separator=","):
    return f"{heading}\n" + "".join(separator.join(map(str, row)) + "\n" for row in zip(*columns, strict=True))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(("y", "unit"), [(Y, YUnit.ABSORBANCE), (PERCENT, YUnit.PERCENT_TRANSMITTANCE)])
def test_a_name_is_no_unit(name, y, unit):
    assert [(s.title, s.y_unit) for s in read_text(table(f"cm-1,PET,{name}", X, y, y))] == [("PET", unit), (name, unit)]
    (alone,) = read_text(table(f"cm-1,{name}", X, y))
    assert alone.wavenumber[alone.absorbance.argmax()] == 1720


@pytest.mark.parametrize(
    ("heading", "units"),
    [
        ("x,Abs,%T", ["absorbance", "percent"]),
        ("x,PET absorbance,ABS (%T)", ["absorbance", "percent"]),
        ("x,PET (Abs),PET (T)", ["absorbance", "percent"]),
        ("x,ABS,ABS\ncm-1,Absorbance,Transmittance", ["absorbance", "percent"]),
    ],
)
def test_units_beside_names(heading, units):
    found = read_text(table(heading, X, Y, PERCENT))
    assert [each.y_unit for each in found] == units
    assert not any("guess" in note for each in found for note in each.notes)


@pytest.mark.parametrize(
    "heading",
    [
        "Wavenumber,Transmittance\ncm-1,%\n,trans-stilbene",
        "Wavenumber,Transmittance\n1/cm,(%)\nbatch,ABS\nthickness,20 um\noperator,KM",
        "ABS 20 nm,\nWavenumber,%T",
        "Wavenumber,%T\ncm-1,",
        "film 12 µm,%T",
        "FTIR and Raman spectra of batch 3\nx,%T",
    ],
)
def test_several_rows_of_headings(heading):
    (spectrum,) = read_text(table(heading, X, PERCENT))
    assert_is_sample(spectrum, PERCENT)
    assert (spectrum.y_unit, spectrum.notes) == (YUnit.PERCENT_TRANSMITTANCE, ())


@pytest.mark.parametrize(
    ("heading", "x"),
    [
        *((name, 1e4 / X) for name in ("wavelength_um", "Wavelength.um.", "WavelengthMicrons", "λ / μm", "wavelength")),
        *(
            (name, 1e7 / X)
            for name in ("wavelength_nm", "wl [nm]", "Spectral position (nm)", "Wavelength,Abs\nnm", "Wavelength")
        ),
        ("Wavelength (cm-1)", X),
        ("Wavelength", X),
    ],
)
def test_wavelength_headings(heading, x):
    assert_is_sample(read_text(table(f"{heading},Abs", x, Y))[0])


def test_a_wavelength_that_may_be_either_names_the_flag():
    text = table("wavelength,absorbance", X - 600, Y)
    with pytest.raises(InputError, match=r"near-infrared.*--x-unit cm-1"):
        read_text(text)
    assert read_text(text, ReadOptions(x_unit=XUnit.WAVENUMBER))[0].wavenumber[0] == 400
    assert "--x-unit nm" in read_text(table("wavelength,absorbance", X, Y))[0].notes[0]


@pytest.mark.parametrize(
    ("heading", "cause"),
    [
        ("Raman spectrum of calcite\nx,y", "Raman"),
        ("# Technique: Raman\nx,y", "Raman"),
        ("#Laser (nm)= 532\nx,y", "Raman"),
        ("raman_shift,counts", "Raman"),
        ("NIR spectrum, wheat\nx,y", "near-infrared"),
        ("x,NIR absorbance", "near-infrared"),
        ("UV-Vis spectrum\nx,y", "UV-visible"),
        ("cm-1,2nd derivative", "derivative"),
        ("cm-1,d2A/dv2", "derivative"),
        ("FTIR spectrum, second derivative\nx,y", "derivative"),
        ("YUNITS,First Derivative\nx,y", "derivative"),
    ],
)
def test_a_heading_that_names_other_data(heading, cause):
    with pytest.raises(InputError, match=f"this is an? {cause}"):
        read_text(table(heading, X, Y))


def test_a_derivative_beside_its_spectrum_is_passed_over():
    (spectrum,) = read_text(table("cm-1,absorbance,1st derivative", X, Y, np.gradient(Y).round(5)))
    assert_is_sample(spectrum)
    assert "derivative" in spectrum.notes[0]


def line(*cells, separator=","):
    return separator.join(map(str, cells)) + "\n"


QUOTED = [f'"{x}"' for x in X]
SHAPES = [
    line("Run 7", *[""] * len(X)) + line("id", *X) + line("one", *Y) + line("two", *Y / 2) + line("Total", *Y * 1.5),
    line(*QUOTED, separator=" ") + line('"one"', *Y, separator=" ") + line('"two"', *Y / 2, separator=" "),
    line(*(f"X{x:g}" for x in X)) + line("one", *Y) + line("two", *Y / 2),
    line('""', "id", "fat", *(f"X{x}" for x in X)) + line(1, "one", 3.5, *Y) + line(2, "two", 4, *Y / 2),
    line("id", "fat", *QUOTED) + line(1, "one", 3.5, *Y) + line(2, "two", 4, *Y / 2),
    line(*(f"{x:g} cm-1" for x in X), "label") + line(*Y, "one") + line(*Y / 2, "two"),
    line("id", *(f"wn_{x:g}" for x in X)) + line("one", *Y, "") + line("two", *Y / 2, ""),
    table('"x" "one" "two"', [f'"{n + 1}"' for n in range(len(X))], X, Y, Y / 2, separator=" "),
    table("wavenumber,absorbance,sample", [*X, *X], [*Y, *Y / 2], ["one"] * len(X) + ["two"] * len(X)),
    table("name,wn,value", ["one", "two"] * len(X), X.repeat(2), np.c_[Y, Y / 2].ravel()),
    table("a,b,id,x,y", *[["q"] * 2 * len(X)] * 2, ["one"] * len(X) + ["two"] * len(X), [*X, *X], [*Y, *Y / 2]),
    table("", ["one"] * len(X) + ["two"] * len(X), [*X, *X], [*Y, *Y / 2]),
]


@pytest.mark.parametrize("text", SHAPES, ids=range(len(SHAPES)))
def test_spectra_in_rows_and_in_long_tables(text):
    one, two = read_text(text)
    assert (one.title, two.title) == ("one", "two")
    assert_is_sample(one)
    assert_is_sample(two, Y / 2)


def test_a_long_table_of_one_sample():
    (spectrum,) = read_text(table("id,x,y", [7] * len(X), X, Y))
    assert_is_sample(spectrum)


def test_a_long_table_with_numbered_samples_and_repeats():
    ids, repeats = np.repeat([7, 7, 8], len(X)), np.repeat([1, 2, 1], len(X))
    found = read_text(table("id,repeat,x,y", ids, repeats, [*X] * 3, [*Y, *Y, *Y / 2]))
    assert [each.title for each in found] == ["7 1", "7 2", "8 1"]
    assert_is_sample(found[2], Y / 2)


@pytest.mark.parametrize(
    "sample", [*map(Sample, State), Sample(State.SOLUTION, "chloroform"), Sample(State.MULL, "wax, (soft)")]
)
def test_csv_keeps_the_sample_state(sample):
    options = ReadOptions(state=sample.state, solvent=sample.solvent)
    curves = read_text(rows(), options) + read_text(rows(), ReadOptions(state=State.FILM))
    for saved in (curves[:1], curves, read_text(PEAK_LISTS["headed"], options)):
        again = read_text(to_text(saved, Format.CSV))
        assert [(each.sample, each.notes) for each in again] == [(each.sample, ()) for each in saved]


@pytest.fixture
def split_lines(monkeypatch):
    """How many lines have been split into cells, with the threshold of a large table lowered."""
    seen = []
    monkeypatch.setattr(large, "LARGE_CHARACTERS", 200_000)
    monkeypatch.setattr(cells, "Row", lambda *parts, row=cells.Row: seen.append(1) or row(*parts))
    return seen


@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), (" ", "."), ("\t", ",")])
def test_a_large_plain_table_is_read_in_bulk(split_lines, separator, mark):
    x = np.linspace(1000, 3000, 20_001).round(1)
    y = np.interp(x, X[::-1], Y[::-1]).round(4)
    (spectrum,) = read_text(table(f"cm-1{separator}Abs", x, y, separator=separator).replace(".", mark) + "End\n")
    assert np.array_equal(spectrum.wavenumber, x) and np.array_equal(spectrum.y, y)
    assert len(split_lines) < 5000


@pytest.mark.parametrize(
    ("row", "count", "cause"),
    [
        (lambda n: "1000.5,0.5\n", limits.POINTS + 5000, "over the limit"),
        (lambda n: f"{5000 + n / 10},0.{n % 97},wheat\n", 30_000, "near-infrared"),
        (lambda n: f"Smith,Paris,paid on day{n}\n", 30_000, "no spectrum"),
        (lambda n: "0.5,", 300_000, "too long"),
        (lambda n: "0.5," * 21_000 + "\n", 40, "spectra are over the limit"),
        (lambda n: f"2024-01-01 10:00,{'Smith' * 30},{400 + n % 99 * 30},{n % 77}.5\n", 9000, "repeat"),
    ],
    ids=range(6),
)
def test_a_large_table_is_refused_before_its_rows_are_read(split_lines, row, count, cause):
    text = row(0) * count if count > 100_000 else "".join(map(row, range(count)))
    with pytest.raises(InputError, match=cause):
        read_data(text.encode(), "large")
    assert len(split_lines) < 5000
