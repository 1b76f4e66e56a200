"""The four full-curve measures of IRIS (guide, section 1.1.2)."""

from functools import cached_property

import numpy as np

from expertir.library.search.ranking import BEST_HQI, Ranking, highest
from expertir.spectra.grid import filled, on_grid
from expertir.spectra.spectrum import Floats, Spectrum

IRIS_GRID: Floats = np.arange(500.0, 3701.0, 4.0)

_BLOCKS = np.where(IRIS_GRID < 1800, IRIS_GRID // 12, 1000 + IRIS_GRID // 32)  # narrow where bands are sharp
_ROWS_AT_A_TIME = 128  # so that differences stay in the processor's cache
_FLAT = 1e-6
_ROWS_WORTH_A_SKETCH = 3000
_ROUNDING = 1e-5  # of a squared length; what float32 may have lost from a remainder


def iris_vector(spectrum: Spectrum) -> Floats:
    """Return the absorbance on IRIS_GRID, scaled from 0 to 1. Ends that were not measured are held level."""
    return _scale_in_place(filled(on_grid(spectrum, IRIS_GRID)))


class IrisCurves:
    """Compares IRIS vectors with the rows of `references`, at the points where `compared` is true.

    Both are scaled to 0-1 over those points, so that a band which is left out does not set the scale.
    """

    def __init__(self, references: np.ndarray, compared: np.ndarray) -> None:
        self._compared = compared
        self._references = references if compared.all() else _scale_in_place(np.compress(compared, references, axis=1))
        self._points = self._references.shape[1]
        self._products = Products(self._references, _BLOCKS[compared])
        squares = self._products.squares
        means = self._references @ np.full(self._points, 1 / self._points, dtype=np.float32)
        self._inverse_length = _inverse_root(squares)
        self._inverse_spread = _inverse_root(squares - self._points * means**2)
        self._zeros = np.zeros_like(squares)

    def squares(self, unknown: Floats, count: int) -> Ranking:
        """Rank by HQI 1: 999 (1 − S), where S is the root of the mean squared difference."""
        u = self._cut(unknown)
        rows = self._products.highest(u, self._zeros + 2, -self._products.squares, count)
        return _ranked(rows, 1 - np.sqrt(np.mean((self._references[rows] - u) ** 2, axis=1)))

    def absolute(self, unknown: Floats, count: int) -> Ranking:
        """Rank by HQI 2: 999 (1 − S), where S is the mean absolute difference."""
        u, ones = self._cut(unknown), np.ones(self._points, dtype=np.float32)
        sums = np.empty(len(self._references), dtype=np.float32)
        for start in range(0, len(sums), _ROWS_AT_A_TIME):
            part = slice(start, start + _ROWS_AT_A_TIME)
            sums[part] = np.abs(self._references[part] - u) @ ones
        rows = highest(-sums, count)
        return _ranked(rows, 1 - sums[rows] / self._points)

    def product(self, unknown: Floats, count: int) -> Ranking:
        """Rank by HQI 3: 999 S, where S is the cosine of the angle between the two vectors."""
        rows, cosine = self._cosines(self._cut(unknown), self._inverse_length, count)
        return Ranking(rows, BEST_HQI * cosine)

    def correlation(self, unknown: Floats, count: int) -> Ranking:
        """Rank by HQI 4: 999 (S + 1) / 2, where S is the correlation coefficient."""
        u = self._cut(unknown)
        rows, coefficient = self._cosines(u - u.sum() / self._points, self._inverse_spread, count)
        return Ranking(rows, BEST_HQI * (coefficient + 1) / 2)

    def _cosines(self, u: np.ndarray, inverse_lengths: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        u = u / max(float(u @ u) ** 0.5, _FLAT)
        rows = self._products.highest(u, inverse_lengths, self._zeros, count)
        return rows, self._references[rows] @ u * inverse_lengths[rows]

    def _cut(self, unknown: Floats) -> np.ndarray:
        return _scale_in_place(unknown[self._compared]).astype(np.float32)


class Products:
    """Finds the rows of a matrix whose scaled products with a vector are highest, often without reading them all.

    `blocks` gives each column's block, in rising order. The product of two curves is that of their block means plus
    that of the remainders, which is at most the product of the remainders' lengths. So a sketch a quarter of the size
    bounds each row, and only rows with a high bound are multiplied in full. The answer is exact.
    """

    def __init__(self, matrix: np.ndarray, blocks: np.ndarray) -> None:
        self._matrix = matrix
        self.squares: np.ndarray = np.vecdot(matrix, matrix)
        _, self._starts, sizes = np.unique(blocks, return_index=True, return_counts=True)
        self._block_scale = (sizes**-0.5).astype(np.float32)
        self._asked_before = False

    def highest(self, vector: np.ndarray, scale: np.ndarray, offset: np.ndarray, count: int) -> np.ndarray:
        """Return the `count` rows with the highest product × `scale` + `offset`, best first.

        `scale` is not negative.
        """
        first, self._asked_before = not self._asked_before, True
        if first or len(self._matrix) < _ROWS_WORTH_A_SKETCH:  # one query does not pay for making the sketch
            return highest(self._matrix @ vector * scale + offset, count)
        ceiling = self._sketch @ self._sketched(vector, vector @ vector) * scale + offset
        rows = highest(ceiling, 4 * count)
        scores = self._matrix[rows] @ vector * scale[rows] + offset[rows]
        bar = np.sort(scores)[-count:][0]
        if ceiling[rows[-1]] >= bar:
            rows = np.flatnonzero(ceiling >= bar)
            if len(rows) > len(ceiling) / 4:
                return highest(self._matrix @ vector * scale + offset, count)
            scores = self._matrix[rows] @ vector * scale[rows] + offset[rows]
        return rows[np.lexsort((rows, -scores))[:count]]

    @cached_property
    def _sketch(self) -> np.ndarray:
        return self._sketched(self._matrix, self.squares)

    def _sketched(self, curves: np.ndarray, squares: np.ndarray) -> np.ndarray:
        """Return the block means, scaled to keep lengths, followed by the length of the remainder."""
        means = np.add.reduceat(curves, self._starts, axis=-1) * self._block_scale
        leftover = np.sqrt(np.maximum(squares - np.vecdot(means, means), 0) + _ROUNDING * squares)
        return np.concatenate([means, leftover[..., None]], axis=-1)


def _scale_in_place(curves: np.ndarray) -> np.ndarray:
    curves -= curves.min(axis=-1, keepdims=True)
    curves /= np.maximum(curves.max(axis=-1, keepdims=True), 1e-30)
    return curves


def _ranked(rows: np.ndarray, similarity: np.ndarray) -> Ranking:
    order = highest(similarity, len(rows))
    return Ranking(rows[order], BEST_HQI * similarity[order])


def _inverse_root(squares: np.ndarray) -> np.ndarray:
    """Return 1/√squares, or 0 for a reference that is flat where it is compared, so that it resembles nothing."""
    return np.where(squares > _FLAT, np.maximum(squares, _FLAT) ** -0.5, 0).astype(np.float32)
