"""Reads Thermo OMNIC .spa, .spg and .map files, each of which is a directory of keyed parts."""

import re

import numpy as np

from expertir.errors import InputError
from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import Record, check_count, check_found, check_total

_HEADER, _CURVE, _COMMENT, _HISTORY, _TITLE = 2, 3, 4, 27, 107
_MAP_SPECTRA = 301
_SINGLE_BEAM = 15
_MAP_HEADER_BYTES, _PIXEL_HEADER_BYTES = 196, 100
_PIXEL_TITLE = re.compile(r"Spectrum \d+ of (\d{1,9})")
_DERIVATIVE = re.compile(r"(?:First|Second|Golay|Norris) derivative", re.IGNORECASE)
_X_LABELS = {1: "cm-1", 2: "data points", 3: "nm", 4: "micrometres", 32: "Raman shift"}
_Y_LABELS = {
    11: "% reflectance",
    12: "log(1/R)",
    _SINGLE_BEAM: "single beam",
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


def recognises_map(data: bytes) -> bool:
    """Return whether `data` is an Atlµs map. A series (.srs) has the same signature, but no numbered pixels."""
    if not data.startswith(b"Spectral Exte File") or len(data) < 304:
        return False
    return b"Position" in data and re.search(rb"Spectrum 1 of \d", data) is not None


def read_map(data: bytes, name: str) -> list[Record]:
    """Return a spectrum for each point of a map. They follow one header, each behind a title of its own."""
    file = Binary(data, name)
    entries = (file.values(304 + 22 * entry, "HQI") for entry in range(file.values(294, "H")[0]))
    start, size = next(((at, size) for key, at, size in entries if key == _MAP_SPECTRA), (0, 0))
    file.require(start, size)
    count, x_code, y_code, first, last = file.values(start + 4, "IBxxxBxxxff")
    each, start = _PIXEL_HEADER_BYTES + 4 * count, start + _MAP_HEADER_BYTES
    numbered = _PIXEL_TITLE.match(file.text(start + 16, 80))
    if not numbered or int(numbered[1]) * each != size - _MAP_HEADER_BYTES:
        raise InputError(
            f"{name}: an OMNIC map that is damaged or of unknown layout; in Atlµs split it into .spa files"
        )
    check_total(int(numbered[1]), int(numbered[1]) * count, name)
    x = np.linspace(first, last, check_count(count, name))
    y_label = "single beam in an OMNIC map" if y_code == _SINGLE_BEAM else _Y_LABELS.get(y_code, "")
    labels, fields = (_X_LABELS.get(x_code, ""), y_label), {"instrument": "Thermo Nicolet"}
    return [
        Record(
            x,
            file.array(at + _PIXEL_HEADER_BYTES, "f4", count),
            *labels,
            file.text(at + 16, 80),
            fields,
            kind=Kind.CURVE,
        )
        for at in range(start, start + int(numbered[1]) * each, each)
    ]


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
    y_label = "derivative spectrum" if _DERIVATIVE.search(history) else _Y_LABELS.get(y_code, "")
    return Record(x, y, _X_LABELS.get(x_code, ""), y_label, title, fields, kind=Kind.CURVE)
