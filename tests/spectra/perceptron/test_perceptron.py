from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expertir.errors import InputError
from expertir.spectra.grid import GRID
from expertir.spectra.perceptron.labels import PatternLabel, read_labels, train_on_labels, worth_labelling, write_labels
from expertir.spectra.perceptron.network import Perceptron, network_text, read_network, train_network
from expertir.spectra.perceptron.patterns import find_patterns
from expertir.spectra.perceptron.picker import KIND, load_perceptron, pick_with_perceptron
from expertir.spectra.picker.prominence import pick_plainly
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.spectrum import Spectrum
from tests.builders import spectrum

SAMPLES = Path(__file__).parents[2] / "samples"
BANDS = [(1715, 1, 20), (1360, 0.5, 12), (1100, 0.2, 14), (3350, 0.4, 200)]
NOISY = spectrum(BANDS, noise=0.01)


def near(table, position, reach=6):
    return table.between(position - reach, position + reach)


def test_the_output_follows_equations_1_and_2():
    network = Perceptron(np.array([[1.0, -2.0, 0.5]]), np.array([3.0, -1.0]))
    hidden = 1 / (1 + np.exp(-(0.2 - 0.8 + 0.5)))
    assert network.output(np.array([[0.2, 0.4]])) == pytest.approx(1 / (1 + np.exp(1 - 3 * hidden)))


def test_training_reproduces_graded_beliefs():
    inputs, beliefs = np.repeat([[0.0], [0.5], [1.0]], 40, axis=0), np.repeat([0.0, 0.25, 1.0], 40)
    assert train_network(inputs, beliefs, nodes=2).output(inputs[::40]) == pytest.approx([0, 0.25, 1], abs=0.05)


def test_a_pattern_is_13_points_and_a_noise_reference():
    patterns = {round(p.position, -1): p for p in find_patterns(NOISY, [(2400, 2600)]) if p.stride == 1}
    strong, noise = patterns[1360], next(p for position, p in patterns.items() if 2000 < position < 2200)
    assert strong.inputs.shape == (14,)
    assert (strong.inputs.argmax(), noise.inputs.argmax()) == (6, 13)
    assert strong.inputs[13] == pytest.approx(20 * 0.01 * 0.6 / 0.43, rel=0.25)
    with pytest.raises(InputError, match="needs 20 cm⁻¹ of measured curve"):
        find_patterns(NOISY, [(5000, 5100)])


@settings(max_examples=8)
@given(st.floats(0.01, 100), st.floats(-1, 1))
def test_scale_and_offset_change_no_belief(scale, offset):
    changed = pick_with_perceptron(Spectrum(GRID, scale * NOISY.y + offset))
    assert changed.beliefs == pytest.approx(pick_with_perceptron(NOISY).beliefs, abs=0.002)


def test_bands_are_found_in_noise_and_the_threshold_sets_the_caution():
    bold, usual, cautious = (pick_with_perceptron(NOISY, threshold=level) for level in (0.05, 0.5, 0.9))
    assert all(near(cautious.table, position, width / 4) for position, _, width in BANDS)
    assert len(bold.beliefs) > len(usual.beliefs) >= len(cautious.beliefs)
    assert len(usual.beliefs) <= len(BANDS) + 2 and min(cautious.beliefs) > 0.9


def test_both_pickers_together_keep_shoulders_and_gain_weak_bands():
    sample = spectrum([(1700, 1, 20), (1679, 0.4, 16), (900, 0.012, 12)], noise=0.003)
    ordinary, both = pick_plainly(sample)[0], pick_peaks(sample)
    assert (len(near(ordinary, 900)), len(near(both, 900))) == (0, 1)
    assert near(both, 1700) == near(ordinary, 1700)
    assert len(near(both, 1679)) == 1


def test_labels_are_stored_and_teach_a_network(tmp_path):
    shown = worth_labelling(find_patterns(NOISY), "noisy", [], count=24, seed=0)
    labels = [PatternLabel("noisy", p, float(any(abs(p.position - at) < w / 3 for at, _, w in BANDS))) for p in shown]
    write_labels(tmp_path / "labels.yaml", labels)
    training = train_on_labels(read_labels(tmp_path / "labels.yaml"))
    assert training.fitted_error < 0.1 and training.held_out_error < 0.25
    again = worth_labelling(find_patterns(NOISY), "noisy", labels, count=24, seed=0)
    assert not {(p.position, p.stride) for p in again} & {(p.position, p.stride) for p in shown}
    with pytest.raises(InputError, match="label 3 or more of each"):
        train_on_labels(labels[:4])


def test_version_1_of_labels_and_networks_opens():
    label, *_ = read_labels(SAMPLES / "peak-labels-1.yaml")
    network = load_perceptron(SAMPLES / "peak-perceptron-1.yaml")
    assert (label.belief, label.pattern.position) == (0.75, 1360)
    assert network.output(label.pattern.inputs[None])[0] > 0.9


def test_a_network_of_the_wrong_size_is_refused(tmp_path):
    path = tmp_path / "net.yaml"
    path.write_text(network_text(Perceptron(np.ones((2, 3)), np.ones(3)), KIND, ""))
    with pytest.raises(InputError, match="rows of 15 weights"):
        read_network(path, KIND, 14)
