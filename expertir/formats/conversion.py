"""Turns a reader's record into a spectrum or a peak table, settling its units and what it is."""

from dataclasses import replace
from typing import Any

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats import other_techniques, units
from expertir.formats.options import Kind, ReadOptions, XUnit
from expertir.formats.peak_lists import covered_range, looks_like_curve, peaks_reading, relative_heights
from expertir.formats.record import OtherDataError, Record
from expertir.formats.sample_state import sample_from_words
from expertir.spectra.peaks import Measurement, Peak, PeakTable, Width
from expertir.spectra.sample import Sample
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

_LARGEST_VALUE = 1e30
_COUNTS_FROM = 200
_LENGTH_SIGNS = {XUnit.MICROMETRE: "µm", XUnit.NANOMETRE: "nm"}
_IN_A_CENTIMETRE = {XUnit.MICROMETRE: 1e4, XUnit.NANOMETRE: 1e7}
_CONSIDER = "if that is wrong, pass --y-unit"


def to_measurement(record: Record, name: str, options: ReadOptions) -> Measurement:
    """Return the curve or peak table in a record. Raises OtherDataError if it is sound but not mid-infrared."""
    other_techniques.refuse_other_technique(record.fields.get("data type", ""), name)
    if not options.x_unit:
        other_techniques.refuse_other_axis(record.x_label, name)
    if not options.y_unit:
        other_techniques.refuse_other_axis(record.y_label, name)
        other_techniques.refuse_derivative(record.fields.get("data processing", ""), name)
    if not (np.abs(record.x) < _LARGEST_VALUE).all() or (np.abs(record.y) > _LARGEST_VALUE).any():
        raise InputError(f"{name}: some values are infinite or absurdly large; the file is damaged")
    if not len(record.x):
        raise InputError(f"{name}: holds no data")
    x_unit, x_notes = _x_unit(record, name, options)
    wavenumber, stated = _wavenumber(record.x, x_unit, name), x_unit is not None
    if not options.y_unit and units.is_percent_absorption(record.y_label, record.y):
        note = f"'{record.y_label[:40]}' was read as percent absorption, which is 100 less %T; {_CONSIDER}"
        record = replace(record, y=100 - record.y, y_label="percent transmittance", notes=(*record.notes, note))
    if record.kind != Kind.CURVE:
        refuse_repeats(wavenumber, name)
    kind, notes = _kind(record, wavenumber, options)
    fields = dict(record.fields)
    for ours in ("title", "block", "y label"):
        fields.pop(ours, None)
    if record.y_label and not options.y_unit:
        fields["y label"] = record.y_label
    described: dict[str, Any] = {
        "title": record.title,
        "source": name,
        "structure": fields.pop("smiles", None),
        "sample": _sample(fields),
        "metadata": fields,
        "notes": record.notes + x_notes + notes,
    }
    source = f"{record.form}, x in {_LENGTH_SIGNS[x_unit]}" if x_unit in _LENGTH_SIGNS else record.form
    described["reading"] = source
    if kind == Kind.PEAKS:
        other_techniques.refuse_other_range(wavenumber, stated, False, name)
        return _peak_table(record, wavenumber, name, options, described)
    return _spectrum(record, wavenumber, stated, name, options, described)


def _sample(fields: dict[str, str]) -> Sample:
    sample = sample_from_words(fields.get("state", "")[:300], fields.get("sampling", "")[:300])
    if "solvent" in fields:
        return replace(sample, solvent=sample_from_words("solution", fields["solvent"]).solvent or fields["solvent"])
    return sample


def _x_unit(record: Record, name: str, options: ReadOptions) -> tuple[XUnit | None, tuple[str, ...]]:
    """Return the unit of x, or None if nobody gives it, and a note if a wavelength's unit had to be guessed."""
    label = record.x_label
    if options.x_unit or units.names_wavenumber(label):
        return options.x_unit or XUnit.WAVENUMBER, ()
    if units.wavelength_unit(label) or not units.names_wavelength(label):
        return units.wavelength_unit(label), ()
    low, high = record.x.min(), record.x.max()
    said = f"x is headed '{label[:40]}' and runs from {low:.6g} to {high:.6g}"
    if high < 100:
        return XUnit.MICROMETRE, (f"{said}, so it was read as micrometres; if that is wrong, pass --x-unit",)
    if low > 1500 and high > 8000:
        return XUnit.NANOMETRE, (f"{said}, so it was read as nanometres; if that is wrong, pass --x-unit",)
    if high > 2700:
        return None, (f"{said}, which was read as cm⁻¹; if it is in nanometres, pass --x-unit nm",)
    what = "near-infrared" if high > 1100 else "UV-visible"
    raise OtherDataError(f"{name}: {said}: in nanometres this is {what} data; if it is in cm⁻¹, pass --x-unit cm-1")


def _wavenumber(x: Floats, unit: XUnit | None, name: str) -> Floats:
    """Return x in cm⁻¹."""
    if unit not in _IN_A_CENTIMETRE:
        return x
    if x.min() < 1e-3:
        raise OtherDataError(f"{name}: a wavelength of {x.min():g} is not possible; check --x-unit")
    return _IN_A_CENTIMETRE[unit] / x


def refuse_repeats(x: Floats, name: str) -> None:
    """Raise InputError if x sweeps its range more than once: sorting would shuffle the sweeps into one curve."""
    steps = np.sign(np.diff(x))
    turns = np.count_nonzero(np.diff(steps[steps != 0]))
    sweeps = 0 < turns < len(x) / 50 and np.abs(np.diff(x)).sum() > 1.9 * np.ptp(x)
    if len(x) > 60 and turns and (sweeps or len(np.unique(x)) < 0.6 * len(x)):
        raise InputError(
            f"{name}: the x values repeat, as if spectra stood one below another; "
            "put them side by side, or add a column of sample names"
        )


def _kind(record: Record, wavenumber: Floats, options: ReadOptions) -> tuple[Kind, tuple[str, ...]]:
    """Return whether the points are a curve or peaks, and a note if that is in doubt."""
    if options.kind or record.kind == Kind.CURVE or any(record.widths):
        return options.kind or record.kind or Kind.PEAKS, ()
    curve, sure = looks_like_curve(wavenumber, record.y)
    if curve and (sure or not record.kind):
        doubt = "the points are unevenly spaced but were read as a curve; if they are peaks, pass --read-as peaks"
        return Kind.CURVE, () if sure else (doubt,)
    doubt = "the rows were read as a list of peaks; if they are a curve, pass --read-as curve"
    return Kind.PEAKS, () if sure or record.kind else (doubt,)


def _spectrum(
    record: Record, wavenumber: Floats, stated: bool, name: str, options: ReadOptions, described: dict[str, Any]
) -> Spectrum:
    given = ~np.isnan(record.y)
    x, y = wavenumber[given], record.y[given]
    if len(x) < 2:
        raise InputError(f"{name}: holds no data: fewer than two points have a y value")
    if not given.all():
        described["notes"] += (f"{np.count_nonzero(~given):,} of the points have no y value and were left out",)
    if record.kind is None:  # a table
        _refuse_lost_decimal_marks(x, y, name)
    if not options.x_unit:
        other_techniques.refuse_interferogram(x, y, name)
    other_techniques.refuse_other_range(x, stated, True, name)
    if not (options.y_unit or units.named_y_unit(record.y_label)):
        other_techniques.refuse_single_beam(x, y, name)
    unit, notes = (options.y_unit, ()) if options.y_unit else _y_unit(record.y_label, x, y)
    described["notes"] += notes
    described["reading"] = (
        f"Read as {described['reading']}: a curve of {len(x):,} points in {units.SPELLED[unit]}, "
        f"{x.min():.0f}-{x.max():.0f} cm⁻¹"
    )
    return Spectrum(x, y, unit, **described)


def _refuse_lost_decimal_marks(x: Floats, y: Floats, name: str) -> None:
    """Raise InputError if a spreadsheet that expects decimal commas left 0.987 alone but read 1.012 as 1012."""
    large, small = y[y >= 1000], y[y < 1000]
    if 0 < len(large) < len(small) and 0.1 < small.max() <= 1 and (large == large.round()).all():
        raise InputError(
            f"{name}: y leaps from under 1 to {large[0]:.0f} at {x[y >= 1000][0]:.0f} cm⁻¹, as when a spreadsheet "
            "takes the decimal mark for a thousands mark; use the file as the instrument wrote it"
        )


def _y_unit(label: str, x: Floats, y: Floats) -> tuple[YUnit, tuple[str, ...]]:
    """Return the unit of y from its label or else from the curve's shape, and a note on any guess or doubt."""
    named = units.named_y_unit(label)
    if named is None:
        unit = units.guess_y_unit(x, y)
        reason = f"'{label[:40]}' names no known unit of y" if label else "the file does not give the unit of y"
        guess = f"{reason}; {units.SPELLED[unit]} is a guess from the curve's shape; {_CONSIDER}"
        counts = f"y reaches {y.max():.4g}; if these are the counts of a Raman or single-beam spectrum, trust no result"
        return unit, (guess, counts) if y.max() > _COUNTS_FROM else (guess,)
    unit = units.scaled_unit(named, label, y)
    if seeming := units.contrary_unit(unit, x, y):
        said, seen = units.SPELLED[unit], units.SPELLED[seeming]
        return unit, (f"read as {said}, as the file says, though it looks like {seen}; {_CONSIDER}",)
    if (unit != named) != ("%" in label or "percent" in label.lower()) and named != YUnit.ABSORBANCE:
        return unit, (f"'{label[:40]}' reaches {y.max():.4g}, so it was read as {units.SPELLED[unit]}; {_CONSIDER}",)
    return unit, ()


def _peak_table(
    record: Record, wavenumber: Floats, name: str, options: ReadOptions, described: dict[str, Any]
) -> PeakTable:
    if len(wavenumber) > limits.PEAKS:
        raise InputError(f"{name}: {len(wavenumber):,} peaks are over the limit of {limits.PEAKS:,}")
    heights, notes = relative_heights(wavenumber, record.y, record.y_label, options.y_unit)
    described["notes"] += notes
    peaks = []
    for position, height, width in zip(wavenumber, heights, record.widths or [None] * len(heights), strict=True):
        fwhm = width if isinstance(width, float) else None
        named = Width.of(width) if isinstance(width, float) else width
        try:
            peaks.append(Peak(float(position), None if np.isnan(height) else float(height), named, fwhm))
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    described["reading"] = peaks_reading(described["reading"], peaks)
    return PeakTable(tuple(peaks), covered_range(peaks), **described)
