import numpy as np
import pytest

from expertir.errors import InputError
from expertir.formats.jcamp.writer import write
from expertir.formats.reading import read_one
from expertir.spectra.kramers_kronig import kramers_kronig
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.spectrum import Spectrum, YUnit

X = np.arange(600.0, 4000, 2)


def refractive_index(seed):
    """n + ik of a solid with a few Lorentz oscillators."""
    chance = np.random.default_rng(seed)
    bands = zip(
        np.array([850, 1150, 1450, 1730, 2950]) + chance.uniform(-40, 40, 5), chance.uniform(0.2, 1, 5), strict=True
    )
    return np.sqrt(2.2 + sum(height * 25 * at / (at**2 - X**2 - 25j * X) for at, height in bands))


def reflectance(seed):
    index = refractive_index(seed)
    return np.abs((index - 1) / (index + 1)) ** 2


def suggests(y, unit):
    return any("--kramers-kronig" in note for note in pick_peaks(Spectrum(X, y, unit)).notes)


@pytest.mark.parametrize("seed", range(4))
def test_the_absorption_index_comes_back_from_any_unit(seed):
    r = reflectance(seed)
    for y, unit in ((r, YUnit.REFLECTANCE), (100 * r, YUnit.PERCENT_REFLECTANCE), (-np.log10(r), YUnit.ABSORBANCE)):
        assert kramers_kronig(Spectrum(X, y, unit)).y == pytest.approx(refractive_index(seed).imag, abs=0.02)


@pytest.mark.parametrize("seed", range(4))
def test_it_is_suggested_for_specular_reflectance_only(seed):
    assert suggests(reflectance(seed), YUnit.REFLECTANCE)
    assert suggests(reflectance(seed), YUnit.ABSORBANCE)
    assert not suggests(refractive_index(seed).imag, YUnit.ABSORPTION_INDEX)


def test_what_is_no_specular_reflectance_is_refused():
    with pytest.raises(InputError, match="against a mirror"):
        kramers_kronig(Spectrum(X, refractive_index(0).imag))
    with pytest.raises(InputError, match="already"):
        kramers_kronig(kramers_kronig(Spectrum(X, reflectance(0), YUnit.REFLECTANCE)))


def test_convert_transforms_before_it_cuts(cli, tmp_path):
    (tmp_path / "r.jdx").write_text(write([Spectrum(X, reflectance(0), YUnit.REFLECTANCE)]))
    cli("convert", tmp_path / "r.jdx", "-o", tmp_path / "k.jdx", "--kramers-kronig", "--range", "1700-1800")
    assert read_one(tmp_path / "k.jdx").y == pytest.approx(
        refractive_index(0).imag[(X >= 1700) & (X <= 1800)], abs=0.02
    )
