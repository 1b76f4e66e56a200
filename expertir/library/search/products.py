"""Finds the rows of a matrix whose scaled products with a vector are highest, without always reading all of it.

A product of two curves is the product of their block means plus that of what is left over, and the latter is at most
the product of the two leftovers' lengths. So a sketch a quarter of the size gives each row a ceiling, and only rows
whose ceiling is high enough are multiplied in full. The answer is the same as if all had been.
"""

from functools import cached_property

import numpy as np

from expertir.library.search.ranking import highest

_ROWS_WORTH_A_SKETCH = 3000
_ROUNDING = 1e-5  # of a squared length; what float32 may have lost from a leftover


class Products:
    """`blocks` numbers the block of each column, rising."""

    def __init__(self, matrix: np.ndarray, blocks: np.ndarray) -> None:
        self._matrix = matrix
        self.squares: np.ndarray = np.vecdot(matrix, matrix)
        _, self._starts, sizes = np.unique(blocks, return_index=True, return_counts=True)
        self._block_scale = (sizes**-0.5).astype(np.float32)
        self._asked_before = False

    def highest(self, vector: np.ndarray, scale: np.ndarray, offset: np.ndarray, count: int) -> np.ndarray:
        """The `count` rows with the highest product × `scale` + `offset`, best first. No scale may be negative."""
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
        """The block means, scaled to keep lengths, and then the length of what is left over."""
        means = np.add.reduceat(curves, self._starts, axis=-1) * self._block_scale
        leftover = np.sqrt(np.maximum(squares - np.vecdot(means, means), 0) + _ROUNDING * squares)
        return np.concatenate([means, leftover[..., None]], axis=-1)
