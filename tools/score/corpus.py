"""The spectra and tables of the DATA folder."""

import csv
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tools.score.curves import Curves, filled, standardised

_A_COPY_FROM = 0.99  # correlation


@dataclass(frozen=True, eq=False)
class Row:
    """One spectrum: its cells in the index, and its absorbance on GRID, NaN where not measured."""

    cells: dict[str, str]
    curve: Curves

    def __getitem__(self, column: str) -> str:
        return self.cells[column]

    @property
    def vapor(self) -> bool:
        return self["state"] == "vapor"


def load(index: Path, matrix: Path) -> list[Row]:
    """Return the spectra of a CSV index and its .npz, which match row for row."""
    with index.open(encoding="utf-8", newline="") as lines:
        curves = np.load(matrix)["absorbance"].astype(float)
        return [Row(cells, curve) for cells, curve in zip(csv.DictReader(lines), curves, strict=True)]


def held_out(rows: Sequence[Row]) -> list[Row]:
    """Return the rows that nothing was fitted on."""
    return [row for row in rows if row["split"] != "train"]


def read_tsv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def filled_curves(rows: Sequence[Row]) -> Curves:
    """Return the rows' curves as a matrix with no gaps."""
    return np.array([filled(row.curve) for row in rows])


def repeat_measurements(rows: Sequence[Row]) -> Iterator[tuple[Row, Row]]:
    """Yield (reference, unknown) pairs: one compound, one phase, two different measurements."""
    by_compound = defaultdict(list)
    for row in rows:
        if row["state"] != "unknown":
            by_compound[row["cas"], row["smiles"], row.vapor].append(row)
    for same in by_compound.values():
        if len(same) > 1:
            curves = standardised(filled_curves(same))
            different = np.flatnonzero(curves @ curves[0] < _A_COPY_FROM)
            if len(different):
                yield same[0], same[different[0]]
