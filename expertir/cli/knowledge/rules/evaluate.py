"""expertir rules evaluate"""

import textwrap
from collections.abc import Sequence
from pathlib import Path

from expertir.cli.knowledge.rules import figures
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import say, say_json, say_notes, say_table
from expertir.concise.loader import load_rules
from expertir.errors import counted
from expertir.reports.json.evaluation import evaluation_json
from expertir.workshop import evaluation
from expertir.workshop.evaluation import WORST, Evaluation, Firing, Split, mean_f1
from expertir.workshop.selection import own_names

_SHOWN_IN_FULL = 3
_QUERY_CHARACTERS = 72


def evaluate(
    paths: figures.Data,
    group: figures.Groups = None,
    rules: opt.Rules = None,
    split: figures.SplitOption = Split.ALL,
    worst: figures.Worst = WORST,
    index: opt.Index = None,
    state: opt.StateOption = None,
    json: opt.Json = False,
) -> None:
    """Measure precision, recall and F1 on spectra of known structure or material; a rule says yes from 0.5.

    It measures the groups named, or else those of your --rules, or else all. Up to three are shown in full: by state,
    with how each query fires and the worst mistakes. Peaks are picked once, and kept until a file changes.

    Example: expertir rules evaluate spectra/ --group ESTER --split validation
    """
    base = load_rules(rules or ())
    names = figures.names_meant(base, group)
    with figures.opened(paths, index, state) as dataset:
        if not group and not own_names(base):
            names = [name for name in names if dataset.has_truth_for(base.functionalities[name])]
        results = evaluation.evaluate(dataset, base, names, split, worst, figures.tracked("Evaluating"))
        if json:
            for result in results:
                say_json(evaluation_json(result))
            return
        spectra = counted(results[0].spectra, "spectrum", "spectra")
        say(spectra if split == Split.ALL else f"{spectra} of the {split} compounds")
        say_notes(evaluation.cautions(results))
        if len(results) > _SHOWN_IN_FULL:
            _summarise(results)
            return
        for result in results:
            _show(result, rules or ())


def _summarise(results: list[Evaluation]) -> None:
    headings = ("functionality", *figures.SCORE_HEADINGS, *results[0].states)
    rows = (
        (r.name, *figures.score_cells(r.score), *(figures.figure(figures.f1_of(score)) for score in r.states.values()))
        for r in results
        if r.score.examples or r.score.false_alarms
    )
    say_table(headings, rows, right=range(1, len(headings)))
    mean, measured = mean_f1(r.score for r in results), sum(bool(r.score.examples) for r in results)
    say(f"Mean F1 of the {measured} with examples: {figures.figure(mean)}. Under each state stands its F1.")
    say("Groups with no example and no false alarm are left out.")
    say("For a rule's queries and worst mistakes, name it with --group.")


def _show(result: Evaluation, rules: Sequence[Path]) -> None:
    say(f"\n{result.name}", "bold")
    scores = [*result.states.items(), ("all", result.score)]
    rows = ((state, *figures.score_cells(score)) for state, score in scores)
    say_table(("state", *figures.SCORE_HEADINGS), rows, right=range(1, 7))
    if result.queries:
        say("\n  How often each query says yes (?: cannot tell), of the spectra that reach it")
        firings = (
            (q.query.id, _fires(q.with_group), _fires(q.without_group), _short(str(q.query.condition)))
            for q in result.queries
        )
        say_table(("query", "with the group", "without it", ""), firings, right=[1, 2])
    for heading, cases in (("Worst misses", result.misses), ("Worst false alarms", result.false_alarms)):
        if cases:
            say(f"\n  {heading}", "bold")
            say("\n".join(figures.why_lines(((c, f"{c.expectation:.2f}") for c in cases), result.name, rules)))


def _fires(firing: Firing) -> str:
    if not firing.asked:
        return "not reached"
    doubt = firing.cannot_tell / firing.asked
    fires = f"{firing.yes / firing.asked:.0%} of {firing.asked:>5}"
    return f"({doubt:.0%} ?) {fires}" if doubt > 0.005 else fires


def _short(text: str) -> str:
    return textwrap.shorten(text, _QUERY_CHARACTERS, placeholder=" ...")
