"""What the commands that measure rules share."""

import shlex
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from expertir.cli.shared.terminal import complain, progress
from expertir.concise.rulebase import RuleBase
from expertir.formats.options import ReadOptions
from expertir.library.opening import STARTER
from expertir.spectra.sample import State
from expertir.workshop.dataset import Dataset, Track, load_dataset
from expertir.workshop.evaluation import Case, Split
from expertir.workshop.scores import RuleScore
from expertir.workshop.selection import chosen, own_names

Data = Annotated[
    list[Path],
    typer.Argument(metavar="PATH", help="Folders or files of spectra with structures, a corpus, or starter."),
]
Groups = Annotated[
    list[str] | None,
    typer.Option("--group", metavar="NAME", help="A functionality, or a family such as esters; may be repeated."),
]
SplitOption = Annotated[Split, typer.Option("--split", case_sensitive=False, help="The compounds to measure on.")]
Worst = Annotated[int, typer.Option("--worst", min=0, metavar="N", help="How many spectra to name in each list.")]

SCORE_HEADINGS = ("examples", "found", "false", "precision", "recall", "F1")


def names_meant(base: RuleBase, groups: list[str] | None) -> list[str]:
    """Those named; or else the user's own; or else all."""
    return chosen(base, groups or own_names(base))


def tracked(label: str) -> Track:
    return lambda items: progress(items, len(items), label)


@contextmanager
def opened(paths: list[Path], index: Path | None, state: State | None) -> Iterator[Dataset]:
    """Reports each file that was left out, and then exits with status 1 once the work is done."""
    dataset = load_dataset(paths, index, ReadOptions(state=state) if state else None, tracked("Picking peaks"))
    for message in dataset.refused:
        complain(str(message))
    yield dataset
    if len(dataset.refused):
        raise typer.Exit(1)


def figure(value: float | None) -> str:
    return "-" if value is None else f"{value:.2f}"


def f1_of(score: RuleScore | None) -> float | None:
    return score.f1 if score and score.examples else None


def score_cells(score: RuleScore) -> tuple[object, ...]:
    return score.examples, score.found, score.false_alarms, *map(figure, (score.precision, score.recall, f1_of(score)))


def why_lines(cases: Iterable[tuple[Case, str]], name: str, rules: Sequence[Path]) -> list[str]:
    """A command to paste for each case, with its remark and its title as a shell comment."""
    lines = []
    for case, remark in cases:
        file, saving = case.file, ""
        if file == STARTER:
            file, saving = "starter.jdx", f"{shlex.join(['expertir', 'demo', case.title])} -o starter.jdx --force; "
        words = ["expertir", "why", file, name, *(["--state", case.state] if case.state != State.UNKNOWN else [])]
        words += [word for path in rules for word in ("--rules", str(path))]
        lines.append(f"    {saving}{shlex.join(words)}  # {remark}  {' '.join(case.title.split())[:60] or case.smiles}")
    return lines
