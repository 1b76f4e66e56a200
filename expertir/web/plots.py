"""What a plot shows, as data for static/plot.js."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.spectrum import Floats, YUnit

Json = dict[str, Any]

_MOST_POINTS = 4000
_ARBITRARY_UNITS = (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY, YUnit.KUBELKA_MUNK)
_UNKNOWN_INTENSITY = 5


def plot(
    key: str,
    curves: Sequence[Json] | str,
    marks: Iterable[Json] = (),
    shades: Iterable[Json] = (),
    on_peak: str = "",
    on_place: str = "",
) -> Json:
    """Return a plot. Its zoom is kept while `key` is; the last two name the actions of a click and a double click."""
    return {
        "key": key,
        "curves": curves,
        "marks": list(marks),
        "shades": list(shades),
        "onPeak": on_peak,
        "onPlace": on_place,
    }


def line(name: str, x: Floats, y: Floats, style: str = "", relative: bool = True) -> Json:
    """Return a curve, with gaps at NaN. `style` is a class in plot.css; without one it gets a colour of its own."""
    heights = [None if math.isnan(height) else height for height in y.round(4).tolist()]
    return {"name": name, "x": x.round(1).tolist(), "y": heights, "style": style, "relative": relative}


def curve(measurement: Measurement, style: str = "", top: float | None = None) -> Json:
    """Return the absorbance as measured, or scaled to the height `top`. A peak table is drawn as sticks."""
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


@lru_cache(maxsize=8)
def overlaid(first: Measurement, others: tuple[Measurement, ...]) -> str:
    """Return the curves, all scaled to the height of the first. They are JSON already, to be encoded only once."""
    main = curve(first, "main")
    top = max(filter(None, main["y"]), default=1.0)
    return htmlsafe_json_dumps([main, *(curve(other, top=top) for other in others)])


def attribute(shown: Json) -> Markup:
    """Return a plot as JSON that is safe between single quotes in a page."""
    curves = shown["curves"] if isinstance(shown["curves"], str) else htmlsafe_json_dumps(shown["curves"])
    rest = htmlsafe_json_dumps({key: value for key, value in shown.items() if key != "curves"})
    return Markup(f'{{"curves": {curves}, {rest[1:]}')


def height_at(table: PeakTable, position: float) -> float | None:
    """Return the intensity that a peak placed there would have, or None where the curve is not known."""
    height = np.nan if table.profile is None else np.interp(position, GRID, table.profile, np.nan, np.nan)
    return None if np.isnan(height) else round(float(np.clip(height, 0, 10)), 2)


def marks(peaks: Iterable[Peak], labels: Mapping[Peak, str] | None = None, chosen: Peak | None = None) -> list[Json]:
    """Return a mark for each peak. Those with a label, even an empty one, stand out and are written first."""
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
