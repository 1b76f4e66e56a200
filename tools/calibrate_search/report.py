"""The search tables of docs/figures.md, on validation compounds."""

from collections.abc import Iterator, Sequence

import numpy as np

from expertir.chemistry.structure import contains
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
from tools.remake.markdown import table


def print_tables(trials: dict[Method, list[Trial]], spectra: Sequence[Spectrum], bench: Bench) -> None:
    """Print the accuracy of each method, the verdicts of the default, and the other trials."""
    print(_accuracy(trials))
    print(_verdicts(trials[Method.ROBUST]))
    others = {
        "With the true entry removed, the unknown has a substructure that its hits share": _shared(trials),
        **dict(_atr_against_transmission(spectra, bench)),
        **mixture_figures(bench, "validation"),
    }
    print(table(("Trial", "Cases", "Right"), [(name, len(flags), _share(flags)) for name, flags in others.items()]))


def _accuracy(trials: dict[Method, list[Trial]]) -> str:
    findable = [[trial for trial in _validation(every, LARGE) if trial.in_library] for every in trials.values()]
    rows = [
        [title, *(f"{np.mean([trial.found_within(hits) for trial in part]):.2f}" for part in findable)]
        for title, hits in (("First", 1), ("Among five", 5))
    ]
    return table(["", *trials], rows)


def _verdicts(trials: list[Trial]) -> str:
    rows = []
    for setting in (LARGE, SMALL, NARROW):
        judged = [(trial, trust(Method.ROBUST, trial.evidence).verdict) for trial in _validation(trials, setting)]
        right = [trial.found_within(1) for trial, verdict in judged if verdict == SearchVerdict.PROBABLE]
        shares = [
            _share([verdict == said for trial, verdict in judged if trial.in_library == present])
            for present in (True, False)
            for said in (SearchVerdict.PROBABLE, SearchVerdict.NOT_IN_LIBRARY)
        ]
        rows.append([setting, f"{sum(right)} of {len(right)}", *shares])
    there, removed = ((f"True entry {where}: `probable`", "`not-in-library`") for where in ("there", "removed"))
    return table(["Verdicts of the default", "`probable` is right", *there, *removed], rows)


def _shared(trials: dict[Method, list[Trial]]) -> list[bool]:
    """Return, for each substructure that hits share, whether the unknown has it. Its own entry is removed."""
    known, finder = load_rules().functionalities, Substructures()
    return [
        contains(trial.unknown.structure or "", known[shared.name].smarts)
        for trial in _validation(trials[Method.ROBUST], LARGE)
        if not trial.in_library
        for shared in finder.added_to(trial.hit_list).shared
    ]


def _atr_against_transmission(spectra: Sequence[Spectrum], bench: Bench) -> Iterator[tuple[str, list[bool]]]:
    states = tuple(state for state in State if state not in (State.ATR, State.VAPOR))
    known = {compound(spectrum) for spectrum in spectra if spectrum.sample.state in states}
    unknowns = [spectrum for spectrum in spectra if spectrum.sample.state == State.ATR and compound(spectrum) in known]
    for method in (Method.ROBUST, Method.CORRELATION):
        settings = Settings(method=method, filters=Filters(states=states))
        searcher = Searcher([bench.few, bench.rest, *bench.folds], settings)
        yield (
            f"An ATR spectrum, from either part of the corpus, is found first among transmission spectra by {method}",
            [searcher.search(unknown).hits[0].entry.fields["compound"] == compound(unknown) for unknown in unknowns],
        )


def _validation(trials: list[Trial], setting: str) -> list[Trial]:
    return [trial for trial in trials if trial.setting == setting and trial.unknown.metadata["split"] != "train"]


def _share(flags: list[bool]) -> str:
    return f"{np.mean(flags):.0%}" if flags else ""
