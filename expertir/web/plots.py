"""What a plot shows, as data for static/plot.js."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.spectrum import Floats, YUnit

Json = dict[str, Any]

_MOST_POINTS = 4000
_ARBITRARY_UNITS = (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY, YUnit.KUBELKA_MUNK)
_UNKNOWN_INTENSITY = 5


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
        return line(name, x, y / 10 * (top or 1), style) | {"sticks": True}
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
