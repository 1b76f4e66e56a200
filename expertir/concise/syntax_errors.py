"""Puts the parser's complaints into a chemist's words."""

import re

from lark import UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from expertir.concise.problems import Problem
from expertir.concise.syntax import Place
from expertir.errors import did_you_mean

_PLAIN = {
    "NAME": "a name",
    "NUMBER": "a number",
    "TEXT": 'text in "double quotes"',
    "COMPARE": "a comparison such as > or <=",
    "_DASH": "a dash, as in 1700-1750",
    "ELSE_IF": "ELSE IF",
    "LABEL": "a query's name",
    "QUERY_ID": "a query's id",
    "PLUS": "a sign",
    "COMMA": "a comma",
    "LPAR": "(",
    "RPAR": ")",
    "$END": "the end of the file",
}
_BLOCK_WORDS = {"FUNCTIONALITY", "SUBFUNCTIONALITY", "MATERIAL", "EXAMPLE", "$END"}


def explain(error: UnexpectedInput, text: str, file: str) -> tuple[Problem, int]:
    """The problem, and an offset inside the block that has it."""
    offset = max(error.pos_in_stream or 0, 0)
    place = Place(file, max(error.line, 1), max(error.column, 1), offset, offset + 1)
    if isinstance(error, UnexpectedCharacters):
        return Problem(place, _stray(error.char)), offset
    assert isinstance(error, UnexpectedToken)
    expected = set(error.accepts or error.expected)
    if error.token.type in _BLOCK_WORDS:
        at_end = error.token.type == "$END"
        where = "the end of the file" if at_end else f"this {error.token}"
        wanted = "an END is missing" if "END" in expected else f"expected {_choices(expected)}"
        previous = offset if at_end else len(text[:offset].rstrip()) - 1
        hint = "; each IF and each functionality has its own" if "END" in expected else ""
        return Problem(place, f"{wanted} before {where}{hint}"), max(previous, 0)
    return Problem(place, _misplaced(str(error.token), expected, text[max(0, offset - 80) : offset + 12])), offset


def _stray(character: str) -> str:
    if character in '"“':
        return "this quotation mark is not closed on its line"
    if character == ":":
        return "a query's name is in small letters, digits and hyphens, with the colon right after it, as in acyl-c-o:"
    return f"{character!r} has no meaning here; a comment starts with *"


def _misplaced(found: str, expected: set[str], around: str) -> str:
    keywords = expected - set(_PLAIN)
    if found.upper() in keywords:
        return f"write {found.upper()} in capitals"
    if found == "," and re.search(r"\d,\d", around[-14:]):
        return "write numbers with a decimal point and no comma, as in 0.45 or 1715"
    if found == "END" and "FUNCTIONALITY" in expected:
        return "this END closes nothing; an ELSE IF on one line shares the END of its IF"
    if suggestion := did_you_mean(found, keywords):
        return f"'{found}' is not expected here{suggestion}"
    if "COMPARE" in expected and expected <= {"COMPARE", "EXPLAINS", "IN"}:
        return f"the word before '{found}' is read as a functionality, so a comparison such as > 0.5 must follow"
    if "THEN" in expected and found in ("SET", "ADD", "SUBTRACT", "MULTIPLY", "WEIGH", "ASSIGN", "IF", "END"):
        return f"THEN is missing before {found}"
    return f"found '{found}' but expected {_choices(expected)}"


def _choices(expected: set[str]) -> str:
    if {"ANY", "STATE"} <= expected:
        return "a query, such as ANY PEAK IN 1700-1750"
    *others, last = sorted(_PLAIN.get(name, name) for name in expected)
    return f"{', '.join(others)} or {last}" if others else last
