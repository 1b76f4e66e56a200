"""The rule base on the indexed matcher, against experta's stock matcher and against rules that do nothing."""

from collections.abc import Callable
from typing import Any

from expertir.concise.loader import load_rules
from expertir.formats.collections.starter import starter_spectra
from expertir.interpreter.compiler import Reached, compiled
from expertir.interpreter.engine import Engine, StockEngine
from expertir.interpreter.evidence import Evidence
from expertir.interpreter.experta_api import Rule
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.memory import Memory
from expertir.interpreter.overrides import Overrides
from expertir.spectra.picker.selection import pick_peaks
from tools.benchmarks.measure import Comparison, best_times


class _EmptyRules:
    """A program in which each rule only declares the fact that activates the next."""

    def __init__(self, count: int) -> None:
        self._rules = {
            f"step {n}": Rule(Reached(f"step {n}"))(_declaring(f"step {n - 1}" if n > 1 else ""))
            for n in range(1, count + 1)
        }
        self.rule_for = self._rules.__getitem__

    def fire(self, count: int) -> None:
        engine = Engine(self, None)  # type: ignore[arg-type]
        engine.reset()
        engine.declare(Reached(f"step {count}"))
        engine.run()
        engine.matcher = None  # as ours does, so that neither side pays for garbage collection


def _declaring(step: str) -> Callable[[Any], None]:
    def fire(engine: Any) -> None:
        if step:
            engine.declare(Reached(step))

    return fire


def run() -> list[Comparison]:
    rules, tables = load_rules(), [pick_peaks(spectrum) for spectrum in starter_spectra()]
    results = [run_rules(table, rules).groups.values() for table in tables]
    firings = [sum(1 + len(group.asked) if group.tree == group.name else 1 for group in groups) for groups in results]
    del results
    empty = _EmptyRules(max(firings))

    def ours() -> None:
        for table in tables:
            run_rules(table, rules)

    batch, bare = best_times(ours, lambda: [empty.fire(count) for count in firings])  # type: ignore[func-returns-value]
    # Building the Rete network is left out of the stock matcher's time, since a batch would do it only once.
    stock = StockEngine(compiled(rules), Memory(rules, Evidence(tables[0], rules), Overrides(), rules.functionalities))
    (indexed,), (rete,) = best_times(lambda: run_rules(tables[0], rules)), best_times(stock.run_all, repeats=1)
    return [
        Comparison(f"{len(tables)} spectra, over {sum(firings):,} empty firings", batch, bare, 2),
        Comparison("one spectrum, over the stock matcher", indexed, rete, 1 / 200),
    ]
