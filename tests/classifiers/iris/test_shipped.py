from dataclasses import replace

import numpy as np
import pytest

from expertir.classifiers.iris.icl_reader import shipped_classifiers
from expertir.classifiers.iris.models import ClassifierType
from expertir.classifiers.iris.panel import Decision, Panel
from expertir.classifiers.iris.peak_library import band_vectors, format_peak_library, read_peak_library
from expertir.errors import InputError
from expertir.spectra.intervals import PeakArrays
from expertir.spectra.peaks import Peak, PeakTable


def table(bands, **described):
    return PeakTable(tuple(Peak(*band) for band in bands.items()), **described)


TOLUENE = table(
    {3087: 1, 3062: 1.2, 3028: 2.8, 2920: 1.6, 2873: 0.7, 1942: 0.2, 1858: 0.2, 1803: 0.2, 1605: 1.2, 1496: 3.6}
    | {1461: 1.3, 1379: 0.5, 1178: 0.2, 1081: 0.8, 1030: 0.9, 896: 0.2, 729: 10, 695: 7}
)
HEXANE = table({2959: 9, 2928: 10, 2875: 5, 2862: 5.5, 1466: 2.5, 1379: 1.2, 725: 0.4})


@pytest.mark.parametrize("method", ClassifierType)
def test_every_shipped_set_tells_toluene_from_hexane(method):
    panel = Panel(shipped_classifiers(method))
    toluene, hexane = ({one.classifier.name: one.decision for one in panel.classify(t)} for t in (TOLUENE, HEXANE))
    assert (toluene["phenyl"], hexane["phenyl"]) == (Decision.PRESENT, Decision.ABSENT)
    assert Decision.PRESENT not in (toluene["acid"], hexane["acid"])


@pytest.mark.parametrize(("method", "papers"), [(ClassifierType.ANN, 53.1), (ClassifierType.LDA, 41.2)])
def test_the_stored_recalls_of_presence_reach_the_papers_mean(method, papers):
    assert np.mean([one.performance.recalls()[1] for one in shipped_classifiers(method)]) > papers


@pytest.mark.parametrize(
    ("measurement", "reason"),
    [
        (table({1050: 10}, measured=((400, 1800),)), "too little of 672-3700 cm⁻¹ was measured"),
        (table({1050: None, 3350: None}), "it needs intensities"),
        (table({500: 10}), "there are no peaks in 672-3700 cm⁻¹"),
    ],
)
def test_the_peak_search_says_why_it_cannot_answer(measurement, reason):
    results = Panel(shipped_classifiers(ClassifierType.KNN)).classify(measurement)
    assert {(one.decision, one.reason) for one in results} == {(Decision.NO_ANSWER, reason)}


def test_a_knn_classifier_copied_from_other_peak_tables_is_refused():
    own = shipped_classifiers(ClassifierType.KNN)[0]
    with pytest.raises(InputError, match="another release"):
        Panel([replace(own, model=replace(own.model, library="exirzzzz"))])


def test_saved_peak_tables_are_searched_as_the_originals_are(tmp_path):
    tables = [replace(TOLUENE, structure="Cc1ccccc1"), table({671.6: 3.33, 1200.4: 10, 3800: 1}, structure="C")]
    (tmp_path / "peaks.json").write_text(format_peak_library(tables, "ours"))
    _, peaks = read_peak_library(tmp_path / "peaks.json")
    assert band_vectors(peaks) == pytest.approx(band_vectors(PeakArrays.of(tables)))
