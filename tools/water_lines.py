"""Lists the lines of water vapour: python -m tools.water_lines DATA

They are fitted to the reference beam of one OPUS file, which was measured in room air at 2 cm⁻¹.
"""

import sys
from pathlib import Path

import numpy as np
from brukeropus import read_opus
from scipy.ndimage import grey_opening, uniform_filter1d
from scipy.optimize import nnls

from expertir.cli.shared.terminal import say
from expertir.files.atomic import write_file
from expertir.spectra.air.lines import KIND, LINES_FILE, VERSION
from expertir.spectra.matrix import matrices

_SOURCE = "formats/opus/issue94_RT_01_1_23-02-21_13-23-54.0"
_FWHM_CM = 2.3
_RULER_POINTS = 121
_WEAKEST = 0.006
_IN_A_ROW = 7


def lines_in(x: np.ndarray, y: np.ndarray) -> list[tuple[float, float]]:
    """Return the position and height of each line, from a non-negative fit of lines 0.5 cm⁻¹ apart."""
    places = np.arange(x[0], x[-1], 0.5)
    heights = nnls(np.exp(-4 * np.log(2) * ((x[:, None] - places) / _FWHM_CM) ** 2), y, maxiter=50_000)[0]
    used = np.flatnonzero(heights)
    runs = np.split(used, np.flatnonzero(np.diff(used) > 2) + 1)
    return [(float(np.average(places[run], weights=heights[run])), float(heights[run].sum())) for run in runs]


def main(data: Path) -> None:
    if not (data / _SOURCE).is_file():
        return say(f"{data / _SOURCE} is not there, so {LINES_FILE.name} stays as it is")
    beam = read_opus(data / _SOURCE).rf
    x, order = np.sort(beam.x), np.argsort(beam.x)
    y = -np.log10(np.maximum(beam.y[order], 1e-6))
    y -= uniform_filter1d(grey_opening(y, size=_RULER_POINTS), _RULER_POINTS // 2)
    lines = []
    for low, high in matrices()["air"]["water vapour"]["subtracted"]:
        lines += lines_in(x[(low < x) & (x < high)], y[(low < x) & (x < high)])
    strongest = max(height for _, height in lines)
    cells = [f"[{place:.1f}, {height / strongest:.3f}]," for place, height in lines if height > _WEAKEST * strongest]
    text = [
        "# Made by tools.water_lines from a test file of opusreader2 (spectral-cockpit, MIT licence).",
        "# The lines of water vapour as they show at 2 cm⁻¹: position in cm⁻¹, and height where the strongest is 1.",
        f"format: expertir-{KIND}",
        f"version: {VERSION}",
        "lines: [",
        *("  " + " ".join(cells[at : at + _IN_A_ROW]) for at in range(0, len(cells), _IN_A_ROW)),
        "]\n",
    ]
    write_file(LINES_FILE, "\n".join(text), overwrite=True)
    say(f"{LINES_FILE}: {len(cells)} lines")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
