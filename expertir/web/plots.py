"""What a plot shows, as data for static/plot.js."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from expertir.concise.syntax import Action, Block, PeakTest, Query, StrengthTest, windows_of
from expertir.interpreter.trace import Answer, Asked, Finding
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import WHOLE_RANGE, Measurement, Peak, PeakTable
from expertir.spectra.spectrum import Floats, YUnit

Json = dict[str, Any]

_MOST_POINTS = 4000
_ARBITRARY_UNITS = (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY, YUnit.KUBELKA_MUNK)
_UNKNOWN_INTENSITY = 5
_KINDS = {Answer.YES: "found", Answer.NO: "missing", Answer.CANNOT_TELL: "unknown"}


def plot(
    key: str,
    curves: Sequence[Json],
    marks: Iterable[Json] = (),
    shades: Iterable[Json] = (),
    on_peak: str = "",
    on_place: str = "",
) -> Json:
    """The zoom is kept while `key` stays the same. The last two name the actions of a click and a double click."""
    return {
        "key": key,
        "curves": list(curves),
        "marks": list(marks),
        "shades": list(shades),
        "onPeak": on_peak,
        "onPlace": on_place,
    }


def line(name: str, x: Floats, y: Floats, style: str = "", relative: bool = True) -> Json:
    """NaN is a gap. `style` is a class in plot.css; without one, each curve gets a colour and dash of its own."""
    heights = [None if np.isnan(height) else height for height in y.round(4).tolist()]
    return {"name": name, "x": x.round(1).tolist(), "y": heights, "style": style, "relative": relative}


def curve(measurement: Measurement, style: str = "", top: float | None = None) -> Json:
    """Absorbance as measured, or scaled so that its highest point is `top`. A peak table is drawn as sticks."""
    name = measurement.title or measurement.label or "band list"
    if isinstance(measurement, PeakTable):
        x = np.array([peak.position for peak in measurement.peaks])
        y = np.array([_UNKNOWN_INTENSITY if p.intensity is None else p.intensity for p in measurement.peaks], float)
        return line(name, x, y / 10 * (top or 1), style) | {"sticks": True, "range": WHOLE_RANGE}
    x, y = measurement.wavenumber, measurement.absorbance
    if len(x) > _MOST_POINTS or len(measurement.measured) > 1:
        x = np.linspace(x[0], x[-1], _MOST_POINTS)
        y = on_grid(measurement, x)
    inside = (x >= GRID[0]) & (x <= GRID[-1]) & np.isfinite(y)
    highest = float(y[inside].max(initial=0)) or 1.0
    if top is None and (measurement.y_unit in _ARBITRARY_UNITS or not 0.01 < highest < 10):
        top = 1.0
    return line(name, x, y * top / highest if top else y, style, relative=top is not None)


def overlaid(first: Measurement, others: Iterable[Measurement]) -> list[Json]:
    """The others are scaled to the height of the first."""
    main = curve(first, "main")
    top = max(filter(None, main["y"]), default=1.0)
    return [main, *(curve(other, top=top) for other in others)]


def height_at(table: PeakTable, position: float) -> float | None:
    """The intensity that a peak placed there would have; None where the curve is not known."""
    height = np.nan if table.profile is None else np.interp(position, GRID, table.profile, np.nan, np.nan)
    return None if np.isnan(height) else round(float(np.clip(height, 0, 10)), 2)


def marks(peaks: Iterable[Peak], labels: Mapping[Peak, str] | None = None, chosen: Peak | None = None) -> list[Json]:
    """Peaks with a label, even an empty one, stand out and are written first."""
    return [
        {
            "x": peak.position,
            "title": str(peak),
            "weight": peak.intensity if peak.intensity is not None else _UNKNOWN_INTENSITY,
            "label": (labels or {}).get(peak),
            "chosen": peak == chosen,
        }
        for peak in peaks
    ]


def shade(window: Sequence[float], answer: Answer, name: str, query: str = "", always: bool = True) -> Json:
    """One that is not `always` there appears while the pointer or the focus is on its query."""
    return {"low": window[0], "high": window[1], "kind": _KINDS[answer], "name": name, "query": query, "always": always}


def shades(queries: Iterable[Asked]) -> Iterator[Json]:
    """Where the group should absorb, found or missing. Windows that watch for look-alikes show only on request."""
    for asked in queries:
        for finding in asked.findings:
            test = finding.test
            if not isinstance(test, PeakTest | StrengthTest):
                continue
            negative = test.most == 0 if isinstance(test, PeakTest) else not test.stronger
            seen = _seen(asked, finding, negative)
            expected = _yes_lowers(asked.query) == negative
            yield shade(finding.windows[0], seen, windows_of(test)[0].name, asked.query.id, expected)
            for window in finding.windows[1:]:
                yield shade(window, seen, "", asked.query.id, always=False) | {"kind": "compared"}


def _seen(asked: Asked, finding: Finding, negative: bool) -> Answer:
    answer = asked.answer if asked.query.condition == finding.test else finding.answer
    return {Answer.YES: Answer.NO, Answer.NO: Answer.YES}.get(answer, answer) if negative else answer


def _yes_lowers(query: Query) -> bool:
    return _gain(query.then) < _gain(query.otherwise)


def _gain(block: Block) -> float:
    actions = (statement for statement in block if isinstance(statement, Action))
    return sum(action.apply(0.5) - 0.5 for action in actions if action.verb != "SET")
