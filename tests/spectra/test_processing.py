from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError, UsageError
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.processing import Recipe, correct_atr, fit_factor, in_unit, process, remove_baseline, smooth
from expertir.spectra.spectrum import YUnit
from tests.builders import spectrum

BANDS = [(3350, 0.4, 250), (1715, 0.9, 20), (1050, 0.5, 30)]
SAMPLE = spectrum(BANDS)
SOLVENT = spectrum([(2950, 0.8, 40), (1450, 0.5, 25), (1060, 0.3, 20)], title="solvent")
RECIPES = [
    Recipe(window=(1800, 600)),
    Recipe(reference=SOLVENT, k=0.1),
    Recipe(atr_correction=True),
    Recipe(smoothing_cm=12),
    Recipe(baseline=True),
    Recipe(normalise=True),
    Recipe(y_unit=YUnit.PERCENT_TRANSMITTANCE),
]


@pytest.mark.parametrize("recipe", RECIPES)
def test_each_step_is_recorded_and_does_not_depend_on_the_unit(recipe):
    from_absorbance = process(SAMPLE, recipe)
    assert len(from_absorbance.steps) == 1
    from_transmittance = process(in_unit(SAMPLE, YUnit.TRANSMITTANCE), recipe)
    np.testing.assert_allclose(from_transmittance.absorbance, from_absorbance.absorbance, atol=1e-9)


def test_range_then_normalising():
    result = process(SAMPLE, Recipe(window=(900, 1200), normalise=True))
    assert (result.measured, result.y.max()) == (((900, 1200),), 1)


@given(st.floats(0.05, 2), st.floats(0, 0.2))
def test_k_is_found_despite_overlap_slope_and_noise(k, slope):
    mixture = replace(SAMPLE, y=spectrum(BANDS, noise=0.0005).y + k * SOLVENT.y + slope * GRID / 4000)
    assert fit_factor(mixture, SOLVENT) == pytest.approx(k, abs=0.02)


def test_subtraction_keeps_the_shared_range():
    result = process(replace(SAMPLE, y=SAMPLE.y + 0.5 * SOLVENT.y), Recipe(reference=process(SOLVENT, RECIPES[0])))
    assert result.measured == ((600, 1800),)
    assert result.steps == ("0.5 × solvent subtracted (k fitted)",)


def test_baseline_goes_and_a_broad_band_stays():
    result = remove_baseline(replace(SAMPLE, y=SAMPLE.y + 0.3 + GRID / 40000))
    np.testing.assert_allclose(result.y, SAMPLE.y, atol=0.03)


def test_smoothing_lowers_noise_and_keeps_gaps():
    x = GRID[(GRID < 2000) | (GRID > 2500)]
    noisy, clean = spectrum(BANDS, noise=0.01, x=x), spectrum(BANDS, x=x)
    result = smooth(noisy, 16)
    assert np.std(result.y - clean.y) < 0.6 * np.std(noisy.y - clean.y)
    assert result.measured == noisy.measured


def test_atr_correction_undoes_the_depth_once():
    corrected = correct_atr(replace(SAMPLE, y=SAMPLE.y * 1000 / GRID))
    np.testing.assert_allclose(corrected.y, SAMPLE.y, atol=1e-12)
    with pytest.raises(InputError, match="already"):
        correct_atr(corrected)


def test_a_peak_table_can_only_be_cut():
    table = PeakTable((Peak(1700), Peak(3000)))
    assert process(table, RECIPES[0]).peaks == (Peak(1700),)
    with pytest.raises(InputError, match="no curve"):
        process(table, Recipe(baseline=True))


def test_impossible_requests():
    with pytest.raises(InputError, match="nothing lies in 5000-6000"):
        process(SAMPLE, Recipe(window=(5000, 6000)))
    with pytest.raises(InputError, match="from 8 cm⁻¹"):
        smooth(SAMPLE, 2)
    with pytest.raises(UsageError, match="needs a reference"):
        Recipe(k=1)
