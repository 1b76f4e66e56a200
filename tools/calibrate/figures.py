"""Measures the assessment on the validation compounds: python -m tools.calibrate.figures DATA

It prints Markdown tables and draws docs/reliability.png.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from expertir.assessment.assessor import Assessor
from expertir.chemistry.structure import compound_key, contains
from expertir.cli.shared.terminal import progress, say
from expertir.formats.collections.corpus import read_corpus
from expertir.formats.collections.starter import starter_spectra
from expertir.reports.plots.figures import save_figure
from expertir.spectra.peaks import Measurement
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import Sample
from expertir.spectra.spectrum import Spectrum
from tools.calibrate.cases import as_typed, typed_lists
from tools.calibrate.reliability import calibration_error, reliability_figure
from tools.corpus_parts import VALIDATION, part_of, scorecard

PLOT = Path(__file__).parents[2] / "docs" / "reliability.png"
HEADINGS = (
    "| Input | Spectra | macro35 | weighted17 | Present right | Absent right | Decided | Calibration error | Warned |\n"
    "|---|" + "--:|" * 8
)


@dataclass(frozen=True)
class Answers:
    """Each array is (spectra, functionalities); `strange` is (spectra)."""

    probability: np.ndarray
    network: np.ndarray
    rules: np.ndarray
    verdict: np.ndarray
    truth: np.ndarray
    strange: np.ndarray

    def __getitem__(self, rows: np.ndarray | slice) -> "Answers":
        return Answers(*(values[rows] for values in vars(self).values()))


def answers_to(measurements: Sequence[Measurement], assessor: Assessor) -> Answers:
    rows, strange = [], []
    for measurement in progress(measurements, len(measurements), "Assessing"):
        assessment = assessor.assess(measurement)
        groups = assessment.groups.values()
        truth = [contains(measurement.structure or "", g.conclusion.functionality.smarts) for g in groups]
        numbers = [(g.probability, g.votes.network or 0, g.votes.rules, g.verdict) for g in groups]
        rows.append((*zip(*numbers, strict=True), truth))
        strange.append(assessment.strange)
    probability, network, rules, verdict, truths = map(np.array, zip(*rows, strict=True))
    return Answers(probability, network, rules, verdict, truths, np.array(strange))


def f1(said: np.ndarray, truth: np.ndarray) -> np.ndarray:
    return 2 * (said & truth).sum(axis=0) / np.maximum(said.sum(axis=0) + truth.sum(axis=0), 1)


def table_row(title: str, answers: Answers, scored: list[int], common: list[int]) -> str:
    """macro35 is the mean over those of the 35 groups that occur in these spectra."""
    each, counts = f1(answers.probability >= 0.5, answers.truth), answers.truth.sum(axis=0)
    truth, verdict = answers.truth[:, scored], answers.verdict[:, scored]
    figures = (
        each[scored][counts[scored] > 0].mean(),
        np.average(each[common], weights=counts[common]),
        truth[verdict == "present"].mean(),
        1 - truth[verdict == "absent"].mean(),
        np.mean(verdict != "uncertain"),
        calibration_error(answers.probability[:, scored], truth),
        answers.strange.mean(),
    )
    return f"| {title} | {len(truth):,} | {' | '.join(f'{figure:.3f}' for figure in figures)} |"


def poorer(spectra: Sequence[Spectrum]) -> Iterator[tuple[str, list[Measurement]]]:
    random = np.random.default_rng(0)
    changes: dict[str, Callable[[Spectrum], Measurement]] = {
        "… with the state withheld": lambda one: replace(one, sample=Sample()),
        "… cut below 800 cm⁻¹": lambda one: replace(
            one, wavenumber=one.wavenumber[one.wavenumber >= 800], y=one.y[one.wavenumber >= 800]
        ),
        "… as peak tables": lambda one: as_typed(pick_peaks(one), True, random),
        "… as positions alone": lambda one: as_typed(pick_peaks(one), False, random),
    }
    return ((title, [change(one) for one in spectra]) for title, change in changes.items())


def main(data: Path) -> None:
    assessor, card, spectra = Assessor(), scorecard(data), list(read_corpus(data / "corpus.csv"))
    names = list(assessor.rules.groups)
    scored = [names.index(name) for name in card]
    common = [names.index(name) for name, group in card.items() if "common" in group["sets"]]
    unseen = [one for one in spectra if part_of(one) == VALIDATION]
    answers, states = answers_to(unseen, assessor), np.array([one.sample.state for one in unseen])
    kinds = {"Vapour": states == "vapor", "ATR": states == "atr", "Other states": ~np.isin(states, ["vapor", "atr"])}
    others = [column for column in range(len(names)) if column not in scored]
    series = {
        title: (answers.probability[rows][:, scored], answers.truth[rows][:, scored]) for title, rows in kinds.items()
    }
    series[f"the other {len(others)} groups, all states"] = answers.probability[:, others], answers.truth[:, others]
    save_figure(reliability_figure(series), PLOT, overwrite=True)
    say(HEADINGS)
    for title, part in {"All": answers, **{title: answers[rows] for title, rows in kinds.items()}}.items():
        say(table_row(title, part, scored, common))
    say(table_row("Every third spectrum", answers[::3], scored, common))
    trained = {compound_key(one.structure or "") for one in spectra if part_of(one) != VALIDATION}
    outside: dict[str, Sequence[Measurement]] = {
        "Typed band lists of compounds not trained on": list(typed_lists(data, trained)),
        "Starter spectra (other instruments; some compounds were trained on)": [
            s for s in starter_spectra() if s.structure
        ],
    }
    for title, measurements in (*poorer(unseen[::3]), *outside.items()):
        say(table_row(title, answers_to(measurements, assessor), scored, common))
    _by_method(answers, kinds, dict(zip(card, scored, strict=True)), others)


def _by_method(answers: Answers, kinds: dict[str, np.ndarray], scored: dict[str, int], others: list[int]) -> None:
    say("\n| macro35 of | All | " + " | ".join(kinds) + " |\n|---|" + "--:|" * 4)
    columns, selections = list(scored.values()), [np.full(len(answers.truth), True), *kinds.values()]
    for method, title in (("rules", "The rules"), ("network", "The network"), ("probability", "The assessment")):
        said, truth = getattr(answers, method)[:, columns] >= 0.5, answers.truth[:, columns]
        parts = [f1(said[rows], truth[rows])[truth[rows].any(axis=0)].mean() for rows in selections]
        say(f"| {title} | {' | '.join(f'{part:.3f}' for part in parts)} |")
    each = f1(answers.probability >= 0.5, answers.truth)
    weakest = sorted(scored, key=lambda name: each[scored[name]])[:8]
    say(f"\nThe lowest F1 of the 35: {', '.join(f'{name} {each[scored[name]]:.2f}' for name in weakest)}.")
    frequent = [column for column in others if answers.truth[:, column].sum() >= 10]
    right = answers.truth[:, others][answers.verdict[:, others] == "present"].mean()
    say(
        f"Of the other {len(others)} groups, {len(frequent)} occur in ten spectra or more; their mean F1 is "
        f"{each[frequent].mean():.2f}. Over all {len(others)}, 'present' is right {right:.1%} of the time."
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
