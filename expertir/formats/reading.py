"""Opens a file by its content, whatever its name."""

import os
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.files.text import read_bytes
from expertir.formats.collections import corpus
from expertir.formats.conversion import settle
from expertir.formats.detection import records_in
from expertir.formats.options import ReadOptions
from expertir.formats.record import OtherDataError, Record
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Spectrum


def read(path: Path, options: ReadOptions | None = None) -> list[Measurement]:
    """Every spectrum or peak table in a file. `FILE#N` is the N-th alone, counted from 1. Raises InputError."""
    options = options or ReadOptions()
    path, number = _split_number(Path(path))
    if corpus.is_corpus(path):
        return [options.applied_to(spectrum) for spectrum in corpus.read_corpus(path, number)]
    found = read_data(read_bytes(path), str(path), options)
    if number is not None and not 1 <= number <= len(found):
        raise InputError(f"{path}#{number}: the file's spectra are numbered from 1 to {len(found)}")
    return found if number is None else [found[number - 1]]


def read_one(path: Path, options: ReadOptions | None = None) -> Measurement:
    found = read(path, options)
    if len(found) > 1:
        raise InputError(f"{path}: holds {len(found):,} spectra; choose one, from {path}#1 to {path}#{len(found)}")
    return found[0]


def read_data(data: bytes, name: str, options: ReadOptions | None = None) -> list[Measurement]:
    """As `read`, for the content of a file called `name`."""
    options = options or ReadOptions()
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{name}: {len(data) / 1e6:,.1f} MB is over the limit of {limits.FILE_BYTES / 1e6:g} MB")
    with np.errstate(all="ignore"):  # damaged numbers overflow; they are refused when they are settled
        found = _usable(records_in(data, name, options), name, options)
    measurements = []
    for number, measurement in enumerate(found, start=1):
        if len(found) > 1:
            measurement = replace(measurement, metadata={**measurement.metadata, "block": str(number)})
        if not measurement.title:
            measurement = replace(measurement, title=Path(name).stem + f" {number}" * (len(found) > 1))
        measurements.append(options.applied_to(measurement))
    return measurements


def _usable(records: list[Record] | list[PeakTable], name: str, options: ReadOptions) -> list[Measurement]:
    found: list[Measurement] = []
    others: list[OtherDataError] = []
    for record in records:
        try:
            found.append(settle(record, name, options) if isinstance(record, Record) else record)
        except OtherDataError as other:
            others.append(other)
    if not found:
        raise others[0] if others else InputError(f"{name}: holds no data")
    curves: list[Measurement] = [measurement for measurement in found if isinstance(measurement, Spectrum)]
    notes = tuple(dict.fromkeys(f"part of the file was passed over{str(o).removeprefix(name)}" for o in others))[:3]
    if curves and len(curves) < len(found):
        notes += ("the file's own peak table was passed over; to use it instead, pass --read-as peaks",)
    return [replace(each, notes=each.notes + notes) if notes else each for each in curves or found]


def _split_number(path: Path) -> tuple[Path, int | None]:
    numbered = re.fullmatch(r"(.+)#([0-9]{1,9})", str(path), re.DOTALL)
    return (Path(numbered[1]), int(numbered[2])) if numbered and not os.path.lexists(path) else (path, None)
