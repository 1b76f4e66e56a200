"""Reads PerkinElmer's binary .sp files and their text twin, .asc."""

import re
from collections.abc import Iterator

import numpy as np

from expertir.errors import InputError
from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import Record, check_found
from expertir.formats.tables import reader as table

_DATA_SET = 120
_RANGE, _COUNT, _X_LABEL, _Y_LABEL, _CURVE, _NAME = 35698, 35701, 35703, 35704, 35708, 35713
_INSTRUMENT, _RESOLUTION = 35837, 35844
_TEXT_SIGN = re.compile(r"\s*PE [A-Z]{2,}\s.*\b(ASCII|PEDS)\b")


def recognises(data: bytes) -> bool:
    return data.startswith(b"PEPE")


def read(data: bytes, name: str) -> list[Record]:
    file = Binary(data, name)
    found = next(((at, size) for key, at, size in _members(file, 44, len(data)) if key == _DATA_SET), None)
    places = {key: at + 2 for key, at, _ in _members(file, found[0], sum(found))} if found else {}  # past the type code
    if not {_RANGE, _COUNT, _CURVE} <= places.keys():
        raise InputError(f"{name}: a PerkinElmer file that holds no single spectrum; export spectra as .sp or .csv")
    (count,), (size,) = file.values(places[_COUNT], "I"), file.values(places[_CURVE], "I")
    check_found(size // 8, count, name)
    y = file.array(places[_CURVE] + 4, "f8", count)
    first, last = file.values(places[_RANGE], "dd")
    x_label, y_label, title = (_string(file, places[k]) if k in places else "" for k in (_X_LABEL, _Y_LABEL, _NAME))
    return [Record(np.linspace(first, last, count), y, x_label, y_label, title, _settings(file), kind=Kind.CURVE)]


def recognises_text(text: str) -> bool:
    return bool(_TEXT_SIGN.match(text[:200]))


def read_text(text: str, name: str) -> list[Record]:
    """The header's lines have no labels: each means what its place says."""
    head, _, body = text.partition("#DATA")
    lines = [line.strip() for line in head.lstrip().split("\n")]
    graph = [line for line in lines[lines.index("#GR") + 1 :] if line] if "#GR" in lines else []
    found = table.read("\n" * head.count("\n") + body, name) if len(graph) > 6 else []
    if len(found) != 1 or not re.fullmatch("[0-9]{1,15}", graph[6]):
        raise InputError(f"{name}: a PerkinElmer text file without its #GR and #DATA parts; it is cut short or damaged")
    check_found(len(found[0].x), int(graph[6]), name)
    lines += [""] * 28
    fields = {"instrument": f"PerkinElmer {lines[20].partition(',')[0]}".strip()}
    if re.fullmatch(r"\d+[.,]\d+", lines[27]):
        fields["resolution"] = lines[27]
    return [Record(found[0].x, found[0].y, graph[0], graph[1], lines[8], fields, found[0].notes, Kind.CURVE)]


def _members(file: Binary, at: int, end: int) -> Iterator[tuple[int, int, int]]:
    """The key, place and size of each member of a block."""
    while at + 6 <= end:
        key, size = file.values(at, "Hi")
        file.require(at + 6, size)
        yield key, at + 6, size
        at += 6 + size


def _string(file: Binary, at: int) -> str:
    return file.text(at + 2, file.values(at, "H")[0])


def _settings(file: Binary) -> dict[str, str]:
    """The instrument's settings lie deep in the history, each behind its key, its size and a type code."""
    fields = {"instrument": "PerkinElmer"}
    if found := re.search(re.escape(_INSTRUMENT.to_bytes(2, "little")) + rb".\0\0\0#u", file.data, re.DOTALL):
        fields["instrument"] += f" {_string(file, found.end())}"
    if found := re.search(re.escape(_RESOLUTION.to_bytes(2, "little")) + rb".\0\0\0[\x1b\x1c]u", file.data, re.DOTALL):
        fields["resolution"] = f"{file.values(found.end(), 'd')[0]:g}"
    return fields
