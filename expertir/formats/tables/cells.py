"""Splits delimited text into cells and reads their numbers, whatever the separator and the decimal mark."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir.errors import InputError
from expertir.spectra.spectrum import Floats

_SEPARATORS = ("\t", ";", ",", "|", " ")
_MISSING = {
    "",
    "?",
    "-",
    "–",
    "—",
    "--",
    "n.d.",
    "nd",
    "nan",
    "-nan",
    "na",
    "n/a",
    "#n/a",
    "#nan",
    "null",
    "none",
    "1.#qnan",
    "-1.#ind",
}
_PLAIN_SIGNS = str.maketrans({"−": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'", "\u200b": None})
_PLAIN_SIGNS |= {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}  # full-width digits and signs
_NUMBER = {
    mark: re.compile(
        rf"[-+]?(([1-9]\d{{0,2}}([{grouping} ']\d{{3}})+|\d+)([{mark}]\d*)?|[{mark}]\d+)"
        r"([Ee][-+]?\d+|D[-+]\d+| ?%)?",  # D is Fortran's exponent
        re.ASCII,
    )
    for mark, grouping in (".,", ",.")
}
_COMMENT = re.compile(r"(#(?!N/A|NaN)|//|[;!%*] ?[^\W\d])")
_TWO_DECIMAL_COMMAS = re.compile(r"(\d+,\d+(?:[Ee][-+]?\d+)?), ?(-?\d+,\d+(?:[Ee][-+]?\d+)?)")
_RULE = re.compile(r"[\s|:+=]*[-=]{2}[\s|:+=-]*")
_SAMPLED_LINES = 120
_TYPESET_LINES = 10_000


@dataclass(frozen=True)
class Row:
    line: int
    cells: Sequence[str]
    text: str = ""

    @property
    def is_comment(self) -> bool:
        return bool(_COMMENT.match(self.text))


def split_rows(text: str, first_line: int = 1) -> list[Row]:
    """Return the lines that hold anything, split at the separator that suits them best."""
    lines = plain_signs(text).split("\n")
    if len(lines) < _TYPESET_LINES and ("|" in text or "&" in text):
        lines = _without_rules(lines)
    filled = [(number, line) for number, line in enumerate(lines, start=first_line) if line.strip(' \t,;|"')]
    sample = [line[:2000] for _, line in filled[:: 1 + len(filled) // _SAMPLED_LINES]]
    separator = _under_headings(sample) or _best_separator(sample)
    return [Row(number, _split(line, separator), line.strip()) for number, line in filled]


def check_commas(rows: list[Row], name: str) -> list[Row]:
    """Return the rows, split anew if commas are both separator and decimal mark. Raises InputError if unclear."""
    sample = [row.text[:2000] for row in rows[:: 1 + len(rows) // _SAMPLED_LINES]]
    middle = rows[len(rows) // 2] if len(rows) > 60 else None
    if not middle or len(middle.cells) != middle.text.count(",") + 1 or any("," in cell for cell in middle.cells):
        return rows
    if not _commas_do_both(sample, rows[0].text):
        return rows
    pairs = [(row, _TWO_DECIMAL_COMMAS.fullmatch(row.text)) for row in rows]
    if broken := [row.line for row, pair in pairs if not pair and re.fullmatch(r"[-\d, ]+", row.text)]:
        raise InputError(
            f"{name}:{broken[0]}: commas seem to be both the separator and the decimal mark, so the numbers "
            "cannot be told apart; export with semicolons or tabs, or give each column a heading"
        )
    return [Row(row.line, pair.groups(), row.text) if pair else row for row, pair in pairs]


def _without_rules(lines: list[str]) -> list[str]:
    """Return the lines of a Markdown or LaTeX table with tabs between their cells, and any others as they are."""
    if any(line.lstrip().startswith("|") or ("|" in line and _RULE.fullmatch(line[:300])) for line in lines):
        rows = (
            "" if _RULE.fullmatch(line[:300]) else line.strip().removeprefix("|").removesuffix("|") for line in lines
        )
        return [re.sub(r"\*\*|`|</?\w{1,6}>", "", row).replace("\t", " ").replace("|", "\t") for row in rows]
    if sum("&" in line and "\\\\" in line for line in lines) > 1:
        rows = (
            re.sub(r"\\(?:hline|\w+rule|text\w\w)|[${}^]", "", line.partition("\\\\")[0]) if "&" in line else ""
            for line in lines
        )
        return [row.replace("\\%", "%").replace("--", "-").replace("&", "\t") for row in rows]
    return lines


def _best_separator(lines: list[str]) -> str:
    """Return the separator that yields most numbers. Spaces part whatever tabs do, so tabs win if they come near."""
    fits = {separator: sum(_fit(_split(line, separator)) for line in lines) for separator in _SEPARATORS}
    best = max(fits, key=lambda separator: fits[separator])
    return "\t" if best == " " and fits["\t"] > 0.9 * fits[best] else best


def _under_headings(lines: list[str]) -> str | None:
    """Return the separator of a short table with words in it, which counting numbers does not find."""
    numbered = [line for line in lines if re.search(r"\d{3}", line)]
    if (
        len(lines) >= _SAMPLED_LINES / 2
        or sum(bool(re.search(r"[A-DF-Za-df-z]|\d ?[-–] ?\d", line)) for line in numbered) < len(numbered) / 2
    ):
        return None
    for separator in _SEPARATORS[:-1]:
        counts = [len(_split(line.strip(" "), separator)) for line in numbered]
        usual = max(counts, key=counts.count, default=1)
        headed = any(len(_split(line, separator)) >= usual for line in lines if line not in numbered)
        if usual > 1 and counts.count(usual) >= len(counts) / 2 and (headed or separator in "\t;"):
            return separator
    return None


def plain_signs(text: str) -> str:
    """Return the text with ASCII in place of typographic minus signs, spaces and full-width digits."""
    return text if text.isascii() else text.translate(_PLAIN_SIGNS)


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def is_number(cell: str) -> bool:
    return bool(_NUMBER["."].fullmatch(cell) or _NUMBER[","].fullmatch(cell))


def to_numbers(columns: Sequence[Sequence[str]]) -> list[Floats]:
    """Return each column as numbers, NaN where a cell is none. One that fits either decimal mark follows the others."""
    leanings = [_leaning(column) for column in columns]
    return [
        _column(column, "," if (leaning or sum(leanings)) < 0 else ".")
        for column, leaning in zip(columns, leanings, strict=True)
    ]


def _leaning(column: Sequence[str]) -> int:
    """Return a score above zero if more cells can be read with a decimal point than with a comma."""
    sample = column[:: 1 + len(column) // _SAMPLED_LINES]
    return sum(bool(_NUMBER["."].fullmatch(cell)) - bool(_NUMBER[","].fullmatch(cell)) for cell in sample)


def _column(cells: Sequence[str], mark: str) -> Floats:
    plain = str.maketrans("D,", "E.", " '%" + ("," if mark == "." else "."))
    fits = _NUMBER[mark].fullmatch
    return np.array([cell.translate(plain) if fits(cell) else "nan" for cell in cells], dtype=float)


def _split(line: str, separator: str) -> list[str]:
    if '"' in line:
        try:
            cells = next(csv.reader([line.strip(" ")], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            cells = line.split(separator)
    else:
        cells = line.split(None if separator == " " else separator)
    return [cell.strip() for cell in cells]


def _fit(cells: list[str]) -> float:
    """Return how much like a row of a table these cells are."""
    numbers = sum(map(is_number, cells))
    return numbers / sum(not is_missing(cell) for cell in cells) if numbers > 1 else 0.1 * (numbers and len(cells) > 1)


def _commas_do_both(sample: list[str], first: str) -> bool:
    """Return whether the rows are whole numbers in more columns than any heading accounts for: 3999,5,0,0123."""
    rows = [line for line in sample if re.fullmatch(r"[-+\d, Ee]+", line)]
    commas = {line.strip(", ").count(",") for line in rows}
    headed = not first.lstrip()[0].isdigit() and first.count(",") >= max(commas, default=0)
    return len(rows) > 0.8 * len(sample) and commas <= {1, 2, 3} and commas != {1} and not headed
