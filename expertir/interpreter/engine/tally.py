"""Adds up one functionality's findings into its belief, and holds that to the formula, the parent and the user."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from expertir.concise.rulebase import owns
from expertir.concise.syntax import HIGHEST, LOWEST, Action, Block, Functionality, PeakTest, PositionTest, Query, Weight
from expertir.interpreter.engine.assignment import Claim
from expertir.interpreter.engine.facts import ExclusionFact, FloorFact, OverrideFact
from expertir.interpreter.engine.memory import Memory
from expertir.interpreter.ledger import logistic, logit
from expertir.interpreter.trace import Acted, Adjusted, Adjustment, Asked, Event, RuledOut, new_weighed

ASKS_SUBGROUPS_FROM = 0.15
"""The expectation value under which a functionality's subgroups with weights are not asked about."""
RULED_OUT = -7.0
"""The log-odds of a group that the formula does not allow."""

_LOWEST_ODDS = logit(LOWEST)
_CLAIMING = (PeakTest, PositionTest)

AnswerOf = Callable[[Query, dict[str, float]], Asked | None]
"""From a query and the tree's running values: its answer, or None if it was not asked."""


@dataclass(slots=True)
class Tally:
    """A belief. Two are equal when other functionalities would read the same from them."""

    expectation: float
    log_odds: float
    ceiling: float
    """What the expectation value might have been if every query could have been answered."""
    handed_down: tuple[tuple[str, float, float], ...] = ()
    """The value and the ceiling that its tree gave each subfunctionality that has no statements."""
    trace: tuple[Event, ...] = field(default=(), compare=False)
    claims: tuple[Claim, ...] = field(default=(), compare=False)


def finished(value: float) -> float:
    """Return the value in hundredths, from 0.01 to 0.99."""
    rounded = math.floor(value * 100 + 0.500001) / 100
    return LOWEST if rounded < LOWEST else HIGHEST if rounded > HIGHEST else rounded


class Sum:
    """A walk through one rule in reading order, along the branches that count.

    The answers are those of the working memory, unless `answer_of` gives others.
    """

    def __init__(self, functionality: Functionality, memory: Memory, answer_of: AnswerOf | None = None) -> None:
        self.log_odds = 0.0
        self.headroom = 0.0
        """The most log-odds that the queries which cannot tell could add."""
        self.values: dict[str, float] = {}
        if not functionality.graded:
            owned = (one for one in memory.rules.children(functionality.name) if owns(functionality, one))
            self.values = dict.fromkeys([functionality.name, *(one.name for one in owned)], 0.0)
        self.highest = self.values.copy()
        """A tree's values, had the queries that cannot tell gone its way."""
        self.trace: list[Event] = []
        self.claims: list[Claim] = []
        self._functionality, self._memory, self._answer_of = functionality, memory, answer_of

    def add(self, block: Block, share: float = 1.0, inside: Query | None = None) -> None:
        trace, answer_of = self.trace, self._answer_of
        for statement in block:
            if type(statement) is Query:
                asked = answer_of(statement, self.values) if answer_of else self._memory.asked(statement.id)
                if asked is None:
                    continue
                trace.append(asked)
                degree, possible = asked[1:3]
                before = self.highest.copy() if asked.unseen else None
                if degree and statement.assigns:
                    self._claim(asked, share)
                if degree and statement.then:
                    self.add(statement.then, share * degree, statement)
                if possible > degree and statement.unsure:
                    self.add(statement.unsure, share * (possible - degree), statement)
                if possible < 1 and statement.otherwise:
                    self.add(statement.otherwise, share * (1 - possible), statement)
                if before is not None:
                    self._allow_for(statement, share * (possible - degree), before)
            elif type(statement) is Weight:
                start = self.log_odds
                self.log_odds = start + share * statement.number
                trace.append(new_weighed((self._functionality.name, statement, inside, start, self.log_odds)))
            elif type(statement) is Action:
                start = self.values[statement.target]
                self.values[statement.target] = statement.apply(start, self._source(statement, self.values, False))
                self._act_hopefully(statement, self.highest)
                trace.append(Acted(statement, inside, start, self.values[statement.target]))

    def _allow_for(self, query: Query, unseen: float, before: dict[str, float]) -> None:
        """Raise the ceiling for a query of which the share `unseen` could not be told."""
        if self._functionality.graded:
            self.headroom += unseen * max(_most(query.then), _most(query.otherwise), 0)
        else:
            self.highest = _greatest(self.highest, self._best_branch(query, before))

    def _claim(self, asked: Asked, share: float) -> None:
        rules, group = self._memory.rules, self._functionality
        for test, held, _, _, peaks, _, _, _ in asked.findings:
            if held and isinstance(test, _CLAIMING) and test.claims:
                found = rules.range_of(test.window, self._memory.evidence.state)
                band, degree = rules.band_of(test.window, group), share * min(held, asked.degree)
                if found:
                    self.claims += [
                        Claim(one, group.name, asked.query.id, band, found.strength, degree) for one in peaks
                    ]

    def _source(self, action: Action, own: dict[str, float], hopefully: bool) -> float:
        if not action.source:
            return 1.0
        if action.source in own:
            return own[action.source]
        belief = self._memory.belief(action.source)
        return LOWEST if belief is None else belief.ceiling if hopefully else belief.expectation

    def _act_hopefully(self, action: Action, values: dict[str, float]) -> None:
        source = self._source(action, values, action.verb != "SUBTRACT")
        values[action.target] = action.apply(values[action.target], source)

    def _best_branch(self, query: Query, start: dict[str, float]) -> dict[str, float]:
        """Return the highest values that THEN or ELSE could leave, whatever is asked inside them."""
        ends = []
        for branch in (query.then, query.otherwise):
            values = dict(start)
            for statement in branch:
                if isinstance(statement, Action):
                    self._act_hopefully(statement, values)
                elif isinstance(statement, Query):
                    values = self._best_branch(statement, values)
            ends.append(values)
        return _greatest(*ends)


def tally(functionality: Functionality, memory: Memory) -> Tally:
    """Return the functionality's belief, from the findings and the other beliefs in the working memory."""
    name = functionality.name
    parent = memory.belief(functionality.parent) if functionality.parent else None
    total = Sum(functionality, memory)
    held, need = memory.held, memory.value((ExclusionFact, name))
    if need:
        total.trace.append(RuledOut(need))
    total.add(functionality.body[:1] if need and functionality.graded else () if need else functionality.body)
    trace = total.trace
    handed_down: tuple[tuple[str, float, float], ...] = ()
    if functionality.graded:
        odds = total.log_odds
        value = finished(logistic(odds))
        ceiling = finished(logistic(odds + total.headroom)) if total.headroom else value
    else:
        inherited = next((one[1:] for one in parent.handed_down if one[0] == name), None) if parent else None
        raw, highest = inherited or (total.values[name], total.highest[name])
        value, ceiling = finished(raw), finished(highest)
        odds = logit(value)
        handed_down = tuple((other, own, total.highest[other]) for other, own in total.values.items() if other != name)
        if raw < 0 or raw >= HIGHEST + 0.005:
            trace.append(Adjusted(name, raw, value, Adjustment.RANGE))

    def hold(to: float, reason: Adjustment) -> None:
        nonlocal value, odds
        trace.append(Adjusted(name, value, finished(logistic(to)), reason, to - odds))
        value, odds = finished(logistic(to)), to

    if need:
        hold(min(odds, RULED_OUT), Adjustment.FORMULA)
        ceiling = LOWEST
    elif functionality.graded and functionality.parent and not is_open(parent):
        hold(min(odds, _LOWEST_ODDS), Adjustment.NOT_ASKED)
        ceiling = HIGHEST
    if functionality.parent:
        ceiling = min(ceiling, parent.ceiling if parent else ceiling)
        if value > (parent.expectation if parent else LOWEST):
            hold(parent.log_odds if parent else _LOWEST_ODDS, Adjustment.PARENT)
    if (OverrideFact, name) in held:
        hold(logit(held[OverrideFact, name].value), Adjustment.USER)
        ceiling = value
    if (FloorFact, name) in held and (floor := held[FloorFact, name].value) > value:
        hold(logit(floor), Adjustment.USER_SUBGROUP)
    return Tally(value, odds, max(ceiling, value), handed_down, tuple(trace), tuple(total.claims))


def is_open(belief: Tally | None) -> bool:
    """Return whether this belief is high enough for the group's subgroups to be asked about."""
    return belief is not None and belief.expectation >= ASKS_SUBGROUPS_FROM


def _most(block: Block) -> float:
    """Return the most log-odds that a block can add."""
    return sum(max(_most(one.then), _most(one.otherwise)) if isinstance(one, Query) else one.number for one in block)


def _greatest(one: dict[str, float], other: dict[str, float]) -> dict[str, float]:
    return {name: max(value, other[name]) for name, value in one.items()}
