"""Concentrations from standards."""

from dataclasses import replace

import numpy as np
import pytest

from expertir.errors import InputError
from expertir.formats.reading import read_one
from expertir.mixir.concentration.calibration import Calibrator
from expertir.mixir.concentration.standards import Constituent, Standards, read_standards
from expertir.spectra.grid import GRID
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.spectrum import Spectrum
from tests.builders import curve, write_csv
from tests.mixture_builders import CURVES

ESTER, ARENE, NITRILE = (curve(CURVES[name]) for name in ("ester", "arene", "nitrile"))
RANDOM = np.random.default_rng(0)


def measured(y):
    return Spectrum(GRID, y + RANDOM.normal(0, 0.0005, len(GRID)) + RANDOM.uniform(0, 0.1) * GRID / 4000)


def calibrated(known, spectrum_of):
    known = np.array(known, dtype=float).reshape(len(known), -1)
    names = tuple(Constituent(str(number), "") for number in range(known.shape[1]))
    return Calibrator(Standards("s.csv", names, tuple(measured(spectrum_of(*row)) for row in known), known))


def test_two_constituents_that_obey_beers_law():
    def mixed(ester, arene):
        return 0.1 * ester * ESTER + 0.02 * arene * ARENE + NITRILE

    found = calibrated([(1, 10), (2, 40), (4, 20), (6, 5), (8, 30)], mixed).concentrations(measured(mixed(3, 25)))
    assert [one.value for one in found] == pytest.approx([3, 25], rel=0.005)
    assert all(one.curve.linear and one.interval < 0.02 * one.value and not one.doubt for one in found)


def test_the_intervals_hold_the_truth_about_as_often_as_they_claim():
    def weighed_out(amount):
        return (amount + RANDOM.normal(0, 0.05)) * 0.1 * ESTER + ARENE

    held = []
    for _ in range(40):
        calibrator = calibrated([1, 2, 4, 6, 8, 10], weighed_out)
        for truth in RANDOM.uniform(2, 9, 5):
            (found,) = calibrator.concentrations(measured(weighed_out(truth)))
            held.append((abs(found.value - truth) <= found.interval, found.interval))
    assert np.mean(held, axis=0)[0] > 0.9 and np.mean(held, axis=0)[1] < 0.25


def test_a_bent_calibration_is_named_corrected_and_not_extrapolated():
    def saturating(amount):
        return (1 - np.exp(-amount / 12)) * ESTER

    calibrator = calibrated([0, 2, 4, 6, 8, 10], saturating)
    (found,), (beyond,) = (calibrator.concentrations(measured(saturating(amount))) for amount in (5, 20))
    assert (found.curve.linear, found.curve.straight, found.value) == (False, False, pytest.approx(5, abs=0.15))
    assert (beyond.value, beyond.doubt) == (None, "it lies above the highest standard")


def test_a_sample_unlike_the_standards_gets_no_figure():
    calibrator, sample = calibrated([1, 2, 3, 4], lambda amount: 0.2 * amount * ESTER), measured(0.5 * ESTER)
    assert calibrator.concentrations(sample)[0].value == pytest.approx(2.5, rel=0.01)
    short = replace(sample, wavenumber=GRID[:900], y=sample.y[:900])
    for other, why in (
        (measured(0.5 * ESTER + 0.2 * ARENE), "bands that"),
        (short, "cover"),
        (pick_peaks(sample), "peak"),
    ):
        (found,) = calibrator.concentrations(other)
        assert found.value is None and why in found.doubt


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,ester\n", "needs a first line"),
        ("file,ester\n1.csv,much\n", "s.csv:2: 'much' is not a concentration"),
        ("file,ester\n1.csv,1,5\n", "s.csv:2: 3 cells"),
        ("file,ester\n1.csv,1\n1.csv,2\n", "at least 3 different"),
        ("file,ester\n1.csv,1\n1.csv,2\n1.csv,3\n", "the same spectrum"),
        ("file,ester\n", "at least 3 different"),
    ],
)
def test_faulty_tables_are_refused(tmp_path, text, message):
    write_csv(tmp_path / "1.csv", measured(ESTER))
    (tmp_path / "s.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        Calibrator(read_standards(tmp_path / "s.csv"))


def test_the_command_gives_a_concentration_from_a_table_with_decimal_commas(cli, tmp_path):
    for amount in (1, 2, 3, 4):
        write_csv(tmp_path / f"{amount}.csv", measured(0.2 * amount * ESTER))
    (tmp_path / "s.csv").write_text("File;ester (g/L)\n1.csv;0,5\n2.csv;1,0\n4.csv;2,0\n")
    call = ("mixture", tmp_path / "3.csv", "--knowledge-base", "condensed", "--standards", tmp_path / "s.csv")
    (found,) = cli(*call, "--json").json[0]["concentrations"]
    assert (found["name"], found["unit"], found["value"]) == ("ester", "g/L", pytest.approx(1.5, abs=0.01))
    assert "The calibration is linear" in cli(*call).out


@pytest.mark.parametrize("left_out", [20, 50, 80])
def test_acetone_in_water_is_not_linear_and_its_interval_holds(shared_data, left_out):
    spectra = {n: read_one(shared_data / "acetone_water" / f"acetone_{n}.csv") for n in (0, 20, 50, 80, 100)}
    sample = spectra.pop(left_out)
    known = np.array(list(spectra), dtype=float)[:, None]
    standards = Standards("", (Constituent("acetone", "vol %"),), tuple(spectra.values()), known)
    (found,) = Calibrator(standards).concentrations(sample)
    assert not found.curve.linear
    assert abs(found.value - left_out) < found.interval
