"""The experta engine. Facts, agenda and firing are experta's; matching is by index."""

from typing import Any

from expertir.interpreter.compiler import Program, Reached
from expertir.interpreter.experta_api import Activation, InitialFact, KnowledgeEngine, Matcher, ReteMatcher, Rule
from expertir.interpreter.memory import Memory


class IndexedMatcher(Matcher):
    """Looks up the one rule whose pattern a new fact can match. experta's Rete matcher would try every rule."""

    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Activation], list[Activation]]:
        rule_for = self.engine.program.rule_for
        return [Activation(rule_for(fact[0]), (fact,)) for fact in adding or () if isinstance(fact, Reached)], []

    def reset(self) -> None:
        """It remembers nothing between facts."""


class Engine(KnowledgeEngine):
    """One run of a program. Use a new engine for each spectrum."""

    __matcher__: type[Matcher] = IndexedMatcher

    def __init__(self, program: Program, memory: Memory) -> None:
        self.program = program
        self.memory = memory
        super().__init__()

    def get_rules(self) -> list[Rule]:
        return list(self.program.all_rules())

    def get_deffacts(self) -> list[Any]:
        """Only experta's initial fact. The inherited method inspects every attribute, and binds what it finds."""
        return [_initial_fact]

    def start_next(self) -> None:
        if name := next(self.memory.waiting, None):
            self.declare(Reached(name))

    def run_all(self) -> None:
        self.reset()
        self.start_next()
        self.run()
        self.matcher = None  # it points back here, and the cycle would keep every finished run in memory


class StockEngine(Engine):
    """The same rules on experta's own matcher: the reference for tests and benchmarks."""

    __matcher__ = ReteMatcher


def _initial_fact() -> list[InitialFact]:
    return [InitialFact()]
