"""Rewrites the positions in a band list as plain wavenumbers."""

import re

from expertir.formats.band_lists.extent import BRACKET
from expertir.formats.band_lists.markup import UNIT
from expertir.formats.options import XUnit

_ITEM = r"(?:^|(?<=[,;:=)] )|(?<=and ))"
_MICROMETRES = re.compile(r"(?<![A-Za-z])(?:μm?|um|microns?|micromet\w+|mu|(?<=\d )u|(?<=\d)u)(?![A-Za-z])")
_WAVELENGTH = re.compile(
    rf"{BRACKET}|(?<![\w.])((?:[2-9]|[12]\d)(?:\.\d+|(?= ?(?:[,;{UNIT}]|-\d+\.|and )(?!\d-))))(?!\d| ?(?:%|mm|[mM]g"
    rf"|M\b))"
)
_DECIMAL = re.compile(r"(?<![\w.])(?:[2-9]|[12]\d)\.\d+")
_WAVENUMBER = re.compile(r"(?<![\w.])(?:[4-9]\d\d|[1-4]\d{3})(?!\d)")
_FIRST_NUMBER = re.compile(r"(?<![\w.])(?:(?P<grouped>[1-4](?P<mark>[ ,.'])\d{3})(?!\d)|\d{3,})")
_RANGE = re.compile(r"(?<![\w.-])(\d{3,4}) ?([-/]) ?(\d{1,3})(?![\d-]|\.\d|,\d-|[A-Z]| ?[x×])")
_CHAIN = re.compile(r"(?<![\d.])\d{3,4}(?: ?- ?\d{3,4}){2,}")
_BANDS_IN_BRACKETS = re.compile(
    rf"(?<=[\w=)]) ?\((?:(?:ν|v|at|ca\.|~)(?:max)? ?=? ?)?(\d{{3,4}}(?:[\d.,;~ {UNIT}-]|and|v?[smw]\b|br\b)*)\)"
)
_AFTER_A_BAND = re.compile(rf"(?:\d{{3}}|\d ?{UNIT}|\bet al)[\s.]*(?:\([^()]*\)|v?[smw]|br)?$")
_WIDEST_SHORTENED_CM = 99


def plain_positions(text: str, unit: XUnit | None) -> tuple[str, tuple[str, ...]]:
    """Return the text with every position as a plain wavenumber or range, and a note if the unit was guessed.

    Handles 2,972 and 2 972; 2.972 where the list begins so; 1715,3; 1730-20; and the micrometres of older papers.
    """
    bare = re.sub(BRACKET, "", text)
    first = _FIRST_NUMBER.search(bare)
    grouped = first["mark"] if first else None
    said = unit == XUnit.MICROMETRE or (not unit and bool(_MICROMETRES.search(text)))
    decimals = len(_DECIMAL.findall(bare))
    guessed = (
        not (unit or said or grouped or UNIT in text or _WAVENUMBER.search(bare)) and decimals > 1 and "IR" in text
    )
    if guessed or (said and decimals > len(_WAVENUMBER.findall(bare))):
        note = "the positions have no unit and were read as micrometres (--x-unit um)"
        text = _WAVELENGTH.sub(_as_wavenumber, _MICROMETRES.sub(f" {UNIT} ", text))
        return re.sub(" +", " ", text), (note,) if guessed else ()
    if grouped:
        text = re.sub(rf"(?<![\w.])([1-4]){re.escape(grouped)}(\d{{3}})(?!\d)", r"\1\2", text)
    text = re.sub(rf"{_ITEM}([1-4])[, ](\d{{3}})\b", r"\1\2", text)
    text = re.sub(r"(?<![\d.,])(\d{3,4}),(\d\d?)(?![\d.]|,[\w.])", r"\1.\2", text)
    text = re.sub(r"between (\d{3,4}) and (?=\d{3})", r"at \1-", text)
    text = re.sub(r"(?<=\d{3})(?:~| ~ | ?(?:÷|\.\.\.?|to) ?)(?=\d{3})", "-", text)
    text = _CHAIN.sub(lambda chain: chain[0].replace("-", ", "), text)
    return _opened(ranges_in_full(text)), ()


def ranges_in_full(text: str) -> str:
    """Return the text with each shortened range, such as 1730-20, written out."""
    return _RANGE.sub(_in_full, text)


def _as_wavenumber(item: re.Match[str]) -> str:
    return f"{1e4 / float(item[1]):.0f}" if item[1] else item[0]


def _in_full(found: re.Match[str]) -> str:
    """Return '1730-1720' for '1730-20'. The digits left out are those that bring the two ends closest."""
    start, step = int(found[1]), 10 ** len(found[3])
    end = int(found[3]) + step * round((start - int(found[3])) / step)
    if len(found[3]) == 1:
        end = start - start % 10 + int(found[3])
    if len(found[3]) >= len(found[1]) or abs(end - start) > _WIDEST_SHORTENED_CM or " " in found[0]:
        return found[0]
    return f"{start}{found[2]}{end}"


def _opened(text: str) -> str:
    """Return the text with the bands of 'hydroxyl (3420 cm-1)' and 'IR (KBr, 3420, 1735 cm-1)' out of brackets."""

    def opened(found: re.Match[str]) -> str:
        after_a_band = _AFTER_A_BAND.search(text[max(found.start() - 40, 0) : found.start()])
        return found[0] if after_a_band else f" at {found[1]} "

    if UNIT in text or not _WAVENUMBER.search(re.sub(BRACKET, "", text)):
        text = _BANDS_IN_BRACKETS.sub(opened, text)
    if not _WAVENUMBER.search(re.sub(BRACKET, "", text)):
        text = re.sub(BRACKET, lambda found: f" {found[0][1:-1]} " if _lists_bands(found[0]) else found[0], text)
    return re.sub(" +", " ", text)


def _lists_bands(bracket: str) -> bool:
    return len(_WAVENUMBER.findall(bracket)) > 1 or bool(re.search(rf"\d{{3}} ?{UNIT}", bracket))
