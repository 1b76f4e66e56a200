"""Count how often the unit of a bare curve is guessed wrongly: python -m tools.benchmarks.units DATA"""

import sys
from collections import Counter
from pathlib import Path

from expertir.formats.collections.corpus import read_corpus
from expertir.formats.units import guess_y_unit
from expertir.spectra.processing import in_unit
from expertir.spectra.spectrum import YUnit
from tools.remake.markdown import table

_UNITS = (YUnit.ABSORBANCE, YUnit.TRANSMITTANCE, YUnit.PERCENT_TRANSMITTANCE)


def main(folder: Path) -> None:
    spectra = [each for each in read_corpus(folder / "corpus.csv") if each.metadata["split"] == "validation"]
    wrong = Counter(
        unit for each in spectra for unit in _UNITS if guess_y_unit(each.wavenumber, in_unit(each, unit).y) != unit
    )
    print(table(("Written as", "Spectra", "Wrong"), [(unit, f"{len(spectra):,}", wrong[unit]) for unit in _UNITS]))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
