"""Rewords the advice in a message for a page: where the commands name a flag, the workbench names its control."""

import re
from functools import lru_cache

_READING = {"x-unit": "x unit", "y-unit": "y unit", "read-as": "Read as"}
_READING_FLAG = re.compile(r"(?:pass|check) --(x-unit|y-unit|read-as)(?: ([\w-]+))?")
_PHRASES = {
    r"with --state": "in the list above the plot",
    r"with --solvent": "in the field above the plot",
    r"with --library": "under Libraries",
    r"with --range": "under Method and filters",
    r"with --either and --or": "under Either/or",
    r"give --k": "give k",
    r"use --split all": "choose all",
    r"or --index": "or an index CSV",
    r"a formula or --candidates": "a formula",
    r"expertir convert FILE --kramers-kronig -o NEW\.jdx": "tick Kramers-Kronig under Tools",
    r" \(--[a-z][^)]*\)": "",
    r"; [^;]*[`']expertir [a-z]+ [^`']*[`'][^;]*": "",
}


@lru_cache(maxsize=256)
def for_page(message: str) -> str:
    """Return the message with each flag or command replaced by what to do on the page."""
    message = _READING_FLAG.sub(_reading_advice, message)
    for phrase, replacement in _PHRASES.items():
        message = re.sub(phrase, replacement, message)
    return message


def _reading_advice(flag: re.Match[str]) -> str:
    value = f" to {flag[2]}" if flag[2] else ""
    return f"go to Open…, and before opening it set “{_READING[flag[1]]}”{value}"
