"""The training loop."""

from collections.abc import Iterable

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from expertir.classifiers.network.inputs import Singles
from tools.train_network.batches import STRANGERS, Batches
from tools.train_network.model import Model
from tools.train_network.recipes import Recipe

MUON_RATE, ADAM_RATE = 6e-3, 4e-3


class Muon:
    """Momentum whose step for each weight matrix is made orthogonal (Jordan and others, 2024)."""

    def __init__(self, weights: list[Tensor]) -> None:
        self.weights = weights
        self.momenta = [torch.zeros_like(weight) for weight in weights]

    @torch.no_grad()
    def step(self, rate: float, decay: float) -> None:
        for weight, momentum in zip(self.weights, self.momenta, strict=True):
            momentum.lerp_(weight.grad, 0.1)
            x = weight.grad.lerp(momentum, 0.9).reshape(len(weight), -1)
            tall = x.shape[0] > x.shape[1]
            x = (x.T if tall else x) / (x.norm() + 1e-9)
            for _ in range(4):
                gram = x @ x.T
                x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
            step = (x.T if tall else x).reshape(weight.shape)
            weight.mul_(1 - rate * decay).add_(step, alpha=-rate * 0.2 * max(x.shape) ** 0.5)


def fit(recipe: Recipe, batches: Batches, weights: Singles, schedule: Iterable[float], seed: int) -> Model:
    """Return a model trained one step for each value of `schedule`, which rises from 0 to 1.

    `weights` is the importance of each target. One more output, the last, says 'no organic compound'.
    """
    torch.manual_seed(seed)
    random = np.random.default_rng(seed)
    model = Model(recipe.stages, len(weights) + 1).to(memory_format=torch.channels_last)
    with torch.no_grad():
        model.out.bias[:-1] = torch.logit(torch.from_numpy(batches.targets.mean(axis=0)), 1e-3)
    muon = Muon([p for p in model.parameters() if p.ndim == 4])
    groups = [
        {"params": [model.dense.weight, model.out.weight], "weight_decay": recipe.decay},
        {"params": [p for n, p in model.named_parameters() if p.ndim < 4 and n not in ("dense.weight", "out.weight")]},
    ]
    adam = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0, fused=True)
    importance = torch.from_numpy(weights)
    for done in schedule:
        pace = recipe.pace * min(0.02 + done / 0.03, 1, 0.005 + (1 - done) / 0.75)
        x, context, targets = map(torch.from_numpy, batches.draw(recipe.mixed / (1 if done < 0.85 else 3), random))
        model.zero_grad()
        _loss(model(x, context), targets, importance).backward()
        for group in adam.param_groups:
            group["lr"] = ADAM_RATE * pace
        adam.step()
        muon.step(MUON_RATE * pace, recipe.decay)
    return model.eval()


def _loss(logits: Tensor, targets: Tensor, importance: Tensor) -> Tensor:
    strange = (torch.arange(len(logits)) >= len(logits) - STRANGERS).float()
    entropy = functional.binary_cross_entropy_with_logits
    groups = entropy(logits[:-STRANGERS, :-1], targets[:-STRANGERS], importance, reduction="sum") / len(logits)
    return groups + entropy(logits[:, -1], strange)
