"""Score the expertir command on measured spectra, beside plain baselines: python -m tools.score TASK DATA

It writes spectra as JCAMP-DX files, runs the command on them as a user would, and reads its JSON. The last line
printed is the result as JSON.
"""

import argparse
import json
import shlex
import sys
import tempfile
from pathlib import Path

from rdkit import RDLogger

from tools.score.identification import identify, materials, search
from tools.score.inputs import inputs
from tools.score.interpretation import groups, lists, reasons
from tools.score.mixtures import mixtures
from tools.score.trial import Trial

TASKS = {task.__name__: task for task in (groups, reasons, lists, inputs, identify, materials, search, mixtures)}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m tools.score",
        description=__doc__,
        epilog="tasks:\n" + "\n".join(f"  {name:10} {task.__doc__}" for name, task in TASKS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("task", choices=TASKS, metavar="TASK")
    add("data", type=Path, metavar="DATA", help="the folder that holds corpus.csv")
    add("--command", type=shlex.split, default=[sys.executable, "-m", "expertir"], help="another expertir to score")
    add("--rules-only", action="store_true", help="groups: score the rules' expectation values")
    add("--references", type=int, default=50, help="mixtures: the library's size")
    add("--no-fit", action="store_true", help="mixtures: score MIXIR alone")
    add("--cases", type=Path, help="lists, inputs: take the cases from another file or folder")
    add("--materials", type=Path, nargs=2, metavar=("CSV", "NPZ"), help="materials: take the unknowns from another set")
    add("--baselines-only", action="store_true", help="search, mixtures: do not run the command")
    add("--unknowns", type=Path, nargs=2, metavar=("CSV", "NPZ"), help="take the unknowns from another corpus")
    add("--seed", type=int, default=0)
    add("--need", type=_need, action="append", default=[], metavar="KEY=VALUE", help="exit 1 if that figure is lower")
    return parser


def _need(text: str) -> tuple[str, float]:
    key, value = text.split("=")
    return key, float(value)


def main(arguments: list[str]) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    RDLogger.DisableLog("rdApp.*")
    with tempfile.TemporaryDirectory() as folder:
        try:
            figures = TASKS[options.task](Trial(options, Path(folder)))
        except FileNotFoundError as error:
            parser.error(f"{error.filename} is not there; CONTRIBUTING.md says what DATA holds")
    print(json.dumps({key: round(float(value), 3) for key, value in figures.items()}, separators=(",", ":")))
    if unknown := [key for key, _ in options.need if key not in figures]:
        parser.error(f"--need: this task gives no figure called {unknown[0]}")
    return 1 if any(figures[key] < least for key, least in options.need) else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
