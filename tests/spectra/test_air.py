"""The subtraction of water vapour and CO2."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expertir.formats.background import read_background
from expertir.formats.reading import read_one
from expertir.library.search.searcher import Searcher
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.spectra.air.background import measured_air
from expertir.spectra.air.lines import AXIS, modelled_air
from expertir.spectra.air.subtraction import subtract_air, without_air
from expertir.spectra.grid import GRID
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.spectrum import Spectrum
from tests.builders import spectrum, write_csv

AMIDE = [(3300, 0.6, 120), (1652, 1, 40), (1548, 0.7, 40), (1402, 0.3, 14), (1240, 0.3, 30)]
DRY = spectrum(AMIDE, noise=0.0003, title="amide")


def air(shift=0.0, resolution=2):
    gases = modelled_air().water[resolution], modelled_air().carbon_dioxide[resolution]
    return sum(np.interp(GRID + shift, AXIS, gas / gas.max()) for gas in gases)


def wet(amount=0.3, **how):
    return replace(DRY, y=DRY.y + amount * air(**how))


def strong_peaks(curve):
    return [round(peak.position) for peak in pick_peaks(curve).peaks if peak.intensity > 0.5]


@settings(max_examples=10, deadline=None)
@given(st.floats(0.1, 0.6), st.sampled_from((1, -1)), st.floats(-1, 1), st.integers(2, 4))
def test_lines_of_either_sign_go_and_the_bands_under_them_stay(amount, sign, shift, resolution):
    cleaned = without_air(wet(sign * amount, shift=shift, resolution=resolution))
    assert np.abs(cleaned.y - DRY.y)[GRID > 720].max() < 0.15 * amount
    assert "water vapour" in cleaned.notes[-1] and "CO2" in cleaned.notes[-1]
    assert without_air(cleaned) is cleaned


def test_a_curve_without_water_lines_is_left_exactly_as_it_is():
    carbon_dioxide = spectrum([*AMIDE, (2360, 0.3, 20), (2338, 0.25, 24)])
    noise = np.where(GRID > 3600, np.random.default_rng(0).normal(0, 0.03, len(GRID)), 0)
    for curve in (DRY, carbon_dioxide, replace(DRY, y=DRY.y + noise)):
        assert without_air(curve) is curve


def test_water_vapour_that_is_itself_the_sample_stays():
    vapour = Spectrum(GRID, air())
    assert without_air(vapour) is vapour
    assert "nearly all" in subtract_air(vapour, modelled_air()).notes[-1]


def test_the_picker_and_the_search_see_the_dry_curve():
    assert strong_peaks(wet()) == pytest.approx(strong_peaks(DRY), abs=1)
    library = Library()
    add(library, [DRY, spectrum([(1700, 1, 20)], title="ketone")])
    assert Searcher([library]).search(wet(0.6)).hits[0].hqi > 950


def test_the_flag_takes_a_single_beam_or_turns_the_subtraction_off(cli, tmp_path):
    beam = 50 * np.exp(-(((GRID - 2000) / 1300) ** 2)) * 10 ** (-0.4 * air())
    write_csv(tmp_path / "beam.csv", Spectrum(GRID, beam))
    write_csv(tmp_path / "wet.csv", wet())
    for command in ("interpret", "search", "mixture"):
        notes = cli(command, tmp_path / "wet.csv", "--background", tmp_path / "beam.csv", "--json").json[0]["notes"]
        assert any("were subtracted, from" in note and "beam.csv" in note for note in notes)
    notes = cli("interpret", tmp_path / "wet.csv", "--background", "none", "--json").json[0]["notes"]
    assert any("hidden by water" in note for note in notes) and not any("subtracted" in note for note in notes)


def test_a_background_of_no_use_is_refused(cli, tmp_path):
    write_csv(tmp_path / "short.csv", Spectrum(GRID[:350], DRY.y[600:950]))
    done = cli("interpret", "--peaks", "1715", "--background", tmp_path / "short.csv")
    assert done.status == 1 and "must cover" in done.err


def test_measured_air_from_other_instruments_than_the_models(shared_data):
    """One instrument's air is added to a curve, and taken out with the model and with a third's background."""
    room = read_one(shared_data / "formats/opus/file.0")
    lines = 0.5 * np.interp(GRID, room.wavenumber, room.absorbance)
    background = measured_air(read_background(shared_data / "formats/opus/background.0"))
    for known in (modelled_air(), background):
        left = subtract_air(replace(DRY, y=DRY.y + lines), known).y - DRY.y
        for low, high in ((1300, 2000), (2290, 2400), (3500, 3950)):
            inside = (low < GRID) & (GRID < high)
            assert left[inside].std() < 0.3 * lines[inside].std()
