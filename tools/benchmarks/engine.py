"""The rule base on the indexed matcher, against experta's stock matcher and against rules that do nothing."""

from collections.abc import Callable
from typing import Any

from expertir.concise.linker import link
from expertir.concise.loader import load_rules
from expertir.formats.collections.starter import starter_spectra
from expertir.interpreter.engine.experta_api import Activation, Fact, InitialFact, KnowledgeEngine, Matcher, Rule
from expertir.interpreter.engine.inference import StockEngine
from expertir.interpreter.explanation import explain
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.overrides import Overrides
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import pick_peaks
from tools.benchmarks.measure import Comparison, best_times


class _NextRule(Matcher):
    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Activation], list[Activation]]:
        return [Activation(self.engine.rules[fact[0]], (fact,)) for fact in adding if 0 in fact], []

    def reset(self) -> None:
        """Do nothing: it remembers nothing between facts."""


class _EmptyRules(KnowledgeEngine):
    """An engine in which each rule only declares the fact that activates the next."""

    __matcher__ = _NextRule

    def __init__(self, count: int) -> None:
        self.rules = [Rule(Fact(step))(_declaring(step - 1)) for step in range(count)]
        super().__init__()

    def get_deffacts(self) -> list[Any]:
        return [lambda: [InitialFact()]]

    def fire(self, count: int) -> None:
        self.reset()
        self.declare(Fact(count - 1))
        self.run()


def _declaring(step: int) -> Callable[[Any], None]:
    def fire(engine: Any) -> None:
        if step >= 0:
            engine.declare(Fact(step))

    return fire


def _why(queries: int, table: PeakTable) -> Callable[[], object]:
    """Return a job that explains one rule of this many queries."""
    body = "\n".join(f"IF ANY PEAK IN {600 + 8 * n}-{620 + 8 * n} THEN ADD 0.01 TO A END" for n in range(queries))
    rules, _ = link([{"long.concise": f'FUNCTIONALITY A "long" STRUCTURE "C"\n{body}\nEND'}])
    assert rules
    return lambda: explain(run_rules(table, rules), "A")


def run() -> list[Comparison]:
    rules, tables = load_rules(), [pick_peaks(spectrum) for spectrum in starter_spectra()]
    firings = [len(run_rules(table, rules, watch=True).firings) for table in tables]
    empty = _EmptyRules(max(firings))

    def ours() -> None:
        for table in tables:
            run_rules(table, rules)

    def nothing() -> None:
        for count in firings:
            empty.fire(count)

    batch, bare = best_times(ours, nothing)
    # Building the Rete network is left out of the stock matcher's time, since a batch would do it only once.
    stock = StockEngine(rules, tables[0])
    (indexed,) = best_times(lambda: run_rules(tables[0], rules))
    (rete,) = best_times(lambda: stock.interpret(Overrides()), repeats=1)
    long, short = best_times(_why(300, tables[0]), _why(30, tables[0]))
    return [
        Comparison(f"{len(tables)} spectra, over {sum(firings):,} empty firings", batch, bare, 2),
        Comparison("one spectrum, over the stock matcher", indexed, rete, 1 / 200),
        Comparison("why on a rule of 300 queries, over one of 30", long, short, 15),
    ]
