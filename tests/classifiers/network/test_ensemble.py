import io
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.classifiers.network import layers
from expertir.classifiers.network.ensemble import SHIPPED, load_network
from expertir.classifiers.network.inputs import Source
from expertir.classifiers.network.recall import Recall
from expertir.classifiers.network.regions import driving_regions
from expertir.errors import InputError
from expertir.formats.collections.starter import starter_spectrum
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.spectrum import Spectrum

CARBONYL = "[#6X3]=[OX1]"


@pytest.fixture(scope="module")
def ester():
    measured = starter_spectrum("diethyl phthalate")
    return Spectrum(measured.wavenumber, measured.absorbance / measured.absorbance.max(), sample=measured.sample)


def test_the_weights_are_under_10_mb():
    assert SHIPPED.stat().st_size < 10_000_000


@pytest.mark.parametrize(("size", "stride"), [(3, 1), (4, 2), (12, 4), (1, 1)])
def test_a_convolution_is_the_plain_sum(size, stride):
    random = np.random.default_rng(0)
    x, kernel, bias = (random.normal(size=shape).astype(np.float32) for shape in ((2, 16, 3), (size, 3, 5), 5))
    padded = np.pad(x, [(0, 0), ((size - stride) // 2,) * 2, (0, 0)])
    plain = [[np.tensordot(row[at : at + size], kernel, 2) + bias for at in range(0, 16, stride)] for row in padded]
    found = layers._convolved({"c.weight": kernel, "c.bias": bias}, "c", x, stride)
    assert found == pytest.approx(np.array(plain), abs=1e-4)


@given(st.floats(1e-3, 1e3), st.floats(-1, 1))
def test_the_scale_and_the_offset_of_a_curve_do_not_matter(ester, scale, offset):
    changed = replace(ester, y=scale * (ester.y + offset))
    assert load_network().read(changed).log_odds == pytest.approx(load_network().read(ester).log_odds, abs=0.01)


def test_the_carbonyl_stretch_drives_the_carbonyl_output(ester):
    first = driving_regions(load_network(), ester)[CARBONYL][0]
    assert first.low < 1725 < first.high < 1900
    assert first.effect > 2


@given(st.lists(st.tuples(st.floats(10, 15000), st.none() | st.floats(0, 10)), max_size=6))
def test_any_peak_table_gets_finite_outputs(peaks):
    reading = load_network().read(PeakTable(tuple(Peak(*peak) for peak in peaks)))
    assert np.isfinite(reading.log_odds).all()
    assert 0 <= reading.strangeness <= 1
    assert reading.source != Source.CURVE


def test_a_network_that_is_stored_again_answers_the_same(ester, tmp_path):
    (tmp_path / "again.npz").write_bytes(load_network().as_bytes())
    again = load_network(tmp_path / "again.npz")
    assert again.read(ester).log_odds == pytest.approx(load_network().read(ester).log_odds, abs=0.01)


def test_recall_gives_the_labels_of_the_nearest_training_spectra():
    points = np.repeat([[127, 0], [0, 127]], 30, axis=0).astype(np.int8)
    labels = np.packbits([[n < 30, n >= 30, n % 2 == 0] for n in range(60)], axis=1)
    recall = Recall(np.zeros(2, np.float32), np.eye(2, dtype=np.float32), points, labels)
    near, far, mixed = recall.log_odds(np.array([[5, 0.2]], np.float32), 3)[0]
    assert near > 3 > abs(mixed) and far < -3


def test_newer_or_damaged_weights_are_refused(tmp_path):
    stream = io.BytesIO()
    np.savez(stream, version=np.array(2))
    for name, content, message in (("new", stream.getvalue(), "newer expertir"), ("cut", b"PK\x03\x04", "damaged")):
        (tmp_path / name).write_bytes(content)
        with pytest.raises(InputError, match=message):
            load_network(tmp_path / name)
