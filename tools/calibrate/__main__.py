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

from expertir.assessment.calibration import SHIPPED, Calibration, load_calibration
from expertir.assessment.votes import HITS
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.inputs import Source
from expertir.cli.shared.terminal import progress, say
from expertir.concise.loader import load_rules
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.library.search.searcher import Searcher
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.spectra.spectrum import Spectrum
from expertir.workshop.dataset import load_dataset
from tools.calibrate.cases import Case, as_typed, cases_of
from tools.calibrate.fitting import fit_hits, fit_rule_offsets, fit_weights
from tools.corpus_parts import CALIBRATION, FIT, part_of

_LIBRARY_SIZE = 1500


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--hits", action="store_true", help="also fit the weight of library hits")
    options = parser.parse_args()
    rules, corpus, random = load_rules(), options.data / "corpus.csv", np.random.default_rng(0)
    spectra = list(read_corpus(corpus))
    held = [one for one in spectra if part_of(one) == CALIBRATION]
    cases = {Source.CURVE: list(cases_of(progress(held, len(held), "Curves"), rules))}
    for source in (Source.PEAKS, Source.POSITIONS):
        typed = [as_typed(case.interpretation.table, source == Source.PEAKS, random) for case in cases[Source.CURVE]]
        cases[source] = list(cases_of(progress(typed, len(typed), "Peak tables"), rules))
    weights = {source: fit_weights(own, rules) for source, own in cases.items()}
    rule_offsets = fit_rule_offsets(load_dataset([corpus]), rules, set(load_network().patterns))
    calibration = Calibration(weights, rule_offsets, frozenset(rules.fingerprints.values()))
    if options.hits or not SHIPPED.exists():
        searcher = _searcher(held, [one for one in spectra if part_of(one) == FIT], random)
        hits = {source: fit_hits(_with_hits(own, searcher), calibration) for source, own in cases.items()}
    else:
        hits = {source: own.hit for source, own in load_calibration().weights.items()}
    calibration = replace(
        calibration, weights={source: replace(weights[source], hit=hits[source]) for source in Source}
    )
    write_file(SHIPPED, _laid_out(calibration.as_document()) + "\n", overwrite=True)
    for source, own in calibration.weights.items():
        slope = np.mean([slope for _, slope in own.lines.values()])
        say(f"{source.name.lower()}: network {slope:.2f}, rules {own.rules}, IRIS {own.classifier}, hits {own.hit}")


def _searcher(held: list[Spectrum], others: list[Spectrum], random: np.random.Generator) -> Searcher:
    library = Library()
    add(library, [*held, *(others[n] for n in random.permutation(len(others))[: _LIBRARY_SIZE - len(held)])])
    return Searcher([library])


def _with_hits(cases: Sequence[Case], searcher: Searcher) -> list[Case]:
    """A spectrum may find another measurement of its compound, but never itself."""
    found = []
    for case in (case for case in cases if not case.ballot.warning):
        own = case.measurement.metadata["path"]
        hits = [hit for hit in searcher.search(case.measurement, HITS + 1).hits if hit.entry.fields["path"] != own]
        found.append(replace(case, ballot=replace(case.ballot, hits=tuple(hits[:HITS]))))
    return found


def _laid_out(value: object, indent: str = "") -> str:
    """JSON with a line for each key, so that a refit gives a readable diff."""
    if not isinstance(value, dict) or not value:
        return json.dumps(value)
    lines = (f"{indent} {json.dumps(key)}: {_laid_out(item, indent + ' ')}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


if __name__ == "__main__":
    main()
