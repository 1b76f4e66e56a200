"""Small synthetic spectra and files for tests."""

import numpy as np

from expertir.spectra.grid import GRID
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum


def curve(bands, x=GRID):
    """A sum of Gaussian bands, each (position, height, full width at half height)."""
    return sum((h * np.exp(-np.log(2) * (2 * (x - p) / w) ** 2) for p, h, w in bands), np.zeros(len(x)))


def spectrum(bands, state=State.LIQUID, noise=0.0, x=GRID, **described):
    y = curve(bands, x) + np.random.default_rng(0).normal(0, noise, len(x))
    return Spectrum(x, y, sample=Sample(state), **described)


def write_csv(path, measured):
    rows = (f"{x:.2f},{y:.6f}" for x, y in zip(measured.wavenumber, measured.absorbance, strict=True))
    path.write_text("\n".join(["wavenumber,absorbance", *rows]))
    return path
