"""Reads Bruker OPUS files through brukeropus, which is handed only blocks whose sizes were checked."""

from typing import Any

import numpy as np

from expertir.errors import InputError
from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import Record, check_count, check_found, check_total

_RESULTS = {4: "absorbance", 5: "transmittance", 6: "Kubelka-Munk", 12: "reflectance", 15: "log(1/R)"}
_RESULTS |= {16: "ATR absorbance", 17: "photoacoustic", 18: "transmittance", 19: "absorbance"}
_RAW = {10: "Raman", 1: "single beam", 2: "interferogram"}  # named only to be refused
_X_LABELS = {"WN": "cm-1", "MI": "micrometres", "NM": "nm", "PNT": "data points", "MIN": "minutes"}
_FIELDS = {"ins": "instrument", "res": "resolution", "sfm": "sampling", "acc": "accessory", "cnm": "operator"}
_ATR = 16
_DERIVATIVES = {1: "first", 2: "second"}
_MOST_BLOCKS = 1000


def recognises(data: bytes) -> bool:
    return data.startswith(b"\n\n\xfe\xfe")


def read(data: bytes, name: str) -> list[Record]:
    """Return the results, the latest of each kind first. Single beams and interferograms beside them are left."""
    from brukeropus.file.block import pair_data_and_status_blocks

    blocks = _blocks(Binary(data, name))
    settings = {key: value for block in blocks if block.is_sm_param() for key, value in block.data.items()}
    fields = {field: _worded(settings[key]) for key, field in _FIELDS.items() if _worded(settings.get(key, ""))}
    if "ATR" in fields.get("accessory", ""):
        fields["sampling"] = fields["accessory"]
    title = _worded(settings.get("snm", ""))
    try:
        pairs = pair_data_and_status_blocks(blocks)
        wanted = [pair for kind in _RESULTS for pair in pairs if pair[0].type[3] % 32 == kind]
        if not wanted and any(b.type[3] % 32 in _RESULTS for b in blocks if b.is_data() or b.is_data_series()):
            raise InputError(f"{name}: its spectrum disagrees with the point count in its header; it is damaged")
        wanted = wanted or [pair for kind in _RAW for pair in pairs if pair[0].type[3] % 32 == kind][:1]
        records = [record for block, status in wanted for record in _records(block, status, title, fields, name)]
    except (KeyError, TypeError, ValueError, IndexError) as error:
        raise InputError(f"{name}: the OPUS parameters are damaged ({error})") from None
    if not records:
        raise InputError(f"{name}: an OPUS file that holds no absorbance, transmittance or reflectance spectrum")
    return records


def _blocks(file: Binary) -> list[Any]:
    from brukeropus.file.block import FileBlock
    from brukeropus.file.parse import parse_directory

    start, room = file.values(12, "ii")
    file.require(start, 12 * room)
    blocks, taken = [], 0
    for kind, size, at in parse_directory(file.data[start : start + 12 * min(room, _MOST_BLOCKS)]):
        file.require(at, size)
        if (taken := taken + size) > 2 * len(file.data):
            raise InputError(f"{file.name}: its blocks overlap; the file is damaged")
        block = FileBlock(file.data, kind, size, at)
        if block.is_param():
            sound = _ends(Binary(block.bytes, file.name))
        elif block.is_data_series():
            spectra, _, each, _, stored = Binary(block.bytes, file.name).values(4, "5I")
            check_total(spectra, spectra * each // 4, file.name)
            sound = 8 * stored < size
        else:
            sound = block.is_data() and not block.is_report()
        if sound:
            block.parse()
            blocks += [] if block.parse_error else [block]
    return blocks


def _ends(parameters: Binary) -> bool:
    """Return whether no parameter has a negative size, on which the library would go round for ever."""
    at = 0
    while at + 8 <= len(parameters.data) and parameters.data[at : at + 3] != b"END":
        (words,) = parameters.values(at + 6, "h")
        if words < 0:
            return False
        at += 8 + 2 * words
    return True


def _records(block: Any, status: Any, title: str, fields: dict[str, str], name: str) -> list[Record]:
    layout = status.data
    count = check_count(layout["npt"], name)
    rows = block.data["y"] if block.is_data_series() else block.data[None, -count if block.is_compact_data() else 0 :]
    check_found(min(rows.shape[1], count), count, name)
    if layout.get("dpf") == 2:
        rows = rows.view(np.int32)
    x = np.linspace(float(layout["fxv"]), float(layout["lxv"]), count)
    unit = layout.get("dxu", "WN")
    x, x_label = (np.exp(x), "cm-1") if unit == "LGW" else (x, _X_LABELS.get(unit, ""))
    y_label = (_RESULTS | _RAW)[block.type[3] % 32]
    if order := block.type[4]:
        y_label = f"{_DERIVATIVES.get(order, 'n-th')} derivative of {y_label}"
    if block.type[3] % 32 == _ATR and "ATR" not in fields.get("sampling", ""):
        fields = fields | {"sampling": "ATR"}
    curves = rows[:, :count].astype(float) * float(layout.get("csf", 1))
    return [Record(x, y, x_label, y_label, title, fields, kind=Kind.CURVE) for y in curves]


def _worded(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else " ".join(str(value).split())
