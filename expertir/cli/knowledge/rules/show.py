"""expertir rules list, show and chart"""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import complain, say, say_json, say_lines, say_table
from expertir.concise.loader import load_rules, rule_text
from expertir.concise.parser import stated_version
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import HIGHEST, LOWEST, Functionality
from expertir.files.atomic import refuse_existing
from expertir.interpreter.records import RuleRecord, phase_of, record_of
from expertir.reports.plots.correlation_chart import chart_figure, chart_rows
from expertir.reports.plots.figures import save_figure
from expertir.reports.text.lines import Line, table_lines, wrapped
from expertir.spectra.sample import State
from expertir.workshop.examples import examples_of, run_examples
from expertir.workshop.selection import chosen, family_of
from expertir.workshop.source import named_bands, source_lines

Names = Annotated[
    list[str] | None,
    typer.Argument(metavar="NAME", help="Functionalities, each with its subgroups, or families such as esters."),
]


def list_rules(names: Names = None, rules: opt.Rules = None, json: opt.Json = False) -> None:
    """List the functionalities as a tree, each with its record on compounds that it was not fitted to.

    Example: expertir rules list esters
    """
    base = load_rules(rules or ())
    listed = [base.functionalities[name] for name in chosen(base, names or (), subgroups=True)]
    if json:
        for functionality in listed:
            say_json(_as_json(functionality, base))
        return
    rows = (
        ("  " * len(base.ancestors(f.name)) + f.name, family_of(f), len(f.queries), *_records(f, base).values())
        for f in listed
    )
    say_table(("functionality", "family", "queries", "record, condensed", "record, vapor"), rows, right=[2])
    say(f"Functionalities: {len(listed)}. Queries: {sum(len(f.queries) for f in listed):,}.")


def show(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A functionality.")], rules: opt.Rules = None
) -> None:
    """Print a rule as it is written, with its record, its named bands and its examples.

    What it prints is a rule file: save it, edit it, and load it with --rules.

    Example: expertir rules show ESTER > ester.concise
    """
    base = load_rules(rules or ())
    functionality = base.find(name)
    say(f"CONCISE {stated_version(rule_text(functionality.place.file))}")
    say(f"# {functionality.place.file}:{functionality.place.line}", "bold")
    say()
    for line in source_lines(functionality).values():
        say(line, "dim" if line.lstrip().startswith(("*", "#")) else None)
    say()
    say_lines(Line(f"# {line.text}".rstrip(), line.style) for line in _about(functionality, base))


def chart(
    names: Names = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="A .png, .svg or .pdf.")] = None,
    state: opt.StateOption = None,
    rules: opt.Rules = None,
    force: opt.Force = False,
) -> None:
    """Draw a correlation chart of the main groups, or of those named. Without -o, print it as a table.

    Example: expertir rules chart CARBONYL --state vapor -o carbonyls.pdf
    """
    if output:
        refuse_existing(output, force)
    rows = chart_rows(load_rules(rules or ()), names or (), state or State.UNKNOWN)
    if output:
        save_figure(chart_figure(rows, state or State.UNKNOWN), output, force)
        complain(f"Wrote {output}")
        return
    cells = (
        ("  " * row.depth + row.name if not n else "", "{:g}-{:g}".format(*band.window), band.strength, band.name)
        for row in rows
        for n, band in enumerate(row.bands)
    )
    say_table(("group", "window", "strength", "band"), cells, right=[1])


def _records(functionality: Functionality, base: RuleBase) -> dict[str, RuleRecord]:
    return {phase_of(state): record_of(functionality.name, base, state) for state in (State.LIQUID, State.VAPOR)}


def _as_json(functionality: Functionality, base: RuleBase) -> dict[str, object]:
    return {
        "name": functionality.name,
        "smarts": functionality.smarts,
        "queries": len(functionality.queries),
        "title": functionality.title,
        "parent": functionality.parent,
        "family": family_of(functionality),
        "records": {
            phase: asdict(record) | {"queries": dict(record.queries)}
            for phase, record in _records(functionality, base).items()
        },
    }


def _thresholds(record: RuleRecord) -> str:
    present = f"present from {record.present_from:.2f}" if record.present_from <= HIGHEST else "never says present"
    absent = f"absent below {record.absent_below:.2f}" if record.absent_below > LOWEST else "never absent on its own"
    return f"{present}, {absent}"


def _about(functionality: Functionality, base: RuleBase) -> list[Line]:
    """Return the rule's relatives, record, named bands and examples."""
    name = functionality.name
    relatives = {
        "Reads": base.needs[name],
        "Subgroups": [child.name for child in base.children(name)],
        "Read by": [n for n, f in base.functionalities.items() if name in set(base.needs[n]) - {f.parent}],
    }
    lines = [line for heading, names in relatives.items() for line in wrapped(", ".join(names), f"{heading}: ")]
    lines += [Line(), Line("Record", "bold")]
    lines += [Line(f"  {phase:<10} {one}; {_thresholds(one)}") for phase, one in _records(functionality, base).items()]
    if bands := named_bands(functionality, base):
        lines += [Line(), Line("Named bands", "bold")]
    for band in bands:
        lines += wrapped(band.windows_text, f"  {band.name} ({band.strength}): ", "    ") + wrapped(
            band.note, "    ", style="dim"
        )
    trials = (trial for trial in run_examples(base, examples_of(base, [name])) if trial.expected.name == name)
    if rows := [
        (t.example.title, t.example.state, t.expected, f"{t.value:.2f}", "" if t.passed else "FAILS") for t in trials
    ]:
        lines += [Line(), *table_lines(("example", "state", "expects", "gets", ""), rows)]
    return lines
