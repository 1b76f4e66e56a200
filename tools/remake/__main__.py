"""Remake whatever in knowledgebase/ is out of date, in order: python -m tools.remake DATA

A step is out of date when something that it reads or writes has changed since it last ran. The steps are listed in
tools/remake/steps.py.
"""

import argparse
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from tools.remake.stamps import changes, inputs, outputs, stamp
from tools.remake.steps import STEPS, Step

ROOT = Path(__file__).resolve().parents[2]


def out_of_date(steps: Sequence[Step], root: Path) -> dict[str, list[str]]:
    """Return the tools that would run, each with what has changed for it or will have by its turn."""
    reasons, pending = {}, set[Path]()
    for step in steps:
        awaited = sorted(path.relative_to(root).as_posix() for path in pending & inputs(step, root))
        if why := changes(step, root) or awaited:
            reasons[step.tool] = why
            pending |= outputs(step, root)
    return reasons


def remake(steps: Sequence[Step], data: Path, root: Path, force: bool = False) -> bool:
    """Run and stamp each step that is out of date by its turn. Return False, and stop, if one fails."""
    for step in steps:
        if not force and not changes(step, root):
            print(f"{step.tool}: up to date")
            continue
        print(f"{step.tool}: making {', '.join(step.writes)}", flush=True)
        command = [sys.executable, "-m", f"tools.{step.tool}", str(data.resolve()), *step.flags]
        if subprocess.run(command, cwd=root).returncode:
            print(
                f"{step.tool} failed, so the later steps were not run; --skip {step.tool} goes on without it",
                file=sys.stderr,
            )
            return False
        stamp(step, root)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.remake", description=__doc__)
    parser.add_argument("data", type=Path, nargs="?", metavar="DATA", help="the folder that holds corpus.csv")
    tools = [step.tool for step in STEPS]
    parser.add_argument("--only", nargs="+", choices=tools, default=tools, metavar="TOOL", help=", ".join(tools))
    parser.add_argument("--skip", nargs="+", choices=tools, default=[], metavar="TOOL", help="leave these out")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="only say what is out of date, and why; needs no DATA")
    mode.add_argument("--force", action="store_true", help="run the steps even if up to date, as for a new corpus")
    mode.add_argument("--accept", action="store_true", help="run nothing, and stamp the steps as up to date")
    options = parser.parse_args()
    steps = [step for step in STEPS if step.tool in options.only and step.tool not in options.skip]
    if options.check:
        stale = out_of_date(steps, ROOT)
        for tool, reasons in stale.items():
            print(f"{tool}: out of date with {', '.join(reasons)}")
        print(f"{len(steps) - len(stale)} of {len(steps)} steps are up to date")
        return 1 if stale else 0
    if options.accept:
        for step in steps:
            stamp(step, ROOT)
        return 0
    if not options.data or not (options.data / "corpus.csv").is_file():
        parser.error("give DATA, a folder with corpus.csv; python -m tools.build_corpus makes one")
    return 0 if remake(steps, options.data, ROOT, options.force) else 1


if __name__ == "__main__":
    sys.exit(main())
