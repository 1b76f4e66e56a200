"""Fits knowledgebase/calibration.json: python -m tools.calibrate DATA

Run it after the rules, the network or the shipped classifiers have changed. It uses training compounds that the
network and the classifiers never saw. The weight of library hits is fitted only with --hits, which is slower.
"""

import argparse
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from expertir.assessment.calibration import SHIPPED, Calibration, InputKind, Weights, load_calibration
from expertir.assessment.votes import HITS, Ballot
from expertir.classifiers.network.ensemble import load_network
from expertir.cli.shared.terminal import progress, say
from expertir.concise.loader import load_rules
from expertir.concise.rulebase import RuleBase
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.library.search.searcher import Searcher
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Spectrum
from expertir.workshop.dataset import Dataset, load_dataset
from tools.calibrate.cases import Cases, as_typed, cases_of, voted_on
from tools.calibrate.fitting import fit_hits, fit_rule_offsets, fit_weights
from tools.corpus_parts import CALIBRATION, FIT, part_of

_LIBRARY_SIZE = 1500
_SHORT_LIST_LINE, _SHORT_LIST_DENIAL = (1.0, 0.8, 0.6), 3.2
"""The offset, the network's slope and the rule's share for a short list, and the most that the network may deny.

They are chosen on tests/assessment/textbook_lists.tsv, and not fitted. A few bands drawn from a measured spectrum are
too unlike a list that someone picked to show a group, and a fit to those lets the network deny an anhydride."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--hits", action="store_true", help="also fit the weight of library hits")
    options = parser.parse_args()
    rules, corpus, random = load_rules(), options.data / "corpus.csv", np.random.default_rng(0)
    spectra = list(read_corpus(corpus))
    held = [one for one in spectra if part_of(one) == CALIBRATION]
    cases = {kind: cases_of(voted, rules) for kind, voted in votes_by_kind(spectra, random).items()}
    weights = {kind: fit_weights(own, kind) for kind, own in cases.items()}
    if options.hits or not SHIPPED.exists():
        searcher = _searcher(held, [one for one in spectra if part_of(one) == FIT], random)
        hits = {kind: fit_hits(own, _with_hits(own, searcher), weights[kind]) for kind, own in cases.items()}
    else:
        hits = {kind: own.hit for kind, own in load_calibration().weights.items()}
    write_calibration(
        {kind: replace(own, hit=hits[kind]) for kind, own in weights.items()}, rules, load_dataset([corpus])
    )


def votes_by_kind(
    spectra: Sequence[Measurement], random: np.random.Generator
) -> dict[InputKind, list[tuple[Measurement, PeakTable, Ballot]]]:
    """Return the votes on the calibration compounds, as curves and as long lists with and without intensities."""
    held = [one for one in spectra if part_of(one) == CALIBRATION]
    voted = {InputKind.CURVE: voted_on(progress(held, len(held), "Curves"))}
    tables = [table for _, table, _ in voted[InputKind.CURVE]]
    lists = {
        InputKind.PEAKS: [as_typed(table, True, random) for table in tables],
        InputKind.POSITIONS: [as_typed(table, False, random) for table in tables],
    }
    for kind, own in lists.items():
        voted[kind] = [one for one in voted_on(progress(own, len(own), f"Lists: {kind}")) if one[2].kind == kind]
    return voted


def write_calibration(weights: dict[InputKind, Weights], rules: RuleBase, dataset: Dataset) -> None:
    rule_offsets = fit_rule_offsets(dataset, rules, set(load_network().patterns))
    like = weights[InputKind.POSITIONS]
    short = Weights(dict.fromkeys(like.lines, _SHORT_LIST_LINE), 0.0, like.hit, _SHORT_LIST_DENIAL)
    calibration = Calibration(
        weights | {InputKind.SHORT_LIST: short}, rule_offsets, frozenset(rules.fingerprints.values())
    )
    write_file(SHIPPED, _laid_out(calibration.as_document()) + "\n", overwrite=True)
    for kind, own in weights.items():
        _, slope, share = np.mean(list(own.lines.values()), axis=0)
        others = f"catalogue {own.catalogue}, IRIS {own.classifier}, hits {own.hit}"
        say(f"{kind}: network {slope:.2f}, rules {share:.2f}, {others}")


def _searcher(held: list[Spectrum], others: list[Spectrum], random: np.random.Generator) -> Searcher:
    library = Library()
    add(library, [*held, *(others[n] for n in random.permutation(len(others))[: _LIBRARY_SIZE - len(held)])])
    return Searcher([library])


def _with_hits(cases: Cases, searcher: Searcher) -> list[Ballot]:
    """Return the ballots with library hits. A spectrum may find another measurement of its compound, but not itself."""
    found = []
    for measurement, ballot in zip(cases.measurements, cases.ballots, strict=True):
        own = measurement.metadata["path"]
        hits = [hit for hit in searcher.search(measurement, HITS + 1).hits if hit.entry.fields["path"] != own]
        found.append(replace(ballot, hits=tuple(hits[:HITS])))
    return found


def _laid_out(value: object, indent: str = "") -> str:
    """JSON with a line for each key, so that a refit gives a readable diff."""
    if not isinstance(value, dict) or not value:
        return json.dumps(value)
    lines = (f"{indent} {json.dumps(key)}: {_laid_out(item, indent + ' ')}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


if __name__ == "__main__":
    main()
