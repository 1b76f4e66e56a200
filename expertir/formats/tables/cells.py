"""Splits delimited text into cells and reads their numbers, whatever the separator and the decimal mark."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.spectra.spectrum import Floats

_SEPARATORS = ("\t", ";", ",", "|", " ")
_MISSING = {"", "?", "-", "--", "nan", "-nan", "na", "n/a", "#n/a", "#nan", "null", "none", "1.#qnan", "-1.#ind"}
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
_SAMPLED_LINES = 120


@dataclass(frozen=True)
class Row:
    line: int
    cells: Sequence[str]
    text: str = ""

    @property
    def is_comment(self) -> bool:
        return bool(_COMMENT.match(self.text))


def split_rows(text: str, name: str) -> list[Row]:
    """The lines that hold anything."""
    if text.count("\n") > 2 * limits.POINTS:
        raise InputError(f"{name}: more lines than the limit of {limits.POINTS:,} points allows")
    lines = plain_signs(text).split("\n")
    filled = [(number, line) for number, line in enumerate(lines, start=1) if line.strip(' \t,;|"')]
    sample = [line[:2000] for _, line in filled[:: 1 + len(filled) // _SAMPLED_LINES]]
    separator = max(_SEPARATORS, key=lambda candidate: sum(_fit(_split(line, candidate)) for line in sample))
    if separator == "," and len(filled) > 60 and _commas_do_both(sample, filled[0][1]):
        pairs = [(number, line, _TWO_DECIMAL_COMMAS.fullmatch(line.strip())) for number, line in filled]
        if broken := [number for number, line, pair in pairs if not pair and re.fullmatch(r"[-\d, ]+", line)]:
            raise InputError(
                f"{name}:{broken[0]}: commas seem to be both the separator and the decimal mark, so the numbers "
                "cannot be told apart; export with semicolons or tabs, or give each column a heading"
            )
        return [Row(number, pair.groups() if pair else _split(line, ","), line) for number, line, pair in pairs]
    return [Row(number, _split(line, separator), line.strip()) for number, line in filled]


def plain_signs(text: str) -> str:
    return text if text.isascii() else text.translate(_PLAIN_SIGNS)


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def is_number(cell: str) -> bool:
    return bool(_NUMBER["."].fullmatch(cell) or _NUMBER[","].fullmatch(cell))


def to_numbers(columns: Sequence[Sequence[str]]) -> list[Floats]:
    """NaN where a cell is no number. A column that fits either decimal mark (1,715) follows the other columns."""
    leanings = [_leaning(column) for column in columns]
    return [
        _column(column, "," if (leaning or sum(leanings)) < 0 else ".")
        for column, leaning in zip(columns, leanings, strict=True)
    ]


def _leaning(column: Sequence[str]) -> int:
    """Above zero where more cells can be read with a decimal point than with a comma."""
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
    """How much like a row of a table these cells are."""
    numbers = sum(map(is_number, cells))
    return numbers / sum(not is_missing(cell) for cell in cells) if numbers > 1 else 0.1 * (numbers and len(cells) > 1)


def _commas_do_both(sample: list[str], first: str) -> bool:
    """Whole numbers in three or four columns that no heading accounts for: 3999,5,0,0123."""
    rows = [line for line in sample if re.fullmatch(r"[-+\d, Ee]+", line)]
    commas = {line.strip(", ").count(",") for line in rows}
    headed = not first.lstrip()[0].isdigit() and first.count(",") >= max(commas, default=0)
    return len(rows) > 0.8 * len(sample) and commas <= {1, 2, 3} and commas != {1} and not headed
