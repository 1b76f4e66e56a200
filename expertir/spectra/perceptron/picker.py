"""Picks peaks with a perceptron."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import compress
from pathlib import Path

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.resources import data_folder
from expertir.spectra.grid import GRID, STEP_CM
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Measurement, Peak, PeakTable, Width
from expertir.spectra.perceptron.network import Perceptron, read_network
from expertir.spectra.perceptron.patterns import INPUTS, STRIDES, Pattern, find_patterns, view
from expertir.spectra.picker.maxima import widths_at
from expertir.spectra.picker.prominence import WEAKEST, pick_plainly
from expertir.spectra.spectrum import Floats, Spectrum

KIND = "peak-perceptron"
SHIPPED_FILE = data_folder("knowledgebase") / "peak_perceptron.yaml"
THRESHOLD = 0.5

_SAME_BAND_STRIDES = 2.5
_SAME_BAND_CM = (5, 40)


@dataclass(frozen=True, eq=False)
class Picked:
    table: PeakTable
    beliefs: tuple[float, ...]
    """The network's output for each of the table's peaks."""


def load_perceptron(path: Path | None = None) -> Perceptron:
    return _shipped() if path is None else read_network(path, KIND, INPUTS)


@cache
def _shipped() -> Perceptron:
    return read_network(SHIPPED_FILE, KIND, INPUTS)


def as_curve(measurement: Measurement) -> Spectrum:
    if not isinstance(measurement, Spectrum):
        raise InputError(f"{measurement.source}: a peak table, and the perceptron needs a curve")
    return measurement


def beliefs_in(patterns: Sequence[Pattern], network: Perceptron) -> Floats:
    return network.output(np.array([pattern.inputs for pattern in patterns]).reshape(-1, INPUTS))


def pick_with_perceptron(
    spectrum: Spectrum,
    network: Perceptron | None = None,
    threshold: float = THRESHOLD,
    noise_regions: Sequence[Window] = (),
) -> Picked:
    """Return the maxima whose output exceeds `threshold`, with heights from the ordinary picker's levelled curve."""
    patterns = find_patterns(spectrum, noise_regions)
    return _picked(pick_plainly(spectrum)[0], patterns, network or load_perceptron(), threshold)


def with_weak_maxima(ordinary: PeakTable, spectrum: Spectrum, network: Perceptron | None = None) -> PeakTable:
    """Return the ordinary picker's table with the maxima added that only the perceptron finds."""
    found = _picked(ordinary, find_patterns(spectrum), network or load_perceptron(), THRESHOLD).table.peaks
    maxima = [peak for peak in ordinary.peaks if not peak.shoulder]
    more = _apart(found, maxima)
    shoulders = _apart([peak for peak in ordinary.peaks if peak.shoulder], more)
    steps = (*ordinary.steps, "weak maxima picked by perceptron")
    return replace(ordinary, peaks=(*maxima, *shoulders, *more)[: limits.PEAKS], steps=steps)


def _apart(peaks: Sequence[Peak], others: Sequence[Peak]) -> list[Peak]:
    """Return those of `peaks` that lie too far from all `others` to be the same band."""
    positions = np.array([other.position for other in others])
    reach = np.clip([(other.fwhm or 0) / 5 for other in others], *_SAME_BAND_CM)
    distances = np.abs(np.array([peak.position for peak in peaks])[:, None] - positions)
    return list(compress(peaks, (distances > reach).all(axis=1)))


def _picked(ordinary: PeakTable, patterns: Sequence[Pattern], network: Perceptron, threshold: float) -> Picked:
    assert ordinary.profile is not None
    beliefs = beliefs_in(patterns, network)
    profile = np.nan_to_num(ordinary.profile)
    positions, strides = np.array([(pattern.position, pattern.stride) for pattern in patterns]).reshape(-1, 2).T
    found: dict[Peak, float] = {}
    for stride in STRIDES:  # a band that a closer view has found is not listed again
        closer = np.array([peak.position for peak in found])
        new = np.abs(positions[:, None] - closer).min(axis=1, initial=np.inf) > _SAME_BAND_STRIDES * stride * STEP_CM
        chosen = (strides == stride) & (beliefs > threshold) & new
        for peak, belief in zip(_measured(positions[chosen], profile, stride), beliefs[chosen], strict=True):
            if (peak.intensity or 0) >= WEAKEST:
                found[peak] = round(float(belief), 3)
    surest = tuple(sorted(found, key=found.__getitem__, reverse=True)[: limits.PEAKS])
    table = replace(ordinary, peaks=surest, steps=(*ordinary.steps, f"picked by perceptron above {threshold:g}"))
    return Picked(table, tuple(found[peak] for peak in table.peaks))


def _measured(positions: Floats, profile: Floats, stride: int) -> Iterator[Peak]:
    averaged, indices = view(profile, stride), np.rint((positions - GRID[0]) / STEP_CM).astype(np.intp)
    near = np.clip(indices[:, None] + np.arange(-2, 3), 0, len(GRID) - 1)
    widths = STEP_CM * np.array(widths_at(averaged, near[np.arange(len(near)), averaged[near].argmax(axis=1)].tolist()))
    for position, top, fwhm in zip(positions.tolist(), profile[indices].tolist(), widths.tolist(), strict=True):
        height = round(top, 3)
        yield Peak(position, height, Width.of(fwhm), round(fwhm, 1)) if fwhm >= STEP_CM else Peak(position, height)
