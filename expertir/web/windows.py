"""The windows that are shaded on a plot: found, missing, or cannot tell."""

from collections.abc import Iterable, Iterator

from expertir.concise.syntax import Action, Block, PeakTest, StrengthTest, Weight, windows_of
from expertir.interpreter.trace import Answer, Asked
from expertir.spectra.measurement import Window
from expertir.web.plots import Json

_KINDS = {Answer.YES: "found", Answer.NO: "missing", Answer.CANNOT_TELL: "unknown"}
_OPPOSITE = {Answer.YES: Answer.NO, Answer.NO: Answer.YES}

Rank = tuple[bool, bool, bool, float]


def shade(window: Window, answer: Answer, name: str, query: str, always: bool = True) -> Json:
    """Return a shaded window. Unless `always` there, it appears while the pointer or the focus is on its query."""
    return {"low": window[0], "high": window[1], "kind": _KINDS[answer], "name": name, "query": query, "always": always}


def shades(queries: Iterable[Asked]) -> list[Json]:
    """Return every window asked about. Of the group's own that overlap, only the most telling is always on."""
    ranked = [pair for asked in queries for pair in _windows(asked)]
    on: list[Json] = []
    for _, one in sorted(((rank, one) for rank, one in ranked if rank), key=lambda pair: pair[0], reverse=True):
        if all(one["high"] <= other["low"] or other["high"] <= one["low"] for other in on):
            one["always"] = True
            on.append(one)
    return [one for _, one in ranked]


def _windows(asked: Asked) -> Iterator[tuple[Rank | None, Json]]:
    """Yield each window with its rank: none for a look-alike's, a yardstick, or part of a failed pattern."""
    query = asked.query
    gain = _gain(query.then) - _gain(query.otherwise)
    for finding in asked.findings:
        test, alone = finding.test, query.condition == finding.test
        if not isinstance(test, PeakTest | StrengthTest):
            continue
        negative = test.most == 0 if isinstance(test, PeakTest) else not test.stronger
        answer = asked.answer if alone else finding.answer
        seen = _OPPOSITE.get(answer, answer) if negative else answer
        window = windows_of(test)[0]
        expected = (gain < 0) == negative and (alone or (asked.answer == Answer.YES and not negative))
        if asked.overruled and not alone:
            seen = asked.answer
        rank = (asked.overruled, window.limits is None, seen == Answer.YES, abs(gain))
        yield rank if expected else None, shade(finding.windows[0], seen, window.name, query.id, always=False)
        for yardstick in finding.windows[1:]:
            yield None, shade(yardstick, seen, "", query.id, always=False) | {"kind": "compared"}


def _gain(block: Block) -> float:
    """Return what its weights, or its actions on a middling value, would add."""
    actions = (statement for statement in block if isinstance(statement, Action))
    weights = sum(statement.number for statement in block if isinstance(statement, Weight))
    return weights + sum(action.apply(0.5) - 0.5 for action in actions if action.verb != "SET")
