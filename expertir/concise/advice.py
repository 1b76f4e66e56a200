"""Warnings about rules that load: unreachable branches, idle queries, wrong signs and missing comments."""

from collections.abc import Iterator, Mapping

from expertir.concise import syntax
from expertir.concise.bands import NOISE_ABSORPTION, NOISE_LEVEL, Band, in_state
from expertir.concise.problems import Problem
from expertir.concise.rulebase import owns
from expertir.concise.syntax import COMPARISONS, Condition, Functionality, Logic, PeakTest, StateTest, ValueTest
from expertir.spectra.sample import State

Known = tuple[tuple[Condition, bool], ...]
"""The conditions on the path to a statement, each with the answer that leads there."""

_VALUES = [hundredths / 100 for hundredths in range(1, 100)]


def warnings(
    functionality: Functionality, everything: Mapping[str, Functionality], bands: Mapping[str, Band], cited: set[str]
) -> Iterator[Problem]:
    """Yield what is doubtful in one rule. `cited` holds the ids of the queries whose peaks some query asks about."""
    for query in functionality.queries:
        if not query.comment:
            yield Problem(query.place, "this query has no comment; say above it, after *, what it looks for", True)
        if query.id not in cited and _changes_nothing(query):
            yield Problem(query.place, "this query changes nothing, whatever its answer", True)
        for message in (*_wrong_signs(query, functionality, bands), *_doubts(query, functionality, everything)):
            yield Problem(query.place, message, True)
    setters = [functionality, everything.get(functionality.parent or "", functionality)]
    if not functionality.graded and not any(
        action.target == functionality.name for setter in setters for action in setter.actions
    ):
        yield Problem(functionality.place, f"nothing gives {functionality.name} a value", True)
    changing = {name for name, other in everything.items() if owns(functionality, other)}
    yield from _unreachable(functionality.body, (), changing)


def _changes_nothing(query: syntax.Query) -> bool:
    def effects(block: syntax.Block) -> list[syntax.Statement]:
        adds = (syntax.Weight, syntax.Action)
        return [s for s in block if not (isinstance(s, adds) and s.number == 0 and s.verb not in ("SET", "MULTIPLY"))]

    then, unsure, otherwise = map(effects, query.branches)
    return not query.assigns and then == otherwise and (not unsure or unsure == then)


def _wrong_signs(query: syntax.Query, functionality: Functionality, bands: Mapping[str, Band]) -> Iterator[str]:
    """A group's own band speaks for it, and a rival's claim to that band against it."""
    then, _, otherwise = (sum(s.number for s in block if isinstance(s, syntax.Weight)) for block in query.branches)
    test = query.condition
    band = bands.get(test.window.name) if isinstance(test, PeakTest) and test.fewest and test.most is None else None
    if query.assigns or (band and band.group == functionality.name):
        if then < 0:
            yield f"this band is the group's own, yet finding it weighs {then:+g}"
        if otherwise > 0:
            yield f"this band is the group's own, yet its absence weighs {otherwise:+g}"
    elif isinstance(test, syntax.ExplainsTest) and then > 0:
        yield f"{test.name} is a rival for this band, yet its claim weighs {then:+g}"
    elif then * otherwise > 0:
        yield "yes and no both weigh the same way; move the common part into PRIOR"


def _doubts(query: syntax.Query, own: Functionality, everything: Mapping[str, Functionality]) -> Iterator[str]:
    for test in syntax.tests_of(query.condition):
        if own.graded and isinstance(test, PeakTest) and test.intensity and test.intensity[0] < NOISE_LEVEL:
            yield f"a peak under intensity {NOISE_LEVEL:g} may be noise"
        if own.graded and isinstance(test, syntax.StrengthTest) and not test.right and test.factor < NOISE_ABSORPTION:
            yield f"absorption under {NOISE_ABSORPTION:g} may be noise"
        reference = syntax.reference_of(test)
        other = everything.get(reference.group) if reference else None
        if reference and other and all(reference.id != one.id for one in other.queries):
            yield f"there is no query {reference.id}, so this test never finds its peak"


def _unreachable(block: syntax.Block, known: Known, changing: set[str]) -> Iterator[Problem]:
    for query in (statement for statement in block if isinstance(statement, syntax.Query)):
        certain = _certain(query.condition, known, changing)
        if certain is False:
            yield Problem(query.place, "the answer here is never yes, so the THEN branch cannot be reached", True)
        elif certain and query.otherwise:
            yield Problem(query.place, "the answer here is never no, so the ELSE branch cannot be reached", True)
        yield from _unreachable(query.then, known + _learnt(query.condition, True), changing)
        yield from _unreachable(query.unsure, known, changing)
        yield from _unreachable(query.otherwise, known + _learnt(query.condition, False), changing)


def _learnt(condition: Condition, answer: bool) -> Known:
    if isinstance(condition, Logic) and condition.word == "NOT":
        return _learnt(condition.parts[0], not answer)
    if isinstance(condition, Logic) and (condition.word == "AND") == answer:
        return tuple(fact for part in condition.parts for fact in _learnt(part, answer))
    return ((condition, answer),)


def _certain(condition: Condition, known: Known, changing: set[str]) -> bool | None:
    """The answer that the path forces, or None."""
    if isinstance(condition, Logic):
        if condition.word == "NOT":
            inner = _certain(condition.parts[0], known, changing)
            return None if inner is None else not inner
        settles = condition.word == "OR"
        answers = []
        for part in condition.parts:
            answers.append(_certain(part, known, changing))
            known += _learnt(part, not settles)
        return settles if settles in answers else None if None in answers else not settles
    if isinstance(condition, StateTest):
        states = [s for s in State if all(_in_states(t, s) == a for t, a in known if isinstance(t, StateTest))]
        return _agreed({_in_states(condition, state) for state in states})
    if isinstance(condition, ValueTest):
        if condition.name in changing:
            return None
        earlier = [(t, a) for t, a in known if isinstance(t, ValueTest) and t.name == condition.name]
        values = [value for value in _VALUES if all(_compares(test, value) == a for test, a in earlier)]
        return _agreed({_compares(condition, value) for value in values})
    if isinstance(condition, PeakTest) and _plain(condition):
        return _certain_count(condition, known)
    if isinstance(condition, PeakTest):
        return None
    return next((answer for earlier, answer in known if earlier == condition), None)


def _plain(test: PeakTest) -> bool:
    return not (test.which or test.apart or test.ratio)


def _certain_count(test: PeakTest, known: Known) -> bool | None:
    """What earlier counts in wider or narrower windows leave for this one."""
    fewest, most = 0, float("inf")
    for earlier, answer in known:
        if not (isinstance(earlier, PeakTest) and _plain(earlier)):
            continue
        if earlier == test:
            return answer
        low, high = earlier.fewest, float("inf") if earlier.most is None else earlier.most
        if not answer and earlier.most is None:
            low, high = 0, earlier.fewest - 1
        elif not answer:
            low, high = (earlier.most or 0) + 1 if earlier.fewest == 0 else 0, float("inf")
        fewest = max(fewest, low) if _within(earlier, test) else fewest
        most = min(most, high) if _within(test, earlier) else most
    allowed = float("inf") if test.most is None else test.most
    if fewest > allowed or most < test.fewest:
        return False
    return True if test.fewest <= fewest and most <= allowed else None


def _within(inner: PeakTest, outer: PeakTest) -> bool:
    """Is every peak that `inner` counts counted by `outer` too?"""
    ranges = [(inner.intensity or (0, 10), outer.intensity or (0, 10))]
    if inner.window.limits and outer.window.limits:
        ranges.append((inner.window.limits, outer.window.limits))
    elif inner.window != outer.window:
        return False
    return all(b[0] <= a[0] and a[1] <= b[1] for a, b in ranges) and {*inner.allowed_widths} <= {*outer.allowed_widths}


def _in_states(test: StateTest, state: State) -> bool:
    return any(in_state(word, state) for word in test.states)


def _compares(test: ValueTest, value: float) -> bool:
    return bool(COMPARISONS[test.comparison](value, test.value))


def _agreed(answers: set[bool]) -> bool | None:
    return answers.pop() if len(answers) == 1 else None
