"""Runs a command's job over its PATH arguments, with progress, refusals on stderr and the right exit status."""

import os
import signal
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TypeVar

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
    """Yields every result, then exits with status 1 if anything was refused. `jobs=None` chooses for the user."""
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
    if jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        jobs = min(cores, 1 + files // _FILES_WORTH_A_POOL)
    if jobs == 1:
        yield None
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[name] = "1"  # the workers already fill the cores
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is the main process's to handle."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tune_process()
