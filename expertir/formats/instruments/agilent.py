"""Reads Agilent .asp text: the point count, first and last x, three settings, then one y value a line."""

import re

import numpy as np

from expertir.errors import InputError
from expertir.formats.options import Kind
from expertir.formats.record import Record, check_found
from expertir.formats.tables.cells import to_numbers

_START = re.compile(
    r"\s*\d{1,12}\s+(\d{3,5}([.,]\d*)? *\n\s*){2}(\d{1,2}([.,]\d*)? *\n\s*){2}\d{1,3}([.,]\d*)? *\n", re.A
)


def recognises(text: str) -> bool:
    return bool(_START.match(text[:400]))


def read(text: str, name: str) -> list[Record]:
    words = text.split()
    (numbers,) = to_numbers([words])
    if np.isnan(numbers).any():
        raise InputError(f"{name}: '{words[np.isnan(numbers).argmax()][:30]}' is not a number; the file is damaged")
    count, first, last, _, _, resolution = numbers[:6]
    check_found(len(numbers) - 6, count, name)
    fields = {"instrument": "Agilent", "resolution": f"{resolution:g}"}
    return [Record(np.linspace(first, last, int(count)), numbers[6:], "cm-1", fields=fields, kind=Kind.CURVE)]
