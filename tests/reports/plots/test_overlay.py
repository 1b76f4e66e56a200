import numpy as np

from expertir.reports.plots.overlay import overlay_figure
from expertir.spectra.grid import GRID
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.processing import in_unit
from expertir.spectra.spectrum import YUnit
from tests.builders import spectrum

ONE = spectrum([(1700, 0.8, 20)], title="_one")
TWO = in_unit(spectrum([(3000, 0.4, 40)], title="two", x=GRID[abs(GRID - 2300) > 99]), YUnit.PERCENT_TRANSMITTANCE)


def test_mixed_units_become_absorbance_and_gaps_stay_open():
    figure = overlay_figure([ONE, TWO])
    (axes,) = figure.axes
    assert (axes.get_ylabel(), axes.get_xlim()) == ("absorbance", (4000, 400))
    assert np.isnan(axes.lines[1].get_ydata()).sum() == 1
    assert [text.get_text() for text in figure.legends[0].texts] == ["_one", "two"]


def test_one_unit_is_kept():
    assert overlay_figure([TWO]).axes[0].get_ylabel() == "percent transmittance"


def test_stacked_spectra_do_not_overlap():
    lines = overlay_figure([ONE, PeakTable((Peak(1700, 5), Peak(1600))), TWO], stack=True).axes[0].lines
    edges = [edge(line.get_ydata()) for line in lines for edge in (np.nanmax, np.nanmin)]
    assert edges == sorted(edges, reverse=True)
