"""Runs one job over many files, in order and in bounded memory. One bad file does not stop the rest."""

import os
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, Generic, TypeVar

from expertir.errors import InputError

Item = TypeVar("Item")
Measurement = TypeVar("Measurement")
Result = TypeVar("Result")

_CLUTTER = re.compile(r"\.|~\$|(thumbs\.db|desktop\.ini)$", re.IGNORECASE)  # ~$ is the lock of an open workbook
_FILES_A_TASK = 8
_TASKS_AHEAD = 32


@dataclass(frozen=True)
class Outcome(Generic[Result]):
    """What became of one file: a result for each spectrum in it, and the reason for each refusal."""

    path: Path
    results: tuple[Result, ...] = ()
    errors: tuple[str, ...] = ()


def list_files(paths: Iterable[Path]) -> list[Path]:
    """Return the paths, each folder replaced by the files below it, less hidden files and the system's clutter."""
    files: list[Path] = []
    for path in paths:
        below = []
        for folder, folders, names in os.walk(path):
            folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
            below += [Path(folder, name) for name in sorted(names) if not _CLUTTER.match(name)]
        files += below or [path]  # an empty folder stays, to be refused by name
    return files


def map_files(
    job: Callable[[Measurement], Result],
    files: Iterable[Path],
    read: Callable[[Path], list[Measurement]],
    executor: Executor | None = None,
) -> Iterator[Outcome[Result]]:
    """Yield what `job` gives for the spectra that `read` finds in each file. For a pool, both must be importable."""
    return map_in_order(partial(_one_file, job, read), files, executor, lambda path: path)


def map_in_order(
    work: Callable[[Item], Outcome[Result]],
    items: Iterable[Item],
    executor: Executor | None,
    path_of: Callable[[Item], Path],
) -> Iterator[Outcome[Result]]:
    """Yield `work` of each item, in order, with at most a few hundred in hand.

    When a worker dies, the earliest unfinished items are tried again one at a time, and only one that kills its
    worker again is refused. That takes an executor that can start new workers, as the command line's does.
    """
    if executor is None:
        yield from map(work, items)
        return
    remaining = iter(items)
    running: deque[tuple[list[Item], Future[list[Outcome[Result]]]]] = deque()
    while True:
        while len(running) < _TASKS_AHEAD and (chunk := list(islice(remaining, _FILES_A_TASK))):
            running.append((chunk, _submit(executor, work, chunk)))
        if not running:
            return
        chunk, future = running.popleft()
        if not _broke(future):
            yield from future.result()
            continue
        lost = [_broke(later) for _, later in running]  # waits, so that nothing else runs beside the suspects
        yield from (_alone(executor, work, item, path_of(item)) for item in chunk)
        running = deque(
            (chunk, _submit(executor, work, chunk) if again else future)
            for (chunk, future), again in zip(running, lost, strict=True)
        )


def _submit(executor: Executor, work: Callable[[Item], Result], chunk: list[Item]) -> Future[list[Result]]:
    try:
        return executor.submit(_each, work, chunk)
    except BrokenExecutor as error:
        failed: Future[list[Result]] = Future()
        failed.set_exception(error)
        return failed


def _broke(future: Future[Any]) -> bool:
    return isinstance(future.exception(), BrokenExecutor)


def _alone(executor: Executor, work: Callable[[Item], Outcome[Result]], item: Item, path: Path) -> Outcome[Result]:
    try:
        future = executor.submit(work, item)
    except BrokenExecutor:
        return Outcome(path, errors=(f"{path}: not done, because a worker died and the executor takes no more work",))
    if _broke(future):
        return Outcome(path, errors=(f"{path}: the process working on it died, perhaps for lack of memory",))
    return future.result()


def _each(work: Callable[[Item], Result], chunk: list[Item]) -> list[Result]:
    return [work(item) for item in chunk]


def _one_file(
    job: Callable[[Measurement], Result], read: Callable[[Path], list[Measurement]], path: Path
) -> Outcome[Result]:
    try:
        return apply_to_results(job, Outcome(path, tuple(read(path))))
    except InputError as error:
        return Outcome(path, errors=(str(error),))


def apply_to_results(job: Callable[[Item], Result], outcome: Outcome[Item]) -> Outcome[Result]:
    """Return the outcome with `job` applied to each of its results. Each InputError joins its errors."""
    results, errors = [], list(outcome.errors)
    for item in outcome.results:
        try:
            results.append(job(item))
        except InputError as error:
            errors.append(str(error) if str(outcome.path) in str(error) else f"{outcome.path}: {error}")
    return Outcome(outcome.path, tuple(results), tuple(errors))
