"""Finds the errors in rules that parse: unknown names, impossible windows and values, and cycles."""

from collections.abc import Collection, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from expertir import limits
from expertir.chemistry.formula import ELEMENTS, Formula
from expertir.chemistry.structure import pattern
from expertir.concise import syntax
from expertir.concise.bands import STATE_WORDS, Band, window_fault
from expertir.concise.problems import Problem
from expertir.concise.rulebase import dependencies, owns
from expertir.concise.syntax import Functionality, Place
from expertir.errors import InputError, did_you_mean
from expertir.spectra.peaks import Peak
from expertir.spectra.sample import State

_COUNTED = ELEMENTS | {syntax.UNSATURATION}
_MOST_WEIGHT = 20
_MOST_SUGGESTIONS = 50  # each compares a name with every known one


class Checker:
    def __init__(
        self, known: Mapping[str, Functionality], bands: Mapping[str, Band], unparsed: Collection[str]
    ) -> None:
        self._known = known
        self._bands = bands
        self._names = {*known, *unparsed}
        self._unknown_names = 0

    def functionality(self, functionality: Functionality) -> Iterator[Problem]:
        try:
            if functionality.smarts or not functionality.material:
                pattern(functionality.smarts)
        except InputError as error:
            yield Problem(functionality.place, str(error))
        if functionality.parent:
            yield from self._name(functionality.parent, self._names, "functionality", functionality.place)
            parent = self._known.get(functionality.parent)
            if parent and parent.material != functionality.material:
                yield Problem(functionality.place, "a material's parent is a material, and a group's a group")
        for atoms in (atoms for need in functionality.requires for atoms in need):
            yield from self._name(atoms.element, _COUNTED, "element", atoms.place)
        earlier: set[str] = set()
        for statement in syntax.walk(functionality.body):
            if isinstance(statement, syntax.Action):
                yield from self._action(statement, functionality)
            elif isinstance(statement, syntax.Weight):
                yield from _weight(statement, functionality)
            else:
                yield from self._query(statement, functionality, earlier)
                earlier.add(statement.id)

    def _query(self, query: syntax.Query, functionality: Functionality, earlier: set[str]) -> Iterator[Problem]:
        if query.id in earlier:
            yield Problem(query.place, f"there is already a query {query.id}")
        tests = list(syntax.tests_of(query.condition))
        if query.assigns and not any(getattr(test, "claims", False) for test in tests):
            yield Problem(query.place, 'ASSIGN needs a peak in a BAND, or in a window labelled with AS "vibration"')
        for test in tests:
            yield from self._test(test)
            if functionality.graded and isinstance(test, syntax.ValueTest) and test.name == functionality.name:
                yield Problem(test.place, "a rule with weights cannot ask for its own value")
            if reference := syntax.reference_of(test):
                yield from self._reference(reference, functionality, earlier)

    def _reference(
        self, reference: syntax.QueryReference, functionality: Functionality, earlier: set[str]
    ) -> Iterator[Problem]:
        if reference.group == functionality.name:
            yield from self._name(reference.id, earlier, "earlier query", reference.place)
        else:
            # A group that someone has replaced may lack the query. Then the test finds no peak, and `advice` warns.
            yield from self._name(reference.group, self._names, "functionality", reference.place)

    def example(self, example: syntax.Example) -> Iterator[Problem]:
        yield from self._name(example.state, [state.value for state in State], "state", example.place)
        for test in example.expected:
            yield from self._test(test)
        try:
            for position, intensity, _ in example.peaks:
                Peak(position, intensity)
            if example.formula:
                Formula.restore(example.formula)
        except InputError as error:
            yield Problem(example.place, str(error))

    def _name(self, name: str, known: Collection[str], kind: str, place: Place) -> Iterator[Problem]:
        if name not in known:
            self._unknown_names += 1
            suggestion = did_you_mean(name, sorted(known)) if self._unknown_names <= _MOST_SUGGESTIONS else ""
            yield Problem(place, f"there is no {kind} '{name}'{suggestion}")

    def _action(self, action: syntax.Action, functionality: Functionality) -> Iterator[Problem]:
        if functionality.graded:
            yield Problem(action.place, f"{action.verb} does not mix with PRIOR and WEIGH; a rule uses one kind")
        for name in filter(None, (action.target, action.source)):
            yield from self._name(name, self._names, "functionality", action.place)
        if action.target in self._known and not owns(functionality, self._known[action.target]):
            advice = "a rule sets its own value, and those of its subfunctionalities that have no statements"
            yield Problem(action.place, f"{functionality.name} cannot change {action.target}: {advice}")
        if action.number > (most := 10 if action.verb == "MULTIPLY" or action.source else 1):
            yield Problem(action.place, f"{action.number:g} is over {most}; expectation values run from 0.01 to 0.99")

    def _test(self, test: syntax.Test) -> Iterator[Problem]:
        for window in syntax.windows_of(test):
            if window.limits is None:
                yield from self._name(window.name, self._bands, "band", window.place)
            elif fault := window_fault(*window.limits):
                yield Problem(window.place, fault)
        match test:
            case syntax.PeakTest():
                if fault := _peak_fault(test):
                    yield Problem(test.place, fault)
            case syntax.StateTest():
                for state in test.states:
                    yield from self._name(state, STATE_WORDS, "state", test.place)
            case syntax.FormulaTest():
                yield from self._name(test.atoms.element, _COUNTED, "element", test.atoms.place)
            case syntax.ExplainsTest():
                yield from self._name(test.name, self._names, "functionality", test.place)
            case syntax.ValueTest():
                yield from self._name(test.name, self._names, "functionality", test.place)
                if test.value > 1:
                    yield Problem(test.place, f"{test.value:g} is over 1; expectation values run from 0.01 to 0.99")


def _weight(weight: syntax.Weight, functionality: Functionality) -> Iterator[Problem]:
    if weight.verb == "PRIOR" and weight is not functionality.body[0]:
        yield Problem(weight.place, "PRIOR stands once, before the first query")
    if abs(weight.number) > _MOST_WEIGHT:
        yield Problem(weight.place, f"{weight.number:g} is past {_MOST_WEIGHT}; log-odds of 5 already mean 0.99")


def _peak_fault(test: syntax.PeakTest) -> str | None:
    if test.apart and test.apart[0] > test.apart[1]:
        return f"the distance runs backwards; write {test.apart[1]:g}-{test.apart[0]:g}"
    low, high = test.intensity or (0, 10)
    if low > high:
        return f"intensity {low:g}-{high:g} runs backwards; write {high:g}-{low:g}"
    if high > 10:
        return f"intensity {low:g}-{high:g} goes past 10, which is the strongest band"
    if test.widths and not test.allowed_widths:
        return f"the widths run backwards; write {test.widths[1].upper()} TO {test.widths[0].upper()}"
    return None


def running_order(known: Mapping[str, Functionality]) -> tuple[list[str], list[Problem]]:
    """Return the names, each after those it depends on, and a problem for every cycle or overdeep hierarchy."""
    graph = {name: dependencies(known[name], known) for name in sorted(known)}
    problems: list[Problem] = []
    while True:
        try:
            order = list(TopologicalSorter(graph).static_order())
            break
        except CycleError as error:
            cycle = error.args[1][::-1]
            message = f"a cycle: {' needs '.join(cycle)}; one of them must do without the other's value"
            problems.append(Problem(known[cycle[0]].place, message))
            graph[cycle[0]].remove(cycle[1])
    depth: dict[str | None, int] = {}
    for name in order:
        depth[name] = depth.get(known[name].parent, 0) + 1
        if depth[name] == limits.RULE_NESTING + 1:
            problems.append(Problem(known[name].place, f"more than {limits.RULE_NESTING} levels of subfunctionalities"))
    return order, problems
