"""expertir rules check and test"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import progress, say, say_json
from expertir.concise.loader import check_rules, load_rules
from expertir.concise.syntax import Place
from expertir.workshop.examples import own_examples, run_examples

RulePaths = Annotated[
    list[Path] | None, typer.Argument(metavar="PATH", help="Your rule files, band tables or folders of them.")
]


def check(paths: RulePaths = None, rules: opt.Rules = None, json: opt.Json = False) -> None:
    """Find every problem in one pass: wrong syntax, unknown names, cycles, impossible windows, branches that cannot
    be reached, and queries without a comment. Errors give exit status 1; warnings do not.

    Example: expertir rules check my_rules/
    """
    problems = check_rules([*(rules or ()), *(paths or ())])
    errors = sum(not problem.warning for problem in problems)
    for problem in problems:
        if json:
            say_json(_where(problem.place) | {"warning": problem.warning, "message": problem.message})
        else:
            say(str(problem))
    if not json:
        say(f"Errors: {errors}. Warnings: {len(problems) - errors}." if problems else "No problems.", "bold")
    raise typer.Exit(1 if errors else 0)


def test(paths: RulePaths = None, rules: opt.Rules = None, json: opt.Json = False) -> None:
    """Run the EXAMPLE blocks of your files or, if they have none, the built-in ones. A failure gives exit status 1.

    Example: expertir rules test nitrile.concise
    """
    given = [*(rules or ()), *(paths or ())]
    base = load_rules(given)
    own = own_examples(base)
    examples = own or base.examples
    trials = run_examples(base, progress(examples, len(examples), "Testing"))
    failed = [trial for trial in trials if not trial.passed]
    if json:
        for trial in trials:
            outcome = {"expected": str(trial.expected), "expectation": trial.value, "passed": trial.passed}
            say_json(_where(trial.expected.place) | {"example": trial.example.title} | outcome)
    else:
        for trial in failed:
            say(str(trial))
        if given and not own:
            say("Your files have no EXAMPLE, so the built-in ones were run, for the rules that you have not replaced.")
        say(f"Examples: {len(examples)}. Expectations met: {len(trials) - len(failed)} of {len(trials)}.", "bold")
    raise typer.Exit(1 if failed else 0)


def _where(place: Place) -> dict[str, object]:
    return {"file": place.file, "line": place.line, "column": place.column}
