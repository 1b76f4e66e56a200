"""The figures of docs/figures.md."""

from collections.abc import Sequence

import numpy as np

from expertir.chemistry.structure import contains
from expertir.cli.shared.terminal import say, say_table
from expertir.concise.loader import load_rules
from expertir.library.search.filters import Filters
from expertir.library.search.hits import SearchVerdict
from expertir.library.search.searcher import Searcher
from expertir.library.search.settings import Method, Settings
from expertir.library.search.substructures import Substructures
from expertir.library.search.trust import trust
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum
from tools.calibrate_search.mixtures import mixture_figures
from tools.calibrate_search.trials import LARGE, NARROW, SMALL, Bench, Trial, compound

SPLITS = ("train", "validation")


def accuracy(trials: dict[Method, list[Trial]]) -> None:
    say("\nThe right compound first, and among the first five")
    rows = []
    for method, every in trials.items():
        parts = [[t for t in _part(every, LARGE, split) if t.in_library] for split in SPLITS]
        rows.append([method, *(_share([t.found_within(hits) for t in part]) for part in parts for hits in (1, 5))])
    say_table(["method", *(f"{split} top{hits}" for split in SPLITS for hits in (1, 5))], rows)


def verdicts(trials: list[Trial]) -> None:
    say("\nVerdicts of the default search")
    rows = []
    for setting in (LARGE, SMALL, NARROW):
        for split in SPLITS:
            judged = [(t, trust(Method.ROBUST, t.evidence).verdict) for t in _part(trials, setting, split)]
            right = [t.found_within(1) for t, verdict in judged if verdict == SearchVerdict.PROBABLE]
            shares = [
                _share([verdict == said for t, verdict in judged if t.in_library == present])
                for present in (True, False)
                for said in (SearchVerdict.PROBABLE, SearchVerdict.NOT_IN_LIBRARY)
            ]
            rows.append([setting, split, *shares, _share(right)])
    headings = ["there: probable", "there: not in", "removed: probable", "removed: not in", "probable is right"]
    say_table(["", "", *headings], rows)


def substructures(trials: list[Trial]) -> None:
    known, finder = load_rules().functionalities, Substructures()
    absent = [trial for trial in _part(trials, LARGE, "validation") if not trial.in_library]
    true = [
        contains(trial.unknown.structure or "", known[shared.name].smarts)
        for trial in absent
        for shared in finder.added_to(trial.hit_list).shared
    ]
    say(f"\nShared substructures that the unknown has, its entry removed, {len(absent)} of validation: {_share(true)}")


def atr_against_transmission(spectra: Sequence[Spectrum], bench: Bench) -> None:
    states = tuple(state for state in State if state not in (State.ATR, State.VAPOR))
    known = {compound(spectrum) for spectrum in spectra if spectrum.sample.state in states}
    unknowns = [spectrum for spectrum in spectra if spectrum.sample.state == State.ATR and compound(spectrum) in known]
    say("\nATR spectra found first among the condensed-phase transmission spectra")
    for method in (Method.ROBUST, Method.CORRELATION):
        searcher = Searcher(
            [bench.few, bench.rest, *bench.folds], Settings(method=method, filters=Filters(states=states))
        )
        first = [searcher.search(u).hits[0].entry.fields["compound"] == compound(u) for u in unknowns]
        say(f"  {method}: {_share(first)}")


def mixtures(bench: Bench) -> None:
    say("\nRegression on sums of two spectra")
    train, validation = (mixture_figures(bench, split) for split in SPLITS)
    say_table(["", *SPLITS], ([name, _share(train[name]), _share(validation[name])] for name in train))


def _part(trials: list[Trial], setting: str, split: str) -> list[Trial]:
    return [trial for trial in trials if trial.setting == setting and trial.unknown.metadata["split"] == split]


def _share(flags: list[bool]) -> str:
    return f"{np.mean(flags):.3f} of {len(flags)}" if flags else "none"
