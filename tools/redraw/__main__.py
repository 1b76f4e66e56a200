"""python -m tools.redraw DATA [--figures] [--overlays FOLDER]

Writes knowledgebase/redrawn.json, and prints how closely the redrawn curves follow their measurements.
"""

import argparse
import json
from pathlib import Path

import numpy as np

from expertir.files.documents import Document, header
from expertir.formats.collections.redrawn import FILE, KIND, VERSION, redraw, redrawn_entries
from expertir.spectra.spectrum import Floats, Spectrum
from tools.redraw.fit import fit_bands, target_curve, without_solvent
from tools.redraw.sources import chosen_spectra, credit_of
from tools.remake.markdown import table

_ROWS, _COLUMNS = 9, 3


def entry_for(name: str, smiles: str, spectrum: Spectrum) -> Document:
    x, absorbance = target_curve(spectrum)
    fitted = without_solvent(fit_bands(x, absorbance), spectrum)
    bands = [[round(at), round(width), round(height, 3)] for at, width, height in fitted.tolist()]
    return {
        "name": name,
        "smiles": smiles,
        "cas": spectrum.metadata["cas"],
        "state": spectrum.sample.state,
        "credit": credit_of(spectrum),
        "range": [round(x[0]), round(x[-1])],
        "bands": bands,
    }


def save_overlays(pairs: list[tuple[Spectrum, Floats]], folder: Path) -> None:
    """Draw each redrawn curve over its levelled measurement. The pictures hold measured curves: do not commit them."""
    from matplotlib.figure import Figure

    folder.mkdir(parents=True, exist_ok=True)
    for page, first in enumerate(range(0, len(pairs), _ROWS * _COLUMNS), start=1):
        figure = Figure((20, 17))
        figure.subplots_adjust(0.02, 0.02, 0.995, 0.995, 0.06, 0.18)
        for axes, (drawn, measured) in zip(figure.subplots(_ROWS, _COLUMNS).flat, pairs[first:], strict=False):
            axes.plot(drawn.wavenumber, 100 * 10**-measured, color="0.3", linewidth=0.9)
            axes.plot(drawn.wavenumber, 100 * 10**-drawn.y, color="tab:red", linewidth=0.9)
            axes.set(xlim=(3900, 500), ylim=(0, 102))
            axes.text(2650, 4, f"{drawn.title} ({drawn.sample.state})", fontsize=11)
        figure.savefig(folder / f"overlays-{page}.png", dpi=95)


def write_tables(chosen: list[tuple[str, str, Spectrum]]) -> None:
    opening = json.dumps(header(KIND, VERSION)).removesuffix("}")
    lines = ",\n".join(json.dumps(entry_for(*one), separators=(",", ":")) for one in chosen)
    FILE.write_text(f'{opening}, "compounds": [\n{lines}\n]}}\n', encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--figures", action="store_true", help="only compare the shipped tables")
    parser.add_argument("--overlays", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    chosen = list(chosen_spectra(arguments.data))
    if not arguments.figures:
        write_tables(chosen)
    entries = redrawn_entries()
    pairs = [(redraw(entry), target_curve(one[2])[1]) for entry, one in zip(entries, chosen, strict=True)]
    errors = [100 * float(np.sqrt(np.mean((10**-drawn.y - 10**-measured) ** 2))) for drawn, measured in pairs]
    bands = np.median([len(entry["bands"]) for entry in entries])
    row = (len(entries), f"{bands:.0f}", f"{np.median(errors):.1f}", f"{max(errors):.1f}")
    print(table(("Compounds", "Bands, median", "RMS difference in %T, median", "Largest"), [row], text_columns=0))
    if arguments.overlays:
        save_overlays(pairs, arguments.overlays)


if __name__ == "__main__":
    main()
