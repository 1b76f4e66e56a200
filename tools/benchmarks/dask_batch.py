"""Check that a batch on a local Dask cluster gives the usual results: python -m tools.benchmarks.dask_batch"""

import sys
import tempfile
from pathlib import Path

import expertir
from expertir.cli.shared.terminal import say
from tools.benchmarks.batch import write_files


def main() -> int:
    from dask.distributed import Client

    with tempfile.TemporaryDirectory() as name:
        folder = write_files(Path(name, "spectra"), 48)
        with Client(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as client:
            on_cluster = list(expertir.interpret_files(folder, executor=client.get_executor()))
        same = on_cluster == list(expertir.interpret_files(folder))
    answered = sum(len(outcome.results) for outcome in on_cluster)
    say(f"{answered} spectra interpreted on 2 Dask workers; the results {'equal' if same else 'DIFFER from'} ours")
    return int(not same)


if __name__ == "__main__":
    sys.exit(main())
