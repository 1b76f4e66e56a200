"""Chooses the measurement from which each compound is redrawn."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from expertir.chemistry.structure import canonical, compound_key
from expertir.errors import InputError
from expertir.files.documents import read_yaml
from expertir.formats.collections.collection import read_collection
from expertir.formats.collections.corpus import read_corpus
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum

_STATES = (State.LIQUID, State.FILM, State.PELLET, State.ATR, State.SOLUTION, State.MULL, State.VAPOR)
"""Those most like a textbook's spectra come first."""
_COVERED_CM = (700, 3650)
_LONGEST_SMILES = 40
_CREDITS = {
    "coblentz": "the Coblentz Society, through the NIST Chemistry WebBook",
    "nist-epa": "the NIST/EPA Gas-Phase Infrared Database",
    "pnnl": "Pacific Northwest National Laboratory",
    "chemotion": "the Chemotion repository (CC BY-SA 4.0, doi 10.22000/OGoEQGlsZGElrgst)",
}


def chosen_spectra(data: Path) -> Iterator[tuple[str, str, Spectrum]]:
    """Yield the name, the SMILES and the best measurement of each compound in compounds.yaml."""
    training = (s for s in read_corpus(data / "corpus.csv") if s.metadata["split"] == "train")
    found = defaultdict(list)
    for spectrum in training:
        if spectrum.structure and len(spectrum.structure) < _LONGEST_SMILES:
            found[compound_key(spectrum.structure)].append(spectrum)
    for outcome in read_collection([data / "webbook_download"]):
        for one in outcome.results:
            if isinstance(one, Spectrum) and one.structure and compound_key(one.structure) in found:
                found[compound_key(one.structure)].append(one)
    for name, smiles in read_yaml(Path(__file__).with_name("compounds.yaml"), "redraw-list", 1)["compounds"].items():
        usable = [spectrum for spectrum in found[compound_key(smiles)] if _is_usable(spectrum, smiles)]
        if not usable:
            raise InputError(f"{data} has no usable training spectrum of {name}")
        yield name, smiles, min(usable, key=lambda s: (_STATES.index(s.sample.state), round(s.wavenumber[0], -2)))


def credit_of(spectrum: Spectrum) -> str:
    if source := _CREDITS.get(spectrum.metadata["source"]):
        return source
    return _CREDITS["pnnl" if "Pacific" in spectrum.metadata.get("origin", "") else "coblentz"]


def _is_usable(spectrum: Spectrum, smiles: str) -> bool:
    """Return whether it covers the usual range, is the right isomer and shows no oil or chloroform."""
    sampling = f"{spectrum.metadata.get('sampling', '')} {spectrum.metadata.get('state', '')}".upper()
    state = spectrum.sample.state
    if state == State.MULL and "SPLIT" not in sampling and "FLUOROLUBE" not in sampling:
        return False
    if state == State.SOLUTION and "CS2" not in sampling:
        return False
    if "/" in smiles and "/" in (spectrum.structure or "") and canonical(smiles) != canonical(spectrum.structure or ""):
        return False
    return state in _STATES and spectrum.wavenumber[0] < _COVERED_CM[0] and spectrum.wavenumber[-1] > _COVERED_CM[1]
