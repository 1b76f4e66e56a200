"""Reads Galactic (Thermo GRAMS) .spc files, old and new, after Galactic's Universal Data Format Specification."""

from dataclasses import dataclass, replace

import numpy as np

from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import OtherDataError, Record, check_count, check_total
from expertir.spectra.spectrum import Floats

_NEW, _NEW_BIG_ENDIAN, _OLD = 0x4B, 0x4C, 0x4D
_SHORT_Y, _MANY, _OWN_LABELS, _OWN_AXES, _X_VALUES = 0x01, 0x04, 0x20, 0x40, 0x80
_FLOATS = -128  # in place of an exponent
_SUBHEADER_BYTES = 32
_X_LABELS = {
    0: "",
    1: "cm-1",
    2: "micrometres",
    3: "nm",
    4: "seconds",
    5: "minutes",
    6: "Hz",
    9: "m/z",
    10: "ppm",
    13: "Raman shift",
    15: "",
    22: "data points",
    255: "interferogram",
}
_NEAR_INFRARED = 5
_TECHNIQUES = {
    1: "gas chromatogram",
    2: "chromatogram",
    3: "HPLC chromatogram",
    _NEAR_INFRARED: "near-infrared spectrum",
    7: "UV-visible spectrum",
    8: "X-ray diffraction",
    9: "mass spectrum",
    10: "NMR spectrum",
    11: "Raman spectrum",
    12: "fluorescence spectrum",
    14: "diode-array chromatogram",
}
_Y_LABELS = {
    1: "interferogram",
    2: "absorbance",
    3: "Kubelka-Munk",
    10: "log(1/R)",
    14: "energy",
    22: "refractive index",
    23: "absorption index",
    128: "transmission",
    129: "reflectance",
    130: "single beam",
}


@dataclass(frozen=True)
class _Layout:
    flags: int
    exponent: int
    count: int
    first: float
    last: float
    subfiles: int
    start: int
    old: bool


def recognises(data: bytes) -> bool:
    """Return whether `data` has a version byte of the format and, since that is a letter, is no text."""
    return len(data) > 32 and data[1] in (_NEW, _NEW_BIG_ENDIAN, _OLD) and b"\0" in data[3:64:2]


def read(data: bytes, name: str) -> list[Record]:
    file = Binary(data, name, ">" if data[1] == _NEW_BIG_ENDIAN else "<")
    if data[1] == _OLD:
        flags, exponent, count, first, last, x_code, y_code = file.values(0, "BxhfffBB")
        count = check_count(count, name)
        each = _SUBHEADER_BYTES + count * (2 if flags & _SHORT_Y else 4)
        subfiles = max(round((len(data) - 224) / each + 0.4), 1) if flags & _MANY else 1
        layout = _Layout(flags & ~(_OWN_AXES | _X_VALUES), exponent, count, first, last, subfiles, 224, old=True)
        title, labels_at, fields = file.text(64, 130), 194, {"resolution": file.text(24, 8)}
    else:
        flags, exponent, count, first, last, subfiles, x_code, y_code = file.values(0, "BxxbIddIBB")
        layout = _Layout(flags, exponent, count, first, last, subfiles if flags & _MANY else 1, 512, old=False)
        title, labels_at = file.text(88, 130), 218
        fields = {"resolution": file.text(36, 9), "instrument": file.text(45, 9)}
        # Old mid-infrared files carry the near-infrared code too; their axis shows what they are.
        mid_infrared = data[2] == _NEAR_INFRARED and _X_LABELS.get(x_code) == "cm-1" and min(first, last) < 1000
        if data[2] in _TECHNIQUES and not mid_infrared:
            fields["data type"] = _TECHNIQUES[data[2]]
    if x_code not in _X_LABELS:
        raise OtherDataError(f"{name}: its x axis (SPC code {x_code}) is no wavenumber, so it is no infrared spectrum")
    x_label, y_label = _X_LABELS[x_code], _Y_LABELS.get(y_code, "")
    if flags & _OWN_LABELS:
        own_x = file.text(labels_at, 30)
        y_at = labels_at + min(len(data[labels_at : labels_at + 30].partition(b"\0")[0]) + 1, 30)
        x_label, y_label = own_x or x_label, file.text(y_at, labels_at + 30 - y_at) or y_label
    fields = {key: value for key, value in fields.items() if value.isascii() and value.strip("-")}
    described = Record(np.empty(0), np.empty(0), x_label, y_label, title, fields, kind=Kind.CURVE)
    return [replace(described, x=x, y=y) for x, y in _curves(file, layout)]


def _curves(file: Binary, layout: _Layout) -> list[tuple[Floats, Floats]]:
    at, count = layout.start, 0 if layout.flags & _OWN_AXES else check_count(layout.count, file.name)
    check_total(layout.subfiles, layout.subfiles * count, file.name)
    file.require(at, 2 * count)
    x = np.linspace(layout.first, layout.last, count)
    if layout.flags & _X_VALUES and not layout.flags & _OWN_AXES:
        x = file.array(at, "f4", count)
        at += 4 * count
    curves = []
    for _ in range(layout.subfiles):
        own_exponent, own_count = file.values(at, "xb14xI")
        at += _SUBHEADER_BYTES
        if layout.flags & _OWN_AXES:
            x = file.array(at, "f4", own_count)
            at += 4 * len(x)
        exponent = own_exponent if layout.flags & _MANY and layout.exponent != _FLOATS else layout.exponent
        y, size = _ordinates(file, at, len(x), exponent, layout)
        curves.append((x, y))
        at += size * len(x)
    return curves


def _ordinates(file: Binary, at: int, count: int, exponent: int, layout: _Layout) -> tuple[Floats, int]:
    """Return the y values and the bytes that each takes. Whole numbers are binary fractions of 2 to the `exponent`."""
    if exponent == _FLOATS:
        return file.array(at, "f4", count), 4
    if layout.flags & _SHORT_Y:
        return np.ldexp(file.array(at, "i2", count), exponent - 16), 2
    whole = file.array(at, "i4", count)
    if layout.old:  # the high half of each number comes first
        halves = np.frombuffer(file.data, [("high", "<i2"), ("low", "<u2")], count, at)
        whole = halves["high"] * 65536.0 + halves["low"]
    return np.ldexp(whole, exponent - 32), 4
