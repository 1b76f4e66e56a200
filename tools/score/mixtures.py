"""The task that judges mixture analysis on simulated sums."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.optimize import nnls

from tools.score.corpus import Row, repeat_measurements
from tools.score.curves import COMPARED, GRID, Curves, levelled
from tools.score.measures import Figures, Flags, f1, share
from tools.score.trial import Answer, Trial, in_order, write_spectrum

_PHASES = {"vapor": {"vapor"}, "liquid": {"liquid", "solution"}}
_LIBRARIES, _COMPONENTS, _SUMS, _UNLISTED = 4, 25, 25, 10  # the last three are for each library


@dataclass(frozen=True)
class Problem:
    """A library, sums of other measurements of its compounds, and pure compounds that it lacks."""

    references: list[Row]
    sums: list[Curves]
    truth: Flags
    """Sums by references."""
    unlisted: list[Row]


def mixtures(trial: Trial) -> Figures:
    """Score the components named in sums of 2 to 4 spectra, beside a plain non-negative fit."""
    random, figures = np.random.default_rng(trial.options.seed), Figures()
    for state, allowed in _PHASES.items():
        repeats = repeat_measurements(trial.tested)
        pairs = list({a["compound"]: (a, b) for a, b in repeats if {a["state"], b["state"]} <= allowed}.values())
        others = list({row["compound"]: row for row in trial.everything if row["state"] in allowed}.values())
        problems = [_draw(pairs, others, trial.options.references, random) for _ in range(_LIBRARIES)]
        truth = np.vstack([problem.truth for problem in problems])
        figures[f"{state}_nnls_f1"] = float(f1(np.vstack([_fitted(problem) for problem in problems]), truth))
        if not trial.options.baselines_only:
            answers = [_asked(trial, one, state, trial.folder / f"{state}{n}") for n, one in enumerate(problems)]
            figures[f"{state}_f1"] = float(f1(np.vstack([said for said, _ in answers]), truth))
            figures[f"{state}_unlisted_quiet"] = share([flag for _, quiet in answers for flag in quiet])
    return figures


def _draw(pairs: list[tuple[Row, Row]], others: list[Row], size: int, random: np.random.Generator) -> Problem:
    chosen = [pairs[i] for i in random.permutation(len(pairs))[:_COMPONENTS]]
    taken = {reference["compound"] for reference, _ in chosen}
    decoys = [others[i] for i in random.permutation(len(others)) if others[i]["compound"] not in taken]
    rows = ([reference for reference, _ in chosen] + decoys)[:size]
    order = random.permutation(len(rows))
    sums, truth = [], []
    for _ in range(_SUMS):
        parts = random.choice(len(chosen), random.integers(2, 5), replace=False)
        weights = random.dirichlet(np.full(len(parts), 4))
        curve = weights @ np.array([levelled(chosen[part][1].curve) for part in parts])
        noise, (start, end) = random.normal(0, 0.001, len(GRID)), random.uniform(0, 0.03, 2)
        sums.append(curve + (noise + np.linspace(start, end, len(GRID))))
        truth.append(np.isin(order, parts))
    return Problem([rows[i] for i in order], sums, np.array(truth), decoys[len(rows) - len(chosen) :][-_UNLISTED:])


def _fitted(problem: Problem) -> Flags:
    """Return, for each sum, the references that take over a tenth of a non-negative fit."""
    basis = np.array([levelled(row.curve)[COMPARED] for row in problem.references]).T
    amounts = np.array([nnls(basis, levelled(curve)[COMPARED])[0] for curve in problem.sums])
    return amounts > 0.1 * amounts.sum(axis=1, keepdims=True)


def _asked(trial: Trial, problem: Problem, state: str, folder: Path) -> tuple[Flags, list[bool]]:
    """Return the references that the command names in each sum, and whether it names none for each unlisted one."""
    for number, curve in enumerate(problem.sums):
        write_spectrum(folder / "unknowns", f"u{number}", np.where(COMPARED, curve, np.nan), state)
    for number, row in enumerate(problem.unlisted):
        write_spectrum(folder / "unknowns", f"x{number}", row.curve, row["state"])
    flags = ["--no-fit"] if trial.options.no_fit else []
    library = trial.make_library(folder, problem.references)
    answers = trial.ask("mixture", folder / "unknowns", "--library", library, *flags)
    named = map(_present, in_order(answers, len(problem.sums)))
    said = np.array([[f"r{number}" in names for number in range(len(problem.references))] for names in named])
    return said, [not _present(answer) for answer in in_order(answers, len(problem.unlisted), "x")]


def _present(answer: Answer) -> set[str]:
    return {component["name"] for component in answer.get("components", []) if component["present"]}
