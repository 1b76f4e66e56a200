"""Reads a spectrum that is already in memory: (x, y) arrays, a pandas Series, or a Spectrum in other units."""

from dataclasses import fields, replace
from typing import Any, Protocol, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike

from expertir import limits
from expertir.errors import InputError, UsageError
from expertir.formats import units
from expertir.formats.conversion import to_measurement
from expertir.formats.options import Kind, ReadOptions, XUnit
from expertir.formats.record import Record
from expertir.spectra.grid import GRID
from expertir.spectra.measurement import Described
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Floats, Spectrum, YUnit, as_floats

Pair = tuple[ArrayLike, ArrayLike]

_SOURCES = "a path, a Spectrum, a PeakTable, a pair of arrays (x, y), or a pandas Series with x as its index"


@runtime_checkable
class Series(Protocol):
    """What is used of a pandas Series, so that pandas need not be installed."""

    index: Any
    name: Any
    dtype: Any


def from_memory(source: Measurement | Pair | Series, options: ReadOptions) -> Measurement:
    """Return the source as a measurement. Arrays are checked, and their units guessed, as a file's columns are."""
    if isinstance(source, PeakTable):
        if options.x_unit not in (None, XUnit.WAVENUMBER) or options.y_unit not in (None, YUnit.ABSORBANCE):
            raise UsageError("a PeakTable is in cm⁻¹ and relative heights; to convert other units, give (x, y)")
        if options.kind == Kind.CURVE:
            raise UsageError("a PeakTable cannot be read as a curve")
        return options.applied_to(source)
    if isinstance(source, Spectrum):
        return options.applied_to(_in_given_units(source, options))
    record = _record(source)
    with np.errstate(all="ignore"):
        return options.applied_to(replace(to_measurement(record, record.title, options), source=""))


def _in_given_units(spectrum: Spectrum, options: ReadOptions) -> Measurement:
    x, y = spectrum.wavenumber, spectrum.y
    if options.x_unit or options.y_unit or options.kind or x[-1] < GRID[0]:
        stated = replace(options, y_unit=options.y_unit or spectrum.y_unit)
        read = to_measurement(
            Record(x, y, kind=Kind.CURVE, form="a Spectrum"), spectrum.label or "the Spectrum", stated
        )
        described = {field.name: getattr(spectrum, field.name) for field in fields(Described)}
        standing = tuple(note for note in spectrum.notes if not (options.y_unit and "--y-unit" in note))
        return replace(replace(read, **described), notes=standing + read.notes, reading=read.reading)
    if not spectrum.source and (seeming := units.contrary_unit(spectrum.y_unit, x, y)):  # a file's reader has warned
        said, seen = units.SPELLED[spectrum.y_unit], units.SPELLED[seeming]
        doubt = f"taken as {said}, though it looks like {seen}; if so, pass y_unit='{seeming}'"
        return replace(spectrum, notes=(*spectrum.notes, doubt))
    return spectrum


def _record(source: object) -> Record:
    if isinstance(source, Series) and np.ndim(source) == 1:  # type: ignore[arg-type]
        title, x_label = (str(name) if name is not None else "" for name in (source.name, source.index.name))
        y_label = title if units.named_y_unit(title) else ""
        name = title if title and not y_label else "the Series"
        x, y = _columns(source.index, source, name)
        if np.array_equal(x, np.arange(len(x))):
            raise InputError(f"{name}: its index only counts the rows; make x the index with set_index, or give (x, y)")
        return Record(x, y, x_label, y_label, name, form="a Series")
    if isinstance(source, tuple | list) and len(source) == 2:
        return Record(*_columns(source[0], source[1], "(x, y)"), title="(x, y)", form="arrays")
    raise UsageError(f"a source is {_SOURCES}; this is of type {type(source).__name__}")


def _columns(first: object, second: object, name: str) -> tuple[Floats, Floats]:
    x, y = as_floats(first, f"{name}: x"), as_floats(second, f"{name}: y")
    if len(x) != len(y):
        raise InputError(f"{name}: x has {len(x):,} values and y has {len(y):,}")
    if len(x) > limits.POINTS:
        raise InputError(f"{name}: {len(x):,} points are over the limit of {limits.POINTS:,}")
    if not np.isfinite(x).all() or np.isinf(y).any():
        raise InputError(f"{name}: x has missing values, or x or y has infinite ones; drop those points")
    return x, y
