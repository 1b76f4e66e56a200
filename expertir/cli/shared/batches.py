"""Runs a command's job over its PATH arguments, with progress, refusals on stderr and the right exit status."""

import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import typer

from expertir.batch import list_files, map_files
from expertir.cli import tune_process
from expertir.cli.shared.terminal import complain, progress
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read
from expertir.spectra.peaks import Measurement

Result = TypeVar("Result")

_FILES_WORTH_A_POOL = 200


def each_result(
    job: Callable[[Measurement], Result], paths: list[Path], options: ReadOptions, label: str, jobs: int | None = 1
) -> Iterator[Result]:
    """Yield every result, then exit with status 1 if anything was refused. `jobs=None` chooses for the user."""
    files = list_files(paths)
    refused = False
    with worker_pool(jobs, len(files)) as pool:
        for outcome in progress(map_files(job, files, partial(read, options=options), pool), len(files), label):
            for error in outcome.errors:
                complain(error)
                refused = True
            yield from outcome.results
    if refused:
        raise typer.Exit(1)


@contextmanager
def worker_pool(jobs: int | None, files: int) -> Iterator[Executor | None]:
    """Give a pool of `jobs` processes, or None for one. With `jobs=None`, as many as that many files repay."""
    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        jobs = min(cores, 1 + files // _FILES_WORTH_A_POOL)
    if jobs == 1:
        yield None
        return
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[name] = "1"  # the workers already fill the cores
    pool = _RestartingPool(jobs)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


class _RestartingPool(Executor):
    """A process pool that starts afresh after one of its workers has died."""

    def __init__(self, jobs: int) -> None:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        self._start = partial(ProcessPoolExecutor, jobs, get_context("spawn"), _start_worker)
        self._pool = self._start()

    def submit(self, fn: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        try:
            return self._pool.submit(fn, *args, **kwargs)
        except (BrokenExecutor, OSError):  # a pool that breaks while it starts a worker has closed its pipes
            self._pool.shutdown()
            self._pool = self._start()
            return self._pool.submit(fn, *args, **kwargs)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._pool.shutdown(wait, cancel_futures=cancel_futures)


def _start_worker() -> None:
    """Leave Ctrl-C to the main process, and end when that does, however it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    tune_process()


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
