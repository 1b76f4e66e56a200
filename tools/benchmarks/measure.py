"""What the benchmarks share."""

import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Comparison:
    """`ours` over `baseline` should be at most `limit`. 'Fifty times faster' is a limit of 1/50."""

    name: str
    ours: float
    baseline: float
    limit: float
    unit: str = "s"

    @property
    def ratio(self) -> float:
        return self.ours / self.baseline

    @property
    def met(self) -> bool:
        return self.ratio <= self.limit


def python(*arguments: object) -> Callable[[], object]:
    """Return a job that runs Python with these arguments in a new process."""
    return lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def best_times(*jobs: Callable[[], object], repeats: int = 5) -> list[float]:
    """The shortest wall time of each job in seconds. They take turns, so that a busy moment hits all alike."""
    best = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for number, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[number] = min(best[number], time.perf_counter() - start)
    return best
