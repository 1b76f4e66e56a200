"""The nearby forms of a test that tuning may try. None leaves the neighbourhood of the author's assignment."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from expertir.concise.syntax import PeakTest, Strength, StrengthTest, Test, ValueTest, Window
from expertir.spectra.intervals import PeakArrays, search_intervals
from expertir.spectra.peaks import WHOLE_RANGE
from expertir.workshop.dataset import Array, Dataset

Move = Callable[[Test], Iterator[Test]]

_GRADES = (0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10)
_GRADE_STEPS = 3
_FACTORS = (0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 4, 5, 7)
_ROUND_CM = 5
_EDGE_STEPS_CM = (5, 10, 20)
_MOST_FACTOR = 2.5
_FAINT = 0.2  # below this, one threshold is as good as none
_NARROWEST_CM = 8
_SPECTRA_A_CLASS = 200


def moves(written: Test, reach_cm: float) -> list[Move]:
    """Each move varies one number of the test, starting from its current form."""
    if isinstance(written, PeakTest):
        edges = _edge_moves(written.window, reach_cm, lambda test: test.window, lambda test, w: replace(test, window=w))
        if written.window.limits is None and written.intensity is None:
            return []  # the band's table gives both its window and its intensity
        return [*edges, _leashed(_weakest, written), _leashed(_strongest, written)]
    if isinstance(written, StrengthTest):
        found: list[Move] = [_leashed(_factors, written)]
        for side in ("left", "right"):
            if strength := getattr(written, side):
                found += _edge_moves(strength.window, reach_cm, *_side(side))
        return found
    return [_leashed(_thresholds, written)] if isinstance(written, ValueTest) else []


def fisher_windows(test: PeakTest, dataset: Dataset, rows: Array, favoured: Array, reach_cm: float) -> Iterator[Test]:
    """The nearby windows with the best signed Fisher ratio (Penchev 1999) for the `favoured` spectra among `rows`."""
    classes = [part[:: 1 + len(part) // _SPECTRA_A_CLASS] for part in (rows[favoured], rows[~favoured])]
    if test.window.limits is None or min(map(len, classes)) < 5:
        return
    low, high = test.window.limits
    reach = _reach(test.window, reach_cm)
    span = max(low - reach, WHOLE_RANGE[0]), min(high + reach, WHOLE_RANGE[1])
    if not _NARROWEST_CM <= span[1] - span[0] <= 200:  # a wider window is no single band, and the search is quadratic
        return
    numbers = np.full(len(dataset), -1)
    numbers[np.concatenate(classes)] = np.arange(sum(map(len, classes)))
    near = dataset.peaks[slice(*np.searchsorted(dataset.peaks[:, 1], span))]
    weakest, strongest = test.intensity or (0, 10)
    near = near[(numbers[near[:, 0].astype(int)] >= 0) & ~((near[:, 3] < weakest) | (near[:, 3] > strongest))]
    peaks = PeakArrays(numbers.max() + 1, numbers[near[:, 0].astype(int)], near[:, 1], np.full(len(near), 100.0))
    widths = int(max(_NARROWEST_CM, high - low - 2 * reach)), int(span[1] - span[0])
    for best in search_intervals(peaks, np.arange(peaks.count) < len(classes[0]), span, widths, keep=1).best:
        if _allowed(best.low, best.high, test.window, reach_cm):
            yield replace(test, window=replace(test.window, limits=(float(best.low), float(best.high))))


def _leashed(move: Move, written: Test) -> Move:
    """A threshold stays within a factor of what was written, or a 'strong band' could be tuned into any ripple."""

    def near(test: Test) -> bool:
        pairs = zip(_thresholds_of(test), _thresholds_of(written), strict=True)
        return all(max(pair) <= _MOST_FACTOR * min(pair) for pair in pairs)

    return lambda test: filter(near, move(test))


def _thresholds_of(test: Test) -> list[float]:
    if isinstance(test, PeakTest):
        return [max(grade, _FAINT) for grade in test.intensity or (0, 10)]
    return [test.factor] if isinstance(test, StrengthTest) else [test.value] if isinstance(test, ValueTest) else []


def _reach(window: Window, reach_cm: float) -> float:
    """An edge may move by `reach_cm`, or by a tenth of a wide window."""
    low, high = window.limits or (0, 0)
    return max(reach_cm, round((high - low) / 10)) if reach_cm else 0


def _allowed(low: float, high: float, written: Window, reach_cm: float) -> bool:
    assert written.limits
    near = max(abs(low - written.limits[0]), abs(high - written.limits[1])) <= _reach(written, reach_cm)
    overlaps = low < written.limits[1] and high > written.limits[0]
    return near and overlaps and WHOLE_RANGE[0] <= low <= high - _NARROWEST_CM and high <= WHOLE_RANGE[1]


def _side(side: str) -> tuple[Callable[..., Window], Callable[..., Test]]:
    return (
        lambda test: getattr(test, side).window,
        lambda test, window: replace(test, **{side: Strength(getattr(test, side).mean, window)}),
    )


def _edge_moves(written: Window, reach_cm: float, get: Callable[..., Window], put: Callable[..., Test]) -> list[Move]:
    """A named band is shared between rules, so its window is left to the table's author."""

    def move(lower: int, upper: int) -> Move:
        def shifted(test: Test) -> Iterator[Test]:
            low, high = get(test).limits or (0, 0)
            for step in (sign * size for size in _EDGE_STEPS_CM for sign in (-1, 1)):
                limits = _moved(low, lower * step), _moved(high, upper * step)
                if _allowed(*limits, written, reach_cm):
                    yield put(test, replace(written, limits=limits))

        return shifted

    return [move(1, 0), move(0, 1)] if written.limits else []


def _moved(edge: float, step: float) -> float:
    """A moved edge lands on a round wavenumber."""
    return float(round((edge + step) / _ROUND_CM) * _ROUND_CM) if step else edge


def _nearby_grades(grade: float) -> tuple[float, ...]:
    nearest = int(np.searchsorted(_GRADES, grade))
    return _GRADES[max(0, nearest - _GRADE_STEPS) : nearest + _GRADE_STEPS + 1]


def _weakest(test: Test) -> Iterator[Test]:
    assert isinstance(test, PeakTest)
    low, high = test.intensity or (0, 10)
    yield from (replace(test, intensity=(grade, high)) for grade in _nearby_grades(low) if grade < high)


def _strongest(test: Test) -> Iterator[Test]:
    """Only an upper limit that the author set is moved."""
    assert isinstance(test, PeakTest)
    low, high = test.intensity or (0, 10)
    yield from (replace(test, intensity=(low, grade)) for grade in _nearby_grades(high) if high < 10 and grade > low)


def _factors(test: Test) -> Iterator[Test]:
    assert isinstance(test, StrengthTest)
    near = (factor for factor in _FACTORS if test.factor / 2 <= factor <= 2 * test.factor and factor != test.factor)
    yield from (replace(test, factor=factor) for factor in near)


def _thresholds(test: Test) -> Iterator[Test]:
    assert isinstance(test, ValueTest)
    values = (round(test.value + step, 2) for step in (-0.2, -0.1, -0.05, 0.05, 0.1, 0.2))
    yield from (replace(test, value=value) for value in values if 0.05 <= value <= 0.95 and test.comparison != "=")
