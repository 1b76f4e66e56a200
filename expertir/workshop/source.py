"""A functionality as its author wrote it."""

from expertir.concise.bands import Band
from expertir.concise.loader import rule_text
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality, tests_of, windows_of


def source_lines(functionality: Functionality) -> dict[int, str]:
    """By line number, from its description to its END."""
    text, place = rule_text(functionality.place.file), functionality.place
    lines = dict(enumerate(text.split("\n"), start=1))
    first = place.line
    while lines.get(first - 1, "").lstrip().startswith("*"):
        first -= 1
    return {number: lines[number] for number in range(first, text.count("\n", 0, place.end) + 2)}


def named_bands(functionality: Functionality, rules: RuleBase) -> list[Band]:
    """Its own bands in the tables, and then any others that it asks about."""
    tests = (test for query in functionality.queries for test in tests_of(query.condition))
    asked = [rules.bands[window.name] for test in tests for window in windows_of(test) if window.limits is None]
    return list(dict.fromkeys([*(band for band in rules.bands.values() if band.group == functionality.name), *asked]))
