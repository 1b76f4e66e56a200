"""The network in PyTorch. expertir/classifiers/network/layers.py is the same computation in numpy."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from expertir.classifiers.network.inputs import AXIS, STATES, Source
from tools.train_network.recipes import Stages

SQUEEZED = 48
HIDDEN = 640


class Convolution(nn.Module):
    def __init__(self, inputs: int, outputs: int, kernel: int, stride: int = 1) -> None:
        super().__init__()
        self.conv = nn.Conv2d(inputs, outputs, (1, kernel), (1, stride), (0, (kernel - stride) // 2), bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, x: Tensor) -> Tensor:
        return self.norm(self.conv(x))


class Stage(nn.Module):
    """A strided convolution, told the wavenumber and the sample state, and then a residual pair."""

    def __init__(self, inputs: int, outputs: int, kernel: int, stride: int, length: int) -> None:
        super().__init__()
        self.down = Convolution(inputs, outputs, kernel, stride)
        self.place = nn.Parameter(0.2 * torch.randn(length, outputs))
        self.context = nn.Parameter(torch.zeros(len(STATES) + len(Source), outputs))
        self.first, self.second = Convolution(outputs, outputs, 3), Convolution(outputs, outputs, 3)
        nn.init.constant_(self.second.norm.weight, 0.3)

    def forward(self, x: Tensor, context: Tensor) -> Tensor:
        x = self.down(x)
        told = self.place.to(x.dtype) + (context @ self.context)[:, None]
        x = functional.relu(x + told[:, None].permute(0, 3, 1, 2))
        return x + self.second(functional.relu(self.first(x)))


class Model(nn.Module):
    def __init__(self, stages: Stages, outputs: int) -> None:
        super().__init__()
        self.stages = nn.ModuleList()
        width, length = 3, len(AXIS)
        for channels, kernel, stride in stages:
            length //= stride
            self.stages.append(Stage(width, channels, kernel, stride, length))
            width = channels
        self.squeeze = Convolution(width, SQUEEZED, 1)
        self.widen = Convolution(width, 3 * width, 1)
        self.dense = nn.Linear(SQUEEZED * length + 3 * width, HIDDEN, bias=False)
        self.norm = nn.BatchNorm1d(HIDDEN)
        self.out = nn.Linear(HIDDEN, outputs)

    def features(self, x: Tensor, context: Tensor) -> Tensor:
        """Return the last hidden layer for x, shaped (spectra, AXIS, 3).

        The dense layer sees what lies where, and each filter's best match anywhere.
        """
        x = x[:, None].permute(0, 3, 1, 2)
        for stage in self.stages:
            x = stage(x, context)
        where = functional.relu(self.squeeze(x)).permute(0, 2, 3, 1).flatten(1)
        anywhere = functional.relu(functional.max_pool2d(self.widen(x), (1, x.shape[3])).flatten(1))
        joined = functional.dropout(torch.cat([where, anywhere], 1), 0.1, self.training)
        return functional.relu(self.norm(self.dense(joined)))

    def forward(self, x: Tensor, context: Tensor) -> Tensor:
        return self.out(functional.dropout(self.features(x, context), 0.15, self.training))
