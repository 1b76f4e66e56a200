"""Turns the trained towers into the plain arrays that the package runs."""

import numpy as np
from torch import nn

from expertir.classifiers.match.towers import Towers
from expertir.classifiers.network.inputs import Singles
from tools.train_match.pairs import Reduction


def as_towers(structures: nn.Module, spectra: nn.Module, reduction: Reduction) -> Towers:
    """Return the model in numpy, with the reduction folded into the first layer of the spectrum's tower."""
    weights = _arrays(structures, "") | _arrays(spectra, "spectrum.")
    weights["spectrum.first.weight"] = first = reduction.matrix @ weights["spectrum.first.weight"]
    weights["spectrum.first.bias"] -= reduction.centre @ first
    return Towers(weights)


def _arrays(tower: nn.Module, prefix: str) -> dict[str, Singles]:
    arrays = {prefix + name: values.detach().numpy() for name, values in tower.named_parameters()}
    return {name: np.array(one.T if name.endswith(".weight") else one, order="C") for name, one in arrays.items()}
