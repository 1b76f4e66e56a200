"""Band lists as papers print them, `IR (ATR) = 2972 (w), 1709 (vs) cm-1`, and as chemists type them, `1715 9 sharp`."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats.band_lists.positions import plain_positions
from expertir.formats.band_lists.words import known_words, qualities, strength_letters
from expertir.formats.options import Kind, ReadOptions
from expertir.formats.peak_lists import covered_range, looks_like_curve, peaks_reading, relative_heights
from expertir.formats.sample_state import sample_from_words
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State

_LOWEST_CM, _HIGHEST_CM = 150, 5000
_ALWAYS_PEAKS = 60
_EXAMPLE = "write for example 'IR (ATR) = 2972 (w), 1709 (vs)' or '1715 9 sharp, 2950 5 average'"
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | {"[": "(", "]": ")", "{": "(", "}": ")"})
_UNIT = re.compile(r"(?i)(?<![a-z])cm ?[\^_({]{0,2} ?-? ?\^?1(?!\d)(?:(?<=\(-1)\))?|\b1/cm\b|(?<=\d) ?/cm\b|\bcm\b")
_START = re.compile(r"(?<![^\W_])(?:FT-?)?IR(?![^\W_])|(?i:\binfra-?red\b)|^(?i:(?:ft-?)?ir)\b")
_OTHER = re.compile(
    r"\b\d*[A-Z]?[ -]?NMR\b|\b(?:HR-?|LR-?|ESI-?|EI-?)?MS(?= ?[(:])|\bHRMS\b|\bm/z|\bUV\b|\bRaman\b|\bAnal\b"
    r"|(?i:\bm\.? ?p\b|\belemental\b|\bcalcd\b)|\bEA\b|\bRf\b|δ ?[HC] ?\(|λ ?max"
)
_TOKEN = re.compile(
    r"(?P<bracket>\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))"
    r"|(?P<number>\d+(?:\.\d+)?|\.\d+)(?: ?(?:-|to) ?(?P<to>\d{3,4}(?:\.\d+)?))?"
    r"|(?P<stop>[,;\n]|/(?= ?\d))|(?P<word>[^\s\d,;()~≈:=.][^\s,;()]*|[()])",
    re.ASCII,
)
_WORDING = {
    State.ATR: "ATR",
    State.LIQUID: "neat",
    State.FILM: "film",
    State.PELLET: "pellet",
    State.VAPOR: "gas",
    State.MULL: "mull",
    State.SOLUTION: "solution",
}


@dataclass
class _Band:
    position: float
    span: float = 0
    words: list[str] = field(default_factory=list)
    numbers: list[float] = field(default_factory=list)


def parse_band_list(text: str, options: ReadOptions | None = None, name: str = "") -> PeakTable:
    """The first list in `text`. An intensity or width that is not given is None. Raises InputError."""
    first, *others = parse_band_lists(text, options, name)
    note = f"the text holds {len(others) + 1} band lists; only the first was read"
    return replace(first, notes=(*first.notes, note)) if others else first


def parse_band_lists(text: str, options: ReadOptions | None = None, name: str = "") -> list[PeakTable]:
    """Every list that begins with 'IR', or the whole text as one. NMR and other data round a list are passed over."""
    where, options = name or "band list", options or ReadOptions()
    if len(text) > limits.BAND_LIST_CHARACTERS:
        raise InputError(f"{where}: over the limit of {limits.BAND_LIST_CHARACTERS:,} characters for a band list")
    text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    tables = [table for part in _parts(text, where) if (table := _table(part, options, where))]
    if not tables:
        raise InputError(f"{where}: no band positions were found; {_EXAMPLE}")
    return [options.applied_to(replace(table, source=name, title="" if name else "typed peaks")) for table in tables]


def format_band_list(table: PeakTable) -> str:
    """Journal form, by falling wavenumber."""
    bands = []
    for peak in reversed(table.peaks):
        words = [strength_letters(peak.intensity)] if peak.intensity is not None else []
        words += ["br"] * (peak.width == Width.BROAD) + ["sh"] * peak.shoulder
        bands.append(f"{peak.position:.0f}" + f" ({', '.join(words)})" * bool(words))
    state = " ".join(filter(None, (table.sample.solvent, _WORDING.get(table.sample.state))))
    return "IR" + f" ({state})" * bool(state) + f" = {', '.join(bands)} cm⁻¹"


def _parts(text: str, where: str) -> Iterator[str]:
    starts = [found.start() for found in _START.finditer(text)]
    if not starts and (found := re.search(r"[νv].? ?max", text)):
        starts = [found.start()]
    if not starts and (other := _OTHER.search(text)):
        raise InputError(f"{where}: '{other[0].strip()}' marks data of another technique, and no list begins with 'IR'")
    for start, end in zip(starts or [0], [*starts[1:], len(text)], strict=True):
        lead = re.search(r"ATR[ -/]?$", text[max(start - 4, 0) : start])
        part = text[start:end]
        other = _OTHER.search(part)
        yield (lead[0] if lead else "") + part[: other.start() if other else None]


def _table(text: str, options: ReadOptions, where: str) -> PeakTable | None:
    text = re.sub(r"(?i)\bv(?:ery|\.) (?=[smwb])", "v", _UNIT.sub(" \0 ", text))
    heading, bands, rest = _scan(plain_positions(text, options.x_unit), where)
    if not bands:
        return None
    if len(bands) > limits.PEAKS:
        raise InputError(f"{where}: {len(bands):,} peaks are over the limit of {limits.PEAKS:,}")
    given = np.array([band.numbers[0] if band.numbers else np.nan for band in bands])
    if (given > 10).any() and np.isnan(given).any():
        raise InputError(f"{where}: {np.nanmax(given):g} is neither a position nor an intensity from 0 to 10")
    positions = np.array([band.position for band in bands])
    if len(bands) > _ALWAYS_PEAKS and options.kind != Kind.PEAKS and all(looks_like_curve(positions, given)):
        raise InputError(f"{where}: evenly spaced points are a curve, not a band list; put each on a line of its own")
    heights, notes = relative_heights(positions, given, "%T" * bool(re.search(r"% ?T\b", text)), options.y_unit)
    peaks = tuple(_peak(band, height, where) for band, height in zip(bands, heights, strict=True))
    sample = sample_from_words(re.sub(r"(?:FT-?)?IR\b|[():=\0]", " ", heading).strip()[:300])
    if sample == Sample():
        sample = sample_from_words(rest[:60])
    if re.search(r"\d{3}", rest):
        notes += (f"the text after the list was passed over: '{' '.join(rest.replace(chr(0), ' ').split())[:40]}'",)
    return PeakTable(
        peaks, covered_range(peaks), sample=sample, reading=peaks_reading("a band list", peaks), notes=notes
    )


def _scan(text: str, where: str) -> tuple[str, list[_Band], str]:
    """The text before the first band, the bands, and the text after the list's closing unit."""
    bands: list[_Band] = []
    before: list[str] = []  # words in front of the first band
    heading, rest, assigned = text, "", False
    for token in _TOKEN.finditer(text):
        if token["number"] and (bands or float(token["number"]) >= _LOWEST_CM):
            if not bands:
                heading = text[: token.start()]
            _take_number(token, bands, where)
            assigned = False
        elif not bands:
            before = _words_in(token[0].strip("()")) if not token["stop"] else []
        elif token["bracket"]:
            inside = token[0][1:-1]
            bands[-1].words += _words_in(inside)
            bands[-1].numbers += [
                float(n) for n in re.findall(r"^ *(\d+(?:\.\d+)?) ?(?:% ?T?)? *(?:$|, *[^\d ]| [a-z])", inside)
            ]
        elif token[0] == "\0" and re.match(r"\s*(\.|\([^()]*\)\.?\s*$)", text[token.end() : token.end() + 80]):
            if len(bands) > 1 and "\0" not in text[len(heading) : token.start()]:
                rest = text[token.end() :]
                break
        elif token["word"] and token[0] != "\0":
            _take_word(token[0], bands[-1], assigned, where)
            assigned = assigned or not known_words(token[0])
        elif token["stop"]:
            assigned = False
    if before and bands and not bands[-1].words:  # each strength stands before its position
        for band, words in zip(bands, [before, *(band.words for band in bands)], strict=False):
            band.words = words
    return heading, bands, rest


def _take_number(token: re.Match[str], bands: list[_Band], where: str) -> None:
    value = float(token["number"])
    other = float(token["to"] or value)
    if min(value, other) >= _LOWEST_CM and max(value, other) <= _HIGHEST_CM:
        bands.append(_Band((value + other) / 2, abs(value - other)))
    elif bands and value == other <= 110 and len(bands[-1].numbers) < 2 and not bands[-1].words:
        bands[-1].numbers.append(value)
    else:
        raise InputError(f"{where}: {token[0][:20]} is not a mid-infrared band position; mend it or take it out")


def _take_word(word: str, band: _Band, assigned: bool, where: str) -> None:
    """After an assignment, letters belong to it: in 'NO2 s' the s means symmetric."""
    if word in "()":
        raise InputError(f"{where}: a bracket near {band.position:g} has no partner")
    if re.match(r"[-+]\d", word):
        raise InputError(f"{where}: '{word[:20]}' after {band.position:g} is neither a position nor an intensity")
    if band.numbers and not assigned and word.islower() and word.isalpha() and not known_words(word) and word != "and":
        raise InputError(f"{where}: '{word[:20]}' after {band.position:g} is no width; write sharp, average or broad")
    band.words += [] if assigned else known_words(word)


def _words_in(bracket: str) -> list[str]:
    """The strength and width words that begin each part of '(br s, O-H)'."""
    words: list[str] = []
    for part in re.split(r"[,;]", re.sub(r"\([^()]*\)", "", bracket)):
        for word in re.sub(r"^ *[\d.]+ ", "", part).split():
            if not (known := known_words(word)):
                break
            words += known
    return words


def _peak(band: _Band, height: float, where: str) -> Peak:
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
