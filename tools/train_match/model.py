"""The match model in PyTorch. expertir/classifiers/match/towers.py is the same computation in numpy."""

from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional

from expertir.classifiers.match.graphs import FEATURES
from expertir.classifiers.network.inputs import AXIS, STATES

ATOM_WIDTH, ROUNDS, POOLED, HIDDEN, EMBEDDING = 128, 4, 320, 512, 192


class _OverNeighbours(torch.autograd.Function):
    """Sums each atom's neighbours. The matrix of bonds is symmetric, which spares its transposition."""

    @staticmethod
    def forward(saved: Any, bonds: Tensor, atoms: Tensor) -> Tensor:
        saved.bonds = bonds
        return bonds @ atoms

    @staticmethod
    def backward(saved: Any, gradient: Tensor) -> tuple[None, Tensor]:
        return None, saved.bonds @ gradient.contiguous()


class Round(nn.Module):
    """Each atom learns from its neighbours."""

    def __init__(self) -> None:
        super().__init__()
        self.first, self.second = nn.Linear(2 * ATOM_WIDTH, ATOM_WIDTH), nn.Linear(ATOM_WIDTH, ATOM_WIDTH)

    def forward(self, atoms: Tensor, bonds: Tensor) -> Tensor:
        own = functional.rms_norm(atoms, (ATOM_WIDTH,), eps=1e-6)
        return atoms + self.second(functional.relu(self.first(torch.cat([own, _OverNeighbours.apply(bonds, own)], 1))))


class StructureTower(nn.Module):
    def __init__(self, dropout: float) -> None:
        super().__init__()
        self.atom = nn.Linear(FEATURES, ATOM_WIDTH)
        self.rounds = nn.ModuleList(Round() for _ in range(ROUNDS))
        self.widen = nn.Linear(ATOM_WIDTH, POOLED)
        self.dense = nn.Linear(2 * POOLED, HIDDEN)
        self.embed = nn.Linear(HIDDEN, EMBEDDING)
        self.state = nn.Parameter(torch.zeros(len(STATES), HIDDEN))
        self.shape = nn.Linear(HIDDEN, HIDDEN)
        self.curve = nn.Linear(HIDDEN, len(AXIS))
        self.dropout = nn.Dropout(dropout)

    def forward(self, atoms: Tensor, bonds: Tensor, sizes: Tensor, states: Tensor) -> tuple[Tensor, Tensor]:
        """Return each structure's embedding, and the root of its absorbance on AXIS in the given state."""
        x = self.atom(atoms)
        for step in self.rounds:
            x = step(x, bonds)
        x = functional.relu(self.widen(functional.rms_norm(x, (ATOM_WIDTH,), eps=1e-6)))
        sums = torch.zeros(len(sizes), POOLED).index_add_(0, torch.repeat_interleave(sizes), x)
        pooled = torch.cat([torch.log1p(sums), 3 * sums / sizes[:, None]], 1)
        hidden = self.dropout(functional.relu(self.dense(functional.rms_norm(pooled, (2 * POOLED,), eps=1e-6))))
        curve = functional.softplus(self.curve(functional.relu(self.shape(hidden) + self.state[states])))
        return functional.normalize(self.embed(hidden)), curve


class SpectrumTower(nn.Module):
    def __init__(self, inputs: int, dropout: float) -> None:
        super().__init__()
        self.first, self.second = nn.Linear(inputs, HIDDEN), nn.Linear(HIDDEN, HIDDEN)
        self.embed = nn.Linear(HIDDEN, EMBEDDING)
        self.dropout = nn.Dropout(dropout)

    def forward(self, features: Tensor) -> Tensor:
        x = self.first(features)
        return functional.normalize(self.embed(x + self.second(self.dropout(functional.relu(x)))))
