import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.chemistry.formula import Formula
from expertir.classifiers.iris.features import Feature, FeatureList, feature_matrix, fixed_intervals
from expertir.classifiers.iris.models import ClassifierType
from expertir.classifiers.iris.panel import Decision, Panel
from expertir.classifiers.iris.performance import Performance
from expertir.spectra.intervals import FeatureKind, PeakArrays
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.sample import Sample


def table(*peaks, **described):
    return PeakTable(tuple(Peak(*peak) for peak in peaks), **described)


def answer(classifier, measurement, precision=90):
    return Panel([classifier]).classify(measurement, precision)[0]


@pytest.mark.parametrize(("stretch", "bend"), [(0.4, 0.4), (0.1, 0.9), (0.8, 0.2)])
def test_the_primary_alcohol_outputs_of_equations_8_to_10(samples, stretch, bend):
    def f(x):
        return 1 / (1 + math.exp(-x))

    one, two = (stretch - 0.3214) / 0.306, (bend - 0.4463) / 0.286
    net = f(4.672 * f(16.50 * one - 0.9246 * two + 9.864) - 3.498 * f(3.455 * one - 8.991 * two - 6.947) - 2.416)
    peaks = table((3350, 10 * stretch), (1050, 10 * bend), (2900, 10))
    assert answer(samples[ClassifierType.LDA], peaks).output == pytest.approx(0.8287 * one + 0.5598 * two)
    assert answer(samples[ClassifierType.ANN], peaks).output == pytest.approx(net)


def test_the_precision_asked_for_decides_whether_there_is_an_answer(samples):
    lda, likely = samples[ClassifierType.LDA], table((3350, 6), (1050, 5))
    assert answer(lda, likely, 85).decision == Decision.PRESENT
    unsure = answer(lda, likely, 90)
    assert (unsure.decision, unsure.leaning, unsure.precision) == (Decision.NO_ANSWER, Decision.PRESENT, 88)
    assert answer(lda, table((2900, 10)), 95).decision == Decision.ABSENT


def test_what_was_not_measured_is_no_evidence_of_absence(samples):
    short = table((1050, 1), (1380, 3), (1200, 3), measured=((400, 1800),))
    for method in (ClassifierType.LDA, ClassifierType.ANN, ClassifierType.EXS):
        result = answer(samples[method], short)
        assert result.decision == Decision.NO_ANSWER
        assert "was not measured" in result.reason
    assert answer(samples[ClassifierType.LDA], table((3350,), (1050,))).reason == "it needs intensities"


def test_exs_needs_a_peak_of_the_right_height_in_every_interval(samples):
    exs, peaks = samples[ClassifierType.EXS], [(2960, 10), (1200, 2)]
    assert answer(exs, table(*peaks, (1365, 4))).decision == Decision.PRESENT
    assert answer(exs, table(*peaks, (1365, 7))).reason == "no peak in CHI(1395, 1360), height 9 to 60"
    assert answer(exs, table(*peaks)).decision == Decision.ABSENT
    too_small = table(*peaks, (1365, 4), sample=Sample(formula=Formula.parse("C3H8")))
    assert answer(exs, too_small).reason == "the formula rules it out"


def test_precision_and_recall_take_both_classes_as_equally_likely():
    outputs, present = np.array([0, 0, 0, 0, 0, 0, 1, 1, 1, 2.0]), np.arange(10) >= 8
    performance = Performance.measured(outputs, present, np.arange(3))
    assert performance.present == ((0, 50, 100), (1, 80, 100), (2, 100, 50))
    assert performance.absent[0] == (0, 100, 75)
    assert (performance.recalls(90), performance.recalls(80), performance.a50) == ((75, 50), (75, 100), 100)


def test_a_gap_between_the_classes_is_split_in_the_middle():
    performance = Performance.measured(np.array([0, 0.1, 0.9, 1]), np.arange(4) >= 2)
    assert [np.argmax(performance.precisions(output)) for output in (-5, 0.45, 0.55, 5)] == [0, 0, 1, 1]


def test_the_fixed_intervals_are_those_that_the_paper_quotes():
    intervals = fixed_intervals()
    assert (len(intervals), intervals[0][0], intervals[-1][1]) == (256, 400, 4000)
    assert {(3136, 3155), (3099, 3117), (1534, 1547), (831, 841), (676, 685), (529, 537)} <= set(intervals)


@given(st.lists(st.tuples(st.floats(1000, 1100), st.floats(0, 10)), max_size=8))
def test_training_and_use_compute_the_same_features(peaks):
    features = [Feature(kind, low, low + 31) for kind in FeatureKind for low in (990, 1020, 1069)]
    assert FeatureList(features).values(PeakArrays.of([table(*peaks)])) == pytest.approx(
        feature_matrix(PeakArrays.of([table(*peaks)]), features)[0]
    )


def test_a_stored_precision_allows_for_how_few_spectra_tested_it():
    outputs, present = np.arange(20.0), np.arange(20) >= 10
    limits = Performance.measured(outputs, present, np.array([10, 19]), added_errors=0.5).present
    assert [limit.precision for limit in limits] == [95.24, 66.67]


@given(st.lists(st.integers(0, 9), min_size=4, max_size=12), st.integers(-1, 10))
def test_the_precision_of_an_output_is_the_best_among_the_thresholds_that_it_passes(outputs, output):
    record = Performance.measured(np.array(outputs, dtype=float), np.arange(len(outputs)) % 2 == 0)
    absent = [limit.precision for limit in record.absent if limit.recall and output <= limit.output]
    present = [limit.precision for limit in record.present if limit.recall and output >= limit.output]
    assert record.precisions(output) == (max(absent, default=0), max(present, default=0))
