"""Keeps the descriptions of a library's entries in the cache, so that each is made once."""

import hashlib
import io
import json
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from expertir.files.cache import cache_path, fetch, store
from expertir.irbase.description import BandWindow, CompoundBand, Description, Phase, Shape
from expertir.irbase.tables import Tables
from expertir.library.store.entry import Entry
from expertir.mixir.fit.curves import AXIS
from expertir.resources import data_folder
from expertir.spectra.peaks import Width

_PACKAGE = Path(__file__).parents[1]
_MADE_BY = ("irbase/*.py", "mixir/kept_descriptions.py", "mixir/fit/curves.py", "spectra/matrix.py")
_WIDTHS: dict[str | None, Any] = {None: None} | {str(width): width for width in Width}
_SHAPES = {str(shape): shape for shape in Shape}

Kept = tuple[Description, np.ndarray | None]
"""A description, and its curve for the fit where one was measured."""


@dataclass(frozen=True)
class DescriptionCache:
    """One library's descriptions under one set of tables, by the key of each entry."""

    path: Path

    @classmethod
    def of(cls, library: str, tables: Tables) -> "DescriptionCache":
        return cls(cache_path("descriptions", ".npz", library.encode(errors="replace"), repr(tables).encode(), _code()))

    def load(self) -> dict[str, Kept]:
        """Return what is kept; nothing if the file is absent or damaged."""
        with (
            suppress(OSError, ValueError, KeyError, TypeError, zipfile.BadZipFile),
            np.load(io.BytesIO(fetch(self.path))) as kept,
        ):
            rows = zip(json.loads(kept["descriptions"].tobytes()).items(), kept["curves"], strict=True)
            return {key: (_description(*row), None if np.isnan(curve[0]) else curve) for (key, row), curve in rows}
        return {}

    def save(self, kept: Mapping[str, Kept]) -> None:
        text = json.dumps({key: _row(description) for key, (description, _) in kept.items()}, separators=(",", ":"))
        curves = [np.full(len(AXIS), np.nan) if curve is None else curve for _, curve in kept.values()]
        content = io.BytesIO()
        np.savez(content, descriptions=np.frombuffer(text.encode(), np.uint8), curves=np.array(curves, np.float32))
        store(self.path, content.getvalue())


def key_of_entry(entry: Entry, packed_peaks: bytes) -> str:
    """Return a digest that changes with the entry's spectrum, and with any edit of its name, state or structure."""
    return hashlib.sha256(repr(entry).encode(errors="replace") + packed_peaks).hexdigest()[:24]


@cache
def _code() -> bytes:
    files = [path for pattern in _MADE_BY for path in sorted(_PACKAGE.glob(pattern))]
    return b"".join(path.read_bytes() for path in (*files, data_folder("correlation_tables") / "matrices.yaml"))


def _row(compound: Description) -> list[Any]:
    def window(one: BandWindow | None) -> list[Any] | None:
        return [one.low, one.high, one.rule, one.widths] if one else None

    def band(b: CompoundBand) -> list[Any]:
        windows = map(window, (b.window, b.essential, b.alternative))
        return [b.position, b.intensity, b.major, b.minor, b.width, b.fwhm, b.shape, b.origin, *windows]

    bands = list(map(band, compound.bands))
    return [compound.name, compound.phase, compound.structure, compound.functionalities, compound.source, bands]


def _description(
    name: str, phase: str, structure: str, groups: list[str], source: str, bands: list[Any]
) -> Description:
    return Description(
        name=name,
        phase=Phase(phase),
        bands=tuple(map(_band, bands)),
        structure=structure,
        functionalities=tuple(groups),
        source=source,
    )


def _band(row: list[Any]) -> CompoundBand:
    position, intensity, major, minor, width, fwhm, shape, origin, *windows = row
    own, *others = (w and BandWindow(w[0], w[1], w[2], (_WIDTHS[w[3][0]], _WIDTHS[w[3][1]])) for w in windows)
    limits = major and tuple(major), minor and tuple(minor)
    return CompoundBand(position, intensity, own, *limits, _WIDTHS[width], fwhm, _SHAPES[shape], origin, *others)
