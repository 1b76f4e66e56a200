"""Runs one job over many files, in order and in bounded memory. One bad file does not stop the rest."""

import os
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Generic, TypeVar

from expertir.errors import InputError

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
    """Each path, with a folder replaced by the files below it. Hidden files and the system's clutter are left out."""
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
    """Apply `job` to every spectrum that `read` finds in each file. Under a process pool both must be importable."""
    if executor is None:
        yield from (_one_file(job, path, read) for path in files)
        return
    remaining = iter(files)
    running: deque[Future[list[Outcome[Result]]]] = deque()
    while chunk := list(islice(remaining, _FILES_A_TASK)):
        running.append(executor.submit(_some_files, job, chunk, read))
        if len(running) >= _TASKS_AHEAD:
            yield from running.popleft().result()
    while running:
        yield from running.popleft().result()


def _some_files(
    job: Callable[[Measurement], Result], files: list[Path], read: Callable[[Path], list[Measurement]]
) -> list[Outcome[Result]]:
    return [_one_file(job, path, read) for path in files]


def _one_file(
    job: Callable[[Measurement], Result], path: Path, read: Callable[[Path], list[Measurement]]
) -> Outcome[Result]:
    try:
        measurements = read(path)
    except InputError as error:
        return Outcome(path, errors=(str(error),))
    results, errors = [], []
    for measurement in measurements:
        try:
            results.append(job(measurement))
        except InputError as error:
            errors.append(str(error) if str(path) in str(error) else f"{path}: {error}")
    return Outcome(path, tuple(results), tuple(errors))
