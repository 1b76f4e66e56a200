"""Queries, findings and actions in plain words, for every front end."""

import math
import re
from collections.abc import Iterator, Mapping

from expertir.concise import syntax
from expertir.interpreter.engine.evidence import UNLISTED
from expertir.interpreter.trace import Acted, Adjusted, Answer, Asked, Finding, RuledOut, Weighed
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Peak, PeakTable

_NEAR_CM = 40
_PEAKS_SHOWN = 5
_STRONG_FROM = 4
_IN_FULL = 0.75
_FAR_ABOVE = 20


def question(asked: Asked) -> str:
    """As in 'any peak in 1730-1750 (C=O stretch), intensity 6-10'."""
    return _condition(asked.query.condition, iter(asked.findings))


def answer(asked: Asked) -> str:
    """As in 'yes: 1742 (10, average)'."""
    seen = "; ".join(filter(None, (observation(finding, len(asked.findings) > 1) for finding in asked.findings)))
    word = f"{asked.found}{'' if asked.by_user else _how_far(asked)}"
    found = f"{word}: {seen}" if seen else word
    return f"{asked.answer.upper()}, overruled (the spectrum says {found})" if asked.overruled else found


def decisive(asked: Asked) -> list[Finding]:
    """Return the findings that settled the answer: of an OR those that held, of an AND those that did not."""
    condition = asked.query.condition
    if isinstance(condition, syntax.Logic) and all(not isinstance(part, syntax.Logic) for part in condition.parts):
        if condition.word == "OR" and asked.degree:
            return [max(asked.findings, key=lambda finding: finding.degree)]
        if condition.word == "AND" and asked.found != Answer.YES and not asked.degree:
            return [finding for finding in asked.findings if finding.answer == asked.found]
    return list(asked.findings)


def statement(asked: Asked, names: Mapping[str, str]) -> str:
    """Return what a query found, as a ledger says it: 'ester C=O stretch', 'no O-H stretch at 3200-3550'.

    `names` gives the vibration of the named bands that it assigned.
    """
    if asked.overruled:
        return f"you said {asked.answer}: {' and '.join(_sought(finding, names) for finding in asked.findings)}"
    return "; ".join(dict.fromkeys(_stated(finding, names) for finding in decisive(asked)))


def reason(asked: Asked, table: PeakTable, effect: float) -> str:
    """The answer; and where a 'no' cost something (`effect` of a 'yes' is not negative), by how much it failed."""
    if asked.answer != Answer.NO or asked.overruled or effect < 0:
        return answer(asked)
    shortfalls = (shortfall(finding, table) for finding in asked.unmet or asked.findings)
    return f"no: {'; '.join(filter(None, shortfalls))}".rstrip(": ")


def step(event: Weighed | Acted | Adjusted | RuledOut) -> str:
    """Return an event that changed a value, as in 'weigh +2.5  → -0.5'."""
    if isinstance(event, Weighed):
        amount, written = event.after - event.before, event.weight.number
        part = "" if abs(amount - written) < 0.05 else f" of {written:+g}"
        return f"{event.weight.verb.lower()} {amount:+z.1f}{part}  → {event.after:+z.1f}"
    if isinstance(event, Acted):
        verb = event.action.verb
        action = str(event.action).replace(verb, verb.lower(), 1)
        for word in ("TO", "FROM", "BY", "TIMES"):
            action = action.replace(f" {word} ", f" {word.lower()} ")
        return f"{action}  → {event.after:z.2f}"
    if isinstance(event, Adjusted):
        return f"{event.reason}: {event.before:z.2f} → {event.after:.2f}"
    return f"the formula does not have {' or '.join(map(str, event.need))}, so no query is asked"


def observation(finding: Finding, spell_out_none: bool = True) -> str:
    """What was seen, without the answer."""
    test = finding.test
    if finding.answer == Answer.CANNOT_TELL:
        return f"{span(finding.windows[0])} {finding.reason}" if finding.windows and spell_out_none else finding.reason
    if isinstance(test, syntax.ValueTest):
        return f"{test.name} is {finding.values[0]:z.2f}"
    if isinstance(test, syntax.StrengthTest):
        at = f" (at {' and '.join(f'{peak.position:.0f}' for peak in finding.peaks)})" if finding.peaks else ""
        return " against ".join(f"{value:.2f}" for value in finding.values) + at
    if isinstance(test, syntax.PeakTest) and not finding.peaks:
        return f"none in {span(finding.windows[0])}" if spell_out_none else ""
    return listed([str(peak) for peak in finding.peaks], _PEAKS_SHOWN)


def listed(items: list[str], most: int) -> str:
    """Return the first `most` items with commas, and how many more there are."""
    return ", ".join(items[:most]) + (f" and {len(items) - most} more" if len(items) > most else "")


def shortfall(finding: Finding, table: PeakTable) -> str:
    """By how much a test failed; for any other answer, what was seen."""
    test = finding.test
    if finding.answer != Answer.NO:
        return observation(finding)
    if isinstance(test, syntax.StrengthTest):
        bar = test.factor * (finding.values[1] if test.right else 1)
        return f"it is {finding.values[0]:.2f}, and would have to be {'over' if test.stronger else 'under'} {bar:.2f}"
    if isinstance(test, syntax.PositionTest) and finding.peaks:
        return f"{finding.peaks[0]} is outside {span(finding.windows[0])}"
    if not isinstance(test, syntax.PeakTest):
        return observation(finding)
    if test.most is not None and len(finding.peaks) >= test.fewest:
        return f"{len(finding.peaks) - (test.most or 0)} too many: {observation(finding)}"
    low, high = finding.windows[0]
    kept = () if finding.degree else finding.peaks
    others = [peak for peak in table.between(low - _NEAR_CM, high + _NEAR_CM) if peak not in kept]
    count = f"{len(finding.peaks)} of {test.fewest} found; " if test.fewest > 1 and not test.apart else ""
    if not others:
        return f"{count}no {'other peak' if kept else 'peak'} within {_NEAR_CM} cm⁻¹ of {span((low, high))}"
    weakest = test.intensity[0] if test.intensity else finding.values[0] if finding.values else 0
    nearest = min(others, key=lambda peak: sum(size for size, _ in _faults(peak, test, low, high, weakest)))
    faults = " and ".join(text for _, text in _faults(nearest, test, low, high, weakest))
    return f"{count}{nearest} is {faults or _other_fault(test)}"


def nearest_miss(asked: Asked, table: PeakTable) -> str:
    """Return how the nearest peak failed a query, as in '1701 is 9 cm⁻¹ too low'; empty if none came near."""
    for finding in decisive(asked):
        test = finding.test
        if isinstance(test, syntax.PeakTest) and test.most is None and not finding.degree:
            low, high = finding.windows[0]
            if table.between(low - _NEAR_CM, high + _NEAR_CM):
                return re.sub(r" \([^)]*\)", "", shortfall(finding, table))
    return ""


def span(window: Window) -> str:
    return f"{window[0]:g}-{window[1]:g}"


def _faults(peak: Peak, test: syntax.PeakTest, low: float, high: float, weakest: float) -> Iterator[tuple[float, str]]:
    """Each way in which a peak misses, with a size by which to find the nearest miss."""
    if off := max(low - peak.position, peak.position - high, 0):
        yield off / 15, f"{max(off, 1):.0f} cm⁻¹ too {'low' if peak.position < low else 'high'}"
    strongest = test.intensity[1] if test.intensity else 10
    if peak.grade is not None and peak.grade < weakest:
        yield 3 * (1 - peak.grade / weakest), f"too weak (needs {weakest:g})"
    if peak.grade is not None and peak.grade > strongest:
        yield 3 * (1 - strongest / peak.grade), f"too strong (at most {strongest:g})"
    if peak.width and peak.width not in test.allowed_widths:
        yield 1.5, f"not {' or '.join(test.allowed_widths)}"


def _other_fault(test: syntax.PeakTest) -> str:
    """Why a peak of the right place, height and width did not count."""
    faults = [
        (test.apart, f"without a partner {span(test.apart or (0, 0))} cm⁻¹ away"),
        (test.ratio, f"not {str(test.ratio).lower().replace('times', '×')}"),
        (test.which == "ANOTHER", "already used"),
        (test.which == "UNEXPLAINED", "explained by another group"),
    ]
    return ", or ".join(text for applies, text in faults if applies) or "in doubt"


def _how_far(asked: Asked) -> str:
    return f" (degree {asked.degree:.1f})" if 0.05 <= asked.degree < 0.95 else ""


def _sought(finding: Finding, names: Mapping[str, str]) -> str:
    """Return the thing that a test looks for, as in 'broad O-H stretch'."""
    test = finding.test
    if not isinstance(test, syntax.PeakTest | syntax.PositionTest):
        return asks(finding)
    name = names.get(test.window.name, test.window.name) or f"band at {span(finding.windows[0])}"
    if isinstance(test, syntax.PositionTest):
        return name
    weakest, strongest = test.intensity or (0, 10)
    words = [
        ("unexplained", test.which == "UNEXPLAINED"),
        ("strong", weakest >= _STRONG_FROM),
        ("weak", strongest <= _STRONG_FROM),
        (test.allowed_widths[0], len(test.allowed_widths) == 1),
    ]
    name = " ".join([*(word for word, applies in words if applies and word not in name), name])
    if test.apart:
        return name if "doublet" in name or "pair" in name else f"{name}, a pair"
    return f"{name}, {test.fewest} or more" if test.fewest > 1 and test.most is None else name


def _stated(finding: Finding, names: Mapping[str, str]) -> str:
    test, answer = finding.test, finding.answer
    if answer == Answer.CANNOT_TELL and not finding.degree:
        return f"{_sought(finding, names)}? {finding.reason}"
    holds = finding.degree >= 0.5
    if isinstance(test, syntax.ValueTest):
        value, counts = finding.values[0], finding.degree > 0 if ">" in test.comparison else finding.degree < 1
        return f"{test.name} is {'likely' if value >= max(test.value, 0.5) else 'possible' if counts else 'unlikely'}"
    if isinstance(test, syntax.ExplainsTest):
        return f"{test.name} {'accounts' if holds else 'may account' if finding.degree else 'does not account'} for it"
    if isinstance(test, syntax.StrengthTest):
        return _compared(test, finding)
    if isinstance(test, syntax.StateTest | syntax.FormulaTest):
        return asks(finding) if holds else f"not so: {asks(finding)}"
    sought = _sought(finding, names)
    where = f" at {span(finding.windows[0])}" if test.window.name else ""
    if isinstance(test, syntax.PeakTest) and test.most is not None:
        return sought if finding.peaks and not (holds and test.most == 0) else f"no {sought}{where}"
    if not finding.degree:
        return f"no {sought}{where}"
    why = finding.reason if finding.reason not in ("", UNLISTED) else "a marginal match"
    return sought if finding.degree > _IN_FULL else f"{sought}, in part ({why})"


def _compared(test: syntax.StrengthTest, finding: Finding) -> str:
    named = zip(syntax.windows_of(test), finding.windows, strict=True)
    left, *right = (window.name or span(limits) for window, limits in named)
    if not right:
        strong = (finding.degree >= 0.5) == test.stronger
        return f"{'marked' if strong else 'little'} absorption at {span(finding.windows[0])}" + (
            f" ({left})" if test.left.window.name else ""
        )
    ratio = finding.values[0] / finding.values[1] if finding.values[1] else math.inf
    if not finding.values[0]:
        return f"no {left} beside the {right[0]}"
    return f"{left} {'far above' if ratio > _FAR_ABOVE else f'{ratio:.2g} ×'} {right[0]}"


def _condition(condition: syntax.Condition, findings: Iterator[Finding]) -> str:
    if not isinstance(condition, syntax.Logic):
        return asks(next(findings))
    parts = [
        f"[{_condition(part, findings)}]" if isinstance(part, syntax.Logic) else _condition(part, findings)
        for part in condition.parts
    ]
    return f"NOT {parts[0]}" if condition.word == "NOT" else f" {condition.word} ".join(parts)


def asks(finding: Finding) -> str:
    """One test in words, with named bands' windows filled in."""
    test = finding.test
    named = zip(syntax.windows_of(test), finding.windows, strict=True)
    places = [span(limits) + (f" ({window.name})" if window.name else "") for window, limits in named]
    if isinstance(test, syntax.PeakTest):
        intensity = f", intensity {span(test.intensity)}" if test.intensity else ""
        widths = f", {' or '.join(test.allowed_widths)}" if test.widths else ""
        ratio = f", {str(test.ratio).lower().replace('times', '×')}" if test.ratio else ""
        return f"{str(test).partition(' IN ')[0].lower()} in {places[0]}{intensity}{widths}{ratio}"
    if isinstance(test, syntax.PositionTest):
        return f"the peak of {test.reference} in {places[0]}"
    if isinstance(test, syntax.ExplainsTest):
        return f"{test.name} explains the peak of {test.reference}"
    if isinstance(test, syntax.StrengthTest):
        sides = zip((test.left, test.right), places, strict=False)
        left, *right = (f"{'absorption' if side and side.mean else 'peak'} in {place}" for side, place in sides)
        than = f"{test.factor:g} × {right[0]}".removeprefix("1 × ") if right else f"{test.factor:g}"
        return f"{left} {'stronger' if test.stronger else 'weaker'} than {than}"
    if isinstance(test, syntax.StateTest):
        return f"state is {' or '.join(test.states)}"
    if isinstance(test, syntax.FormulaTest):
        return f"formula {'allows' if test.lenient else 'has'} {test.atoms}"
    return str(test)
