"""KNN classifiers: the share of a hit list that has the substructure (guide, sections 1.3.4 and 1.3.5)."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from expertir.chemistry.structure import contains
from expertir.classifiers.iris.features import USUALLY_MEASURED_CM
from expertir.classifiers.iris.learning_sets import Sets
from expertir.classifiers.iris.models import Classifier, Neighbours
from expertir.classifiers.iris.peak_library import SHIPPED_PREFIX, band_vectors, shipped_library
from expertir.classifiers.iris.performance import STORED_ERRORS, Performance
from expertir.errors import InputError, UsageError
from expertir.library.search.iris_curves import IrisCurves, iris_vector
from expertir.library.search.ranking import highest
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.library.store.views import IRIS
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Floats, Spectrum

BY_PEAKS = "PK"
MEASURES = {"LS": "squares", "AD": "absolute", "SP": "product", "CC": "correlation", BY_PEAKS: "peaks"}
"""The letters in the file, and the search method that they stand for. The guide shows only CC."""

_LIBRARY_NAME_LENGTH = 8
_LEAST_SHARE_MEASURED = 0.8


def letters_of(measure: str) -> str:
    """Return the file's letters for the name of a search method."""
    for letters, name in MEASURES.items():
        if measure.lower() == name:
            return letters
    raise UsageError(f"'{measure}' is not a search that KNN can use; choose {', '.join(MEASURES.values())}")


class LearningSet:
    """Learning spectra, ready to be searched. `vectors` are band vectors for BY_PEAKS, and otherwise IRIS vectors."""

    def __init__(self, measure: str, hits: int, vectors: np.ndarray) -> None:
        self._hits, self._vectors, self._search = hits, vectors, None
        if measure != BY_PEAKS:
            self._search = getattr(IrisCurves(vectors, np.ones(IRIS.length, dtype=bool)), MEASURES[measure])

    def nearest(self, vector: np.ndarray) -> NDArray[np.int64]:
        """Return the rows of the hit list."""
        return self._search(vector, self._hits).rows if self._search else highest(self._vectors @ vector, self._hits)

    def search(self, measurement: Measurement, table: PeakTable) -> NDArray[np.int64] | str:
        """Return the rows of the hit list, or the reason why the measurement cannot be searched."""
        if self._search:
            if not isinstance(measurement, Spectrum):
                return "it needs a curve, not a peak table"
            return self.nearest(iris_vector(measurement))
        low, high = USUALLY_MEASURED_CM
        measured = sum(max(min(high, end) - max(low, start), 0) for start, end in table.measured)
        if measured < _LEAST_SHARE_MEASURED * (high - low):
            return f"too little of {low}-{high} cm⁻¹ was measured"
        (vector,) = band_vectors(PeakArrays.of([table]))
        return self.nearest(vector) if vector.any() else f"there are no peaks in {low}-{high} cm⁻¹"


class NeighbourSearch:
    """Applies KNN classifiers. Those with the same learning spectra share one search."""

    def __init__(self, classifiers: Iterable[Classifier], libraries: Sequence[Library]) -> None:
        """Find each classifier's library, and check that it is still the one that it was trained on."""
        self._sets: dict[Neighbours, tuple[LearningSet, NDArray[np.bool_]]] = {}
        shared: dict[tuple[str, str, int, bytes], LearningSet] = {}
        for classifier in classifiers:
            if not isinstance(model := classifier.model, Neighbours):
                continue
            if model.measure not in MEASURES:
                raise InputError(f"KNN_{model.measure} is not a known search; there are KNN_{', KNN_'.join(MEASURES)}")
            digits = np.array(list(model.affiliations), dtype=int)
            numbers = np.flatnonzero((digits == 2) | (digits == 3)) + 1
            present = digits[numbers - 1] == 3
            library = _library_of(classifier, model, libraries)
            key = (model.library, model.measure, model.hits, numbers.tobytes())
            if key not in shared:
                vectors = shipped_library()[1][numbers - 1] if library is None else _vectors(library, model, numbers)
                shared[key] = LearningSet(model.measure, model.hits, vectors)
            if library is not None and not _agrees(classifier, model, library, numbers, present):
                raise InputError(
                    f"library {library.name} does not hold the compounds that {classifier.name} learned; train it again"
                )
            self._sets[model] = shared[key], present

    def shares(self, measurement: Measurement, table: PeakTable) -> dict[Neighbours, float | str]:
        """Return each model's share of hits with the substructure, or the reason why it has none."""
        hits = {one: one.search(measurement, table) for one in {learning for learning, _ in self._sets.values()}}
        return {
            model: rows if isinstance(rows := hits[learning], str) else float(present[rows].mean())
            for model, (learning, present) in self._sets.items()
        }


def fit_neighbours(
    library: Library, entries: Sequence[Entry], sets: Sets, measure: str, hits: int
) -> tuple[Neighbours, Performance]:
    """Return a KNN model and its test record. The hit list is no longer than the smaller class of the learning set."""
    numbers, present = np.array([entry.number for entry in entries]), sets.present[sets.learning]
    digits = np.full(max(entry.number for entry in library.entries()), 9)
    digits[numbers - 1] = sets.present
    digits[numbers[sets.learning] - 1] += 2
    digits[numbers[sets.test] - 1] += 4
    hits = min(hits, int(present.sum()), int((~present).sum()))
    model = Neighbours(measure, _short(library.name), hits, "".join(map(str, digits)))
    learning = LearningSet(measure, hits, _vectors(library, model, numbers[sets.learning]))
    shares = [present[learning.nearest(vector)].mean() for vector in _vectors(library, model, numbers[sets.test])]
    return model, share_performance(np.array(shares), sets.present[sets.test], hits)


def share_performance(shares: Floats, present: NDArray[np.bool_], hits: int) -> Performance:
    """Return the test record at each of the `hits` + 1 shares that a hit list can have."""
    return Performance.measured(shares, present, np.arange(hits + 1) / hits, STORED_ERRORS)


def _library_of(classifier: Classifier, model: Neighbours, libraries: Sequence[Library]) -> Library | None:
    """Return the library that the model names; None stands for the shipped peak tables."""
    for library in libraries:
        if _short(library.name).casefold() == _short(model.library).casefold():
            return library
    if model.measure == BY_PEAKS and model.library.startswith(SHIPPED_PREFIX):
        name, vectors = shipped_library()
        if (model.library, len(model.affiliations)) == (name, len(vectors)):
            return None
        raise InputError(
            f"the KNN classifier {classifier.name} searches the peak tables of another release of expertir; "
            "remove it, and append 'knn' again"
        )
    raise InputError(f"the KNN classifier {classifier.name} needs its library, {model.library}; pass --library")


def _vectors(library: Library, model: Neighbours, numbers: NDArray[np.int64]) -> np.ndarray:
    """Return a row for each of the entry numbers, as `LearningSet` takes them."""
    if model.measure == BY_PEAKS:
        entries = library.entries(numbers)
        _refuse_missing(model, numbers, np.array([entry.number for entry in entries]))
        return band_vectors(PeakArrays.of(library.peak_tables(entries)))
    held, vectors = library.view(IRIS)
    _refuse_missing(model, numbers, held)
    return np.asarray(vectors[np.searchsorted(held, numbers)])


def _refuse_missing(model: Neighbours, wanted: np.ndarray, held: np.ndarray) -> None:
    if missing := np.setdiff1d(wanted, held).tolist():
        raise InputError(f"entry {missing[0]} of library {model.library} is gone; train the KNN classifier again")


def _agrees(
    classifier: Classifier, model: Neighbours, library: Library, numbers: np.ndarray, present: NDArray[np.bool_]
) -> bool:
    """Return whether the learning entries still have the substructure where they did; without a SMARTS, the size."""
    if not classifier.smarts:
        return len(library) == len(model.affiliations)
    return all(
        not entry.structure or contains(entry.structure, classifier.smarts) == has
        for entry, has in zip(library.entries(numbers), present, strict=True)
    )


def _short(name: str) -> str:
    return name[:_LIBRARY_NAME_LENGTH].strip()
