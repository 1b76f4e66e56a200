"""Trains one member of the ensemble, and turns it into plain arrays."""

from collections.abc import Iterable

import numpy as np
import torch
from torch import nn

from expertir.classifiers.network.inputs import STATES, Singles
from expertir.spectra.sample import State
from tools.corpus_parts import FIT
from tools.train_network.batches import Batches
from tools.train_network.examples import Examples, fragments, labels
from tools.train_network.fit import fit
from tools.train_network.model import Convolution, Model
from tools.train_network.recipes import Recipe
from tools.train_network.strangers import strangers

_SCORED_WEIGHTS = (0.7, 2.5)  # the rarer a scored group, the more its errors count
_OTHER_WEIGHT = 0.35


def train_member(
    recipe: Recipe, examples: Examples, patterns: list[str], scored: set[str], schedule: Iterable[float], seed: int
) -> dict[str, Singles]:
    """Return the weights of a member trained on the part FIT. Its outputs are `patterns` and then strangeness."""
    torch.set_num_threads(1)
    used = examples.parts == FIT
    curves, states, smiles = examples.curves[used], examples.states[used], examples.smiles[used]
    groups, sides = labels(smiles, patterns), fragments(smiles)
    is_scored, shares = np.isin(patterns, list(scored)), groups.mean(axis=0)
    weights = np.where(is_scored, np.clip(np.sqrt(0.1 / shares), *_SCORED_WEIGHTS), _OTHER_WEIGHT)
    weights = np.concatenate([weights, np.full(sides.shape[1], recipe.fragment_weight)], dtype=np.float32)
    # Rare groups and condensed phases are drawn a little more often; calibration undoes the bias.
    chances = (groups * np.clip(np.sqrt(0.05 / shares), 1, 2))[:, is_scored].max(axis=1).clip(1)
    chances *= np.where(states == STATES.index(State.VAPOR), 1, 1.3)
    made_up = strangers(curves, 6000, np.random.default_rng(seed))
    batches = Batches(curves, states, np.hstack([groups, sides]), chances / chances.sum(), made_up, recipe.relatives)
    return _arrays(fit(recipe, batches, weights, schedule, seed), [*range(len(patterns)), -1])


def _arrays(model: Model, outputs: list[int]) -> dict[str, Singles]:
    """Return each layer as `NAME.weight` (inputs, outputs) and `NAME.bias`, with batch normalisation folded in."""
    arrays = {"out.weight": model.out.weight[outputs].T, "out.bias": model.out.bias[outputs]}
    arrays |= _folded("dense", model.dense.weight.T, model.norm)
    for name, module in model.named_modules():
        if isinstance(module, Convolution):
            arrays |= _folded(name, module.conv.weight[:, :, 0].permute(2, 1, 0), module.norm)
    arrays |= {name: value for name, value in model.named_parameters() if name.endswith((".place", ".context"))}
    return {name: np.ascontiguousarray(value.detach().numpy()) for name, value in arrays.items()}


def _folded(name: str, weight: torch.Tensor, norm: nn.Module) -> dict[str, torch.Tensor]:
    scale = norm.weight / torch.sqrt(norm.running_var + norm.eps)
    return {f"{name}.weight": weight * scale, f"{name}.bias": norm.bias - norm.running_mean * scale}
