"""Reads and writes the peak table of Penchev's IRIS program (IRIS guide, section 2.7)."""

import re

import numpy as np

from expertir.errors import InputError
from expertir.formats.options import Kind
from expertir.formats.record import Record
from expertir.formats.tables.cells import to_numbers
from expertir.spectra.peaks import PeakTable

_COUNT = re.compile(r"^[ \t\"]*Number of peaks *= *([0-9]{1,9})\b.*$", re.IGNORECASE | re.MULTILINE)
_LEAST_HEIGHT = 0.01


def recognises(text: str) -> bool:
    return bool(_COUNT.search(text[:2000]))


def read(text: str, name: str) -> list[Record]:
    *_, count = _COUNT.finditer(text[:2000])
    first_line = text.count("\n", 0, count.end()) + 1
    lines = enumerate(text[count.end() :].split("\n"), start=first_line)
    rows = {number: re.split(r"[\s;]+|,(?=.*\.)", line.strip(" \t;,")) for number, line in lines if line.strip(" \t;,")}
    x, y = to_numbers([[row[at] if len(row) == 2 else "" for row in rows.values()] for at in (0, 1)])
    if np.isnan(x + y).any():
        raise InputError(f"{name}:{list(rows)[np.isnan(x + y).argmax()]}: a peak needs a wavenumber and a height")
    if len(rows) != int(count[1]):
        raise InputError(
            f"{name}: it promises {count[1]} peaks but holds {len(rows)}; it is cut short, or the count needs mending"
        )
    title = " ".join(text[: count.start()].strip(' \t\n;,"').split())
    return [Record(x, y, "cm-1", "absorbance", title, kind=Kind.PEAKS)]


def write(table: PeakTable) -> str:
    """Return the text of an IRIS peak table: heights from 0 to 1, and no widths. Every height must be known."""
    lines = [
        " ".join(table.title.replace("#", " ").split())[:200] or "untitled",
        f"Number of peaks = {len(table.peaks)}",
    ]
    for peak in reversed(table.peaks):
        if peak.intensity is None:
            raise InputError(
                f"{table.label}: the peak at {peak.position:g} has no intensity, which an IRIS peak table needs; "
                "write CSV or JCAMP-DX instead"
            )
        lines.append(f"{peak.position:5.0f}{max(peak.intensity / 10, _LEAST_HEIGHT):6.2f}")
    return "\n".join([*lines, ""])
