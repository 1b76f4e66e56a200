"""Measures classifiers on the validation spectra, and writes docs/table-4.md."""

import csv
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from expertir.chemistry.structure import contains
from expertir.classifiers.iris.models import Classifier
from expertir.classifiers.iris.panel import Decision, Panel
from expertir.classifiers.iris.performance import Performance
from expertir.files.atomic import write_file
from expertir.spectra.peaks import PeakTable
from expertir.spectra.sample import State

PAPER = Path(__file__).with_name("penchev_1999_table_4.csv")
PAGE = Path(__file__).parents[2] / "docs" / "table-4.md"
ANSWERS = (Decision.ABSENT, Decision.PRESENT)
TEXT = """\
# Table 4, ours beside the paper's

Written by `python -m tools.train_classifiers DATA`. The methods are in [classifiers.md](classifiers.md).

R1 and R2 are the recalls of absence and of presence at 90% precision, and A50 is the precision of "present" at 50%
recall, all in percent with both classes equally likely. The shipped sets are in bold.

Ours are on the {spectra:,} validation spectra, of which {vapours:.0%} are vapours. No compound among them was learned
from, but the design was chosen with them in view. A spectrum that gets no output counts as not recalled, which weighs
on fixed intervals below 650 cm⁻¹. The paper's figures are those of Penchev, Andreev and Varmuza, *Analytica Chimica
Acta* 388 (1999) 145, on SpecInfo spectra. It has no stepwise features, so those stand beside its adjusted ones. As in
the paper, each threshold is the best for the spectra that are reported on; [the second table](#as-shipped) fixes it
beforehand. The rarest substructure is in {fewest} spectra, so single recalls are rough. The libraries differ, so
compare trends, not decimals.

## Means

Where the paper has a figure, both means are over the substructures for which it reached 90% precision.

{means}

## As shipped

What `expertir classify` answers with the thresholds stored for 90% precision: the share of each class that it finds,
and how often that answer is right. Means of the 20, leaving out of *right* a classifier that never gives the answer.

{shipped}

## Each substructure

In the paper's columns, `a` marks a recall at 80% precision, `b` one at 70%, and `c` one that could not be determined.

{rows}
"""


@dataclass(frozen=True, eq=False)
class Answers:
    """What a set of classifiers said, each array as (classifiers, spectra). No output is NaN."""

    outputs: np.ndarray
    decisions: np.ndarray
    truth: np.ndarray

    @classmethod
    def of(cls, classifiers: Sequence[Classifier], tables: Sequence[PeakTable]) -> "Answers":
        results = list(map(Panel(classifiers).classify, tables))
        return cls(
            np.array([[one.output for one in row] for row in results], dtype=float).T,
            np.array([[one.decision for one in row] for row in results]).T,
            np.array([[contains(table.structure or "", one.smarts) for one in classifiers] for table in tables]).T,
        )

    def figures(self) -> np.ndarray:
        """Return R1, R2 and A50 for each classifier."""
        records = [
            Performance.measured(outputs, truth, outputs[np.isfinite(outputs)])
            for outputs, truth in zip(self.outputs, self.truth, strict=True)
        ]
        return np.array([(*record.recalls(), record.a50) for record in records])

    def found_and_right(self, decision: Decision, among: np.ndarray) -> tuple[float, float]:
        """Return the mean recall and precision of an answer in percent, over the spectra where `among` is true."""
        said, truth = self.decisions[:, among] == decision, self.truth[:, among] == (decision == Decision.PRESENT)
        right, wrong = ((said & side).sum(axis=1) / side.sum(axis=1) for side in (truth, ~truth))
        given = right + wrong > 0
        return 100 * right.mean(), 100 * np.mean(right[given] / (right + wrong)[given])


def write_table(
    trained: Mapping[str, Sequence[Classifier]], shipped: Sequence[str], tables: Sequence[PeakTable]
) -> None:
    """Write the page for the sets in `trained`, of which `shipped` names those that are shipped."""
    answers = {name: Answers.of(classifiers, tables) for name, classifiers in trained.items()}
    figures = {name: own.figures() for name, own in answers.items()}
    labels = {name: f"**{name}**" if name in shipped else name for name in trained}
    published = {name: _published(name, classifiers) for name, classifiers in trained.items()}
    vapour = np.array([table.sample.state == State.VAPOR for table in tables])
    columns = ["R1", "paper", "R2", "paper", "A50", "paper"]
    means = [[labels[name], *_means(figures[name], published[name])] for name in trained]
    rows = []
    for number, classifier in enumerate(trained[shipped[0]]):
        title = classifier.comments.partition(";")[0]
        for name in trained:
            if "," not in name:
                pairs = zip(figures[name][number], published[name][number], strict=True)
                rows.append(
                    [title, labels[name], *(cell for ours, theirs in pairs for cell in (f"{ours:.1f}", theirs))]
                )
                title = ""
    as_shipped = [
        [
            name,
            label,
            *(f"{figure:.1f}" for answer in ANSWERS for figure in answers[name].found_and_right(answer, part)),
        ]
        for name in shipped
        for label, part in (("all", np.ones_like(vapour)), ("vapour", vapour), ("condensed", ~vapour))
    ]
    text = TEXT.format(
        spectra=len(tables),
        vapours=vapour.mean(),
        fewest=answers[shipped[0]].truth.sum(axis=1).min(),
        means=_markdown(["Classifier"], columns, means),
        shipped=_markdown(["Set", "Spectra"], ["Finds absent", "right", "Finds present", "right"], as_shipped),
        rows=_markdown(["Substructure", "Classifier"], columns, rows),
    )
    write_file(PAGE, text, overwrite=True)


def _published(name: str, classifiers: Sequence[Classifier]) -> list[list[str]]:
    """Return the paper's R1, R2 and A50 for each substructure as printed; empty where it has no such classifier."""
    paper = {(substructure, kind): cells for substructure, kind, *cells in csv.reader(PAPER.read_text().splitlines())}
    kind = name.partition(",")[0].replace("stepwise", "adjusted")
    return [paper.get((one.name, kind), ["", "", ""]) for one in classifiers]


def _means(ours: np.ndarray, published: list[list[str]]) -> list[str]:
    cells = []
    for own, printed in zip(ours.T, zip(*published, strict=True), strict=True):
        theirs = {row: float(cell.lstrip("<>")) for row, cell in enumerate(printed) if cell[-1:].isdigit()}
        if theirs:
            cells += [f"{own[list(theirs)].mean():.1f}", f"{np.mean(list(theirs.values())):.1f}"]
        else:
            cells += [f"{own.mean():.1f}", ""]
    return cells


def _markdown(labels: list[str], figures: list[str], rows: list[list[str]]) -> str:
    heading, *body = (f"| {' | '.join(row)} |" for row in [[*labels, *figures], *rows])
    return "\n".join([heading, "|" + "---|" * len(labels) + "--:|" * len(figures), *body])
