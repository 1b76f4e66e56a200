"""Measures the figures of the scatter metarules: python -m tools.mixtures.shifts DATA

Each band of a training compound is paired with the nearest peak of like width in another measurement of it.
"""

import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

from expertir.cli.shared.terminal import say_table
from expertir.formats.collections.corpus import read_corpus
from expertir.irbase.metarules import describe, phase_of
from expertir.irbase.scatter import kind_of, scatter_rule
from expertir.irbase.tables import load_tables
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum
from tools.mixtures.sums import repeat_measurements
from tools.mixtures.trials import FAMILIES

_RANGE_CM = (660, 3690)
_SAME_BAND_CM = 15
_FINGERPRINT_BELOW_CM = 2000


def shifts_by_kind(first: Spectrum, second: Spectrum) -> list[tuple[str, float, float]]:
    """Return each clear band's kind, its shift in cm⁻¹, and that shift less the median one of the fingerprint."""
    peaks, found = pick_peaks(second).peaks, []
    for band in describe(first).bands:
        alike = [peak for peak in peaks if 1 / 3 < (peak.fwhm or 20) / (band.fwhm or 20) < 3]
        if alike and band.intensity >= 1 and _RANGE_CM[0] < band.position < _RANGE_CM[1]:
            shift = min((peak.position - band.position for peak in alike), key=abs)
            if abs(shift) < max(_SAME_BAND_CM, (band.fwhm or 0) / 2):
                found.append((kind_of(band, load_tables()), shift, band.position < _FINGERPRINT_BELOW_CM))
    drift = float(np.median([shift for _, shift, low in found if low] or 0))
    return [(kind, shift, shift - drift) for kind, shift, _ in found]


def main(data: Path) -> None:
    training = [spectrum for spectrum in read_corpus(data / "corpus.csv") if spectrum.metadata["split"] == "train"]
    rows = []
    for state in (State.VAPOR, State.LIQUID):
        shifts = defaultdict(list)
        for pair in repeat_measurements(s for s in training if s.sample.state in FAMILIES[state]):
            for kind, *both in shifts_by_kind(*pair) + shifts_by_kind(*pair[::-1]):
                shifts[kind].append(np.abs(both))
        for kind, found in sorted(shifts.items()):
            whole, own = np.array(found).T
            figures = (f"{value:.1f}" for value in (np.median(own), np.median(whole), np.quantile(whole, 0.9)))
            rows.append((scatter_rule(phase_of(state)), kind, len(found), *figures))
    say_table(("metarule", "kind", "bands", "scatter", "with drift", "90% within"), rows, right=(2, 3, 4, 5))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
