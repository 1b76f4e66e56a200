"""Runs every benchmark, or those named, each beside its baseline: python -m tools.benchmarks [TOPIC...]"""

import importlib
import pkgutil
import sys
from pathlib import Path

from expertir.cli.shared.terminal import complain, say, say_table


def main(wanted: list[str]) -> int:
    found = pkgutil.iter_modules([str(Path(__file__).parent)])
    modules = {m.name: importlib.import_module(f"tools.benchmarks.{m.name}") for m in found if m.name != "__main__"}
    topics = {name: module for name, module in modules.items() if hasattr(module, "run")}
    if unknown := set(wanted) - set(topics):
        complain(f"no benchmark called {', '.join(sorted(unknown))}; there are: {', '.join(topics)}")
        return 2
    missed = False
    for name in wanted or topics:
        say(name, "bold")
        rows = []
        for c in topics[name].run():
            sizes = f"{c.ours:.3g} {c.unit}", f"{c.baseline:.3g} {c.unit}"
            rows.append((c.name, *sizes, f"{c.ratio:.3g}", f"{c.limit:.3g}", "met" if c.met else "MISSED"))
            missed |= not c.met
        say_table(("", "ours", "baseline", "ratio", "limit", ""), rows, right=range(1, 5))
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
