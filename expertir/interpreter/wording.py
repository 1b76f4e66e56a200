"""Queries, findings and actions in plain words, for every front end."""

from collections.abc import Iterator

from expertir.concise import syntax
from expertir.interpreter.trace import Acted, Adjusted, Answer, Asked, Finding, RuledOut
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Peak, PeakTable

_NEAR_CM = 40
_PEAKS_SHOWN = 5


def question(asked: Asked) -> str:
    """As in 'any peak in 1730-1750 (C=O stretch), intensity 6-10'."""
    return _condition(asked.query.condition, iter(asked.findings))


def answer(asked: Asked) -> str:
    """As in 'yes: 1742 (10, average)'."""
    seen = "; ".join(filter(None, (observation(finding, len(asked.findings) > 1) for finding in asked.findings)))
    found = f"{asked.found}: {seen}" if seen else str(asked.found)
    return f"{asked.answer.upper()}, overruled (the spectrum says {found})" if asked.overruled else found


def reason(asked: Asked, table: PeakTable, effect: float) -> str:
    """The answer; and where a 'no' cost something (`effect` of a 'yes' is not negative), by how much it failed."""
    if asked.answer != Answer.NO or asked.overruled or effect < 0:
        return answer(asked)
    shortfalls = (shortfall(finding, table) for finding in asked.unmet or asked.findings)
    return f"no: {'; '.join(filter(None, shortfalls))}".rstrip(": ")


def step(event: Acted | Adjusted | RuledOut) -> str:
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
    more = len(finding.peaks) - _PEAKS_SHOWN
    return ", ".join(map(str, finding.peaks[:_PEAKS_SHOWN])) + f" and {more} more" * (more > 0)


def shortfall(finding: Finding, table: PeakTable) -> str:
    """By how much a test failed; for any other answer, what was seen."""
    test = finding.test
    if finding.answer != Answer.NO:
        return observation(finding)
    if isinstance(test, syntax.StrengthTest):
        bar = test.factor * (finding.values[1] if test.right else 1)
        return f"it is {finding.values[0]:.2f}, and would have to be {'over' if test.stronger else 'under'} {bar:.2f}"
    if not isinstance(test, syntax.PeakTest):
        return observation(finding)
    if len(finding.peaks) >= test.fewest:
        return f"{len(finding.peaks) - (test.most or 0)} too many: {observation(finding)}"
    low, high = finding.windows[0]
    others = [peak for peak in table.between(low - _NEAR_CM, high + _NEAR_CM) if peak not in finding.peaks]
    count = f"{len(finding.peaks)} of {test.fewest} found; " if test.fewest > 1 else ""
    if not others:
        return f"{count}no {'other ' * bool(finding.peaks)}peak within {_NEAR_CM} cm⁻¹ of {span((low, high))}"
    nearest = min(others, key=lambda peak: sum(size for size, _ in _faults(peak, test, low, high)))
    return f"{count}{nearest} is {' and '.join(text for _, text in _faults(nearest, test, low, high)) or 'in doubt'}"


def span(window: Window) -> str:
    return f"{window[0]:g}-{window[1]:g}"


def _faults(peak: Peak, test: syntax.PeakTest, low: float, high: float) -> Iterator[tuple[float, str]]:
    """Each way in which a peak misses, with a size by which to find the nearest miss."""
    if off := max(low - peak.position, peak.position - high, 0):
        yield off / 15, f"{max(off, 1):.0f} cm⁻¹ too {'low' if peak.position < low else 'high'}"
    weakest, strongest = test.intensity or (0, 10)
    if peak.grade is not None and peak.grade < weakest:
        yield 3 * (1 - peak.grade / weakest), f"too weak (needs {weakest:g})"
    if peak.grade is not None and peak.grade > strongest:
        yield 3 * (1 - strongest / peak.grade), f"too strong (at most {strongest:g})"
    if peak.width and peak.width not in test.allowed_widths:
        yield 1.5, f"not {' or '.join(test.allowed_widths)}"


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
        return f"{str(test).partition(' IN ')[0].lower()} in {places[0]}{intensity}{widths}"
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
