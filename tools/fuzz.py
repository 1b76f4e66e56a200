"""Damage a sample of every format at random, and check that reading it ends in a result or a clear refusal.

    python -m tools.fuzz [--rounds N] [--seed S] [FILE ...]

The samples are those of tests/formats/test_mutation.py, and any files named. The run has 1 GB of memory beyond what
it starts with, and each input 2 s of processor time, so it needs Linux.
"""

import argparse
import importlib
import random
import resource
import signal
import sys
from pathlib import Path

_MEMORY_BYTES = 1 << 30
_SECONDS = 2


class TooSlow(BaseException):
    """No Exception, so that no reader takes it for damage."""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--rounds", type=int, default=500, help="inputs made from each sample")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    mutation = importlib.import_module("tests.formats.test_mutation")
    samples = mutation.FILES | {path.name: path.read_bytes() for path in options.files}
    _set_caps()
    read = faults = 0
    for name, sample in samples.items():
        for number in range(options.rounds):
            data = mutation.mutated(sample, random.Random(f"{options.seed} {name} {number}"))
            signal.setitimer(signal.ITIMER_PROF, _SECONDS)
            try:
                read += mutation.survives(data)
            except (Exception, TooSlow) as fault:
                faults += 1
                print(f"{name}, round {number}: {fault!r}"[:200])
            signal.setitimer(signal.ITIMER_PROF, 0)
    total = len(samples) * options.rounds
    refused = total - read - faults
    print(f"{total:,} inputs from {len(samples)} samples: {read:,} read, {refused:,} refused, {faults} faults")
    return int(faults > 0)


def _set_caps() -> None:
    def too_slow(*_: object) -> None:
        raise TooSlow

    held = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (held + _MEMORY_BYTES, held + _MEMORY_BYTES))
    signal.signal(signal.SIGPROF, too_slow)


if __name__ == "__main__":
    sys.exit(main())
