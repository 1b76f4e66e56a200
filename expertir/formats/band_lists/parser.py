"""Band lists as papers print them, `IR (ATR) = 2972 (w), 1709 (vs) cm-1`, and as chemists type them, `1715 9 sharp`."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats.band_lists.extent import Stretch, stretches
from expertir.formats.band_lists.markup import UNIT, plain_text
from expertir.formats.band_lists.positions import plain_positions
from expertir.formats.band_lists.scanner import ScannedList, TypedBand, scan
from expertir.formats.band_lists.words import qualities, strength_letters
from expertir.formats.options import Kind, ReadOptions
from expertir.formats.peak_lists import covered_range, looks_like_curve, peaks_reading, relative_heights
from expertir.formats.sample_state import sample_from_words
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Floats

_ALWAYS_PEAKS = 60
_MOST_STATES = 20
_USUAL_COUNTS_END_AT = 4
_EXAMPLE = "write for example 'IR (ATR) = 2972 (w), 1709 (vs)' or '1715 9 sharp, 2950 5 average'"
_WORDING = {
    State.ATR: "ATR",
    State.LIQUID: "neat",
    State.FILM: "film",
    State.PELLET: "pellet",
    State.VAPOR: "gas",
    State.MULL: "mull",
    State.SOLUTION: "solution",
}


def parse_band_list(text: str, options: ReadOptions | None = None, name: str = "") -> PeakTable:
    """Return the first list in `text`. An intensity or width that is not given is None. Raises InputError."""
    first, *others = parse_band_lists(text, options, name)
    note = f"the text holds {len(others) + 1} band lists; only the first was read"
    return replace(first, notes=(*first.notes, note)) if others else first


def parse_band_lists(text: str, options: ReadOptions | None = None, name: str = "") -> list[PeakTable]:
    """Return every list that begins with 'IR', or the whole text as one. Other data round a list are left out."""
    where, options = name or "band list", options or ReadOptions()
    if len(text) > limits.BAND_LIST_CHARACTERS:
        raise InputError(f"{where}: over the limit of {limits.BAND_LIST_CHARACTERS:,} characters for a band list")
    tables = [table for stretch in stretches(plain_text(text), where) for table in _tables(stretch, options, where)]
    if not tables:
        raise InputError(f"{where}: no band positions were found; {_EXAMPLE}")
    return [options.applied_to(replace(table, source=name, title="" if name else "typed peaks")) for table in tables]


def format_band_list(table: PeakTable) -> str:
    """Return the peaks in journal form, by falling wavenumber."""
    bands = []
    for peak in reversed(table.peaks):
        words = [strength_letters(peak.intensity)] if peak.intensity is not None else []
        if peak.width == Width.BROAD:
            words.append("br")
        if peak.shoulder:
            words.append("sh")
        bands.append(f"{peak.position:.0f} ({', '.join(words)})" if words else f"{peak.position:.0f}")
    state = " ".join(filter(None, (table.sample.solvent, _WORDING.get(table.sample.state))))
    return f"{f'IR ({state})' if state else 'IR'} = {', '.join(bands)} cm⁻¹"


def _tables(stretch: Stretch, options: ReadOptions, where: str) -> Iterator[PeakTable]:
    """Yield the list in a stretch, and any that follow it for other states: 'IR (KBr) 1700; (CHCl3) 1720'."""
    text, notes = plain_positions(stretch.text, options.x_unit)
    for remaining in reversed(range(_MOST_STATES)):
        found = scan(replace(stretch, text=text), where)
        if not found.bands:
            return
        goes_on = found.another_follows and remaining > 0
        left_out = _left_out(found.skipped, "" if goes_on else found.rest + stretch.after)
        yield _table(found, "%T" if re.search(r"% ?T\b", text) else "", notes + left_out, options, where)
        if not goes_on:
            return
        text = found.rest


def _left_out(skipped: list[str], rest: str) -> tuple[str, ...]:
    """Return notes on the numbers that were not read as bands."""
    notes = []
    if skipped:
        notes.append(f"left out, as the text does not give it as a band: {', '.join(skipped[:8])}")
    if re.search(r"(?<![A-Za-z])\d", rest):
        words = " ".join(rest.replace(UNIT, "cm⁻¹").split()).lstrip(" ,;.)")
        notes.append(f"the text after the list was passed over: '{words if len(words) <= 60 else words[:57] + '...'}'")
    return tuple(notes)


def _table(found: ScannedList, y_label: str, notes: tuple[str, ...], options: ReadOptions, where: str) -> PeakTable:
    bands = found.bands
    if len(bands) > limits.PEAKS:
        raise InputError(f"{where}: {len(bands):,} peaks are over the limit of {limits.PEAKS:,}")
    given, positions = _intensities(bands, where), np.array([band.position for band in bands])
    if len(bands) > _ALWAYS_PEAKS and options.kind != Kind.PEAKS and all(looks_like_curve(positions, given)):
        raise InputError(f"{where}: evenly spaced points are a curve, not a band list; put each on a line of its own")
    heights, guesses = relative_heights(positions, given, y_label, options.y_unit)
    peaks = tuple(_peak(band, height, where) for band, height in zip(bands, heights, strict=True))
    sample = sample_from_words(re.sub(rf"(?:FT-?)?IR\b|[():={UNIT}]", " ", found.heading).strip()[:300])
    if sample == Sample():
        sample = sample_from_words(found.closing[:60])
    reading = peaks_reading("a band list", peaks)
    return PeakTable(peaks, covered_range(peaks), sample=sample, reading=reading, notes=guesses + notes)


def _intensities(bands: list[TypedBand], where: str) -> Floats:
    """Return the number given for each band, or NaN. One before an assignment is a count, unless all bands have one."""
    given = np.array([band.numbers[0] if band.numbers else np.nan for band in bands])
    doubtful = np.array([band.perhaps_a_count for band in bands])
    if np.isnan(given).any() or (doubtful.all() and given.max() <= _USUAL_COUNTS_END_AT and given.min() >= 1):
        given[doubtful] = np.nan
    if np.isnan(given).any() and np.isin(given[~np.isnan(given)], (2, 3)).all() and not any(b.set_apart for b in bands):
        given[:] = np.nan  # as in '1735 (2), 1600', for two bands at one place
    stray = (given > 10) | [band.set_apart and not band.perhaps_a_count for band in bands]
    if stray.any() and np.isnan(given).any():
        raise InputError(f"{where}: {given[stray][0]:g} is neither a position nor an intensity from 0 to 10")
    return given


def _peak(band: TypedBand, height: float, where: str) -> Peak:
    said = qualities(band.words)
    width = said.width or (Width.BROAD if Width.of(band.span) == Width.BROAD else None)
    if len(band.numbers) > 1:
        if band.numbers[1] not in (1, 2, 3):
            raise InputError(
                f"{where}: the width code of {band.position:g} is {band.numbers[1]:g}; "
                "write 1 (sharp), 2 (average) or 3 (broad)"
            )
        width = list(Width)[int(band.numbers[1]) - 1]
    return Peak(band.position, said.intensity if np.isnan(height) else float(height), width, shoulder=said.shoulder)
