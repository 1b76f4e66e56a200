"""The default search. One pass over all outlines finds candidates, and those are compared with care.

The careful comparison is a cosine over the range that both spectra cover, at the best of several small shifts, in
which the patterns that most spectra share count less. It is then marked down for a reference of the other phase, and
for one that resembles many of the other candidates, as the members of a homologous series do.
"""

from functools import cache

import numpy as np

from expertir.errors import InputError
from expertir.library.search.outline import OUTLINE_GRID, STEP_CM, outline
from expertir.library.search.ranking import BEST_HQI, Ranking, highest
from expertir.resources import data_folder
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum

PATTERNS_FILE = "search_patterns.npy"

_POINTS = len(OUTLINE_GRID)
_BLOCKS = 17
ROW_LENGTH = _POINTS + 2 * _BLOCKS + 1

_CANDIDATES = 64
_SHIFTS_CM = np.arange(-10.0, 10.1, 2.0)
_SHIFT_FACTORS = (1 - 0.001 * _SHIFTS_CM**2).astype(np.float32)
_SHIFT_BLEND = np.exp(-0.5 * (_SHIFTS_CM / 3) ** 2).astype(np.float32)
_PADDED = 864
_PHASE_RAMPS = np.exp(-2j * np.pi * np.outer(_SHIFTS_CM / STEP_CM, np.fft.rfftfreq(_PADDED))).astype(np.complex64)
_NEIGHBOURS = 10
_CROWDING = 0.3
_OTHER_PHASE = 0.15
_LEAST_OVERLAP = 0.4  # of the unknown's energy; a reference that covers less cannot score in full


def robust_row(spectrum: Spectrum) -> np.ndarray:
    """Return the row that a library stores: the outline, each block's energy and measured share, and the phase."""
    vector = outline(spectrum)
    return np.concatenate(
        [vector, _by_block(vector**2), _by_block(vector != 0) / (_POINTS / _BLOCKS), [_phase(spectrum)]]
    )


@cache
def common_patterns() -> np.ndarray:
    """Return the matrix P, (points, patterns), for which u·r − (uP)·(rP) discounts what most spectra share."""
    return np.load(data_folder("knowledgebase") / PATTERNS_FILE, allow_pickle=False).astype(np.float32)


class RobustCurves:
    """Compares spectra with `references`, rows made by `robust_row`, at the points where `compared` is true."""

    def __init__(self, references: np.ndarray, compared: np.ndarray) -> None:
        self._compared = compared
        self._outlines = references[:, :_POINTS]
        tail = np.ascontiguousarray(references[:, _POINTS:].T)
        self._energy, self._covered, self._phases = tail[:_BLOCKS], tail[_BLOCKS:-1], tail[-1]

    def best(self, unknown: Spectrum, count: int) -> Ranking:
        """Return the `count` references most like the unknown."""
        vector = outline(unknown) * self._compared
        seen, phase = vector != 0, _phase(unknown)
        if not seen.any():
            raise InputError(f"{unknown.label}: it has no bands in the range that is compared")
        shifted = np.fft.irfft(np.fft.rfft(vector, _PADDED) * _PHASE_RAMPS)[:, :_POINTS].astype(np.float32) * seen
        rows = self._candidates(vector, shifted, phase, max(_CANDIDATES, 2 * count))
        references = self._outlines[rows] * seen
        handicap = _CROWDING * _crowding(references) + _OTHER_PHASE * (self._phases[rows] * phase < 0)
        score = (_agreement(shifted, references) - handicap) / (1 - handicap)
        order = highest(score, count)
        return Ranking(rows[order], BEST_HQI * score[order])

    def _candidates(self, vector: np.ndarray, shifted: np.ndarray, phase: int, count: int) -> np.ndarray:
        """Return the rows of the `count` references that are best by one rough product with each."""
        seen, patterns = vector != 0, common_patterns()
        probe = _SHIFT_BLEND @ shifted
        probe = (probe - 0.8 * (patterns @ (probe @ patterns))) * seen
        theirs = (_by_block(seen) / np.float32(_POINTS / _BLOCKS)) @ self._energy
        ours = np.maximum(_by_block(vector**2) @ self._covered, _LEAST_OVERLAP * (vector @ vector))
        rough = self._outlines @ probe / np.sqrt(ours * theirs + np.float32(1e-12))
        return highest(rough * np.where(self._phases * phase < 0, np.float32(1 - _OTHER_PHASE), 1), count)


def _agreement(shifted: np.ndarray, references: np.ndarray) -> np.ndarray:
    """Return each reference's cosine with the unknown at its best shift, with the common patterns discounted."""
    best = (references @ shifted.T * _SHIFT_FACTORS).argmax(axis=1)
    unknowns = shifted[best] * (references != 0)
    u, r = unknowns @ common_patterns(), references @ common_patterns()
    energy = np.vecdot(unknowns, unknowns)
    overlap = np.minimum(energy / (_LEAST_OVERLAP * np.vecdot(shifted, shifted)[best] + 1e-12), 1)
    lengths = (energy - np.vecdot(u, u)) * (np.vecdot(references, references) - np.vecdot(r, r))
    cosine = (np.vecdot(unknowns, references) - np.vecdot(u, r)) / np.sqrt(np.maximum(lengths, 1e-18))
    return cosine * _SHIFT_FACTORS[best] * np.sqrt(overlap)


def _crowding(references: np.ndarray) -> np.ndarray:
    """Return each candidate's mean cosine with the ten candidates most like it. Any that are lacking count as 0."""
    lengths = np.sqrt(np.vecdot(references, references)) + np.float32(1e-9)
    cosines = references @ references[:_CANDIDATES].T / np.outer(lengths, lengths[:_CANDIDATES])
    np.fill_diagonal(cosines, 0)
    return np.maximum(np.sort(cosines, axis=1)[:, -_NEIGHBOURS:], 0).sum(axis=1) / _NEIGHBOURS


def _by_block(values: np.ndarray) -> np.ndarray:
    return values.reshape(_BLOCKS, -1).sum(axis=1, dtype=np.float32)


def _phase(spectrum: Spectrum) -> int:
    """Return 1 for a vapour, −1 for a condensed sample, and 0 if the state is not known."""
    return {State.VAPOR: 1, State.UNKNOWN: 0}.get(spectrum.sample.state, -1)
