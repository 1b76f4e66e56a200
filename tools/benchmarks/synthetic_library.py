"""Large libraries for the search benchmark, made quickly from stretched and mixed starter spectra."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from expertir.formats.collections.starter import starter_spectra
from expertir.library.store import blobs
from expertir.library.store.library import Library
from expertir.library.store.rows import StoredEntry
from expertir.library.store.views import VIEWS
from expertir.spectra.grid import GRID, filled, on_grid
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum

_JITTER_CM = 8


def made_up_spectra(count: int, seed: int) -> Iterator[Spectrum]:
    random, starters = np.random.default_rng(seed), starter_spectra()
    curves = [curve / curve.max() for curve in (filled(on_grid(spectrum)) for spectrum in starters)]
    for number in range(count):
        parts = random.choice(len(curves), 2, replace=False)
        y = np.sum([np.interp(GRID * random.uniform(0.96, 1.04), GRID, curves[part]) for part in parts], axis=0)
        title, structure = f"made-up {number}", starters[parts[0]].structure
        yield Spectrum(GRID, y, title=title, structure=structure, sample=Sample(State.LIQUID))


def synthetic_library(path: Path, size: int, records: list[StoredEntry]) -> Library:
    """Each entry is a blend of two of `records`, with the peaks of the first moved at random, so all differ."""
    library, random = Library(path, create=True), np.random.default_rng(size)
    with library.database.transaction(write=True) as sql:
        for view in VIEWS:
            sql.execute(view.definition)
        for number, (one, other) in enumerate(random.integers(len(records), size=(size, 2)).tolist()):
            rows = {table: values for table, values in records[one].rows.items() if table != "profiles"}
            for view in VIEWS:
                first, second = (np.frombuffer(_blob(records[at], view.table), "<f4") for at in (one, other))
                rows[view.table] = ((0.8 * first + 0.2 * second).tobytes(),)
            peaks = blobs.peak_rows(_blob(records[one], "peaks")).copy()
            peaks[:, 0] += random.normal(0, _JITTER_CM, len(peaks))
            rows["peaks"] = (*rows["peaks"][:-1], peaks[peaks[:, 0].argsort()].tobytes())
            replace(records[one], entry=replace(records[one].entry, name=f"entry {number}"), rows=rows).insert(sql)
    return library


def _blob(record: StoredEntry, table: str) -> bytes:
    data = record.rows[table][-1]
    assert isinstance(data, bytes)
    return data
