"""Run every benchmark, or those named, each beside its baseline: python -m tools.benchmarks [TOPIC...]"""

import argparse
import importlib
import pkgutil
import sys
from pathlib import Path

from tools.remake.markdown import table


def main() -> int:
    found = pkgutil.iter_modules([str(Path(__file__).parent)])
    modules = {m.name: importlib.import_module(f"tools.benchmarks.{m.name}") for m in found if m.name != "__main__"}
    topics = {name: module for name, module in modules.items() if hasattr(module, "run")}
    parser = argparse.ArgumentParser(prog="python -m tools.benchmarks", description=__doc__)
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=", ".join(topics))
    parser.add_argument("--figures", action="store_true", help="exit with 0 even if a limit is missed")
    options = parser.parse_args()
    if unknown := set(options.topics) - set(topics):
        parser.error(f"no benchmark called {', '.join(sorted(unknown))}; there are: {', '.join(topics)}")
    print(table(("Topic", "Comparison", "Ours", "Baseline", "Ratio", "Limit"), [], text_columns=2), end="")
    missed = False
    for name in options.topics or topics:
        for c in topics[name].run():
            sizes = f"{c.ours:.3g} {c.unit} | {c.baseline:.3g} {c.unit} | {c.ratio:.3g}"
            print(f"| `{name}` | {c.name} | {sizes} | {c.limit:.3g}{'' if c.met else ' MISSED'} |", flush=True)
            missed |= not c.met
    return 1 if missed and not options.figures else 0


if __name__ == "__main__":
    sys.exit(main())
