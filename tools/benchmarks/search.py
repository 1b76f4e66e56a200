"""Library search at 10,000 and 100,000 entries. It writes 2 GB of temporary files; matchms is in the `bench` extra.

A query is a whole `Searcher.search`: it prepares the unknown, ranks, reads the hits' entries and judges the first.
"""

import os
import tempfile
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from dataclasses import replace
from functools import partial
from importlib.util import find_spec
from itertools import cycle
from pathlib import Path

import numpy as np

from expertir import cli
from expertir.cli.shared.terminal import complain
from expertir.formats.export import Format, to_text
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Method, Settings, Tolerances
from expertir.library.store import blobs
from expertir.library.store.arrays import load_peaks, searched_peaks
from expertir.library.store.library import Library
from expertir.library.store.rows import StoredEntry
from expertir.library.store.views import IRIS, ROBUST
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.spectrum import Spectrum
from tools.benchmarks.measure import Comparison, best_times
from tools.benchmarks.synthetic_library import made_up_spectra, synthetic_library

SIZES = (10_000, 100_000)

_UNKNOWNS = 10
_PEAK_METHODS = (Method.FORWARD, Method.REVERSE, Method.PEAK_PRODUCT)
_DECODED = 200  # entries on which decoding is timed


def run() -> list[Comparison]:
    records = [StoredEntry.of(spectrum) for spectrum in made_up_spectra(500, seed=0)]
    unknowns = list(made_up_spectra(_UNKNOWNS, seed=1))
    with tempfile.TemporaryDirectory() as folder:
        small, large = (synthetic_library(Path(folder, f"{size}.irlib"), size, records) for size in SIZES)
        with small, large:
            results = [
                comparison
                for library in (small, large)
                for measure in (_curve_queries, _peak_queries, _one_shot)
                for comparison in measure(library, unknowns)
            ]
            return [*results, *_growth(small, large, unknowns), _batch_memory(small, Path(folder))]


def _queries(library: Library, method: Method, unknowns: list[Spectrum] | list[PeakTable]) -> Callable[[], object]:
    searcher = Searcher([library], Settings(method=method))
    for unknown in unknowns[:2]:  # loads the library, and makes the index that serves a batch
        searcher.search(unknown)
    return lambda: [searcher.search(replace(unknown)) for unknown in unknowns]  # copies, which have nothing cached


def _curve_queries(library: Library, unknowns: list[Spectrum]) -> Iterator[Comparison]:
    matrix = library.view(IRIS)[1]
    vectors = [IRIS.make(unknown).astype(np.float32) for unknown in unknowns]
    bare, correlation, robust = best_times(
        lambda: [matrix @ vector for vector in vectors],
        *(_queries(library, method, unknowns) for method in (Method.CORRELATION, Method.ROBUST)),
        repeats=15,
    )
    for name, time, limit in (("correlation", correlation, 1.5), ("default", robust, 4)):
        yield Comparison(f"{len(library):,}: {name} query / matrix-vector product", *_each_ms(time, bare), limit, "ms")


def _peak_queries(library: Library, unknowns: list[Spectrum]) -> Iterator[Comparison]:
    if not find_spec("matchms"):
        complain("matchms is not installed, so peak search is not measured: pip install 'expertir[bench]'")
        return
    import matchms

    def converted(position: np.ndarray, height: np.ndarray) -> object:
        return matchms.Spectrum(position.astype(float), height.astype(float), metadata_harmonization=False)

    tables = [_searched_table(unknown) for unknown in unknowns]
    peaks = load_peaks([library], Settings())[1]
    cuts = np.searchsorted(peaks.owner, np.arange(1, peaks.tables))
    references = list(map(converted, np.split(peaks.position, cuts), np.split(peaks.height, cuts)))
    rows = [blobs.peak_rows(blobs.pack_peaks(table.peaks)) for table in tables]
    queries = [converted(one[:, 0], one[:, 1] / 10) for one in rows]
    cosine = matchms.similarity.CosineGreedy(tolerance=Tolerances.wavenumber)
    cosine.matrix(references[:2], queries[:2], progress_bar=False)  # compiles it
    [theirs] = best_times(
        lambda: cosine.matrix(references, queries, progress_bar=False), repeats=1 if len(library) > SIZES[0] else 3
    )
    ours = best_times(*(_queries(library, method, tables) for method in _PEAK_METHODS))
    for method, time in zip(_PEAK_METHODS, ours, strict=True):
        yield Comparison(f"{len(library):,}: {method} query / CosineGreedy", *_each_ms(time, theirs), 1 / 50, "ms")


def _searched_table(spectrum: Spectrum) -> PeakTable:
    peaks = pick_peaks(spectrum).peaks
    counted = searched_peaks(blobs.peak_rows(blobs.pack_peaks(peaks)), True, Settings())
    return PeakTable(tuple(peak for peak, counts in zip(peaks, counted, strict=True) if counts))


def _open_and_search(library: Library, unknown: Measurement, method: Method = Method.ROBUST) -> None:
    with Library(library.path) as opened:
        Searcher([opened], Settings(method=method)).search(unknown)


def _one_shot(library: Library, unknowns: list[Spectrum]) -> Iterator[Comparison]:
    entries = library.entries(range(1, _DECODED + 1))
    once, decoding = best_times(
        lambda: _open_and_search(library, unknowns[0]),
        lambda: [ROBUST.make(spectrum) for spectrum in map(library.spectrum, entries) if spectrum],
    )
    name = f"{len(library):,}: open and search once / decode and prepare every curve"
    yield Comparison(name, once, decoding * len(library) / _DECODED, 0.05)


def _growth(small: Library, large: Library, unknowns: list[Spectrum]) -> Iterator[Comparison]:
    """Ten times the entries should cost at most ten times as much; the limits allow for the processor's cache."""
    factor = len(large) / len(small)
    for method in (Method.ROBUST, Method.CORRELATION, Method.FORWARD):
        times = best_times(*(_queries(library, method, unknowns) for library in (large, small)))
        yield Comparison(f"{method}: query time, large / 10 × small", *_each_ms(times[0], factor * times[1]), 1.5, "ms")
        most, least = (_peak_mb(partial(_open_and_search, one, unknowns[0], method)) for one in (large, small))
        yield Comparison(f"{method}: memory, large / 10 × small", most, factor * least, 1.1, "MB")


def _batch_memory(library: Library, folder: Path) -> Comparison:
    texts = cycle(to_text([spectrum], Format.JCAMP) for spectrum in made_up_spectra(20, seed=2))
    files = [str(folder / f"{number}.jdx") for number in range(500)]
    for file in files:
        Path(file).write_text(next(texts))

    def search(count: int) -> None:
        with Path(os.devnull).open("w") as nowhere, redirect_stdout(nowhere):
            if cli.run(["search", *files[:count], "--library", str(library.path), "--json"]):
                raise RuntimeError("the search refused a file")

    search(1)
    return Comparison(
        "memory, 500 unknowns / 20", _peak_mb(lambda: search(500)), _peak_mb(lambda: search(20)), 1.1, "MB"
    )


def _each_ms(ours: float, baseline: float) -> tuple[float, float]:
    return 1000 * ours / _UNKNOWNS, 1000 * baseline / _UNKNOWNS


def _peak_mb(job: Callable[[], object]) -> float:
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()
