"""The numpy network computes what the training code does. python -m tools.train_network.record makes the record."""

from pathlib import Path

import numpy as np
import pytest

from expertir.classifiers.network import layers
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.inputs import channels, context


def test_each_member_gives_the_log_odds_that_pytorch_gave():
    network = load_network()
    with np.load(Path(__file__).with_name("recorded_by_torch.npz")) as arrays:
        recorded = dict(arrays)
    outputs = [[*patterns, "strangeness"] for patterns in (network.patterns, recorded["patterns"])]
    kept, ours, theirs = np.intersect1d(*outputs, return_indices=True)  # outputs come and go with the rules
    assert len(kept) > 50
    given = channels(recorded["curves"]), context(recorded["states"], recorded["sources"])
    for member, expected in zip(network.members, recorded["log_odds"], strict=True):
        found = layers.outputs(member, layers.features(member, *given))
        assert found[:, ours] == pytest.approx(expected[:, theirs], abs=1e-3)
