import numpy as np
import pytest

import expertir
from expertir import InputError, Peak, PeakTable, Spectrum, UsageError

X = np.arange(500.0, 4000, 2)
BANDS = [1050, 1240, 1740, 2980]
ABSORBANCE = 0.02 + sum(0.8 * np.exp(-(((X - at) / 15) ** 2)) for at in BANDS)
PERCENT = 100 * 10**-ABSORBANCE


def bands(source, **given):
    return sorted(round(peak.position) for peak in expertir.pick_peaks(source, **given).peaks)


@pytest.mark.parametrize(
    ("source", "given"),
    [
        ((X, ABSORBANCE), {}),
        ((X[::-1].tolist(), PERCENT[::-1].tolist()), {}),
        ((1e4 / X, PERCENT / 100), {"x_unit": "um", "y_unit": "transmittance"}),
        ((X, np.ma.masked_array(np.where(X == 2000, 9, ABSORBANCE), X == 2000)), {}),
        (Spectrum(X, PERCENT), {"y_unit": "percent"}),
        (Spectrum(1e4 / X, PERCENT, "percent"), {"x_unit": "um"}),
    ],
)
def test_every_spelling_of_a_curve_gives_the_same_bands(source, given):
    assert bands(source, **given) == BANDS


def test_a_unit_that_is_guessed_or_looks_wrong_is_noted():
    assert "percent transmittance is a guess" in expertir.pick_peaks((X, PERCENT)).notes[0]
    assert "y_unit='percent'" in expertir.pick_peaks(Spectrum(X, PERCENT)).notes[0]
    assert expertir.pick_peaks(Spectrum(X, ABSORBANCE)).notes == ()


def test_a_spectrum_in_other_units_keeps_its_description():
    table = expertir.pick_peaks(Spectrum(X, PERCENT, title="run 7", structure="CC"), y_unit="percent", state="atr")
    assert (table.title, table.structure, table.sample.state, table.notes) == ("run 7", "CC", "atr", ())


def test_a_series_is_read_by_its_index_and_names():
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame({"wavelength (nm)": 1e7 / X, "%T": PERCENT})
    series = frame.set_index("wavelength (nm)")["%T"]
    assert (bands(series), expertir.pick_peaks(series).notes) == (BANDS, ())
    assert expertir.pick_peaks(pandas.Series(ABSORBANCE, X, name="run 7", dtype="Float64")).title == "run 7"
    with pytest.raises(InputError, match="set_index"):
        bands(frame["%T"])
    with pytest.raises(UsageError, match="DataFrame"):
        bands(frame)


@pytest.mark.parametrize(
    ("source", "given", "error", "words"),
    [
        (None, {}, UsageError, "NoneType"),
        (ABSORBANCE, {}, UsageError, "ndarray"),
        ((X, ABSORBANCE[1:]), {}, InputError, "1,750 values and y has 1,749"),
        ((X, np.c_[ABSORBANCE, PERCENT]), {}, InputError, r"shape \(1750, 2\)"),
        ((X, ABSORBANCE + 1j), {}, InputError, "complex"),
        ((["a", "b"], [1, 2]), {}, InputError, "x must be real numbers"),
        (([], []), {}, InputError, "no data"),
        ((np.where(X == 2000, np.nan, X), ABSORBANCE), {}, InputError, "missing"),
        ((ABSORBANCE, X), {}, InputError, r"^\(x, y\)"),
        (Spectrum(1e4 / X, ABSORBANCE), {}, InputError, "x-unit"),
        (Spectrum(X, ABSORBANCE), {"x_unit": "um"}, InputError, "mid-infrared"),
        (PeakTable((Peak(1715, 9),)), {"y_unit": "percent"}, UsageError, "PeakTable"),
    ],
)
def test_wrong_input_raises_our_own_errors(source, given, error, words):
    with pytest.raises(error, match=words):
        bands(source, **given)


def test_a_spectrum_refuses_an_unknown_unit():
    with pytest.raises(InputError, match="'%T' is not one of"):
        Spectrum(X, PERCENT, "%T")
