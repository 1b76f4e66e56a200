"""`identify` against `interpret`, once the catalogue is indexed, each in a new process."""

import tempfile
from pathlib import Path

from tools.benchmarks.measure import Comparison, best_times, python


def run() -> list[Comparison]:
    with tempfile.TemporaryDirectory() as folder:
        sample = Path(folder, "sample.jdx")
        python("-m", "expertir", "demo", "-o", sample)()
        blind = python("-m", "expertir", "identify", sample)
        blind()
        with_formula = python("-m", "expertir", "identify", sample, "--formula", "C12H14O4")
        times = best_times(blind, with_formula, python("-m", "expertir", "interpret", sample))
    return [
        Comparison("identifying one file, over interpreting it", times[0], times[2], 2),
        Comparison("the same with a formula", times[1], times[2], 2),
    ]
