"""A new process, against the imports that any numerical Python program pays for. The rule cache is warm."""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from tools.benchmarks.measure import Comparison, best_times


def python(*arguments: object) -> Callable[[], object]:
    return lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def run() -> list[Comparison]:
    with tempfile.TemporaryDirectory() as folder:
        sample = Path(folder, "sample.jdx")
        python("-m", "expertir", "demo", "-o", sample)()
        helping = best_times(python("-m", "expertir", "--help"), python("-c", "import numpy"), repeats=9)
        one_file = best_times(
            python("-m", "expertir", "interpret", sample), python("-c", "import numpy, scipy.signal"), repeats=9
        )
    return [
        Comparison("--help, over importing numpy", helping[0], helping[1], 2),
        Comparison("interpreting one file, over importing numpy and scipy.signal", one_file[0], one_file[1], 1.5),
    ]
