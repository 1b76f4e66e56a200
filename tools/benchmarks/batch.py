"""`expertir interpret` over a folder: two cores against one, and peak memory at 10,000 files against 1,000."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from expertir.formats.collections.starter import starter_spectra
from expertir.formats.export import Format, to_text
from tools.benchmarks.measure import Comparison


def write_files(folder: Path, count: int) -> Path:
    texts = [to_text([spectrum], Format.JCAMP) for spectrum in starter_spectra() if len(spectrum.y) < 4000]
    folder.mkdir()
    for number in range(count):
        (folder / f"{number}.jdx").write_text(texts[number % len(texts)], encoding="utf-8")
    return folder


def _interpret(folder: Path, jobs: int) -> tuple[float, float]:
    """Wall seconds, and the peak resident size of its largest process in MB (as Linux counts it)."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "expertir", "interpret", str(folder), "--json", "--jobs", str(jobs)]
    one_thread = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, env=one_thread) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"expertir interpret ended with status {status}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def run() -> list[Comparison]:
    with tempfile.TemporaryDirectory() as name:
        small, large = (write_files(Path(name, str(count)), count) for count in (1_000, 10_000))
        (one_core, _), (two_cores, few), (_, many) = _interpret(small, 1), _interpret(small, 2), _interpret(large, 2)
    return [
        Comparison("1,000 files on two cores, over one", two_cores, one_core, 1 / 1.7),
        Comparison("peak memory at 10,000 files, over 1,000", many, few, 1.1, "MB"),
    ]
