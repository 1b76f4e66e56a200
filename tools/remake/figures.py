"""Measure the tables of docs/figures.md again, and write them in: python -m tools.remake.figures DATA [NAME...]

tools/remake/tables.py says which command gives each. The page is saved after every table.
"""

import argparse
import json
import re
import subprocess
import sys
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path

from expertir.errors import InputError
from expertir.files.atomic import write_file
from tools.remake import markdown
from tools.remake.tables import TABLES, Printed, Scored

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs" / "figures.md"
MARK = re.compile(r"^<!-- table: (\S+) -->\n", re.MULTILINE)


def output_of(command: str, data: Path) -> str:
    """Run a tool and return what it printed. Raise InputError if it fails."""
    print(f"python -m tools.{command}", flush=True)
    tool, *arguments = (str(data.resolve()) if word == "DATA" else word for word in command.split())
    line = [sys.executable, "-X", "utf8", "-m", f"tools.{tool}", *arguments]
    done = subprocess.run(line, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8")
    if done.returncode:
        raise InputError(f"{done.stdout}python -m tools.{command} ended with status {done.returncode}")
    return done.stdout


def measured(source: Printed | Scored, run: Callable[[str], str]) -> str:
    """Return a table as Markdown. `run` gives a command's output."""
    if isinstance(source, Printed):
        printed = markdown.TABLE.findall(run(source.command))
        if len(printed) < source.number:
            raise InputError(f"python -m tools.{source.command} printed no Markdown table number {source.number}")
        return printed[source.number - 1]
    try:
        rows = [[cells.format_map(json.loads(run(command).splitlines()[-1]))] for command, cells in source.rows]
    except KeyError as error:
        raise InputError(f"the command gave no figure called {error}") from error
    return markdown.table(source.headings.split(" | "), rows, source.text_columns)


def remake_tables(page: Path, sources: Mapping[str, Printed | Scored], run: Callable[[str], str]) -> list[str]:
    """Replace the table under each source's mark. Return the names of those that failed, which stay as they were."""
    failed = []
    for name, source in sources.items():
        try:
            new = measured(source, run)
            before, mark, after = page.read_text(encoding="utf-8").partition(f"<!-- table: {name} -->\n")
            if not mark:
                raise InputError(f"{page} has no line <!-- table: {name} -->")
        except InputError as error:
            print(f"{name}: {error}", file=sys.stderr)
            failed.append(name)
        else:
            old = markdown.TABLE.match(after)
            write_file(page, before + mark + new + after[old.end() if old else 0 :], overwrite=True)
    return failed


def unmarked(text: str) -> list[int]:
    """Return the line numbers of the tables that hold figures but have no mark."""
    marked = {mark.end() for mark in MARK.finditer(text)}
    tables = (found for found in markdown.TABLE.finditer(text) if "--:" in found[0] and found.start() not in marked)
    return [text.count("\n", 0, found.start()) + 1 for found in tables]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.remake.figures", description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder that holds corpus.csv")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only these of: {', '.join(TABLES)}")
    options = parser.parse_args()
    if unknown := set(options.names) - set(TABLES):
        parser.error(f"no table is called {', '.join(sorted(unknown))}; there are: {', '.join(TABLES)}")
    if not (options.data / "corpus.csv").is_file():
        parser.error(f"{options.data} has no corpus.csv; python -m tools.build_corpus makes one")
    sources = {name: TABLES[name] for name in options.names or TABLES}
    failed = remake_tables(PAGE, sources, cache(partial(output_of, data=options.data)))
    print(f"{len(sources) - len(failed)} of {len(sources)} tables remade; check the text around them against them")
    if lines := unmarked(PAGE.read_text(encoding="utf-8")):
        print(f"No command remakes the tables at lines {', '.join(map(str, lines))}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
