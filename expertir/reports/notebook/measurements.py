"""A spectrum and a peak table in a notebook."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import TYPE_CHECKING

from expertir.display import Table, view_of
from expertir.errors import counted
from expertir.formats.summary import summarise
from expertir.formats.units import SPELLED
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, name_of, peak_table
from expertir.reports.plots.overlay import draw_curve
from expertir.reports.plots.peaks import draw_peaks
from expertir.reports.text.peaks import peaks_json
from expertir.spectra.peaks import PeakTable
from expertir.spectra.spectrum import Spectrum

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class SpectrumView(ResultView[Spectrum]):
    def title(self) -> str:
        return name_of(self.result)

    def summary(self) -> str:
        x, steps = self.result.wavenumber, self.result.steps
        curve = f"{counted(len(x), 'point')} of {SPELLED[self.result.y_unit]}, {x[0]:.0f}-{x[-1]:.0f} cm⁻¹"
        return "; ".join((curve, *steps))

    def notes(self) -> Iterable[str]:
        return self.result.reading, *self.result.notes

    def json(self) -> Json:
        return asdict(summarise(self.result))

    def tables(self) -> dict[str, Table]:
        return {"points": {name: getattr(self.result, name).tolist() for name in ("wavenumber", "y", "absorbance")}}

    def shown_tables(self) -> Mapping[str, Table]:
        return {"header": {"field": list(self.result.metadata), "value": list(self.result.metadata.values())}}

    def draw(self, axes: "Axes") -> None:
        draw_curve(axes, self.result)


class PeakTableView(ResultView[PeakTable]):
    def title(self) -> str:
        return name_of(self.result)

    def summary(self) -> str:
        return counted(len(self.result.peaks), "peak")

    def notes(self) -> Iterable[str]:
        return self.result.reading, *self.result.notes

    def json(self) -> Json:
        return peaks_json(self.result)

    def tables(self) -> dict[str, Table]:
        return {"peaks": peak_table(self.result.peaks)}

    def draw(self, axes: "Axes") -> None:
        draw_peaks(axes, self.result)


view_of.register(Spectrum, SpectrumView)
view_of.register(PeakTable, PeakTableView)
