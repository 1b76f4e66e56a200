"""Finds the measured spectra of the compounds that the shipped knowledge bases describe."""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from pathlib import Path

from expertir.chemistry.structure import compound_key
from expertir.files.documents import Document, read_yaml
from expertir.formats.collections.collection import read_collection
from expertir.formats.collections.corpus import read_corpus
from expertir.formats.collections.starter import starter_spectra
from expertir.formats.options import ReadOptions
from expertir.formats.reading import read_one
from expertir.irbase.description import Description, Shape
from expertir.irbase.metarules import describe
from expertir.resources import data_folder
from expertir.spectra.matrix import solvent_regions
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum

FOLDER = data_folder("knowledgebase") / "mixtures"

_CREDITS = {
    "nist-quant": "NIST Quantitative Infrared Database",
    "pnnl": "Pacific Northwest National Laboratory",
    "nist-epa": "NIST/EPA Gas-Phase Infrared Database",
    "chemotion": "Chemotion repository (CC BY-SA 4.0)",
    "coblentz": "Coblentz Society",
}
"""Best first."""
_STATES = (State.VAPOR, State.ATR, State.LIQUID, State.FILM, State.SOLUTION, State.PELLET)
"""Best first; a mull shows its oil."""
_LONGEST_SMILES = 50
_COVERED_CM = (720, 3300)


@cache
def compound_list() -> Document:
    return read_yaml(FOLDER / "compounds.yaml", "compound-list", 1)


@cache
def wythoff() -> Document:
    return read_yaml(Path(__file__).with_name("wythoff.yaml"), "wythoff-mixtures", 1)


def ethyl_acetate() -> Description:
    """Return its description from the peak table of the thesis, with the shapes that its author marked."""
    rows = wythoff()["ethyl acetate"]
    peaks = tuple(Peak(position, intensity / 2, Width(width)) for position, intensity, width, _ in rows)
    table = PeakTable(peaks, sample=Sample(State.LIQUID), metadata={"source": "Wythoff (1990), table 2-3"})
    shapes = {position: Shape(shape) for position, _, _, shape in rows}
    return describe(table, name="ethyl acetate", structure=compound_list()["condensed"]["ethyl acetate"], shapes=shapes)


def spectra_of(data: Path, smiles: str, vapor: bool) -> list[Spectrum]:
    """Return the compound's spectra, best first. Each has its credit as `source` in its metadata."""
    return _by_compound(data).get((compound_key(smiles), vapor), [])


def description_of(name: str, smiles: str, spectrum: Spectrum) -> Description:
    """Return the spectrum's description, less the weak bands of CCl4, which did not always cancel in solutions."""
    table = pick_peaks(spectrum)
    if spectrum.sample.state == State.SOLUTION:
        traces = [region for region in solvent_regions(Sample(solvent="ccl4")) if region.level < 10]
        own = (peak for peak in table.peaks if not any(r.low <= peak.position <= r.high for r in traces))
        table = replace(table, peaks=tuple(own))
    described = describe(table, name=name, structure=smiles)
    return replace(described, source=f"{described.source}; {spectrum.sample.state}")


@cache
def _by_compound(data: Path) -> dict[tuple[str, bool], list[Spectrum]]:
    spectra = [_credited(s, s.metadata["origin"]) for s in starter_spectra()]
    for name, entry in compound_list()["condensed_files"].items():
        if not (data / entry["file"]).is_file():
            continue
        read = read_one(data / entry["file"], ReadOptions(state=State(entry["state"])))
        assert isinstance(read, Spectrum)
        spectra.append(_credited(replace(read, structure=compound_list()["condensed"][name]), entry["credit"]))
    corpus = sorted(read_corpus(data / "corpus.csv"), key=lambda s: list(_CREDITS).index(s.metadata["source"]))
    spectra += [
        _credited(s, _CREDITS[s.metadata["source"]]) for s in corpus if len(s.structure or "") < _LONGEST_SMILES
    ]
    if (data / "webbook_download").is_dir():
        downloads = (s for outcome in read_collection([data / "webbook_download"]) for s in outcome.results)
        spectra += [s for s in downloads if isinstance(s, Spectrum)]
    found = defaultdict(list)
    for spectrum in sorted(
        (s for s in spectra if s.sample.state in _STATES), key=lambda s: _STATES.index(s.sample.state)
    ):
        if spectrum.structure and spectrum.wavenumber[0] < _COVERED_CM[0] and spectrum.wavenumber[-1] > _COVERED_CM[1]:
            found[compound_key(spectrum.structure), spectrum.sample.state == State.VAPOR].append(spectrum)
    return dict(found)


def _credited(spectrum: Spectrum, credit: str) -> Spectrum:
    return replace(spectrum, metadata={**spectrum.metadata, "source": credit})
