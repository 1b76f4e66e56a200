"""Holds band tables against chart.yaml."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import expertir
from expertir.chemistry.structure import contains
from expertir.files.documents import parse_yaml
from expertir.files.text import read_text

CHART = Path(__file__).with_name("chart.yaml")


class Judged(NamedTuple):
    """One textbook band: the vibration that it is given with no structure and with it, and whether each is right."""

    compound: str
    band: str
    position: float
    vibrations: tuple[str, str]
    right: tuple[bool, bool]


def judged_bands() -> Iterator[Judged]:
    """Yield each band of the chart, as the strongest peak in its window. One that is hidden or missing is left out."""
    chart = parse_yaml(read_text(CHART), CHART.name)
    for compound, names in chart["compounds"].items():
        spectrum = expertir.starter_spectrum(compound)
        result, smiles = expertir.interpret(spectrum), spectrum.structure or ""
        assignments = expertir.verify(result, smiles).assignments
        known = {one.peak: one.candidates[0].name for one in assignments if one.candidates}
        for name in names:
            low, high, words = chart["bands"][name]
            if there := [band for band in result.bands if low <= band.peak.position <= high and not band.doubt]:
                band = max(there, key=lambda band: band.peak.intensity or 0)
                blind, told = band.vibration or "", known.get(band.peak, "")
                possible = bool(band.smarts) and contains(smiles, band.smarts or "")
                right = possible and bool(re.search(words, blind)), bool(re.search(words, told))
                yield Judged(compound, name, band.peak.position, (blind, told), right)
