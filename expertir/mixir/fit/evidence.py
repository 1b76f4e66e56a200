"""Turns a fit into the log-odds that it adds to what MIXIR makes of each fitted reference."""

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
    "references": "log of how many there are",
    "vapor": "1 for a vapour",
    "crumbs": "the summed amounts of the small parts, which patch up a reference that is not quite right",
    "local misfit": "log of what the fit leaves where it absorbs, against its own part",
    "rigid misfit": "the same before bending",
    "weak bands": "the agreement where it absorbs only weakly",
    "unfitted": "log of the share of the sample's weighed signal that stands above the fit",
    "last need": "log of the need once the less needed references have gone",
    "last amount": "log of the amount then",
    "bands": "MIXIR's log-odds before any override, so that what the bands have said is not counted twice",
    "company by need": "the greatest last need of another fitted reference",
    "company by bands": "the greatest MIXIR log-odds of another",
    "company by detail": "the greatest own detail of another",
}

_WEAK_BELOW = 0.15
_SUREST = 12.0
_HARDLY_USED = 0.02


def measure(trial: Trial, curves: Curves, by_bands: Floats) -> Floats:
    """Return a row of MEASURES for each member of the trial. `by_bands` is MIXIR's log-odds for every reference."""
    solution, target = trial.solution, trial.target
    rigid, amounts = solution.rigid, solution.amounts + 1e-3
    own = target.values - solution.weighed_parts.sum(axis=0) + solution.weighed_parts
    where = blurred(rigid**2, 4) ** 0.25
    own_detail, detail = _compressed(_fine(own)), _compressed(_fine(rigid))
    busy = np.sqrt(blurred(detail**2, 5))
    heights = curves.heights[trial.members] * (target.weights > 0)
    scaled = heights * (amounts / np.maximum(np.linalg.norm(target.weighed(heights), axis=1), 1e-9))[:, None]
    residual = target.values - solution.weighed_parts.sum(axis=0)
    weak = busy * (blurred(heights, 3) < _WEAK_BELOW)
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
        "references": np.full(len(amounts), np.log(len(by_bands))),
        "vapor": curves.vapor[trial.members],
        "crumbs": np.full(len(amounts), amounts[amounts < amounts.max() / 4].sum()),
        "local misfit": _log_ratio(residual * where, solution.weighed_parts * where),
        "rigid misfit": _log_ratio((own - amounts[:, None] * rigid) * where, own * where),
        "weak bands": _correlation(_fine(own) * weak, _fine(rigid) * weak),
        "unfitted": np.full(len(amounts), _log_ratio(np.maximum(residual, 0), target.values)),
        "last need": np.log(solution.last_need + 1e-4),
        "last amount": np.log(solution.last_amounts + 1e-2),
    }
    columns["bands"] = np.clip(by_bands[trial.members], -_SUREST, _SUREST)
    others = ~np.eye(len(amounts), dtype=bool)
    for name, source, least in (("need", "last need", -9), ("bands", "bands", -_SUREST), ("detail", "own detail", 0)):
        columns[f"company by {name}"] = np.where(others, columns[source], least).max(axis=1)
    return np.column_stack([columns[name] for name in MEASURES])


def added_log_odds(measures: Floats) -> Floats:
    """Return what the fit adds for each row of MEASURES: the network's output before its last sigmoid."""
    network = _network()
    hidden = (1 + np.tanh((measures @ network.hidden[:, :-1].T + network.hidden[:, -1]) / 2)) / 2
    return np.asarray(hidden @ network.last[:-1] + network.last[-1])


def describe_measures(measures: Floats) -> str:
    """Return the chief measures of one reference in words."""
    value = dict(zip(MEASURES, measures.tolist(), strict=True))
    if np.exp(value["amount"]) < _HARDLY_USED:
        return "other references fit the curve without it"
    return (
        f"its curve correlates {value['agreement']:z.2f} with what the others leave, and {value['own detail']:z.2f} in"
        " fine detail"
    )


@cache
def _network() -> Perceptron:
    return read_network(WEIGHTS_FILE, KIND, len(MEASURES))


def _log_ratio(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.log((np.linalg.norm(first, axis=-1) + 0.01) / (np.linalg.norm(second, axis=-1) + 0.01)))


def _fine(rows: Floats) -> Floats:
    return rows - blurred(rows, 1.5)


def _compressed(rows: Floats) -> Floats:
    return np.sign(rows) * np.sqrt(np.abs(rows))


def _correlation(first: Floats, second: Floats) -> Floats:
    return np.asarray((unit_rows(first) * unit_rows(second)).sum(axis=1))
