"""The forms in which a library keeps each curve ready for searching, so that no search has to prepare it again."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from expertir.library.search import iris_curves, robust
from expertir.spectra.spectrum import Spectrum


@dataclass(frozen=True)
class View:
    """A vector of `length` numbers that `make` derives from each curve, stored in the SQL table `table`.

    The table's name ends in a number. Raise it whenever `make` changes: each library then makes the view again, once.
    """

    table: str
    length: int
    make: Callable[[Spectrum], np.ndarray]

    def pack(self, spectrum: Spectrum) -> bytes:
        return self.make(spectrum).astype("<f4").tobytes()

    @property
    def definition(self) -> str:
        return (
            f"CREATE TABLE IF NOT EXISTS {self.table} "
            "(number INTEGER PRIMARY KEY REFERENCES entries ON DELETE CASCADE, data BLOB NOT NULL)"
        )


IRIS = View("view_iris_1", len(iris_curves.IRIS_GRID), iris_curves.iris_vector)
ROBUST = View("view_robust_1", robust.ROW_LENGTH, robust.robust_row)
VIEWS = (IRIS, ROBUST)
