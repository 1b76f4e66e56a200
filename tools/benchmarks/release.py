"""A batch on one core, against the first release doing the same files. It needs git, and the project's history.

The files are the WebBook sample in the folder that EXPERTIR_DATA names, or else copies of the starter spectra.
"""

import io
import os
import subprocess
import tarfile
import tempfile
from pathlib import Path

from tools.benchmarks.batch import write_files
from tools.benchmarks.measure import Comparison
from tools.benchmarks.startup import cpu_seconds

RELEASE = "97e6a8ffe68c4e513a2fe617ca253b9f2122f1e7"

_ROOT = Path(__file__).parents[2]
_REPEATS = 3


def run() -> list[Comparison]:
    with tempfile.TemporaryDirectory() as name:
        folders = [_unpacked(commit, Path(name, commit)) for commit in ("HEAD", RELEASE)]
        data = os.environ.get("EXPERTIR_DATA")
        files = Path(data, "webbook_download").resolve() if data else write_files(Path(name, "files"), 300)
        job = ("-m", "expertir", "interpret", str(files), "--json", "--jobs", "1")
        rounds = [[cpu_seconds(folder, "cache", *job) for folder in folders] for _ in range(_REPEATS)]
    ours, released = map(min, zip(*rounds, strict=True))
    return [Comparison(f"a batch on one core, over commit {RELEASE[:7]}", ours, released, 0.5)]


def _unpacked(commit: str, folder: Path) -> Path:
    """Return a folder with that commit's files where `cpu_seconds` looks for the package."""
    archive = subprocess.run(["git", "archive", commit], cwd=_ROOT, check=True, capture_output=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "installed", filter="data")
    return folder
