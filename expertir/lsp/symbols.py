"""What stands at a place in a rule file, what could stand there, and what to tell about it. It knows no protocol."""

import re
from typing import NamedTuple

from expertir.concise.bands import Band
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality, Query
from expertir.interpreter.records import phase_of, query_record_of, record_of
from expertir.spectra.sample import State

Symbol = Band | Functionality | Query

_BAND = re.compile(r'BAND\s+"([^"\n]*)"?')
_WORD = re.compile(r"[A-Za-z][\w-]*(?:\.[a-z][a-z0-9-]*)?")
_OPENING = re.compile(r"^\s*(?:(?:SUB)?FUNCTIONALITY|MATERIAL)\s+([\w-]+)", re.MULTILINE)
_LABEL = re.compile(r"^[^*#\n]*?\b([a-z][a-z0-9-]*):\s*IF\b", re.MULTILINE)
_PHASES = (State.LIQUID, State.VAPOR)


class Suggestion(NamedTuple):
    """`text` replaces what has been typed from the column `start` on."""

    text: str
    detail: str
    start: int


def symbol_at(lines: list[str], row: int, column: int, rules: RuleBase) -> Symbol | None:
    """Return the band, functionality or query that is named at this place. Rows and columns count from 0."""
    line = lines[row] if row < len(lines) else ""
    for band in _BAND.finditer(line):
        if band.start() <= column <= band.end():
            return rules.bands.get(band[1])
    word = next((found[0] for found in _WORD.finditer(line) if found.start() <= column <= found.end()), "")
    if word in rules.functionalities:
        return rules.functionalities[word]
    wanted = word if "." in word else f"{_enclosing(lines, row)[0]}.{word}"
    functionality = rules.functionalities.get(wanted.partition(".")[0])
    return next((query for query in functionality.queries if query.id == wanted), None) if functionality else None


def suggestions(lines: list[str], row: int, column: int, rules: RuleBase) -> list[Suggestion]:
    """Return the bands inside BAND "...", a group's queries after its name and a dot, and else groups and queries."""
    typed = lines[row][:column] if row < len(lines) else ""
    if re.match(r'(?:[^"]|"[^"]*")*?[*#]', typed):
        return []
    if opened := re.search(r'BAND\s+"([^"]*)$', typed):
        return [Suggestion(band.name, band.windows_text, opened.start(1)) for band in rules.bands.values()]
    start = len(re.sub(r"[\w.-]*$", "", typed, count=1))
    group, dot, _ = typed[start:].partition(".")
    if dot:
        queries = rules.functionalities[group].queries if group in rules.functionalities else []
        return [Suggestion(query.id, query.comment, start) for query in queries if query.named]
    own = [Suggestion(label, "an earlier query", start) for label in _LABEL.findall(_enclosing(lines, row)[1])]
    return own + [Suggestion(one.name, one.title, start) for one in rules.functionalities.values()]


def described(symbol: Symbol, rules: RuleBase) -> str:
    """Return a band's windows, or the measured record of a functionality or a query, as plain text."""
    if isinstance(symbol, Band):
        parts = [f"{symbol.vibration}, a band of {symbol.group}"]
        for word, found in symbol.ranges:
            window = found and f"{found.core_low:g}-{found.core_high:g} cm⁻¹, fading to {found.low:g}-{found.high:g}"
            parts.append(f"{word}: {window}; {found.strength}" if found else f"{word}: not there")
        parts.append(symbol.note)
    elif isinstance(symbol, Functionality):
        parts = [f"{symbol.name}, {symbol.title}", symbol.comment]
        parts += [f"{phase_of(state)}: {record_of(symbol.name, rules, state)}" for state in _PHASES]
    else:
        parts = [symbol.id, symbol.comment]
        parts += [f"{phase_of(state)}: {query_record_of(symbol.id, rules, state)}" for state in _PHASES]
    return "\n".join(filter(None, parts))


def _enclosing(lines: list[str], row: int) -> tuple[str, str]:
    """Return the name of the rule that this row lies in, and its text up to the row's end."""
    text = "\n".join(lines[: row + 1])
    openings = list(_OPENING.finditer(text))
    return (openings[-1][1], text[openings[-1].start() :]) if openings else ("", "")
