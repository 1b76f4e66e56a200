"""Develops a classifier for any substructure: sets, features, fit and test (Penchev 1999, figure 2)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir import __version__
from expertir.chemistry.structure import pattern
from expertir.classifiers.iris.features import FeatureSet, choose_features, feature_matrix
from expertir.classifiers.iris.fit import fit_discriminant, fit_heights, fit_intervals, fit_net, scaling
from expertir.classifiers.iris.learning_sets import ENOUGH_TESTED, Sets, draw_sets
from expertir.classifiers.iris.models import Classifier, ClassifierType, Model
from expertir.classifiers.iris.neighbours import BY_PEAKS, fit_neighbours
from expertir.classifiers.iris.panel import intervals_met
from expertir.classifiers.iris.performance import STORED_ERRORS, Performance
from expertir.classifiers.iris.substructures import Substructure
from expertir.errors import InputError, UsageError
from expertir.library.store.library import Library
from expertir.library.store.views import IRIS
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import PeakTable
from expertir.spectra.sample import State

_COMMENT_LENGTH = 60


@dataclass(frozen=True)
class TrainingPlan:
    method: ClassifierType = ClassifierType.ANN
    features: FeatureSet = FeatureSet.STEPWISE
    size: int = 5000
    """The most compounds of each class in the learning set, and again in the test set."""
    measure: str = "CC"
    hits: int = 25
    seed: int = 0


def train(
    library: Library,
    substructure: Substructure,
    recipe: TrainingPlan,
    state: State | None = None,
) -> Classifier:
    """Return a classifier trained and tested on the entries that have a structure and, if given, that `state`."""
    pattern(substructure.smarts)
    entries = [entry for entry in library.entries() if entry.structure and state in (None, entry.state)]
    if recipe.method == ClassifierType.KNN and recipe.measure != BY_PEAKS:
        with_curves = set(library.view(IRIS)[0].tolist())
        entries = [entry for entry in entries if entry.number in with_curves]
    random = np.random.default_rng(recipe.seed)
    sets = draw_sets([entry.structure for entry in entries], substructure.smarts, recipe.size, random)
    if recipe.method == ClassifierType.KNN:
        model, performance = fit_neighbours(library, entries, sets, recipe.measure, recipe.hits)
        return described(substructure, model, performance, sets, f"KNN_{recipe.measure}, {model.hits} hits")
    learning, test = (library.peak_tables([entries[place] for place in part]) for part in (sets.learning, sets.test))
    return train_on_peaks(learning, test, sets, substructure, recipe)


def train_on_peaks(
    learning: Sequence[PeakTable],
    test: Sequence[PeakTable],
    sets: Sets,
    substructure: Substructure,
    recipe: TrainingPlan,
) -> Classifier:
    """Return an LDA, ANN or EXS classifier. The tables are those that `sets` names, in its order."""
    if not substructure.intervals and (recipe.method == ClassifierType.EXS or recipe.features == FeatureSet.EXPERT):
        raise UsageError(f"no expert intervals are known for {substructure.smarts}; give each with --interval")
    peaks, present, truth = PeakArrays.of(learning), sets.present[sets.learning], sets.present[sets.test]
    if recipe.method == ClassifierType.EXS:
        fit = fit_heights if recipe.features == FeatureSet.EXPERT else fit_intervals
        intervals = fit(substructure.intervals, peaks, present)
        outputs = np.array([all(intervals_met(intervals, table)) for table in test], dtype=float)
        performance = Performance.measured(outputs, truth, np.arange(2.0), STORED_ERRORS)
        return described(substructure, intervals, performance, sets, "EXS")
    features = choose_features(recipe.features, substructure.intervals, peaks, present)
    if not features:
        raise InputError(f"no interval tells spectra with {substructure.smarts} from the rest; try --features fixed")
    values, tested = feature_matrix(peaks, features), feature_matrix(PeakArrays.of(test), features)
    inputs = scaling(features, values, present)
    model = (
        fit_net(inputs, values, present, recipe.seed)
        if recipe.method == ClassifierType.ANN
        else fit_discriminant(inputs, values, present)
    )
    performance = Performance.measured(model.output(tested), truth, added_errors=STORED_ERRORS)
    return described(substructure, model, performance, sets, f"{recipe.method.upper()}, {recipe.features} features")


def cautions(classifier: Classifier) -> list[str]:
    """Return warnings about a classifier that `train` has just made."""
    fewest = min(map(int, classifier.sets.rpartition(" ")[2].split("/")))
    if fewest < ENOUGH_TESTED:
        return [f"Only {fewest} compounds of one class tested it, so its precisions are rough."]
    return []


def described(substructure: Substructure, model: Model, performance: Performance, sets: Sets, how: str) -> Classifier:
    """Return the model as a classifier, with the substructure's name and `how` it was made as its comments."""
    comments = f"{(substructure.title or substructure.smarts)[: _COMMENT_LENGTH - len(how) - 2]}; {how}"
    made_by = f"expertir {__version__}"
    return Classifier(
        substructure.name, model, performance, comments, substructure.formula, made_by, str(sets), substructure.smarts
    )
