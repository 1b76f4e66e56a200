"""The number forms of a JCAMP-DX (X++(Y..Y)) table: AFFN, PAC, SQZ, DIF and DUP (McDonald and Wilks, 1988)."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from expertir.errors import InputError
from expertir.spectra.spectrum import Floats

_SQZ = {letter: str(digit) for digit, letter in enumerate("@ABCDEFGHI")}
_SQZ |= {letter: str(-digit) for digit, letter in enumerate("abcdefghi", start=1)}
_DIF = {letter: str(digit) for digit, letter in enumerate("%JKLMNOPQR")}
_DIF |= {letter: str(-digit) for digit, letter in enumerate("jklmnopqr", start=1)}
_DUP = {letter: str(digit) for digit, letter in enumerate("STUVWXYZs", start=1)}

# Each letter becomes a space, a mark of its form and its digit, so that splitting a line gives its values.
_SPELLED_OUT = str.maketrans(
    {letter: f" {digit}" for letter, digit in _SQZ.items()}
    | {letter: f" d{digit}" for letter, digit in _DIF.items()}
    | {letter: f" *{digit}" for letter, digit in _DUP.items()}
    | {"+": " +", "-": " -", ",": " ", ";": " ", "?": " nan "}
)
_SPELLED_OUT_BY_CODE = [_SPELLED_OUT.get(code, chr(code)) for code in range(128)]  # quicker than the dict
_STRAY = re.compile(r"[^0-9.+\-\s,;?@%A-Za-s]")
_NOT_PLAIN = re.compile(r"[^0-9.+\-\s,;?Ee]")
_ONLY_FIVES = re.compile(r"^ *[\d.]+ ?[Ee][\dEe]* *$", re.MULTILINE)  # SQZ whose only letter looks like an exponent
_DECIMAL_COMMA = re.compile(r"\s*[-+]?\d+(,\d+([Ee][-+]?\d+)?)?[ \t]+[-+]?\d")


@dataclass(frozen=True)
class Ordinates:
    """`y` is NaN for '?'. Each line begins with the abscissa `line_x` of the point numbered `line_start`."""

    y: Floats
    line_x: Floats
    line_start: Floats
    last_check_failed: bool = False


def decode(table: str, claimed: int, name: str, first_line: int) -> Ordinates:
    """Return the numbers of a table, whose first line has the number `first_line` in the file.

    Repeat counts are expanded to one point more than `claimed` at most.
    """
    most = claimed + 1
    if not _NOT_PLAIN.search(table) and not (("E" in table or "e" in table) and _ONLY_FIVES.search(table)):
        return _plain(table, name, first_line)
    if stray := _STRAY.search(table):
        line = first_line + table.count("\n", 0, stray.start())
        raise InputError(f"{name}:{line}: {stray[0]!r} cannot stand among the data; the file is damaged")
    try:
        return _compressed(table, most, name, first_line, checked=True)
    except InputError:
        # Some writers leave the check values out. Only then does reading every value as a point meet the count.
        with suppress(InputError):
            if len((found := _compressed(table, most, name, first_line, checked=False)).y) == claimed:
                return found
        raise


def _plain(table: str, name: str, first_line: int) -> Ordinates:
    if "," in table and "." not in table and _DECIMAL_COMMA.match(table):
        table = table.replace(",", ".")
    for old, new in (("+", " +"), ("-", " -"), ("E ", "E"), ("e ", "e"), (",", " "), (";", " "), ("?", " nan ")):
        table = table.replace(old, new)
    words: list[str] = []
    starts = []
    lines = table.split("\n")
    for line in lines:
        if row := line.split():
            starts.append(len(words))
            words += row
    try:
        numbers = np.fromiter(map(float, words), float, len(words))
    except ValueError:
        number = next(n for n, line in enumerate(lines) if not all(map(_is_number, line.split())))
        raise _unreadable(name, first_line + number) from None
    first = np.array(starts, dtype=int)
    return Ordinates(np.delete(numbers, first), numbers[first], first - np.arange(len(first), dtype=float))


def _compressed(table: str, most: int, name: str, first_line: int, checked: bool) -> Ordinates:
    y: list[float] = []
    line_x, line_start = [], []
    checking = last_check_failed = False
    lines = table.rstrip().translate(_SPELLED_OUT_BY_CODE).replace(" *1 ", " ").split("\n")
    for number, line in enumerate(lines, start=first_line):
        if not (words := line.split()):
            continue
        try:
            line_x.append(float(words[0]))
            values, ends_in_difference = _line_values(words[1:], most + 1 - len(y))
        except (ValueError, IndexError):
            raise _unreadable(name, number) from None
        except OverflowError:
            raise InputError(
                f"{name}:{number}: a repeat count runs past {most - 1:,} points; the file is damaged"
            ) from None
        line_start.append(len(y) - checking)
        if checking and not math.isclose(values[0], y[-1], rel_tol=1e-9, abs_tol=1e-9):
            # Some writers close the table with a check value of zero.
            last_check_failed = values == [0] and number == first_line + len(lines) - 1
            if not last_check_failed:
                raise InputError(
                    f"{name}:{number}: the check value {values[0]:.10g} should repeat {y[-1]:.10g} from the line "
                    "before; the file is damaged"
                )
        y += values[checking:]
        checking = checked and ends_in_difference
    return Ordinates(np.array(y), np.array(line_x), np.array(line_start, dtype=float), last_check_failed)


def _line_values(words: list[str], room: int) -> tuple[list[float], bool]:
    last = float(words[0])
    values = [last]
    difference: float | None = None
    for word in words[1:]:
        if word[0] == "d":
            difference = float(word[1:])
            last += difference
            values.append(last)
        elif word[0] != "*":
            difference, last = None, float(word)
            values.append(last)
        else:
            repeats = int(word[1:]) - 1
            if len(values) + repeats > room:
                raise OverflowError
            for _ in range(repeats):
                last += difference or 0
                values.append(last)
    return values, difference is not None


def _is_number(word: str) -> bool:
    try:
        float(word)
    except ValueError:
        return False
    return True


def _unreadable(name: str, line: int) -> InputError:
    return InputError(f"{name}:{line}: this line of data cannot be read as numbers; the file is damaged")
