"""Reads Thermo OMNIC .spa and .spg files: a directory of keyed parts, with one header and one curve a spectrum."""

import re

import numpy as np

from expertir.errors import InputError
from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import Record, check_found, check_total

_HEADER, _CURVE, _COMMENT, _HISTORY, _TITLE = 2, 3, 4, 27, 107
_X_LABELS = {1: "cm-1", 2: "data points", 3: "nm", 4: "micrometres", 32: "Raman shift"}
_Y_LABELS = {
    11: "% reflectance",
    12: "log(1/R)",
    15: "single beam",
    16: "% transmittance",
    17: "absorbance",
    20: "Kubelka-Munk",
    21: "reflectance",
    22: "interferogram",
    26: "photoacoustic",
    31: "Raman intensity",
}
_IN_HISTORY = {
    "resolution": re.compile(r"(?:R.solu\w+|Aufl.sung|Risoluzione) ?: ?(\d+[.,]?\d*)"),
    "instrument": re.compile(r"(?:Serial Number|S.rie du banc|Seriennummer) ?: ?(\w+)"),
}

Parts = dict[int, tuple[int, int]]
"""The place and size of a spectrum's parts, by key."""


def recognises(data: bytes) -> bool:
    return data.startswith(b"Spectral Data File")


def read(data: bytes, name: str) -> list[Record]:
    file = Binary(data, name)
    spectra: list[Parts] = []
    for entry in range(file.values(294, "H")[0]):
        key, at, size = file.values(304 + 16 * entry, "BxII")
        if key == _HEADER:
            spectra.append({})
        if key and spectra:
            file.require(at, size)
            spectra[-1].setdefault(key, (at, size))
    if not spectra or not all(_CURVE in parts for parts in spectra):
        raise InputError(f"{name}: an OMNIC file in which no data were found; it is empty or damaged")
    check_total(len(spectra), sum(parts[_CURVE][1] // 4 for parts in spectra), name)
    return [_record(file, parts) for parts in spectra]


def _record(file: Binary, parts: Parts) -> Record:
    count, x_code, y_code, first, last = file.values(parts[_HEADER][0] + 4, "IBxxxBxxxff")
    at, size = parts[_CURVE]
    check_found(size // 4, count, file.name)
    history = file.text(*parts.get(_HISTORY, (0, 0)))
    fields = {key: found[1].replace(",", ".") for key, words in _IN_HISTORY.items() if (found := words.search(history))}
    fields["instrument"] = f"Thermo Nicolet {fields.get('instrument', '')}".strip()
    if comment := file.text(*parts.get(_COMMENT, (0, 0))):
        fields["comment"] = comment
    title = file.text(parts[_TITLE][0], min(parts[_TITLE][1], 256)) if _TITLE in parts else file.text(30, 256)
    x, y = np.linspace(first, last, count), file.array(at, "f4", count)
    return Record(x, y, _X_LABELS.get(x_code, ""), _Y_LABELS.get(y_code, ""), title, fields, kind=Kind.CURVE)
