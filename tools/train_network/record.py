"""Record what PyTorch computes with the shipped weights: python -m tools.train_network.record

A test holds the numpy network to this record, so that the tests need no PyTorch. It stays true when outputs are fitted
for new SMARTS, and is made again whenever members are trained.
"""

import io
from pathlib import Path

import numpy as np
import torch
from torch import nn

from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.inputs import AXIS, STATES, Source, channels, context, drawn
from expertir.classifiers.network.layers import Weights
from expertir.files.atomic import write_file
from tools.train_network.model import Convolution, Model
from tools.train_network.recipes import RECIPES, Recipe

RECORD = Path(__file__).resolve().parents[2] / "tests" / "classifiers" / "network" / "recorded_by_torch.npz"

_CURVES = 4


def as_model(weights: Weights, recipe: Recipe) -> Model:
    """Return the PyTorch model that has a member's weights. Its batch normalisation only adds the biases."""
    model = Model(recipe.stages, len(weights["out.bias"])).eval()
    values = {name: torch.from_numpy(array) for name, array in weights.items()}
    state = {name: value for name, value in values.items() if name.endswith((".place", ".context", "out.bias"))}
    state |= {"out.weight": values["out.weight"].T, "dense.weight": values["dense.weight"].T}
    state |= _only_adding("norm", model.norm, values["dense.bias"])
    for name, module in model.named_modules():
        if isinstance(module, Convolution):
            state[f"{name}.conv.weight"] = values[f"{name}.weight"].permute(2, 1, 0)[:, :, None]
            state |= _only_adding(f"{name}.norm", module.norm, values[f"{name}.bias"])
    model.load_state_dict(state)  # which refuses any name or shape that does not fit
    return model


def _only_adding(name: str, norm: nn.Module, bias: torch.Tensor) -> dict[str, torch.Tensor]:
    ones = torch.ones_like(bias)
    parts = {"weight": ones, "bias": bias, "running_mean": 0 * ones, "running_var": ones - norm.eps}
    return {f"{name}.{part}": value for part, value in (norm.state_dict() | parts).items()}


def record() -> None:
    """Write each member's log-odds for a few made-up curves, of several states and sources, one of them cut short."""
    random, network = np.random.default_rng(0), load_network()
    curves = np.array([drawn(random.choice(AXIS, 40), random.random(40) ** 2) for _ in range(_CURVES)], np.float32)
    curves[0, AXIS < 800] = np.nan
    states, sources = random.permutation(len(STATES))[:_CURVES], np.arange(_CURVES) % len(Source)
    given = torch.from_numpy(channels(curves)), torch.from_numpy(context(states, sources))
    with torch.no_grad():
        log_odds = [as_model(*pair)(*given).numpy() for pair in zip(network.members, RECIPES, strict=True)]
    stream, patterns = io.BytesIO(), np.array(network.patterns)
    np.savez_compressed(stream, curves=curves, states=states, sources=sources, patterns=patterns, log_odds=log_odds)
    write_file(RECORD, stream.getvalue(), overwrite=True)


if __name__ == "__main__":
    record()
