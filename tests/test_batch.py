"""A batch survives its workers, and they do not survive it."""

import os
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import pytest

from expertir.batch import map_files
from expertir.cli.shared.batches import worker_pool
from tests.worker_jobs import read_or_die

FILES = [Path("fatal" if number in (3, 20) else f"{number}.jdx") for number in range(300)]
KILLED_BATCH = """
import os, time
from expertir.cli.shared.batches import worker_pool
with worker_pool(2, 2) as pool:
    print(pool.submit(os.getpid).result(), flush=True)
    time.sleep(60)
"""


def test_a_file_that_kills_its_worker_is_named_and_the_rest_are_done(monkeypatch):
    monkeypatch.setattr(os, "environ", os.environ.copy())
    with worker_pool(2, len(FILES)) as pool:
        outcomes = list(map_files(str.upper, FILES, read_or_die, pool))
    assert [outcome.path for outcome in outcomes] == FILES
    assert [error for outcome in outcomes for error in outcome.errors] == 2 * [
        "fatal: the process working on it died, perhaps for lack of memory"
    ]
    assert [result for outcome in outcomes for result in outcome.results] == [
        path.name.upper() for path in FILES if path.suffix
    ]


def test_a_caller_s_pool_that_breaks_leaves_no_file_unaccounted_for():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        outcomes = list(map_files(str.upper, FILES[4:], read_or_die, pool))
    assert [outcome.path for outcome in outcomes] == FILES[4:]
    assert outcomes[0].results == ("4.JDX",)
    assert "299.jdx: not done, because a worker died" in outcomes[-1].errors[0]


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_workers_end_with_a_killed_batch():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "-c", KILLED_BATCH], **pipes) as batch:
        worker = int(batch.stdout.readline())
        assert is_running(worker)
        batch.kill()
    deadline = time.monotonic() + 20
    while is_running(worker) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not is_running(worker)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False
