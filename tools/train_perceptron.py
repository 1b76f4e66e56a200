"""Train the peak perceptron and compare it with the ordinary picker: python -m tools.train_perceptron DATA

Noise is added to clean measured spectra, so the true peaks are known: they are the maxima of the clean curve.
"""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np
from scipy.signal import find_peaks

from expertir.cli.shared.terminal import progress, say
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.spectra.baseline import levelled
from expertir.spectra.grid import GRID, STEP_CM, filled, on_grid
from expertir.spectra.noise import noise_level
from expertir.spectra.perceptron import picker as picking
from expertir.spectra.perceptron.network import Perceptron, network_text, train_network
from expertir.spectra.perceptron.patterns import STRIDES, find_patterns, view
from expertir.spectra.picker.prominence import pick_plainly
from expertir.spectra.spectrum import Floats, Spectrum
from tools.remake.markdown import table

NOISE_LEVELS = (0.0, 0.001, 0.003, 0.01, 0.03)
"""Standard deviations, as a share of the strongest band."""
TRAINING_SPECTRA, COMPARED_SPECTRA, NODES = 200, 120, 6
PICKERS = ("Ordinary picker", "Perceptron", "Both")

_CLEAN_BELOW = 3e-4
_REAL_FROM, _TAUGHT_FROM, _COUNTED_FROM = 0.0005, 0.003, 0.01
"""Prominences. A real band that is too faint to be counted is neither asked of a picker nor held against it."""


@dataclass(frozen=True, eq=False)
class Clean:
    """A spectrum with almost no noise, and its maxima: where each is, how near a pick must be, and if it counts."""

    spectrum: Spectrum
    height: float
    positions: Floats
    reach_cm: Floats
    counted: np.ndarray

    def noisy(self, level: float, random: np.random.Generator) -> Spectrum:
        return replace(self.spectrum, y=self.spectrum.y + random.normal(0, level * self.height, len(self.spectrum.y)))

    def match(self, picked: Sequence[float]) -> Iterator[tuple[int, int]]:
        """Yield the indices of each matching true and picked peak, nearest first and each used once."""
        distance = np.abs(self.positions[:, None] - np.array(picked))
        distance[distance > self.reach_cm[:, None]] = np.inf
        while distance.size and np.isfinite(distance.min()):
            true, found = np.unravel_index(distance.argmin(), distance.shape)
            distance[true], distance[:, found] = np.inf, np.inf
            yield int(true), int(found)


def clean_spectra(corpus: Sequence[Spectrum], split: str, least: float, random: np.random.Generator) -> Iterator[Clean]:
    """Yield the clean spectra of a split in random order. `least` is the lowest prominence, over the top band."""
    for spectrum in (corpus[number] for number in random.permutation(len(corpus))):
        if spectrum.metadata["split"] != split:
            continue
        raw = on_grid(spectrum)
        height = float(levelled(filled(raw)).max())
        if np.median(noise_level(raw)) < _CLEAN_BELOW * height:
            tops, found = find_peaks(view(filled(raw), 1), prominence=least * height, width=0)
            reach = np.maximum(4, STEP_CM * found["widths"] / 3)
            yield Clean(spectrum, height, GRID[tops], reach, found["prominences"] >= _COUNTED_FROM * height)


def train(spectra: Sequence[Clean], random: np.random.Generator) -> Perceptron:
    inputs, beliefs = [], []
    for number, clean in enumerate(progress(spectra, len(spectra), "adding noise")):
        patterns = find_patterns(clean.noisy(NOISE_LEVELS[number % len(NOISE_LEVELS)], random))
        for stride in STRIDES:
            seen = [pattern for pattern in patterns if pattern.stride == stride]
            true = {found for _, found in clean.match([pattern.position for pattern in seen])}
            inputs += [pattern.inputs for pattern in seen]
            beliefs += [float(place in true) for place in range(len(seen))]
    return train_network(np.array(inputs), np.array(beliefs), NODES)


def compare(spectra: Sequence[Clean], network: Perceptron, level: float, random: np.random.Generator) -> list[str]:
    """Return the F1 of each picker at one noise level. Shoulders are no maxima, and are left out."""
    counts = np.zeros((len(PICKERS), 3))
    for clean in spectra:
        noisy = clean.noisy(level, random)
        ordinary, _ = pick_plainly(noisy)
        tables = (
            ordinary,
            picking.pick_with_perceptron(noisy, network).table,
            picking.with_weak_maxima(ordinary, noisy, network),
        )
        for row, found in zip(counts, tables, strict=True):
            picked = [peak.position for peak in found.peaks if not peak.shoulder]
            matched = [true for true, _ in clean.match(picked)]
            hits = clean.counted[matched].sum()
            row += hits, len(picked) - len(matched), clean.counted.sum() - hits
    return [f"{2 * hit / (2 * hit + false + lost):.3f}" for hit, false, lost in counts]


def write_network(corpus: Sequence[Spectrum]) -> Perceptron:
    """Train the perceptron on training compounds, write it to the knowledge base and return it."""
    random = np.random.default_rng(0)
    network = train(list(islice(clean_spectra(corpus, "train", _TAUGHT_FROM, random), TRAINING_SPECTRA)), random)
    comment = (
        f"Made by tools.train_perceptron from {TRAINING_SPECTRA} NIST WebBook, Coblentz Society and Chemotion spectra\n"
        "with added noise. The inputs are 13 points and the noise reference; the last weight of a row is its bias."
    )
    write_file(picking.SHIPPED_FILE, network_text(network, picking.KIND, comment), overwrite=True)
    return network


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--figures", action="store_true", help="only measure the shipped weights, and write nothing")
    options = parser.parse_args()
    corpus, random = list(read_corpus(options.data / "corpus.csv")), np.random.default_rng(0)
    network = picking.load_perceptron() if options.figures else write_network(corpus)
    spectra = list(islice(clean_spectra(corpus, "validation", _REAL_FROM, random), COMPARED_SPECTRA))
    say(f"F1 on {len(spectra)} validation spectra with {sum(clean.counted.sum() for clean in spectra):,} peaks")
    levels = progress(NOISE_LEVELS, len(NOISE_LEVELS), "comparing")
    columns = [compare(spectra, network, level, random) for level in levels]
    say(table(["Noise", *(f"{level:.1%}" for level in NOISE_LEVELS)], zip(PICKERS, *columns, strict=True)))


if __name__ == "__main__":
    main()
