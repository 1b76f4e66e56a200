"""One phase's references as arrays, so that every compound is queried at once."""

from collections.abc import Iterable, Sequence

import numpy as np

from expertir.chemistry.structure import canonical
from expertir.errors import InputError
from expertir.irbase.description import BandWindow, Description, Phase
from expertir.irbase.significance import weigh
from expertir.irbase.tables import Tables
from expertir.irbase.writer import find_compound
from expertir.mixir.fit.curves import Curves
from expertir.mixir.table import MixirTable
from expertir.spectra.peaks import Width

WIDTH_RANKS = {width: rank for rank, width in enumerate(Width)}

_NO_WINDOW = (np.nan,) * 4


class Catalog:
    """Arrays with a row for each band that may be sought, by compound and then by falling intensity.

    A row of `window`, `essential` or `alternative` is low, high, narrowest and broadest; NaN where there is none.
    """

    def __init__(
        self,
        compounds: Sequence[Description],
        curves: Sequence[np.ndarray],
        measured: Sequence[bool],
        tables: Tables,
        table: MixirTable,
    ) -> None:
        self.compounds, self.table = tuple(compounds), table
        self.vapor = np.array([compound.phase == Phase.VAPOR for compound in compounds])
        self.identity = _identities(compounds)
        """For each compound, the first entry that is the same substance."""
        self.curves = Curves(np.array(curves), np.array(measured), self.identity)
        rows = [
            (owner, band, chosen)
            for owner, (compound, weighting) in enumerate(zip(compounds, weigh(compounds, tables), strict=True))
            for band, chosen in sorted(
                zip(compound.bands, weighting.chosen, strict=True), key=lambda b: -b[0].intensity
            )
            if band.major
        ]
        if not rows:
            raise InputError("no reference has a band to seek; give some of them 'major' limits")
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
        return len(self.compounds)

    def named(self, names: Iterable[str]) -> np.ndarray:
        """True for every entry of the substances named."""
        found = [number for name in names for number in find_compound(name, self.compounds, "the references")]
        return np.isin(self.identity, self.identity[found])

    def greatest(self, values: np.ndarray) -> np.ndarray:
        """The greatest of each compound's `values`, given for each band; at least 0."""
        result = np.zeros(len(self))
        np.maximum.at(result, self.owner, values)
        return result

    def first(self, eligible: np.ndarray, most: int | np.ndarray) -> np.ndarray:
        """Of the eligible bands, each compound's `most` strongest."""
        return eligible & (self.rank(eligible) < (most[self.owner] if isinstance(most, np.ndarray) else most))

    def rank(self, eligible: np.ndarray) -> np.ndarray:
        """For each eligible band, how many stronger eligible bands its compound has."""
        counts = np.bincount(self.owner[eligible], minlength=len(self))
        return np.cumsum(eligible) - 1 - (np.cumsum(counts) - counts)[self.owner]


def _windows(windows: Iterable[BandWindow | None]) -> np.ndarray:
    rows = [(w.low, w.high, WIDTH_RANKS[w.widths[0]], WIDTH_RANKS[w.widths[1]]) if w else _NO_WINDOW for w in windows]
    return np.array(rows, dtype=float)


def _identities(compounds: Sequence[Description]) -> np.ndarray:
    """Entries are one substance if they have one structure or, where a structure is lacking, one name."""
    by_structure: dict[str, int] = {}
    by_name: dict[str, int] = {}
    identity = np.empty(len(compounds), dtype=int)
    for number, compound in sorted(enumerate(compounds), key=lambda item: not item[1].structure):
        name = compound.name.casefold()
        if compound.structure:
            try:
                identity[number] = by_structure.setdefault(canonical(compound.structure), number)
            except InputError as error:
                raise InputError(f"the structure of {compound.name}: {error}") from error
            by_name.setdefault(name, identity[number])
        else:
            identity[number] = by_name.setdefault(name, number)
    return identity
