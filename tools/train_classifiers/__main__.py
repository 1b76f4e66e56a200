"""Trains the shipped IRIS classifiers of all four types, and writes our table 4 beside the paper's.

python -m tools.train_classifiers DATA
"""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from expertir.chemistry.structure import compound_key, contains
from expertir.classifiers.iris.features import FeatureSet
from expertir.classifiers.iris.icl_reader import shipped_path
from expertir.classifiers.iris.icl_writer import write_classifiers
from expertir.classifiers.iris.learning_sets import Sets, draw_labelled
from expertir.classifiers.iris.models import Classifier, ClassifierType, Neighbours
from expertir.classifiers.iris.neighbours import BY_PEAKS, LearningSet, share_performance
from expertir.classifiers.iris.peak_library import band_vectors, format_peak_library, library_name, peak_library_path
from expertir.classifiers.iris.substructures import known_substructures
from expertir.classifiers.iris.train import TrainingPlan, described, train_on_peaks
from expertir.cli.shared.terminal import progress
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import pick_peaks
from tools.corpus_parts import CALIBRATION, FIT, VALIDATION, part_of
from tools.train_classifiers.table import write_table

PLANS = {
    "LDA/fixed": TrainingPlan(ClassifierType.LDA, FeatureSet.FIXED),
    "LDA/expert": TrainingPlan(ClassifierType.LDA, FeatureSet.EXPERT),
    "LDA/adjusted": TrainingPlan(ClassifierType.LDA, FeatureSet.ADJUSTED),
    "LDA/stepwise": TrainingPlan(ClassifierType.LDA),
    "ANN/adjusted, 250 a class": TrainingPlan(ClassifierType.ANN, FeatureSet.ADJUSTED, size=250),
    "ANN/adjusted": TrainingPlan(ClassifierType.ANN, FeatureSet.ADJUSTED),
    "ANN/stepwise": TrainingPlan(ClassifierType.ANN),
    "EXS": TrainingPlan(ClassifierType.EXS),
}
SHIPPED = ("ANN/stepwise", "LDA/stepwise", "KNN", "EXS")
KNN_COMPOUNDS, KNN_HITS = 4000, 30
CREDIT = (
    "Peaks picked by expertir from spectra of the NIST Chemistry WebBook (U.S. Secretary of Commerce and the Coblentz "
    "Society), of PNNL (public domain) and of Chemotion IR (Jung, Tremouilhac, Punjabi, Huang and the depositors; "
    "CC BY-SA 4.0; doi 10.22000/OGoEQGlsZGElrgst). Heights are percent of the strongest band."
)


@dataclass(frozen=True, eq=False)
class LabelledTables:
    """Peak tables with their compounds' keys, and `present` as (substructures, tables)."""

    tables: Sequence[PeakTable]
    compounds: Sequence[str]
    present: np.ndarray

    @classmethod
    def of(cls, tables: Sequence[PeakTable]) -> "LabelledTables":
        patterns = [one.smarts for one in known_substructures()]
        compounds, present = [], []
        for table in tables:  # one structure at a time, so that each is parsed once
            compounds.append(compound_key(table.structure or ""))
            present.append([contains(table.structure or "", smarts) for smarts in patterns])
        return cls(tables, compounds, np.array(present).T)


def main(data: Path) -> None:
    spectra = (one for one in read_corpus(data / "corpus.csv") if part_of(one) != CALIBRATION)
    train_and_write([replace(pick_peaks(one), profile=None) for one in spectra])


def train_and_write(tables: Sequence[PeakTable]) -> None:
    """Train on the fit part of the corpus's peak tables, and write the shipped files and table 4."""
    fitting, checking = ([one for one in tables if part_of(one) == part] for part in (FIT, VALIDATION))
    labelled = LabelledTables.of(fitting)
    trained = {name: _train(labelled, plan) for name, plan in progress(PLANS.items(), len(PLANS), "Training")}
    trained["KNN"], library = _train_neighbours(labelled)
    write_file(peak_library_path(), format_peak_library(library, CREDIT), overwrite=True)
    for name in SHIPPED:
        write_classifiers(shipped_path(trained[name][0].method), trained[name], overwrite=True)
    write_table(trained, SHIPPED, checking)


def _train(labelled: LabelledTables, plan: TrainingPlan) -> list[Classifier]:
    classifiers = []
    for substructure, present in zip(known_substructures(), labelled.present, strict=True):
        random = np.random.default_rng(plan.seed)
        sets = draw_labelled(labelled.compounds, present, substructure.smarts, plan.size, random)
        learning, test = ([labelled.tables[place] for place in part] for part in (sets.learning, sets.test))
        classifiers.append(train_on_peaks(learning, test, sets, substructure, plan))
    return classifiers


def _train_neighbours(labelled: LabelledTables) -> tuple[list[Classifier], list[PeakTable]]:
    """Return the KNN classifiers and the one learning set that they share. The other compounds test them."""
    tables, random = labelled.tables, np.random.default_rng(0)
    one_each = {labelled.compounds[place]: place for place in random.permutation(len(tables))}
    learning, test = np.split(random.permutation(list(one_each.values())), [KNN_COMPOUNDS])
    vectors = band_vectors(PeakArrays.of(tables))
    search = LearningSet(BY_PEAKS, KNN_HITS, vectors[learning])
    hits = learning[np.array([search.nearest(vector) for vector in vectors[test]])]
    name, classifiers = library_name([tables[place].structure for place in learning]), []
    for substructure, present in zip(known_substructures(), labelled.present, strict=True):
        model = Neighbours(BY_PEAKS, name, KNN_HITS, "".join(map(str, 2 + present[learning])))
        performance = share_performance(present[hits].mean(axis=1), present[test], KNN_HITS)
        how = f"KNN_{BY_PEAKS}, {KNN_HITS} hits"
        classifiers.append(described(substructure, model, performance, Sets(learning, test, present), how))
    return classifiers, [tables[place] for place in learning]


if __name__ == "__main__":
    main(Path(sys.argv[1]))
