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
from expertir.formats.conversion import to_measurement
from expertir.formats.detection import records_in
from expertir.formats.options import ReadOptions
from expertir.formats.record import OtherDataError, Record
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Spectrum


def read(path: Path, options: ReadOptions | None = None) -> list[Measurement]:
    """Return every spectrum or peak table in a file; `FILE#N` is the N-th alone, from 1. Raises InputError."""
    options = options or ReadOptions()
    path, number = _split_number(Path(path))
    if corpus.is_corpus(path):
        return [options.applied_to(spectrum) for spectrum in corpus.read_corpus(path, number)]
    found = read_data(read_bytes(path), str(path), options)
    if number is not None and not 1 <= number <= len(found):
        raise InputError(f"{path}#{number}: the file's spectra are numbered from 1 to {len(found)}")
    return found if number is None else [found[number - 1]]


def read_one(path: Path, options: ReadOptions | None = None) -> Measurement:
    """Return the only spectrum or peak table in a file. Raises InputError if it holds several."""
    found = read(path, options)
    if len(found) > 1:
        raise InputError(f"{path}: holds {len(found):,} spectra; choose one, from {path}#1 to {path}#{len(found)}")
    return found[0]


def read_data(data: bytes, name: str, options: ReadOptions | None = None) -> list[Measurement]:
    """Return every spectrum or peak table in `data`, the content of a file called `name`. Raises InputError."""
    options = options or ReadOptions()
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{name}: {len(data) / 1e6:,.1f} MB is over the limit of {limits.FILE_BYTES / 1e6:g} MB")
    try:
        with np.errstate(all="ignore"):  # damaged numbers overflow; they are refused on conversion
            found = _usable(records_in(data, name, options), name, options)
    except MemoryError:
        raise InputError(f"{name}: there is not enough memory to read it; split it into smaller files") from None
    measurements = []
    for number, measurement in enumerate(found, start=1):
        if len(found) > 1:
            measurement = replace(measurement, metadata={**measurement.metadata, "block": str(number)})
        if not measurement.title:
            measurement = replace(
                measurement, title=f"{Path(name).stem} {number}" if len(found) > 1 else Path(name).stem
            )
        measurements.append(options.applied_to(measurement))
    return measurements


def _usable(records: list[Record] | list[PeakTable], name: str, options: ReadOptions) -> list[Measurement]:
    """Return the mid-infrared curves among the records, or else the peak tables, with a note on the rest."""
    found: list[Measurement] = []
    others: list[OtherDataError] = []
    for record in records:
        try:
            found.append(to_measurement(record, name, options) if isinstance(record, Record) else record)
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
