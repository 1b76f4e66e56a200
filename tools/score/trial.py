"""What every task is given: the options, the spectra, a scratch folder and the command under test."""

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from tools.score.corpus import Row, load
from tools.score.curves import GRID, Curves

Answer = dict[str, Any]


@dataclass
class Trial:
    options: argparse.Namespace
    folder: Path

    @cached_property
    def corpus(self) -> list[Row]:
        return load(self.options.data / "corpus.csv", self.options.data / "corpus.npz")

    @cached_property
    def tested(self) -> list[Row]:
        """The spectra from which unknowns are taken."""
        return load(*self.options.unknowns) if self.options.unknowns else self.corpus

    @property
    def everything(self) -> list[Row]:
        """The spectra from which references are taken."""
        return self.corpus + self.tested if self.options.unknowns else self.corpus

    @cached_property
    def scored_groups(self) -> dict[str, dict[str, Any]]:
        """Each scored group by name, with its `smarts` and `sets`."""
        return yaml.safe_load((self.options.data / "groups.yaml").read_text(encoding="utf-8"))

    def call(self, *arguments: object, cwd: Path | None = None) -> subprocess.CompletedProcess[str]:
        """Run the command with these arguments, and return its status and output."""
        line = [*self.options.command, *map(str, arguments)]
        return subprocess.run(line, capture_output=True, encoding="utf-8", errors="replace", cwd=cwd)

    def run(self, *arguments: object) -> str:
        """Return what the command prints, and pass on the end of its complaints."""
        done = self.call(*arguments)
        if done.returncode:
            print(done.stderr[-1500:], file=sys.stderr)
        return done.stdout

    def ask(self, *arguments: object) -> dict[str, Answer]:
        """Return the command's JSON answers by file stem. A spectrum that was refused has none."""
        start = time.perf_counter()
        answers = [json.loads(line) for line in self.run(*arguments, "--json").splitlines()]
        print(f"{arguments[0]}: {len(answers)} answers in {time.perf_counter() - start:.1f} s")
        return {Path(answer["file"]).stem: answer for answer in answers}

    def write_unknowns(self, rows: Sequence[Row], with_formula: bool = False) -> Path:
        """Write the rows as files that do not name their compounds, and return the folder."""
        for number, row in enumerate(rows):
            formula = row["formula"] if with_formula else None
            write_spectrum(self.folder / "unknowns", f"u{number}", row.curve, row["state"], formula=formula)
        return self.folder / "unknowns"

    def make_library(self, folder: Path, rows: Sequence[Row]) -> Path:
        """Build a library whose entries are named r0, r1 ..., and return its path."""
        for number, row in enumerate(rows):
            write_spectrum(folder / "references", f"r{number}", row.curve, row["state"], row["smiles"])
        self.run("library", "add", folder / "references.irlib", folder / "references")
        return folder / "references.irlib"


def in_order(answers: dict[str, Answer], count: int, prefix: str = "u") -> list[Answer]:
    """Return the answers for u0, u1 ... A refused spectrum gets an empty one, and so counts as missed."""
    return [answers.get(f"{prefix}{number}", {}) for number in range(count)]


def write_spectrum(
    folder: Path, name: str, curve: Curves, state: str, smiles: str | None = None, formula: str | None = None
) -> None:
    """Write the measured part of a curve as folder/name.jdx."""
    folder.mkdir(parents=True, exist_ok=True)
    seen = np.isfinite(curve)
    x, y = GRID[seen], curve[seen]
    factor = np.abs(y).max() / 30000
    counts = np.rint(y / factor).astype(int).tolist()
    header = {
        "TITLE": name, "JCAMP-DX": "4.24", "DATA TYPE": "INFRARED SPECTRUM", "SMILES": smiles, "MOLFORM": formula,
        "STATE": None if state == "unknown" else state, "XUNITS": "1/CM", "YUNITS": "ABSORBANCE",
        "XFACTOR": 1, "YFACTOR": f"{factor:.8E}", "FIRSTX": x[0], "LASTX": x[-1], "DELTAX": 2,
        "NPOINTS": len(x), "FIRSTY": f"{y[0]:.6f}", "XYDATA": "(X++(Y..Y))",
    }  # fmt: skip
    lines = [f"##{key}={value}" for key, value in header.items() if value is not None]
    lines += [f"{x[i]:.0f} " + " ".join(map(str, counts[i : i + 10])) for i in range(0, len(x), 10)]
    (folder / f"{name}.jdx").write_text("\n".join([*lines, "##END=", ""]), encoding="utf-8")
