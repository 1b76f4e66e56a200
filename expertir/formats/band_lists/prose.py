"""Tells a band list in running text from a table, which has one wavenumber a row."""

import re
from collections import Counter
from itertools import pairwise

from expertir.formats.band_lists.extent import announces_infrared
from expertir.formats.band_lists.markup import UNIT, plain_text
from expertir.formats.band_lists.words import belongs_in_a_list

_NUMBERS_ONLY = re.compile(r'[-+\d.,;|Ee"\s]+')
_PAIR = re.compile(r"(\d+(?:\.\d*)?)[\s,;]+(\d+(?:\.\d*)?)")
_BAND = r"(?<![\w.])(?:[1-4][ ,.']?\d{3}|[2-9]\d\d)(?:\.\d+)?(?!\d)"
_ANNOUNCED = re.compile(
    rf"(?:[=:){UNIT}]|max|\bat) ?(?:[a-z]{{1,2}} )?~?{_BAND}(?!-\d)|{_BAND}[^\n]{{0,40}}?(?:[,;]|and) ?{_BAND}"
    rf"|\d\.\d+ ?(?:μ|micron|[,;] ?\d+\.)"
)
_WITH_A_UNIT = re.compile(rf"{_BAND} ?{UNIT}")
_BEGINS_WITH_A_BAND = re.compile(r"(?:[-~] ?)?(\d{3,4}|\d[, ]\d{3})(?!\d)")
_SECOND_BAND = re.compile(r"\d{3}\b.*?[;,\s](?<!\d,)(?:[2-9]\d\d|[1-4]\d{3})\b|^\d{3,4}(?:,\d{3,4})+$")
_QUALIFIED = re.compile(r"\d ?\(|\d ?(?:v?[smw]|br)\b")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}")
_MOST_ROWS_OF_TEXT = 60
_JUDGED_LINES = 200


def is_band_list(text: str) -> bool:
    """Return whether `text` gives its bands in sentences or runs, and not in the rows of a table."""
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    starts = [line[:300] for line in lines]
    if sum(bool(_NUMBERS_ONLY.fullmatch(line)) for line in starts) > max(len(lines) / 2, 7) and not _wrapped(starts):
        return False
    if _in_two_columns(starts) or _has_columns(lines[:_JUDGED_LINES]):
        return False
    lines = [line.strip() for line in plain_text(_DATE.sub("", "\n".join(lines))).split("\n") if line.strip()]
    begun = [line[:300] for line in lines if _BEGINS_WITH_A_BAND.match(line)]
    listed = sum(bool(_SECOND_BAND.search(line) or _QUALIFIED.search(line)) for line in begun)
    in_rows = len(begun) > 2 and listed < len(begun) / 2
    for line, following in pairwise([*lines, ""]):
        if announces_infrared(line):
            ahead = line if in_rows or re.search(r"\d{3}", line) else f"{line} {following}"
            if _ANNOUNCED.search(ahead) and not (in_rows and len(re.findall(_BAND, re.sub(r"\d+-\d+", "", line))) < 2):
                return True
    if (
        len(lines) <= 2
        and re.search(rf"{_BAND}\D.*{_BAND}", text[:300])
        and (len(lines) == 1 or UNIT in "".join(lines))
    ):
        return True
    if not in_rows and len(lines) < _MOST_ROWS_OF_TEXT and any(_WITH_A_UNIT.search(line) for line in lines):
        return True
    labelled = [re.fullmatch(rf"([^:]+): ?{_BAND}.*", line[:300]) for line in lines]  # as in 'C=O stretch: 1715'
    if lines and all(found and all(map(belongs_in_a_list, found[1].split())) for found in labelled):
        return True
    return len(begun) >= max(len(lines) - 1, 1) and listed >= len(begun) / 2


def _wrapped(lines: list[str]) -> bool:
    """Return whether the lines of numbers are a long list that was wrapped: most end in a comma and a new band."""
    return sum(bool(re.search(r"\d{3}, \d{3,4},$", line)) for line in lines) > len(lines) / 2


def _in_two_columns(lines: list[str]) -> bool:
    """Return whether most lines are a position and a height, and do not run on in order like a wrapped list."""
    numbers = [float(word) for line in lines if (pair := _PAIR.fullmatch(line)) for word in pair.groups()]
    return len(numbers) >= max(4, len(lines)) and sorted(numbers) not in (numbers, numbers[::-1])


def _has_columns(lines: list[str]) -> bool:
    """Return whether a row of headings stands over rows of as many cells, or tabs or bars part most rows alike."""
    for separator in (r"\t", r"\|", ";", ",", "&", r" {2,}"):
        counts = [len(re.findall(separator, re.sub(r'"[^"]*"|\([^()]*\)', "", line))) for line in lines]
        for at, line in enumerate(lines[: min(len(lines) - 1, 30)]):
            below = [
                count for count, row in zip(counts[at + 1 :], lines[at + 1 :], strict=True) if re.search(r"\d", row)
            ]
            is_heading = counts[at] and not re.search(r"(?<![\w.])\d{3}|[:=]$", line)
            alike = sum(count == counts[at] or (separator == r"\t" and 0 < count < counts[at]) for count in below)
            if is_heading and alike > 0.7 * len(below) and (len(below) > 1 or not announces_infrared(line)):
                return True
        if (
            len(lines) > 1
            and min(counts) == max(counts) > 2
            and all(re.match(rf"[^\d:=]+{separator}", line) for line in lines)
        ):
            return not announces_infrared(lines[-1])  # a heading begins each row
        rows = Counter(count for count, line in zip(counts, lines, strict=True) if count and re.search(r"\d{3}", line))
        if separator in (r"\t", r"\|") and max(rows.values(), default=0) > max(2, len(lines) / 2):
            return True
    return False
