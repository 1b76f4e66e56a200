"""Reads JASCO .jws files: the flat layout, and the streams of the OLE container.

The layouts are not published. The offsets and codes follow the notes of JASCOFiles.jl (Garrek Stemo).
"""

from collections.abc import Mapping

import numpy as np

from expertir.errors import InputError
from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import OtherDataError, Record, check_count
from expertir.spectra.spectrum import Floats

STREAMS = ("DataInfo", "X-Data", "Y-Data", "SampleInfo")

_X_LABELS = {0x10000100: "cm-1", 0x10000101: "Raman shift", 0x10000103: "nm"}
_Y_LABELS = {0: "% transmittance", 2: "% reflectance", 3: "absorbance", 14: "Raman intensity"}
_Y_LABELS |= dict.fromkeys((8, 9, 10), "single beam")
_HEADER_BYTES = 1856
_NO_VALUE = -np.finfo(np.float32).tiny
_EXPORT = "in Spectra Manager choose File > Export and save it as JCAMP-DX or text"


def recognises(data: bytes) -> bool:
    return data.startswith(b"L~S ")


def read(data: bytes, name: str) -> list[Record]:
    """Return the spectrum in a flat file: a header of fixed fields, and the y values at the very end."""
    file = Binary(data, name)
    count, first, last, _, x_code, y_code = file.values(132, "I3d2I")
    (size,) = file.values(200, "Q")
    if file.text(32, 6) != "R2.0.0" or size != 4 * count:
        raise InputError(f"{name}: a JASCO .jws file of a version or layout that is not read; {_EXPORT}")
    file.require(_HEADER_BYTES, size)
    y = file.array(len(data) - size, "f4", count)
    fields = {"instrument": f"JASCO {file.text(320, 32)}".strip()}
    return [_record(np.linspace(first, last, count), y, x_code, y_code, file.text(384, 64), fields, name)]


def read_streams(streams: Mapping[str, bytes], name: str) -> list[Record]:
    """Return the spectrum in the STREAMS of an OLE container."""
    layout = Binary(streams.get("DataInfo", b""), name)
    channels, _, count, first, last, _, x_code, y_code = layout.values(12, "3I3d2I")
    if channels != 1:
        raise InputError(f"{name}: a JASCO .jws file of {channels} channels, which is not read; {_EXPORT}")
    x = np.linspace(first, last, check_count(count, name))
    if "X-Data" in streams:
        x = Binary(streams["X-Data"], name).array(0, "f4", count)
    y = Binary(streams["Y-Data"], name).array(0, "f4", count)
    sample = streams.get("SampleInfo", b"")
    title = sample[8 : 8 + min(int.from_bytes(sample[4:8], "little"), 400)].decode("utf-16-le", errors="replace")
    return [_record(x, y, x_code, y_code, " ".join(title.partition("\0")[0].split()), {"instrument": "JASCO"}, name)]


def _record(x: Floats, y: Floats, x_code: int, y_code: int, title: str, fields: dict[str, str], name: str) -> Record:
    if x_code not in _X_LABELS:
        raise OtherDataError(f"{name}: a JASCO .jws file whose x axis (code {x_code:#x}) is not known; {_EXPORT}")
    y = np.where(y == _NO_VALUE, np.nan, y)
    return Record(x, y, _X_LABELS[x_code], _Y_LABELS.get(y_code, ""), title, fields, kind=Kind.CURVE)
