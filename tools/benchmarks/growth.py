"""Time and peak memory at ten times the usual number of points, peaks and rules. `batch` does the same for files."""

import tracemalloc
from collections.abc import Callable

import numpy as np

import expertir
from expertir.concise.linker import link
from expertir.formats.export import Format, to_text
from expertir.formats.reading import read_data
from expertir.interpreter.interpretation import run_rules
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.spectrum import Spectrum
from tools.benchmarks.measure import Comparison, best_times

Job = Callable[[], object]

_TIMES = 10
_ALLOWANCE = 1.25  # for what varies between runs


def _points(count: int) -> Job:
    """Return a job that reads and interprets a file of this many points."""
    known, x = expertir.starter_spectrum("diethyl phthalate"), np.linspace(500, 4000, count)
    text = to_text([Spectrum(x, np.interp(x, known.wavenumber, known.absorbance))], Format.JCAMP).encode()
    return lambda: expertir.interpret(read_data(text, "spectrum.jdx")[0]).bands


def _table(count: int) -> PeakTable:
    random = np.random.default_rng(0)
    return PeakTable(tuple(map(Peak, random.uniform(500, 3700, count).tolist(), random.uniform(0, 10, count).tolist())))


def _peaks(count: int) -> Job:
    table = _table(count)
    return lambda: expertir.interpret(table).bands


def _rules(count: int) -> Job:
    """Return a job that runs this many rules, each of five queries that claim peaks."""

    def rule(number: int) -> str:
        lows = (500 + (37 * number + 610 * query) % 3100 for query in range(5))
        queries = (f'IF ANY PEAK IN {low}-{low + 40} AS "band" THEN WEIGH +1 ASSIGN END' for low in lows)
        return f'FUNCTIONALITY G{number} "group" STRUCTURE "C" PRIOR -3 {" ".join(queries)} END'

    rules, table = link([{"many.concise": "\n".join(["CONCISE 2", *map(rule, range(count))])}])[0], _table(40)
    assert rules
    return lambda: run_rules(table, rules)


def _megabytes(job: Job) -> float:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def run() -> list[Comparison]:
    found = []
    for name, make, usual in (("points", _points, 3_600), ("peaks", _peaks, 40), ("rules", _rules, 250)):
        large, small = make(_TIMES * usual), make(usual)
        label, limit = f"{_TIMES * usual:,} {name}, over {usual:,}", _TIMES * _ALLOWANCE
        slow, quick = best_times(large, small)
        found.append(Comparison(f"time for {label}", slow, quick, limit))
        found.append(Comparison(f"memory for {label}", _megabytes(large), _megabytes(small), limit, "MB"))
    return found
