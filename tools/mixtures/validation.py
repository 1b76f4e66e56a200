"""Mixture analysis on validation compounds only: python -m tools.mixtures.validation DATA"""

import sys
from collections import defaultdict
from pathlib import Path

import numpy as np

from expertir.cli.shared.terminal import say
from expertir.mixir.analysis import analyse_mixture
from tools.mixtures.trials import KnownSample, LibraryTrial, as_typed, library_trials, references_of
from tools.remake import markdown

_LIBRARIES, _LARGEST = 56, 50
_PURE, _FEW, _MANY = "A pure compound", "2 to 4 components", "5 or 6 components"
_PARTLY, _UNLISTED = "One more component, not in the library", "A pure compound, not in the library"
_DRAWN, _TYPED = "References known only by their bands", "1 to 4 components, as a typed list"


def case_of(trial: LibraryTrial, sample: KnownSample) -> str:
    """Return the row of the table that a sample belongs in."""
    if sample.unlisted:
        return _PARTLY if sample.listed else _UNLISTED
    if not trial.with_curves:
        return _DRAWN
    return _PURE if len(sample.listed) == 1 else _FEW if len(sample.listed) <= 4 else _MANY


def main(data: Path) -> None:
    random, counts = np.random.default_rng(0), defaultdict(list)
    for trial in library_trials(data, "validation", _LIBRARIES, largest=_LARGEST):
        for sample in trial.samples if trial.remeasured else ():
            tables = {case_of(trial, sample): sample.table}
            if _PURE in tables or _FEW in tables:
                tables[_TYPED] = as_typed(sample.table, random)
            for case, table in tables.items():
                for fit in (False, True):
                    found = {c.mixir.number for c in analyse_mixture(table, references_of(trial), fit=fit).present}
                    counts[case, fit].append((2 * len(found & set(sample.listed)), len(found) + len(sample.listed)))
    rows = []
    for case in (_PURE, _FEW, _MANY, _PARTLY, _UNLISTED, _DRAWN, _TYPED):
        rows.append([case, str(len(counts[case, True]))])
        for fit in (False, True):
            right, either = np.array(counts[case, fit]).T
            rows[-1] += [f"{right.sum() / either.sum():.2f}" if right.any() else "", f"{np.mean(right == either):.0%}"]
    say(markdown.table(("Sample", "Count", "F1, bands alone", "All right", "F1, with the fit", "All right"), rows))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
