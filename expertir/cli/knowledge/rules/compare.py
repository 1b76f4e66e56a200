"""expertir rules compare"""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.knowledge.rules import figures
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import complain, say, say_json, say_table
from expertir.concise.loader import load_rules
from expertir.reports.json.evaluation import score_json
from expertir.workshop import comparison
from expertir.workshop.comparison import Change, Comparison
from expertir.workshop.evaluation import WORST, Split
from expertir.workshop.selection import chosen

_BUILTIN = "builtin"
_SHOWN_IN_FULL = 3


def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=f"A rule file or folder, or '{_BUILTIN}'.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The same after an edit.")],
    paths: figures.Data,
    group: figures.Groups = None,
    rules: opt.Rules = None,
    split: figures.SplitOption = Split.ALL,
    worst: figures.Worst = WORST,
    index: opt.Index = None,
    state: opt.StateOption = None,
    json: opt.Json = False,
) -> None:
    """Say which spectra changed from no to yes or back between two versions of the rules, for better and worse.

    Rules that read an edited one are compared too. Both versions are laid over the built-in rules and any --rules.

    Example: expertir rules compare builtin my_esters.concise spectra/
    """
    layers = [[*(rules or ()), *([] if str(path) == _BUILTIN and not path.exists() else [path])] for path in (old, new)]
    before, after = map(load_rules, layers)
    names = comparison.differing(before, after)
    if group:
        wanted = chosen(after, group)
        names = [name for name in names if name in wanted]
    if not names:
        complain("These rules have the same logic in both versions, so no spectrum changes.")
        return
    with figures.opened(paths, index, state) as dataset:
        results = comparison.compare(dataset, before, after, names, split)
        if json:
            for result in results:
                say_json(_as_json(result))
            return
        moved = [result for result in results if result.better or result.worse]
        moved.sort(key=lambda result: -len(result.better) - len(result.worse))
        _summarise(moved, len(results))
        for result in moved[:_SHOWN_IN_FULL]:
            _show(result, worst, layers[1] if result.new else layers[0])
        if len(moved) > _SHOWN_IN_FULL:
            say("\nFor the spectra of another group, name it with --group.")


def _as_json(result: Comparison) -> dict[str, object]:
    def listed(changes: Sequence[Change]) -> list[dict[str, object]]:
        return [asdict(c.case) | {"old_expectation": c.old_expectation, "has_group": c.has_group} for c in changes]

    old, new = (score and score_json(score) for score in (result.old, result.new))
    return {"name": result.name, "old": old, "new": new, "better": listed(result.better), "worse": listed(result.worse)}


def _summarise(moved: list[Comparison], compared: int) -> None:
    if moved:
        rows = (
            (r.name, *(figures.figure(figures.f1_of(score)) for score in (r.old, r.new)), len(r.better), len(r.worse))
            for r in moved
        )
        say_table(("functionality", "old F1", "new F1", "better", "worse"), rows, right=range(1, 5))
    better, worse = sum(len(r.better) for r in moved), sum(len(r.worse) for r in moved)
    say(f"Rules compared: {compared}. Verdicts changed for the better: {better:,}; for the worse: {worse:,}.")


def _show(result: Comparison, worst: int, rules: Sequence[Path]) -> None:
    for heading, changes in (("better", result.better), ("worse", result.worse)):
        if shown := changes[:worst]:
            say(f"\n  {result.name}, {heading}" + f" ({worst} of {len(changes):,})" * (len(changes) > worst), "bold")
            say("\n".join(figures.why_lines(((change.case, _remark(change)) for change in shown), result.name, rules)))


def _remark(change: Change) -> str:
    return f"{change.old_expectation:.2f} → {change.case.expectation:.2f}, {'has' if change.has_group else 'lacks'} it"
