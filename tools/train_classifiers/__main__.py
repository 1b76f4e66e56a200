"""Trains the shipped LDA and ANN classifiers, and writes our table 4 beside the paper's.

python -m tools.train_classifiers DATA
"""

import csv
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

import numpy as np

from expertir.chemistry.structure import contains
from expertir.classifiers.iris.features import FeatureSet, feature_matrix
from expertir.classifiers.iris.icl_reader import shipped_path
from expertir.classifiers.iris.icl_writer import write_classifiers
from expertir.classifiers.iris.learning_sets import draw_sets
from expertir.classifiers.iris.models import Classifier, ClassifierType, Discriminant, ThreeLayerNet
from expertir.classifiers.iris.performance import Performance
from expertir.classifiers.iris.substructures import known_substructures
from expertir.classifiers.iris.train import TrainingPlan, train_on_peaks
from expertir.cli.shared.terminal import progress
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import pick_peaks
from tools.corpus_parts import FIT, VALIDATION, part_of

SIZE = 400
RECIPES = {
    "LDA/fixed": TrainingPlan(ClassifierType.LDA, FeatureSet.FIXED),
    "LDA/expert": TrainingPlan(ClassifierType.LDA, FeatureSet.EXPERT),
    "LDA/adjusted": TrainingPlan(ClassifierType.LDA),
    "ANN/adjusted": TrainingPlan(ClassifierType.ANN),
}
PAPER = Path(__file__).with_name("penchev_1999_table_4.csv")
PAGE = Path(__file__).parents[2] / "docs" / "table-4.md"
INTRODUCTION = """\
# Table 4, ours beside the paper's

Written by `python -m tools.train_classifiers DATA`. The methods are in [classifiers.md](classifiers.md).

R1 and R2 are the recalls of absence and of presence at 90% precision, and A50 is the precision of "present" at 50%
recall, all in percent with both classes equally likely. nF/nH counts our features and hidden neurons.

The paper's figures are those of Penchev, Andreev and Varmuza, *Analytica Chimica Acta* 388 (1999) 145, on SpecInfo
spectra. There, `a` marks a recall at 80% precision, `b` one at 70%, and `c` one that could not be determined.
Ours are all at 90%, on the {spectra:,} validation spectra, of which {vapours:.0%} are vapours; no compound
among them was used to learn or to choose anything. The libraries differ, so compare trends, not decimals.

With the thresholds stored in the shipped ANN classifiers for 90% precision, "present" is right {present:.1f}%
of the time on these spectra and "absent" {absent:.1f}% (means over the substructures).
"""


def main(data: Path) -> None:
    spectra = list(read_corpus(data / "corpus.csv"))
    fitting, checking = ([one for one in spectra if part_of(one) == part] for part in (FIT, VALIDATION))
    table_of: Callable[[int], PeakTable] = cache(lambda place: pick_peaks(fitting[place]))
    checked = PeakArrays.of([pick_peaks(one) for one in checking])
    trained: dict[str, list[tuple[Classifier, Performance]]] = {kind: [] for kind in RECIPES}
    kept_promises = []
    for substructure in progress(known_substructures(), 20, "Training"):
        sets = draw_sets([one.structure or "" for one in fitting], substructure.smarts, SIZE, np.random.default_rng(0))
        learning, test = ([table_of(place) for place in part] for part in (sets.learning, sets.test))
        truth = np.array([contains(one.structure or "", substructure.smarts) for one in checking])
        for kind, recipe in RECIPES.items():
            classifier = train_on_peaks(learning, test, sets, substructure, recipe)
            model = _function(classifier)
            outputs = model.output(feature_matrix(checked, model.inputs.features))
            trained[kind].append((classifier, Performance.measured(outputs, truth, outputs)))
        kept_promises.append(_real_precisions(classifier, outputs, truth))
    for method in (ClassifierType.LDA, ClassifierType.ANN):
        shipped = [classifier for classifier, _ in trained[f"{method.upper()}/adjusted"]]
        write_classifiers(shipped_path(method), shipped, overwrite=True)
    absent, present = np.nanmean(kept_promises, axis=0)
    vapours = np.mean([one.sample.state == "vapor" for one in checking])
    introduction = INTRODUCTION.format(spectra=len(checking), vapours=vapours, present=present, absent=absent)
    write_file(PAGE, "\n".join([introduction, *_means(trained), "", *_table(trained), ""]), overwrite=True)


def _function(classifier: Classifier) -> Discriminant | ThreeLayerNet:
    if not isinstance(classifier.model, Discriminant | ThreeLayerNet):
        raise TypeError(classifier.method)
    return classifier.model


def _real_precisions(classifier: Classifier, outputs: np.ndarray, truth: np.ndarray) -> list[float]:
    """Of its answers 'absent' and 'present' at a stated 90%; NaN for an answer that it never gives."""
    said = np.array([classifier.performance.precisions(z) for z in outputs if classifier.performance]) >= 90
    shares = [(said[right, side].mean(), said[~right, side].mean()) for side, right in enumerate((~truth, truth))]
    return [100 * right / (right + wrong) if right + wrong else np.nan for right, wrong in shares]


def _paper() -> dict[tuple[str, str], list[str]]:
    rows = list(csv.reader(PAPER.read_text().splitlines()))[1:]
    return {(name, kind): figures for name, kind, *figures in rows}


def _means(trained: dict[str, list[tuple[Classifier, Performance]]]) -> list[str]:
    lines = ["| Mean of the 20 | R1 | R2 | A50 | Paper's A50 |", "|---|--:|--:|--:|--:|"]
    for kind, results in trained.items():
        theirs = [float(figures[2].lstrip(">")) for (_, other), figures in _paper().items() if other == kind]
        means = [*np.mean([(*record.recalls(), record.a50) for _, record in results], axis=0), np.mean(theirs)]
        lines.append(f"| {kind} | {' | '.join(f'{mean:.1f}' for mean in means)} |")
    return lines


def _table(trained: dict[str, list[tuple[Classifier, Performance]]]) -> list[str]:
    lines = ["| Substructure | Classifier | nF/nH | R1 | paper | R2 | paper | A50 | paper |", "|---|---|" + "--:|" * 7]
    paper = _paper()
    for results in zip(*trained.values(), strict=True):
        for number, (kind, (classifier, record)) in enumerate(zip(trained, results, strict=True)):
            model = _function(classifier)
            hidden = f"/{len(model.hidden_offsets)}" if isinstance(model, ThreeLayerNet) else ""
            pairs = zip((*record.recalls(), record.a50), paper[classifier.name, kind], strict=True)
            figures = " | ".join(f"{ours:.1f} | {theirs}" for ours, theirs in pairs)
            title = "" if number else classifier.comments.partition(";")[0]
            lines.append(f"| {title} | {kind} | {len(model.inputs.features)}{hidden} | {figures} |")
    return lines


if __name__ == "__main__":
    main(Path(sys.argv[1]))
