"""A new process, against the imports that any numerical Python program pays for, in CPU time.

A wheel is built and installed into a temporary folder, so that the first run is the one that a user meets.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tools.benchmarks.measure import Comparison

_ROOT = Path(__file__).parents[2]
_REPEATS = 5


def cpu_seconds(folder: Path, cache: str, *arguments: str) -> float:
    """Return the CPU time of Python with these arguments, with the package in `folder` and the cache of that name."""
    settings = os.environ | {"PYTHONPATH": str(folder / "installed"), "EXPERTIR_CACHE": str(folder / cache)}
    before = os.times()
    subprocess.run([sys.executable, *arguments], cwd=folder, env=settings, check=True, stdout=subprocess.DEVNULL)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def run() -> list[Comparison]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        install = ["pip", "install", "--quiet", "--no-deps", "--target", str(folder / "installed"), str(_ROOT)]
        subprocess.run([sys.executable, "-m", *install], check=True, capture_output=True)
        cpu_seconds(folder, "demo", "-m", "expertir", "demo", "-o", "sample.jdx")
        rounds = [list(_one_round(folder, f"cache-{number}")) for number in range(_REPEATS)]
    helping, numpy, first, later, signal = map(min, zip(*rounds, strict=True))
    return [
        Comparison("--help, over importing numpy", helping, numpy, 2),
        Comparison("interpreting one file, over importing numpy and scipy.signal", later, signal, 1),
        Comparison("the first run after installing, over a later one", first, later, 2),
    ]


def _one_round(folder: Path, cache: str) -> Iterator[float]:
    """Yield the time of each job. The cache is empty for the first interpretation."""
    interpret = ("-m", "expertir", "interpret", "sample.jdx")
    helping = ("-m", "expertir", "--help")
    for job in (helping, ("-c", "import numpy"), interpret, interpret, ("-c", "import numpy, scipy.signal")):
        yield cpu_seconds(folder, cache, *job)
