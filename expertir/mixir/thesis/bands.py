"""The bands that the 1990 scoring seeks, as arrays, so that every compound is queried at once."""

from collections.abc import Iterable

import numpy as np

from expertir.interpreter.trace import Answer
from expertir.irbase.description import BandWindow
from expertir.irbase.significance import weigh
from expertir.mixir.catalog import Catalog
from expertir.mixir.overrides import OverruledBand
from expertir.mixir.sample_peaks import WIDTH_RANKS

_NO_WINDOW = (np.nan,) * 4


class ThesisBands:
    """Arrays with a row for each band that may be sought, by compound and then by falling intensity.

    A row of `window`, `essential` or `alternative` is low, high, narrowest and broadest; NaN where there is none.
    """

    def __init__(self, catalog: Catalog) -> None:
        self.catalog, compounds, tables = catalog, catalog.compounds, catalog.tables
        self.by_compound = [[band for band in compound.bands if band.major] for compound in compounds]
        rows = [
            (owner, band, chosen)
            for owner, (compound, weighting) in enumerate(zip(compounds, weigh(compounds, tables), strict=True))
            for band, chosen in sorted(
                zip(compound.bands, weighting.chosen, strict=True), key=lambda b: -b[0].intensity
            )
            if band.major
        ]
        self.bands = bands = tuple(band for _, band, _ in rows)
        self.owner = np.array([owner for owner, _, _ in rows])
        self.chosen = np.array([chosen for _, _, chosen in rows])
        self.position = np.array([band.position for band in bands], dtype=float)
        self.intensity = np.array([band.intensity for band in bands], dtype=float)
        self.uncertain = np.array([band.uncertain for band in bands])
        self.attenuation = np.where(self.uncertain, tables.metarules["significance"]["attenuation"], 1.0)
        self.major = np.array([band.major for band in bands], dtype=float)
        self.minor = np.array([band.minor or (np.nan, np.nan) for band in bands], dtype=float)
        self.window = _windows(band.window for band in bands)
        self.essential = _windows(band.essential for band in bands)
        self.alternative = _windows(band.alternative for band in bands)

    def __len__(self) -> int:
        return len(self.catalog)

    def answers_by_row(self, overruled: Iterable[OverruledBand], essential: bool) -> dict[int, Answer]:
        """Return the user's answers to the essential queries, or to the others."""
        return {
            row: one.answer
            for one in overruled
            if one.essential == essential
            for row in np.flatnonzero(self.owner == one.number).tolist()
            if self.bands[row] is one.band
        }

    def greatest(self, values: np.ndarray) -> np.ndarray:
        """Return the greatest of each compound's `values`, given for each band; at least 0."""
        result = np.zeros(len(self))
        np.maximum.at(result, self.owner, values)
        return result

    def first(self, eligible: np.ndarray, most: int | np.ndarray) -> np.ndarray:
        """Return a mask of each compound's `most` strongest eligible bands."""
        return eligible & (self.rank(eligible) < (most[self.owner] if isinstance(most, np.ndarray) else most))

    def rank(self, eligible: np.ndarray) -> np.ndarray:
        """Return, for each eligible band, how many stronger eligible bands its compound has."""
        counts = np.bincount(self.owner[eligible], minlength=len(self))
        return np.cumsum(eligible) - 1 - (np.cumsum(counts) - counts)[self.owner]


def _windows(windows: Iterable[BandWindow | None]) -> np.ndarray:
    rows = [(w.low, w.high, WIDTH_RANKS[w.widths[0]], WIDTH_RANKS[w.widths[1]]) if w else _NO_WINDOW for w in windows]
    return np.array(rows, dtype=float)
