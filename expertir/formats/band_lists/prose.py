"""Tells a band list in running text from a table, which has one wavenumber a row."""

import re

_NUMBERS_ONLY = re.compile(r'[-+\d.,;|Ee"\s]+')
_PAIR = re.compile(r"(\d+(?:\.\d*)?)[\s,;]+(\d+(?:\.\d*)?)")
_ANNOUNCED = re.compile(
    r"(?:IR\b|[νv].?\s?max)[^\n]{0,60}?"
    r"(?:[=:)] ?(?:[a-z]{1,2} )?\d[,.]?\d{2,3}(?![\d-])|\b\d{3,4}(?!\d)[^\n]{0,40}?[,;] ?\d{3,4}(?!\d))"
)
_BEGINS_WITH_A_BAND = re.compile(r"~?(\d{3,4}|\d,\d{3})(?!\d)")
_SECOND_BAND = re.compile(r"\d{3}\b.*?[;,\s](?<!\d,)(?:[2-9]\d\d|[1-4]\d{3})\b|^\d{3,4}(?:,\d{3,4})+$")
_QUALIFIED = re.compile(r"\d ?\(|\d ?(?:v?[smw]|br)\b")


def is_band_list(text: str) -> bool:
    lines = [line.strip()[:300] for line in text.split("\n") if line.strip()]
    if sum(bool(_NUMBERS_ONLY.fullmatch(line)) for line in lines) > max(len(lines) / 2, 7) or _in_two_columns(lines):
        return False
    if _ANNOUNCED.search(text):
        return True
    begun = [line for line in lines if _BEGINS_WITH_A_BAND.match(line)]
    listed = sum(bool(_SECOND_BAND.search(line) or _QUALIFIED.search(line)) for line in begun)
    return len(begun) >= max(len(lines) - 1, 1) and listed >= len(begun) / 2


def _in_two_columns(lines: list[str]) -> bool:
    """Two numbers a line are position and height, unless they run on in order like a wrapped list."""
    numbers = [float(word) for line in lines if (pair := _PAIR.fullmatch(line)) for word in pair.groups()]
    return len(numbers) >= max(4, len(lines)) and sorted(numbers) not in (numbers, numbers[::-1])
