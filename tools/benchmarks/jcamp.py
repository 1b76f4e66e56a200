"""Our JCAMP-DX reader beside the jcamp package (the `bench` extra), on one curve in three number forms."""

import tempfile
from functools import partial
from itertools import groupby
from pathlib import Path

import numpy as np

from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.reading import read_one
from expertir.spectra.grid import GRID, filled, on_grid
from expertir.spectra.spectrum import Spectrum
from tools.benchmarks.measure import Comparison, best_times

_A_LINE = 9


def run() -> list[Comparison]:
    import jcamp

    curve = filled(on_grid(starter_spectrum("toluene")))
    counts = np.rint(30000 * curve / curve.max()).astype(int)
    comparisons = []
    with tempfile.TemporaryDirectory() as folder:
        for form, table in _tables(counts).items():
            path = Path(folder, "toluene.jdx")
            path.write_text(
                "##TITLE=toluene\n##JCAMP-DX=4.24\n##DATA TYPE=INFRARED SPECTRUM\n##STATE=liquid\n##XUNITS=1/CM\n"
                f"##YUNITS=ABSORBANCE\n##XFACTOR=1\n##YFACTOR=1\n##FIRSTX={GRID[0]}\n##LASTX={GRID[-1]}\n"
                f"##NPOINTS={len(GRID)}\n##{table}\n##END=\n"
            )
            ours = read_one(path)
            if not (isinstance(ours, Spectrum) and np.array_equal(ours.y, jcamp.readfile(str(path))["y"])):
                raise RuntimeError(f"the two readers disagree on {form}")
            times = best_times(partial(read_one, path), partial(jcamp.readfile, str(path)), repeats=100)
            comparisons.append(Comparison(f"read {form}", 1000 * times[0], 1000 * times[1], limit=1, unit="ms"))
    return comparisons


def _tables(counts: np.ndarray) -> dict[str, str]:
    starts = range(0, len(counts), _A_LINE)
    plain = (f"{GRID[at]:.0f} " + " ".join(map(str, counts[at : at + _A_LINE])) for at in starts)
    differences = (
        f"{GRID[at]:.0f}{_lettered(counts[at], '@ABCDEFGHI', '@abcdefghi')}"
        + "".join(_repeated(step, len(list(run))) for step, run in groupby(np.diff(counts[at : at + _A_LINE + 1])))
        for at in starts
    )
    return {
        "AFFN": "\n".join(["XYDATA=(X++(Y..Y))", *plain]),
        "DIFDUP": "\n".join(["XYDATA=(X++(Y..Y))", *differences]),
        "XYPOINTS": "\n".join(["XYPOINTS=(XY..XY)", *(f"{x:.1f}, {y}" for x, y in zip(GRID, counts, strict=True))]),
    }


def _repeated(step: int, times: int) -> str:
    difference = _lettered(step, "%JKLMNOPQR", "%jklmnopqr")
    return difference + _lettered(times, " STUVWXYZs", "") if times > 1 else difference


def _lettered(value: int, positive: str, negative: str) -> str:
    digits = str(abs(value))
    return (negative if value < 0 else positive)[int(digits[0])] + digits[1:]
