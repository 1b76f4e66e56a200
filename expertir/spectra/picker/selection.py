"""Turns a curve into a peak table, with the picker that is better at its noise level."""

from expertir.spectra.air.subtraction import without_air
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.prominence import pick_plainly
from expertir.spectra.spectrum import Spectrum

_PERCEPTRON_FROM_NOISE = 0.003  # of the strongest band; on cleaner curves the two find the same maxima


def as_peak_table(measurement: Measurement) -> PeakTable:
    return measurement if isinstance(measurement, PeakTable) else pick_peaks(measurement)


def pick_peaks(spectrum: Spectrum) -> PeakTable:
    spectrum = without_air(spectrum)
    table, noise = pick_plainly(spectrum)
    if noise < _PERCEPTRON_FROM_NOISE:
        return table
    from expertir.spectra.perceptron.picker import with_weak_maxima

    return with_weak_maxima(table, spectrum)
