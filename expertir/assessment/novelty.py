"""Notices a spectrum that is unlike anything the methods were trained on."""

import numpy as np

from expertir.classifiers.network.ensemble import NetworkOutput, load_network
from expertir.errors import counted
from expertir.interpreter.engine.evidence import SURE_TO_BE_LISTED, listed_from
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table

STRANGE_FROM = 0.5

_FEWEST_PEAKS = 3
_NEEDED: Window = (700, 3700)
_LEAST_MEASURED_CM = 700


def strangeness_warning(measurement: Measurement) -> str:
    """A sentence for the user, or nothing for an ordinary spectrum."""
    return warning_for(as_peak_table(measurement), load_network().read(measurement))


def warning_for(table: PeakTable, reading: NetworkOutput) -> str:
    covered = np.diff(np.clip(table.measured, *_NEEDED)).sum()
    if table.peaks and listed_from(table) == SURE_TO_BE_LISTED[0]:
        return ""  # a few typed bands are no curve, and cannot be like or unlike one
    if len(table.peaks) < _FEWEST_PEAKS:
        why = f"it has {counted(len(table.peaks), 'band') if table.peaks else 'no bands'}"
    elif covered < _LEAST_MEASURED_CM:
        why = f"only {covered:.0f} cm⁻¹ of the range {_NEEDED[0]}-{_NEEDED[1]} were measured"
    elif reading.strangeness >= STRANGE_FROM:
        why = "it may be a mineral, water, a blank, noise, or a file read in the wrong unit"
    else:
        return ""
    return f"Warning: this spectrum is unlike the organic compounds in the training data ({why}); trust no group."
