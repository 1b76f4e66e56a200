"""The references that one sample is compared with."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

import numpy as np

from expertir.errors import InputError
from expertir.irbase.description import Description, Phase
from expertir.irbase.tables import Tables
from expertir.irbase.writer import find_compound
from expertir.library.regression.near_copies import same_substance, with_near_copies
from expertir.mixir.fit.curves import AXIS, Curves
from expertir.mixir.table import MixirTable

Derived = TypeVar("Derived")


class Catalog:
    """Compounds are known by their number, which is their place in `compounds`."""

    def __init__(
        self,
        compounds: Sequence[Description],
        curves: Sequence[np.ndarray],
        measured: Sequence[bool],
        tables: Tables,
        table: MixirTable,
    ) -> None:
        if not any(band.major for compound in compounds for band in compound.bands):
            raise InputError("no reference has a band to seek; give some of them 'major' limits")
        self.compounds, self.tables, self.table = tuple(compounds), tables, table
        self.vapor = np.array([compound.phase == Phase.VAPOR for compound in compounds])
        substance = same_substance([c.name for c in compounds], [c.structure for c in compounds])
        comparable = np.array(measured) & ~self.vapor & np.array([not compound.structure for compound in compounds])
        self.identity = with_near_copies(substance, AXIS, np.array(curves), comparable)
        """For each compound, the entry that leads its class: one substance, or near-copies of one material."""
        self.curves = Curves(np.array(curves), np.array(measured), self.identity, self.vapor)
        self._derived: dict[object, Any] = {}

    def __len__(self) -> int:
        return len(self.compounds)

    def named(self, names: Iterable[str]) -> np.ndarray:
        """Return a mask of every entry in the classes of those named. Raises UsageError for an unknown name."""
        found = [number for name in names for number in find_compound(name, self.compounds, "the references")]
        return np.isin(self.identity, self.identity[found]) if found else np.zeros(len(self), dtype=bool)

    def derived(self, make: Callable[["Catalog"], Derived]) -> Derived:
        """Return `make(self)`, made once. Each scoring keeps its arrays of bands here."""
        if make not in self._derived:
            self._derived[make] = make(self)
        return self._derived[make]
