"""Joins rule files and band tables into one rule base, gathering every problem on the way."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from expertir.concise.advice import warnings
from expertir.concise.bands import Band, parse_bands
from expertir.concise.checker import Checker, running_order
from expertir.concise.parser import parse
from expertir.concise.problems import Problem, with_source_lines
from expertir.concise.rulebase import RuleBase, fingerprint_all, references
from expertir.concise.syntax import Example, Functionality, Place
from expertir.errors import InputError

Layer = Mapping[str, str]
"""Texts by file name. A name ending in .yaml or .yml is a band table; any other is a rule file."""


def link(layers: Sequence[Layer], advise: bool = False) -> tuple[RuleBase | None, list[Problem]]:
    """A later layer replaces the functionalities and bands of the same name. No rule base results from errors."""
    known: dict[str, Functionality] = {}
    bands: dict[str, Band] = {}
    examples: list[Example] = []
    problems: list[Problem] = []
    unparsed: list[str] = []
    for layer in layers:
        tables = {file: text for file, text in layer.items() if file.lower().endswith((".yaml", ".yml"))}
        bands |= _bands(tables, problems)
        files = [parse(text, file) for file, text in layer.items() if file not in tables]
        defined = _defined([f for file in files for f in file.functionalities], problems)
        changed = {name for name in defined if name in known}
        examples = [example for example in examples if not any(test.name in changed for test in example.expected)]
        known |= defined
        for file in files:
            examples += file.examples
            problems += file.problems
            unparsed += file.unparsed
    checker = Checker(known, bands, unparsed)
    problems += [problem for functionality in known.values() for problem in checker.functionality(functionality)]
    problems += [problem for example in examples for problem in checker.example(example)]
    order, cycles = running_order(known)
    problems += cycles
    bands = {name: _completed(band, known) for name, band in sorted(bands.items())}
    ordered = {name: known[name] for name in order}
    base = None if problems else RuleBase(ordered, bands, tuple(examples), fingerprint_all(ordered, bands))
    if advise:
        cited = {reference.id for functionality in known.values() for reference in references(functionality)}
        problems += [problem for one in known.values() for problem in warnings(one, known, bands, cited)]
    return base, with_source_lines(problems, {file: text for layer in layers for file, text in layer.items()})


def _completed(band: Band, known: Mapping[str, Functionality]) -> Band:
    """Return the band with its group's SMARTS, if it has none of its own."""
    return band if band.smarts or band.group not in known else replace(band, smarts=known[band.group].smarts)


def _defined(functionalities: list[Functionality], problems: list[Problem]) -> dict[str, Functionality]:
    defined: dict[str, Functionality] = {}
    for functionality in functionalities:
        first = defined.setdefault(functionality.name, functionality)
        if first is not functionality:
            problems.append(Problem(functionality.place, f"{first.name} is already defined at {first.place}"))
    return defined


def _bands(tables: Layer, problems: list[Problem]) -> dict[str, Band]:
    bands: dict[str, Band] = {}
    for file, text in tables.items():
        try:
            table = parse_bands(text, file)
        except InputError as error:
            problems.append(_table_problem(str(error).removeprefix(file), file, text))
            continue
        for name in table.keys() & bands.keys():
            problems.append(_table_problem(f'band "{name}" is already defined in another table', file, text))
        bands |= table
    return bands


def _table_problem(message: str, file: str, text: str) -> Problem:
    """It is placed where the YAML reader stopped, or else at the band that the message names."""
    if stopped := re.match(r":(\d+)(?::(\d+))?: ", message):
        return Problem(Place(file, int(stopped[1]), int(stopped[2] or 1)), message[stopped.end() :])
    named = re.search(r'band "([^"]*)"', message)
    offset = max(text.find(f"{named[1]}:"), 0) if named else 0
    place = Place(file, text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))
    return Problem(place, message.lstrip(": "))
