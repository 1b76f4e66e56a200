"""The training loop: each spectrum must pick its own structure out of a batch, and each structure draw its curve."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn import functional

from expertir.classifiers.match.graphs import Graph, joined
from expertir.classifiers.network.inputs import STATES, Singles
from expertir.spectra.sample import State
from tools.train_match.model import SpectrumTower, StructureTower
from tools.train_match.views import VIEWS
from tools.train_network.fit import Muon

BATCH, RELATIVES = 256, 4
"""A batch is made of families of so many similar structures, since it is relatives that are hard to tell apart."""

MUON_RATE, ADAM_RATE, DECAY = 4e-3, 2e-3, 0.1
SHARPNESS = 16.0
CURVE_WEIGHT, DETAIL_WEIGHT = 8.0, 5.0
NOISE, STRUCTURE_DROPOUT, SPECTRUM_DROPOUT = 1.1, 0.15, 0.25

_SMOOTHED_POINTS = 21
_UNKNOWN_FOR_CONDENSED = 0.15


@dataclass(frozen=True, eq=False)
class Pairs:
    """A row for each training spectrum."""

    views: Singles
    """(VIEWS, spectra, features)"""
    roots: Singles
    """The root of the absorbance on AXIS, NaN where it was not measured."""
    states: NDArray[np.int64]
    graphs: Sequence[Graph]
    compounds: NDArray[np.int64]
    """One number for all spectra of a structure."""
    relatives: NDArray[np.int64]
    """For each spectrum, rows that hold similar structures."""


def fit(pairs: Pairs, schedule: Iterable[float], seed: int) -> tuple[StructureTower, SpectrumTower]:
    """Return the two towers, after a step for each value of `schedule`, which rises from 0 to 1."""
    torch.set_num_threads(1)
    torch.manual_seed(seed)
    random = np.random.default_rng(seed)
    structures, spectra = StructureTower(STRUCTURE_DROPOUT), SpectrumTower(pairs.views.shape[2], SPECTRUM_DROPOUT)
    muon = Muon([p for p in (*structures.rounds.parameters(), structures.widen.weight) if p.ndim == 2])
    rest = [p for p in (*structures.parameters(), *spectra.parameters()) if all(p is not q for q in muon.weights)]
    adam = torch.optim.AdamW(rest, betas=(0.9, 0.98), weight_decay=DECAY, fused=True)
    for done in schedule:
        pace = min(0.02 + done / 0.03, 1, 0.005 + (1 - done) / 0.8)
        structures.zero_grad()
        spectra.zero_grad()
        _loss(structures, spectra, pairs, _batch(pairs, random), random).backward()
        adam.param_groups[0]["lr"] = ADAM_RATE * pace
        adam.step()
        muon.step(MUON_RATE * pace, DECAY)
    return structures.eval(), spectra.eval()


def as_tensors(graphs: Sequence[Graph]) -> tuple[Tensor, Tensor, Tensor]:
    """Return the atoms, the sparse matrix of bonds and the sizes that StructureTower takes."""
    atoms, bonds, sizes = map(torch.from_numpy, joined(graphs))
    starts = torch.searchsorted(bonds[0], torch.arange(len(atoms) + 1))
    shape = (len(atoms), len(atoms))
    matrix = torch.sparse_csr_tensor(starts, bonds[1], torch.ones(bonds.shape[1]), shape, check_invariants=False)
    return atoms, matrix, sizes


def _batch(pairs: Pairs, random: np.random.Generator) -> NDArray[np.int64]:
    """Return the rows of a batch, in which no structure comes twice."""
    heads = random.integers(len(pairs.compounds), size=BATCH // RELATIVES)
    picked = random.integers(pairs.relatives.shape[1], size=(len(heads), RELATIVES - 1))
    rows = np.concatenate([heads, pairs.relatives[heads[:, None], picked].ravel()])
    return rows[np.unique(pairs.compounds[rows], return_index=True)[1]]


def _loss(
    structures: StructureTower,
    spectra: SpectrumTower,
    pairs: Pairs,
    rows: NDArray[np.int64],
    random: np.random.Generator,
) -> Tensor:
    states = pairs.states[rows]
    withheld = (random.random(len(rows)) < _UNKNOWN_FOR_CONDENSED) & (states != STATES.index(State.VAPOR))
    states[withheld] = STATES.index(State.UNKNOWN)
    embeddings, curves = structures(*as_tensors([pairs.graphs[row] for row in rows]), torch.from_numpy(states))
    features = torch.from_numpy(pairs.views[random.choice(len(VIEWS), len(rows), p=list(VIEWS.values())), rows])
    features += NOISE * torch.rand(len(rows), 1) * torch.randn_like(features)
    logits, own = SHARPNESS * spectra(features) @ embeddings.T, torch.arange(len(rows))
    choice = (functional.cross_entropy(logits, own) + functional.cross_entropy(logits.T, own)) / 2
    roots = torch.from_numpy(pairs.roots[rows])
    curves, roots = curves * roots.isfinite(), roots.nan_to_num()
    outline = 1 - functional.cosine_similarity(curves, roots).mean()
    detail = 1 - functional.cosine_similarity(_detail(curves), _detail(roots)).mean()
    return choice + CURVE_WEIGHT * outline + DETAIL_WEIGHT * detail


def _detail(curves: Tensor) -> Tensor:
    sums = functional.pad(curves, (_SMOOTHED_POINTS // 2 + 1, _SMOOTHED_POINTS // 2)).cumsum(1)
    return curves - (sums[:, _SMOOTHED_POINTS:] - sums[:, :-_SMOOTHED_POINTS]) / _SMOOTHED_POINTS
