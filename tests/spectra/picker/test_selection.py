from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import grade
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum, YUnit
from tests.builders import curve, spectrum

BANDS = [(3350, 0.4, 250), (2950, 0.5, 40), (2240, 0.03, 12), (1715, 1.0, 22), (1100, 0.6, 30), (700, 0.3, 10)]


def main_peaks(measured, weakest=0.2):
    return [peak for peak in reversed(pick_peaks(measured).peaks) if peak.intensity > weakest and not peak.shoulder]


def test_positions_intensities_and_widths():
    peaks = main_peaks(spectrum(BANDS))
    assert [peak.position for peak in peaks] == pytest.approx([band[0] for band in BANDS], abs=1)
    assert [peak.grade for peak in peaks] == [4, 5, 0.3, 10, 6, 3]
    assert [peak.width for peak in peaks] == ["broad", "average", "sharp", "average", "average", "sharp"]


@given(st.floats(0.05, 1.5), st.floats(0, 0.5), st.floats(-0.2, 0.2), st.sampled_from([0.25, 0.964, 1.93, 3.86]))
def test_path_length_baseline_and_point_spacing_change_little(scale, offset, tilt, step):
    x = np.arange(450, 4000, step)
    y = scale * (curve(BANDS, x) + offset + tilt * x / 4000)
    peaks = main_peaks(Spectrum(x, 100 * 10**-y, YUnit.PERCENT_TRANSMITTANCE))
    assert [peak.position for peak in peaks] == pytest.approx([band[0] for band in BANDS], abs=4)
    assert [peak.intensity for peak in peaks] == pytest.approx([10 * band[1] for band in BANDS], abs=0.6)


def test_the_o_h_band_of_an_acid_is_kept_under_its_c_h_bands():
    table = pick_peaks(spectrum([(2980, 0.4, 650), (2930, 0.6, 35), (2860, 0.4, 25), (1710, 1, 25)]))
    assert any(peak.fwhm > 400 and 3 < peak.intensity < 5 for peak in table.between(2850, 3100))


def test_a_shoulder_is_found_and_a_cluster_is_not_one_broad_band():
    table = pick_peaks(spectrum([(1715, 1, 24), (1692, 0.35, 20), *((p, 0.5, 26) for p in (1200, 1230, 1260, 1290))]))
    assert [(round(peak.position / 10), peak.shoulder) for peak in table.between(1650, 1750)] == [
        (169, True),
        (171, False),
    ]
    assert {peak.width for peak in table.between(1150, 1350)} == {"average"}


def test_a_saturated_band_is_one_peak_at_its_middle():
    table = pick_peaks(Spectrum(GRID, np.minimum(curve([(1715, 9, 30), (1100, 1, 20)]), 3)))
    assert [peak.position for peak in table.between(1650, 1780)] == pytest.approx([1715], abs=1)
    assert table.notes[0].startswith("Saturated")


def test_noise_gives_a_warning_and_few_false_peaks():
    noisy = spectrum(BANDS, noise=0.015)
    assert len(main_peaks(noisy, 0)) <= len(BANDS) + 4
    assert [note[:5] for note in pick_peaks(noisy).notes] == ["Noisy"]


@pytest.mark.parametrize(
    ("measured", "words"),
    [
        (spectrum([*BANDS, (2360, 0.1, 14), (2340, 0.08, 16)]), "CO2"),
        (spectrum([*BANDS, *((p, 0.04, 5) for p in range(3600, 3900, 13))]), "water vapour"),
        (spectrum(BANDS, x=np.arange(1000.0, 3000, 2)), "Short range"),
        (spectrum([]), "flat"),
    ],
)
def test_warnings(measured, words):
    assert [words in note for note in pick_peaks(measured).notes] == [True]
    assert pick_peaks(spectrum(BANDS, noise=0.001)).notes == ()


def test_a_gap_gives_no_peaks_and_the_oil_of_a_mull_sets_no_scale():
    x = GRID[(GRID < 1700) | (GRID > 1800)]
    assert not pick_peaks(spectrum(BANDS, x=x)).between(1700, 1800)
    mull = spectrum([(2920, 1.5, 40), (1715, 0.5, 20)], State.MULL)
    assert pick_peaks(mull).between(1700, 1730)[0].grade == 10
    with pytest.raises(InputError, match="between 400 and 4000"):
        pick_peaks(replace(mull, wavenumber=mull.wavenumber + 5000))


def test_grades_are_finer_for_weak_bands():
    assert [grade(value) for value in (9.5, 6.49, 2.74, 0.34, 0.123)] == [10, 6, 2.7, 0.3, 0.12]
