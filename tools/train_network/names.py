"""Write the names of the compounds that the network recalls: python -m tools.train_network.names DATA"""

import json
import sys
from pathlib import Path

from expertir.classifiers.network.known_compounds import KIND, NAMES_FILE, VERSION
from expertir.files.atomic import write_file
from expertir.files.documents import header
from expertir.formats.collections.corpus import read_corpus
from expertir.spectra.spectrum import Spectrum
from tools.corpus_parts import FIT, part_of

_CREDIT = "Names of compounds in the NIST Chemistry WebBook and in Chemotion IR; see README.md beside this file."


def main(data: Path) -> None:
    spectra = [one for one in read_corpus(data / "corpus.csv") if part_of(one) == FIT]
    shortest: dict[str, str] = {}
    for spectrum in sorted(spectra, key=lambda one: -len(_name(one))):
        shortest[spectrum.metadata["compound"]] = _name(spectrum)
    names = [shortest[spectrum.metadata["compound"]] for spectrum in spectra]
    document = header(KIND, VERSION) | {"credit": _CREDIT, "names": names}
    write_file(NAMES_FILE, json.dumps(document, indent=0, ensure_ascii=False) + "\n", overwrite=True)


def _name(spectrum: Spectrum) -> str:
    """Return its title, out of the capitals of the older collections, or else its SMILES."""
    title = " ".join(spectrum.title.split())
    return title.lower() if title.isupper() else title or spectrum.structure or ""


if __name__ == "__main__":
    main(Path(sys.argv[1]))
