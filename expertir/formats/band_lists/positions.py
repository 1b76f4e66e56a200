"""Rewrites the positions in a band list as plain wavenumbers."""

import re

from expertir.formats.options import XUnit

_ITEM = r"(?:^|(?<=[,;:=)] )|(?<=and ))"
_BRACKET = r"\([^()]*\)"
_MICROMETRES = re.compile(r"(?<![A-Za-z])(?:μm?|um|microns?)(?![A-Za-z])")
_WAVELENGTH = re.compile(rf"{_BRACKET}|(?<![\w.])((?:[2-9]|[12]\d)\.\d+)")
_FIRST_NUMBER = re.compile(r"(?<![\w.])(?:\d+\.\d+|\d{3,})")


def plain_positions(text: str, unit: XUnit | None) -> str:
    """Handles 2,972 and 2 972; 2.972 where the list begins so; 1715,3; and the micrometres of older papers."""
    found = _FIRST_NUMBER.search(re.sub(_BRACKET, "", text))
    first = found[0] if found else ""
    if _WAVELENGTH.fullmatch(first) and (unit == XUnit.MICROMETRE or (not unit and _MICROMETRES.search(text))):
        return _WAVELENGTH.sub(lambda item: f"{1e4 / float(item[1]):.0f}" if item[1] else item[0], text)
    if re.fullmatch(r"[1-4]\.\d{3}", first):
        text = re.sub(r"(?<![\w.(])([1-4])\.(\d{3})(?!\d)", r"\1\2", text)
    text = re.sub(rf"{_ITEM}([1-4])[, ](\d{{3}})\b", r"\1\2", text)
    return re.sub(r"(?<![\d.,])(\d{3,4}),(\d\d?)(?![\d.]|,[\w.])", r"\1.\2", text)
