"""The corpus's spectra as unknowns: whole, and as the band lists that a chemist would type."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from expertir.assessment.assessor import Assessor
from expertir.assessment.results import Assessment
from expertir.cli.shared.terminal import progress
from expertir.spectra.peaks import Peak, PeakTable
from expertir.spectra.spectrum import Spectrum

_LISTED_ONE_IN = 2
_FEWEST_BANDS, _MOST_BANDS = 5, 30
_GRADES = np.array([2.0, 5.0, 8.0, 10.0])  # weak, medium, strong, very strong


def assessed(spectra: Sequence[Spectrum], assessor: Assessor, random: np.random.Generator) -> Iterator[Assessment]:
    """Yield the assessment of each spectrum, and after every second one that of its band list."""
    for number, spectrum in enumerate(progress(spectra, len(spectra), "Ranking")):
        yield (whole := assessor.assess(spectrum))
        if number % _LISTED_ONE_IN == 0:
            yield assessor.assess(_as_typed(whole.interpretation.table, random))


def _as_typed(table: PeakTable, random: np.random.Generator) -> PeakTable:
    """Return its clearest bands, in four grades or with none."""
    peaks = [(peak.position, peak.intensity or 0) for peak in table.peaks if not peak.shoulder]
    peaks.sort(key=lambda peak: -peak[1] * (3 if peak[0] > 1620 else 1) * random.lognormal(0, 0.4))
    graded = random.random() < 0.6
    typed = (
        Peak(round(position), float(_GRADES[np.abs(_GRADES - height).argmin()]) if graded else None)
        for position, height in peaks[: random.integers(_FEWEST_BANDS, _MOST_BANDS + 1)]
    )
    return replace(table, peaks=tuple(typed), profile=None, air=())
