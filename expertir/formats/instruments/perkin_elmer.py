"""Reads PerkinElmer's binary .sp spectra and .fsm images, and the text twin of .sp, .asc."""

import re
from collections.abc import Iterator

import numpy as np

from expertir.errors import InputError
from expertir.formats.instruments.binary import Binary
from expertir.formats.options import Kind
from expertir.formats.record import Record, check_count, check_found, check_total
from expertir.formats.tables import reader as table

_DATA_SET = 120
_RANGE, _COUNT, _X_LABEL, _Y_LABEL, _CURVE, _NAME = 35698, 35701, 35703, 35704, 35708, 35713
_INSTRUMENT, _RESOLUTION, _ACCESSORY = 35837, 35844, 35854
_GEOMETRY, _PIXEL = 5100, 5105
_NEEDED = {_RANGE, _COUNT, _CURVE}
_TEXT_SIGN = re.compile(r"\s*PE [A-Z]{2,}\s.*\b(ASCII|PEDS)\b")


def recognises(data: bytes) -> bool:
    return data.startswith(b"PEPE") and not recognises_image(data)


def read(data: bytes, name: str) -> list[Record]:
    file = Binary(data, name)
    found = next(((at, size) for key, at, size in _members(file, 44, len(data)) if key == _DATA_SET), None)
    places = _places(file, *found) if found else {}
    if not _NEEDED <= places.keys():
        raise InputError(f"{name}: a PerkinElmer file that holds no single spectrum; export spectra as .sp or .csv")
    (count,), (size,) = file.values(places[_COUNT], "I"), file.values(places[_CURVE], "I")
    check_found(size // 8, count, name)
    y = file.array(places[_CURVE] + 4, "f8", count)
    first, last = file.values(places[_RANGE], "dd")
    x_label, y_label, title = (_string(file, places[k]) if k in places else "" for k in (_X_LABEL, _Y_LABEL, _NAME))
    return [Record(np.linspace(first, last, count), y, x_label, y_label, title, _settings(file), kind=Kind.CURVE)]


def recognises_image(data: bytes) -> bool:
    return data.startswith(b"PEPE") and b"4D" in data[:44]


def read_image(data: bytes, name: str) -> list[Record]:
    """Return a spectrum for each pixel of a Spotlight image, row by row, titled by its place on the stage."""
    file = Binary(data, name)
    key, _, title_size = file.values(44, "HiH")
    if key != _GEOMETRY:
        raise InputError(f"{name}: a PerkinElmer image of unknown layout; in SpectrumIMAGE save its spectra as .sp")
    at = 52 + title_size
    x_step, y_step, _, first, last, _, _, left, bottom, _, across, down, count = file.values(at, "10d2IL")
    check_total(across * down, across * down * check_count(count, name), name)
    at += 92
    labels = []
    for _ in range(4):  # of the stage's two axes, of x and of y
        labels.append(_string(file, at))
        at += 2 + file.values(at, "H")[0]
    pixels = [(at, size) for key, at, size in _members(file, 44, len(data)) if key == _PIXEL]
    if len(pixels) != across * down or any(size != 4 * count for _, size in pixels):
        raise InputError(
            f"{name}: an image of {across} × {down} spectra holds {len(pixels):,}; it is cut short or damaged"
        )
    x, fields, records = np.linspace(first, last, count), _settings(file), []
    for number, (at, _) in enumerate(pixels):
        row, column = divmod(number, across)
        title = f"x {left + column * x_step:.0f}, y {bottom + row * y_step:.0f} µm"
        records.append(Record(x, file.array(at, "f4", count), labels[2], labels[3], title, fields, kind=Kind.CURVE))
    return records


def recognises_text(text: str) -> bool:
    return bool(_TEXT_SIGN.match(text[:200]))


def read_text(text: str, name: str) -> list[Record]:
    """Return the spectrum in an .asc file, whose header lines have no labels and are known by their place."""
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


def _places(file: Binary, start: int, size: int) -> dict[int, int]:
    """Return where the value of each member of the data set begins, past its type code.

    Spectrum 10 misstates the size of the quality report that follows the curve, so nothing after that can be found.
    """
    places: dict[int, int] = {}
    try:
        for key, at, _ in _members(file, start, start + size):
            places.setdefault(key, at + 2)
    except InputError:
        if not _NEEDED <= places.keys():
            raise
    return places


def _members(file: Binary, at: int, end: int) -> Iterator[tuple[int, int, int]]:
    """Yield the key, place and size of each member of a block."""
    while at + 6 <= end:
        key, size = file.values(at, "Hi")
        file.require(at + 6, size)
        yield key, at + 6, size
        at += 6 + size


def _string(file: Binary, at: int) -> str:
    return file.text(at + 2, file.values(at, "H")[0])


def _settings(file: Binary) -> dict[str, str]:
    """Return the instrument's settings, which lie deep in the history, each behind its key, size and type code."""
    fields = {"instrument": "PerkinElmer"}
    if found := re.search(re.escape(_INSTRUMENT.to_bytes(2, "little")) + rb".\0\0\0#u", file.data, re.DOTALL):
        fields["instrument"] += f" {_string(file, found.end())}"
    if found := re.search(re.escape(_RESOLUTION.to_bytes(2, "little")) + rb".\0\0\0[\x1b\x1c]u", file.data, re.DOTALL):
        fields["resolution"] = f"{file.values(found.end(), 'd')[0]:g}"
    if found := re.search(re.escape(_ACCESSORY.to_bytes(2, "little")) + rb".\0\0\0#u", file.data, re.DOTALL):
        fields["accessory"] = _string(file, found.end())
        if "ATR" in fields["accessory"]:
            fields["sampling"] = fields["accessory"]
    return fields
