"""Spectra and peak tables as the text of a file."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import zip_longest
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.files.spreadsheet import to_csv
from expertir.formats.jcamp import writer as jcamp_writer
from expertir.formats.peak_lists import GRADES
from expertir.formats.tables import iris_peaks
from expertir.formats.tables.headings import sample_heading
from expertir.formats.units import SPELLED
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum


class Format(StrEnum):
    JCAMP = "jcamp"
    CSV = "csv"
    IRIS_PEAKS = "iris-peaks"


SUFFIXES = {Format.JCAMP: (".jdx", ".dx", ".jcm", ".jcamp"), Format.CSV: (".csv",), Format.IRIS_PEAKS: (".pkt",)}

_X_HEADING = "wavenumber (cm-1)"


def format_of(path: Path) -> Format | None:
    """Return the format that a file's suffix stands for, if any."""
    return next((known for known, suffixes in SUFFIXES.items() if path.suffix.lower() in suffixes), None)


def to_text(measurements: Sequence[Measurement], form: Format) -> str:
    """Return the text of a file. JCAMP-DX holds anything, CSV curves or one peak table, and IRIS one peak table."""
    if form == Format.JCAMP:
        return jcamp_writer.write(measurements)
    curves = [each for each in measurements if isinstance(each, Spectrum)]
    if form == Format.CSV and len(curves) == len(measurements):
        return _curves_csv(curves)
    if len(measurements) > 1:
        raise InputError(f"{len(measurements)} peak tables do not fit in one file; give a folder as the output")
    table = as_peak_table(measurements[0])
    return _peaks_csv(table) if form == Format.CSV else iris_peaks.write(table)


def file_name(measurement: Measurement, form: Format, taken: set[str]) -> str:
    """Return a name after the source file that differs, in any case, from all in `taken`, and add it to them."""
    source = Path(measurement.source)
    stem = source.name if source.suffix[1:].isdigit() else source.stem  # OPUS numbers its files by the suffix
    stem += f"-{number}" if (number := measurement.metadata.get("block") or source.suffix.partition("#")[2]) else ""
    name, repeat = stem + SUFFIXES[form][0], 1
    while name.casefold() in taken:
        repeat += 1
        name = f"{stem} ({repeat}){SUFFIXES[form][0]}"
    taken.add(name.casefold())
    return name


def _curves_csv(curves: list[Spectrum]) -> str:
    """Return curves side by side, sharing a column if they share an axis. Several have titles above their units."""
    shared = all(np.array_equal(curve.wavenumber, curves[0].wavenumber) for curve in curves)
    columns: list[list[object]] = []
    for curve in curves:
        if not (shared and columns):
            columns.append(["", _X_HEADING, *curve.wavenumber.round(6).tolist()])
        title = " ".join(curve.title.split())
        columns.append(
            [title, SPELLED[curve.y_unit] + sample_heading(curve.sample), *(float(f"{y:.8g}") for y in curve.y)]
        )
    rows = list(zip_longest(*columns, fillvalue=""))
    return to_csv(rows if len(curves) > 1 else rows[1:])


def _peaks_csv(table: PeakTable) -> str:
    rows = ([peak.position, peak.intensity, peak.width] for peak in reversed(table.peaks))
    return to_csv([["peak position (cm-1)", GRADES + sample_heading(table.sample), "width"], *rows])
