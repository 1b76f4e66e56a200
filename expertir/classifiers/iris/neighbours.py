"""KNN classifiers: the share of a hit list that has the substructure (guide, sections 1.3.4 and 1.3.5)."""

from collections.abc import Sequence

import numpy as np

from expertir.chemistry.structure import contains
from expertir.classifiers.iris.learning_sets import Sets
from expertir.classifiers.iris.models import Classifier, Neighbours
from expertir.classifiers.iris.performance import Performance
from expertir.errors import InputError, UsageError
from expertir.library.search.iris_curves import IrisCurves
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.views import IRIS
from expertir.spectra.spectrum import Floats

MEASURES = {"LS": "squares", "AD": "absolute", "SP": "product", "CC": "correlation"}
"""The letters in the file, and the search method that they stand for. The guide shows only CC."""

_LIBRARY_NAME_LENGTH = 8


def letters_of(measure: str) -> str:
    for letters, name in MEASURES.items():
        if measure.lower() == name:
            return letters
    raise UsageError(f"'{measure}' is not a search that KNN can use; choose {', '.join(MEASURES.values())}")


class LearningSet:
    """The learning spectra of one classifier, ready to be searched."""

    def __init__(self, model: Neighbours, numbers: np.ndarray, vectors: np.ndarray) -> None:
        """`numbers` and `vectors` are the library's IRIS view."""
        digits = np.array(list(model.affiliations), dtype=int)
        wanted = np.flatnonzero((digits == 2) | (digits == 3)) + 1
        if missing := np.setdiff1d(wanted, numbers).tolist():
            raise InputError(f"entry {missing[0]} of library {model.library} is gone; train the KNN classifier again")
        if model.measure not in MEASURES:
            raise InputError(f"KNN_{model.measure} is not a known search; there are KNN_{', KNN_'.join(MEASURES)}")
        self.numbers, self.present, self._hits = wanted, digits[wanted - 1] == 3, model.hits
        curves = IrisCurves(vectors[np.searchsorted(numbers, wanted)], np.ones(IRIS.length, dtype=bool))
        self._search = getattr(curves, MEASURES[model.measure])

    def share(self, vector: Floats) -> float:
        return float(self.present[self._search(vector, self._hits).rows].mean())


def learning_sets(classifiers: Sequence[Classifier], libraries: Sequence[Library]) -> dict[Neighbours, LearningSet]:
    """Finds each KNN classifier's library, and checks that it is still the one that it was trained on."""
    found: dict[Neighbours, LearningSet] = {}
    views: dict[Library, tuple[np.ndarray, np.ndarray]] = {}
    for classifier in classifiers:
        if not isinstance(model := classifier.model, Neighbours):
            continue
        named = [one for one in libraries if _short(one.name).casefold() == _short(model.library).casefold()]
        if not named:
            raise InputError(f"the KNN classifier {classifier.name} needs its library, {model.library}; pass --library")
        if named[0] not in views:
            views[named[0]] = named[0].view(IRIS)
        found[model] = LearningSet(model, *views[named[0]])
        if not _agrees(classifier, found[model], named[0], len(model.affiliations)):
            raise InputError(
                f"library {named[0].name} does not hold the compounds that {classifier.name} learned; train it again"
            )
    return found


def fit_neighbours(
    library: Library, entries: Sequence[Entry], sets: Sets, measure: str, hits: int
) -> tuple[Neighbours, Performance]:
    """The hit list is cut to half of the learning set if it is longer."""
    numbers, vectors = library.view(IRIS)
    own = np.array([entry.number for entry in entries])
    digits = np.full(numbers.max(), 9)
    digits[own - 1] = sets.present
    digits[own[sets.learning] - 1] += 2
    digits[own[sets.test] - 1] += 4
    model = Neighbours(measure, _short(library.name), min(hits, len(sets.learning) // 2), "".join(map(str, digits)))
    learning = LearningSet(model, numbers, vectors)
    shares = np.array([learning.share(vector) for vector in vectors[np.searchsorted(numbers, own[sets.test])]])
    return model, Performance.measured(shares, sets.present[sets.test], np.arange(model.hits + 1) / model.hits)


def _agrees(classifier: Classifier, learning: LearningSet, library: Library, size: int) -> bool:
    if not classifier.smarts:
        return len(library) == size
    entries = library.entries(learning.numbers)
    return all(
        not entry.structure or contains(entry.structure, classifier.smarts) == present
        for entry, present in zip(entries, learning.present, strict=True)
    )


def _short(name: str) -> str:
    return name[:_LIBRARY_NAME_LENGTH].strip()
