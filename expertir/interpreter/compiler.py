"""Compiles CONCISE trees into experta rules.

Each branch of each query becomes one rule: "when query Q was answered A, take these actions and ask the next query".
Its answer is declared as a fact, which activates the next rule. One more rule starts each functionality.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Action, Block, Functionality, Query
from expertir.interpreter.experta_api import Fact, Rule
from expertir.interpreter.trace import Answer


class Reached(Fact):
    """Its one field is the step reached: 'ESTER' when that functionality is due, 'ESTER.3 yes' after an answer."""


@dataclass(frozen=True, slots=True)
class _Step:
    """The actions up to the next query; with no query, up to the end of the functionality."""

    actions: tuple[Action, ...]
    query: Query | None


class Program:
    """The experta rules of a rule base. Each is made when first needed, since a spectrum fires few of them.

    The rules are never attributes of an engine, so experta does not tie them to one: engines can share them.
    """

    def __init__(self, rules: RuleBase) -> None:
        self._functionalities = rules.functionalities
        self._steps: dict[str, dict[str, _Step]] = {}
        self._rules: dict[str, Rule] = {}

    def rule_for(self, step: str) -> Rule:
        if step not in self._rules:
            functionality = self._functionalities[step.partition(".")[0]]
            self._rules[step] = _rule(step, functionality, self._steps_of(functionality)[step])
        return self._rules[step]

    def all_rules(self) -> Iterator[Rule]:
        for functionality in self._functionalities.values():
            yield from map(self.rule_for, self._steps_of(functionality))

    def _steps_of(self, functionality: Functionality) -> dict[str, _Step]:
        if functionality.name not in self._steps:
            steps: dict[str, _Step] = {}
            steps[functionality.name] = _link(functionality.body, _Step((), None), steps)
            self._steps[functionality.name] = steps
        return self._steps[functionality.name]


@lru_cache(maxsize=8)
def compiled(rules: RuleBase) -> Program:
    return Program(rules)


def _link(block: Block, after: _Step, steps: dict[str, _Step]) -> _Step:
    """The step that runs `block` and then `after`. The branches met on the way are added to `steps`."""
    for statement in reversed(block):
        if isinstance(statement, Action):
            after = _Step((statement, *after.actions), after.query)
            continue
        branches = {Answer.YES: statement.then, Answer.NO: statement.otherwise, Answer.CANNOT_TELL: statement.unsure}
        for answer, branch in branches.items():
            steps[f"{statement.id} {answer}"] = _link(branch, after, steps)
        after = _Step((), statement)
    return after


def _rule(name: str, functionality: Functionality, step: _Step) -> Rule:
    starts = name == functionality.name

    def fire(engine: Any) -> None:
        memory = engine.memory
        if not starts or memory.begin(functionality):
            for action in step.actions:
                memory.act(action)
            if step.query:
                engine.declare(Reached(f"{step.query.id} {memory.ask(step.query)}"))
                return
        memory.finish(functionality)
        engine.start_next()

    fire.__name__ = name
    return Rule(Reached(name))(fire)
