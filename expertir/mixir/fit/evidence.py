"""Turns a fit into the probability that each fitted reference is really in the sample."""

from functools import cache

import numpy as np

from expertir.mixir.fit.curves import Curves, blurred
from expertir.mixir.fit.least_squares import LEAST_MISFIT, unit_rows
from expertir.mixir.fit.selection import Trial
from expertir.resources import data_folder
from expertir.spectra.perceptron.network import Perceptron, read_network
from expertir.spectra.spectrum import Floats

KIND = "fit-evidence"
WEIGHTS_FILE = data_folder("knowledgebase") / "mixtures" / "fit_evidence.yaml"
MEASURES = {
    "amount": "log of its part of the weighed sample",
    "lead": "log of that amount over the greatest",
    "height": "log of its height in the sample",
    "need": "log of the rise in misfit without it",
    "misfit": "log of what the whole fit leaves",
    "agreement": "correlation with what the others leave, where it absorbs",
    "detail": "correlation of the fine structure, with weak bands counting nearly as much as strong",
    "sharpness": "log of how much fine structure it has",
    "concentration": "log of how few bands carry its signal",
    "shift": "how far its bands had to move, in steps",
    "excess": "how far it would rise above the sample",
    "likeness": "its greatest correlation with a reference of larger amount",
    "stiffness": "correlation of its part with the reference before bending",
    "plain detail": "the detail, but against the whole sample",
    "own detail": "the detail, but only where it has some",
    "best detail": "the greatest detail of any fitted reference",
    "greatest amount": "the greatest amount of any fitted reference",
    "drawn": "1 if its curve was drawn from a list of bands",
}


def measure(trial: Trial, curves: Curves) -> Floats:
    """A row of MEASURES for each member of the trial."""
    solution, target = trial.solution, trial.target
    rigid, amounts = solution.rigid, solution.amounts + 1e-3
    own = target.values - solution.weighed_parts.sum(axis=0) + solution.weighed_parts
    where = blurred(rigid**2, 4) ** 0.25
    own_detail, detail = _compressed(_fine(own)), _compressed(_fine(rigid))
    busy = np.sqrt(blurred(detail**2, 5))
    heights = curves.heights[trial.members] * (target.weights > 0)
    scaled = heights * (amounts / np.maximum(np.linalg.norm(target.weighed(heights), axis=1), 1e-9))[:, None]
    columns = {
        "amount": np.log(amounts),
        "lead": np.log(amounts / amounts.max()),
        "height": np.log(np.clip(scaled.max(axis=1), 1e-3, 10)),
        "need": np.log(solution.need + 1e-5),
        "misfit": np.full(len(amounts), np.log(solution.misfit + LEAST_MISFIT)),
        "agreement": _correlation(own * where, rigid * where),
        "detail": _correlation(own_detail, detail),
        "sharpness": np.log(np.linalg.norm(_fine(rigid), axis=1) + 1e-2),
        "concentration": np.log((rigid**4).sum(axis=1) + 1e-3),
        "shift": np.sqrt((trial.shifts**2 * rigid**2).sum(axis=1)),
        "excess": np.sqrt(np.maximum(scaled - target.heights, 0).sum(axis=1) / (scaled.sum(axis=1) + 1e-9)),
        "likeness": (rigid @ rigid.T * (amounts > amounts[:, None])).max(axis=1),
        "stiffness": _correlation(solution.weighed_parts, rigid),
        "plain detail": _correlation(_compressed(_fine(target.values)), detail),
        "own detail": _correlation(own_detail * busy, detail * busy),
        "best detail": np.full(len(amounts), _correlation(own_detail, detail).max()),
        "greatest amount": np.full(len(amounts), amounts.max()),
        "drawn": ~curves.measured[trial.members],
    }
    return np.column_stack([columns[name] for name in MEASURES])


def probabilities(measures: Floats) -> Floats:
    return _network().output(measures)


@cache
def _network() -> Perceptron:
    return read_network(WEIGHTS_FILE, KIND, len(MEASURES))


def _fine(rows: Floats) -> Floats:
    return rows - blurred(rows, 1.5)


def _compressed(rows: Floats) -> Floats:
    return np.sign(rows) * np.sqrt(np.abs(rows))


def _correlation(first: Floats, second: Floats) -> Floats:
    return np.asarray((unit_rows(first) * unit_rows(second)).sum(axis=1))
