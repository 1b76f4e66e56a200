"""Applies the metarules to a pure compound's peaks."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import PurePath

from expertir.errors import InputError
from expertir.interpreter.engine.evidence import doubt_about
from expertir.irbase.assignment import assign, peak_at
from expertir.irbase.description import (
    ANY_INTENSITY,
    STRONGEST,
    BandWindow,
    CompoundBand,
    Description,
    Limits,
    Phase,
    Shape,
    whole,
)
from expertir.irbase.shapes import detect_shapes
from expertir.irbase.tables import ExpectedBand, Tables, load_tables
from expertir.spectra.matrix import hidden_regions
from expertir.spectra.peaks import Measurement, Peak, PeakTable, Width
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import State

TYPICAL_FWHM_CM = {Width.SHARP: 12.0, Width.AVERAGE: 36.0, Width.BROAD: 200.0, None: 20.0}
"""Stands in where a peak table gives only a class of width, or none."""

_UNSTATED_INTENSITY = 5.0


def phase_of(state: State) -> Phase:
    return {State.VAPOR: Phase.VAPOR, State.UNKNOWN: Phase.UNKNOWN}.get(state, Phase.CONDENSED)


def describe(
    measurement: Measurement,
    *,
    name: str = "",
    structure: str = "",
    functionalities: Iterable[str] = (),
    assignments: Mapping[str, float] | None = None,
    shapes: Mapping[float, Shape] | None = None,
    tables: Tables | None = None,
) -> Description:
    """Return the description of a pure compound.

    Named `functionalities` replace those of the structure. `assignments` gives the position of an expected band, and
    `shapes` the shape of the band at a position, in place of what IRBASE finds.
    """
    tables = tables or load_tables()
    table = as_peak_table(measurement)
    structure = structure or table.structure or ""
    phase = phase_of(table.sample.state)
    in_structure = tables.found_in(structure) if structure else ()
    groups = tables.named(functionalities) or in_structure
    listed, unstated = _listed(table, tables)
    clear_from = tables.metarules["peak-threshold"]["least_listed"] / 2
    peaks = [peak for peak in listed if (peak.intensity or 0) >= clear_from]
    faint = [peak for peak in listed if (peak.intensity or 0) < clear_from and not peak.shoulder]
    found = detect_shapes(peaks, table.profile, tables)
    for position, shape in (shapes or {}).items():
        found[peak_at(position, peaks)] = shape
    expected = [] if phase == Phase.VAPOR else [band for group in groups for band in group.bands]
    assigned, missing = assign(peaks, found, expected, assignments or {}, table.measured, tables)
    bands = [_band(peak, found[n], assigned.get(n), phase, tables) for n, peak in enumerate(peaks)]
    bands = [
        replace(band, major=ANY_INTENSITY, minor=None) if band.major and peak.position in unstated else band
        for band, peak in zip(bands, peaks, strict=True)
    ]
    faint.sort(key=lambda peak: -(peak.intensity or 0))
    room = max(int(tables.metarules["graded-choice"]["most_bands"]) - len(bands), 0)
    bands += [_band(peak, Shape.NORMAL, None, phase, tables) for peak in faint[:room]]
    return Description(
        name=" ".join((name or table.title).split()) or PurePath(table.source).stem or "unnamed",
        phase=phase,
        bands=tuple(sorted(bands, key=lambda band: band.position)),
        structure=structure,
        functionalities=tuple(group.name for group in groups),
        source=table.metadata.get("source") or table.metadata.get("origin") or PurePath(table.source).name,
        missing=missing,
    )


def _listed(table: PeakTable, tables: Tables) -> tuple[list[Peak], set[float]]:
    """Return the compound's peaks over the threshold, scaled to 10, and the positions that state no intensity."""
    matrix = tuple(region for region in hidden_regions(table) if region not in table.air)
    own = [peak for peak in table.peaks if not doubt_about(peak, matrix)]
    strongest = max((peak.intensity or 0 for peak in own), default=0) or 10
    least = min(tables.metarules["faint-band"]["least_listed"], tables.metarules["peak-threshold"]["least_listed"]) / 2
    peaks = []
    for peak in own:
        height = _UNSTATED_INTENSITY if peak.intensity is None else 10 * (peak.intensity / strongest)
        if height >= least:
            peaks.append(peak if height == peak.intensity else replace(peak, intensity=height))
    if not peaks:
        raise InputError(f"{table.source or table.title or 'spectrum'}: it has no bands to describe")
    return peaks, {peak.position for peak in table.peaks if peak.intensity is None}


def _band(peak: Peak, shape: Shape, expected: ExpectedBand | None, phase: Phase, tables: Tables) -> CompoundBand:
    rules = tables.metarules
    position, intensity = round(peak.position), round(2 * (peak.intensity or 0), 1)
    strength = whole(intensity)
    sought = shape != Shape.SHOULDER and strength >= rules["peak-threshold"]["least_sought"]
    as_minor = sought and strength >= rules["minor-component"]["least_intensity"]
    essential = None
    if sought and strength >= rules["essential-band"]["least_intensity"]:
        if phase == Phase.VAPOR:
            reach = rules["vapor-essential"]["reach_cm"]
            essential = _around(position, -reach, reach, "vapor-essential")
        elif expected and expected.essential:
            essential = _around(position, *expected.essential, "essential-band")
    return CompoundBand(
        position,
        intensity,
        _window(peak, shape, expected, phase, tables),
        major=_limits(strength + rules["major-component"]["upper_offset"]) if sought else None,
        minor=_limits(strength + rules["minor-component"]["upper_offset"]) if as_minor else None,
        width=peak.width,
        fwhm=None if peak.fwhm is None else max(round(peak.fwhm), 1),
        shape=shape,
        origin=expected.origin if expected else "",
        essential=essential,
        alternative=expected.alternative if expected else None,
    )


def _window(peak: Peak, shape: Shape, expected: ExpectedBand | None, phase: Phase, tables: Tables) -> BandWindow:
    position = round(peak.position)
    if phase == Phase.VAPOR:
        rule = tables.metarules["vapor-width"]
        reach = rule["reach_cm"][bisect_right(rule["fwhm_limits_cm"], peak.fwhm or TYPICAL_FWHM_CM[peak.width])]
        return _around(position, -reach, reach, "vapor-width")
    if expected:
        (down, up), name = expected.shift, "polar-shift"
    else:
        up = tables.metarules["default-window"]["broad_reach_cm" if peak.width == Width.BROAD else "reach_cm"]
        down, name = -up, "default-window"
    if shape == Shape.POORLY_FORMED:
        extra = tables.metarules["poorly-formed"]["extra_cm"]
        down, up, name = down - extra, up + extra, f"{name} + poorly-formed"
    window = _around(position, down, up, name)
    return replace(window, widths=expected.widths) if expected else window


def _around(position: float, down: float, up: float, rule: str) -> BandWindow:
    return BandWindow(max(position + down, 0), position + up, rule)


def _limits(upper: float) -> Limits:
    return 1, int(min(max(upper, 1), STRONGEST))
